import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { assertExact, assertRefused, ct } from "./support.js";
import { workspace } from "./workspace.js";

function primes(count) {
  const found = [];
  for (let n = 2; found.length < count; n++) if (found.every((prime) => n % prime)) found.push(n);
  return found;
}

function terabyteClaim() {
  const file = Buffer.from(ct.compress(Buffer.from("a")));
  file.writeBigUInt64LE(2n ** 40n, 8);
  return file;
}

const nested = (depth) => JSON.parse("[".repeat(depth) + "]".repeat(depth));
const ASSIGNMENT = { codetree: 1, id: "a", questions: [{ id: "q", task: "entropy" }] };

const TOO_BIG = [
  ["a tiny exponent", "weight-digits", () => ct.buildCode(["1e-999999999", "1"])],
  ["a huge exponent in a table", "weight-digits", () => ct.parseSource("a 1e999999999\nb 1")],
  ["coprime denominators", "denominator-digits", () => ct.buildCode(primes(3000).map((prime) => `1/${prime}`))],
  ["2^21 blocks", "blocks", () => ct.buildCode([1, 2], { blockLength: 21 })],
  ["a huge block of one symbol", "block-length", () => ct.buildCode([1], { blockLength: 1e9 })],
  ["a huge Tunstall length", "dictionary-words", () => ct.tunstall([1, 2], { length: 1e9 })],
  ["a container that claims a terabyte", "file", () => ct.decompress(terabyteClaim())],
  ["a file past the limit", "file", () => ct.compress(new Uint8Array(2 ** 28 + 1))],
  ["tokens that expand hugely", "text", () => ct.lz77Decode("(0,0,a) (1,999999999,a)")],
  ["a huge sample", "coder", () => ct.markovSample("ab", { length: 1e9 })],
  ["129 states", "markov-states", () => ct.markovSource(Array(129).fill([1]))],
  ["a ratio next to 1", "interval-digits", () => ct.golombChoice("0.999999999")],
  ["deep brackets", "expression-depth", () => ct.buildCode([`${"(".repeat(99)}1${")".repeat(99)}`, "1"])],
  ["deep nesting", "json-depth", () => ct.buildCode(nested(100_000))],
];

for (const [name, what, call] of TOO_BIG) {
  test(`${name}: refused without allocating, and the next call works`, () => {
    const memory = ct.memorySize();
    assertRefused(call, "limit", { what: `limit-${what}` });
    assert.equal(ct.memorySize(), memory);
    assertExact(ct.buildCode([1, 1, 2]).meanLength, "1.5");
  });
}

test("a link or a zip that inflates hugely, and a deeply nested file, stop nothing else", (t) => {
  const spaces = Buffer.alloc(2 ** 26 + 1, " ");
  const { run } = workspace(t, {
    "a.json": ASSIGNMENT,
    "link.txt": `#v1.${gzipSync(spaces).toString("base64url")}`,
    "bomb.zip": zipSync({ "bomb.json": spaces }, { level: 1 }),
    "deep.json": `{"answers":${"[".repeat(100_000)}${"]".repeat(100_000)}}`,
    "ada.json": { codetree: 1, assignment: "a", student: "ada", answers: {} },
  });
  assert.match(run("mark link.txt ada.json").stderr, /Too large/);
  const { students, problems } = JSON.parse(run("mark a.json bomb.zip deep.json ada.json --json").stdout);
  assert.equal(students.length, 1);
  assert.deepEqual(
    problems.map(({ cause }) => cause.code),
    ["not-a-submission", "limit"],
  );
});

test("what users really bring fits", () => {
  assertExact(ct.buildCode(Array(65_536).fill(1), { detail: false }).meanLength, "16");
  assert.deepEqual(ct.countSymbols("aaab".repeat(2_500_000)).probabilities, ["3/4", "1/4"]);
  const [a, b] = [10n ** 100n - 1n, 10n ** 100n - 2n];
  assertExact(ct.normalizeSource([String(a), String(b)]).probabilities[0], `${a}/${a + b}`);
});

test("the manual's table is the core's limits", () => {
  const rows = readFileSync("docs/formats.md", "utf8").matchAll(/^\| `(limit-[\w-]+)` \| ([\d,]+) \|/gm);
  const documented = [...rows].map(([, name, maximum]) => [name, Number(maximum.replaceAll(",", ""))]);
  assert.deepEqual(Object.fromEntries(documented), ct.limits());
});
