// The coders against published values, and against reference/ on seeded texts. Every result must also decode.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as plain from "./reference/coders.js";
import { add, toText } from "./reference/fractions.js";
import { cut, placed, written } from "./reference/matches.js";
import { seeded } from "./reference/seeded.js";
import { assertNear, assertRefused, ct, noteCodes, words } from "./support.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const AWKWARD = [..."ab01 \n(),;'\"#×␣é😀"];

/** Calls `check` with texts over `signs` that have runs and repeats. */
function onTexts(signs, check, rounds = 150) {
  const below = seeded(signs.length);
  for (let round = 0; round < rounds; round++) {
    const used = [...signs].filter((_, place) => place === round % signs.length || below(2));
    const pieces = Array.from({ length: below(14) }, () => used[below(used.length)].repeat(1 + below(2) * below(6)));
    check([...pieces, ...pieces.slice(below(14))].join(""), below);
  }
}

describe("LZ77 and LZSS", () => {
  test("the proverb of a French sheet, by positions", () => {
    const { flagged } = ct.lzssEncode("AIDE-TOI-LE-CIEL-T-AIDERA", { positions: "absolute", fields: [12, 3, 8] });
    assert.equal(flagged, "1A1I1D1E1-1T1O1I1-1L0(3,2)1C1I1E1L0(4,2)1-0(0,4)1R1A");
  });

  test("the bits of Jeandel's practical", () => {
    const bits = "1 01100001 1 01100010 0 00000010 00010 1 01100100 0 00000101 00011 0 00000000 00000";
    const options = { fields: [8, 5, 8], endMark: true, detail: true };
    assert.equal(ct.lzssDecode(["a", "b", [2, 2], "d", [5, 3], [0, 0]], options).bits, bits.replaceAll(" ", ""));
    assert.equal(ct.lzssEncode("ababdaba", options).bits, bits.replaceAll(" ", ""));
    assert.equal(ct.lzssDecode(bits, options).text, "ababdaba");
  });

  for (const lzss of [false, true]) {
    const [encode, decode] = lzss ? [ct.lzssEncode, ct.lzssDecode] : [ct.lz77Encode, ct.lz77Decode];
    test(`${lzss ? "LZSS" : "LZ77"} under each convention`, () =>
      onTexts(
        "abc",
        (text, below) => {
          const options = {
            window: 1 + below(20),
            lookahead: 1 + below(9),
            minMatch: 1 + below(3),
            overlap: below(2) === 0,
            positions: ["distance", "absolute"][below(2)],
            firstPosition: below(2),
            literalFlag: below(2),
          };
          const tokens = placed(cut(text, { ...options, lzss }), options);
          const coded = encode(text, options);
          assert.equal(coded.written, written(tokens, { lzss }));
          const inBits = { ...options, ...(below(2) ? { fields: [8, 4, 8] } : { fields: [8, 4, 2], alphabet: "abc" }) };
          const { bits } = encode(text, inBits);
          assert.equal(bits, written(tokens, { ...inBits, lzss }).replaceAll(" ", ""));
          for (const decoded of [decode(coded), decode(coded.written, options), decode(bits, inBits)])
            assert.equal(decoded.text, text);
        },
        400,
      ));
  }

  test("LZSS reads back whatever it writes", () =>
    onTexts(
      AWKWARD,
      (text) => {
        const coded = ct.lzssEncode(text);
        for (const input of [coded, coded.tokens, coded.written, coded.flagged])
          assert.equal(ct.lzssDecode(input).text, text, coded.written);
      },
      400,
    ));

  test("a fault names its token", () => {
    assertRefused(() => ct.lzssDecode("a b (3,2)"), "distance-before-start", { token: 3 });
    assertRefused(() => ct.lzssDecode("a b (2,2)", { positions: "absolute" }), "position-not-reached", { token: 3 });
    assertRefused(() => ct.lzssDecode("a (1,"), "unreadable-token", { token: 2, position: 3 });
    assertRefused(() => ct.lzssDecode("1011", { fields: [4, 4, 8] }), "cut-off-bits", { token: 1 });
    assertRefused(() => ct.lz77Encode("aé€", { fields: [4, 4, 8] }), "field-too-narrow", { token: 3 });
  });

  test("LZW in hexadecimal, as in Sedgewick and Wayne's course", () => {
    assert.equal(ct.lzwEncode("BANANA", { bytes: "ascii", reserved: 1, hexadecimal: true }).written, "42 41 4E 82 41");
    assert.equal(ct.lzwDecode("68-65-68-32-256-256-259-257-68-89", { bytes: true }).text, "DAD DADA DADDY");
  });
});

