// The commands on symbol codes.

import { common } from "../locales/common.js";
import { inspect } from "../locales/inspect.js";
import { visible } from "../locales/signs.js";
import { terms } from "../locales/terms.js";
import type { Translator } from "../locales/translator.js";
import type { Analysis, BuildOptions, Code, Codebook, CodeFigures, Method } from "../types/index.js";
import { type Command, type Context, columns, emit, numeric, warn } from "./command.js";
import { readBytes } from "./io.js";
import { readWith, tableOptions } from "./reading.js";

const BUILD_OPTIONS = ["method", "radix", "block-length", "max-length", "ties", "cut", "encoding", ...tableOptions()];
const BUILD_FLAGS = ["canonical", "text", "as-written"];
const BUILD_USAGE = "[--method M] [--radix D] [--block-length K]";

function buildFrom(context: Context, bytes: Uint8Array, detail: boolean, oneOfTwo = false): Code {
  const { ct, options, flags } = context;
  const source = flags.text
    ? ct.countSymbols(readWith(context, ct.readText, bytes, { oneOfTwo }).text)
    : readWith(context, ct.parseSource, bytes, { oneOfTwo });
  const code = ct.buildCode(source, {
    method: options.method as Method,
    radix: numeric(options.radix),
    blockLength: numeric(options["block-length"]),
    maxLength: numeric(options["max-length"]),
    ties: options.ties as BuildOptions["ties"],
    cut: options.cut as BuildOptions["cut"],
    canonical: flags.canonical,
    detail,
  });
  warn(context, [...source.notes.filter((note) => note.code !== "normalized"), ...code.notes]);
  return code;
}

function figureRows(tr: Translator, figures: CodeFigures): string[][] {
  return [
    [tr.t(terms.entropy), tr.number(figures.entropy)],
    [tr.t(terms.meanLength), `${figures.meanLength} ${tr.equals(figures.meanLength)} ${tr.exact(figures.meanLength)}`],
    [tr.t(terms.efficiency), tr.percent(figures.efficiency)],
  ];
}

/** The second operand of `encode` and `decode`, unless the input is to be read from a file. */
const typedInput = ({ operands }: Context): string | undefined => (operands[1] === "-" ? undefined : operands[1]);

async function readInput(context: Context): Promise<string> {
  const { ct, options } = context;
  return (
    typedInput(context) ??
    readWith(context, ct.readText, await readBytes(ct, options.input ?? "-"), { oneOfTwo: true }).text
  );
}

/** A table to build a code for, or what `build --json` or `analyze --json` printed. */
async function readCode(context: Context): Promise<Codebook> {
  const bytes = await readBytes(context.ct, context.operands[0] ?? "-");
  try {
    const saved = JSON.parse(context.ct.readText(bytes).text);
    if (Array.isArray(saved.codewords)) return saved;
  } catch {
    // Then it is a table, whose reader says what is wrong with it.
  }
  return buildFrom(context, bytes, false, typedInput(context) === undefined);
}

export const build: Command = {
  usage: `TABLE ${BUILD_USAGE} [--max-length N] [--ties T] [--cut C] [--canonical] [--text]`,
  summary:
    "Build a code for a table of weights, or with --text for the characters of a text.\nMethods: huffman, shannon-fano, shannon, shannon-fano-elias, fixed.",
  operands: [1, 1],
  options: BUILD_OPTIONS,
  flags: BUILD_FLAGS,
  async run(context) {
    const { ct, tr, operands, flags } = context;
    const code = buildFrom(context, await readBytes(ct, operands[0] ?? "-"), flags.json === true);
    const rows = (): string[][] =>
      code.symbols.map((symbol, index) => [
        visible(symbol),
        code.probabilities[index] ?? "",
        code.codewords[index] ?? "—",
      ]);
    const header = [terms.symbol, terms.probability, terms.codeword].map((title) => tr.t(title));
    return emit(
      context,
      code,
      () =>
        `${columns([header, ...rows()])}\n${columns([...figureRows(tr, code), [tr.t(terms.kraftSum), code.kraftSum]])}`,
    );
  },
};

