// An answer is read as it was meant, or said to be unreadable.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { codesOf, judges } from "./marking/expect.js";
import { assertExact, assertRefused, ct } from "./support.js";
import { entries } from "./task-entries.js";

const ENTROPY = { task: "entropy", source: [4, 2, 2, 1, 1] };
const DECODE = { task: "decode", codewords: "0 10 11", digits: "01011" };
const SAFE = "correct|unreadable";

/** The number that the field shows, or null. */
function read(value) {
  const [{ readable, reading }] = ct.readAnswer(ENTROPY, { value }).fields;
  codesOf([reading]);
  return readable
    ? String(reading.value)
        .split("/")
        .map(Number)
        .reduce((top, bottom) => top / bottom)
    : null;
}

const misread = (texts, ...allowed) =>
  texts
    .map((text) => [text, read(text)])
    .filter(
      ([, found]) =>
        !allowed.some((each) =>
          each === null || found === null ? each === found : Math.abs(found - each) <= 1e-5 * Math.abs(each),
        ),
    )
    .map(([text, found]) => `${text.slice(0, 40)} is ${found}`);

describe("numbers", () => {
  for (const [value, ...texts] of [
    [
      2.5,
      "2,5",
      "2.50",
      "+2.5",
      "5/2",
      "5 / 2",
      "5÷2",
      "5⁄2",
      "2 1/2",
      "2½",
      "2 ½",
      "２．５",
      "２，５",
      "250%",
      "250 %",
      "25e-1",
      "0,25E1",
      "(2,5)",
      "2.5.",
    ],
    [
      2.5,
      "2.5 bits",
      "2,5 bits/symbole",
      "2,5 bits par symbole",
      "2.5 bits per source symbol",
      "2.5bit",
      "2.5 Sh",
      "2,5 chiffres binaires",
      "2.5 [bits]",
      "2,5\u202fbits",
    ],
    [
      2.5,
      "about 2.5",
      "environ 2,5",
      "approx. 2.5",
      "~2.5",
      "≈ 2,5",
      "H = 2.5",
      "H(X) ≈ 2,5",
      "H(X|Y) = 2.5",
      "H(X,Y)=2,5",
      "H₂ = 2.5",
      "L = 5/2 = 2.5",
      "K = 2,5 > 1",
      "2.5 >= 1",
    ],
    [
      2.5,
      "1+1.5",
      "3 − 0,5",
      "3 – 0.5",
      "5*0.5",
      "5 × 0,5",
      "5·0.5",
      "5 x 0.5",
      "1 + 3/2",
      "(2+3)/2",
      "10/2/2",
      "4-1-0.5",
      "0,5×1 + 0,5×4",
      "2(1+1/4)",
    ],
    [
      0.0072,
      "7.2e-3",
      "7,2×10^-3",
      "7.2 x 10^-3",
      "7.2*10^(-3)",
      "7,2·10⁻³",
      "7.2×10^{-3}",
      "7.2 × 10^−3",
      ".0072",
      ",0072",
      "0,007 2",
      "0.72%",
    ],
    [1024, "2^10", "2**10", "2¹⁰", "1 024", "1\u202f024", "4^5"],
    [1234567, "1,234,567", "1 234 567"],
    [
      3,
      "log2(8)",
      "log2 8",
      "log₂(8)",
      "log_2(8)",
      "-log2(1/8)",
      "−log₂(0,125)",
      "ln(8)/ln(2)",
      "ln 8 / ln 2",
      "log(8)/log(2)",
      "log10(1000)",
      "LOG2(8)",
    ],
    [26, "Il y a 26 suites.", "There are 26 of them", "on trouve 26 en tout", "I get 26 (rounded)"],
    [0.81, "0,81 unités de base 3 par symbole", "0.81 units of base 3", "0,81 unité ternaire", "81 % de chances"],
    [1.28, "1,28 donc supérieure à 1", "1.28, so greater than 1", "L̄ = 1,28 e.b./symbole"],
    [0.558, "η = 0.558 (55.8%)", "0.558 or 55.8%", "0,56 (55,8 %)", "0.558, below 1"],
    [175, "C(10,1)+C(10,2)+C(10,3)", "C(10 ; 3) + 55"],
    [-4, "-2^2", "−4"],
    [0.75, "2^-1 + 2^-2", "1/2+1/2^2", "¾", "3/4 ≤ 1", "½ + ¼"],
  ])
    test(`${value}: ${texts[0]} and the like`, () => assert.deepEqual(misread(texts, value), []));

  describe("what has one meaning is read so, or not at all", () => {
    for (const [value, ...texts] of [
      [2.5, "2.5 < 3", "2 ≤ 2.5 < 3"],
      [-2.5, "-2 1/2", "-2½", "- 2.5", "moins 2,5", "minus 2.5"],
      [0.0072, "7,2.10^-3", "7.2 10^-3", "7,2.10-3", "7.2x10-3", "7.2 e-3", "7.2‰"],
      [0.002, "2.10^-3", "2·10^-3", "2 10^-3"],
      [512, "2^3^2"],
      [2500, "2.5k", "2.5 thousand", "2,5 mille", "2.5 kbits"],
      [2500000, "2.5 million", "2,5 millions", "2.5M"],
      [1234.5, "1,234.5", "1.234,5", "1 234,5"],
      [0.93, "93 percent", "93 pour cent", "93 pourcents"],
      [1.5, "0.5 log2(8)", "0.5log2 8", "log2(8)/2", "1 and 1/2", "1 et demi", "3 halves"],
      [4, "log2 8 + 1", "2²", "2 squared", "2 au carré", "sqrt(16)", "√16"],
      [2, "log3(9)", "log_3 9", "log(9, 3)", "log₃9"],
      [120, "5!", "C(10,3)"],
      [2 * Math.LN2, "2 ln 2", "2ln2"],
      [0.75, "1 ≥ 0.75", "1 > 3/4", "0 ≤ 0.75 ≤ 1", "\\frac{3}{4}", "3 sur 4", "3 out of 4"],
      [2.12, "2.12 ± 0.01", "2.12 +/- 0.01", "2.12 (3 s.f.)", "2.12 bits (2)", "2.12 (base 2)"],
    ])
      test(`${value}: ${texts[0]} and the like`, () => assert.deepEqual(misread(texts, value, null), []));
  });

  for (const [name, ...texts] of [
    [
      "two values",
      "2.1 2.2",
      "2.1 or 2.2",
      "2,1 ou 2,2",
      "2.1; 2.2",
      "2.1, 2.2",
      "1 2",
      "1,2,3",
      "1.2.3",
      "between 2 and 3",
      "2..3",
      "[2, 3]",
      "2.1\n2.2",
    ],
    ["a bound alone", "< 3", "≤ 1", "H > 2", "H <= 3", "≠ 2", "H != 2", "not 2", "pas 2", "at most 2", "moins de 2"],
    ["a sentence that changes the number", "less than 3", "under 3", "half of 3", "3 dixièmes", "3 tenths", "2 H"],
    ["an unfinished expression", "2+", "2*(1+", "2^", "1/", "log2()", "2e", "=", "-", "%", "bits"],
    ["no value", "1/0", "0/0", "log2(-1)", "NaN", "2x", "2n", "2H", "je ne sais pas", "?"],
  ])
    test(`unreadable: ${name}`, () => assert.deepEqual(misread(texts, null), []));

  describe("limits", () => {
    const nested = (depth) => `${"(".repeat(depth)}2.12${")".repeat(depth)}`;
    judges(ENTROPY, "value", {
      correct: [nested(10), `${"0+".repeat(400)}2.12`],
      "unreadable limit": [nested(100), `${"0+".repeat(2000)}2.12`, "1".repeat(1e5)],
      unreadable: ["9^9^9^9", "1e999999999", `${"log2(".repeat(200)}2`, `${"2^".repeat(900)}2`, `${"-".repeat(1900)}(`],
    });
  });

  // 1500 sequences would be too many: there are 1024.
  judges({ task: "typical-size", source: [1, 1], length: 10, delta: 0.1 }, "value", {
    correct: ["1,024", "1 024", "1.024e3", "2¹⁰"],
    wrong: ["1.5e3", "1,5×10^3"],
  });

  test("weights are read as answers are", () => {
    for (const [text, value] of [
      ["2^-2", "1/4"],
      ["1-3/4", "1/4"],
      ["2,5×10^-1", "1/4"],
      ["(1/2)^2", "1/4"],
      ["¼", "1/4"],
      ["０．２５", "1/4"],
      ["1½", "2/3"],
      ["1 1/2", "2/3"],
    ]) {
      assertExact(ct.normalizeSource([text, "3/4"]).probabilities[0], value);
      assertExact(ct.parseSource(`a;${text}\nb;3/4`).probabilities[0], value);
    }
    assert.throws(() => ct.normalizeSource([`${"1+".repeat(2000)}1`, "1"]), { code: /^(limit|unreadable-weight)$/ });
    assertRefused(() => ct.normalizeSource(["1-2", "1"]), "negative-weight");
  });
});

