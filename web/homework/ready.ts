// Assignments to give out as they are, or to start from. Students' variants and saved answers depend on their
// ids and parameters, so a changed one must get a new id.
import type { Assignment } from "../types/index.js";

export const readyAssignments: readonly (Assignment & { title: { en: string; fr: string } })[] = [
  {
    codetree: 1,
    id: "symbol-codes",
    title: { en: "Symbol codes", fr: "Codes de symboles" },
    questions: [
      { id: "q1", task: "huffman", points: 4 },
      { id: "q2", task: "mean-length", points: 1, uses: "q1" },
      { id: "q3", task: "efficiency", points: 1, uses: "q1" },
      { id: "q4", task: "encode", points: 1, uses: "q1" },
      { id: "q5", task: "huffman", points: 3, radix: 3, source: { random: { symbols: 6 } } },
      { id: "q6", task: "shannon-fano", points: 3 },
      { id: "q7", task: "code-from-lengths", points: 2 },
      { id: "q8", task: "classify", points: 3 },
      { id: "q9", task: "ambiguous-string", points: 1 },
      { id: "q10", task: "decode", points: 1 },
    ],
  },
  {
    codetree: 1,
    id: "sequence-codes",
    title: { en: "Sequence codes", fr: "Codage de séquences" },
    questions: [
      { id: "q1", task: "tunstall", points: 4 },
      { id: "q2", task: "tunstall-rate", points: 2 },
      { id: "q3", task: "judge-dictionary", points: 3 },
      { id: "q4", task: "lz78-encode", points: 3 },
      { id: "q5", task: "lz78-decode", points: 2, indexWidth: "fixed", alphabet: "01" },
      { id: "q6", task: "lzw-encode", points: 2 },
      { id: "q7", task: "lz77-decode", points: 2 },
      { id: "q8", task: "arithmetic", points: 2 },
    ],
  },
  {
    codetree: 1,
    id: "measures",
    title: { en: "Measures of information", fr: "Mesures de l’information" },
    questions: [
      { id: "q1", task: "entropy", points: 3 },
      { id: "q2", task: "divergence", points: 3 },
      { id: "q3", task: "joint", points: 3, measure: "hxGivenY" },
      { id: "q4", task: "joint", points: 3, measure: "mutualInformation" },
      { id: "q5", task: "typical-size", points: 3 },
      { id: "q6", task: "typical-probability", points: 2 },
      { id: "q7", task: "smallest-set", points: 3 },
    ],
  },
];
