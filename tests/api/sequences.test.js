import assert from "node:assert/strict";
import { describe, test } from "node:test";
import fc from "fast-check";
import * as published from "./published/sequences.js";
import { assertExact, assertNear, assertRefused, ct, words } from "./support.js";

const spelled = (dictionary) => dictionary.words.map((word) => word.join(""));
const pairsOf = ({ tokens }) => tokens.map(({ index, symbol }) => [index, symbol]);
const triplesOf = ({ tokens }) => tokens.map(({ distance, length, symbol }) => [distance, length, symbol]);

describe("Tunstall", () => {
  test("a 0.7, b 0.3 with three bits", () => {
    const code = ct.tunstall({ a: 0.7, b: 0.3 }, { length: 3 });
    assert.deepEqual(spelled(code), words("aaaaa aaaab aaab aab aba abb ba bb"));
    assert.deepEqual(code.codewords, words("000 001 010 011 100 101 110 111"));
    assertExact(code.meanWordLength, "3.2831");
    assertNear(code.rate, 0.9138);
    assertNear(code.wordEntropy, 3.2831 * 0.881291);
    assertNear(code.upperBound, (0.881291 * 3) / Math.log2(2.4));
    assert.deepEqual(
      code.steps.map(({ tie }) => tie),
      [false, false, false, false, false, false, true],
    );
    assertRefused(() => ct.encode(code, "abc"), "unknown-symbol", { position: 3 });
  });

  test("three letters fill seven of eight codewords, and a last word is padded", () => {
    const code = ct.tunstall({ a: 6, b: 3, c: 1 }, { length: 3 });
    assert.deepEqual([code.capacity, code.steps.map((step) => step.words)], [8, [3, 5, 7]]);
    // The words are aaa, aab, aac, ab, ac, b and c.
    assert.deepEqual(
      ["ab", "baa", "ba"].map((text) => ct.encode(code, text, { detail: true }).padding),
      [0, 1, 2],
    );
  });

  test("two bits hold four words", () =>
    assert.deepEqual(spelled(ct.tunstall({ a: 0.7, b: 0.3 }, { length: 2 })), words("aaa aab ab b")));

  for (const { credit, probs, length, radix, words: expected, rate } of published.tunstall) {
    test(credit, () => {
      const code = ct.tunstall(
        probs.map((weight, letter) => [String(letter), weight]),
        { length, radix },
      );
      assert.deepEqual([code.words.map((word) => word.map(Number)), code.rate], [expected, rate]);
    });
  }

  test("what has no dictionary, and an unused codeword", () => {
    assertRefused(() => ct.tunstall({ a: 1 }, { length: 3 }), "one-letter-source");
    assertRefused(() => ct.tunstall({ a: 1, b: 0 }, { length: 3 }), "one-letter-source");
    assertRefused(() => ct.tunstall([1, 1, 1], { length: 1 }), "codewords-too-short", { minimum: 2 });
    assertRefused(() => ct.tunstall([1, 1]), "missing-option", { name: "length" });
    const code = ct.tunstall([6, 3, 1], { length: 3 });
    assertRefused(() => ct.decode(code, "000111"), "unused-codeword", { token: 2, position: 4 });
    assertRefused(() => ct.decode(code, "00011"), "incomplete-codeword", { token: 2, position: 4 });
  });

  test("the rate beside Huffman's on blocks", () => {
    const [, second, third] = ct.tunstallRates([0.9, 0.1], { length: 3 });
    assertNear(second.rate, 2 / 2.71);
    assertNear(third.huffmanRate, 0.5327);
  });

  test("typed dictionaries", () => {
    const course = ct.analyzeDictionary(words("c b ac ab aac aab aaa"), {
      length: 3,
      source: { a: 0.6, b: 0.3, c: 0.1 },
    });
    assert.deepEqual([course.valid, course.instantaneous, course.admissible, course.rate], [true, true, true, "75/49"]);
    assert.equal(ct.encode(course, "abaacbaabacaaabc").digits, "011 010 101 001 100 000 101 110".replaceAll(" ", ""));
    assert.equal(ct.encode(course, "abacbaabacaaabc").digits.slice(3, 6), "100");
    const faulty = ct.analyzeDictionary(words("aa aab b"), { length: 2 });
    assert.deepEqual([faulty.uncovered, faulty.prefixPair, faulty.admissible], [["a", "b"], [0, 1], false]);
    assertRefused(() => ct.encode(faulty, "bab"), "no-word", { position: 2 });
    const large = ct.analyzeDictionary(words("aa ab b"), { length: 1 });
    assert.deepEqual([large.valid, large.instantaneous, large.admissible], [true, true, false]);
    assertRefused(() => ct.analyzeDictionary(["a", "bx"], { alphabet: "ab" }), "unknown-symbol", {
      word: 2,
      symbol: "x",
    });
  });
});