describe("texts", () => {
  judges(DECODE, "text", {
    correct: [
      "A B C",
      "A, B, C",
      "A;B;C",
      "A/B/C",
      "A·B·C",
      "A.B.C",
      "a|b|c|",
      "“ABC”",
      "« ABC »",
      "'ABC'",
      "ＡＢＣ",
      "ABC。",
      "A–B–C",
      "(A)(B)(C)",
      "A\u200bBC",
      "A\nB\nC",
    ],
    unreadable: ["0|10|11", "ABD", "?"],
    "wrong|partly-correct": ["A|C|B", "AB.", "ABCA"],
  });
  // Signs that are symbols stay symbols.
  judges({ ...DECODE, symbols: ["a", "-", "."] }, "text", {
    correct: ["a-.", "a|-|."],
    "wrong|partly-correct": ["a-", "a--.", "a.-"],
  });
  judges({ ...DECODE, symbols: ["a", "A", "b"] }, "text", { correct: ["aAb"], "wrong|partly-correct": ["Aab", "aab"] });
  judges({ ...DECODE, symbols: ["e", "é", "è"] }, "text", {
    correct: ["ee\u0301e\u0300", "EÉÈ"],
    "wrong|partly-correct": ["eee", "eèé"],
  });
  judges({ ...DECODE, symbols: ["sun", "rain", "fog"] }, "text", {
    correct: ["sun, rain, fog.", "Sun-Rain-Fog", "sunrainfog"],
    "unreadable foreign-symbol": ["sun hail fog"],
  });
  judges({ task: "lz78-decode", tokens: "(0,a)(0,␣)(1,.)" }, "text", {
    correct: ["a a.", "a␣a.", "a| |a."],
    "wrong|partly-correct": ["a a", "aa."],
  });
  judges({ task: "lzw-decode", indices: "97 98 256", bytes: true }, "text", { correct: ["abab", "a|b|ab"] });
  for (const mark of ["-", "ε", "EOF"])
    judges({ task: "lz77-decode", tokens: `(0,0,a) (0,0,b) (2,2,${mark})`, alphabet: "ab" }, "text", {
      correct: ["abab"],
    });
});

