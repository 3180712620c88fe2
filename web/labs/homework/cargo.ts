// An exercise to check, made from another lab's data; and its data, for the other labs.
import type { Answer, Method, PosedQuestion, Question } from "../../types/index.js";
import type { Cargo } from "../../widgets/widget.js";

const BUILT: readonly string[] = ["huffman", "shannon-fano", "shannon", "shannon-fano-elias"] satisfies Method[];

/** As a reader would type it, unless a symbol could be taken for something else. */
function typedTable(rows: string[][]): string {
  return rows.every(([symbol = ""]) => /^\p{L}$/u.test(symbol)) && rows.length > 2
    ? rows.map((row) => row.join(" ")).join("\n")
    : JSON.stringify(rows);
}

/** A source asks for its code, and a code with no source asks what kind it is. */
export function questionFor({ source, text, code, method = "huffman", radix, blockLength }: Cargo): Question {
  if (!source && code && !code.weights) return { task: "classify", codewords: `{${code.codewords.join(", ")}}`, radix };
  const data = source
    ? { source: typedTable(source.symbols.map((symbol, index) => [symbol, source.weights[index] ?? ""])) }
    : { text };
  return {
    task: BUILT.includes(method) ? method : "huffman",
    ...data,
    radix,
    blockLength: blockLength === 1 ? undefined : blockLength,
  };
}

/** A code that no method built is the reader's own, and so the answer to check. */
export const answerFor = ({ source, code, method }: Cargo): Answer =>
  source && code && !method ? { codewords: code.codewords.map((word) => word ?? "") } : {};

export function questionCargo({
  task,
  source,
  text,
  codewords,
  symbols,
  radix,
  blockLength,
  derived,
}: PosedQuestion): Cargo {
  const isCounted = Array.isArray(derived) && derived.includes("source");
  const law = source && { symbols: source.map(([symbol]) => symbol), weights: source.map(([, weight]) => weight) };
  const weights = law?.weights.length === codewords?.length ? law?.weights : undefined;
  return {
    source: isCounted ? undefined : law,
    text,
    code: codewords && symbols && { codewords, symbols, weights },
    method: BUILT.includes(task) ? (task as Method) : undefined,
    radix: radix as number | undefined,
    blockLength: blockLength as number | undefined,
  };
}
