import { threeDecimals } from "../audit/answers.js";
import { sizeOf } from "../audit/bands.js";
import { byEachRoute, probabilities, total } from "../audit/routes.js";
import { casesOf } from "../examples.js";
import { toNumber } from "../reference/fractions.js";
import { blockLaw, entropy, lawOf } from "../reference/laws.js";
import { codeOf } from "../reference/posed-code.js";
import { kraftSum, meanLength } from "../reference/symbol-codes.js";
import { decimal } from "../reference/typing.js";

/** `figure` takes L and H, both in digits per symbol. */
const solving = (figure) => (posed, earlier) => {
  const { source, radix, blockLength = 1 } = posed;
  const law = lawOf(source);
  const perBlock = toNumber(meanLength(blockLaw(law, blockLength), codeOf(posed, earlier)));
  return decimal(figure(perBlock / blockLength, entropy(law) / Math.log2(radix), posed));
};

const values = casesOf("value");
const symbols = (count) => ({ source: { random: { symbols: count } } });
const variations = [
  { radix: 3 },
  { ...symbols(7), radix: 3 },
  { ...symbols(3), blockLength: 2 },
  ...["shannon-fano", "shannon", "shannon-fano-elias", "fixed"].map((method) => ({ ...symbols(6), method })),
];

// L = 1.3 and H = 1.15678.
const BINARY = { source: [0.7, 0.2, 0.1], codewords: "0 10 11" };
// L = 1.35 and H = 1.9950.
const TERNARY = { source: [0.4, 0.3, 0.2, 0.05, 0.03, 0.02], radix: 3 };

/** For the audit, whose codes are binary. */
function figuresOf(posed, earlier) {
  const law = probabilities(posed.source);
  const lengths = codeOf(posed, earlier).map((word) => word.length);
  const { blockLength = 1 } = posed;
  const terms = blockLaw(lawOf(posed.source), blockLength).map((p, rank) => toNumber(p) * lengths[rank]);
  const unweighted = total(lengths) / lengths.length / blockLength;
  return { law, terms, blockLength, L: total(terms) / blockLength, H: entropy(lawOf(posed.source)), unweighted };
}

/** `figure` takes L and H; `slips` takes all the figures. */
const auditOf = (figure, slips) => ({
  work: [
    { ...sizeOf("symbols", "symbols", 5), when: ({ uses }) => !uses },
    { ...sizeOf("symbols", "symbols", 8), when: ({ uses }) => uses },
  ],
  routes(posed, earlier) {
    const { law, terms, blockLength } = figuresOf(posed, earlier);
    return byEachRoute((entropyOf) => figure(total(terms.map(threeDecimals)) / blockLength, entropyOf(law), posed));
  },
  slips(posed, earlier) {
    const figures = figuresOf(posed, earlier);
    return { "unweighted lengths": figure(figures.unweighted, figures.H, posed), ...slips(figures, posed) };
  },
});

const redundancyOf = (length, bound, { formula }) => (formula === "relative" ? 1 - bound / length : length - bound);

const kraftTerms = ({ codewords, radix }) => codewords.map((word) => radix ** -word.length);

