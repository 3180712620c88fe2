// Compresses and restores ten copies of standard input, one by one and as one file, and prints how much longer the large
// file takes than one copy, and the peak memory. One copy alone would stay in the processor's cache and reuse its memory.
import { readFileSync } from "node:fs";
import { load } from "codetree";
import { race } from "./measure.js";

const ct = await load();
const sample = readFileSync(0);
const compress = (bytes) => ct.compress(bytes, { method: process.argv[2] });
const decompress = (bytes) => ct.decompress(bytes);
const timesOf = (sides, work) =>
  race(
    sides.map((files) => () => files.map(work)),
    Number(process.argv[3] ?? 3),
  );

function bothSides() {
  const whole = Buffer.alloc(10 * sample.length, sample);
  return [
    Array.from({ length: 10 }, (_, copy) => whole.subarray(copy * sample.length, (copy + 1) * sample.length)),
    [whole],
  ];
}

function peakOfLargeFile() {
  const file = compress(Buffer.alloc(10 * sample.length, sample));
  globalThis.gc();
  decompress(file);
  return 1024 * process.resourceUsage().maxRSS;
}

const peak = peakOfLargeFile();
const texts = bothSides();
const encoding = timesOf(texts, compress);
const decoding = timesOf(
  texts.map((files) => files.map(compress)),
  decompress,
);
const growth = (10 * (encoding[1] + decoding[1])) / (encoding[0] + decoding[0]);
console.log(JSON.stringify({ growth, peak }));
