// Trees learnt by heart, and fitted to a question by rank of probability.
import { compare } from "../reference/fractions.js";
import { blockLaw, lawOf } from "../reference/laws.js";
import { byFrequency } from "./answers.js";

const ranked = new WeakMap();

/** The places of the symbols (or blocks), from the most probable or from the shortest length. */
export function ranking(posed) {
  if (!ranked.has(posed)) {
    const { source, blockLength, lengths } = posed;
    const law = source && blockLaw(lawOf(source), blockLength);
    const order = law ? (a, b) => compare(law[b], law[a]) : (a, b) => lengths[a] - lengths[b];
    ranked.set(posed, [...(law ?? lengths).keys()].sort(order));
  }
  return ranked.get(posed);
}

/** Gives the n-th word to the symbol of rank n. */
export const byRank = (words) => (posed) => {
  const places = ranking(posed);
  return { codewords: places.map((_, place) => words[places.indexOf(place)]) };
};

/** The same tree, with the branches of each node numbered in the order in which the words take them. */
function relabelled(words) {
  const branches = (start) => [
    ...new Set(words.flatMap((word) => (word.startsWith(start) && word[start.length]) || [])),
  ];
  return words.map((word) => [...word].map((digit, at) => branches(word.slice(0, at)).indexOf(digit)).join(""));
}

/** A `shapes` field for a task whose answer is a code. */
export const codeShapes = (solved) =>
  byFrequency(
    solved
      .filter(({ right }) => right.codewords)
      .map(({ posed, right }) => relabelled(ranking(posed).map((place) => right.codewords[place]))),
  ).map((words) => [words.join(" "), byRank(words)]);
