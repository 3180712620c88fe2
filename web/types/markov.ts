import type { Decoded, Exact, Source, Weight } from "./common.js";
import type { Message } from "./message.js";

type Rows = readonly (readonly Weight[])[];

/**
 * A row for each present state, summing to 1: a list of rows, or a result of `parseJoint` or `markovSource`. The rows of
 * `counts`, as `countMarkov` gives them, are scaled.
 */
export type Chain =
  | Rows
  | {
      matrix: Rows;
      states?: readonly string[];
      rowLabels?: readonly string[] | null;
      columnLabels?: readonly string[] | null;
    }
  | { counts: Rows | null; states?: readonly string[] };

export interface ChainOptions {
  /** By default the matrix's labels, or A, B, C… */
  states?: readonly string[];
}

export interface MarkovOptions extends ChainOptions {
  /** A law on the states, or the name of one. */
  start?: Source | string;
  /** Default 1. */
  steps?: number;
}

export interface MarkovSource {
  states: string[];
  matrix: Exact[][];
  /** The sets of states that are never left, each with its period. With several, there is no one stationary law. */
  closedClasses: { states: number[]; period: number }[];
  /** Each of these five is null if the stationary law is not unique. */
  stationary: Exact[] | null;
  /** In bits. */
  entropyRate: number | null;
  letterEntropy: number | null;
  /** With a Huffman code for each state, and with one for the stationary law. */
  meanLength: Exact | null;
  letterMeanLength: Exact | null;
  rowEntropies: number[];
  /** `codes[i][j]` sends state j after state i. It is null if j cannot follow, and empty if nothing else can. */
  codes: (string | null)[][];
  rowMeanLengths: Exact[];
  /** With `start`: the law after `steps` steps; and after 0, 1, 2… steps, up to `steps` or 64. */
  law?: Exact[];
  laws?: Exact[][];
  notes: Message[];
}

/** The text is read as a ring, so its last letter is followed by its first. */
export interface CountedChain {
  order: number;
  /** The blocks of `order` letters that occur, in code-point order. */
  states: string[];
  /** Null if there are more states than a chain may have. */
  counts: number[][] | null;
  /** Of a letter, given the 0, 1 and 2 before it. */
  entropies: number[];
}

/** Per symbol, for blocks that start from the stationary law. */
export interface MarkovBlockRate {
  blockLength: number;
  meanLength: Exact;
  entropy: number;
}

export interface SampleOptions extends ChainOptions {
  /** How many letters before each one it depends on: 0, 1 (the default) or 2. */
  order?: number;
  /** Default 200. */
  length?: number;
  seed?: number;
}

export interface MarkovCodingOptions extends ChainOptions {
  /** The state before the first letter. Without it, that letter takes Huffman's code for the stationary law. */
  start?: string;
  split?: boolean;
}

export interface MarkovCoded extends Decoded {
  digits: string;
  count: number;
  /** States by their index. */
  steps: { state: number | null; next: number; codeword: string }[];
  notes?: Message[];
}
