// A teacher's Markdown, and tables, for a document with the preamble of latex-document.ts.
import { type Block, type Inline, plainOf } from "../documents/markdown.js";
import { latexFormula } from "./latex-formula.js";
import { latexText } from "./latex-text.js";

const ROWS_AT_ONCE = 30;
/** In characters. A wider table has its cells wrapped. */
const WIDEST_ROW = 100;
/** In characters. A longer formula may not fit a line, and gets one of its own. */
const LONGEST_INLINE = 90;

const mono = (text: string): string => `\\texttt{${latexText(text)}}`;

function inline(each: Inline): string {
  switch (each.kind) {
    case "text":
      return latexText(each.text);
    case "code":
      return mono(each.text);
    case "break":
      return "\\newline{}";
    case "emphasis":
    case "strong":
      return `\\${each.kind === "strong" ? "textbf" : "emph"}{${latexInlines(each.content)}}`;
    case "link":
      return plainOf(each.content) === each.href
        ? mono(each.href)
        : `${latexInlines(each.content)} (${mono(each.href)})`;
    case "math": {
      const tex = latexFormula(each.tex, each.display);
      if (tex === undefined) return mono(each.source);
      return each.display ? `\\displayed{${tex}}` : tex.length > LONGEST_INLINE ? `\\fit{$${tex}$}` : `$${tex}$`;
    }
  }
}

export function latexInlines(content: readonly Inline[]): string {
  return content.map(inline).join("");
}

/** Cells are LaTeX. A long table comes in pieces, each with the head, between which a page can end. */
export function latexTable(columns: string, head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\tabularnewline\n`;
  const pieces = Array.from({ length: Math.ceil(rows.length / ROWS_AT_ONCE) || 1 }, (_, piece) =>
    rows.slice(piece * ROWS_AT_ONCE, (piece + 1) * ROWS_AT_ONCE),
  );
  return pieces
    .map(
      (piece) =>
        `\\fit{\\begin{tabular}{${columns}}\n\\hline\n${line(head)}\\hline\n${piece.map(line).join("")}\\hline\n\\end{tabular}}\\par\n`,
    )
    .join("");
}

function table({ align, head, rows }: Extract<Block, { kind: "table" }>): string {
  const widths = head.map((_, column) =>
    Math.max(4, ...[head, ...rows].map((row) => plainOf(row[column] ?? []).length)),
  );
  const total = widths.reduce((sum, width) => sum + width, 0);
  const columns = widths.map((width, column) =>
    total > WIDEST_ROW && width > 20
      ? `>{\\raggedright}p{${Math.max(0.25, width / total).toFixed(2)}\\linewidth}`
      : (align[column] ?? "left").charAt(0),
  );
  const cells = (row: Inline[][]): string[] => row.map(latexInlines);
  return latexTable(columns.join(""), cells(head), rows.map(cells));
}

/** `figure` sets the table or the tree of a placeholder. */
export function latexBlocks(blocks: readonly Block[], figure: (name: string) => string = () => "", depth = 0): string {
  // Deep nesting would leave no width for the text.
  const nested = (mark: string, inner: readonly Block[]): string =>
    `\\begin{indented}{${depth < 6 ? 1.8 : 0}em}{${mark}}%\n${latexBlocks(inner, figure, depth + 1)}\\end{indented}\n`;
  const block = (each: Block): string => {
    switch (each.kind) {
      case "paragraph":
        return `\\leavevmode ${latexInlines(each.content)}\\par\n`;
      case "heading":
        return `\\textbf{${latexInlines(each.content)}}\\par\\nobreak\n`;
      case "verbatim": {
        // A space before another is kept, and the last of them can end a line.
        const lines = each.text.split("\n").map((line) => mono(line.replace(/^ | (?= )/g, "\u00a0")));
        return `${lines.join("\\newline\n")}\\par\n`;
      }
      case "quote":
        return nested("", each.blocks);
      case "list":
        return each.items
          .map(({ number, blocks: inner }) => nested(number === undefined ? "\\textbullet" : `${number}.`, inner))
          .join("");
      case "table":
        return table(each);
      case "rule":
        return "\\leavevmode\\hrulefill\\kern0pt\\par\n";
      case "figure":
        return figure(each.name);
    }
  };
  return blocks.map(block).join("");
}
