// Assignments to give out as they are, or to start from. Students' variants and saved answers depend on their
// ids and parameters, so a changed one must get a new id. A question that a second guess could win has one check.
import { type ReadyAssignment, readySheets } from "./ready-sheets.js";

export const readyAssignments: readonly ReadyAssignment[] = [
  {
    codetree: 2,
    id: "symbol-codes-2",
    title: { en: "Symbol codes", fr: "Codes de symboles" },
    attempts: 2,
    questions: [
      { id: "q1", task: "huffman", points: 5 },
      { id: "q2", task: "mean-length", points: 1, uses: "q1" },
      { id: "q3", task: "efficiency", points: 1, uses: "q1", significantDigits: 3 },
      { id: "q4", task: "encode", points: 1, uses: "q1" },
      { id: "q5", task: "huffman", points: 3, radix: 3 },
      { id: "q6", task: "shannon-fano", points: 3 },
      { id: "q7", task: "code-from-lengths", points: 2, attempts: 1 },
      { id: "q8", task: "classify", points: 1, attempts: 1 },
      { id: "q9", task: "ambiguous-string", points: 2 },
      { id: "q10", task: "decode", points: 1 },
    ],
  },
  {
    codetree: 2,
    id: "sequence-codes-2",
    title: { en: "Sequence codes", fr: "Codage de séquences" },
    attempts: 2,
    questions: [
      { id: "q1", task: "tunstall", points: 3 },
      { id: "q2", task: "tunstall-rate", points: 2 },
      { id: "q3", task: "judge-dictionary", points: 2, attempts: 1 },
      { id: "q4", task: "lz78-encode", points: 3 },
      { id: "q5", task: "lz78-decode", points: 2, indexWidth: "fixed", alphabet: "01" },
      { id: "q6", task: "lzw-encode", points: 3 },
      { id: "q7", task: "lz77-decode", points: 2 },
      { id: "q8", task: "arithmetic", points: 3 },
    ],
  },
  {
    codetree: 2,
    id: "measures-2",
    title: { en: "Measures of information", fr: "Mesures de l’information" },
    attempts: 2,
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
  ...readySheets,
];
