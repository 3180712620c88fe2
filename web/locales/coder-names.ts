import type { Phrase } from "../types/phrase.js";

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
