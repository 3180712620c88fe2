import { casesOf } from "../examples.js";
import { decode, encode } from "../reference/lz77.js";
import { readTokens, writeTokens } from "../reference/typing.js";

const TEXT = "cabracadabrarrarrad";
const START = "(0,0,c) (0,0,a) (0,0,b) (0,0,r)";
/** The sixth triple copies an "a", which lies at the distances 2 and 5. */
const triples = (distance) => `${START} (3,1,c) (${distance},1,d) (7,4,r) (3,5,d)`;

export default {
  "lz77-encode": {
    solve: ({ text, window, lookahead }) => ({ tokens: writeTokens(encode(text, window, lookahead)) }),
    variations: [
      { window: 3, lookahead: 3 },
      { window: 16, lookahead: 9, text: { random: { length: 30 } } },
      { alphabet: "xyz" },
    ],
    examples: casesOf("tokens")(
      { task: "lz77-encode", text: TEXT, window: 7, lookahead: 6 },
      [triples(2), "correct"],
      [triples(5), "correct"],
      [triples(3), "wrong wrong-token"],
      [`${START} (0,0,a)`, "wrong match-too-short"],
      [START, "wrong tokens-too-few"],
      [`${triples(2)} (0,0,a)`, "wrong tokens-too-many"],
    ),
  },

  "lz77-decode": {
    solve: ({ tokens }) => ({ text: decode(readTokens(tokens, 2)) }),
    variations: [{ alphabet: "xyz" }],
    examples: casesOf("text")(
      { task: "lz77-decode", tokens: triples(2) },
      [TEXT, "correct"],
      ["cabracadabrarrard", "wrong wrong-symbol"],
    ),
  },
};
