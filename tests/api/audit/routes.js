// Logarithms and entropies as worked on paper, with what is written down kept to three decimals.
import { toNumber } from "../reference/fractions.js";
import { lawOf } from "../reference/laws.js";
import { threeDecimals } from "./answers.js";

export const total = (terms) => terms.reduce((sum, term) => sum + term, 0);
export const probabilities = (source) => lawOf(source).map(toNumber);

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));

/** Many calculators have no log₂ key. */
const through = (log) => (terms) =>
  threeDecimals(total(terms.map(([weight, of]) => threeDecimals(weight * log(of)))) / threeDecimals(log(2)));

/** Ways to work out ∑ weight·log₂ of, from its [weight, of] terms. */
export const logSums = {
  "the sum rounded": (terms) => threeDecimals(total(terms.map(([weight, of]) => weight * Math.log2(of)))),
  "each term rounded": (terms) => total(terms.map(([weight, of]) => threeDecimals(weight * Math.log2(of)))),
  "each logarithm and term rounded": (terms) =>
    total(terms.map(([weight, of]) => threeDecimals(weight * threeDecimals(Math.log2(of))))),
  "terms in ln, over 0.693": through(Math.log),
  "terms in log₁₀, over 0.301": through(Math.log10),
};

/** What `figure` gives by each route. It takes that route's entropy of a list of probabilities, and its sum. */
export const byEachRoute = (figure) =>
  mapValues(logSums, (logSum) => figure((law) => logSum(law.map((p) => [p, 1 / p])), logSum));

/** The slips of any value in bits. */
export const logSlips = (bits) => ({
  "natural logarithm": bits * Math.LN2,
  "decimal logarithm": bits * Math.log10(2),
  "wrong sign": -bits,
});
