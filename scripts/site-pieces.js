// The site's own scripts. esbuild splits the page where it has `import()`, but only into modules, which fail from disk
// and in a sandbox. So each chunk is wrapped as a classic script, and web/app/piece-loader.ts links them.
import { basename } from "node:path";
import { build, transform } from "esbuild";
import { asciiScript } from "./ascii.js";
import { bundle, bundleFiles } from "./bundling.js";
import { elementsByCall, lazyGzip } from "./start-up-plugins.js";

/**
 * @param {string} name
 * @param {string} script
 * @returns {string}
 */
const wrapped = (name, script) =>
  `codetreePiece("./${name}",function(require,module,loadPiece){"use strict";${script}});\n`;

/**
 * One scope, since a call from chunk to chunk goes through a getter, which is slow in code that has not warmed up.
 * @param {string[]} names start.js, then the chunks that it needs
 * @param {Map<string, string>} chunks
 * @returns {Promise<string>} a script that exports each of those chunks under its name
 */
async function joined([start, ...shared], chunks) {
  const exports = shared.map((name) => `export * as "./${name}" from "./${name}";`);
  const { outputFiles } = await build({
    stdin: { contents: `import "./${start}";${exports.join("")}` },
    bundle: true,
    write: false,
    format: "cjs",
    minify: true,
    plugins: [
      {
        name: "chunks",
        setup(bundler) {
          bundler.onResolve({ filter: /./ }, ({ path }) => ({ path: basename(path), namespace: "chunk" }));
          bundler.onLoad({ filter: /./, namespace: "chunk" }, ({ path }) => ({ contents: chunks.get(path) }));
        },
      },
    ],
  });
  return outputFiles[0]?.text ?? "";
}

/** @returns {Promise<Map<string, string>>} each script by its file's name; the first is start.js */
export async function sitePieces() {
  const { files, outputs } = await bundleFiles("web/app/start.ts", {
    splitting: true,
    format: "esm",
    minify: true,
    outdir: ".",
    chunkNames: "piece.[hash]",
    plugins: [lazyGzip, elementsByCall],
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
  const chunks = new Map(
    files.map(({ path, text }) => [basename(path), text.replaceAll('import("./', 'loadPiece("./')]),
  );
  const loader = await bundle("web/app/piece-loader.ts", { minify: true, globalName: "loader" });
  // The first line asks V8 to compile every function while the script arrives, off the main thread.
  const start = `//# allFunctionsCalledOnLoad\n(function(){/*! Codetree. Licences: NOTICES.txt */${loader}${wrapped("start.js", await joined([...first], chunks))}loader.start(${JSON.stringify(manifest)})})();\n`;
  const scripts = new Map([
    ["start.js", start],
    ["early.js", await bundle("web/app/early.ts", { minify: true })],
  ]);
  for (const name of later)
    scripts.set(name, wrapped(name, (await transform(chunks.get(name) ?? "", { format: "cjs", minify: true })).code));
  return new Map([...scripts].map(([name, script]) => [name, asciiScript(script)]));
}
