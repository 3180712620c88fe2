// How a statement names the code that a figure is of.
import type { Clause } from "../types/task-words.js";

/** The French for a code includes its "de". */
export const code: Clause[] = [
  { when: { uses: true }, text: ["your own code from question {uses}", "de votre code de la question {uses}"] },
  { when: { codewords: true }, text: ["this radix-{radix} code", "de ce code de base {radix}"] },
  {
    when: { method: "fixed" },
    text: [
      "a fixed-length code in radix {radix} for this source, as short as can be",
      "d’un code de longueur fixe en base {radix} pour cette source, aussi court que possible",
    ],
  },
  {
    when: { method: "shannon" },
    text: [
      "a Shannon code in radix {radix} for this source, whose lengths are ⌈log 1/p⌉ in that base",
      "d’un code de Shannon en base {radix} pour cette source, dont les longueurs sont ⌈log 1/p⌉ dans cette base",
    ],
  },
  {
    when: { method: "shannon-fano-elias" },
    text: [
      "the Shannon-Fano-Elias code in radix {radix} for this source, whose lengths are ⌈log 1/p⌉ + 1 in that base",
      "du code de Shannon-Fano-Elias en base {radix} de cette source, dont les longueurs sont ⌈log 1/p⌉ + 1 dans cette base",
    ],
  },
  {
    when: { method: "shannon-fano" },
    text: [
      "a Shannon-Fano code in radix {radix} for this source (cut where the two sums are closest; ties are yours to break)",
      "d’un code de Shannon-Fano en base {radix} pour cette source (coupez là où les deux sommes sont les plus proches ; les égalités sont à votre choix)",
    ],
  },
  ["a Huffman code in radix {radix} for this source", "d’un code de Huffman en base {radix} pour cette source"],
];