describe("tokens and digits", () => {
  judges({ task: "lz78-encode", text: "aabab" }, "tokens", {
    correct: [
      "(0,a)(1,b)(2,-)",
      "(0,a)(1,b)(2,EOF)",
      "(0,a)(1,b)(2,ε)",
      "(0,a)(1,b)(2,)",
      "(0;a) (1;b) (2).",
      "(0,“a”), (1,“b”), (2)",
      "(0,a)|(1,b)|(2)",
      "(0,a)-(1,b)-(2)",
      "<0,a><1,b><2>",
      "(0,« a »)(1,« b »)(2)",
    ],
    unreadable: ["a|ab|ab", "(0,a)(1,b"],
    "wrong|partly-correct": ["(0,a)(1,b)(2,a)", "(0,a)(1,a)(2)"],
  });
  judges({ task: "lz78-encode", text: "a-a-" }, "tokens", {
    correct: ["(0,a)(0,-)(1,-)"],
    "wrong|partly-correct": ["(0,a)(0,-)(1)"],
  });
  judges({ task: "lz78-encode", text: "aA" }, "tokens", {
    correct: ["(0,a)(0,A)"],
    "wrong|partly-correct": ["(0,A)(0,a)"],
  });
  judges({ task: "lz77-encode", text: "aab" }, "tokens", {
    correct: ["(0,0,A)(1,1,B).", "（０，０，ａ）（１，１，ｂ）", "(5,0,a) (1,1,b)"],
  });
  judges({ task: "lzw-encode", text: "DADA", bytes: true }, "indices", {
    correct: [
      "68-65-256",
      "68|65|256",
      "[68, 65, 256]",
      "68,65,256.",
      "68 – 65 – 256",
      "６８ ６５ ２５６",
      "(68)(65)(256)",
    ],
    "wrong|partly-correct": ["68 65 257"],
    unreadable: ["D A DA"],
  });
  judges({ task: "encode", codewords: "a 0, b 10, c 11", text: "cab" }, "digits", {
    correct: ["11-0-10.", "１１０１０", "“11010”", "11/0/10", "11·0·10"],
    unreadable: ["cab", "11020"],
  });
  judges({ task: "ambiguous-string", codewords: "0 01 10" }, "digits", {
    correct: ["01-0", "010.", "« 010 »"],
    [SAFE]: ["0|10 = 01|0"],
  });
});

