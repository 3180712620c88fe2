import type { Phrase, Phrases } from "../types/phrase.js";

/** The parts of Sequences. The keys are public: they are the `method` attribute, and they are stored in links. */
export const coderNames = {
  tunstall: "Tunstall",
  lz77: "LZ77",
  lzss: "LZSS",
  lz78: "LZ78",
  lzw: "LZW",
  arithmetic: ["Arithmetic", "Arithmétique"],
  rans: "rANS",
  "adaptive-huffman": ["Adaptive Huffman", "Huffman adaptatif"],
  markov: "Markov",
  "run-length": ["Run lengths", "Plages (RLE)"],
  integers: ["Integer codes", "Codes d’entiers"],
  bwt: "Burrows-Wheeler",
  "move-to-front": "Move-to-front",
  compare: ["Compare all", "Tout comparer"],
} as const satisfies Record<string, Phrase | string>;

export const coderFamilies: readonly { title: Phrase; methods: readonly (keyof typeof coderNames)[] }[] = [
  { title: ["Dictionaries", "Dictionnaires"], methods: ["tunstall", "lz77", "lzss", "lz78", "lzw"] },
  { title: ["Probabilities", "Probabilités"], methods: ["arithmetic", "rans", "adaptive-huffman", "markov"] },
  { title: ["Runs and integers", "Plages et entiers"], methods: ["run-length", "integers"] },
  { title: ["Transforms", "Transformées"], methods: ["bwt", "move-to-front"] },
  { title: ["On your text", "Sur votre texte"], methods: ["compare"] },
];

/** Coders that are settings of a part. Their keys are `method` attributes too. */
export const integerNames = {
  unary: ["Unary", "Unaire"],
  gamma: ["Elias gamma", "Gamma d’Elias"],
  delta: ["Elias delta", "Delta d’Elias"],
  golomb: ["Golomb", "Golomb"],
  rice: ["Rice", "Rice"],
  "exp-golomb": ["Exp-Golomb", "Exp-Golomb"],
  fibonacci: ["Fibonacci", "Fibonacci"],
} as const satisfies Phrases;

export const adaptiveNames = {
  "adaptive-arithmetic": ["Adaptive arithmetic", "Arithmétique adaptatif"],
  "adaptive-context": ["Arithmetic with contexts", "Arithmétique à contextes"],
} as const satisfies Phrases;

export const symbolCodes: Phrase = ["A word for each symbol", "Un mot par symbole"];
