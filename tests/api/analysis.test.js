import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { load } from "codetree";
import { decodability } from "./published/symbol-codes.js";
import { assertExact, assertNear, assertRefused, ct, lengths, noteCodes, words } from "./support.js";

const analyze = (codewords, options) => ct.analyzeCode(words(codewords), options);
const SIXTEEN = "000 011 100 101 0010 0101 1100 1111 00110 00111 01000 01001 11010 11011 11100 11101";

describe("classes", () => {
  for (const [codewords, kraftSum, expected, ambiguous] of [
    ["1 011 01110 1110 10011", "3/4", "nonSingular", "111011"],
    ["10 00 11 110", "7/8", "nonSingular uniquelyDecodable"],
    ["1 10 100", "7/8", "nonSingular uniquelyDecodable"],
    ["0 010 01 10", "9/8", "nonSingular", "010"],
    ["00 01 000 001", "3/4", "nonSingular", "00000"],
    ["0 01 11", "1", "nonSingular uniquelyDecodable complete"],
    ["0 01 10", "1", "nonSingular", "010"],
    ["01 01", "1/2", "", "01"],
    [SIXTEEN, "1", "nonSingular uniquelyDecodable prefixFree complete"],
    [SIXTEEN.replace(" 011 ", " "), "7/8", "nonSingular uniquelyDecodable prefixFree"],
  ]) {
    test(codewords, () => {
      const code = analyze(codewords);
      assert.equal(
        words("nonSingular uniquelyDecodable prefixFree complete")
          .filter((name) => code[name])
          .join(" "),
        expected,
      );
      assert.deepEqual([code.kraftSum, code.ambiguity?.digits], [kraftSum, ambiguous]);
    });
  }

  for (const { credit, codewords, uniquelyDecodable, prefixFree, kraft } of decodability) {
    test(credit, () => {
      const code = ct.analyzeCode(codewords);
      assert.deepEqual([code.uniquelyDecodable, code.prefixFree], [uniquelyDecodable, prefixFree]);
      if (kraft) assertExact(code.kraftSum, kraft);
    });
  }

  test("witnesses", () => {
    const code = analyze("1 011 01110 1110 10011");
    assert.deepEqual(code.danglingSets, [words("10 110 0011"), words("0 10 011"), words(" 0 10 11 011 1110")]);
    assert.deepEqual(code.ambiguity.parses, [
      [0, 0, 0, 1],
      [3, 0, 0],
    ]);
    assert.deepEqual(code.danglingOrigins[2][0], { prefix: "011", prefixIsCodeword: true });
    const delayed = analyze("10 00 11 110");
    assert.deepEqual(
      [delayed.danglingSets, delayed.danglingStop, delayed.prefixPair],
      [[["0"], ["0"]], "repeat", [2, 3]],
    );
    assert.equal(analyze(SIXTEEN.replace(" 011 ", " ")).freeBranch, "011");
    assert.deepEqual(analyze("1 0 1").equalWords, [0, 2]);
  });

  test("other signs and radixes", () => {
    const morse = ".- -... . - ..";
    assert.equal(analyze(morse).uniquelyDecodable, false);
    for (const pause of ["/", " "]) {
      const code = ct.analyzeCode(
        words(morse).map((word) => word + pause),
        { symbols: [..."ABETI"] },
      );
      assert.deepEqual(
        [code.radix, code.prefixFree, ct.decode(code, `-...${pause}.${pause}-${pause}`).text],
        [3, true, "BET"],
      );
    }
    assert.deepEqual(
      [analyze("a ba bb").kraftSum, analyze("0 1 2").kraftSum, analyze("0 1", { radix: 4 }).kraftSum],
      ["1", "1", "1/2"],
    );
    assertRefused(() => analyze("0 12", { radix: 2 }), "invalid-digit", { row: 2, digit: "2" });
    assertRefused(() => ct.analyzeCode(["0", ""]), "empty-codeword", { row: 2 });
    assertRefused(() => analyze("0 1", { source: [1, 1, 1] }), "codeword-count");
  });
});