describe("run lengths", () => {
  test("as school courses write them", () => {
    assert.equal(ct.runLengthEncode("AAAAABBBBCCCCCC").written, "5A 4B 6C");
    assert.equal(ct.runLengthEncode("AAAABBBCCDAA", { order: "symbol-count" }).compact, "A4B3C2D1A2");
    for (const typed of ["4A3B2CD2A", "A4B3C2D1A2", "A4 B3 C2 D A2", "(4,A) (3,B) (2,C) (1,D) (2,A)"])
      assert.equal(ct.runLengthDecode(typed).text, "AAAABBBCCDAA");
  });

  test("an escape, lengths alone, and their sizes", () => {
    const escaped = ct.runLengthEncode("AAAAABB#", { escape: "#", countBits: 8 });
    assert.deepEqual([escaped.compact, escaped.bitCount], ["#5ABB#1#", 8 * 8]);
    const lengths = ct.runLengthEncode("1111100", { lengthsOnly: true, longest: 3, first: "0" });
    assert.deepEqual([lengths.written, lengths.bitCount], ["0 3 0 2 2", 5 * 2]);
  });

  test("each convention reads back whatever it writes", () =>
    onTexts(
      AWKWARD,
      (text, below) => {
        const options = {
          order: ["count-symbol", "symbol-count"][below(2)],
          ones: below(2) === 0,
          longest: 1 + below(12),
          escape: below(3) ? undefined : "#",
        };
        const coded = ct.runLengthEncode(text, options);
        assert.deepEqual(
          coded.runs.map(({ count, symbol }) => [count, symbol]),
          plain.runsOf(text, options.longest),
        );
        for (const input of [coded, coded.written, coded.compact])
          assert.equal(ct.runLengthDecode(input, options).text, text, JSON.stringify([input, options]));
      },
      600,
    ));

  test("a fault names its run", () => {
    assertRefused(() => ct.runLengthDecode("5A 4"), "unreadable-token", { token: 2, position: 4 });
    assertRefused(() => ct.runLengthDecode("1A 999999999B"), "limit", { token: 2 });
    assertRefused(() => ct.runLengthEncode("012", { lengthsOnly: true }), "unknown-symbol", { position: 3 });
  });
});

describe("integer codes", () => {
  test("published words", () => {
    assert.deepEqual(ct.integerEncode([42], { method: "golomb", m: 10 }).codewords, ["11110010"]);
    assert.deepEqual(ct.integerEncode([13], { method: "gamma", unary: "ones" }).codewords, ["1110101"]);
    assert.deepEqual(
      ct.integerEncode("1 2 3 4 5 6 7 8 9", { method: "delta", unary: "ones" }).codewords,
      words("0 1000 1001 10100 10101 10110 10111 11000000 11000001"),
    );
  });

  const divisors = {
    gamma: [1],
    delta: [1],
    unary: [1],
    fibonacci: [1],
    golomb: [1, 2, 3, 5, 6, 7, 10],
    rice: [1, 4],
    "exp-golomb": [1, 2, 8],
  };
  for (const [method, ms] of Object.entries(divisors))
    test(method, () => {
      const large = /unary|^golomb|rice/.test(method) ? [] : [2 ** 32, 2 ** 53 - 1];
      const numbers = [...Array(70).keys(), ...large].slice(/gamma|delta|fibonacci/.test(method) ? 1 : 0);
      for (const options of ms.flatMap((m) => [undefined, "zeros", "ones"].map((unary) => ({ method, m, unary })))) {
        const coded = ct.integerEncode(numbers, options);
        assert.deepEqual(
          coded.codewords,
          numbers.map((number) => plain.integerWord(number, options)),
        );
        for (const input of [coded, coded.digits, coded.codewords])
          assert.deepEqual(ct.integerDecode(input, options).numbers, numbers);
      }
    });

  test("Golomb's best divisor is the best by summing the series", () => {
    for (const ratio of [0.1, 0.5, 0.62, 0.75, 0.8, 0.9, 0.95]) {
      const lengthWith = (m) =>
        Array.from(
          { length: 600 },
          (_, n) => (1 - ratio) * ratio ** n * plain.integerWord(n, { method: "golomb", m }).length,
        ).reduce((a, b) => a + b);
      const lengths = Array.from({ length: 16 }, (_, index) => lengthWith(index + 1));
      const { m, others } = ct.golombChoice(ratio);
      assert.equal(m, 1 + lengths.indexOf(Math.min(...lengths)));
      for (const other of others) assertNear(other.meanLength, lengthWith(other.m));
    }
  });

  test("a fault names its number", () => {
    assertRefused(() => ct.integerEncode("3 0"), "not-in-code", { position: 2 });
    assertRefused(() => ct.integerEncode([1.5]), "not-in-code", { position: 1 });
    assertRefused(() => ct.integerEncode([1, 1e9], { method: "unary" }), "limit", { token: 2 });
    assertRefused(() => ct.integerEncode([1], { method: "rice", m: 3 }), "invalid-argument", { name: "m" });
    assertRefused(() => ct.integerDecode("1 001"), "cut-off-bits", { token: 2, position: 2 });
    assertRefused(() => ct.integerDecode(`${"0".repeat(70)}1${"0".repeat(70)}`), "number-too-large", { token: 1 });
  });
});

