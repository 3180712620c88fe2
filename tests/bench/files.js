import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import zlib from "node:zlib";
import * as pako from "pako";
import { race, report } from "./measure.js";

const SIZE = 8_000_000;
const HUFFMAN_ONLY = { strategy: zlib.constants.Z_HUFFMAN_ONLY };
/** These get less text and fewer rounds. Their `speed` is a target, in MB/s. */
const SLOW = { bwt: { size: 2 ** 21, speed: 4 }, context: { size: 1_000_000, speed: 1 } };
const WAYS = ["encoding", "decoding"];

/** Each coder is [name, encode, decode]. All of them take turns, in both directions. */
function measure(text, coders, rounds) {
  const packed = coders.map(([name, encode, decode]) => {
    const bytes = encode(text);
    if (!text.equals(decode(bytes))) throw new Error(`${name} did not give the text back`);
    return bytes;
  });
  const times = race(
    coders.flatMap(([, encode, decode], index) => [() => encode(text), () => decode(packed[index])]),
    rounds,
  );
  return coders.map((_, index) => ({
    size: packed[index].length,
    encoding: text.length / 1000 / times[2 * index],
    decoding: text.length / 1000 / times[2 * index + 1],
  }));
}

const coderOf = (ct, method) => [method, (bytes) => ct.compress(bytes, { method }), ct.decompress];

function entropyBound(text) {
  const counts = Array(256).fill(0);
  for (const byte of text) counts[byte]++;
  return counts.reduce((bits, count) => bits + (count && count * Math.log2(text.length / count)), 0) / 8;
}

const percentAbove = (size, other) => 100 * (size / other - 1);

function fastMethods(ct, text, methods) {
  const coders = [
    ["native zlib, Huffman only", (bytes) => zlib.deflateSync(bytes, HUFFMAN_ONLY), zlib.inflateSync],
    ["pako, Huffman only", (bytes) => pako.deflate(bytes, HUFFMAN_ONLY), pako.inflate],
    ...methods.map((method) => coderOf(ct, method)),
  ];
  const results = measure(text, coders);
  for (const [index, [name]] of coders.entries())
    for (const way of WAYS)
      report(`${name}, ${way}`, results[index][way], "MB/s", methods.includes(name) ? { atLeast: 30 } : {});
  const [native, script, ...own] = results;
  const ours = Object.fromEntries(methods.map((method, index) => [method, own[index]]));
  for (const way of WAYS) {
    report(`Huffman against pako, ${way}`, ours.huffman[way] / script[way], "times", { atLeast: 4 });
    report(`Huffman against native zlib, ${way}`, ours.huffman[way] / native[way], "times", { atLeast: 1.5 });
  }
  report("ans against arithmetic, decoding", ours.ans.decoding / ours.arithmetic.decoding, "times", { atLeast: 3 });
  report("Huffman's size above zlib's", percentAbove(ours.huffman.size, native.size), "%", { atMost: 1 });
  const excess = percentAbove(ours.arithmetic.size, entropyBound(text));
  report("arithmetic's size above the order-0 entropy", excess, "%", { atMost: 0.5 });
}

function sizes(ct, sample) {
  const size = (method) => ct.compress(sample, { method }).length;
  const table = 32 + 2 * new Set(sample).size;
  const excess = percentAbove(size("ans") - table, entropyBound(sample));
  report("ans's size above the order-0 entropy, its table apart", excess, "%", { atMost: 0.5 });
  const bzip2 = spawnSync("bzip2", ["-9"], { input: sample, maxBuffer: Number.POSITIVE_INFINITY });
  if (bzip2.status !== 0) return console.log("  bzip2 did not run, so sizes are not compared with it.");
  report("bwt's size above bzip2 -9's", percentAbove(size("bwt"), bzip2.stdout.length), "%", { atMost: 3 });
  report("context's size below bzip2 -9's", -percentAbove(size("context"), bzip2.stdout.length), "%", { atLeast: 5 });
}

/** What makes a naive sort quadratic. Both sizes fit in one block of bwt, so that blocks cannot hide it. */
function repetitiveInput(ct, method) {
  const [, encode, decode] = coderOf(ct, method);
  for (const [kind, period] of Object.entries({ "all-equal": "a", periodic: "abracadabra" })) {
    const sides = [Array(10).fill(Buffer.alloc(100_000, period)), [Buffer.alloc(1_000_000, period)]];
    const works = sides.map((files) => () => files.map((file) => decode(encode(file))));
    const [small, large] = race(works, method === "context" ? 2 : 9);
    report(`${method} at ten times the size: time on ${kind} input`, (10 * large) / small, "times", { atMost: 12 });
  }
}

/** Peak memory belongs to a process, so each method gets its own. */
function largeFile(method, text) {
  const isSlow = method in SLOW;
  const child = [fileURLToPath(new URL("large-file.js", import.meta.url)), method, method === "context" ? "1" : "3"];
  const { growth, peak } = JSON.parse(execFileSync(process.execPath, ["--expose-gc", ...child], { input: text }));
  report(`${method} at ten times the size: time`, growth, "times", { atMost: 12 });
  const atMost = Math.round((4 * 10 * text.length) / 1e6) + (isSlow ? 128 : 64);
  report(`${method} at ten times the size: peak memory`, peak / 1e6, "MB", { atMost });
}

export default ({ ct, textOf, sample }) => {
  const text = textOf(SIZE);
  const methods = ct.fileMethods().map(({ method }) => method);
  fastMethods(
    ct,
    text,
    methods.filter((method) => !(method in SLOW)),
  );
  for (const [method, { size, speed }] of Object.entries(SLOW)) {
    const [result] = measure(text.subarray(0, size), [coderOf(ct, method)], 3);
    for (const way of WAYS) report(`${method}, ${way}`, result[way], "MB/s", { atLeast: speed });
  }
  sizes(ct, sample);
  for (const method of ["ans", "bwt", "context"]) repetitiveInput(ct, method);
  for (const method of methods) largeFile(method, text.subarray(0, SLOW[method]?.size));
};
