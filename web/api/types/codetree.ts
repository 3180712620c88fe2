import type { Message } from "../error.js";
import type * as analysis from "./analysis.js";
import type * as codes from "./codes.js";
import type * as common from "./common.js";
import type { Bytes, Source, Text } from "./common.js";

export interface LoadOptions {
  /** Of error messages and `describe`. Default English. */
  language?: common.Language;
}

export interface Functions {
  limits(): common.Limits;
  /** The size of the module's memory, in bytes. */
  memorySize(): number;

  /** Reads a table in any usual form and encoding. */
  parseSource(table: string | Bytes): common.ParsedSource;
  parseCode(table: string | Bytes): common.ParsedCode;
  parseJoint(table: string | Bytes): common.ParsedJoint;
  /** Decodes a UTF-8, UTF-16 or Windows-1252 file. */
  readText(bytes: Bytes): common.TextFile;
  /** Checks a source, and scales its weights to sum to 1. */
  normalizeSource(source: Source): common.ParsedSource;
  /** Symbols come in order of first appearance. */
  countSymbols(text: Text): common.ParsedSource;

  buildCode(source: Source, options?: codes.BuildOptions): codes.Code;
  /** The mean length for each block length from 1 to `blockLength`. */
  blockRates(source: Source, options?: codes.BuildOptions & common.WithProgress): codes.BlockRate[];
  /** Kraft's construction. Throws `kraft-exceeded` when the lengths allow no prefix code. */
  codeFromLengths(
    lengths: readonly (number | string)[],
    options?: { radix?: number } & common.DetailOptions,
  ): codes.KraftCode;
  encode(code: codes.Codebook, text: Text, options?: codes.EncodeOptions): codes.Encoded;
  /** Spaces among the digits are passed over. */
  decode(code: codes.Codebook, digits: string, options?: codes.DecodeOptions): codes.DecodedEntries;

  /** Takes a list of codewords, or an object from symbols to codewords. */
  analyzeCode(
    codewords: readonly (string | null)[] | Readonly<Record<string, string>>,
    options?: analysis.AnalyzeOptions,
  ): analysis.Analysis;

  entropy(source: Source, options?: common.BaseOptions): number;
}

export interface Codetree extends Functions {
  /** Words a note or a piece of feedback. */
  describe(message: Message, options?: LoadOptions): string;
}