describe("codes, sets and words", () => {
  judges({ task: "huffman", source: [2, 1, 1] }, "codewords", {
    correct: [
      "a ba bb",
      "1, 21, 22",
      "０ １０ １１",
      "0, 10, 11.",
      "{0, 10, 11}",
      "“0” “10” “11”",
      "A=0, B=10, C=11",
      "C: 11; A: 0; B: 10",
    ],
    unreadable: ["0 10 12", "0 1O 11"],
    "not-prefix-free": ["a ab bb"],
  });
  judges({ task: "huffman", source: [1, 1, 1, 1], radix: 4 }, "codewords", {
    correct: ["a b c d", "1 2 3 4"],
    unreadable: ["0 1 2 34"],
  });
  judges({ task: "sardinas-patterson", codewords: "0 01 10" }, "sets", {
    correct: [
      "{1}, {0}, {ε, 1}.",
      "U₁ = {1}\nU₂ = {0}\nU₃ = {1 ; ε}",
      "{1} {0} {empty, 1}",
      "{1} {0} {∅, 1}",
      "{1} {0} {mot vide, 1}",
      "{1} {0} {λ, 1}",
      "｛１｝｛０｝｛ε，１｝",
      "C = {0, 01, 10}\nU1 = {1}\nU2 = {0}\nU3 = {ε}",
    ],
    "wrong|partly-correct": ["{1} {0} ∅", "{1} {0} {}", "{1} {0} {1}", "{1} {0} {ε, 0}"],
    "(wrong|partly-correct) extra-suffix": ["{1} {0} {ε, 1} {0101}"],
  });
  judges({ task: "sardinas-patterson", codewords: "0 01 11" }, "sets", {
    correct: ["U1 = {1}; U2 = U1", "{1}\n{1}."],
    "wrong|partly-correct": ["{1, ε}"],
    "(wrong|partly-correct) went-on-wrongly": ["{1} {1} {}"],
  });
  judges({ task: "tunstall", source: "a 0.7; b 0.3", length: 2 }, "words", {
    correct: ["{aaa; aab; ab; b}", "AAA AAB AB B", "aaa|aab|ab|b", "aaa-aab-ab-b", "“aaa”, “aab”, “ab”, “b”"],
    unreadable: ["aaa aab ab c"],
  });
});

