// Random tables, written in every notation, come back as they were or are refused. None becomes another table.
import assert from "node:assert/strict";
import { test } from "node:test";
import { writers } from "./reference/written-tables.js";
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
  let state = seed;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  return Array.from({ length: ROUNDS }, (_, round) => {
    const pool = round % 3 === 0 ? PLAIN : [...PLAIN, ...AWKWARD];
    const symbols = new Set();
    for (const size = 2 + below(6); symbols.size < size; ) symbols.add(pool[below(pool.length)]);
    const values = valuesFor(symbols.size, below);
    return [...symbols].map((symbol, index) => [symbol, values[index]]);
  }).filter(hasOneMeaning);
}

function weights(size, below) {
  const counts = Array.from({ length: size }, () => 1 + below(14));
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

for (const [kind, [valuesFor, literal, heading, read, field]] of Object.entries(readers))
  for (const [index, [notation, write]] of Object.entries(writers(literal, heading.replace("é", "e"))).entries())
    test(`a ${kind} as ${notation}`, () => {
      const misread = [];
      let written = 0;
      let refused = 0;
      for (const rows of randomTables(1000 + index, valuesFor)) {
        const text = write(rows);
        if (text === undefined) continue;
        written++;
        try {
          const table = read(text);
          const found = table[field].map((value, row) => [table.symbols?.[row], value.replace(",", ".")]);
          if (JSON.stringify(found) !== JSON.stringify(rows))
            misread.push(`${JSON.stringify(text)} gave ${JSON.stringify(found)}`);
        } catch (error) {
          assert.equal(error.name, "CodetreeError");
          refused++;
        }
      }
      assert.deepEqual(misread.slice(0, 5), []);
      assert.ok(
        refused <= written * (notation.startsWith("bare") ? 0.2 : 0.05),
        `${refused} of ${written} were refused`,
      );
    });
