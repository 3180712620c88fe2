// What can be claimed of a code, by brute force.
import { ambiguousString, isPrefixFree } from "./decodability.js";
import { add, compare, ONE, sum, ZERO } from "./fractions.js";
import { kraftSum, meanLength, methods } from "./symbol-codes.js";

export const backwards = (word) => [...word].reverse().join("");

/** A tree up to the order of its branches, with each leaf named by its symbol's place. */
const merged = (trees) => `(${trees.toSorted().join(" ")})`;

function treeOf(words, path = "") {
  if (words.includes(path)) return String(words.indexOf(path));
  const branches = new Set(words.filter((word) => word.startsWith(path)).map((word) => word.slice(0, path.length + 1)));
  return merged([...branches].map((branch) => treeOf(words, branch)));
}

const subsets = (items, size) =>
  size === 0
    ? [[]]
    : items.flatMap((item, at) => subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));

/** Whether some run of Huffman's algorithm, among all its choices between ties, builds the code's tree. */
function isHuffman(words, law, radix) {
  if (!isPrefixFree(words)) return false;
  const whole = treeOf(words);
  const builds = (forest, size) => {
    if (forest.length === 1) return forest[0].tree === whole;
    const weights = forest.map(({ p }) => p).sort(compare);
    const least = sum(weights.slice(0, size));
    const light = forest.filter(({ p }) => compare(p, weights[size - 1]) <= 0);
    return subsets(light, size).some((group) => {
      const tree = merged(group.map((each) => each.tree));
      const p = group.reduce((total, each) => add(total, each.p), ZERO);
      const rest = forest.filter((each) => !group.includes(each));
      return compare(p, least) === 0 && whole.includes(tree) && builds([...rest, { tree, p }], radix);
    });
  };
  return builds(
    law.map((p, place) => ({ tree: String(place), p })),
    2 + ((words.length - 2) % (radix - 1)),
  );
}

const isDecodable = (words) => ambiguousString(words) === null;

/** Each takes the words, the radix and the law. */
export const truths = {
  nonSingular: (words) => new Set(words).size === words.length,
  uniquelyDecodable: isDecodable,
  prefixFree: (words) => isPrefixFree(words),
  suffixFree: (words) => isPrefixFree(words.map(backwards)),
  complete: (words, radix) =>
    isDecodable(words) &&
    compare(
      kraftSum(
        words.map((word) => word.length),
        radix,
      ),
      ONE,
    ) === 0,
  optimal: (words, radix, law) =>
    isDecodable(words) && compare(meanLength(law, words), meanLength(law, methods.huffman(law, radix))) === 0,
  huffman: (words, radix, law) => isHuffman(words, law, radix),
  // The law that suits the code best; code-claims.test.js holds this against a search among sources.
  huffmanShape: (words, radix) =>
    isHuffman(
      words,
      words.map((word) => kraftSum([word.length], radix)),
      radix,
    ),
};
