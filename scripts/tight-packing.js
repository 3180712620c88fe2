// codetree.js has a limit on its size, so its module, phrases, templates, long literals, styles and worker go through
// scripts/pack.js. The other bundles would lose more time by that than they gain.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { bundle, texts } from "./bundling.js";
import { liftLiterals } from "./literals.js";
import { localeData } from "./locale-data.js";
import { moduleBytes } from "./module-files.js";
import { pack } from "./pack.js";
import { liftTemplates } from "./templates.js";

/** The bundler leaves these names alone, since nothing that it sees declares them. */
const [TEMPLATES, LITERALS, CORE] = ["$lit", "$data", "$core"];
const DATA_TO_COME = "codetree:data-to-come";

/**
 * @param {Map<string, string>} sources what to bundle in place of each file or generated module
 * @returns {import("esbuild").Plugin}
 */
const replacing = (sources) => ({
  name: "replacing",
  setup(bundler) {
    bundler.onLoad({ filter: /./ }, ({ path, namespace }) => {
      const contents = sources.get(namespace === "generated" ? `codetree:${path}` : path);
      return contents === undefined ? undefined : { contents, resolveDir: resolve(".") };
    });
  },
});

/**
 * One `import()` makes the bundler wrap every module behind it, Lit included, in a function to be run on demand.
 * @type {import("esbuild").Plugin}
 */
const staticImports = {
  name: "static-imports",
  setup(bundler) {
    bundler.onLoad({ filter: /\/web\/.*\.ts$/ }, ({ path }) => {
      /** @type {string[]} */
      const imports = [];
      const source = readFileSync(path, "utf8").replace(/await import\(("[^"]+")\)/g, (_, file) => {
        const name = `imported${imports.length}`;
        imports.push(`import * as ${name} from ${file};`);
        return `await Promise.resolve(${name})`;
      });
      return imports.length > 0 ? { contents: source + imports.join(""), loader: "ts" } : undefined;
    });
  },
};

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<string>}
 */
export async function tightBundle(entry, options) {
  const data = new Map([...(await localeData()), ["codetree:styles", { default: texts.styles }]]);
  // The worker is given the text of the page's copy of Emscripten's script.
  const lentScript = replacing(new Map([["codetree:core", "export default self.createCore;"]]));
  const worker = await bundle("web/api/worker.ts", { minify: true, plugins: [lentScript] });
  const values = [...[...data.values()].flatMap(Object.values), worker];

  /** @type {Map<string, string>} */
  const sources = new Map([
    ["codetree:core", `export default ${CORE}.default;`],
    ["codetree:mixed", `export default "${DATA_TO_COME}";`],
    ["codetree:mixer", `export default "${moduleBytes("mixer").toString("base64")}";`],
    ["codetree:walk", `export default "${moduleBytes("walk").toString("base64")}";`],
    [resolve("web/api/whole-module.ts"), 'export * from "./web/api/mixing/whole-module.js";'],
  ]);
  let index = 0;
  for (const [path, exported] of data) {
    const lines = Object.keys(exported).map(
      (name) => `export ${name === "default" ? name : `const ${name} =`} data[${index++}];`,
    );
    sources.set(path, `import { data } from "./web/api/mixing/data.js";${lines.join("")}`);
  }

  sources.set(
    "codetree:worker",
    `import create from "codetree:core"; import { data } from "./web/api/mixing/data.js";
    export default "self.createCore=" + create + ";" + data[${index}];`,
  );
  // Injected, so that it runs before anything lifted is used.
  sources.set(
    "codetree:lifted",
    `import { data } from "./web/api/mixing/data.js";
    ${TEMPLATES} = data[${index + 1}].map((strings) => Object.assign(strings, { raw: strings }));
    ${LITERALS} = data[${index + 2}];`,
  );
  const plugins = [replacing(sources), staticImports];
  const bundled = await bundle(entry, { ...options, format: "esm", inject: ["codetree:lifted"], plugins });
  const { script: untemplated, templates } = liftTemplates(bundled, TEMPLATES);
  const { script, literals } = liftLiterals(untemplated, LITERALS, untemplated.indexOf(`${LITERALS}=`));
  const packed = await pack(Buffer.from(JSON.stringify([...values, templates, literals])), moduleBytes("core"));
  // Bundled apart, since nothing may be lifted from what the worker borrows.
  const core = await bundle("codetree:core", { ...options, globalName: CORE });
  const whole = script.replace(DATA_TO_COME, packed.toString("base64"));
  return `(()=>{"use strict";var ${TEMPLATES},${LITERALS};${core}${whole}})();`;
}
