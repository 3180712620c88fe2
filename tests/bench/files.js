import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import zlib from "node:zlib";
import * as pako from "pako";
import { race, report } from "./measure.js";

const SIZE = 8_000_000;
const HUFFMAN_ONLY = { strategy: zlib.constants.Z_HUFFMAN_ONLY };

/** Each coder is [name, encode, decode]. All of them take turns, in both directions. */
function measure(text, coders) {
  const packed = coders.map(([name, encode, decode]) => {
    const bytes = encode(text);
    if (!text.equals(decode(bytes))) throw new Error(`${name} did not give the text back`);
    return bytes;
  });
  const times = race(coders.flatMap(([, encode, decode], index) => [() => encode(text), () => decode(packed[index])]));
  return coders.map((_, index) => ({
    size: packed[index].length,
    encoding: text.length / 1000 / times[2 * index],
    decoding: text.length / 1000 / times[2 * index + 1],
  }));
}

export default ({ ct, textOf }) => {
  const text = textOf(SIZE);
  const methods = ct.fileMethods().map(({ method }) => method);
  const coders = [
    ["native zlib, Huffman only", (bytes) => zlib.deflateSync(bytes, HUFFMAN_ONLY), zlib.inflateSync],
    ["pako, Huffman only", (bytes) => pako.deflate(bytes, HUFFMAN_ONLY), pako.inflate],
    ...methods.map((method) => [method, (bytes) => ct.compress(bytes, { method }), ct.decompress]),
  ];
  const results = measure(text, coders);
  for (const [index, [name]] of coders.entries())
    for (const way of ["encoding", "decoding"])
      report(`${name}, ${way}`, results[index][way], "MB/s", methods.includes(name) ? { atLeast: 30 } : {});
  const [native, script, ...own] = results;
  const ours = Object.fromEntries(methods.map((method, index) => [method, own[index]]));
  for (const way of ["encoding", "decoding"]) {
    report(`Huffman against pako, ${way}`, ours.huffman[way] / script[way], "times", { atLeast: 4 });
    report(`Huffman against native zlib, ${way}`, ours.huffman[way] / native[way], "times", { atLeast: 1.5 });
  }
  report("Huffman's size above zlib's", 100 * (ours.huffman.size / native.size - 1), "%", { atMost: 1 });
  const counts = Array(256).fill(0);
  for (const byte of text) counts[byte]++;
  const bound = counts.reduce((bits, count) => bits + (count && count * Math.log2(SIZE / count)), 0) / 8;
  report("arithmetic's size above the order-0 entropy", 100 * (ours.arithmetic.size / bound - 1), "%", { atMost: 0.5 });

  // Peak memory belongs to a process, so each method gets its own.
  for (const method of methods) {
    const child = [fileURLToPath(new URL("large-file.js", import.meta.url)), method];
    const { growth, peak } = JSON.parse(execFileSync(process.execPath, ["--expose-gc", ...child], { input: text }));
    report(`${method} at ten times the size: time`, growth, "times", { atMost: 12 });
    report(`${method} at ten times the size: peak memory`, peak / 1e6, "MB", { atMost: 4 * 80 + 64 });
  }
};
