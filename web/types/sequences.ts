import type { Tree } from "./codes.js";
import type { Decoded, DetailOptions, Exact, Source, Text, Weight } from "./common.js";
import type { Message } from "./message.js";

export interface TunstallOptions extends DetailOptions {
  /** Digits in a codeword. */
  length: number;
  radix?: number;
}

export interface Dictionary {
  alphabet: string[];
  /** In dictionary order. */
  words: string[][];
  codewords: string[];
  radix: number;
  length: number;
  /** How many codewords of that length there are. */
  capacity: number;
  /** A node's `digit` is an index into `alphabet`. */
  tree?: Tree;
}

export interface DictionaryFigures {
  meanWordLength: Exact;
  /** Digits per source symbol. */
  rate: Exact;
  /** In bits, of a symbol and of a word. */
  entropy: number;
  wordEntropy: number;
  lowerBound: number;
}

export interface Tunstall extends Dictionary, DictionaryFigures {
  /** Null when the dictionary is too small for the bound to hold. */
  upperBound: number | null;
  leastProbability: Exact;
  /** The nodes in the order that they were split, from the root, with the number of words after each. */
  steps?: { node: number; tie: boolean; words: number }[];
  notes: Message[];
}

export interface TunstallRate {
  length: number;
  rate: Exact;
  /** Huffman's rate on the longest blocks that make a table no larger. */
  blockLength: number;
  huffmanRate: Exact;
  lowerBound: number;
}

export interface DictionaryOptions extends DetailOptions {
  /** By default, the least that fits. */
  length?: number;
  radix?: number;
  /** By default the source's, or else the words' own. */
  alphabet?: Text;
  source?: Source;
}

/** It has figures when it is admissible and has a source, and no codewords when it exceeds `capacity`. */
export interface DictionaryAnalysis extends Dictionary, Partial<DictionaryFigures> {
  valid: boolean;
  instantaneous: boolean;
  admissible: boolean;
  /** A shortest start of a text that no word fits. */
  uncovered: string[] | null;
  /** The first word starts the second. */
  prefixPair: [number, number] | null;
}

interface Phrases {
  /** Where each token's phrase ends in the text, in symbols. */
  ends: number[];
}

export interface DecoderOptions {
  /** Also return all that the encoder does. Default false. */
  detail?: boolean;
}

export interface Lz78Options {
  /** By default the text's symbols in code-point order, and 0, 1 for a text of bits. */
  alphabet?: Text;
  indexWidth?: "fixed" | "growing";
}

export interface Lz78Token {
  index: number;
  /** Null for an unfinished last phrase. */
  symbol: string | null;
}

export interface Lz78 extends Phrases {
  tokens: Lz78Token[];
  /** The tokens as a person would type them. */
  written: string;
  bits: string;
  /** Bits per symbol; null for an empty text. */
  rate: Exact | null;
  alphabet: string[];
  indexWidth: "fixed" | "growing";
  phrases: number;
  symbolBits: number;
  /** For each token. */
  indexBits: number[];
}

type Lz78Tokens = string | readonly (Lz78Token | readonly [index: number, symbol?: string | null])[];

export type Lz78Input = Lz78Tokens | (Lz78Options & ({ tokens: Lz78Tokens } | { bits: string; phrases?: number }));

export interface Lz78RateOptions extends Pick<Lz78Options, "indexWidth"> {
  /** Of the longest text. Default 100,000. */
  length?: number;
  seed?: number;
  /** The probability of repeating the last letter in place of drawing one. Default 0. */
  repeat?: Weight;
}

export interface Lz78Rates {
  points: { length: number; rate: Exact }[];
  /** Of a letter alone, and of a letter given the one before. */
  entropy: number;
  entropyRate: number;
}

export interface LzwOptions {
  alphabet?: Text;
  firstIndex?: number;
  /** Code the text's UTF-8 bytes, with all 256 as the alphabet; or, with "ascii", the first 128. */
  bytes?: boolean | "ascii";
  /** How many indices after the alphabet are left out, for marks such as start and stop. The decoder passes over them. */
  reserved?: number;
  /** `written`, and the indices that are typed for the decoder, are in hexadecimal. */
  hexadecimal?: boolean;
}

export type LzwDecodeOptions = LzwOptions;

/** A token's phrase and the symbol after it: the text's symbols from `start` up to, but without, `end`. */
export interface LzwEntry {
  index: number;
  start: number;
  end: number;
}

