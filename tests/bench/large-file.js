// Compresses and restores ten copies of standard input, and prints the time and the peak memory that it took.
import { readFileSync } from "node:fs";
import { load } from "codetree";
import { time } from "./measure.js";

const ct = await load();
const sample = readFileSync(0);
const method = process.argv[2];
let text = Buffer.alloc(10 * sample.length, sample);
const encoding = time(() => ct.compress(text, { method }), 3);
globalThis.gc();
const packed = ct.compress(text, { method });
text = undefined;
const decoding = time(() => ct.decompress(packed), 3);
console.log(JSON.stringify({ milliseconds: encoding + decoding, peak: 1024 * process.resourceUsage().maxRSS }));
