// Long sequences, grouped by their counts of each letter.
import { ceiling, compare, divide, isZero, multiply, ONE, power, ratio, subtract, toNumber } from "./fractions.js";
import { entropy } from "./laws.js";

const factorial = (n) => (n === 0 ? 1n : BigInt(n) * factorial(n - 1));

function compositions(total, parts) {
  if (parts === 1) return [[total]];
  return Array.from({ length: total + 1 }, (_, first) =>
    compositions(total - first, parts - 1).map((rest) => [first, ...rest]),
  ).flat();
}

/** Those that can occur: the counts, how many sequences, the probability of each, and that of them all. */
export const typeClasses = (law, length) =>
  compositions(length, law.length)
    .map((counts) => {
      const size = counts.reduce((ways, count) => ways / factorial(count), factorial(length));
      const each = counts.map((count, rank) => power(law[rank], count)).reduce(multiply);
      return { counts, size, each, probability: multiply(each, ratio(size)) };
    })
    .filter(({ each }) => !isZero(each));

/** The bound is inclusive: the margin only absorbs the rounding of the logarithms. */
export const typicalClasses = (law, length, delta) =>
  typeClasses(law, length).filter(
    ({ each }) => Math.abs(-Math.log2(toNumber(each)) / length - entropy(law)) <= toNumber(delta) + 1e-12,
  );

export function smallestSetSize(law, length, epsilon) {
  let lacking = subtract(ONE, epsilon);
  let taken = 0n;
  for (const { size, each, probability } of typeClasses(law, length).sort((a, b) => compare(b.each, a.each))) {
    if (compare(probability, lacking) >= 0) return taken + ceiling(divide(lacking, each));
    lacking = subtract(lacking, probability);
    taken += size;
  }
  return taken;
}
