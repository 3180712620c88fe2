import { band } from "../audit/bands.js";
import { casesOf } from "../examples.js";
import { decode } from "../reference/lz77.js";
import { cut, placed, read, written } from "../reference/matches.js";

const tokensOf = (posed) => cut(posed.text, { ...posed, lzss: true });
const encoded = (posed) => ({ tokens: written(placed(tokensOf(posed), posed), { ...posed, lzss: true }) });
const given = (posed) => placed(read(posed.tokens, { ...posed, lzss: true }), posed);
const decoded = (posed, misread = (token) => token) => ({ text: decode(given(posed).map(misread)) });
const cutAtOverlap = (posed) =>
  decoded(posed, ([distance, length, symbol]) => [distance, Math.min(length, distance), symbol]);

const CONVENTIONS = [
  { positions: "absolute" },
  { positions: "absolute", firstPosition: 1, fields: [5, 3, 2] },
  { fields: [4, 3, 8], literalFlag: 0 },
  { fields: [3, 2, 2] },
];
const PROVERB = {
  task: "lzss-encode",
  text: "AIDE-TOI-LE-CIEL-T-AIDERA",
  window: 4096,
  lookahead: 7,
  positions: "absolute",
};

export default {
  "lzss-encode": {
    work: band("tokens", (posed) => tokensOf(posed).length, 9, 10),
    slips: (posed) => ({ "no overlap": encoded({ ...posed, overlap: false }) }),
    shortcuts: {
      "no overlap": (posed) => encoded({ ...posed, overlap: false }),
      "the text itself": ({ text }) => ({ tokens: text }),
    },
    solve: encoded,
    variations: [...CONVENTIONS, { overlap: false, minMatch: 3, alphabet: "01" }],
    examples: [
      ...casesOf("tokens")(
        PROVERB,
        ["1A1I1D1E1-1T1O1I1-1L0(3,2)1C1I1E1L0(4,2)1-0(0,4)1R1A", "correct"],
        ["AIDE-TOI-L(3,2)CIEL(4,2)-(0,4)RA", "correct"],
        ["AIDE-TOI-L(7,2)CIEL(4,2)-(0,4)RA", "wrong wrong-item"],
        ["AIDE", "wrong items-too-few"],
      ),
      // The last ab lies at the distances 3 and 6.
      ...casesOf("tokens")(
        { task: "lzss-encode", text: "abcabdab" },
        ["a, b, c, (3,2), d, (3,2)", "correct"],
        ["a,b,c,(3,2),d,(3,2).", "correct"],
        ["(1,a)(1,b)(1,c)(0,(3,2))(1,d)(0,(6,2))", "correct"],
        ["(0,a) (0,b) (0,c) (1,3,2) (0,d) (1,6,2)", "correct"],
        ["a b c (3,2) d (3,2) a", "wrong items-too-many"],
      ),
    ],
  },

  "lzss-decode": {
    work: band("tokens", (posed) => given(posed).length, 9, 10),
    slips: (posed) => ({ "no overlap": cutAtOverlap(posed) }),
    shortcuts: {
      "no overlap": cutAtOverlap,
      "the symbols alone": (posed) => decoded(posed, ([, , symbol]) => [0, 0, symbol]),
    },
    solve: (posed) => decoded(posed),
    variations: CONVENTIONS,
    examples: casesOf("text")(
      {
        task: "lzss-decode",
        fields: [8, 5, 8],
        tokens: "1 01100001 1 01100010 0 00000010 00010 1 01100100 0 00000101 00011 0 00000000 00000",
      },
      ["ababdaba", "correct"],
      ["ababdbab", "wrong wrong-symbol"],
    ),
  },
};
