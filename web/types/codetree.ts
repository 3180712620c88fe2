import type * as analysis from "./analysis.js";
import type * as coders from "./coders.js";
import type * as codes from "./codes.js";
import type * as common from "./common.js";
import type { Bytes, Source, Text } from "./common.js";
import type * as files from "./files.js";
import type * as homework from "./homework.js";
import type * as markov from "./markov.js";
import type * as measures from "./measures.js";
import type { Message } from "./message.js";
import type { BankQuestion } from "./question-bank.js";
import type * as sequences from "./sequences.js";
import type { TaskInfo } from "./tasks.js";

export interface LoadOptions {
  /** Of error messages and `describe`. Default English. */
  language?: common.Language;
}

export interface Functions {
  limits(): common.Limits;
  /** The size of the module's memory, and how much of it is allocated, in bytes. */
  memorySize(): number;
  memoryInUse(): number;

  /** Reads a table in any usual form and encoding. */
  parseSource(table: string | Bytes, options?: common.ReadOptions): common.ParsedSource;
  parseCode(table: string | Bytes, options?: common.ReadOptions): common.ParsedCode;
  parseJoint(table: string | Bytes, options?: common.ReadOptions): common.ParsedJoint;
  /** Decodes a UTF-8, UTF-16 or Windows-1252 file. */
  readText(bytes: Bytes, options?: Pick<common.ReadOptions, "encoding">): common.TextFile;
  /** Checks a source, and scales its weights to sum to 1. */
  normalizeSource(source: Source): common.ParsedSource;
  /** Symbols come in order of first appearance. */
  countSymbols(text: Text): common.ParsedSource;
  /** What each share of the total comes to in counts. Null unless the weights are whole numbers. */
  countsOf(weights: readonly common.Weight[], shares: readonly common.Weight[]): common.Exact[] | null;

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

  tunstall(source: Source, options: sequences.TunstallOptions): sequences.Tunstall;
  /** The rate for each codeword length up to `length`. */
  tunstallRates(source: Source, options: sequences.TunstallOptions & common.WithProgress): sequences.TunstallRate[];
  analyzeDictionary(words: readonly Text[], options?: sequences.DictionaryOptions): sequences.DictionaryAnalysis;
  lz78Encode(text: Text, options?: sequences.Lz78Options): sequences.Lz78;
  /** From an encoder's result, from tokens in a list or as typed, or from bits. */
  lz78Decode(
    input: sequences.Lz78Input,
    options?: sequences.Lz78Options & { phrases?: number } & sequences.DecoderOptions,
  ): common.Decoded & Partial<sequences.Lz78>;
  /** LZ78's bits per symbol on ever longer starts of one seeded random text. */
  lz78Rates(source: Source, options?: sequences.Lz78RateOptions & common.WithProgress): sequences.Lz78Rates;
  /** `detail`, false by default, also lists the entries added to the dictionary. */
  lzwEncode(text: Text, options?: sequences.LzwOptions & { detail?: boolean }): sequences.Lzw;
  lzwDecode(
    input: sequences.LzwInput,
    options?: sequences.LzwDecodeOptions & sequences.DecoderOptions,
  ): common.Decoded & Partial<sequences.Lzw>;
  lz77Encode(
    text: Text,
    options?: sequences.Lz77Options & sequences.MatchOptions & common.WithProgress,
  ): sequences.Lz77 & Required<sequences.Lz77Options>;
  lz77Decode(
    input: sequences.Lz77Input,
    options?: sequences.Lz77Options & sequences.MatchOptions & sequences.DecoderOptions,
  ): common.Decoded & Partial<sequences.Lz77>;
  arithmeticEncode(
    source: Source,
    text: Text,
    options?: sequences.ArithmeticOptions & Pick<codes.EncodeOptions, "split">,
  ): sequences.Arithmetic;
  arithmeticDecode(
    source: Source,
    digits: string,
    count: number,
    options?: sequences.ArithmeticOptions,
  ): sequences.ArithmeticDecoded;
  lzssEncode(
    text: Text,
    options?: sequences.LzssOptions & common.WithProgress,
  ): sequences.Lzss & { window: number; lookahead: number; minMatch: number };
  lzssDecode(
    input: sequences.LzssInput,
    options?: sequences.LzssOptions & sequences.DecoderOptions,
  ): common.Decoded & Partial<sequences.Lzss>;

  runLengthEncode(text: Text, options?: coders.RunOptions): coders.RunLengths;
  runLengthDecode(input: coders.RunInput, options?: coders.RunOptions): common.Decoded & coders.RunLengths;
  /** Takes a list, or numbers as typed. */
  integerEncode(numbers: string | readonly (number | string)[], options?: coders.IntegerOptions): coders.IntegerCode;
  integerDecode(input: coders.IntegerInput, options?: coders.IntegerOptions): coders.IntegerCode;
  /** Golomb's best divisor for the geometric law of this ratio. */
  golombChoice(ratio: common.Weight): coders.GolombChoice;
  adaptiveHuffmanEncode(text: Text, options?: coders.AlphabetOptions): coders.AdaptiveHuffman;
  adaptiveHuffmanDecode(
    input: coders.AdaptiveHuffmanInput,
    options?: coders.AlphabetOptions,
  ): common.Decoded & coders.AdaptiveHuffman;
  /** Weights that are not whole are scaled to counts. Those of a bare list are for the symbols 0, 1, 2…, or A, B, C… */
  ransEncode(counts: Source, text: Text | readonly number[], options?: coders.RansOptions): coders.Rans;
  /** The text comes back in its own order. The first form has the arguments of `arithmeticDecode`. */
  ransDecode(
    counts: Source,
    state: string | number,
    count?: number,
    options?: coders.RansOptions,
  ): common.Decoded & coders.Rans;
  ransDecode(input: coders.RansInput, options?: coders.RansDecodeOptions): common.Decoded & coders.Rans;
  bwtEncode(text: Text, options?: coders.BwtOptions): coders.Bwt;
  /** Needs the `row` or the `endMark`. */
  bwtDecode(input: coders.BwtInput, options?: coders.BwtOptions & { row?: number }): common.Decoded & coders.BwtTable;
  moveToFrontEncode(text: Text, options?: coders.MoveToFrontOptions): coders.MoveToFront;
  moveToFrontDecode(
    input: coders.MoveToFrontInput,
    options?: coders.MoveToFrontOptions,
  ): common.Decoded & coders.MoveToFront;
  /** Runs every coder on one text. */
  compareCoders(text: Text, options?: common.WithProgress): coders.CoderComparison;

