import { cases, casesOf } from "../examples.js";
import { ambiguousString, danglingSets, isPrefixFree } from "../reference/decodability.js";

const AMBIGUOUS = "{1, 011, 01110, 1110, 10011}";
const DECODABLE = "10 00 11 110";
const claims = (nonSingular, uniquelyDecodable, prefixFree) => ({ nonSingular, uniquelyDecodable, prefixFree });
const sets = casesOf("sets");
const variations = [{ radix: 3 }, { codewords: { random: { symbols: 8 } } }];

export default {
  classify: {
    solve: ({ codewords }) =>
      claims(
        new Set(codewords).size === codewords.length,
        ambiguousString(codewords) === null,
        isPrefixFree(codewords),
      ),
    variations,
    examples: [
      ...cases(
        { task: "classify", codewords: DECODABLE },
        [claims(true, true, false), "correct"],
        [claims(true, false, "non"), "partly-correct decodable-by-test"],
        [claims(true, true, true), "partly-correct prefix-pair"],
        [claims(false, false, true), "wrong all-words-differ"],
        [{ nonSingular: true, uniquelyDecodable: true }, "partly-correct unanswered-part"],
        [claims(true, true, "perhaps"), "unreadable unreadable-choice"],
      ),
      ...cases(
        { task: "classify", codewords: "0 10 11" },
        [claims("yes", "oui", true), "correct"],
        [claims(true, true, false), "partly-correct no-word-starts-another"],
        [claims(true, false, true), "partly-correct decodable-as-prefix"],
      ),
      ...cases(
        { task: "classify", codewords: "0 010 01 10" },
        [claims(true, false, false), "correct"],
        [claims(true, true, false), "partly-correct has-two-readings"],
      ),
      ...cases(
        { task: "classify", codewords: "0 10 10" },
        [claims(false, false, false), "correct"],
        [claims(true, false, false), "partly-correct equal-codewords"],
      ),
    ],
  },

  "ambiguous-string": {
    solve({ codewords }) {
      const digits = ambiguousString(codewords);
      return digits === null ? { impossible: true } : { digits };
    },
    variations,
    examples: [
      ...cases(
        { task: "ambiguous-string", codewords: AMBIGUOUS },
        [{ digits: "011101110011" }, "correct"],
        [{ digits: "111011" }, "correct"],
        [{ digits: "1011" }, "wrong one-reading"],
        [{ digits: "100" }, "wrong no-reading"],
        [{ impossible: true }, "wrong ambiguity-exists"],
      ),
      ...cases({ task: "ambiguous-string", codewords: DECODABLE }, [{ impossible: true }, "correct"]),
    ],
  },

  "sardinas-patterson": {
    solve: ({ codewords }) => ({
      sets: danglingSets(codewords)
        .map((set) => `{${set.map((suffix) => suffix || "ε").join(", ")}}`)
        .join("\n"),
    }),
    variations,
    examples: [
      ...sets(
        { task: "sardinas-patterson", codewords: AMBIGUOUS },
        ["U1 = {0011, 110, 10}\nU2 = {0,10,011}\nU3 = {ε, 0, 10, 11, 011, 1110}", "correct"],
        ["10 110 0011 ; 0 10 011", "wrong stopped-early"],
        ["{10, 110}", "wrong missing-suffix"],
        ["{10, 110, 0011, 01}", "wrong extra-suffix"],
      ),
      ...sets(
        { task: "sardinas-patterson", codewords: DECODABLE },
        ["{0}", "correct"],
        ["{0} {0}", "correct"],
        ["0\n0\n0\n0", "correct"],
      ),
      ...sets({ task: "sardinas-patterson", codewords: "0 1" }, ["∅", "correct"], ["{}", "correct"], [[[]], "correct"]),
    ],
  },
};