export interface Lzw extends Phrases {
  indices: number[];
  /** As a person would type them. */
  written: string;
  alphabet: string[];
  firstIndex: number;
  bytes: boolean | "ascii";
  reserved: number;
  /** The final size of the dictionary with its reserved indices, and the bits that number it. */
  entries: number;
  indexBits: number;
  /** Of all the indices, at `indexBits` each. */
  bitCount: number;
  /** Bits per symbol; null for an empty text. */
  rate: Exact | null;
  /** With `detail`: the entry that each token but the last adds to the dictionary. */
  added?: LzwEntry[];
}

export type LzwInput = string | readonly number[] | (LzwDecodeOptions & { indices: string | readonly number[] });

export interface Lz77Options {
  /** Default 4096. */
  window?: number;
  /** A match is shorter than this. Default 32. */
  lookahead?: number;
}

/** The bits of a distance or position, of a length, and of a symbol. */
export type TokenFields = readonly number[] | { distance: number; length: number; symbol: number };

export interface MatchOptions {
  /** Whether a match may run into the text being coded. Default true. */
  overlap?: boolean;
  /** `absolute` writes where a match starts, and takes the earliest among equals in place of the nearest. */
  positions?: "distance" | "absolute";
  /** The position of the text's first symbol: 0 (the default) or 1. */
  firstPosition?: number;
  /** Gives `bits`. The window and the look-ahead are then by default what the fields can hold. */
  fields?: TokenFields;
  /** In `bits`, a symbol is its rank here. By default it is its code point if its field has 7 bits or more. */
  alphabet?: Text;
}

/** What the options come to. A decoder takes them back. */
export interface Matching {
  overlap: boolean;
  positions: "distance" | "absolute";
  firstPosition: number;
  /** These come with `fields`; `tokenBits` has each token's fields apart. */
  fields?: number[];
  bits?: string;
  rate?: Exact | null;
  tokenBits?: string[][];
  alphabet?: string[];
}

export interface Lz77Token {
  distance: number;
  /** With absolute positions. */
  position?: number;
  length: number;
  /** Null only in a last token that a person typed. */
  symbol: string | null;
}

export interface Lz77 extends Phrases, Matching {
  tokens: Lz77Token[];
  written: string;
}

type Lz77Tokens = string | readonly (Lz77Token | readonly [distance: number, length: number, symbol?: string | null])[];

/** A string of nothing but bits needs `fields`. */
export type Lz77Input = Lz77Tokens | (MatchOptions & { window?: number } & ({ tokens: Lz77Tokens } | { bits: string }));

export interface LzssOptions extends MatchOptions {
  /** Default 4096. */
  window?: number;
  /** The longest match. Default 32. */
  lookahead?: number;
  /** The shortest. Default 2. */
  minMatch?: number;
  /** The flag before a literal: 1 (the default) or 0. */
  literalFlag?: number;
  /** Close with the match (0,0). */
  endMark?: boolean;
}

export type LzssToken = { symbol: string } | { distance: number; length: number; position?: number };

export interface Lzss extends Phrases, Matching {
  tokens: LzssToken[];
  /** As `a b (2,2)`, and with the flags as `1a1b0(2,2)`. A decoder reads both. */
  written: string;
  flagged: string;
  literalFlag: number;
}

type LzssTokens = string | readonly (LzssToken | string | readonly [distance: number, length: number])[];

export type LzssInput = LzssTokens | (LzssOptions & ({ tokens: LzssTokens } | { bits: string }));

export interface ArithmeticOptions extends DetailOptions {
  /** The source's weights are the first counts, and a coded letter's count gains 1. */
  adaptive?: boolean;
  /** With `adaptive`, each context of this many letters has its own counts; so has each shorter start. Default 0. */
  order?: number;
}

export interface Arithmetic {
  low: Exact;
  high: Exact;
  width: Exact;
  /** log₂ of 1 / width. */
  information: number;
  digits: string;
  count: number;
  alphabet?: string[];
  /** Symbol i has the share from `bounds[i]` to `bounds[i + 1]`. */
  bounds?: Exact[];
  /** The interval after each symbol; its ends are null once they pass about 60 digits. */
  steps?: {
    symbol: number;
    low: Exact | null;
    high: Exact | null;
    information: number;
    /** With `adaptive`, for the first 200 symbols: the letters before it, and their counts and shares before it is counted. */
    context?: number[];
    counts?: Exact[];
    bounds?: Exact[];
  }[];
  /** Present if `split` passed over spaces that are not symbols. */
  notes?: Message[];
}

export interface ArithmeticDecoded extends Arithmetic, Decoded {
  /** Where the digits' value lay, from 0 to 1, in the interval before each symbol. */
  places: number[];
}
