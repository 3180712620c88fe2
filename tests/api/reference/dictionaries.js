// Tunstall's dictionaries, and the validity of any other.
import { compare, isZero, multiply } from "./fractions.js";

/** The words, as {ranks, p}, for this many codewords. A letter that never occurs takes no room. */
export function tunstall(law, capacity) {
  const letters = law.map((p, rank) => ({ ranks: [rank], p })).filter(({ p }) => !isZero(p));
  const words = [...letters];
  while (words.length + letters.length - 1 <= capacity) {
    const best = words.reduce((kept, word) => (compare(word.p, kept.p) > 0 ? word : kept));
    const children = letters.map(({ ranks, p }) => ({ ranks: [...best.ranks, ...ranks], p: multiply(best.p, p) }));
    words.splice(words.indexOf(best), 1, ...children);
  }
  return words;
}

/** Whether every long enough text that begins with `start` starts with one of the words. */
export const covers = (words, letters, start = "") =>
  words.includes(start) ||
  (words.some((word) => word.startsWith(start)) && letters.every((letter) => covers(words, letters, start + letter)));
