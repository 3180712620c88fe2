import { band, sizeOf } from "../audit/bands.js";
import { cases, casesOf } from "../examples.js";
import { truths } from "../reference/code-claims.js";
import { ambiguousString, danglingSets, isPrefixFree } from "../reference/decodability.js";
import { lawOf } from "../reference/laws.js";

const AMBIGUOUS = "{1, 011, 01110, 1110, 10011}";
const DECODABLE = "10 00 11 110";
const claims = (nonSingular, uniquelyDecodable, prefixFree) => ({ nonSingular, uniquelyDecodable, prefixFree });
const sets = casesOf("sets");
const variations = [{ radix: 3 }, { codewords: { random: { symbols: 8 } } }];

const AFFIX_RULE = "decodable if and only if prefix-free or suffix-free";
const { nonSingular: isNonSingular, suffixFree: isSuffixFree } = truths;
const USUAL_CLAIMS = ["nonSingular", "uniquelyDecodable", "prefixFree"];

/** The answers, where `beliefs` replace the definitions. */
const judging =
  (beliefs) =>
  ({ codewords, radix, source, claims: asked = USUAL_CLAIMS }) =>
    Object.fromEntries(
      asked.map((name) => [name, { ...truths, ...beliefs }[name](codewords, radix, source && lawOf(source))]),
    );

const otherClaims = [
  { claims: ["prefixFree", "suffixFree", "complete"] },
  { claims: ["prefixFree", "optimal", "huffman", "huffmanShape"] },
  { claims: ["complete", "optimal", "huffman", "huffmanShape"], radix: 3 },
  { claims: Object.keys(truths) },
];

const written = (list) => ({
  sets: list.map((set) => `{${set.map((suffix) => suffix || "ε").join(", ")}}`).join("\n"),
});

const suffixAudit = {
  work: [
    band("sets", ({ codewords }) => danglingSets(codewords).length, 3, 4),
    band("suffixes", ({ codewords }) => danglingSets(codewords).flat().length, 4, 8),
  ],
  degenerate: ({ codewords }) => ({
    "a prefix code": isPrefixFree(codewords),
    "equal words": !isNonSingular(codewords),
  }),
};

/** The sets, if the suffixes are only ever cut from the codewords, and never the codewords from the suffixes. */
function oneWaySets({ codewords }) {
  const list = [danglingSets(codewords)[0]];
  while (list.at(-1).length > 0 && !list.at(-1).includes("") && list.length < 4) {
    const rests = list
      .at(-1)
      .flatMap((start) => codewords.filter((word) => word.startsWith(start)).map((word) => word.slice(start.length)));
    list.push([...new Set(rests)]);
  }
  return written(list);
}

/** A word that starts with another. */
const extended = (words) => words.find((word) => words.some((other) => other !== word && word.startsWith(other)));

export default {
  classify: {
    work: [
      { ...sizeOf("codewords", "words", 5), when: ({ source }) => !source },
      { ...sizeOf("codewords", "words", 6, 7), when: ({ source }) => source },
    ],
    slips(posed) {
      const right = judging({})(posed);
      return Object.fromEntries(
        Object.keys(right).map((name) => [`wrong on ${name}`, { ...right, [name]: !right[name] }]),
      );
    },
    shortcuts: {
      "yes, yes, no": () => claims(true, true, false),
      [AFFIX_RULE]: (posed) =>
        judging({ uniquelyDecodable: (words) => isPrefixFree(words) || isSuffixFree(words) })({
          ...posed,
          claims: USUAL_CLAIMS,
        }),
    },
    // Each code that defeats this rule is decodable without being prefix-free, which rewards the constant "yes, yes, no".
    // The two cannot both stay under 35%, and the generator holds the constants down.
    ceilings: { [AFFIX_RULE]: 0.8 },
    solve: judging({}),
    variations: [
      ...variations,
      ...otherClaims,
      { claims: ["optimal", "huffman"], codewords: "00 01 10 110 111" },
      { claims: ["optimal", "huffman"], source: [5, 3, 3, 2, 1] },
    ],
    audited: otherClaims,
    examples: [
      // The two lightest symbols are not siblings.
      ...cases(
        {
          task: "classify",
          codewords: "00 10 01 11",
          source: [4, 3, 2, 2],
          claims: ["optimal", "huffman", "huffmanShape"],
        },
        [{ optimal: true, huffman: false, huffmanShape: true }, "correct"],
        [{ optimal: true, huffman: true, huffmanShape: true }, "partly-correct claim-not-huffman"],
        [{ optimal: false, huffman: false, huffmanShape: true }, "partly-correct code-optimal"],
        [{ optimal: true, huffman: false, huffmanShape: false }, "partly-correct code-huffman-shape"],
      ),
      ...cases(
        { task: "classify", codewords: "0 01 11", claims: "suffixFree, complete, huffmanShape" },
        [{ suffixFree: true, complete: true, huffmanShape: false }, "correct"],
        [{ suffixFree: false, complete: true, huffmanShape: false }, "partly-correct no-word-ends-another"],
        [{ suffixFree: true, complete: false, huffmanShape: false }, "partly-correct code-complete"],
        [{ suffixFree: true, complete: true, huffmanShape: true }, "partly-correct claim-never-huffman"],
      ),
      ...cases(
        { task: "classify", codewords: "0 01 10", claims: ["suffixFree", "complete"] },
        [{ suffixFree: true, complete: false }, "partly-correct suffix-pair"],
        [{ suffixFree: false, complete: true }, "partly-correct incomplete-as-ambiguous"],
      ),
      ...cases({ task: "classify", codewords: "0 10", claims: ["complete"] }, [
        { complete: true },
        "wrong code-incomplete",
      ]),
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
    ...suffixAudit,
    slips({ codewords }) {
      const digits = ambiguousString(codewords);
      return digits === null
        ? { "a string where there is none": { digits: codewords.join("") } }
        : { "none where there is one": { impossible: true } };
    },
    shortcuts: {
      "the codewords joined": ({ codewords }) => ({ digits: codewords.join("") }),
      "every pair of codewords joined": ({ codewords }) => ({
        digits: codewords.flatMap((first) => codewords.map((second) => first + second)).join(""),
      }),
      "the longest codeword": ({ codewords }) => ({ digits: codewords.toSorted((a, b) => b.length - a.length)[0] }),
      "a codeword that another starts": ({ codewords }) => ({ digits: extended(codewords) }),
      "always none": () => ({ impossible: true }),
    },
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
    ...suffixAudit,
    slips: ({ codewords }) => ({ "the first set alone": written(danglingSets(codewords).slice(0, 1)) }),
    shortcuts: { "in one direction only": oneWaySets },
    solve: ({ codewords }) => written(danglingSets(codewords)),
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
