import assert from "node:assert/strict";
import { describe, test } from "node:test";
import fc from "fast-check";
import * as published from "./published/symbol-codes.js";
import { assertExact, assertNear, assertRefused, ct, lengths, noteCodes, words } from "./support.js";

const METHODS = ["huffman", "shannon-fano", "shannon", "shannon-fano-elias", "fixed"];
const sorted = (numbers) => numbers.toSorted((a, b) => a - b);

describe("the courses' examples", () => {
  for (const [weights, radix, expected, mean, entropy] of [
    ["1/2 1/4 1/8 1/8", 2, [1, 2, 3, 3], "7/4", 1.75],
    ["21% 48% 12% 8% 6% 5%", 2, [2, 1, 3, 4, 5, 5], "213/100", 2.0993],
    [".3 .25 .2 .1 .08 .07", 2, [2, 2, 2, 3, 4, 4], "12/5", 2.3777],
    [".3 .25 .25 .1 .1", 2, [2, 2, 2, 3, 3], "11/5", 2.1855],
    [".4 .3 .2 .05 .03 .02", 3, [1, 1, 2, 2, 3, 3], "27/20", 1.995],
  ]) {
    test(`Huffman on ${weights}`, () => {
      const code = ct.buildCode(words(weights), { radix });
      assert.deepEqual(lengths(code), expected);
      assert.equal(code.meanLength, mean);
      assertNear(code.entropy, entropy);
      assertNear(code.lowerBound, entropy / Math.log2(radix));
      assertNear(code.upperBound, entropy / Math.log2(radix) + 1);
      assert.deepEqual(code.notes, []);
    });
  }

  for (const [weights, options, codewords] of [
    ["1/2 1/4 1/8 1/8", {}, "0 10 110 111"],
    [".3 .25 .25 .1 .1", {}, "00 01 10 110 111"],
    [".4 .3 .2 .05 .03 .02", { radix: 3 }, "0 1 20 21 220 221"],
    [".3 .25 .2 .1 .08 .07", { canonical: true }, "00 01 10 110 1110 1111"],
    [".6 .3 .1", { zeroBranch: "lighter" }, "1 01 00"],
    [".1 .1 .25 .15 .35 .05", { method: "shannon-fano" }, "110 1110 01 10 00 1111"],
    [".5 .25 .15 .1", { method: "shannon" }, "0 10 110 1110"],
    [".9 .1", { method: "shannon", shannonWords: "kraft" }, "0 1000"],
    [".25 .5 .125 .125", { method: "shannon-fano-elias" }, "001 10 1101 1111"],
    ["1 1 1 1", { method: "fixed", radix: 3 }, "00 01 02 10"],
  ]) {
    test(`${JSON.stringify(options)} on ${weights}`, () =>
      assert.deepEqual(ct.buildCode(words(weights), options).codewords, words(codewords)));
  }

  test("a course's Shannon-Fano code, with B before A and the later cut", () => {
    const code = ct.buildCode(
      { B: 0.1, A: 0.1, C: 0.25, D: 0.15, E: 0.35, F: 0.05 },
      { method: "shannon-fano", cut: "later" },
    );
    assert.deepEqual(code.codewords, words("101 110 01 100 00 111"));
    assert.equal(code.meanLength, "12/5");
    assert.equal(ct.decode(code, "0110100").text, "CBE");
  });

  test("0110111100110 reads 1 3 4 2 1 3", () => {
    assert.deepEqual(
      ct.decode(ct.buildCode({ 1: "1/2", 2: "1/4", 3: "1/8", 4: "1/8" }), "0110111100110").symbols,
      words("1 3 4 2 1 3"),
    );
  });

  test("ten equally likely digits take 4 bits", () => {
    const code = ct.buildCode(Array(10).fill(1), { method: "fixed" });
    assert.deepEqual([code.meanLength, code.kraftSum, code.variance], ["4", "5/8", "0"]);
    assertNear(code.efficiency, 0.8305);
    assertNear(code.redundancy, 4 - Math.log2(10));
  });

  test("the ternary example leaves one leaf unused", () => {
    const code = ct.buildCode(words(".4 .3 .2 .05 .03 .02"), { radix: 3 });
    assert.deepEqual(
      [code.unusedLeaves, code.kraftSum, code.steps.map((step) => step.children.length)],
      [1, "26/27", [2, 3, 3]],
    );
  });

  test("Sayood's two codes have variances 0.16 and 1.36", () => {
    assert.equal(ct.buildCode([2, 4, 2, 1, 1]).variance, "4/25");
    assert.equal(ct.buildCode([2, 4, 2, 1, 1], { ties: "max-variance" }).variance, "34/25");
  });
});