describe("LZ78", () => {
  for (const { credit, text, pairs, bits } of published.lz78) {
    test(credit, () => {
      const coded = ct.lz78Encode(text, { indexWidth: "growing" });
      assert.deepEqual(pairsOf(coded), pairs);
      assert.equal(ct.lz78Decode(pairs).text, text);
      if (bits) assert.deepEqual([coded.bits, ct.lz78Decode(bits, { indexWidth: "growing" }).text], [bits, text]);
    });
  }

  test("fixed width takes 28 bits", () =>
    assert.equal(ct.lz78Encode("1011010100010").bits, "0001 0000 0011 0101 1000 0100 0010".replaceAll(" ", "")));

  test("an unfinished last phrase", () => {
    assert.deepEqual(pairsOf(ct.lz78Encode("aba")), [
      [0, "a"],
      [0, "b"],
      [1, null],
    ]);
    for (const typed of [
      "(0,a) (0,b) (1)",
      "(0, a), (0, b), (1, none)",
      "[(0;'a'),(0;'b'),(1;)]",
      "<0,a><0,b><1,∅>",
      "0,a 0,b 1",
      "0a 0b 1",
    ]) {
      assert.equal(ct.lz78Decode(typed).text, "aba", typed);
    }
    assert.equal(ct.lz78Decode("(0,)) (0,,) (1, ) (0,␣)").text, "),)  ");
  });

  test("faults name the token and the position", () => {
    assertRefused(() => ct.lz78Decode("(0,a) (2,b)"), "undefined-index", { token: 2, index: 2 });
    assertRefused(() => ct.lz78Decode("(0,a) (x,b)"), "unreadable-token", { token: 2, position: 7 });
    assertRefused(() => ct.lz78Decode("(0,a) (1) (0,b)"), "token-without-symbol", { token: 2 });
    assertRefused(() => ct.lz78Decode({ bits: "1000", indexWidth: "growing" }), "cut-off-bits", {
      token: 3,
      position: 4,
    });
    assertRefused(() => ct.lz78Decode({ bits: "00010000", phrases: 7 }), "cut-off-bits", { token: 3 });
    assertRefused(() => ct.lz78Decode({ bits: "11", alphabet: "abc" }), "unused-letter", { token: 1 });
  });

  test("with memory, the rate passes below the entropy of a letter", () => {
    const [plain, sticky] = [0, 0.9].map((repeat) => ct.lz78Rates([1, 1], { repeat, indexWidth: "growing" }));
    assertNear(plain.points.at(-1).rate, 1.15, 0.1);
    assertNear(sticky.entropyRate, 0.286397);
    assertNear(sticky.points.at(-1).rate, 0.45, 0.15);
  });
});

test("LZ78's rate on a|b|aa is three indices of two bits and three letters of one, over four", () =>
  assert.deepEqual([ct.lz78Encode("abaa").rate, ct.lz78Encode("").rate], ["9/4", null]));

describe("LZW", () => {
  for (const { credit, text, alphabet, firstIndex, indices } of published.lzw) {
    test(credit, () => {
      const bytes = String.fromCharCode(...Array(256).keys());
      for (const options of alphabet === "bytes"
        ? [{ bytes: true }, { alphabet: bytes }]
        : [{ alphabet, firstIndex }]) {
        assert.deepEqual([ct.lzwEncode(text, options).indices, ct.lzwDecode(indices, options).text], [indices, text]);
      }
    });
  }

  test("the dictionary and the size of x|y|xy|xyx, both ways", () => {
    const options = { alphabet: "xy", firstIndex: 1, detail: true };
    for (const coded of [ct.lzwEncode("xyxyxyx", options), ct.lzwDecode([1, 2, 3, 5], options)]) {
      const added = coded.added.map(({ index, start, end }) => `${index}:${"xyxyxyx".slice(start, end)}`);
      assert.deepEqual(added, words("3:xy 4:yx 5:xyx"));
      // Five entries take three bits, for each of four indices.
      assert.deepEqual([coded.entries, coded.bitCount, coded.rate], [5, 12, "12/7"]);
    }
    const empty = ct.lzwEncode("", options);
    assert.deepEqual([empty.added, empty.bitCount, empty.rate], [[], 0, null]);
  });

  test("the decoder meets 4 before it is defined", () => {
    assert.deepEqual(ct.lzwEncode("xyxyxyx").indices, [0, 1, 2, 4]);
    assert.equal(ct.lzwDecode("1, 2, 3, 5", { alphabet: "xy", firstIndex: 1 }).text, "xyxyxyx");
    assertRefused(() => ct.lzwDecode([0, 1, 4], { alphabet: "xy" }), "undefined-index", {
      token: 3,
      index: 4,
      maximum: 3,
    });
  });
});

