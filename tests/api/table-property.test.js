// Random tables, written in every notation, come back as they were or are refused. None becomes another table.
import assert from "node:assert/strict";
import { test } from "node:test";
import { seeded } from "./reference/seeded.js";
import { jointWriters, writers } from "./reference/written-tables.js";
import { ct } from "./support.js";

const PLAIN = [
  ..."abcdefpqxnsABCPXS0123éßΣ字",
  "00",
  "01",
  "10",
  "s1",
  "s2",
  "and",
  "et",
  "rain",
  "espace",
  "code",
  "table",
];
const AWKWARD = [..." \n\t,;:=|&%#$\\/-+*.'\"()[]{}<>_^~@!?😀", "->", "a b", "a,", "(a", "b)", "=1", "1/2", "''", "--"];
const ROUNDS = 1000;

/** A last Σ may be a total, and numbers that are not all whole may be the weights. */
const hasOneMeaning = (rows) =>
  rows.at(-1)[0] !== "Σ" &&
  !(rows.some(([symbol]) => symbol === "1/2") && rows.every(([symbol]) => /^\d/.test(symbol)));

function randomTables(seed, valuesFor) {
  const below = seeded(seed);
  return Array.from({ length: ROUNDS }, (_, round) => {
    const pool = round % 3 === 0 ? PLAIN : [...PLAIN, ...AWKWARD];
    const symbols = new Set();
    for (const size = 2 + below(6); symbols.size < size; ) symbols.add(pool[below(pool.length)]);
    const values = valuesFor(symbols.size, below);
    return [...symbols].map((symbol, index) => [symbol, values[index]]);
  }).filter(hasOneMeaning);
}

function weights(size, below, most = 14) {
  const counts = Array.from({ length: size }, () => 1 + below(most));
  const kind = below(3);
  if (kind === 0) return counts.map(String);
  counts[0] += 100 - counts.reduce((sum, count) => sum + count);
  return counts.map((count) => (kind === 1 ? `${count}/100` : String(count / 100)));
}

const codewords = (size, below) => Array.from({ length: size }, () => (2 + below(30)).toString(2).slice(1));

const readers = {
  source: [weights, String, "Probabilité", (text) => ct.parseSource(text), "weights"],
  code: [codewords, (word) => `'${word}'`, "Code", (text) => ct.parseCode(text), "codewords"],
};

/** `cases` are pairs of a text, if the notation can hold the table, and what reading it should give. */
function assertComeBack(cases, read, mostRefused) {
  const written = cases.filter(([text]) => text !== undefined);
  const misread = [];
  let refused = 0;
  for (const [text, wanted] of written) {
    try {
      const found = JSON.stringify(read(text));
      if (found !== JSON.stringify(wanted)) misread.push(`${JSON.stringify(text)} gave ${found}`);
    } catch (error) {
      assert.equal(error.name, "CodetreeError");
      refused++;
    }
  }
  assert.deepEqual(misread.slice(0, 5), []);
  assert.ok(refused < written.length * mostRefused, `${refused} of ${written.length} were refused`);
}

const withPoint = (value) => value.replace(",", ".");

for (const [kind, [valuesFor, literal, heading, parse, field]] of Object.entries(readers))
  for (const [index, [notation, write]] of Object.entries(writers(literal, heading.replace("é", "e"))).entries())
    test(`a ${kind} as ${notation}`, () => {
      const read = (text) => {
        const table = parse(text);
        return table[field].map((value, row) => [table.symbols?.[row], withPoint(value)]);
      };
      const cases = randomTables(1000 + index, valuesFor).map((rows) => [write(rows), rows]);
      assertComeBack(cases, read, notation.startsWith("bare") ? 0.2 : 0.05);
    });

function randomJointTables(seed) {
  const symbolsOf = (rows) => rows.slice(0, 2 + (rows.length % 2)).map(([symbol]) => symbol);
  const others = randomTables(seed + 500, weights);
  const laws = randomTables(seed + 900, (_, below) => Array(9).fill([4, 6, 9].map((size) => weights(size, below, 8))));
  return randomTables(seed, weights).flatMap((rows, index) => {
    if (!others[index] || !laws[index]) return [];
    const [xs, ys] = [symbolsOf(rows), symbolsOf(others[index])];
    const law = laws[index][0][1].find(({ length }) => length === xs.length * ys.length);
    const matrix = xs.map((_, x) => law.slice(x * ys.length, (x + 1) * ys.length));
    return xs.at(-1) === "Σ" || ys.at(-1) === "Σ" ? [] : { xs, ys, matrix };
  });
}

for (const [index, [notation, write]] of Object.entries(jointWriters).entries())
  test(`a joint table as ${notation}`, () => {
    const read = (text) => {
      const { rowLabels, columnLabels, matrix } = ct.parseJoint(text);
      return { xs: rowLabels, ys: columnLabels, matrix: matrix.map((row) => row.map(withPoint)) };
    };
    const labels = notation.startsWith("unlabelled") ? { xs: null, ys: null } : {};
    assertComeBack(
      randomJointTables(3000 + index).map((table) => [write(table), { ...table, ...labels }]),
      read,
      0.05,
    );
  });
