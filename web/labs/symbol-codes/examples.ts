import * as v from "valibot";
import type { Translator } from "../../locales/translator.js";
import type { Phrase } from "../../types/phrase.js";
import { decoding, encoding, preset } from "../shared/coder-state.js";
import { tableSource } from "../shared/source-input.js";
import { type BuildState, buildSchema } from "./state.js";

export interface BuildExample {
  name: Phrase;
  symbols: string;
  weights: string;
  settings?: Partial<BuildState>;
}

export const firstExample: BuildExample = {
  name: ["Huffman: six letters", "Huffman : six lettres"],
  symbols: "A E S T U Y",
  weights: "21% 48% 12% 8% 6% 5%",
  settings: { coder: preset(encoding("SAUTE")) },
};

const LETTERS = "A B C D E F";

export const buildExamples: readonly BuildExample[] = [
  firstExample,
  {
    name: ["Huffman: powers of two", "Huffman : puissances de deux"],
    symbols: "1 2 3 4",
    weights: "1/2 1/4 1/8 1/8",
    settings: { coder: preset(decoding("0110111100110")) },
  },
  { name: ["Huffman: L = 2.4", "Huffman : L = 2,4"], symbols: LETTERS, weights: "0.3 0.25 0.2 0.1 0.08 0.07" },
  { name: ["Huffman: five symbols", "Huffman : cinq symboles"], symbols: LETTERS, weights: "0.3 0.25 0.25 0.1 0.1" },
  { name: ["Huffman: many ties", "Huffman : nombreuses égalités"], symbols: LETTERS, weights: "0.4 0.2 0.2 0.1 0.1" },
  {
    name: ["Ternary Huffman", "Huffman ternaire"],
    symbols: LETTERS,
    weights: "0.4 0.3 0.2 0.05 0.03 0.02",
    settings: { radix: 3 },
  },
  {
    name: ["Huffman on blocks", "Huffman par blocs"],
    symbols: "a b",
    weights: "0.9 0.1",
    settings: { blockLength: 3, coder: preset(encoding("aaaaabaaabaa")) },
  },
  {
    name: ["Shannon-Fano", "Shannon-Fano"],
    symbols: LETTERS,
    weights: "0.1 0.1 0.25 0.15 0.35 0.05",
    settings: { method: "shannon-fano", coder: preset(encoding("CBE")) },
  },
  {
    name: ["Shannon-Fano: the later cut", "Shannon-Fano : la seconde coupure"],
    symbols: "B A C D E F",
    weights: "0.1 0.1 0.25 0.15 0.35 0.05",
    settings: { method: "shannon-fano", cut: "later", coder: preset(decoding("0110100")) },
  },
  { name: ["Shannon", "Shannon"], symbols: LETTERS, weights: "0.5 0.25 0.15 0.1", settings: { method: "shannon" } },
  {
    name: ["Shannon-Fano-Elias", "Shannon-Fano-Elias"],
    symbols: LETTERS,
    weights: "0.25 0.5 0.125 0.125",
    settings: { method: "shannon-fano-elias" },
  },
  {
    name: ["Fixed length: ten digits", "Longueur fixe : dix chiffres"],
    symbols: "0 1 2 3 4 5 6 7 8 9",
    weights: "1 1 1 1 1 1 1 1 1 1",
    settings: { method: "fixed" },
  },
  {
    name: ["From a text", "Depuis un texte"],
    symbols: "a",
    weights: "1",
    settings: { source: { mode: "text", text: "abracadabra", rows: [], pasted: "" } },
  },
];

export function exampleState(tr: Translator, { symbols, weights, settings }: BuildExample): BuildState {
  return v.parse(buildSchema, { source: tableSource(tr, symbols, weights), ...settings });
}
