// Limits that are reached only once a large input has been read, unlike those of limits.test.js.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertRefused, ct } from "./support.js";

const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));
const bits = (number, width) => number.toString(2).padStart(width, "0");

// Each heavy weight outweighs all the lighter ones together, so Huffman's tree is over 600 deep.
const steepSource = () => [...listOf(600, (power) => String(2n ** BigInt(17 + power))), ...Array(2 ** 16).fill(1)];
// Each long word leaves 8,000 dangling suffixes, of 4,000 digits on average.
const slowCode = () => ["0", ...listOf(16, (index) => `${"0".repeat(8000)}1${bits(index, 4)}1`)];
const assignment = { codetree: 1, id: "a", questions: listOf(201, (index) => ({ id: `q${index}`, task: "entropy" })) };

for (const [what, maximum, call, details] of [
  ["symbols", 2 ** 20, () => ct.codeFromLengths(Array(2 ** 20 + 1).fill(21))],
  ["table", 2 ** 24, () => ct.parseSource("1 ".repeat(2 ** 23 + 1))],
  ["container", 2 ** 28 + 64, () => ct.decompress(new Uint8Array(2 ** 28 + 65))],
  ["codeword-length", 8192, () => ct.codeFromLengths([1, 8193])],
  ["digits", 2 ** 28, () => ct.encode(ct.codeFromLengths([1, 2 ** 13], { detail: false }), "B".repeat(2 ** 15 + 1))],
  ["lookahead-digits", 2 ** 26, () => ct.decode(ct.analyzeCode(["0", "01"]), "0".repeat(2 ** 26 + 1))],
  ["analyzed-digits", 2 ** 21, () => ct.analyzeCode(listOf(257, (index) => bits(index, 2 ** 13)))],
  ["decodability-work", 2 ** 28, () => ct.analyzeCode(slowCode())],
  // 2^20 blocks make a tree of 2^21 − 1 nodes.
  ["tree-nodes", 2 ** 20, () => ct.buildCode([1, 2], { blockLength: 20 })],
  // 2^16 blocks, each with a weight of up to 4,800 digits.
  ["source-digits", 2 ** 25, () => ct.buildCode([1, "1e300"], { blockLength: 16 })],
  ["package-merge", 2 ** 25, () => ct.buildCode(steepSource(), { maxLength: 512, detail: false })],
  [
    "dictionary-letters",
    2 ** 25,
    () => ct.analyzeDictionary(listOf(6000, (index) => String.fromCodePoint(0x4e00 + index))),
  ],
  ["window", 2 ** 20, () => ct.lz77Encode("a".repeat(2 ** 20 + 1), { window: 2 ** 21 })],
  // Each letter adds 30 digits.
  ["interval-digits", 250_000, () => ct.arithmeticEncode([1, "1e30"], "A".repeat(10_000))],
  ["type-letters", 256, () => ct.typicalSet(Array(257).fill(1), { length: 1, delta: 0.1 })],
  // There are n + 1 classes of n·log₁₀5 + 2 digits, which passes 2^27 at n = 13,856.
  ["type-digits", 2 ** 27, () => ct.typicalSet([3, 2], { length: 20_000, delta: 0.1 }), { longest: 13_855 }],
  ["questions", 200, () => ct.variant(assignment, "ada")],
]) {
  test(`limit-${what}`, () => {
    assertRefused(call, "limit", { what: `limit-${what}`, maximum, ...details });
    assert.equal(ct.entropy([1, 1]), 1);
  });
}
