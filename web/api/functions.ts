// The public functions. Each hands its arguments to the core; none computes anything.

import type { Code, Codebook } from "../types/codes.js";
import type { Functions } from "../types/codetree.js";
import type { Bytes, ProgressListener, ReadOptions, TableReading, WithProgress } from "../types/common.js";
import type { SubmissionFile } from "../types/homework.js";
import type { Core } from "./core.js";
import { decoderInput } from "./decoder-input.js";
import { readTable, readText } from "./reading.js";

/** What encoding and decoding need of a code, without the tree and steps that would be slow to pass. */
export function codebookOf(code: Codebook): Codebook {
  if (typeof code !== "object" || code === null) return code;
  const { symbols, codewords, radix, alphabet, blockLength, words, signs } = code;
  return {
    symbols: alphabet ? undefined : symbols,
    codewords,
    radix,
    alphabet,
    blockLength,
    words,
    signs,
  } satisfies Record<keyof Codebook, unknown>;
}

/** A long list of few values. */
type Shared = { values: string[]; picks: number[] };

const LONE_SURROGATE = /\p{Cs}/gu;

/** Each submission goes as its own text, so that one which cannot be read does not fail the whole call. */
function isolated(file: SubmissionFile): SubmissionFile {
  if (typeof file !== "object" || file === null) return file;
  const { name, submission, uploader } = file;
  let text: string;
  try {
    text = typeof submission === "string" ? submission : JSON.stringify(submission ?? null);
  } catch {
    text = "null";
  }
  const escaped = text.replace(LONE_SURROGATE, (half) => JSON.stringify(half).slice(1, -1));
  const whole = <T>(label: T): T =>
    typeof label === "string" ? (label.replace(LONE_SURROGATE, "\ufffd") as T) : label;
  return { name: whole(name), uploader: whole(uploader), submission: escaped };
}

function listenerOf(options: unknown): ProgressListener | undefined {
  const listener = (options as WithProgress | undefined)?.onProgress;
  return typeof listener === "function" ? listener : undefined;
}