function analysisText(tr: Translator, code: Analysis): string {
  const names = [
    "nonSingular",
    "uniquelyDecodable",
    "prefixFree",
    "complete",
    "optimal",
    "huffman",
    "shannonFano",
  ] as const;
  const readings =
    code.ambiguity &&
    `${code.ambiguity.digits} = ${code.ambiguity.parses.map((parse) => parse.map((word) => code.codewords[word]).join("·")).join(" = ")}`;
  const verdicts = names.flatMap((name) => {
    const reason = code.reasons?.[name as "optimal"];
    const witness = reason ? tr.message(reason) : name === "uniquelyDecodable" ? (readings ?? "") : "";
    return typeof code[name] === "boolean"
      ? [[tr.t(inspect[name]), tr.t(code[name] ? common.yes : common.no), witness]]
      : [];
  });
  return columns([
    ...verdicts,
    [tr.t(terms.kraftSum), code.kraftSum],
    ...(code.meanLength ? figureRows(tr, code as CodeFigures) : []),
  ]);
}

export const analyze: Command = {
  usage: "CODE [--radix D] [--source TABLE]",
  summary:
    "Classify the code in a file: a list of codewords, or a table with symbols and weights.\nFor TABLE, write --source-column, --source-header and so on.",
  operands: [1, 1],
  options: ["radix", "source", "encoding", ...tableOptions(), ...tableOptions("source-")],
  flags: ["as-written", "source-as-written"],
  async run(context) {
    const { ct, tr, operands, options } = context;
    const oneOfTwo = options.source !== undefined;
    const { codewords, symbols, weights, notes } = readWith(
      context,
      ct.parseCode,
      await readBytes(ct, operands[0] ?? "-"),
      { oneOfTwo },
    );
    const own = weights && (symbols ? { symbols, probabilities: weights } : weights);
    const given =
      options.source === undefined
        ? undefined
        : readWith(context, ct.parseSource, await readBytes(ct, options.source), { oneOfTwo, prefix: "source-" });
    // Two files are matched by symbol when both name theirs.
    const named =
      symbols && given && !given.generatedSymbols
        ? new Map(given.symbols.map((symbol, index) => [symbol, given.weights[index] ?? ""]))
        : undefined;
    const source =
      named?.size === symbols?.length && named && symbols
        ? { symbols, probabilities: symbols.map((symbol) => named.get(symbol) ?? "") }
        : (given ?? own ?? undefined);
    const analysis = ct.analyzeCode(codewords, {
      radix: numeric(options.radix),
      symbols: symbols ?? undefined,
      source,
    });
    warn(context, [...notes, ...(given?.notes.filter((note) => note.code !== "normalized") ?? []), ...analysis.notes]);
    return emit(context, analysis, () => analysisText(tr, analysis));
  },
};

export const encode: Command = {
  usage: `TABLE [TEXT] [--input FILE] ${BUILD_USAGE}`,
  summary: "Encode TEXT, or else a file or standard input. TABLE may be the --json output of build or analyze.",
  operands: [1, 2],
  options: [...BUILD_OPTIONS, "input"],
  flags: BUILD_FLAGS,
  async run(context) {
    const code = await readCode(context);
    const encoded = context.ct.encode(code, await readInput(context), { split: true });
    warn(context, encoded.notes ?? []);
    return emit(context, encoded, () => `${encoded.digits}\n`);
  },
};

export const decode: Command = {
  usage: `TABLE [DIGITS] [--input FILE] [--count N] ${BUILD_USAGE}`,
  summary: "Decode DIGITS, or else a file or standard input. --count drops the padding of a last block.",
  operands: [1, 2],
  options: [...BUILD_OPTIONS, "input", "count"],
  flags: BUILD_FLAGS,
  async run(context) {
    const { ct, options } = context;
    const code = await readCode(context);
    const decoded = ct.decode(code, await readInput(context), {
      count: numeric(options.count),
    });
    // Redirected, the text is exactly what was encoded.
    return emit(context, decoded, () => (process.stdout.isTTY && !options.output ? `${decoded.text}\n` : decoded.text));
  },
};
