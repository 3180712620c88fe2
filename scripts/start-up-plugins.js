// Changes to how the site's scripts are bundled, which only make them start sooner.
import { readFileSync } from "node:fs";

/** @type {Record<string, string>} esbuild runs a module that is `require`d only when it is first asked for. */
const GZIP_MODULES = {
  lazy: `const fflate = () => require("gzip:used");
    export function Gunzip(listener) { return new (fflate().Gunzip)(listener); }
    export const gzipSync = (bytes, options) => fflate().gzipSync(bytes, options);
    export const strToU8 = (text) => fflate().strToU8(text);`,
  used: 'export { Gunzip, gzipSync, strToU8 } from "gzip:copy";',
};

/**
 * Links get a copy of fflate to themselves, since a module goes whole into one chunk and ZIP files have no place in
 * start.js. It builds its tables only once a link is read or written.
 * @type {import("esbuild").Plugin}
 */
export const lazyGzip = {
  name: "lazy-gzip",
  setup(bundler) {
    bundler.onResolve({ filter: /^fflate$/ }, ({ importer }) =>
      importer.endsWith("web/api/packing.ts") ? { path: "lazy", namespace: "gzip" } : undefined,
    );
    bundler.onResolve({ filter: /^gzip:used$/ }, () => ({ path: "used", namespace: "gzip" }));
    bundler.onResolve({ filter: /^gzip:copy$/ }, async ({ kind }) => ({
      ...(await bundler.resolve("fflate", { resolveDir: ".", kind })),
      suffix: "?gzip",
    }));
    bundler.onLoad({ filter: /./, namespace: "gzip" }, ({ path }) => ({ contents: GZIP_MODULES[path] }));
  },
};

/**
 * In a class that has a decorator, esbuild turns every private member into a WeakMap, which is longer and slower.
 * @type {import("esbuild").Plugin}
 */
export const elementsByCall = {
  name: "elements-by-call",
  setup(bundler) {
    bundler.onLoad({ filter: /\/web\/.*\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(
        /^@(element\(.*?\))\n((?:export )?class (\w+).*?\n\})$/gms,
        "$2\n$1($3);",
      ),
    }));
  },
};
