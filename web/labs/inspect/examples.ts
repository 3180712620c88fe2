import * as v from "valibot";
import type { Translator } from "../../locales/translator.js";
import type { Phrase } from "../../types/phrase.js";
import { decoding, encoding, preset } from "../shared/coder-state.js";
import { type InspectState, inspectSchema } from "./state.js";

export interface InspectExample {
  name: Phrase;
  settings: Partial<InspectState>;
}

function table(codewords: string, weights = ""): Partial<InspectState> {
  const weightList = weights.split(" ");
  return {
    mode: "table",
    rows: codewords.split(" ").map((word, index) => [String.fromCharCode(65 + index), word, weightList[index] ?? ""]),
  };
}

const MORSE =
  ".- -... -.-. -.. . ..-. --. .... .. .--- -.- .-.. -- -. --- .--. --.- .-. ... - ..- ...- .-- -..- -.-- --..";
const SIXTEEN = "000, 011, 100, 101, 0010, 0101, 1100, 1111, 00110, 00111, 01000, 01001, 11010, 11011, 11100, 11101";

export const firstExample: InspectExample = {
  name: ["Ambiguous, though Kraft holds", "Ambigu, malgré Kraft"],
  settings: { list: "{1, 011, 01110, 1110, 10011}", coder: preset(decoding("111011")) },
};

export const inspectExamples: readonly InspectExample[] = [
  firstExample,
  {
    name: ["Decodable with look-ahead", "Décodable avec anticipation"],
    settings: { list: "{10, 00, 11, 110}", coder: preset(decoding("1100000")) },
  },
  { name: ["Decodable, not prefix-free", "Décodable, non préfixe"], settings: { list: "{1, 10, 100}" } },
  {
    name: ["Three readings", "Trois lectures"],
    settings: { list: "{0, 010, 01, 10}", coder: preset(decoding("010")) },
  },
  {
    name: ["Ambiguous zeros", "Zéros ambigus"],
    settings: { list: "{00, 01, 000, 001}", coder: preset(decoding("00000")) },
  },
  { name: ["Complete, not prefix-free", "Complet, non préfixe"], settings: { list: "{0, 01, 11}" } },
  { name: ["Sixteen words, complete", "Seize mots, complet"], settings: { list: `{${SIXTEEN}}` } },
  {
    name: ["Fifteen words, a free branch", "Quinze mots, une branche libre"],
    settings: { list: `{${SIXTEEN.replace(" 011,", "")}}` },
  },
  { name: ["Optimal, not Huffman", "Optimal, pas de Huffman"], settings: table("00 10 01 11", "4 3 2 2") },
  {
    name: ["A course’s Huffman code", "Un code de Huffman de cours"],
    settings: table("10 11 01 001 0001 0000", "0.3 0.25 0.2 0.1 0.08 0.07"),
  },
  {
    name: ["A course’s Shannon-Fano code", "Un code de Shannon-Fano de cours"],
    settings: { ...table("110 101 01 100 00 111", "0.1 0.1 0.25 0.15 0.35 0.05"), coder: preset(decoding("0110100")) },
  },
  {
    name: ["Morse, without its pause", "Morse, sans la pause"],
    settings: { ...table(MORSE), coder: preset(decoding("...---...")) },
  },
  {
    name: ["Morse, with its pause /", "Morse, avec la pause /"],
    settings: { ...table(MORSE.replace(/[.-]+/g, "$&/")), coder: preset(encoding("SOS")) },
  },
  { name: ["From lengths", "À partir des longueurs"], settings: { mode: "lengths" } },
];

export function exampleState(tr: Translator, { settings }: InspectExample): InspectState {
  return v.parse(inspectSchema, {
    ...settings,
    rows: settings.rows?.map((row) => row.map((cell, column) => (column === 2 ? tr.typed(cell) : cell))),
  });
}
