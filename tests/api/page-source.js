// The page's own TypeScript, loaded in Node.
import { build } from "esbuild";
import { taskFamilies } from "../../scripts/task-families.js";

/** Everything that these files export. */
export async function importSource(...files) {
  const { outputFiles } = await build({
    stdin: { contents: files.map((file) => `export * from "./${file}";`).join("\n"), resolveDir: "." },
    bundle: true,
    platform: "node",
    format: "esm",
    write: false,
    plugins: [taskFamilies],
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString("base64")}`);
}
