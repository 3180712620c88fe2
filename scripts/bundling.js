// What every bundle shares: the generated modules, the packed WebAssembly, and esbuild's settings.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { packLzma } from "./lzma-packing.js";
import { moduleBytes, moduleFolder } from "./module-files.js";
import { taskFamilies } from "./task-families.js";

/** @type {{version: string}} */
export const { version } = JSON.parse(readFileSync("package.json", "utf8"));

/**
 * A classic script has no `import.meta`, and it would send a user's bundler looking for a .wasm file. Without it, the
 * exported function uses nothing outside itself, so its text can run in a worker.
 * @param {string} name
 * @returns {string}
 */
const moduleScript = (name) =>
  readFileSync(`${moduleFolder}/${name}.js`, "utf8")
    .replace("var _scriptDir = import.meta.url;", "")
    .replace(/import\.meta\.url|_scriptDir/g, '""');

/** @type {Record<string, string>} */
const scripts = { core: moduleScript("core"), "first-core": moduleScript("first") };

/**
 * The modules `codetree:NAME` that each export one string.
 * @type {Record<string, string>}
 */
export const texts = {
  wasm: (await packLzma(moduleBytes("core"))).toString("base64"),
  // Larger than with LZMA, but the browser unpacks it in a tenth of the time.
  "first-wasm": execFileSync("zopfli", ["-c", `${moduleFolder}/first.wasm`]).toString("base64"),
  lzma: moduleBytes("lzma").toString("base64"),
  version,
};

/** @type {import("esbuild").Plugin} */
const generatedModules = {
  name: "generated",
  setup(bundler) {
    bundler.onResolve({ filter: /^codetree:/ }, ({ path }) => ({
      path: path.replace("codetree:", ""),
      namespace: "generated",
    }));
    bundler.onLoad({ filter: /./, namespace: "generated" }, ({ path }) =>
      path in scripts ? { contents: scripts[path], loader: "js" } : { contents: texts[path], loader: "text" },
    );
  },
};

/** @type {Set<string>} */
export const bundledFiles = new Set();

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<{files: import("esbuild").OutputFile[], outputs: import("esbuild").Metafile["outputs"]}>}
 */
export async function bundleFiles(entry, options) {
  const { outputFiles = [], metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    target: "es2022",
    legalComments: "none",
    // From its sources, Temml is 10 kB smaller once gzipped.
    alias: { temml: "temml/temml.js" },
    ...options,
    plugins: [...(options.plugins ?? []), taskFamilies, generatedModules],
  });
  for (const file of Object.keys(metafile?.inputs ?? {})) bundledFiles.add(file);
  return { files: outputFiles, outputs: metafile?.outputs ?? {} };
}

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<string>}
 */
export async function bundle(entry, options) {
  return (await bundleFiles(entry, options)).files[0]?.text ?? "";
}
