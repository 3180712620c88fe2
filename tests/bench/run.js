// ./dev bench [NAME...] [FILE]: times the built package and page against the project's targets.
import { existsSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { load } from "codetree";
import { seededText, summarize } from "./measure.js";

const NAMES = ["tables", "codes", "sequences", "measures", "homework", "desk", "files", "memory", "page"];
const args = process.argv.slice(2);
const file = args.find((arg) => !NAMES.includes(arg));
if (file && !existsSync(file)) {
  console.error(`“${file}” is neither a file nor one of: ${NAMES.join(", ")}`);
  process.exit(2);
}

/** `size` bytes of the file, repeated as needed, or of seeded text. */
const textOf = (size) => (file ? Buffer.alloc(size, readFileSync(file)) : seededText(size));
/** A text as it is, for sizes that repeating it would flatter. */
const sample = file ? readFileSync(file) : seededText(200_000);

console.log(`${cpus()[0].model.trim()}, ${cpus().length} cores; Node ${process.version}; ${file ?? "seeded text"}`);
const chosen = args.filter((arg) => NAMES.includes(arg));
for (const name of chosen.length > 0 ? chosen : NAMES) {
  console.log(`\n${name}`);
  await (await import(`./${name}.js`)).default({ ct: await load(), textOf, sample });
}
process.exitCode = summarize();