export function createFunctions(core: Core): Functions {
  const bytesOf = (input: Bytes): Uint8Array => {
    if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
    if (Object.prototype.toString.call(input) === "[object ArrayBuffer]") return new Uint8Array(input);
    throw core.error("invalid-argument", { name: "input", expected: "expected-bytes" });
  };
  const plain =
    <T>(name: string) =>
    (...args: unknown[]): T =>
      core.call(name, args, { onProgress: listenerOf(args.at(-1)) });
  const decoder =
    <T>(name: string) =>
    (input: unknown, ...rest: unknown[]): T =>
      core.call(name, [decoderInput(input), ...rest]);
  const reader =
    <T extends TableReading>(name: string) =>
    (input: string | Bytes, options?: ReadOptions): T =>
      readTable(core, name, typeof input === "string" ? input : bytesOf(input), options);

  return {
    limits: () => ({ ...core.limits }),
    memorySize: () => core.memorySize(),
    memoryInUse: () => core.memoryInUse(),

    parseSource: reader("parseSource"),
    parseCode: reader("parseCode"),
    parseJoint: reader("parseJoint"),
    readText: (bytes, options) => readText(core, bytesOf(bytes), options),
    normalizeSource: plain("normalizeSource"),
    countSymbols: plain("countSymbols"),
    countsOf: plain("countsOf"),

    buildCode: (source, options) => {
      const code = core.call<Omit<Code, "probabilities"> & { probabilities: Shared }>("buildCode", [
        source,
        options,
        true,
      ]);
      const { values, picks } = code.probabilities;
      return { ...code, probabilities: picks.map((pick) => values[pick] as string) };
    },
    blockRates: plain("blockRates"),
    codeFromLengths: plain("codeFromLengths"),
    encode: (code, text, options) => core.call("encode", [codebookOf(code), text, options]),
    decode: (code, digits, options) => core.call("decode", [codebookOf(code), digits, options]),

    analyzeCode: plain("analyzeCode"),

    tunstall: plain("tunstall"),
    tunstallRates: plain("tunstallRates"),
    analyzeDictionary: plain("analyzeDictionary"),
    lz78Encode: plain("lz78Encode"),
    lz78Decode: decoder("lz78Decode"),
    lz78Rates: plain("lz78Rates"),
    lzwEncode: plain("lzwEncode"),
    lzwDecode: decoder("lzwDecode"),
    lz77Encode: plain("lz77Encode"),
    lz77Decode: decoder("lz77Decode"),
    arithmeticEncode: plain("arithmeticEncode"),
    arithmeticDecode: plain("arithmeticDecode"),
    lzssEncode: plain("lzssEncode"),
    lzssDecode: decoder("lzssDecode"),
    runLengthEncode: plain("runLengthEncode"),
    runLengthDecode: decoder("runLengthDecode"),
    integerEncode: plain("integerEncode"),
    integerDecode: decoder("integerDecode"),
    golombChoice: plain("golombChoice"),
    adaptiveHuffmanEncode: plain("adaptiveHuffmanEncode"),
    adaptiveHuffmanDecode: decoder("adaptiveHuffmanDecode"),
    ransEncode: plain("ransEncode"),
    ransDecode: (input: unknown, second?: unknown, count?: number, options?: object) => {
      const isState = typeof second === "string" || typeof second === "number";
      return core.call(
        "ransDecode",
        isState ? [second, { ...options, counts: input, count }] : [decoderInput(input), second],
      );
    },
    bwtEncode: plain("bwtEncode"),
    bwtDecode: decoder("bwtDecode"),
    moveToFrontEncode: plain("moveToFrontEncode"),
    moveToFrontDecode: decoder("moveToFrontDecode"),
    compareCoders: plain("compareCoders"),

    markovSource: plain("markovSource"),
    countMarkov: plain("countMarkov"),
    markovBlockRates: plain("markovBlockRates"),
    markovSample: plain("markovSample"),
    markovEncode: plain("markovEncode"),
    markovDecode: plain("markovDecode"),

    entropy: plain("entropy"),
    entropyTerms: plain("entropyTerms"),
    divergence: plain("divergence"),
    compareLaws: plain("compareLaws"),
    jointMeasures: plain("jointMeasures"),
    typicalSet: plain("typicalSet"),
    isTypical: plain("isTypical"),
    smallestSet: plain("smallestSet"),
    hypothesisTest: plain("hypothesisTest"),

    fileMethods: plain("fileMethods"),
    compress: (bytes, options) =>
      core.callForBytes("compress", [options], { bytes: bytesOf(bytes), onProgress: listenerOf(options) }),
    decompress: (bytes, options) =>
      core.callForBytes("decompress", [], {
        bytes: bytesOf(bytes),
        limit: "limit-container",
        onProgress: listenerOf(options),
      }),
    containerInfo: (bytes) => core.call("containerInfo", [], { bytes: bytesOf(bytes).subarray(0, 64) }),
    byteStatistics: (bytes, options) =>
      core.call("byteStatistics", [], { bytes: bytesOf(bytes), onProgress: listenerOf(options) }),
    bwtStages: (bytes, options) =>
      core.call("bwtStages", [], { bytes: bytesOf(bytes), onProgress: listenerOf(options) }),

    tasks: plain("tasks"),
    pose: plain("pose"),
    check: plain("check"),
    rules: plain("rules"),
    readAnswer: plain("readAnswer"),
    review: plain("review"),
    solve: plain("solve"),
    variant: plain("variant"),
    questionBank: plain("questionBank"),
    mark: plain("mark"),
    markAll: (assignment, files, options) =>
      core.call("markAll", [assignment, Array.isArray(files) ? files.map(isolated) : files], {
        onProgress: listenerOf(options),
      }),
    mergeTrees: plain("mergeTrees"),
  };
}
