import { band } from "../audit/bands.js";
import { total } from "../audit/routes.js";
import { casesOf } from "../examples.js";
import { countsOf } from "../reference/counts.js";
import { normalized } from "../reference/laws.js";
import { methods } from "../reference/symbol-codes.js";
import { decimal } from "../reference/typing.js";

const values = casesOf("value");
const tables = casesOf("counts");

/** LZ78's phrases, or LZW's, by sets of strings. */
function tokenCount({ coder, text }) {
  const known = new Set(coder === "lzw" ? text : []);
  let [phrase, count] = ["", 0];
  for (const sign of text) {
    if (known.has(phrase + sign)) {
      phrase += sign;
      continue;
    }
    known.add(phrase + sign);
    count++;
    phrase = coder === "lzw" ? sign : "";
  }
  return count + (phrase ? 1 : 0);
}

/** For each symbol of the text, its count and the length of its word. */
function rowsOf(posed, earlier) {
  const counts = countsOf(posed);
  const built = () =>
    methods[posed.method ?? "huffman"](normalized([...counts.values()].map(String)), posed.radix ?? 2);
  const code = posed.codewords ?? earlier?.codewords ?? built();
  const symbols = posed.symbols ?? [...counts.keys()];
  return [...counts].map(([symbol, count]) => ({ symbol, count, length: code[symbols.indexOf(symbol)].length }));
}

const sizeOfRows = (rows) => total(rows.map(({ count, length }) => count * length));
const after = (posed, earlier) =>
  posed.coder ? tokenCount(posed) * posed.bitsPerToken : sizeOfRows(rowsOf(posed, earlier));
const before = ({ text, bitsPerSymbol = 8 }) => [...text].length * bitsPerSymbol;

const FORMULAS = {
  "after/before": (from, to) => to / from,
  "before/after": (from, to) => from / to,
  saving: (from, to) => 1 - to / from,
  "saved-bits": (from, to) => from - to,
};
const ratio = (posed, size) => FORMULAS[posed.formula ?? "after/before"](before(posed), size);

function sizeSlips(posed, earlier) {
  if (posed.coder) return { "the last token left out": after(posed) - posed.bitsPerToken };
  const rows = rowsOf(posed, earlier);
  return {
    "each word once": total(rows.map(({ length }) => length)),
    "no spaces": posed.text.includes(" ") ? sizeOfRows(rows.filter(({ symbol }) => symbol !== " ")) : undefined,
  };
}

const work = [
  band("characters", ({ text }) => text.length, 20, 29),
  band("symbols", (posed) => countsOf(posed).size, 3, 8),
];
const fixedLength = (posed) => posed.text.length * Math.ceil(Math.log2(countsOf(posed).size));
const variations = [
  { method: "shannon-fano" },
  { method: "fixed" },
  { text: { random: { words: "fr", length: 30 } } },
  { text: { random: { length: 24 } }, blockLength: 2 },
  { codewords: "a 0, b 10, c 11" },
  { coder: "lzw" },
  { coder: "lz78", bitsPerToken: 6 },
];

// From the definitions: 88 bits, 33 with a fixed length, and 23 with Huffman's code.
const ABRA = { text: "ABRACADABRA" };
// github:fabricenativel/cpge-info, DS7: 96 bits, 23 with Huffman's code, and 9 indices with LZW.
const DNA = { text: "ATGTGATGTCCT" };

