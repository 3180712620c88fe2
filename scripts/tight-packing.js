// codetree.js has a limit on its size, so its module, phrases, templates, styles and worker go through scripts/pack.js.
// The other bundles would lose more time by that than they gain.
import { resolve } from "node:path";
import { bundle, moduleBytes, texts } from "./bundling.js";
import { localeData } from "./locale-data.js";
import { packModule, packText } from "./pack.js";
import { liftTemplates } from "./templates.js";

/** The bundler leaves this name alone, since nothing that it sees declares it. */
const TEMPLATES = "$lit";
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
    ["codetree:mixed-data", `export default "${DATA_TO_COME}";`],
    ["codetree:mixed-wasm", `export default "${packModule(moduleBytes("core"))}";`],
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
  // Injected, so that it runs before any template is used.
  sources.set(
    "codetree:templates",
    `import { data } from "./web/api/mixing/data.js";
    ${TEMPLATES} = data[${index + 1}].map((strings) => Object.assign(strings, { raw: strings }));`,
  );
  const bundled = await bundle(entry, { ...options, inject: ["codetree:templates"], plugins: [replacing(sources)] });
  const { script, templates } = liftTemplates(bundled, TEMPLATES);
  return `var ${TEMPLATES};${script.replace(DATA_TO_COME, packText(Buffer.from(JSON.stringify([...values, templates]))))}`;
}
