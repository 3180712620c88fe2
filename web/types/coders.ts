// Run lengths, integer codes, adaptive Huffman, rANS and the transforms. Each decoder takes its encoder's result, or what a
// person would type with the rest among its options, and returns the text with all that the encoder would.
import type { TreeNode } from "./codes.js";
import type { DetailOptions, Exact, Source, Text } from "./common.js";
import type { Message } from "./message.js";

export interface RunOptions {
  /** Default `count-symbol`. A decoder finds it by itself, unless the symbols are digits. */
  order?: "count-symbol" | "symbol-count";
  /** Whether a count of 1 is written. Default true. */
  ones?: boolean;
  /** A longer run is cut. */
  longest?: number;
  /** A sign that announces a run. Runs shorter than `shortest` (default 4) then stay as they are. */
  escape?: string;
  shortest?: number;
  /** For a text of bits: the lengths alone, from a run of `first` (default "0") that may be empty. */
  lengthsOnly?: boolean;
  first?: "0" | "1";
  /** By default, what `longest` or else the longest run needs. */
  countBits?: number;
  /** Default 8, and 1 for a text of bits. */
  symbolBits?: number;
}

export interface Run {
  symbol: string;
  count: number;
}

export interface RunLengths {
  runs: Run[];
  /** Where each run ends in the text, and how it is written. */
  ends: number[];
  items: string[];
  /** The items with spaces between them, and with none where they need none. */
  written: string;
  compact: string;
  countBits: number;
  symbolBits: number;
  /** Of the runs, and of the text at `symbolBits` a symbol. */
  bitCount: number;
  plainBits: number;
  /** Bits per symbol; null for an empty text. */
  rate: Exact | null;
}

type Runs =
  | string
  | readonly (Run | number | readonly [symbol: string, count: number] | readonly [count: number, symbol: string])[];
export type RunInput = Runs | { runs: Runs };

export type IntegerMethod = "unary" | "gamma" | "delta" | "golomb" | "rice" | "exp-golomb" | "fibonacci";

export interface IntegerOptions {
  /** Default `gamma`. */
  method?: IntegerMethod;
  /** Golomb's divisor. For `rice` and `exp-golomb` it is a power of 2, which `k` may give as its exponent. */
  m?: number;
  k?: number;
  /** What the unary part repeats. By default ones, but zeros for `gamma`, `delta` and `exp-golomb`. */
  unary?: "zeros" | "ones";
}

export interface IntegerCode {
  numbers: number[];
  codewords: string[];
  digits: string;
  /** Each codeword's fields: its unary part, and then what follows. Fibonacci's are its sum and its closing 1. */
  parts: string[][];
  /** For each: the quotient and remainder (Golomb, Rice), the exponent and rest (Elias, exp-Golomb), or Fibonacci's terms. */
  terms: number[][];
  /** 2 to the minus length: the law that the code suits. */
  suited: Exact[];
  method: IntegerMethod;
  m: number;
  unary: "zeros" | "ones";
  /** The least number that has a codeword. */
  first: number;
}

export type IntegerInput = string | readonly string[] | (IntegerOptions & { digits: string });

/** For the law (1 − θ) θⁿ on 0, 1, 2… */
export interface GolombChoice {
  /** The best, and its mean length. */
  m: number;
  meanLength: Exact;
  entropy: number;
  /** Other values of m around it. */
  others: { m: number; meanLength: number }[];
}

export interface AlphabetOptions extends DetailOptions {
  /** By default the text's symbols in code-point order, and 0, 1 for a text of bits. */
  alphabet?: Text;
}

/** A node keeps its index from step to step. The leaf of weight 0 stands for the letters not yet seen. */
export interface AdaptiveTree {
  root: number;
  nodes: (TreeNode & { weight: number; number: number })[];
}

export interface AdaptiveStep {
  symbol: number;
  /** The word of the letter's leaf, or of the not-yet-seen leaf; then, for a new letter, its fixed code. */
  path: string;
  fixed: string | null;
  /** The node at the end of that word. */
  leaf: number;
  /** For a new letter, the tree once it has its leaf, of weight 0. */
  split: AdaptiveTree | null;
  /** Two nodes of one weight, their numbers before the swap, and the tree just after it. */
  swaps: { nodes: number[]; numbers: number[]; weight: number; tree: AdaptiveTree }[];
  /** Once the letter is counted. */
  tree: AdaptiveTree;
}

