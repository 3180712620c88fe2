// Turns the compiled module and web/ into dist/: the site, the package and the command.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { asciiScript } from "./ascii.js";
import { licenceNotices } from "./notices.js";
import { taskFamilies } from "./task-families.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const moduleFolder = resolve(process.env.CODETREE_MODULE || "build/wasm");
// Zopfli writes an ordinary zlib stream, some 4% shorter than zlib's own.
const packedModule = execFileSync("zopfli", ["--zlib", "--i1", "-c", `${moduleFolder}/core.wasm`]).toString("base64");
// A classic script has no `import.meta`, and it would send a user's bundler looking for a file core.wasm.
const moduleScript = readFileSync(`${moduleFolder}/core.js`, "utf8").replaceAll("import.meta.url", '""');

/**
 * @param {Record<string, string>} texts the modules `codetree:NAME`, each of which exports one string
 * @returns {import("esbuild").Plugin}
 */
function generatedModules(texts) {
  return {
    name: "generated",
    setup(bundler) {
      bundler.onResolve({ filter: /^codetree:/ }, ({ path }) => ({ path, namespace: "generated" }));
      bundler.onLoad({ filter: /./, namespace: "generated" }, ({ path }) =>
        path === "codetree:core"
          ? { contents: moduleScript, loader: "js" }
          : { contents: texts[path.replace("codetree:", "")], loader: "text" },
      );
    },
  };
}

/** @type {Set<string>} */
const bundledFiles = new Set();

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 * @param {Record<string, string>} texts
 * @returns {Promise<string>}
 */
async function bundle(entry, options, texts = {}) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    target: "es2022",
    legalComments: "none",
    // From its sources, Temml is 10 kB smaller once gzipped.
    alias: { temml: "temml/temml.js" },
    plugins: [taskFamilies, generatedModules({ wasm: packedModule, version, ...texts })],
    ...options,
  });
  for (const file of Object.keys(metafile?.inputs ?? {})) bundledFiles.add(file);
  return outputFiles?.[0]?.text ?? "";
}

rmSync("dist", { recursive: true, force: true });
cpSync("web/site", "dist/site", { recursive: true });

const worker = await bundle("web/api/worker.ts", { minify: true });
const styles = await bundle("web/styles/index.css", { minify: true, target: "chrome110" });
const script = await bundle("web/app/main.ts", { minify: true }, { worker, styles });
const node = { platform: /** @type {const} */ ("node"), mainFields: ["module", "main"] };
// fflate's Node build would pull in worker_threads, which the package's browser users lack.
const neutral = { platform: /** @type {const} */ ("browser") };
writeFileSync("dist/index.js", await bundle("web/api/index.ts", { ...neutral, format: "esm" }));
writeFileSync("dist/index.cjs", await bundle("web/api/index.ts", { ...neutral, format: "cjs" }));
const requireShim =
  'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);';
writeFileSync("dist/cli.js", await bundle("web/cli/main.ts", { ...node, format: "esm", banner: { js: requireShim } }));
chmodSync("dist/cli.js", 0o755);

// The script is a named function so that it can read its own text, which a page opened from disk cannot fetch.
const notices = licenceNotices(bundledFiles);
writeFileSync("dist/site/NOTICES.txt", notices);
writeFileSync(
  "dist/site/codetree.js",
  asciiScript(
    `(function codetreeScript(){/*! Codetree ${version}\n\n${notices.replaceAll("*/", "* /")}*/\n${script}})();\n`,
  ),
);

execFileSync("node_modules/.bin/tsc", ["--project", "tsconfig.types.json"], { stdio: "inherit" });
// TypeScript refuses to `require` declarations that belong to an ES module.
cpSync("dist/types", "dist/types-cjs", { recursive: true });
writeFileSync("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');
