import { cases, casesOf } from "../examples.js";
import { isPrefixFree } from "../reference/decodability.js";
import { covers, tunstall } from "../reference/dictionaries.js";
import { toNumber } from "../reference/fractions.js";
import { lawOf, symbolsOf } from "../reference/laws.js";
import { decimal, writeText } from "../reference/typing.js";

const wordsOf = ({ source, radix, length }) => tunstall(lawOf(source), radix ** length);
const claims = (valid, instantaneous, admissible) => ({ valid, instantaneous, admissible });
const judged = (words, length) => ({ task: "judge-dictionary", words, length });

// E = 3.2831, and the rate is 0.9138.
const COURSE = { source: { a: 0.7, b: 0.3 }, length: 3 };
const variations = [{ radix: 3 }, { length: 4 }, { source: { random: { symbols: 3 } }, length: 4 }];

export default {
  tunstall: {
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
    solve({ words, alphabet, radix, length }) {
      const [valid, instantaneous] = [covers(words, [...alphabet]), isPrefixFree(words)];
      return claims(valid, instantaneous, valid && instantaneous && words.length <= radix ** length);
    },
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
