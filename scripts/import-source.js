import { build } from "esbuild";

/**
 * Runs the page's own TypeScript in the build.
 * @param {string} contents a module, whose imports start at the project's root
 */
export async function importSource(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    format: "esm",
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0]?.text ?? "").toString("base64")}`);
}
