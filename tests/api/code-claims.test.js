// The claims of `classify`, against a brute force on every small prefix code.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assignmentOf } from "./judging.js";
import { truths } from "./reference/code-claims.js";
import { compare, ONE } from "./reference/fractions.js";
import { normalized } from "./reference/laws.js";
import { kraftSum } from "./reference/symbol-codes.js";
import { assertRefused, assertWorded, ct, words } from "./support.js";

const tuples = (items, size) =>
  size === 0 ? [[]] : tuples(items, size - 1).flatMap((start) => items.map((item) => [...start, item]));

/** One prefix code for each shape of tree with so many leaves, unused and lone branches included. */
function shapes(leaves, radix, depth) {
  if (depth === 0) return leaves === 1 ? [[""]] : [];
  const forks = (left, digit, most) => {
    if (left === 0) return [[]];
    if (digit === radix) return [];
    return Array.from({ length: Math.min(left, most) }, (_, less) => less + 1).flatMap((size) =>
      shapes(size, radix, depth - 1).flatMap((branch) =>
        forks(left - size, digit + 1, size).map((rest) => [...branch.map((word) => digit + word), ...rest]),
      ),
    );
  };
  return [...(leaves === 1 ? [[""]] : []), ...forks(leaves, 0, leaves)];
}

const answerTo = (question) => ct.solve({ task: "classify", ...question }).answer;

for (const [radix, count, depth] of [
  [2, 4, 3],
  [3, 4, 2],
  [3, 5, 2],
  [4, 5, 2],
]) {
  const codes = shapes(count, radix, depth);
  const sources = tuples([1, 2, 5], count);

  test(`${count} words in radix ${radix}: a code has Huffman's shape if a search finds a source for it`, () => {
    const laws = sources.map(normalized);
    const found = codes.map((code) => laws.some((law) => truths.huffman(code, radix, law)));
    assert.deepEqual(new Set(found), new Set([true, false]));
    for (const [place, codewords] of codes.entries()) {
      assert.deepEqual(
        answerTo({ codewords, radix, claims: ["huffmanShape"] }),
        { huffmanShape: found[place] },
        `${codewords}`,
      );
      assert.equal(truths.huffmanShape(codewords, radix), found[place], `${codewords}`);
    }
  });

  test(`${count} words in radix ${radix}: optimal against all lengths, and Huffman's against all runs`, () => {
    const possible = tuples([1, 2, 3], count).filter((lengths) => compare(kraftSum(lengths, radix), ONE) <= 0);
    for (const source of sources.filter((_, place) => place % 7 === 0)) {
      const cost = (lengths) => lengths.reduce((total, length, place) => total + length * source[place], 0);
      const least = Math.min(...possible.map(cost));
      for (const codewords of codes)
        assert.deepEqual(
          answerTo({ codewords, radix, source, claims: ["optimal", "huffman"] }),
          {
            optimal: cost(codewords.map((word) => word.length)) === least,
            huffman: truths.huffman(codewords, radix, normalized(source)),
          },
          `${codewords} for ${source}`,
        );
    }
  });
}

test("every reason is worded, its cause included", () => {
  for (const [codewords, radix, cause] of [
    ["0 10 110", 2, "shape-lone-branch"],
    ["0 10 11 12", 3, "shape-high-gap"],
    ["0 10 11 20 21", 3, "shape-two-gaps"],
  ]) {
    const [step] = ct.solve({ task: "classify", codewords: words(codewords), radix, claims: "huffmanShape" }).steps;
    assert.equal(step.cause.code, cause);
    [step, step.cause].forEach(assertWorded);
  }
});

test("analyzeCode says whether a word ends another", () => {
  for (const [code, expected] of [
    ["0 01 11", true],
    ["0 10 11", false],
    ["01 01", false],
    ["00 01 10", true],
  ])
    assert.equal(ct.analyzeCode(words(code)).suffixFree, expected, code);
});

test("a code and a source are paired by their symbols' names", () => {
  const question = { codewords: "c 10, a 0, b 11", claims: ["optimal"] };
  assert.deepEqual(answerTo({ ...question, source: { a: 2, b: 1, c: 1 } }), { optimal: true });
  assertRefused(() => answerTo({ ...question, source: { a: 2, b: 1, d: 1 } }), "different-symbols");
  assertRefused(() => answerTo(question), "missing-option", { name: "source" });
});

test("naming the usual claims, or pasting a table with weights, changes neither the draw nor the fingerprint", () => {
  const prints = (question) =>
    ct.variant({ ...assignmentOf({ task: "classify", ...question }), codetree: 2 }, "ada").posed;
  assert.deepEqual(prints({ claims: ["prefixFree", "nonSingular", "uniquelyDecodable"] }), prints({}));
  assert.deepEqual(
    prints({ codewords: "symbol;probability;codeword\na;0.5;0\nb;0.5;10" }),
    prints({ codewords: "a 0, b 10" }),
  );
});

test("in an exercise, the claims are about its source or its text, and the usual ones need neither", () => {
  for (const data of [{ source: { random: { symbols: 7 } } }, { text: "abracadabra" }]) {
    const parts = [{ claims: ["optimal", "huffman"] }, { codewords: "0 10 11" }].map((part) => ({
      task: "classify",
      exercise: "e",
      ...part,
    }));
    const [weighted, usual] = ct.variant(
      { ...assignmentOf(...parts), codetree: 2, exercises: [{ id: "e", ...data }] },
      "ada",
    ).questions;
    const law = normalized(weighted.source.map(([, weight]) => weight));
    const answer = {
      optimal: truths.optimal(weighted.codewords, 2, law),
      huffman: truths.huffman(weighted.codewords, 2, law),
    };
    assert.equal(ct.check(weighted, answer).verdict, "correct");
    assert.deepEqual([usual.source, usual.symbols], [undefined, ["A", "B", "C"]]);
  }
});
