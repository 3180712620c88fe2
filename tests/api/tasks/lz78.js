import { band } from "../audit/bands.js";
import { casesOf } from "../examples.js";
import { decode, encode, fromBits, toBits } from "../reference/lz78.js";
import { readTokens, writeTokens } from "../reference/typing.js";

const tokens = casesOf("tokens");
const texts = casesOf("text");
const variations = [
  { alphabet: "xyz" },
  { firstIndex: 1 },
  ...["fixed", "growing"].flatMap((indexWidth) => [{ indexWidth }, { indexWidth, alphabet: "xyz" }]),
];

const TEXT = "1011010100010";
const PAIRS = "(0,1) (0,0) (1,1) (2,1) (4,0) (2,0) (1,0)";

const shifted = (list, by) => list.map(([index, symbol]) => [index + by, symbol]);
const tokensOf = ({ tokens, alphabet, indexWidth, firstIndex = 0 }) =>
  indexWidth ? fromBits(tokens, [...alphabet], indexWidth) : shifted(readTokens(tokens, 1), -firstIndex);
const pairsAs =
  (change) =>
  ({ text }) => ({ tokens: writeTokens(encode(text).map(change)) });
const decodedAs = (change) => (posed) => ({ text: decode(tokensOf(posed).map(change)) });
const fromOne = pairsAs(([index, symbol]) => [index + 1, symbol]);
const offByOne = decodedAs(([index, symbol]) => [Math.max(0, index - 1), symbol]);

export default {
  "lz78-encode": {
    work: band("phrases", ({ text }) => encode(text).length, 9),
    slips: (posed) => ({
      "the last phrase left out": { tokens: writeTokens(encode(posed.text).slice(0, -1)) },
      "the empty phrase numbered 1": fromOne(posed),
    }),
    shortcuts: {
      "the empty phrase numbered 1": fromOne,
      "every symbol a phrase": ({ text }) => ({ tokens: writeTokens([...text].map((symbol) => [0, symbol])) }),
    },
    solve: ({ text, alphabet, indexWidth, firstIndex = 0 }) => ({
      tokens: indexWidth
        ? toBits(encode(text), [...alphabet], indexWidth)
        : writeTokens(shifted(encode(text), firstIndex)),
    }),
    variations,
    examples: [
      ...tokens(
        { task: "lz78-encode", text: "aba" },
        ["(0,a)(0,b)(1,ε)", "correct"],
        ["(0,a) (0,b)", "wrong slip-last-phrase"],
        ["(1,a) (1,b) (2)", "wrong slip-empty-phrase"],
      ),
      ...tokens(
        { task: "lz78-encode", text: "aba", firstIndex: 1 },
        ["(1,a) (1,b) (2)", "correct"],
        ["(1,a) (1,b) (1,a)", "correct"],
        ["(0,a) (0,b) (1)", "wrong slip-empty-phrase"],
      ),
      ...tokens({ task: "lz78-encode", text: "La la La" }, ["(0,L) (0,a) (0,_) (0,l) (2,␣) (1,a)", "correct"]),
      ...tokens(
        { task: "lz78-encode", text: TEXT },
        [PAIRS, "correct"],
        ["(0,1) (0,0) (1,1) (1,0) (4,0) (2,0) (1,0)", "wrong wrong-token"],
        ["(0,1) (0,0) (1,1)", "wrong tokens-too-few"],
        [`${PAIRS} (3,0)`, "wrong tokens-too-many"],
      ),
      ...tokens({ task: "lz78-encode", text: TEXT, indexWidth: "growing" }, ["1 00 011 101 1000 0100 0010", "correct"]),
      ...tokens({ task: "lz78-encode", text: TEXT, indexWidth: "fixed" }, [
        "0001 0000 0011 0101 1000 0100 0010",
        "correct",
      ]),
    ],
  },

  "lz78-decode": {
    work: band("phrases", (posed) => tokensOf(posed).length, 9),
    slips: (posed) => ({
      "the last phrase left out": { text: decode(tokensOf(posed).slice(0, -1)) },
      "indices off by one": offByOne(posed),
    }),
    shortcuts: { "indices off by one": offByOne, "the symbols alone": decodedAs(([, symbol]) => [0, symbol]) },
    solve: (posed) => ({ text: decode(tokensOf(posed)) }),
    variations,
    examples: [
      ...texts({ task: "lz78-decode", tokens: "(1,a) (1,b) (2,b) (3)", firstIndex: 1 }, ["ababb", "correct"]),
      ...texts({ task: "lz78-decode", tokens: PAIRS }, [TEXT, "correct"], ["1011100100010", "wrong wrong-symbol"]),
      ...texts({ task: "lz78-decode", tokens: "100011101100001000010", alphabet: "01", indexWidth: "growing" }, [
        TEXT,
        "correct",
      ]),
    ],
  },
};