describe("published values", () => {
  for (const { credit, probs, radix, mean, lengths: expected, minVarianceLengths, tie } of published.huffman) {
    test(`Huffman: ${credit}`, () => {
      const code = ct.buildCode(probs, { radix });
      if (mean) assertExact(code.meanLength, mean);
      if (minVarianceLengths) assert.deepEqual(lengths(code), minVarianceLengths);
      const other = ct.buildCode(probs, { radix, ties: "max-variance" });
      if (expected && tie)
        assert.ok([code, other].some((each) => String(sorted(lengths(each))) === String(sorted(expected))));
      else if (expected) assert.deepEqual(lengths(code), expected);
    });
  }
  for (const [method, cases] of [
    ["shannon", published.shannon],
    ["shannon-fano", published.shannonFano],
    ["shannon-fano-elias", published.shannonFanoElias],
  ]) {
    for (const { credit, probs, mean, lengths: expected, codewords, tie } of cases) {
      test(`${method}: ${credit}`, () => {
        const codes = (tie ? ["earlier", "later"] : ["earlier"]).map((cut) => ct.buildCode(probs, { method, cut }));
        const code = codes.find((each) => String(lengths(each)) === String(expected));
        assert.ok(code, `no code has the lengths ${expected}`);
        if (codewords) assert.deepEqual(code.codewords, codewords);
        if (mean) assertExact(code.meanLength, mean);
      });
    }
  }
  for (const { credit, lengths: given, radix, codewords } of published.canonical) {
    test(`Kraft's construction: ${credit}`, () =>
      assert.deepEqual(ct.codeFromLengths(given, { radix }).codewords, codewords));
  }
});

describe("inputs that trip other tools", () => {
  test("a lone symbol gets 0 by every method", () => {
    for (const method of METHODS) {
      const code = ct.buildCode(ct.countSymbols("zzzz"), { method });
      assert.deepEqual(
        [code.codewords, ct.encode(code, "zzzz").digits, ct.decode(code, "0000").text],
        [["0"], "0000", "zzzz"],
      );
      assert.ok(Object.is(code.entropy, 0));
    }
  });

  test("an empty text has empty digits, and no source", () => {
    assert.deepEqual(ct.encode(ct.buildCode([1, 1]), ""), { digits: "", count: 0 });
    assertRefused(() => ct.countSymbols(""), "empty-text");
  });

  test("sums are exact", () => {
    assert.deepEqual([ct.buildCode([0.7, 0.2, 0.1]).meanLength, ct.buildCode([0.7, 0.2, 0.1]).notes], ["13/10", []]);
    const thirds = ct.buildCode([0.333, 0.333, 0.333]);
    assert.deepEqual([thirds.meanLength, thirds.notes], ["5/3", [{ code: "normalized", sum: "999/1000" }]]);
    assert.deepEqual(noteCodes(ct.buildCode(ct.parseSource("0.333 0.333 0.333"))), ["normalized"]);
    assert.deepEqual(noteCodes(ct.buildCode(["100%", "100%"])), ["normalized"]);
  });

  test("a weight of 0 gets no codeword", () => {
    for (const method of METHODS) assert.equal(ct.buildCode([5, 3, 0], { method }).codewords[2], null);
    const code = ct.buildCode([5, 3, 0]);
    assert.deepEqual([lengths(code), noteCodes(code)], [[1, 1, null], ["zero-weight"]]);
    assertNear(code.entropy, 0.954434);
    assertRefused(() => ct.encode(code, "ABC"), "no-codeword", { symbol: "C", position: 3 });
  });

  test("ties that floats miss", () => assert.deepEqual(lengths(ct.buildCode([0.34, 0.32, 0.31, 0.03])), [2, 2, 2, 2]));

  test("2, 2, 1, 1 has two Huffman codes, and a choice reaches the other", () => {
    const code = ct.buildCode([2, 2, 1, 1]);
    assert.deepEqual(lengths(code), [2, 2, 2, 2]);
    assert.deepEqual(
      code.steps.map(({ tie }) => tie && [sorted(tie.candidates), tie.taken]),
      [null, [[0, 1, 4], 2], null],
    );
    assert.deepEqual(lengths(ct.buildCode([2, 2, 1, 1], { choices: [{ step: 2, nodes: [1, 4] }] })), [1, 2, 3, 3]);
    for (const nodes of [[1, 1], [2, 4], [1], [1, 99]])
      assertRefused(() => ct.buildCode([2, 2, 1, 1], { choices: [{ step: 2, nodes }] }), "invalid-choice", { step: 2 });
  });

  test("words of 40 bits", () => {
    const code = ct.buildCode([1, ...Array.from({ length: 40 }, (_, power) => 2 ** power)]);
    assert.deepEqual([Math.max(...lengths(code)), code.kraftSum, code.redundancy], [40, "1", 0]);
  });

  test("radix 3 with an unused leaf", () => {
    const code = ct.buildCode([0.35, 0.3, 0.2, 0.15], { radix: 3 });
    assert.deepEqual([lengths(code), code.meanLength], [[1, 1, 2, 2], "27/20"]);
  });

  test("two equally good cuts cost 37 and 38 bits", () => {
    const costs = ["earlier", "later"].map(
      (cut) => ct.buildCode([7, 3, 3, 2, 2], { method: "shannon-fano", cut }).meanLength,
    );
    assert.deepEqual(costs, ["37/17", "38/17"]);
  });

  test("spaces, newlines and astral characters are symbols", () => {
    for (const [text, count, bits] of [
      ["a b\na\n", 6, 12],
      ["é😀é😀é", 5, 5],
      ['\0\ufeff"\\', 4, 8],
    ]) {
      const code = ct.buildCode(ct.countSymbols(text));
      const encoded = ct.encode(code, text);
      assert.deepEqual(
        [encoded.count, encoded.digits.length, ct.decode(code, encoded.digits).text],
        [count, bits, text],
      );
    }
  });

  test("what cannot be coded is named, with its position", () => {
    const code = ct.buildCode({ a: 2, b: 1, c: 1 });
    assertRefused(() => ct.encode(code, "abA"), "unknown-symbol", { symbol: "A", position: 3 });
    assertRefused(() => ct.decode(code, "0101"), "incomplete-codeword", {
      position: 4,
      decoded: { symbols: ["a", "b"], text: "ab" },
    });
    assertRefused(() => ct.decode(code, "0 12"), "invalid-digit", { digit: "2", position: 3 });
    assertRefused(() => ct.decode(ct.buildCode([1, 1, 1], { method: "fixed" }), "0011"), "unused-codeword", {
      position: 3,
      digits: "11",
    });
  });

  test("the padding of a byte is not read as symbols", () => {
    assert.equal(ct.decode(ct.buildCode({ a: 2, b: 1 }), "00100000", { count: 3 }).text, "aab");
    assert.equal(
      ct.decode(ct.buildCode({ a: 1, b: 1, c: 1 }, { method: "shannon" }), "00000100", { count: 3 }).text,
      "aab",
    );
    assert.equal(ct.decode(ct.buildCode({ a: 2, b: 1, c: 1 }), "00101", { count: 3 }).text, "aab");
  });

  test("symbols that are words, or that JavaScript treats specially", () => {
    const code = ct.buildCode([
      ["__proto__", 2],
      ["rain", 1],
      ["rainbow", 1],
    ]);
    assert.equal(ct.encode(code, ["rain", "__proto__"]).digits, "100");
    assert.equal(ct.encode(code, "rainbow rain", { split: true }).digits, "1110");
  });
});

