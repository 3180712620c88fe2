import { html, nothing, type TemplateResult } from "lit";
import type { ExportFormat } from "../exports/format.js";
import { type Rows, toCsv, toLatex, toMarkdown } from "../exports/table.js";
import { visible } from "../locales/signs.js";
import "./export-menu.js";
import { fileName } from "./files.js";
import { Pager } from "./pager.js";
import { element, input, Widget } from "./widget.js";

export interface Column {
  title: string;
  /** The title is a symbol. */
  verbatim?: boolean;
  look?: "number" | "mono" | "wrap";
}

/** A cell's text, with a class or a richer look that exports leave out. */
export type Cell = string | { text: string; look?: string; content?: TemplateResult; verbatim?: boolean };

/** A symbol or a codeword, which exports write so that it reads back the same. */
export const symbolCell = (symbol = ""): Cell => ({ text: visible(symbol), verbatim: true });

/** Rows are read on demand, a page at a time. */
export interface TableModel {
  name: string;
  columns: readonly Column[];
  count: number;
  row(index: number): readonly Cell[];
  /** What to export, where the page shows only part of it. */
  whole?(): TableModel;
}

function rowsOf({ columns, count, row }: TableModel): Rows {
  const header = columns.map(({ title, verbatim }) => ({ text: title, verbatim }));
  return [header, ...Array.from({ length: count }, (_, index) => row(index))];
}

export function tableFormats({ language }: { language: "en" | "fr" }, model: TableModel): ExportFormat[] {
  const rows = (): Rows => rowsOf(model.whole?.() ?? model);
  return [
    { label: "CSV", extension: "csv", type: "text/csv", text: () => toCsv(rows(), language) },
    { label: "Markdown", extension: "md", text: () => toMarkdown(rows()) },
    { label: "LaTeX", extension: "tex", text: () => toLatex(rows()) },
  ];
}

@element("ct-table")
export class Table extends Widget {
  @input() model!: TableModel;
  /** The row that the current step is about; the table turns to its page. */
  @input() marked: number | undefined;
  @input() lit: number | undefined;
  @input() onPoint: ((row: number | undefined) => void) | undefined;
  @input() exportable = true;
  readonly #pager = new Pager(this, 20);

  #cell(cell: Cell, column: number): TemplateResult {
    const look = `${this.model.columns[column]?.look ?? ""} ${typeof cell === "string" ? "" : (cell.look ?? "")}`;
    return html`<td class=${look}>${typeof cell === "string" ? cell : (cell.content ?? cell.text)}</td>`;
  }

  protected override render(): TemplateResult {
    const { model, onPoint } = this;
    this.#pager.follow(this.marked);
    const point = (row: number | undefined) => (): void => onPoint?.(row);
    return html`<div class="scroller" role="group" tabindex="0" aria-label=${model.name}>
        <table aria-label=${model.name}>
          <thead><tr>${model.columns.map(({ title, look }) => html`<th scope="col" class=${look === "number" ? look : ""}>${title}</th>`)}</tr></thead>
          <tbody @pointerleave=${point(undefined)}>
            ${this.#pager.indices(model.count).map(
              (
                index,
              ) => html`<tr class=${index === this.lit ? "lit" : index === this.marked ? "marked" : ""} @pointerenter=${point(index)}>
                ${model.row(index).map((cell, column) => this.#cell(cell, column))}</tr>`,
            )}
          </tbody>
        </table>
      </div>
      <div class="table-foot">${this.#pager.controls(model.count)}
        ${this.exportable ? html`<ct-export .env=${this.env} .name=${fileName(model.name.toLowerCase())} .label=${model.name} .formats=${tableFormats(this.tr, model)}></ct-export>` : nothing}
      </div>`;
  }
}
