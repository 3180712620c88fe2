// codetree.js has a limit on its size, so its module, phrases, styles and worker go through scripts/pack.js. The other
// bundles would lose more time by that than they gain.
import { resolve } from "node:path";
import { bundle, moduleBytes, texts } from "./bundling.js";
import { localeData } from "./locale-data.js";
import { packModule, packText } from "./pack.js";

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

/** @returns {Promise<import("esbuild").Plugin>} */
export async function tightPacking() {
  const data = new Map([...(await localeData()), ["codetree:styles", { default: texts.styles }]]);
  // The worker is given the text of the page's copy of Emscripten's script.
  const lentScript = replacing(new Map([["codetree:core", "export default self.createCore;"]]));
  const worker = await bundle("web/api/worker.ts", { minify: true, plugins: [lentScript] });
  const values = [...[...data.values()].flatMap(Object.values), worker];
  const packedData = packText(Buffer.from(JSON.stringify(values)));

  /** @type {Map<string, string>} */
  const sources = new Map([
    ["codetree:mixed-data", `export default "${packedData}";`],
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
  return replacing(sources);
}
