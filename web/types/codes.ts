import type { Decoded, DetailOptions, Exact } from "./common.js";
import type { Message } from "./message.js";

export type Method = "huffman" | "shannon-fano" | "shannon" | "shannon-fano-elias" | "fixed";

/** At a tied merge, counted from 1, which of `tie.candidates` to take. */
export interface TieChoice {
  step: number;
  nodes: number[];
}

export interface BuildOptions extends DetailOptions {
  method?: Method;
  /** From 2 to 36. Default 2. */
  radix?: number;
  blockLength?: number;
  /** Huffman: among equal weights, merged trees are taken last (the default) or first. */
  ties?: "min-variance" | "max-variance";
  /** Huffman: the branch that gets 0. Default heavier. */
  zeroBranch?: "heavier" | "lighter";
  choices?: readonly TieChoice[];
  /** Binary Huffman: no codeword is longer. */
  maxLength?: number;
  /** Shannon-Fano: which of two equally good cuts. Default earlier. */
  cut?: "earlier" | "later";
  /** Shannon: read the words off the cumulative sums (the default), or take Kraft's construction. */
  shannonWords?: "cumulative" | "kraft";
  /** Keep the lengths, and relabel by Kraft's construction. */
  canonical?: boolean;
}

export interface TreeNode {
  parent: number | null;
  /** On the branch from the parent. */
  digit: number | null;
  /** The first entry that ends here, by its index. */
  symbol: number | null;
  probability: Exact | null;
}

/** Nodes are named by their index. */
export interface Tree {
  root: number;
  nodes: TreeNode[];
}

export interface MergeStep {
  kind: "merge";
  node: number;
  children: number[];
  /** Nodes of equal weight, of which the first `taken` were merged. At most 12 others are listed. */
  tie: { candidates: number[]; taken: number } | null;
}

/** The parts are the positions `first` to `cut` and `cut` to `end` of the code's `order`, ends excluded. */
export interface CutStep {
  kind: "cut";
  node: number;
  first: number;
  cut: number;
  end: number;
  sums: [Exact, Exact];
  tie: boolean;
}

export type WordStep =
  | { kind: "cumulative" | "midpoint"; symbol: number; point: Exact }
  | { kind: "count"; symbol: number; rank: number }
  | { kind: "kraft"; symbol: number; used: Exact };

export interface PackageStep {
  kind: "package";
  depth: number;
  packages: number;
  taken: number;
  symbols: number;
}

export type BuildStep = MergeStep | CutStep | WordStep | PackageStep;

/** What `encode` and `decode` read of a code. */
export interface Codebook {
  codewords: readonly (string | null)[];
  symbols?: readonly string[];
  radix?: number;
  alphabet?: readonly string[];
  blockLength?: number;
  words?: readonly (readonly string[])[];
  signs?: readonly string[];
}

/** Lengths are in digits per source symbol. */
export interface CodeFigures {
  meanLength: Exact;
  /** Of the length of a codeword. */
  variance: Exact;
  /** In bits. */
  entropy: number;
  /** The entropy in digits, H / log D. */
  lowerBound: number;
  efficiency: number;
  /** `meanLength` less `lowerBound`. */
  redundancy: number;
}

export interface Code extends CodeFigures {
  /** The blocks, when `blockLength` is above 1. */
  symbols: string[];
  probabilities: Exact[];
  codewords: (string | null)[];
  /** The source's own symbols. */
  alphabet: string[];
  radix: number;
  blockLength: number;
  kraftSum: Exact;
  /** Huffman's and Shannon's codes stay below it. */
  upperBound: number;
  notes: Message[];
  unusedLeaves?: number;
  tree?: Tree;
  /** The tree that the steps refer to, when relabelling made it differ from `tree`. */
  stepTree?: Tree;
  steps?: BuildStep[];
  /** Huffman: every node by falling weight, the last to be merged first. */
  mergeOrder?: number[];
  /** Shannon-Fano: the symbols by falling probability. */
  order?: number[];
}

export interface BlockRate {
  blockLength: number;
  meanLength: Exact;
  lowerBound: number;
  upperBound: number;
}

export interface KraftCode {
  symbols: string[];
  codewords: string[];
  radix: number;
  kraftSum: Exact;
  tree?: Tree;
  steps?: WordStep[];
}

export interface EncodeOptions {
  /** Cut a string into the longest symbols that fit, passing over spaces, and not into code points. */
  split?: boolean;
  /** Also return `sizes`. Default false. */
  sizes?: boolean;
  /** Also return `entries`. Default false. */
  detail?: boolean;
}

/** What a text takes, plain and coded. */
export interface TextSizes {
  characters: number;
  /** The bits of the text's UTF-8 bytes. */
  plain: number;
  plainName: "ascii" | "utf-8";
  /** The digits of a fixed-length code over the code's alphabet: for one symbol, and in all. */
  fixedLength: number;
  fixed: number;
  /** In digits. */
  coded: number;
  /** `coded / plain`, and 1 less that. Null unless the radix is 2 and the text is not empty. */
  ratio: Exact | null;
  saving: Exact | null;
}

export interface Encoded {
  sizes?: TextSizes;
  digits: string;
  /** Source symbols, without the padding of a last block or word. */
  count: number;
  /** With `detail`: the index of each codeword sent, and how many symbols pad the last. */
  entries?: number[];
  padding?: number;
  /** Present if `split` passed over spaces that are not symbols. */
  notes?: Message[];
}

export interface DecodeOptions {
  count?: number;
  /** Also return `entries`. Default false. */
  detail?: boolean;
}

export interface DecodedEntries extends Decoded {
  entries?: number[];
}
