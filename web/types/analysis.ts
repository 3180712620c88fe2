import type { CodeFigures, Tree } from "./codes.js";
import type { DetailOptions, Exact, Source } from "./common.js";
import type { Message } from "./message.js";

export interface AnalyzeOptions extends DetailOptions {
  /** By default, the least that the codewords allow. */
  radix?: number;
  /** In the order of the codewords. */
  source?: Source;
  /** Names for the codewords when there is no source. By default A, B, C… */
  symbols?: readonly string[];
}

/** What is known only with a source. */
export interface Optimality extends CodeFigures {
  probabilities: Exact[];
  /** Huffman's. */
  bestMeanLength: Exact;
  /** The law that the code suits best, D^-length over the Kraft sum. */
  impliedLaw: Exact[];
  /** The two terms of the redundancy, in digits. */
  mismatch: number;
  unusedRoom: number;
  optimal: boolean;
  huffman: boolean;
  /** Null outside radix 2. */
  shannonFano: boolean | null;
  /** For each verdict that is false, why. */
  reasons: Record<"optimal" | "huffman" | "shannonFano", Message | null>;
}

/** Pairs and parses hold codeword indices. */
export interface Analysis extends Partial<Optimality> {
  symbols: string[];
  codewords: (string | null)[];
  radix: number;
  /** The sign of each digit. */
  signs: string[];
  nonSingular: boolean;
  uniquelyDecodable: boolean;
  prefixFree: boolean;
  /** No word ends another, or equals it. */
  suffixFree: boolean;
  complete: boolean;
  kraftSum: Exact;
  /** Whether the Kraft sum is below, at or above 1. */
  kraftComparison: -1 | 0 | 1;
  equalWords: [number, number] | null;
  /** The first starts the second. */
  prefixPair: [number, number] | null;
  /** A shortest string that neither starts a codeword nor starts with one, when the Kraft sum is below 1. */
  freeBranch: string | null;
  /** A shortest string with two readings. */
  ambiguity: { digits: string; parses: [number[], number[]] } | null;
  /** U₁, U₂…; the empty word is `""`. */
  danglingSets: string[][];
  /** Why the list ends. The verdict holds even when it is cut short. */
  danglingStop: "empty-word" | "empty-set" | "repeat" | "cut-short";
  /** Which set the last one repeats, counted from 1. */
  danglingRepeats: number | null;
  /** For each suffix, what was taken off in front of it. */
  danglingOrigins?: { prefix: string; prefixIsCodeword: boolean }[][];
  tree?: Tree;
  notes: Message[];
}
