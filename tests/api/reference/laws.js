// Laws, as lists of exact probabilities, and their entropies.
import { divide, isZero, multiply, ONE, parse, sum, toNumber } from "./fractions.js";

export function normalized(weights) {
  const exact = weights.map(parse);
  const total = sum(exact);
  return exact.map((weight) => divide(weight, total));
}

/** From a posed question's [symbol, weight] pairs. */
export const lawOf = (source) => normalized(source.map(([, weight]) => weight));
export const symbolsOf = (source) => source.map(([symbol]) => symbol);

/** The law of the blocks, in dictionary order. */
export const blockLaw = (law, length = 1) =>
  length === 0 ? [ONE] : blockLaw(law, length - 1).flatMap((start) => law.map((p) => multiply(start, p)));

/** In bits; infinite when q is 0 where p is not. */
export const crossEntropy = (p, q) =>
  p.reduce((total, each, index) => (isZero(each) ? total : total - toNumber(each) * Math.log2(toNumber(q[index]))), 0);

export const entropy = (law) => crossEntropy(law, law);
