import { band, sizeOf } from "../audit/bands.js";
import { cases, casesOf } from "../examples.js";
import {
  adaptiveHuffmanWords,
  bwt,
  bwtRows,
  decodedBy,
  integerWord,
  moveToFront,
  ransState,
  ransText,
  runsOf,
} from "../reference/coders.js";

const backwards = (text) => [...text].reverse().join("");
const lengthOf = (solve, field, unit, least, most) => band(unit, (posed) => solve(posed)[field].length, least, most);

const lastState = ({ source, text, start }) => ({ value: String(ransState(source, text, start)) });
const popped = ({ source, state, count }) => ({ text: ransText(source, state, count) });
const RANS = { source: { a: 3, b: 3, c: 2 } };

const adaptiveBits = ({ text, alphabet }, options) => ({
  digits: adaptiveHuffmanWords(text, alphabet, options).join(""),
});
const adaptiveText = ({ digits, alphabet }) => ({
  text: decodedBy(digits, [...alphabet], (letters) => adaptiveHuffmanWords(letters, alphabet)).join(""),
});
const AARDVARK = { alphabet: "abcdefghijklmnopqrstuvwxyz", digits: "00000101000100000110001011010110001010" };

function writtenRuns({ text, order, longest, escape: sign, shortest, lengthsOnly, first }) {
  const runs = runsOf(text, longest);
  const items = runs.map(([count, symbol], place) => {
    if (lengthsOnly) return symbol === (runs[place - 1]?.[1] ?? String(1 - first)) ? `0 ${count}` : count;
    if (sign && count < shortest) return symbol.repeat(count);
    return (sign ?? "") + (order === "symbol-count" ? symbol + count : count + symbol);
  });
  return { runs: items.join(" ") };
}

function expandedRuns({ runs, lengthsOnly, first }) {
  const expand = (item, place) =>
    lengthsOnly
      ? String((first + place) % 2).repeat(item)
      : item.replace(/[^A-Z]/g, "").repeat(item.replace(/\D/g, "") || 1);
  return { text: runs.split(" ").map(expand).join("") };
}
const RUN_FORMS = [{ order: "symbol-count" }, { escape: "#" }, { lengthsOnly: true }, { lengthsOnly: true, first: 1 }];

const numberBits = (posed) => ({ digits: posed.numbers.map((number) => integerWord(number, posed)).join("") });
const CANDIDATES = Array.from({ length: 60 }, (_, index) => index + 1);
const numbersIn = (posed) =>
  decodedBy(posed.digits.replaceAll(" ", ""), CANDIDATES, (numbers) =>
    numbers.map((number) => integerWord(number, posed)),
  );
const INTEGER_CODES = [
  { method: "delta", unary: "ones" },
  { method: "unary" },
  { method: "golomb" },
  { method: "rice", m: 8 },
  { method: "exp-golomb", m: 2 },
  { method: "fibonacci" },
];
const divisorOf = (ratio) => -Math.log(1 + Number(ratio)) / Math.log(ratio);

function transformed({ text, endMark = "", firstIndex = 0 }) {
  const { text: column, row } = bwt(text + endMark);
  return endMark ? { text: column } : { text: column, row: String(row + firstIndex) };
}

function inverted({ column, row, endMark, firstIndex = 0 }) {
  const rows = bwtRows(column);
  return { text: endMark ? rows.find((each) => each.endsWith(endMark)).slice(0, -1) : rows[row - firstIndex] };
}
const TRANSFORMS = [{ endMark: "$" }, { endMark: "~" }, { firstIndex: 1 }];

const places = ({ text, alphabet, firstIndex = 0 }) => ({
  indices: moveToFront(text, alphabet)
    .map((place) => place + firstIndex)
    .join(" "),
});
const ranks = ({ text, alphabet }) => ({ indices: [...text].map((letter) => alphabet.indexOf(letter)).join(" ") });
const unmoved = ({ indices, alphabet }) => ({ text: indices.map((place) => alphabet[place]).join("") });

