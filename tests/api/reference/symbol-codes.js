// The textbook constructions. Each takes a law and a radix, and gives null to a symbol that never occurs.
import { abs, add, compare, divide, isZero, multiply, ONE, power, ratio, subtract, sum, ZERO } from "./fractions.js";

/** The least n with radix^n ≥ value. */
export function ceilLog(value, radix) {
  let exponent = 0;
  while (compare(power(ratio(radix), exponent), value) < 0) exponent++;
  return exponent;
}

const firstDigits = ([top, bottom], count, radix) =>
  ((top * BigInt(radix) ** BigInt(count)) / bottom).toString(radix).padStart(count, "0");

const total = (items) => sum(items.map(({ p }) => p));
const falling = (items) => items.toSorted((a, b) => compare(b.p, a.p));

/** `assign` takes the symbols that occur, as {index, p}, and gives [index, word] pairs. */
const method =
  (assign) =>
  (law, radix = 2) => {
    const items = law.map((p, index) => ({ index, p })).filter(({ p }) => !isZero(p));
    const words = new Map(items.length === 1 ? [[items[0].index, "0"]] : assign(items, radix));
    return law.map((_, index) => words.get(index) ?? null);
  };

const huffman = method((items, radix) => {
  const forest = items.map(({ index, p }) => ({ p, words: [[index, ""]] }));
  while ((forest.length - 1) % (radix - 1) !== 0) forest.push({ p: ZERO, words: [] });
  while (forest.length > 1) {
    // The sort is stable, so merged trees go last among equals: minimum variance.
    const lightest = forest.sort((a, b) => compare(a.p, b.p)).splice(0, radix);
    forest.push({
      p: total(lightest),
      words: lightest.flatMap(({ words }, digit) =>
        words.map(([index, word]) => [index, digit.toString(radix) + word]),
      ),
    });
  }
  return forest[0].words;
});

/** Takes the earlier of two equally good cuts. */
function cut(items, prefix) {
  if (items.length === 1) return [[items[0].index, prefix]];
  const gap = (at) => abs(subtract(total(items.slice(0, at)), total(items.slice(at))));
  let best = 1;
  for (let at = 2; at < items.length; at++) if (compare(gap(at), gap(best)) < 0) best = at;
  return [...cut(items.slice(0, best), `${prefix}0`), ...cut(items.slice(best), `${prefix}1`)];
}

const shannon = method((items, radix) =>
  falling(items).map(({ index, p }, at, sorted) => [
    index,
    firstDigits(total(sorted.slice(0, at)), ceilLog(divide(ONE, p), radix), radix),
  ]),
);

const elias = method((items, radix) =>
  items.map(({ index, p }, at) => [
    index,
    firstDigits(add(total(items.slice(0, at)), divide(p, ratio(2))), ceilLog(divide(ONE, p), radix) + 1, radix),
  ]),
);

const fixed = method((items, radix) =>
  items.map(({ index }, at) => [index, at.toString(radix).padStart(ceilLog(ratio(items.length), radix), "0")]),
);

export const methods = {
  huffman,
  "shannon-fano": method((items) => cut(falling(items), "")),
  shannon,
  "shannon-fano-elias": elias,
  fixed,
};

export const kraftSum = (lengths, radix) => sum(lengths.map((length) => power(ratio(1, radix), length)));

/** Kraft's construction, or null if the lengths allow no prefix code. */
export function codeFromLengths(lengths, radix) {
  if (compare(kraftSum(lengths, radix), ONE) > 0) return null;
  return lengths.map((length, index) => {
    const before = lengths.filter((other, at) => other < length || (other === length && at < index));
    return firstDigits(kraftSum(before, radix), length, radix);
  });
}

export const meanLength = (law, codewords) =>
  sum(law.map((p, index) => multiply(p, ratio(codewords[index]?.length ?? 0))));
