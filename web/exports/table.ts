import type { Language } from "../types/common.js";
import { escapeLatex } from "./latex.js";

/** A `verbatim` cell, such as a symbol, is written so that the reader of tables takes it as it is. */
export type ExportCell = string | { text: string; verbatim?: boolean };

/** The first row is the header. */
export type Rows = readonly (readonly ExportCell[])[];

const textOf = (cell: ExportCell): string => (typeof cell === "string" ? cell : cell.text);

/** Too short or too plain to be taken for a total, a notation such as P(a), or punctuation. */
const PLAIN = /^(?!Σ)(?:\d*|[\p{L}\p{Nd}␣↵⇥]{1,2})$/u;

const needsGuard = (cell: ExportCell): boolean => typeof cell !== "string" && !!cell.verbatim && !PLAIN.test(cell.text);

/** Whatever a spreadsheet might run as a formula, unless it is just a number or a dash. */
const FORMULA = /^(?![-+]?\d+(?:[.,]\d+)?$|-$)\s*[=+\-@\t\r＝＋－＠]/;

/** The reader drops one apostrophe from these, as being the guard of a formula. */
const LOOKS_GUARDED = /^'+[=+\-@＝＋－＠]/;

/** The reader decodes a lone escape, such as \n, only within quotes. */
const ESCAPE = /^\\(?:\w+|[\\'])$/;

/** Written here, since Papa Parse would be a twentieth of what the first screen loads. */
function csvField(cell: ExportCell, delimiter: string): string {
  const text = textOf(cell);
  const isVerbatim = needsGuard(cell) && !ESCAPE.test(text);
  const guard = FORMULA.test(text) || (isVerbatim && LOOKS_GUARDED.test(text)) ? "'" : "";
  const field = guard + (isVerbatim && text === '\\"' ? 'U+005C"' : text);
  const needsQuotes = isVerbatim || guard !== "" || /[\r\n"\ufeff]|^ | $/.test(text) || text.includes(delimiter);
  return needsQuotes ? `"${field.replaceAll('"', '""')}"` : field;
}

export function writeCsv(rows: Rows, delimiter = ","): string {
  return `${rows.map((row) => row.map((cell) => csvField(cell, delimiter)).join(delimiter)).join("\r\n")}\r\n`;
}

/** As a spreadsheet set to that language opens it: with a byte-order mark, and semicolons in French. */
export function toCsv(rows: Rows, language: Language): string {
  return `\ufeff${writeCsv(rows, language === "fr" ? ";" : ",")}`;
}

function markdownCell(cell: ExportCell): string {
  const text = textOf(cell).replace(/\r?\n|\r/g, " ");
  if (!needsGuard(cell)) return text.replace(/[\\`*_[\]<>|&~$!#]/g, "\\$&");
  const escaped = text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
  return escaped === text ? `\`${text}\`` : escaped;
}

function latexCell(cell: ExportCell): string {
  const text = escapeLatex(textOf(cell));
  return needsGuard(cell) ? `{${text}}` : text;
}

export function toMarkdown([header = [], ...body]: Rows): string {
  const line = (cells: readonly ExportCell[]): string => `| ${cells.map(markdownCell).join(" | ")} |\n`;
  return [header, header.map(() => "---"), ...body].map(line).join("");
}

export function toLatex([header = [], ...body]: Rows): string {
  const line = (cells: readonly ExportCell[]): string => `  ${cells.map(latexCell).join(" & ")} \\\\\n`;
  return `\\begin{tabular}{${"l".repeat(header.length)}}\n${line(header)}  \\hline\n${body.map(line).join("")}\\end{tabular}\n`;
}
