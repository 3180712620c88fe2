import { band, sizeOf } from "../audit/bands.js";
import { ranking } from "../audit/shapes.js";
import { casesOf } from "../examples.js";
import { readings } from "../reference/decodability.js";
import { codeOf } from "../reference/posed-code.js";
import { readText, writeText } from "../reference/typing.js";

const digits = casesOf("digits");
const texts = casesOf("text");
const WEATHER = "sun 0, rain 10, fog 11";

const encodedWith = (code, { text, symbols }) => ({
  digits: readText(text, symbols)
    .map((rank) => code[rank])
    .join(""),
});
const backwards = (word) => [...word].reverse().join("");
const ranksIn = ({ digits, codewords }) => readings(digits, codewords)[0];

export default {
  encode: {
    work: sizeOf("text", "symbols", 8),
    slips: (posed, earlier) => ({
      "the last symbol left out": encodedWith(codeOf(posed, earlier), { ...posed, text: posed.text.slice(0, -1) }),
    }),
    shortcuts: {
      "words read from leaf to root": (posed, earlier) => encodedWith(codeOf(posed, earlier).map(backwards), posed),
      "the codewords joined": (posed, earlier) => ({ digits: codeOf(posed, earlier).join("") }),
    },
    solve: (posed, earlier) => encodedWith(codeOf(posed, earlier), posed),
    variations: [{ radix: 3 }, { text: { random: { length: 20 } } }, { codewords: WEATHER }],
    examples: digits(
      { task: "encode", codewords: "a 0, b 10, c 11", text: "cab" },
      ["11|0|10", "correct"],
      ["11110", "wrong wrong-digits"],
      ["110", "wrong digits-too-short"],
      ["110100", "wrong digits-too-long"],
    ),
  },

  decode: {
    work: band("symbols", (posed) => ranksIn(posed).length, 8),
    slips: (posed) => ({ "the last symbol left out": { text: writeText(ranksIn(posed).slice(0, -1), posed.symbols) } }),
    shortcuts: {
      "only the shortest word's symbol": ({ codewords, symbols }) => ({
        text: symbols[ranking({ lengths: codewords.map((word) => word.length) })[0]].repeat(8),
      }),
    },
    solve: ({ digits, codewords, symbols }) => ({ text: writeText(readings(digits, codewords)[0], symbols) }),
    variations: [{ radix: 3 }, { digits: { random: { length: 20 } } }, { codewords: WEATHER }],
    examples: [
      ...texts(
        { task: "decode", codewords: ["0", "10", "11"], digits: "11010" },
        ["c a b", "correct"],
        ["CA", "wrong text-too-short"],
        ["CABA", "wrong text-too-long"],
      ),
      ...texts({ task: "decode", codewords: "a 0, A 10, c 11", digits: "010" }, ["aa", "wrong wrong-symbol"]),
      ...texts({ task: "decode", codewords: "0 10 110 111", symbols: ["1", "2", "3", "4"], digits: "0110111100110" }, [
        "1 3 4 2 1 3",
        "correct",
      ]),
    ],
  },
};
