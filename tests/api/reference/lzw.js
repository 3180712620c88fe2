// LZW, with the alphabet numbered from 0.

export function encode(text, letters) {
  const entries = [...letters];
  const indices = [];
  let phrase = "";
  for (const symbol of text) {
    if (!entries.includes(phrase + symbol)) {
      indices.push(entries.indexOf(phrase));
      entries.push(phrase + symbol);
      phrase = "";
    }
    phrase += symbol;
  }
  return [...indices, entries.indexOf(phrase)];
}

export function decode(indices, letters) {
  const entries = [...letters];
  const phrases = [];
  for (const index of indices) {
    const previous = phrases.at(-1);
    // An index may name the very entry that it completes.
    if (previous) entries.push(previous + [...(entries[index] ?? previous)][0]);
    phrases.push(entries[index]);
  }
  return phrases.join("");
}
