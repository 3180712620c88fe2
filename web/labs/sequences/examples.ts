import type { Phrase } from "../../types/phrase.js";
import type { PartExample } from "../parts.js";
import { decoding, encoding, preset } from "../shared/coder-state.js";
import { tableSource } from "../shared/source-input.js";

const lz = (name: Phrase | string, value: string, settings: object = {}): PartExample => ({
  name: typeof name === "string" ? [name, name] : name,
  state: () => ({ value, ...settings }),
});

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

export const lz78Examples: PartExample[] = [
  lz(["Bits, fixed width", "Bits, largeur fixe"], "1011010100010"),
  lz(["Bits, growing width", "Bits, largeur croissante"], "1011010100010", { indexWidth: "growing" }),
  lz(["Decoding bits", "Décoder des bits"], "100011101100001000010", { typed: "bits", indexWidth: "growing" }),
  lz(["An unfinished phrase", "Une phrase inachevée"], "aba"),
  lz("abracadabra", "abracadabra abracadabra"),
];

export const lzwExamples: PartExample[] = [
  lz("TOBEORNOT…", "TOBEORNOTTOBEORTOBEORNOT"),
  lz(["An entry used before it is known", "Une entrée utilisée avant d’être connue"], "0 1 2 4", {
    typed: "tokens",
    alphabet: "xy",
  }),
  lz(["Bytes", "Octets"], "ananas et bananes", { bytes: true }),
];

export const lz77Examples: PartExample[] = [
  lz("cabracadabra…", "cabracadabrarrarrad", { window: 7, lookahead: 6 }),
  lz(["An overlapping match", "Une correspondance qui déborde"], "xyxyxyxyz"),
];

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
];