export interface AdaptiveHuffman {
  digits: string;
  /** Bits per symbol; null for an empty text. */
  rate: Exact | null;
  count: number;
  alphabet: string[];
  /** With `detail`: what each letter sends, the last tree, and the steps of the first 200 letters. */
  codewords?: string[];
  tree?: AdaptiveTree;
  steps?: AdaptiveStep[];
}

export type AdaptiveHuffmanInput = string | { digits: string; alphabet?: Text };

export interface RansOptions extends DetailOptions {
  /** The first state. Default 0. */
  start?: number | string;
  split?: boolean;
}

export interface Rans {
  state: Exact;
  start: Exact;
  /** The state in binary, and those bits per symbol; null for an empty text. */
  digits: string;
  rate: Exact | null;
  count: number;
  /** Σ log₂ 1/p over the text. */
  information: number;
  alphabet: string[];
  counts: Exact[];
  /** The sum of the counts before each symbol, and then of all. */
  cumulative: Exact[];
  /**
   * In the order of encoding, while the state has at most 200 bits. `before` is `quotient` × count + `remainder`, and
   * `after` is `quotient` × total + `slot`.
   */
  steps?: { symbol: number; before: Exact; quotient: Exact; remainder: Exact; slot: Exact; after: Exact }[];
  notes?: Message[];
}

export interface RansDecodeOptions extends RansOptions {
  counts?: Source;
  /** Without it, decoding stops when the state is back at `start`. */
  count?: number;
}

export type RansInput =
  string | number | (Omit<RansDecodeOptions, "counts"> & { state: string | number; counts?: Source; alphabet?: Text });

export interface BwtOptions extends DetailOptions {
  /** A character that the text lacks, added at its end; `$` for true. It sorts by its code point. */
  endMark?: string | boolean | null;
}

export interface BwtTable {
  /** The text's own, from 0. */
  row: number;
  endMark: string | null;
  /** The columns of the sorted rotations, and where each rotation starts in the text. With `detail`. */
  first?: string[];
  last?: string[];
  rotations?: number[];
  /** The rows that decoding goes through, from `row`: each gives its first letter. With `detail`. */
  walk?: number[];
  /** How many runs of equal letters there are, before and after. */
  runs: number[];
}

/** `text` and `symbols` are the last column. */
export interface Bwt extends BwtTable {
  text: string;
  symbols: string[];
}

export type BwtInput = Text | { text: string; symbols?: readonly string[]; row?: number; endMark?: string | null };

export interface MoveToFrontOptions extends AlphabetOptions {
  /** Code the text's UTF-8 bytes, with all 256 as the list; or, with "ascii", the first 128. */
  bytes?: boolean | "ascii";
  /** The front's place: 0 (the default) or 1. */
  firstIndex?: number;
}

export interface MoveToFront {
  indices: number[];
  alphabet: string[];
  bytes: boolean | "ascii";
  firstIndex: number;
  /** Of the letters, and of the indices, in bits. */
  entropies: number[];
  /** With `detail`: the list before each of the first 200 letters and after the last of them, as indices into `alphabet`. */
  lists?: number[][];
}

export type MoveToFrontInput =
  string | readonly number[] | (MoveToFrontOptions & { indices: string | readonly number[] });

export type ComparedCoder =
  | "utf-8"
  | "fixed"
  | "huffman"
  | "shannon-fano"
  | "shannon"
  | "tunstall"
  | "arithmetic"
  | "rans"
  | "markov"
  | "adaptive-huffman"
  | "adaptive-arithmetic"
  | "adaptive-context"
  | "run-length"
  | "lz77"
  | "lzss"
  | "lz78"
  | "lzw"
  | "bwt";

export interface CoderComparison {
  length: number;
  letters: number;
  /** The text's length times its entropy, given the 0, 1 and 2 letters before each. */
  bounds: number[];
  coders: {
    coder: ComparedCoder;
    bits: number;
    /** What the decoder must be told beside those bits, other than the text's length. */
    needs: "nothing" | "alphabet" | "counts" | "pair-counts";
    /** That, at 8 bits for each byte of the alphabet, and for each count the bits that the length takes. */
    sideBits: number;
    /** Says what `bits` counts. */
    counted: Message;
  }[];
}
