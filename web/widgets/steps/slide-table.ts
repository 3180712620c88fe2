import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { element, input, Widget } from "../widget.js";
import type { SlideTable } from "./slide.js";

/** No row is lower, in pixels. */
const ROW_HEIGHT = 30;

/** As many rows of a table as fit, around the current one. It never scrolls, so it prints as it shows. */
@element("ct-slide-table")
export class SlideTableView extends Widget {
  @input() table!: SlideTable;
  @input() height = 0;
  #rows = 1;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size > 0) this.#rows = Math.max(1, Math.floor(this.height / ROW_HEIGHT));
  }

  /** Rows may wrap, so only drawing them tells how many fit. */
  protected override updated(): void {
    const rows = Math.min(this.#rows, this.table.model.count);
    if (rows <= 1 || (this.querySelector("table")?.offsetHeight ?? 0) <= this.height) return;
    this.#rows = rows - 1;
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { model, marked = [], known } = this.table;
    const { columns, count, name } = model;
    const rows = Math.min(this.#rows, count);
    // A table that grows keeps its newest row at the foot.
    const wanted = known === undefined ? (marked[0] ?? 0) - Math.floor(rows / 2) : known - rows;
    const first = Math.max(0, Math.min(wanted, count - rows));
    const gap = html`<tr class="gap"><td colspan=${columns.length}>⋯</td></tr>`;
    const row = (index: number): TemplateResult =>
      html`<tr class=${index >= (known ?? count) ? "unknown" : marked.includes(index) ? "marked" : ""}>
        ${model.row(index).map((cell, column) => {
          const { text, look = "" } = typeof cell === "string" ? { text: cell } : cell;
          return html`<td class="${columns[column]?.look ?? ""} ${look}">${text}</td>`;
        })}</tr>`;
    return html`<table aria-label=${name}>
      <thead><tr>${columns.map(({ title, look }) => html`<th scope="col" class=${look === "number" ? look : ""}>${title}</th>`)}</tr></thead>
      <tbody>${first > 0 ? gap : nothing}${Array.from({ length: rows }, (_, offset) => row(first + offset))}${first + rows < (known ?? count) ? gap : nothing}</tbody>
    </table>`;
  }
}