describe("the live reading", () => {
  for (const [question, answer, code] of [
    [ENTROPY, { value: "2.122" }, "read-number"],
    [ENTROPY, { value: "2" }, "read-short-number"],
    [DECODE, { text: "A|B" }, "read-text"],
    [{ task: "encode", codewords: "0 1", text: "AB" }, { digits: "0|1" }, "read-digits"],
    [{ task: "ambiguous-string", codewords: "0 1" }, { digits: "none" }, "read-none"],
    [{ task: "tunstall", source: [2, 1], length: 2 }, { words: "A B" }, "read-words"],
    [{ task: "lzw-encode", text: "ab" }, { indices: "0-1" }, "read-as"],
  ])
    test(code, () =>
      assert.deepEqual(codesOf(ct.readAnswer(question, answer).fields.map(({ reading }) => reading)), [code]),
    );

  test("it says when a number is taken as a percentage", () => {
    const said = (value) =>
      ct.describe(ct.readAnswer({ task: "efficiency", source: [2, 1] }, { value }).fields[0].reading);
    assert.equal(said("91.8"), "Read as 0.918. It is taken as a percentage.");
    assert.equal(said("91.8 %"), "Read as 0.918.");
    const [reason] = ct.check({ task: "efficiency", source: [2, 1] }, { value: "7" }).feedback;
    assert.match(ct.describe(reason), /too low\. It is taken as a percentage\./);
  });

  test("it shows a symbol that is a space", () => {
    const question = {
      task: "huffman",
      source: [
        ["a", 1],
        [" ", 1],
      ],
    };
    assert.deepEqual(ct.readAnswer(question, { codewords: ["0", "1"] }).fields[0].reading.text, ["a→0", "␣→1"]);
  });

  test("a blank field has none", () => assert.deepEqual(ct.readAnswer(ENTROPY, { value: " " }).fields, []));

  test("it is the same whether the answer is right or not", () => {
    const sameFor = (question, other, ...answers) => {
      for (const answer of answers)
        assert.deepEqual(
          ct.readAnswer({ ...question, ...other }, answer),
          ct.readAnswer(question, answer),
          JSON.stringify(answer),
        );
    };
    const values = ["2.1", "2.12", "2", "93", "0.93", "1", "log(8)", "1,024", "1.024", "-1"].map((value) => ({
      value,
    }));
    sameFor(ENTROPY, { source: [1, 1, 1, 1] }, ...values);
    sameFor({ task: "efficiency", source: [6, 3, 1] }, { source: [2, 1, 1] }, ...values);
    sameFor({ task: "typical-size", source: [1, 1], length: 10, delta: 0.1 }, { source: [9, 1] }, ...values);
    sameFor(DECODE, { digits: "000" }, { text: "ABC" }, { text: "a|a|a" });
    sameFor(
      { task: "lzw-decode", indices: "0 1 2", alphabet: "ab" },
      { indices: "0 0" },
      { text: "abab" },
      { text: "AA" },
    );
    sameFor(
      { task: "sardinas-patterson", codewords: "0 01 10" },
      { codewords: "0 01 11" },
      { sets: "{1} {0} {ε}" },
      { sets: "{0, 01} {1}" },
    );
  });

  test("a field is unreadable only where the marker says so", () => {
    for (const { question, answer, outcome } of [...entries.values()].flatMap(({ examples }) => examples))
      if (!outcome.startsWith("unreadable"))
        assert.deepEqual(
          ct.readAnswer(question, answer).fields.filter(({ readable }) => !readable),
          [],
          JSON.stringify(answer),
        );
  });
});

describe("lists may end with “and”, and an answer with a remark", () => {
  judges({ task: "tunstall", source: { a: 7, b: 3 }, length: 2 }, "words", {
    correct: ["{aaa ; aab ; ab et b}", "aaa, aab, ab and b"],
  });
  judges({ task: "lzw-encode", text: "abab", alphabet: "ab" }, "indices", { correct: ["0, 1 et 2", "0, 1, and 2"] });
  judges({ task: "lz78-encode", text: "aab" }, "tokens", { correct: ["(0,a) et (1,b)"] });
  judges({ task: "ambiguous-string", codewords: "0 01 10" }, "digits", { correct: ["010 (AC ou BA)"] });
});

describe("as French courses write", () => {
  test("a ratio with a colon is a quotient", () =>
    assert.deepEqual(misread(["4:1", "88 : 22", "τ = 8:2", "4 pour 1", "4 fois"], 4), []));
  test("a colon after a name is not", () => assert.deepEqual(misread(["H2:4", "H_2 : 4", "1: 4"], 4), []));
  test("bits said again in bytes", () =>
    assert.deepEqual(misread(["100 bits soit 12,5 octets", "N = 100 bits (13 bytes)", "100 bit.symbole-1"], 100), []));
  test("but not if the two disagree", () => assert.equal(read("100 bits soit 20 octets"), null));
  // T O N, then TO, which is entry 256.
  judges({ task: "lzw-encode", text: "TONTO", bytes: true }, "indices", {
    correct: ["T O N 256", "T, O, N, <256>", "84 O N 256"],
    unreadable: ["T O N T O", "T O NT 256"],
  });
  judges({ task: "lzw-encode", text: "AB AB", bytes: true }, "indices", {
    correct: ["A B _ 256", "A B ' ' 256", "A, B, espace, 256", "AB_<256>"],
  });
  judges({ task: "lzw-encode", text: "abab", alphabet: "ab", firstIndex: 1 }, "indices", { correct: ["a b 3"] });
});
