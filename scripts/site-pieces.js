// The site's own scripts. esbuild splits the page where it has `import()`, but only into modules, which fail from disk
// and in a sandbox. So each chunk is wrapped as a classic script, and web/app/piece-loader.ts links them.
import { basename } from "node:path";
import { transform } from "esbuild";
import { asciiScript } from "./ascii.js";
import { bundle, bundleFiles } from "./bundling.js";

/**
 * @param {import("esbuild").OutputFile} file
 * @returns {Promise<string>}
 */
async function wrapped({ path, text }) {
  const { code } = await transform(text.replaceAll('import("./', 'loadPiece("./'), { format: "cjs", minify: true });
  return `codetreePiece("./${basename(path)}",function(require,module,loadPiece){"use strict";${code}});\n`;
}

/** @returns {Promise<Map<string, string>>} each script by its file's name; the first is start.js */
export async function sitePieces() {
  const { files, outputs } = await bundleFiles("web/app/start.ts", {
    splitting: true,
    format: "esm",
    minify: true,
    outdir: ".",
    chunkNames: "piece.[hash]",
  });
  /**
   * @param {string} name
   * @param {Set<string>} found
   * @returns {Set<string>} the chunk, and all that it needs before it can run
   */
  function needs(name, found = new Set()) {
    if (found.has(name)) return found;
    found.add(name);
    for (const { path, kind } of outputs[name]?.imports ?? []) if (kind === "import-statement") needs(path, found);
    return found;
  }
  const first = needs("start.js");
  const later = Object.keys(outputs).filter((name) => !first.has(name));
  const manifest = Object.fromEntries(
    later
      .filter((name) => outputs[name]?.entryPoint)
      .map((name) => [`./${name}`, [...needs(name)].filter((each) => !first.has(each)).map((each) => `./${each}`)]),
  );
  const scripts = new Map(
    await Promise.all(files.map(async (file) => /** @type {const} */ ([basename(file.path), await wrapped(file)]))),
  );
  const loader = await bundle("web/app/piece-loader.ts", { minify: true, globalName: "loader" });
  // The first line asks V8 to compile every function while the script arrives, off the main thread.
  const start = `//# allFunctionsCalledOnLoad\n(function(){/*! Codetree. Licences: NOTICES.txt */${loader}${[...first].map((name) => scripts.get(name)).join("")}loader.start(${JSON.stringify(manifest)})})();\n`;
  return new Map(
    [
      ["start.js", start],
      ["early.js", await bundle("web/app/early.ts", { minify: true })],
      ...later.map((name) => [name, scripts.get(name)]),
    ].map(([name = "", script = ""]) => [name, asciiScript(script)]),
  );
}