describe("LZ77", () => {
  for (const { credit, text, window, lookahead, triples, tie } of published.lz77) {
    test(credit, () => {
      const ours = triplesOf(ct.lz77Encode(text, { window, lookahead }));
      const comparable = (list) => (tie ? list.map((triple) => triple.slice(1)) : list);
      assert.deepEqual(comparable(ours), comparable(triples));
      assert.equal(ct.lz77Decode(triples).text, text);
    });
  }

  test("an overlapping match, and faults", () => {
    assert.equal(ct.lz77Encode("xyxyxyxyz", { window: 8, lookahead: 8 }).written, "(0,0,x) (0,0,y) (2,6,z)");
    assertRefused(() => ct.lz77Decode("(0,0,x) (2,1,y)"), "distance-before-start", { token: 2, position: 2 });
    assertRefused(() => ct.lz77Decode("(0,1,x)"), "zero-distance");
  });
});

test("tokens that would expand past the limit are refused before they do", () => {
  const before = ct.memorySize();
  assertRefused(() => ct.lz77Decode("(0,0,x) (1,999999999999,y)"), "limit", { token: 2 });
  assertRefused(() => ct.lz78Decode(Array.from({ length: 6000 }, (_, index) => [index, "a"])), "limit");
  assertRefused(() => ct.lzwDecode([...Array(6000).keys()], { alphabet: "a" }), "limit");
  assert.ok(ct.memorySize() < before + 2 ** 24);
});

describe("arithmetic coding", () => {
  for (const { credit, symbols, probs, text, low, high } of published.arithmetic) {
    test(credit, () => {
      const source = { symbols, probabilities: probs };
      const coded = ct.arithmeticEncode(source, text);
      assertExact(coded.low, low);
      assertExact(coded.high, high);
      assert.equal(ct.arithmeticDecode(source, coded.digits, text.length).text, text);
    });
  }

  test("one symbol gives its Shannon-Fano-Elias word", () => {
    assert.deepEqual(
      [..."ABCD"].map((symbol) => ct.arithmeticEncode([2, 4, 1, 1], symbol).digits),
      words("001 10 1101 1111"),
    );
  });

  test("2,000 symbols, the limit, and cut-off bits", () => {
    const source = { a: 0.37, b: 0.21, c: 0.42 };
    const text = "abcacbbc".repeat(250);
    const { digits } = ct.arithmeticEncode(source, text);
    assert.equal(ct.arithmeticDecode(source, digits, 2000).text, text);
    assertRefused(() => ct.arithmeticDecode(source, digits.slice(0, 20), 2000), "too-few-bits", { position: 21 });
    assertRefused(() => ct.arithmeticEncode(source, "a".repeat(10_001)), "limit", { maximum: 10_000 });
  });
});

test("seeded round trips: empty, one-symbol, repetitive and non-Latin texts", () => {
  const repetitive = fc
    .tuple(fc.string({ unit: "grapheme", maxLength: 3 }), fc.nat(60))
    .map(([unit, times]) => unit.repeat(times));
  const awkward = fc.string({ unit: fc.constantFrom(..."(),;'\" \n\r\t␣∅01\u00a0\0") });
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), repetitive, awkward), (text) => {
      for (const indexWidth of ["fixed", "growing"]) {
        const coded = ct.lz78Encode(text, { indexWidth });
        for (const input of [coded, coded.written, { bits: coded.bits, alphabet: coded.alphabet, indexWidth }])
          assert.equal(ct.lz78Decode(input).text, text);
      }
      for (const bytes of [false, true]) assert.equal(ct.lzwDecode(ct.lzwEncode(text, { bytes })).text, text);
      const triples = ct.lz77Encode(text);
      for (const input of [triples, triples.written]) assert.equal(ct.lz77Decode(input).text, text);

      const source = ct.countSymbols(`${text}ab`);
      const interval = ct.arithmeticEncode(source, text);
      assert.equal(ct.arithmeticDecode(source, interval.digits, interval.count).text, text);
      const dictionary = ct.tunstall(source, { length: 4, radix: 3 });
      const { digits, count } = ct.encode(dictionary, text);
      assert.equal(ct.decode(dictionary, digits, { count }).text, text);
    }),
    { seed: 2, numRuns: 300, examples: [[""], ["z"], ["0"], ["ждём 日本語 😀😀😀"]] },
  );
});