describe("verdicts", () => {
  const verdicts = (codewords, weights, radix) => {
    const { reasons } = analyze(codewords, { source: words(weights), radix });
    return [reasons.optimal, reasons.huffman, reasons.shannonFano].map((reason) => reason?.code ?? "yes").join(" ");
  };
  for (const [codewords, weights, expected, radix] of [
    ["00 10 01 11", "4 3 2 2", "yes wrong-merge unsorted-cut"],
    ["1 01 001 000", "1/2 1/4 1/8 1/8", "yes yes yes"],
    ["01 1 001 0001 00001 00000", "21 48 12 8 6 5", "yes yes yes"],
    ["10 11 01 001 0001 0000", ".3 .25 .2 .1 .08 .07", "yes yes yes"],
    ["110 101 01 100 00 111", ".1 .1 .25 .15 .35 .05", "yes yes yes"],
    ["00 01 10 11", "2 2 1 1", "yes yes yes"],
    ["0 10 110 111", "2 2 1 1", "yes yes yes"],
    ["00 01 10 110 111", "7 3 3 2 2", "improve-lengths wrong-merge yes"],
    ["00 01 10 11", "7 1 1 1", "improve-swap-branches wrong-merge wrong-cut"],
    ["0 100 101 110 111", "7 3 3 2 2", "yes yes yes"],
    ["0 01 11", "2 1 1", "yes prefix-pair prefix-pair"],
    ["0 01 10", "2 1 1", "ambiguous-code prefix-pair prefix-pair"],
    ["10 0 11", "2 1 1", "improve-swap wrong-merge wrong-cut"],
    ["0 10 110", "2 1 1", "improve-shorten idle-digit idle-digit"],
    ["0 10 11", "5 3 0", "improve-drop idle-digit idle-digit"],
    ["0 10 11 12", ".35 .3 .2 .15", "improve-shorten missing-unused-leaves yes", 3],
    ["1", "1", "yes yes yes"],
  ]) {
    test(`${codewords} for ${weights}`, () => assert.equal(verdicts(codewords, weights, radix), expected));
  }

  test("redundancy splits into mismatch and unused room", () => {
    const code = analyze("0 10 110", { source: [0.5, 0.3, 0.2] });
    assert.deepEqual([code.meanLength, code.impliedLaw], ["17/10", ["4/7", "2/7", "1/7"]]);
    assertNear(code.unusedRoom, Math.log2(8 / 7));
    assertNear(code.mismatch, 0.5 * Math.log2(3.5 / 4) + 0.3 * Math.log2(2.1 / 2) + 0.2 * Math.log2(1.4));
    assertNear(code.mismatch + code.unusedRoom, code.redundancy, 1e-12);
  });

  test("codewords by symbol meet the source by name", () => {
    assert.equal(ct.analyzeCode({ b: "10", a: "0", c: "11" }, { source: { a: 2, b: 1, c: 1 } }).huffman, true);
  });
});

describe("decoding with any code", () => {
  test("unbounded look-ahead, over a million digits", () => {
    const code = analyze("10 00 11 110");
    assert.equal(ct.decode(code, `11${"0".repeat(1e6)}`).text, `C${"B".repeat(5e5)}`);
    assert.equal(ct.decode(code, `11${"0".repeat(1e6 + 1)}`).text, `D${"B".repeat(5e5)}`);
    assertRefused(() => ct.decode(code, "10001"), "incomplete-codeword", { position: 5 });
  });

  test("an ambiguous string gives its count and first readings", () => {
    const { details } = assertRefused(() => ct.decode(analyze("0 010 01 10"), "010"), "ambiguous-digits", { count: 3 });
    assert.deepEqual(
      details.readings.map(({ text }) => text),
      ["AD", "CA", "B"],
    );
    assertRefused(() => ct.decode(analyze("0 00"), "0".repeat(30)), "ambiguous-digits", { count: 1346269 });
    assertRefused(() => ct.decode(analyze("0 00"), "0".repeat(500)), "ambiguous-digits", { countIsExact: false });
  });
});

describe("lengths and blocks", () => {
  test("lengths that Kraft forbids", () => {
    assertRefused(() => ct.codeFromLengths([1, 2, 2, 3]), "kraft-exceeded", { sum: "9/8" });
    assertRefused(() => ct.codeFromLengths([1, 0]), "invalid-length", { position: 2 });
  });

  test("Huffman on blocks of 0.9, 0.1", () => {
    const rates = ct.blockRates([0.9, 0.1], { blockLength: 4 });
    [1, 0.645, 0.5327, 0.49255].forEach((rate, index) => {
      assertNear(rates[index].meanLength, rate);
      assert.equal(ct.buildCode([0.9, 0.1], { blockLength: index + 1 }).meanLength, rates[index].meanLength);
    });
    assertExact(ct.buildCode([0.8, 0.1, 0.1], { blockLength: 2 }).meanLength, "0.96");
  });

  test("fixed-length blocks take the ceiling of k log K", () => {
    assert.equal(
      ct.buildCode(Array(10).fill(1), { method: "fixed", blockLength: 3, detail: false }).meanLength,
      "10/3",
    );
  });

  test("a short last block is padded with symbols that can occur", () => {
    const code = ct.buildCode({ z: 0, a: 9, b: 1 }, { blockLength: 3 });
    const { digits, count } = ct.encode(code, "abab");
    assert.deepEqual(
      [count, ct.decode(code, digits).text, ct.decode(code, digits, { count }).text],
      [4, "ababaa", "abab"],
    );
  });

  test("a maximum length", () => {
    const code = ct.buildCode([1, 1, 2, 4, 8], { maxLength: 3 });
    assert.deepEqual([lengths(code), noteCodes(code)], [[3, 3, 3, 3, 1], ["length-limited"]]);
    assertRefused(() => ct.buildCode([1, 1, 2, 4, 8], { maxLength: 2 }), "max-length-too-short", { minimum: 3 });
  });

  test("more than 2^20 blocks are refused before any memory is taken", async () => {
    // Memory never shrinks, so an instance that earlier tests have grown would hide an allocation.
    const fresh = await load();
    const before = fresh.memorySize();
    for (const blockLength of [21, 1e9, 1e300])
      assertRefused(() => fresh.buildCode([0.9, 0.1], { blockLength }), "limit", { what: "limit-blocks" });
    assert.equal(fresh.memorySize(), before);
  });
});
