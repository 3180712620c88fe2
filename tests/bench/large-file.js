// Compresses and restores standard input and ten copies of it in turn, and prints the ratio of the times and the peak
// memory.
import { readFileSync } from "node:fs";
import { load } from "codetree";
import { race } from "./measure.js";

const ct = await load();
const sample = readFileSync(0);
const compress = (bytes) => ct.compress(bytes, { method: process.argv[2] });
let texts = [sample, Buffer.alloc(10 * sample.length, sample)];
const encoding = race(
  texts.map((_, index) => () => compress(texts[index])),
  3,
);
globalThis.gc();
const packed = texts.map(compress);
texts = undefined;
const decoding = race(
  packed.map((bytes) => () => ct.decompress(bytes)),
  3,
);
const growth = (encoding[1] + decoding[1]) / (encoding[0] + decoding[0]);
console.log(JSON.stringify({ growth, peak: 1024 * process.resourceUsage().maxRSS }));
