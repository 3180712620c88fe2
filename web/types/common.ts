import type { Message } from "./message.js";

export type Language = "en" | "fr";

/** A fraction in lowest terms, such as `"12/5"` or `"1"`. */
export type Exact = string;

/** `"0.35"`, `"0,35"`, `"35%"`, `"7/20"`, `"3.5e-1"`, or a number, read by its shortest decimal spelling. */
export type Weight = string | number;

/** A string, read as Unicode code points, or a list of symbols. */
export type Text = string | readonly string[];

export type Bytes = ArrayBufferView | ArrayBuffer;

export type Source =
  | Readonly<Record<string, Weight>>
  | readonly (readonly [string, Weight])[]
  | readonly Weight[]
  | { symbols: readonly string[]; probabilities: readonly Weight[] };

export interface ParsedSource {
  symbols: string[];
  probabilities: Exact[];
  /** As they were written, or counted. */
  weights: string[];
  /** From `parseSource`: the table had no symbols, so they were named A, B, C… */
  generatedSymbols?: boolean;
  notes: Message[];
}

export interface ParsedCode {
  codewords: string[];
  symbols: string[] | null;
  weights: string[] | null;
  notes: Message[];
}

export interface ParsedJoint {
  matrix: string[][];
  rowLabels: string[] | null;
  columnLabels: string[] | null;
  notes: Message[];
}

export interface TextFile {
  text: string;
  encoding: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
}

export interface Decoded {
  symbols: string[];
  text: string;
}

export interface BaseOptions {
  /** A number above 1, or `"e"`. Default 2. */
  base?: number | "e";
}

export interface DetailOptions {
  /** False leaves out trees and steps. Default true. */
  detail?: boolean;
}

/** Called with a fraction from 0 to 1. It must not call Codetree. */
export type ProgressListener = (fraction: number) => void;

export interface WithProgress {
  onProgress?: ProgressListener;
}

/** Each limit's maximum, by the name that the error `limit` gives as `details.what`. */
export type Limits = Record<
  "limit-file" | "limit-container" | "limit-memory" | "limit-json-depth" | "limit-unpacked" | "limit-text",
  number
> &
  Record<string, number>;
