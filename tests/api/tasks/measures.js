import { threeDecimals } from "../audit/answers.js";
import { band, sizeOf } from "../audit/bands.js";
import { byEachRoute, logSlips, probabilities, total } from "../audit/routes.js";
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

const divergence = (p, q) => crossEntropy(lawOf(p), lawOf(q)) - entropy(lawOf(p));
const suffixed = (routes, suffix) =>
  Object.fromEntries(Object.entries(routes).map(([name, value]) => [`${name}, ${suffix}`, value]));

function divergenceRoutes(posed) {
  const [p, q] = [probabilities(posed.p), probabilities(alignedWith(posed.p, posed.q))];
  const terms = (of) => p.map((each, at) => [each, of(each, q[at])]);
  return {
    ...byEachRoute((_, logSum) => logSum(terms((top, bottom) => top / bottom))),
    ...suffixed(
      byEachRoute((_, logSum) => logSum(terms((top, bottom) => threeDecimals(top / bottom)))),
      "from rounded ratios",
    ),
    ...suffixed(
      byEachRoute((entropyOf, logSum) => logSum(terms((_, other) => 1 / other)) - entropyOf(p)),
      "from the cross-entropy",
    ),
  };
}

/** As a difference of entropies, and through the conditional laws. */
function jointRoutes({ matrix, measure }) {
  const rows = matrix.map((row) => row.map(Number));
  const columns = rows[0].map((_, at) => rows.map((row) => row[at]));
  const figure = (given) => (entropyOf) => {
    const [hx, hy, hxy] = [rows.map(total), columns.map(total), rows.flat()].map(entropyOf);
    const [hxGivenY, hyGivenX] = [given(columns, hxy - hy, entropyOf), given(rows, hxy - hx, entropyOf)];
    return { hx, hy, hxy, hxGivenY, hyGivenX, mutualInformation: hx - hxGivenY }[measure];
  };
  const averaged = (lines, _, entropyOf) =>
    total(lines.map((line) => threeDecimals(total(line) * entropyOf(line.map((p) => threeDecimals(p / total(line)))))));
  return {
    ...byEachRoute(figure((_, difference) => difference)),
    ...suffixed(byEachRoute(figure(averaged)), "from the conditional laws"),
  };
}

export default {
  entropy: {
    work: sizeOf("source", "terms", 5),
    routes: ({ source }) => byEachRoute((entropyOf) => entropyOf(probabilities(source))),
    slips: ({ source }) => ({
      ...logSlips(entropy(lawOf(source))),
      "all symbols equally likely": Math.log2(source.length),
    }),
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
    work: sizeOf("p", "terms", 3),
    routes: divergenceRoutes,
    slips: ({ p, q }) => ({
      ...logSlips(divergence(p, q)),
      reversed: divergence(q, p),
      "the cross-entropy": crossEntropy(lawOf(p), lawOf(q)),
    }),
    shortcuts: { reversed: ({ p, q }) => divergence(q, p), "in nats": ({ p, q }) => divergence(p, q) * Math.LN2 },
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
    work: band("cells", ({ matrix }) => matrix.flat().length, 4),
    routes: jointRoutes,
    slips({ matrix, measure }) {
      const { [measure]: asked, ...others } = jointMeasures(matrix);
      return { ...logSlips(asked), ...others, "H(X) + H(Y)": jointMeasures(matrix).hx + jointMeasures(matrix).hy };
    },
    shortcuts: {
      "in nats": ({ matrix, measure }) => jointMeasures(matrix)[measure] * Math.LN2,
      "H(X)": ({ matrix }) => jointMeasures(matrix).hx,
    },
    degenerate: ({ matrix }) => ({
      "independent variables": jointMeasures(matrix).mutualInformation < 1e-9,
      "an empty cell": matrix.flat().some((cell) => Number(cell) === 0),
    }),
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