export default {
  "rans-encode": {
    work: sizeOf("text", "symbols", 5),
    exact: true,
    slips: (posed) => ({ "from the right": lastState({ ...posed, text: backwards(posed.text) }) }),
    solve: lastState,
    variations: [{ start: 8 }],
    // From the right, the states are 0, 3, 8 and 38.
    examples: casesOf("value")(
      { task: "rans-encode", ...RANS, text: "caba" },
      ["114", "correct"],
      ["38", "wrong slip-backwards"],
    ),
  },
  "rans-decode": {
    work: band("symbols", ({ count }) => count, 5),
    slips: (posed) => ({ "last symbol left out": popped({ ...posed, count: posed.count - 1 }) }),
    shortcuts: { "in the order of decoding": (posed) => ({ text: backwards(popped(posed).text) }) },
    solve: popped,
    variations: [{ count: 8 }],
    examples: casesOf("text")(
      { task: "rans-decode", ...RANS, state: "114", count: 4 },
      ["caba", "correct"],
      ["abac", "wrong wrong-symbol"],
    ),
  },

  "adaptive-huffman-encode": {
    work: sizeOf("text", "letters", 11),
    slips: (posed) => ({ "no swap": adaptiveBits(posed, { swaps: false }) }),
    shortcuts: { "no swap": (posed) => adaptiveBits(posed, { swaps: false }) },
    solve: (posed) => adaptiveBits(posed),
    variations: [{ alphabet: "abcdefgh" }],
    examples: casesOf("digits")(
      { task: "adaptive-huffman-encode", text: "aardvark", alphabet: AARDVARK.alphabet },
      [AARDVARK.digits, "correct"],
      ["00000 0 010001", "wrong wrong-digits"],
    ),
  },
  "adaptive-huffman-decode": {
    work: lengthOf(adaptiveText, "text", "letters", 11),
    slips: (posed) => ({ "last letter left out": { text: adaptiveText(posed).text.slice(0, -1) } }),
    solve: adaptiveText,
    examples: casesOf("text")(
      { task: "adaptive-huffman-decode", ...AARDVARK },
      ["aardvark", "correct"],
      ["ardvark", "wrong wrong-symbol"],
    ),
  },

  "run-length-encode": {
    work: sizeOf("text", "symbols", 28),
    slips: (posed) => ({ "runs of one": writtenRuns({ ...posed, longest: 1 }) }),
    shortcuts: { "the text itself": ({ text }) => ({ runs: text }) },
    solve: writtenRuns,
    variations: [...RUN_FORMS, { longest: 4 }, { lengthsOnly: true, longest: 3 }],
    examples: casesOf("runs")(
      { task: "run-length-encode", text: "AAAABBBCCDAA" },
      ["4A 3B 2C 1D 2A", "correct"],
      ["A4B3C2D1A2", "correct"],
      ["4a3b2cd2a", "correct"],
      ["(4,A), (3,B), (2,C), (1,D), (2,A)", "correct"],
      ["4xA | 3xB | 2xC | 1xD | 2xA.", "correct"],
      ["4A,3B;2C,1D,2A", "correct"],
      ["6A 3B 2C 1D", "wrong wrong-item"],
    ),
  },
  "run-length-decode": {
    work: lengthOf(expandedRuns, "text", "symbols", 28),
    slips: (posed) => ({ "one short": { text: expandedRuns(posed).text.slice(1) } }),
    shortcuts: { "each symbol once": ({ runs }) => ({ text: runs.replace(/[^A-Z]/g, "") }) },
    solve: expandedRuns,
    variations: RUN_FORMS,
    examples: casesOf("text")(
      { task: "run-length-decode", runs: "5A 4B 6C" },
      ["AAAAABBBBCCCCCC", "correct"],
      ["AAAABBBBCCCCCC", "wrong wrong-symbol"],
    ),
  },

  "integer-encode": {
    work: sizeOf("numbers", "numbers", 4),
    slips: (posed) => ({
      "the other unary": numberBits({ ...posed, unary: posed.unary === "ones" ? "zeros" : "ones" }),
    }),
    shortcuts: { "plain binary": ({ numbers }) => ({ digits: numbers.map((number) => number.toString(2)).join("") }) },
    solve: numberBits,
    variations: INTEGER_CODES,
    audited: [{ method: "golomb" }],
    examples: [
      ...casesOf("digits")(
        { task: "integer-encode", numbers: [42], method: "golomb", m: 10 },
        ["11110 010", "correct"],
        ["111100010", "wrong wrong-digits"],
      ),
      ...casesOf("digits")(
        { task: "integer-encode", numbers: [10, 11] },
        ["γ(10)=0001010, γ(11)=0001011", "correct"],
        ["10: 0001010 11: 0001011", "correct"],
        ["x = 0001010 0001011 = 00010100001011", "correct"],
        ["γ(10)=1, γ(11)=00010100001011", "wrong wrong-digits"],
      ),
    ],
  },
  "integer-decode": {
    work: band("numbers", (posed) => numbersIn(posed).length, 4),
    slips: (posed) => ({
      "one less": {
        numbers: numbersIn(posed)
          .map((number) => number - 1)
          .join(" "),
      },
    }),
    solve: (posed) => ({ numbers: numbersIn(posed).join(" ") }),
    variations: INTEGER_CODES,
    examples: casesOf("numbers")(
      { task: "integer-decode", digits: "1110101 100", unary: "ones" },
      ["13, 2", "correct"],
      ["n = 13 et 2", "correct"],
      ["5 0", "wrong wrong-item"],
    ),
  },
  "golomb-divisor": {
    work: band("for m", ({ ratio }) => Math.ceil(divisorOf(ratio)), 3, 33),
    exact: true,
    slips: ({ ratio }) => ({ "rounded down": { value: String(Math.floor(divisorOf(ratio))) } }),
    solve: ({ ratio }) => ({ value: String(Math.ceil(divisorOf(ratio))) }),
    // 0.9⁶ × 1.9 is 1.01, and 0.9⁷ × 1.9 is 0.91.
    examples: casesOf("value")({ task: "golomb-divisor", ratio: "0.9" }, ["7", "correct"], ["6", "wrong too-low"]),
  },

  "bwt-encode": {
    work: sizeOf("text", "letters", 8),
    slips: (posed) => ({ "the first column": { ...transformed(posed), text: [...posed.text].sort().join("") } }),
    shortcuts: {
      "the text itself": ({ text }) => ({ text, row: "0" }),
      "its letters in order": ({ text }) => ({ text: [...text].sort().join(""), row: "0" }),
    },
    solve: transformed,
    variations: TRANSFORMS,
    examples: [
      ...casesOf("text")(
        { task: "bwt-encode", text: "BANANA", endMark: "~" },
        ["BNN~AAA", "correct"],
        ["ANNB~AA", "wrong wrong-symbol"],
      ),
      ...casesOf("text")({ task: "bwt-encode", text: "le bebe", endMark: "$" }, ["e e e _ l b b $", "correct"]),
      // The rows are abab, abab, baba, baba.
      ...cases(
        { task: "bwt-encode", text: "abab" },
        [{ text: "bbaa", row: "0" }, "correct"],
        [{ text: "bbaa", row: 1 }, "correct"],
        [{ text: "bbaa", row: "ligne 1" }, "correct"],
        [{ text: "bbaa", row: "2" }, "wrong wrong-row"],
      ),
    ],
  },
  "bwt-decode": {
    work: sizeOf("column", "letters", 8),
    slips: (posed) => ({ "last letter left out": { text: inverted(posed).text.slice(0, -1) } }),
    shortcuts: {
      backwards: (posed) => ({ text: backwards(inverted(posed).text) }),
      "the column itself": ({ column }) => ({ text: column }),
    },
    solve: inverted,
    variations: TRANSFORMS,
    examples: casesOf("text")(
      { task: "bwt-decode", column: "TGCA~AA", endMark: "~" },
      ["GATACA", "correct"],
      ["GATACA~", "correct"],
      ["ACATAG", "wrong wrong-symbol"],
    ),
  },
  "move-to-front-encode": {
    work: sizeOf("text", "letters", 10),
    slips: (posed) => ({ "nothing moves": ranks(posed) }),
    shortcuts: { "nothing moves": ranks },
    solve: places,
    variations: [{ firstIndex: 1, alphabet: "xyz" }],
    examples: casesOf("indices")(
      { task: "move-to-front-encode", text: "bbaab" },
      ["1 0 1 0 1", "correct"],
      ["10101", "unreadable numbers-run-together"],
      ["1 1 0 0 1", "wrong wrong-item"],
    ),
  },
  "move-to-front-decode": {
    work: sizeOf("indices", "places", 10),
    slips: (posed) => ({ "nothing moves": unmoved(posed) }),
    shortcuts: { "nothing moves": unmoved },
    solve: ({ indices, alphabet, firstIndex = 0 }) => ({
      text: moveToFront(
        indices.map((place) => place - firstIndex),
        alphabet,
      ).join(""),
    }),
    variations: [{ firstIndex: 1 }],
    examples: casesOf("text")(
      { task: "move-to-front-decode", indices: "1 0 1 0 1", alphabet: "ab" },
      ["bbaab", "correct"],
      ["babab", "wrong wrong-symbol"],
    ),
  },
};
