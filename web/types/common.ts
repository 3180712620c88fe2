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

/** How to read a table where there is a choice. Columns count from 1, leaving out empty ones. */
export interface ReadOptions {
  /** That of the weights, or for a code of the codewords: its number, or its heading. */
  column?: number | string;
  symbolColumn?: number | string;
  /** Which of several codes, as in `C1 = {…}, C2 = {…}`, from 1. */
  list?: number;
  /** Whether the first row holds headings. */
  header?: boolean;
  /** Whether the symbols run along a row. */
  across?: boolean;
  /** What the mark is in `1,500` or `0,5`. */
  mark?: "decimal" | "separator" | "thousands";
  /** Takes signs such as `␣` literally, and accepts a reading that seems unlikely. */
  asWritten?: boolean;
  /** For bytes: any label of the Encoding Standard, such as `"windows-1251"`. */
  encoding?: string;
}

/** Another way to read a table: a message that says which, and the options to add to those given. */
export interface Alternative extends Message {
  options: ReadOptions;
}

/** What the readers of tables add to their results. A refusal may have `details.alternatives` too. */
export interface TableReading {
  notation?: "table" | "list" | "literal" | "latex";
  alternatives?: Alternative[];
}

export interface ParsedSource extends TableReading {
  symbols: string[];
  probabilities: Exact[];
  /** As they were written, or counted. */
  weights: string[];
  /** From `parseSource`: the table had no symbols, so they were named A, B, C… */
  generatedSymbols?: boolean;
  notes: Message[];
}

export interface ParsedCode extends TableReading {
  codewords: string[];
  symbols: string[] | null;
  weights: string[] | null;
  notes: Message[];
}

export interface ParsedJoint extends TableReading {
  matrix: string[][];
  rowLabels: string[] | null;
  columnLabels: string[] | null;
  notes: Message[];
}

export interface TextFile {
  text: string;
  /** One of these, unless another was asked for. */
  encoding: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
  /** For a file that is not in Unicode, the other encodings that it could be in. */
  alternatives?: Alternative[];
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