describe("adaptive coders", () => {
  test("Sayood's aardvark, whose fifth letter makes the first swaps", () => {
    const { digits, steps } = ct.adaptiveHuffmanEncode("aardvark", { alphabet: LETTERS });
    assert.equal(digits, "00000101000100000110001011010110001010");
    assert.deepEqual(
      steps.slice(0, 5).map(({ swaps }) => swaps.map(({ numbers }) => numbers)),
      [
        [],
        [],
        [],
        [],
        [
          [47, 48],
          [49, 50],
        ],
      ],
    );
  });

  test("adaptive Huffman keeps the sibling property", () =>
    onTexts("abcdefg", (text) => {
      const coded = ct.adaptiveHuffmanEncode(text, { alphabet: "abcdefg" });
      assert.deepEqual(coded.codewords, plain.adaptiveHuffmanWords(text, "abcdefg"));
      for (const { tree } of coded.steps) {
        const rising = tree.nodes.toSorted((a, b) => a.number - b.number);
        assert.ok(rising.every((node, at) => at === 0 || node.weight >= rising[at - 1].weight));
        assert.ok(rising.every((node, at) => at % 2 === 0 || node.parent === rising[at - 1].parent));
      }
      assert.equal(ct.adaptiveHuffmanDecode(coded.digits, { alphabet: "abcdefg" }).text, text);
      assert.equal(ct.adaptiveHuffmanDecode(ct.adaptiveHuffmanEncode(text)).text, text);
    }));

  test("adaptive arithmetic coding, at each order", () =>
    onTexts(
      "abc",
      (text, below) => {
        const counts = [..."abc"].map((symbol) => [symbol, 2 + 2 * below(2)]);
        const options = { adaptive: true, order: below(3) };
        const [low, width] = plain.adaptiveInterval(counts, text, options.order);
        const coded = ct.arithmeticEncode(counts, text, options);
        assert.deepEqual([coded.low, coded.high], [toText(low), toText(add(low, width))]);
        assert.equal(ct.arithmeticDecode(counts, coded.digits, text.length, options).text, text);
      },
      60,
    ));

  test("first counts may be halves, as Krichevsky and Trofimov's are", () =>
    // 1/2 × 3/4 × 1/6
    assert.equal(ct.arithmeticEncode({ a: 0.5, b: 0.5 }, "aab", { adaptive: true }).width, "1/16"));

  test("a fault names its letter", () => {
    assertRefused(() => ct.adaptiveHuffmanDecode("00 0 1", { alphabet: "abcd" }), "cut-off-bits", {
      token: 2,
      position: 3,
    });
    assertRefused(() => ct.adaptiveHuffmanDecode("00 0 00", { alphabet: "abcd" }), "letter-not-new", { token: 2 });
    assertRefused(() => ct.arithmeticEncode({ a: 1, b: 0 }, "ab", { adaptive: true }), "no-codeword", { position: 2 });
  });
});

