import { byFrequency, threeDecimals } from "../audit/answers.js";
import { band, sizeOf } from "../audit/bands.js";
import { probabilities, total } from "../audit/routes.js";
import { ranking } from "../audit/shapes.js";
import { cases, casesOf } from "../examples.js";
import { isPrefixFree } from "../reference/decodability.js";
import { covers, tunstall } from "../reference/dictionaries.js";
import { toNumber } from "../reference/fractions.js";
import { entropy, lawOf, symbolsOf } from "../reference/laws.js";
import { decimal, writeText } from "../reference/typing.js";

const wordsOf = ({ source, radix, length }) => tunstall(lawOf(source), radix ** length);
const claims = (valid, instantaneous, admissible) => ({ valid, instantaneous, admissible });
const judged = (words, length) => ({ task: "judge-dictionary", words, length });

// E = 3.2831, and the rate is 0.9138.
const COURSE = { source: { a: 0.7, b: 0.3 }, length: 3 };
const variations = [{ radix: 3 }, { length: 4 }, { source: { random: { symbols: 3 } }, length: 4 }];

const splits = band("splits", (posed) => (wordsOf(posed).length - posed.source.length) / (posed.source.length - 1), 6);
const spelt = ({ source }, words) => ({ words: words.map((ranks) => writeText(ranks, symbolsOf(source))) });
const ranksOf = (words) => words.map(({ ranks }) => ranks);

/** Dictionaries in which 0 stands for the most probable letter, 1 for the next… */
const dictionaryShapes = (solved) =>
  byFrequency(
    solved.map(({ posed }) =>
      ranksOf(wordsOf(posed))
        .map((word) => word.map((place) => ranking(posed).indexOf(place)))
        .sort(),
    ),
  ).map((words) => [
    words.map((word) => word.join("")).join(" "),
    (posed) =>
      spelt(
        posed,
        words.map((word) => word.map((rank) => ranking(posed)[rank])),
      ),
  ]);

/** Splits the word that `choose` finds, as often as there is room. */
const splitting = (choose) => (posed) => {
  const letters = ranking(posed);
  const words = letters.map((letter) => [letter]);
  while (words.length + letters.length - 1 <= posed.radix ** posed.length) {
    const [word] = words.splice(choose(words, letters), 1);
    words.push(...letters.map((letter) => [...word, letter]));
  }
  return spelt(posed, words);
};

const meanWordLength = (words, round = (p) => p) =>
  total(words.map(({ ranks, p }) => ranks.length * round(toNumber(p))));
const oneSplitShort = (posed) => tunstall(lawOf(posed.source), wordsOf(posed).length - 1);

/** The root and the split words, whose probabilities add up to the mean length. */
function innerNodes(posed) {
  const law = probabilities(posed.source);
  const starts = ranksOf(wordsOf(posed)).flatMap((word) => word.map((_, end) => word.slice(0, end)));
  return byFrequency(starts).map((start) => start.reduce((p, rank) => p * law[rank], 1));
}

function rightClaims({ words, alphabet, radix, length }) {
  const [valid, instantaneous] = [covers(words, [...alphabet]), isPrefixFree(words)];
  return claims(valid, instantaneous, valid && instantaneous && words.length <= radix ** length);
}

export default {
  tunstall: {
    work: splits,
    slips: (posed) => ({ "one split short": spelt(posed, ranksOf(oneSplitShort(posed))) }),
    shortcuts: {
      "level by level": splitting(() => 0),
      "only runs of the most probable letter": splitting((words, letters) => words.length - letters.length),
    },
    shapes: dictionaryShapes,
    solve: (posed) => ({ words: wordsOf(posed).map(({ ranks }) => writeText(ranks, symbolsOf(posed.source))) }),
    variations,
    examples: casesOf("words")(
      { task: "tunstall", ...COURSE },
      ["aaaaa aaaab aaab aab aba abb ba bb", "correct"],
      ["bb, bab, baa, ab, aab, aaab, aaaab, aaaaa", "correct"],
      ["aaaaa aaaab aaab aab ab ba bb", "wrong room-for-a-split"],
      ["aaa aab aba abb baa bab bba bbb", "wrong wrong-split"],
      ["aaaaa aaaab aaab aab aba abb ba", "wrong uncovered-text"],
      ["aaaaa aaaab aaab aab aba abb baa bab bb", "wrong too-many-words"],
    ),
  },

  "judge-dictionary": {
    work: sizeOf("words", "words", 6, 12),
    slips: (posed) =>
      Object.fromEntries(
        Object.entries(rightClaims(posed)).map(([claim, truth], _, all) => [
          `wrong on ${claim}`,
          { ...Object.fromEntries(all), [claim]: !truth },
        ]),
      ),
    shortcuts: {
      "all yes": () => claims(true, true, true),
      "only counting the words": ({ words, radix, length }) => claims(true, true, words.length <= radix ** length),
    },
    solve: rightClaims,
    variations: [{ radix: 3 }, { length: 2 }, { alphabet: "xyz" }],
    examples: [
      ...cases(
        judged("aaa aab aac ab ac b c", 3),
        [claims(true, true, true), "correct"],
        [claims(false, true, true), "partly-correct every-text-covered"],
        [claims(true, false, true), "partly-correct no-word-starts-another"],
        [claims(true, true, false), "partly-correct dictionary-fits"],
      ),
      ...cases(
        judged("aaa aab aac ab ac b c", 2),
        [claims(true, true, false), "correct"],
        [claims(true, true, true), "partly-correct too-many-words"],
      ),
      ...cases(
        judged("aa b", 2),
        [claims(false, true, false), "correct"],
        [claims(true, true, false), "partly-correct uncovered-text"],
        [claims(false, true, true), "partly-correct dictionary-unsound"],
      ),
      ...cases(
        judged("a ab b", 2),
        [claims(true, false, false), "correct"],
        [claims(true, true, false), "partly-correct word-starts-word"],
      ),
    ],
  },

  "tunstall-rate": {
    work: splits,
    routes: (posed) => ({
      "the mean length rounded": posed.length / threeDecimals(meanWordLength(wordsOf(posed))),
      "each word's probability rounded": posed.length / meanWordLength(wordsOf(posed), threeDecimals),
      "each split word's probability rounded": posed.length / total(innerNodes(posed).map(threeDecimals)),
    }),
    slips(posed) {
      const mean = meanWordLength(wordsOf(posed));
      return { "the mean word length": mean, inverted: mean / posed.length };
    },
    shortcuts: {
      "the entropy": ({ source }) => entropy(lawOf(source)),
      "one split short": (posed) => posed.length / meanWordLength(oneSplitShort(posed)),
    },
    solve: (posed) =>
      decimal(posed.length / wordsOf(posed).reduce((mean, { ranks, p }) => mean + ranks.length * toNumber(p), 0)),
    variations,
    examples: casesOf("value")(
      { task: "tunstall-rate", ...COURSE },
      ["0.91", "correct"],
      ["0.9138", "correct"],
      ["3.2831", "wrong slip-word-length"],
      ["1.0944", "wrong slip-inverted"],
    ),
  },
};
