// LZ78. A token is [index, symbol], with "" for the symbol of an unfinished last phrase.

const bitsFor = (count) => Math.ceil(Math.log2(count));
const binary = (value, width) => (width === 0 ? "" : value.toString(2).padStart(width, "0"));
const letterWidth = (letters) => Math.max(1, bitsFor(letters.length));

export function encode(text) {
  const phrases = [""];
  const tokens = [];
  let phrase = "";
  for (const symbol of text) {
    if (phrases.includes(phrase + symbol)) phrase += symbol;
    else {
      tokens.push([phrases.indexOf(phrase), symbol]);
      phrases.push(phrase + symbol);
      phrase = "";
    }
  }
  return phrase ? [...tokens, [phrases.indexOf(phrase), ""]] : tokens;
}

export function decode(tokens) {
  const phrases = [""];
  for (const [index, symbol] of tokens) phrases.push(phrases[index] + symbol);
  return phrases.join("");
}

export const toBits = (tokens, letters, indexWidth) =>
  tokens
    .map(
      ([index, symbol], at) =>
        binary(index, bitsFor(indexWidth === "fixed" ? tokens.length : at + 1)) +
        (symbol ? binary(letters.indexOf(symbol), letterWidth(letters)) : ""),
    )
    .join("");

function cutBits(bits, letters, widthOf) {
  const tokens = [];
  let at = 0;
  const take = (width) => {
    at += width;
    return Number.parseInt(`0${bits.slice(at - width, at)}`, 2);
  };
  while (at < bits.length)
    tokens.push([take(widthOf(tokens.length + 1)), at < bits.length ? letters[take(letterWidth(letters))] : ""]);
  return tokens;
}

/** A fixed width depends on the number of phrases, so each is tried until one writes the same bits. */
export function fromBits(bits, letters, indexWidth) {
  if (indexWidth === "growing") return cutBits(bits, letters, bitsFor);
  return Array.from({ length: bitsFor(bits.length) + 1 }, (_, width) => cutBits(bits, letters, () => width)).find(
    (tokens) => toBits(tokens, letters, "fixed") === bits,
  );
}
