import { casesOf } from "../examples.js";
import { decode, encode, fromBits, toBits } from "../reference/lz78.js";
import { readTokens, writeTokens } from "../reference/typing.js";

const tokens = casesOf("tokens");
const texts = casesOf("text");
const variations = [
  { alphabet: "xyz" },
  ...["fixed", "growing"].flatMap((indexWidth) => [{ indexWidth }, { indexWidth, alphabet: "xyz" }]),
];

const TEXT = "1011010100010";
const PAIRS = "(0,1) (0,0) (1,1) (2,1) (4,0) (2,0) (1,0)";

export default {
  "lz78-encode": {
    solve: ({ text, alphabet, indexWidth }) => ({
      tokens: indexWidth ? toBits(encode(text), [...alphabet], indexWidth) : writeTokens(encode(text)),
    }),
    variations,
    examples: [
      ...tokens(
        { task: "lz78-encode", text: "aba" },
        ["(0,a)(0,b)(1,ε)", "correct"],
        ["(0,a) (0,b)", "wrong slip-last-phrase"],
      ),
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
    solve: ({ tokens, alphabet, indexWidth }) => ({
      text: decode(indexWidth ? fromBits(tokens, [...alphabet], indexWidth) : readTokens(tokens, 1)),
    }),
    variations,
    examples: [
      ...texts({ task: "lz78-decode", tokens: PAIRS }, [TEXT, "correct"], ["1011100100010", "wrong wrong-symbol"]),
      ...texts({ task: "lz78-decode", tokens: "100011101100001000010", alphabet: "01", indexWidth: "growing" }, [
        TEXT,
        "correct",
      ]),
    ],
  },
};
