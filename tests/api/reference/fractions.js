// Exact fractions, as [numerator, denominator] in lowest terms with a positive denominator.

const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

export function ratio(top, bottom = 1) {
  const [a, b] = [BigInt(top), BigInt(bottom)];
  const divisor = gcd(a, b) * (b < 0n ? -1n : 1n);
  return [a / divisor, b / divisor];
}

export const ZERO = ratio(0);
export const ONE = ratio(1);

export const add = ([a, b], [c, d]) => ratio(a * d + c * b, b * d);
export const subtract = ([a, b], [c, d]) => ratio(a * d - c * b, b * d);
export const multiply = ([a, b], [c, d]) => ratio(a * c, b * d);
export const divide = ([a, b], [c, d]) => ratio(a * d, b * c);
export const power = ([a, b], exponent) => [a ** BigInt(exponent), b ** BigInt(exponent)];
export const sum = (terms) => terms.reduce(add, ZERO);
export const abs = ([a, b]) => [a < 0n ? -a : a, b];
export const compare = ([a, b], [c, d]) => Math.sign(Number(a * d - c * b));
export const isZero = ([a]) => a === 0n;
export const ceiling = ([a, b]) => a / b + (a % b > 0n ? 1n : 0n);
export const toText = ([a, b]) => (b === 1n ? `${a}` : `${a}/${b}`);

/** Also where the numerator or the denominator alone would overflow. */
export function toNumber([a, b]) {
  const shift = Math.max(0, b.toString(2).length - a.toString(2).length + 64);
  return Number((a << BigInt(shift)) / b) / 2 ** shift;
}

/** "3", "0.25", "2,5e-3", "21%" or "1/8". */
export function parse(weight) {
  const text = String(weight).replace(/\s/g, "").replaceAll(",", ".");
  if (text.endsWith("%")) return divide(parse(text.slice(0, -1)), ratio(100));
  if (text.includes("/")) return text.split("/").map(parse).reduce(divide);
  const [, whole, decimals, exponent = 0] = /^(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(text);
  const places = decimals.length - Number(exponent);
  return (places < 0 ? multiply : divide)(ratio(whole + decimals), power(ratio(10), Math.abs(places)));
}