export default {
  "count-symbols": {
    work,
    slips: (posed) => ({
      "one symbol left out": { counts: Object.fromEntries([...countsOf(posed)].slice(1)) },
    }),
    shortcuts: {
      "the same count for each": (posed) => ({
        counts: Object.fromEntries([...countsOf(posed).keys()].map((symbol) => [symbol, 2])),
      }),
    },
    solve: (posed) => ({ counts: Object.fromEntries(countsOf(posed)) }),
    variations: [
      { blockLength: 2 },
      { text: { random: { words: "en" } } },
      { text: { random: { length: 40, symbols: 5 } } },
    ],
    examples: [
      ...tables(
        { task: "count-symbols", text: "LE BEBE" },
        [{ L: 1, E: 3, " ": 1, B: 2 }, "correct"],
        ["e 3, b 2, l 1, _ 1", "correct"],
        ["E:3 ; B:2 ; L:1 et espace:1.", "correct"],
        ["E(3) B(2) L(1) ' '(1) Z(0)", "correct"],
        ["E -> 3\nB → 2\nL = 1\n␣ 1", "correct"],
        ["Lettre\tE\tB\tL\tespace\nEffectif\t3\t2\t1\t1", "correct"],
        ["E 3, B 2, L 1", "partly-correct slip-spaces"],
        ["E 2, B 2, L 1, _ 1", "partly-correct miscounted"],
        ["3 2 1 1", "unreadable count-without-symbol"],
        ["E 3/7, B 2/7, L 1/7", "unreadable not-a-count"],
        ["E 2, B 2, e 1", "unreadable counted-twice"],
        ["E 3, X 2", "unreadable not-in-text"],
      ),
      ...tables(
        { task: "count-symbols", text: "L'l, l !" },
        ["L 1, ' 1, l 2, , 1, _ 2, ! 1.", "correct"],
        ["L:1; apostrophe:1; l:2; virgule:1; espace:2; !:1", "correct"],
      ),
      ...tables(
        { task: "count-symbols", text: "0001000", blockLength: 2 },
        ["00 2, 01 1, 0 1", "correct"],
        ["00: 4; 01: 1; 10: 1", "partly-correct miscounted"],
      ),
      ...tables(
        { task: "count-symbols", text: "a,a", partialCredit: "none" },
        ['a 2\n"," 1', "correct"],
        ["a 2", "wrong miscounted"],
      ),
    ],
  },

  "coded-size": {
    exact: true,
    work,
    slips: (posed, earlier) => (posed.bitsPerSymbol ? { "in bytes": before(posed) / 8 } : sizeSlips(posed, earlier)),
    shortcuts: { "a fixed length": (posed) => (posed.method === "fixed" ? 0 : fixedLength(posed)) },
    solve: (posed, earlier) => ({ value: String(posed.bitsPerSymbol ? before(posed) : after(posed, earlier)) }),
    variations: [...variations, { bitsPerSymbol: 7 }, { radix: 3 }, { source: "a 5; b 3; c 1", method: "huffman" }],
    examples: [
      ...values(
        { task: "coded-size", ...ABRA },
        ["23 bits", "correct"],
        ["13", "wrong slip-each-word-once"],
        ["24", "wrong too-high"],
      ),
      ...values({ task: "coded-size", ...ABRA, bitsPerSymbol: 8 }, ["11 × 8 = 88", "correct"]),
      ...values({ task: "coded-size", ...ABRA, method: "fixed" }, ["33", "correct"]),
      ...values({ task: "coded-size", ...DNA }, ["23", "correct"]),
      ...values({ task: "coded-size", ...DNA, bitsPerSymbol: 8 }, ["96", "correct"]),
      ...values(
        { task: "coded-size", text: "to be", bitsPerSymbol: 8 },
        ["40", "correct"],
        ["32", "wrong slip-spaces"],
      ),
      ...values({ task: "coded-size", text: "cab", codewords: "a 0, b 10, c 11" }, ["5", "correct"]),
    ],
  },

  "compression-ratio": {
    binaryOnly: true,
    work,
    routes(posed, earlier) {
      const perSymbol = Number((after(posed, earlier) / posed.text.length).toFixed(3));
      return posed.formula === "saved-bits"
        ? {}
        : { "the mean length rounded": ratio(posed, perSymbol * posed.text.length) };
    },
    slips(posed, earlier) {
      const size = after(posed, earlier);
      const others = Object.entries(FORMULAS).filter(([name]) => name !== (posed.formula ?? "after/before"));
      return {
        ...Object.fromEntries(others.map(([name, formula]) => [name, formula(before(posed), size)])),
        ...Object.fromEntries(
          Object.entries(sizeSlips(posed, earlier)).map(([name, other]) => [name, other && ratio(posed, other)]),
        ),
      };
    },
    shortcuts: { "a fixed length": (posed) => ratio(posed, fixedLength(posed)) },
    solve: (posed, earlier) => decimal(ratio(posed, after(posed, earlier))),
    audited: [{ formula: "before/after" }],
    variations: [
      ...variations,
      { formula: "before/after" },
      { formula: "saving", bitsPerSymbol: 7 },
      { formula: "saved-bits" },
    ],
    examples: [
      ...values(
        { task: "compression-ratio", ...DNA },
        ["24 %", "correct"],
        ["23/96", "correct"],
        ["76 %", "wrong slip-other-ratio"],
        // 96/23
        ["4.17", "wrong slip-other-ratio"],
      ),
      ...values(
        { task: "compression-ratio", ...DNA, coder: "lzw", formula: "before/after" },
        ["12/9", "correct"],
        ["0.75", "wrong slip-other-ratio"],
      ),
      ...values(
        { task: "compression-ratio", ...ABRA, formula: "saving" },
        ["73,9 %", "correct"],
        ["0.261", "wrong slip-other-ratio"],
      ),
      ...values(
        { task: "compression-ratio", ...ABRA, formula: "saved-bits" },
        ["65", "correct"],
        ["66", "wrong too-high"],
      ),
    ],
  },
};
