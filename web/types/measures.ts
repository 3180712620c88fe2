import type { BaseOptions, DetailOptions, Exact, Weight, WithProgress } from "./common.js";
import type { Message } from "./message.js";

export interface EntropyOptions extends BaseOptions {
  /** A label for each symbol; those with the same label make a group. */
  groups?: readonly (string | number)[];
}

export interface EntropyTerms {
  symbols: string[];
  probabilities: Exact[];
  /** log 1/p, and p log 1/p. */
  information: number[];
  shares: number[];
  entropy: number;
  /** log K. */
  maximum: number;
  /** The entropy is `between` plus `within`. */
  grouping: {
    groups: { label: string; members: number[]; probability: Exact; entropy: number }[];
    between: number;
    within: number;
  } | null;
}

export interface LawComparison {
  symbols: string[];
  p: Exact[];
  q: Exact[];
  /** p log p/q. */
  terms: number[];
  entropy: number;
  divergence: number;
  reverseDivergence: number;
  crossEntropy: number;
  /** Of binary Huffman codes; 0 for no codeword. */
  lengthsForP: number[];
  lengthsForQ: number[];
  /** Under p, of the code for p and of the code for q. Null if the latter lacks a word that p needs. */
  bestMeanLength: Exact;
  meanLength: Exact | null;
  lostBits: Exact | null;
  notes: Message[];
}

export type Matrix = readonly (readonly Weight[])[] | { matrix: readonly (readonly Weight[])[] };

export interface JointMeasures {
  hx: number;
  hy: number;
  hxy: number;
  hxGivenY: number;
  hyGivenX: number;
  mutualInformation: number;
  probabilities: Exact[][];
  px: Exact[];
  py: Exact[];
  /** Null for a value that never occurs. */
  hxGivenEachY: (number | null)[];
  hyGivenEachX: (number | null)[];
  independent: boolean;
  /** A cell that is not the product of its margins. */
  dependentCell: { x: number; y: number; product: Exact } | null;
  notes: Message[];
}

export interface TypicalOptions extends DetailOptions, WithProgress {
  length: number;
  delta: Weight;
}

export interface TypeClass {
  /** Of each of `letters`. */
  counts: number[];
  /** Null from 2^63 up. */
  size: Exact | null;
  log2Size: number;
  log2Probability: number;
  /** −(1/n)·log p of each of its sequences. */
  rate: number;
  typical: boolean;
}

export interface TypicalSet {
  size: Exact;
  probability: number;
  length: number;
  delta: Exact;
  entropy: number;
  log2Size: number;
  log2LowerBound: number;
  log2UpperBound: number;
  log2Sequences: number;
  classCount: number;
  /** The symbols that can occur. */
  letters?: string[];
  /** The probability of each range of rates, inside and outside the set. */
  histogram?: { width: number; bins: { rate: number; typical: number; atypical: number }[] };
  /** Left out past 30,000 classes. */
  classes?: TypeClass[];
}

export interface Typicality {
  typical: boolean;
  rate: number;
  deviation: number;
  length: number;
  entropy: number;
  /** Present if `split` passed over spaces that are not symbols. */
  notes?: Message[];
}

export interface ErrorOptions extends WithProgress {
  length: number;
  epsilon: Weight;
}

export interface SmallestSet {
  size: Exact;
  bits: number;
  /** `bits` over `length`. */
  rate: Exact;
  probability: number;
  length: number;
  epsilon: Exact;
  entropy: number;
  /** To number every sequence that can occur. */
  losslessBits: number;
}

/** The true β lies between the two. Their logarithms stay right when they are too small for a double. */
export interface HypothesisTest {
  betaRandomized: number;
  betaThreshold: number;
  log2BetaRandomized: number;
  log2BetaThreshold: number;
  exponent: number;
  thresholdExponent: number;
  divergence: number;
  length: number;
  epsilon: Exact;
  relativeTypicalSet: { delta: Exact; underP: number; underQ: number; log2UnderQ: number; log2Bound: number } | null;
  notes: Message[];
}