test("bad arguments are refused, and the module goes on working", () => {
  assertRefused(() => ct.buildCode({ a: -1 }), "negative-weight", { row: 1, symbol: "a" });
  assertRefused(() => ct.buildCode([1, Number.NaN]), "unreadable-weight", { row: 2 });
  assertRefused(() => ct.buildCode([1, 1], { radix: 37 }), "out-of-range", { name: "radix" });
  assertRefused(() => ct.buildCode([1, 1], { radix: Number.NaN }), "out-of-range");
  assertRefused(() => ct.buildCode([1, 1], { method: "morse" }), "unknown-choice", { value: "morse" });
  assertRefused(() => ct.buildCode([1, 1], { method: "shannon-fano", radix: 3 }), "binary-only");
  assertRefused(() => ct.buildCode(null), "invalid-argument", { name: "source" });
  assertRefused(() => ct.encode(undefined, "a"), "invalid-argument", { name: "code" });
  assertRefused(() => ct.countSymbols("a\ud83d"), "broken-character");
  assert.equal(ct.countSymbols("\\ud83d").symbols.length, 5);
});

test("decoding inverts encoding, for any text and method", () => {
  const options = fc.record({
    method: fc.constantFrom(...METHODS),
    radix: fc.integer({ min: 2, max: 36 }),
    blockLength: fc.integer({ min: 1, max: 2 }),
  });
  fc.assert(
    fc.property(fc.string({ unit: "binary", minLength: 1 }), options, (text, { method, radix, blockLength }) => {
      const code = ct.buildCode(ct.countSymbols(text), {
        method,
        blockLength,
        radix: method === "shannon-fano" ? 2 : radix,
      });
      const { digits, count } = ct.encode(code, text);
      assert.equal(ct.decode(code, digits, { count }).text, text);
    }),
    { seed: 1, numRuns: 400 },
  );
});
