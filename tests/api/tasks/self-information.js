import { sizeOf } from "../audit/bands.js";
import { byEachRoute, logSlips, probabilities } from "../audit/routes.js";
import { casesOf } from "../examples.js";
import { parse, toNumber } from "../reference/fractions.js";
import { entropy, lawOf, symbolsOf } from "../reference/laws.js";
import { decimal } from "../reference/typing.js";

const values = casesOf("value");
const asked = (symbol, more) => ({ task: "self-information", source: { A: 5, B: 2, C: 1, D: 0 }, symbol, ...more });

const probabilityOf = ({ source, symbol }) => probabilities(source)[symbolsOf(source).indexOf(symbol)];

export default {
  "self-information": {
    work: sizeOf("source", "symbols", 4),
    routes: (posed) => byEachRoute((_, logSum) => logSum([[1, 1 / probabilityOf(posed)]])),
    slips(posed) {
      const p = probabilityOf(posed);
      return { ...logSlips(-Math.log2(p)), "the term of the entropy": -p * Math.log2(p) };
    },
    shortcuts: { "the entropy": ({ source }) => entropy(lawOf(source)) },
    solve({ source, symbol, base = 2 }) {
      const probability = toNumber(lawOf(source)[symbolsOf(source).indexOf(symbol)]);
      return decimal(Math.log(1 / probability) / Math.log(base === "e" ? Math.E : toNumber(parse(base))));
    },
    variations: [{ base: "e" }, { base: 10, source: { random: { symbols: 7 } } }],
    examples: [
      // One chance in eight is three bits, or 3 ln 2 nats.
      ...values(
        asked("C"),
        ["3 bits", "correct"],
        ["2.0794", "wrong slip-natural-log"],
        ["0.375", "wrong slip-entropy-term"],
        ["-3", "wrong slip-sign"],
      ),
      ...values(asked("C", { base: "e" }), ["2.0794", "correct"], ["3", "wrong slip-binary-log"]),
      ...values(asked("D"), ["∞", "correct"], ["0", "wrong too-low"]),
    ],
  },
};
