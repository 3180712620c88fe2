import Papa from "papaparse";
import type { Language } from "../types/common.js";
import { escapeLatex } from "./latex.js";

/** The first row is the header. */
export type Rows = readonly (readonly string[])[];

/** Whatever a spreadsheet might run as a formula, unless it is just a number or a dash. */
const FORMULA = /^(?![-+]?\d+(?:[.,]\d+)?$|-$)\s*[=+\-@\t\r＝＋－＠]/;

export function writeCsv(rows: Rows, delimiter = ","): string {
  return `${Papa.unparse(rows as string[][], { delimiter, escapeFormulae: FORMULA })}\r\n`;
}

/** As a spreadsheet set to that language opens it: with a byte-order mark, and semicolons in French. */
export function toCsv(rows: Rows, language: Language): string {
  return `\ufeff${writeCsv(rows, language === "fr" ? ";" : ",")}`;
}

export function toMarkdown([header = [], ...body]: Rows): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/[\\`*_[\]<>|&~$!#]/g, "\\$&").replace(/\r?\n|\r/g, " ")).join(" | ")} |\n`;
  return [header, header.map(() => "---"), ...body].map(line).join("");
}

export function toLatex([header = [], ...body]: Rows): string {
  const line = (cells: readonly string[]): string => `  ${cells.map(escapeLatex).join(" & ")} \\\\\n`;
  return `\\begin{tabular}{${"l".repeat(header.length)}}\n${line(header)}  \\hline\n${body.map(line).join("")}\\end{tabular}\n`;
}
