import { casesOf } from "../examples.js";
import { parse, sum, toNumber } from "../reference/fractions.js";
import { crossEntropy, entropy, lawOf, normalized } from "../reference/laws.js";
import { decimal } from "../reference/typing.js";

function jointMeasures(matrix) {
  const cells = normalized(matrix.flat());
  const columns = matrix[0].length;
  const margin = (count, lineOf) =>
    entropy(Array.from({ length: count }, (_, line) => sum(cells.filter((_, at) => lineOf(at) === line))));
  const hx = margin(matrix.length, (at) => Math.floor(at / columns));
  const hy = margin(columns, (at) => at % columns);
  const hxy = entropy(cells);
  return { hx, hy, hxy, hxGivenY: hxy - hy, hyGivenX: hxy - hx, mutualInformation: hx + hy - hxy };
}

const alignedWith = (p, q) => p.map(([symbol]) => q.find(([other]) => other === symbol));

/** Rounding can leave a difference of entropies just off 0. */
const bits = (value) => decimal(value < 1e-14 ? 0 : value);
const values = casesOf("value");

// H(X) = 1, H(Y) = 0.97095 and H(X,Y) = 1.84644.
const joint = (measure) => ({ task: "joint", matrix: "0.4 0.1\n0.2 0.3", measure });

export default {
  entropy: {
    solve: ({ source, base = 2 }) =>
      decimal(entropy(lawOf(source)) / Math.log2(base === "e" ? Math.E : toNumber(parse(base)))),
    variations: [{ base: "e" }, { base: 3 }, { base: 10, source: { random: { symbols: 8 } } }],
    examples: [
      ...values(
        { task: "entropy", source: [".3", ".25", ".2", ".1", ".08", ".07"] },
        ...["2,38", "19/8", "2.38 bits", "H ≈ 2.377 bit/symbole", 2.37].map((value) => [value, "correct"]),
      ),
      ...values(
        { task: "entropy", source: [0.7, 0.3] },
        ["0.8813", "correct"],
        ["0.611", "wrong slip-natural-log"],
        ["0.61086", "wrong slip-natural-log"],
        ["0.26529", "wrong slip-decimal-log"],
        ["-0.88129", "wrong slip-sign"],
        ["about one", "unreadable unreadable-number"],
      ),
      ...values(
        { task: "entropy", source: [0.7, 0.3], tolerance: 0.001 },
        ["0.88", "unreadable more-digits"],
        ["0.8795", "wrong imprecise"],
      ),
      ...values(
        { task: "entropy", source: [0.7, 0.3], base: "e" },
        ["0.6109", "correct"],
        ["0.88129", "wrong slip-binary-log"],
      ),
    ],
  },

  divergence: {
    solve: ({ p, q }) => bits(crossEntropy(lawOf(p), lawOf(alignedWith(p, q))) - entropy(lawOf(p))),
    variations: [{ p: { random: { symbols: 5 } }, q: { random: { symbols: 5 } } }],
    examples: [
      ...values({ task: "divergence", p: [1, 1], q: [0, 1] }, ["+∞", "correct"]),
      ...values({ task: "divergence", p: { a: 3, b: 1 }, q: { b: 3, a: 1 } }, ["0.7925", "correct"]),
      ...values(
        { task: "divergence", p: [1, 1], q: [3, 1] },
        ["0.2075", "correct"],
        ["0.189", "wrong slip-reversed"],
        ["0.18872", "wrong slip-reversed"],
        ["1.2075", "wrong slip-cross-entropy"],
        ["0.14384", "wrong slip-natural-log"],
      ),
    ],
  },

  joint: {
    solve: ({ matrix, measure }) => bits(jointMeasures(matrix)[measure]),
    variations: [
      ...["mutualInformation", "hxy", "hxGivenY", "hyGivenX", "hx", "hy"].map((measure) => ({ measure })),
      { matrix: { random: { symbols: 3 } } },
    ],
    examples: [
      ...values({ task: "joint", matrix: "1/2 0\n0 1/2", measure: "hxy" }, ["2", "wrong slip-independence"]),
      ...values(joint("hxy"), ["1.8464", "correct"], ["1.97095", "wrong slip-independence"]),
      ...values(joint("hxGivenY"), ["0.8755", "correct"], ["0.84644", "wrong slip-other-measure"]),
      ...values(joint("mutualInformation"), ["0.1245", "correct"]),
    ],
  },
};
