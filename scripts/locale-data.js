// Most files under web/locales/ are plain data once run, and data packs better than a script gzips.
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { importSource } from "./import-source.js";

/** @returns {Promise<Map<string, Record<string, unknown>>>} the exports of each file that JSON can hold, by its path */
export async function localeData() {
  const files = readdirSync("web/locales", { recursive: true, encoding: "utf8" })
    .map((file) => resolve("web/locales", file))
    // These are imported for their effect: they add to the known messages.
    .filter((file) => file.endsWith(".ts") && !/(index|messages\/labs|task-words)\.ts$/.test(file))
    .sort();
  const modules = await importSource(
    files.map((file, index) => `export * as file${index} from ${JSON.stringify(file)};`).join("\n"),
  );
  return new Map(
    files
      .map((file, index) => /** @type {const} */ ([file, { ...modules[`file${index}`] }]))
      .filter(([, exported]) => isDeepStrictEqual(exported, JSON.parse(JSON.stringify(exported)))),
  );
}
