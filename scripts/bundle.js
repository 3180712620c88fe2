// Turns the compiled module and web/ into dist/: the site, the package and the command.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { asciiScript } from "./ascii.js";
import { bundle, bundledFiles, texts, version } from "./bundling.js";
import { licenceNotices } from "./notices.js";
import { sitePieces } from "./site-pieces.js";
import { tightBundle } from "./tight-packing.js";

rmSync("dist", { recursive: true, force: true });
cpSync("web/site", "dist/site", { recursive: true });

texts.worker = await bundle("web/api/worker.ts", { minify: true });
texts.styles = await bundle("web/styles/index.css", { minify: true, target: "chrome110" });
// A browser that is too old must still parse the script, to be told so.
const parsable = { "regexp-lookbehind-assertions": false, "class-static-blocks": false };
const script = await tightBundle("web/app/main.ts", { minify: true, supported: parsable });
const prelude = await bundle("web/app/prelude.ts", { minify: true, globalName: "prelude" });
for (const [name, piece] of await sitePieces()) writeFileSync(`dist/site/${name}`, piece);
writeFileSync("dist/site/gate.js", asciiScript(await bundle("web/app/gate.ts", { minify: true, target: "es2015" })));
execFileSync(process.execPath, ["scripts/first-screen.js"], {
  input: JSON.stringify({ styles: texts.styles, module: texts["first-wasm"] }),
  stdio: ["pipe", "inherit", "inherit"],
});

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
    `(function codetreeScript(){/*! Codetree ${version}\n\n${notices.replaceAll("*/", "* /")}*/\n${prelude}if(!prelude.mayRun())return;${script}})();\n`,
  ),
);

execFileSync("node_modules/.bin/tsc", ["--project", "tsconfig.types.json"], { stdio: "inherit" });
// TypeScript refuses to `require` declarations that belong to an ES module.
cpSync("dist/types", "dist/types-cjs", { recursive: true });
writeFileSync("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');