describe("rANS", () => {
  test("the quiz of Stanford's course", () => {
    assert.equal(ct.ransEncode([3, 3, 2], [2, 0, 1, 0]).state, "114");
    assert.equal(ct.ransDecode("114", { counts: [3, 3, 2], count: 4 }).text, "2010");
    assert.equal(ct.ransDecode([3, 3, 2], "114", 4).text, "2010");
  });

  test("counts are not reduced, and any first state will do", () =>
    onTexts("abc", (text, below) => {
      const counts = [..."abc"].map((symbol) => [symbol, 2 + 2 * below(3)]);
      const start = below(2) * below(100);
      const coded = ct.ransEncode(counts, text, { start });
      assert.equal(coded.state, String(plain.ransState(counts, text, start)));
      assert.equal(ct.ransDecode(coded).text, text);
    }));

  test("what a state alone cannot tell is said", () => {
    const decoded = ct.ransDecode(114, { counts: { a: 3, b: 3, c: 2 } });
    assert.deepEqual([decoded.text, noteCodes(decoded)], ["caba", ["free-first-symbol"]]);
    assert.deepEqual(noteCodes(ct.ransDecode(114, { counts: [3, 3, 2], count: 2 })), ["state-left"]);
    assertRefused(() => ct.ransDecode(1, { counts: [3, 3, 2] }), "start-not-reached");
  });
});

describe("the BWT and move-to-front", () => {
  test("the homework of Stanford's course", () => {
    assert.equal(ct.bwtEncode("BANANA", { endMark: "~" }).text, "BNN~AAA");
    assert.equal(ct.bwtDecode("TGCA~AA", { endMark: "~" }).text, "GATACA");
    assert.deepEqual(
      ct.moveToFrontEncode("aaabbbaaacccaaa", { bytes: true }).indices,
      [97, 0, 0, 98, 0, 0, 1, 0, 0, 99, 0, 0, 1, 0, 0],
    );
  });

  test("on seeded texts, periodic ones too", () =>
    onTexts("ab c", (sample, below) => {
      const text = sample.repeat(1 + below(2));
      const coded = ct.bwtEncode(text);
      assert.deepEqual({ text: coded.text, row: coded.row }, plain.bwt(text));
      const marked = ct.bwtEncode(text, { endMark: "$" });
      assert.equal(marked.text, plain.bwt(`${text}$`).text);
      const moved = ct.moveToFrontEncode(text, { alphabet: "cab " });
      assert.deepEqual(moved.indices, plain.moveToFront(text, "cab "));
      for (const decoded of [ct.bwtDecode(coded), ct.bwtDecode(marked), ct.moveToFrontDecode(moved)])
        assert.equal(decoded.text, text);
    }));

  test("a fault is named", () => {
    assertRefused(() => ct.bwtEncode("a$b", { endMark: "$" }), "mark-in-text", { position: 2 });
    assertRefused(() => ct.bwtDecode("ab", { endMark: "$" }), "mark-not-once", { count: 0 });
    assertRefused(() => ct.bwtDecode("ab", { row: 0 }), "not-a-transform");
    assertRefused(() => ct.bwtDecode("ba"), "row-or-mark");
    assertRefused(() => ct.moveToFrontDecode("0 2", { alphabet: "ab" }), "undefined-index", { token: 2 });
  });
});

test("the comparison counts what each coder gives", () => {
  const text = "ABRACADABRA";
  const { coders } = ct.compareCoders(text);
  const bits = Object.fromEntries(coders.map((each) => [each.coder, each.bits]));
  assert.deepEqual([bits["utf-8"], bits.fixed, bits.huffman], [88, 33, 23]);
  assert.equal(bits["adaptive-huffman"], plain.adaptiveHuffmanWords(text, "ABCDR").join("").length);
  // 11 runs of 1 + 3 bits. Only A has several followers: B, C, D, B cost 1, 2, 2, 1, after 3 bits for the first letter.
  assert.deepEqual([bits["run-length"], bits.markov], [44, 9]);
  // Five letters of 8 bits, and five counts of 4.
  assert.equal(coders.find(({ coder }) => coder === "huffman").sideBits, 60);
  assert.equal(ct.compareCoders("a").coders.length, coders.length - 1);
});
