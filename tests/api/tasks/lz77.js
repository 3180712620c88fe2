import { band } from "../audit/bands.js";
import { casesOf } from "../examples.js";
import { decode, encode } from "../reference/lz77.js";
import { cut, placed, read, written } from "../reference/matches.js";
import { readTokens, writeTokens } from "../reference/typing.js";

const CONVENTIONS = [{ positions: "absolute", firstPosition: 1 }, { fields: [4, 3, 8] }];
const TEXT = "cabracadabrarrarrad";
const START = "(0,0,c) (0,0,a) (0,0,b) (0,0,r)";
/** The sixth triple copies an "a", which lies at the distances 2 and 5. */
const triples = (distance) => `${START} (3,1,c) (${distance},1,d) (7,4,r) (3,5,d)`;

const encoded = ({ text, window, lookahead }, overlap) => ({
  tokens: writeTokens(encode(text, window, lookahead, overlap)),
});
const decodedAs =
  (misread) =>
  ({ tokens }) => ({ text: decode(readTokens(tokens, 2).map(misread)) });
const cutAtOverlap = decodedAs(([distance, length, symbol]) => [distance, Math.min(length, distance), symbol]);

export default {
  "lz77-encode": {
    work: band("triples", ({ text, window, lookahead }) => encode(text, window, lookahead).length, 7, 8),
    slips: (posed) => ({ "no overlap": encoded(posed, false) }),
    shortcuts: {
      "no overlap": (posed) => encoded(posed, false),
      "no match at all": (posed) => encoded({ ...posed, window: 0 }),
      "length before distance": ({ text, window, lookahead }) => ({
        tokens: writeTokens(
          encode(text, window, lookahead).map(([distance, length, symbol]) => [length, distance, symbol]),
        ),
      }),
    },
    solve: (posed) => ({ tokens: written(placed(cut(posed.text, posed), posed), posed) }),
    variations: [
      ...CONVENTIONS,
      { overlap: false },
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
    work: band("triples", ({ tokens }) => readTokens(tokens, 2).length, 7, 8),
    slips: (posed) => ({ "no overlap": cutAtOverlap(posed) }),
    shortcuts: {
      "no overlap": cutAtOverlap,
      "the symbols alone": decodedAs(([, , symbol]) => [0, 0, symbol]),
    },
    solve: (posed) => ({ text: decode(placed(read(posed.tokens, posed), posed)) }),
    variations: [...CONVENTIONS, { alphabet: "xyz" }],
    examples: casesOf("text")(
      { task: "lz77-decode", tokens: triples(2) },
      [TEXT, "correct"],
      ["cabracadabrarrard", "wrong wrong-symbol"],
    ),
  },
};