export default {
  "mean-length": {
    ...auditOf(
      (length) => length,
      ({ H }) => ({ "the entropy": H }),
    ),
    solve: solving((length, _bound, { per, blockLength }) => (per === "block" ? length * blockLength : length)),
    variations,
    examples: [
      // Huffman's code on pairs of 0.9, 0.1 has the lengths 1, 2, 3, 3.
      ...values(
        { task: "mean-length", source: [0.9, 0.1], blockLength: 2, per: "block" },
        ["1.29", "correct"],
        ["0.645", "wrong slip-per-symbol"],
      ),
      ...values(
        { task: "mean-length", source: [0.5, 0.3, 0.2], codewords: ["0", "10", "11"] },
        ["1.51", "correct"],
        ["1.5101", "wrong imprecise"],
        ["5/3", "wrong slip-unweighted"],
      ),
      ...values(
        { task: "mean-length", ...BINARY },
        ["1.3", "correct"],
        ["1.6667", "wrong slip-unweighted"],
        ["1.1568", "wrong slip-entropy-for-length"],
        ["1.9", "wrong too-high"],
        ["1.05", "wrong too-low"],
      ),
      ...values(
        { task: "mean-length", source: [0.9, 0.1], blockLength: 2 },
        ["0.645", "correct"],
        ["1.290", "wrong slip-per-block"],
      ),
    ],
  },

  efficiency: {
    ...auditOf(
      (length, bound) => bound / length,
      ({ L, H }) => ({ inverted: L / H, "entropy in nats": (H * Math.LN2) / L }),
    ),
    shortcuts: {
      "the redundancy"(posed, earlier) {
        const { L, H } = figuresOf(posed, earlier);
        return L - H;
      },
    },
    solve: solving((length, bound) => bound / length),
    variations,
    examples: [
      ...values(
        { task: "efficiency", source: [21, 48, 12, 8, 6, 5] },
        ["98.5 %", "correct"],
        ["0,9856", "correct"],
        ["98,6", "correct"],
        ["0.99", "correct"],
        ["0.982", "wrong imprecise"],
      ),
      ...values({ task: "efficiency", ...BINARY }, ["0.8898", "correct"], ["1.1238", "wrong slip-inverted"]),
      ...values({ task: "efficiency", ...TERNARY }, ["0.9324", "correct"], ["1.4778", "wrong slip-radix"]),
      ...values({ task: "efficiency", source: Array(10).fill(1), method: "fixed" }, ["0.8305", "correct"]),
    ],
  },

  redundancy: {
    ...auditOf(redundancyOf, ({ L, H }, { formula }) => ({
      "the other formula": formula === "relative" ? L - H : 1 - H / L,
      "wrong sign": H - L,
      "entropy in nats": L - H * Math.LN2,
    })),
    solve: solving(redundancyOf),
    audited: [{ formula: "relative" }],
    variations,
    examples: [
      // github:nikcleju/IT_Course, exercises 3 and 4 of 2020-2021.
      ...values(
        { task: "redundancy", formula: "relative", source: [0.5, 0.25, 0.125, 0.125], codewords: "00 01 10 11" },
        ["0.125", "correct"],
        ["12,5 %", "correct"],
        ["0.25", "wrong slip-absolute-redundancy"],
        ["0.875", "wrong slip-efficiency"],
      ),
      ...values({ task: "redundancy", formula: "relative", source: [0.05, 0.4, 0.1, 0.25, 0.2] }, [
        "0.0279",
        "correct",
      ]),
      ...values(
        { task: "redundancy", ...BINARY },
        ["0.1432", "correct"],
        ["0.11017", "wrong slip-relative-redundancy"],
        ["-0.14322", "wrong slip-sign"],
      ),
      ...values({ task: "redundancy", ...TERNARY }, ["0.0913", "correct"], ["-0.6450", "wrong slip-radix"]),
    ],
  },

  "kraft-sum": {
    work: sizeOf("codewords", "words", 6),
    routes(posed) {
      const [exact, rounded] = [kraftTerms(posed), kraftTerms(posed).map(threeDecimals)].map(total);
      // No tolerance reaches across 1, where the sum changes its meaning.
      return exact <= 1 === threeDecimals(rounded) <= 1 ? { "each term rounded": rounded } : {};
    },
    slips: (posed) => ({
      "each length counted once": total([...new Set(kraftTerms(posed))]),
      "positive exponents": total(kraftTerms(posed).map((term) => 1 / term)),
    }),
    shortcuts: { "always 1": () => 1 },
    solve(posed, earlier) {
      const lengths = codeOf(posed, earlier).flatMap((word) => word?.length ?? []);
      return decimal(toNumber(kraftSum(lengths, posed.radix)));
    },
    variations: [{ radix: 3 }, { codewords: { random: { symbols: 8 } } }],
    examples: [
      ...values({ task: "kraft-sum", codewords: "{1, 011, 01110, 1110, 10011}" }, ["3/4", "correct"]),
      ...values({ task: "kraft-sum", codewords: "0 010 01 10" }, ["9/8", "correct"], ["0.5", "wrong too-low"]),
      ...values(
        { task: "kraft-sum", codewords: "0 1 20 21 220", radix: 3 },
        ["25/27", "correct"],
        ["1.625", "wrong slip-radix"],
      ),
    ],
  },
};
