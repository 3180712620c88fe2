import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** A folder with some files, removed after the test, and a way to run the command in it. */
export function workspace(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "codetree-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      join(folder, name),
      typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }
  const run = (args, input, encoding = "utf8") =>
    spawnSync(process.execPath, [resolve("dist/cli.js"), ...args.split(" ").filter(Boolean)], {
      cwd: folder,
      input,
      encoding,
    });
  return { folder, run };
}
