// The usual exercises, to start a sheet from or add to it.
import type { Entry } from "../../documents/draft.js";
import type { Block } from "../../documents/outline.js";
import type { Language, Question } from "../../types/index.js";
import type { Phrase } from "../../types/phrase.js";

export interface Template {
  name: Phrase;
  /** Drawn words are in the teacher's language. */
  data(language: Language): object;
  /** Their ids are a, b, c… */
  parts: readonly (string | Question)[];
}

const drawn = (random: object = {}): object => ({ random });
const on = (uses: string, task: string): Question => ({ task, uses });

export const templates: readonly Template[] = [
  {
    name: ["A text, from counts to ratio", "Un texte, des effectifs au taux"],
    data: (words) => ({ text: drawn({ words }) }),
    parts: [
      "count-symbols",
      "entropy",
      "huffman",
      on("c", "mean-length"),
      on("c", "efficiency"),
      on("c", "compression-ratio"),
    ],
  },
  {
    name: ["Huffman against Shannon-Fano", "Huffman contre Shannon-Fano"],
    data: () => ({ source: drawn() }),
    parts: ["entropy", "huffman", on("b", "mean-length"), "shannon-fano", on("d", "mean-length")],
  },
  {
    name: ["A given code", "Un code donné"],
    data: () => ({ codewords: drawn() }),
    parts: ["classify", "kraft-sum", "decode"],
  },
  {
    name: ["A tree to read", "Un arbre à lire"],
    data: () => ({ codewords: drawn(), shownAs: "tree" }),
    parts: ["read-tree", "encode", "decode"],
  },
  {
    name: ["Coding in blocks", "Codage par blocs"],
    data: () => ({ source: drawn({ symbols: 2 }) }),
    parts: ["entropy", { task: "huffman", blockLength: 2 }, on("b", "mean-length"), on("b", "efficiency")],
  },
  {
    name: ["Lempel-Ziv on one text", "Lempel-Ziv sur un texte"],
    data: () => ({ text: drawn() }),
    parts: ["lz77-encode", "lz78-encode", "lzw-dictionary", "lzw-encode"],
  },
  {
    name: ["Arithmetic coding", "Codage arithmétique"],
    data: () => ({ source: drawn({ symbols: 3 }) }),
    parts: ["entropy", "arithmetic", "arithmetic-decode"],
  },
  {
    name: ["A joint table", "Une loi jointe"],
    data: () => ({ matrix: drawn() }),
    parts: ["hx", "hxy", "hxGivenY", "mutualInformation"].map((measure) => ({ task: "joint", measure })),
  },
  {
    name: ["A Markov source", "Une source de Markov"],
    data: () => ({ matrix: drawn() }),
    parts: ["markov-law", "markov-stationary", "markov-entropy-rate", "markov-mean-length"],
  },
];

export function blockOf({ data, parts }: Template, language: Language): Block {
  const entry = (part: string | Question, place: number): Entry => ({
    id: String.fromCharCode(97 + place),
    ...(typeof part === "string" ? { task: part } : part),
  });
  return { exercise: { id: "template", ...data(language) }, parts: parts.map(entry) };
}
