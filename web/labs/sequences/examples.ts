import type { PartExample } from "../parts.js";
import { decoding, encoding, preset } from "../shared/coder-state.js";
import { tableSource } from "../shared/source-input.js";

export const tunstallExamples: PartExample[] = [
  {
    name: ["Two letters, 3 bits", "Deux lettres, 3 bits"],
    state: (tr) => ({ source: tableSource(tr, "a b", "0.7 0.3"), coder: preset(encoding("aaabaaaaabaabb")) }),
  },
  {
    name: ["Three letters, 3 bits", "Trois lettres, 3 bits"],
    state: (tr) => ({ source: tableSource(tr, "a b c", "0.6 0.3 0.1"), coder: preset(encoding("aabaaacb")) }),
  },
  {
    name: ["A course’s dictionary", "Un dictionnaire de cours"],
    state: (tr) => ({
      source: tableSource(tr, "a b c", "0.6 0.3 0.1"),
      origin: "own",
      words: "aaa, aab, aac, ab, ac, b, c",
      coder: preset(encoding("abaacbaabacaaabc")),
    }),
  },
  {
    name: ["A faulty dictionary", "Un dictionnaire fautif"],
    state: (tr) => ({
      source: tableSource(tr, "a b", "0.7 0.3"),
      origin: "own",
      words: "aa, aab, b",
      length: 2,
      coder: preset(encoding("aabb")),
    }),
  },
];

/** By the name of the coder that each shows. */
export const adaptiveExamples: Readonly<Record<string, PartExample>> = {
  "adaptive-arithmetic": {
    name: ["Adaptive: the counts start at 1", "Adaptatif : les effectifs partent de 1"],
    state: (tr) => ({ source: tableSource(tr, "a b c", "1 1 1"), coder: preset(encoding("bccb")), adaptive: true }),
  },
  "adaptive-context": {
    name: ["Adaptive, with contexts", "Adaptatif, avec contextes"],
    state: (tr) => ({
      source: tableSource(tr, "a b", "1 1"),
      coder: preset(encoding("abababab")),
      adaptive: true,
      order: 1,
    }),
  },
};

export const arithmeticExamples: PartExample[] = [
  {
    name: ["Three symbols", "Trois symboles"],
    state: (tr) => ({ source: tableSource(tr, "a b c", "0.5 0.3 0.2"), coder: preset(encoding("bacab")) }),
  },
  {
    name: ["Six digits", "Six chiffres"],
    state: (tr) => ({ source: tableSource(tr, "1 2 3", "0.2 0.3 0.5"), coder: preset(encoding("113231")) }),
  },
  {
    name: ["Decoding", "Décoder"],
    state: (tr) => ({
      source: tableSource(tr, "a b c", "0.5 0.3 0.2"),
      coder: preset({ ...decoding("101000011"), count: 4 }),
    }),
  },
  ...Object.values(adaptiveExamples),
];