  markovSource(chain: markov.Chain, options?: markov.MarkovOptions): markov.MarkovSource;
  /** `order` is 1 (the default) or 2. */
  countMarkov(text: Text, options?: { order?: number }): markov.CountedChain;
  /** Huffman's code on blocks of 1 to `blockLength` (default 8) symbols, for as long as there are at most 20,000. */
  markovBlockRates(chain: markov.Chain, options?: { blockLength?: number }): markov.MarkovBlockRate[];
  /** Draws a text like a given one, or from a chain, for which order 2 is order 1. */
  markovSample(model: string | markov.Chain, options?: markov.SampleOptions): common.Decoded;
  /** With a Huffman code for each state. The text is a sequence of states. */
  markovEncode(chain: markov.Chain, text: Text, options?: markov.MarkovCodingOptions): markov.MarkovCoded;
  /** Without `count`, it stops with the digits, before any letter that costs none. */
  markovDecode(
    chain: markov.Chain,
    digits: string,
    options?: markov.MarkovCodingOptions & { count?: number },
  ): markov.MarkovCoded;

  entropy(source: Source, options?: common.BaseOptions): number;
  entropyTerms(source: Source, options?: measures.EntropyOptions): measures.EntropyTerms;
  /** Two laws are matched by symbol, or by position if either is a bare list of weights. */
  divergence(p: Source, q: Source, options?: common.BaseOptions): number;
  compareLaws(p: Source, q: Source, options?: common.BaseOptions): measures.LawComparison;
  /** The rows are X. */
  jointMeasures(matrix: measures.Matrix, options?: common.BaseOptions): measures.JointMeasures;
  typicalSet(source: Source, options: measures.TypicalOptions): measures.TypicalSet;
  isTypical(source: Source, sequence: Text, options: { delta: common.Weight; split?: boolean }): measures.Typicality;
  smallestSet(source: Source, options: measures.ErrorOptions): measures.SmallestSet;
  /** With `delta`, also the relative typical set. */
  hypothesisTest(
    p: Source,
    q: Source,
    options: measures.ErrorOptions & { delta?: common.Weight },
  ): measures.HypothesisTest;

  /** Every method that `compress` takes, in the order to show them. */
  fileMethods(): files.FileMethodInfo[];
  compress(bytes: Bytes, options?: { method?: files.FileMethod } & common.WithProgress): Uint8Array<ArrayBuffer>;
  /** Throws `damaged-file` for a cut or altered file, and `newer-format` for a sound one of an unknown method. */
  decompress(bytes: Bytes, options?: common.WithProgress): Uint8Array<ArrayBuffer>;
  /** Reads only a compressed file's header. */
  containerInfo(bytes: Bytes): files.ContainerInfo;
  byteStatistics(bytes: Bytes, options?: common.WithProgress): files.ByteStatistics;
  bwtStages(bytes: Bytes, options?: common.WithProgress): files.BwtStages;

  /** Every task, with its parameters and the fields of its answer. */
  tasks(): TaskInfo[];
  /** Checks a question that has nothing random, and writes its parameters as `variant` does. */
  pose(question: homework.Question): homework.PosedQuestion;
  check(
    question: homework.Question,
    answer: homework.Answer | null | undefined,
    options?: homework.FollowThrough & homework.Guarding,
  ): homework.Judgement;
  /** What the marker demands: the precision, and how parts count. */
  rules(question: homework.Question): Message[];
  /** How an answer is understood, which says nothing of whether it is right. */
  readAnswer(
    question: homework.Question,
    answer: homework.Answer | null | undefined,
    options?: homework.FollowThrough,
  ): homework.AnswerReading;
  /** Tries each question on many students. Throws the fault of one that fails for them all. */
  review(assignment: homework.Assignment): homework.Review;
  solve(question: homework.Question, options?: homework.FollowThrough): homework.Solution;
  variant(assignment: homework.Assignment, student: string): homework.Variant;
  /** Variants of each question with their answer keys, for a platform's own quizzes. `variants` is 1 to 200; default 20. */
  questionBank(assignment: homework.Assignment, options?: { variants?: number }): BankQuestion[];
  /** `student` replaces the identity that the submission claims. */
  mark(
    assignment: homework.Assignment,
    submission: homework.Submission,
    options?: { student?: string; overrides?: homework.Overrides } & homework.Guarding,
  ): homework.Mark;
  markAll(
    assignment: homework.Assignment,
    files: readonly homework.SubmissionFile[],
    options?: common.WithProgress,
  ): homework.ClassMarks;
  /** The trees made by merging nodes by hand: the symbols that can occur are numbered first, then each merge. */
  mergeTrees(
    question: homework.Question,
    merges: readonly (readonly number[])[],
    options?: homework.FollowThrough,
  ): homework.Forest;
}

export interface Codetree extends Functions {
  /** Words a note or a piece of feedback. */
  describe(message: Message, options?: LoadOptions): string;
}
