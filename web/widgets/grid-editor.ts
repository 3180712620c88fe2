import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { common } from "../locales/common.js";
import { fromVisible, visible } from "../locales/signs.js";
import { typedValue } from "./controls.js";
import { iconButton } from "./icons.js";
import { announceLoss } from "./loss.js";
import { Pager } from "./pager.js";
import type { Column } from "./table.js";
import { element, input, uniqueId, Widget } from "./widget.js";

export type GridRows = readonly (readonly string[])[];

export interface GridColumn extends Column {
  /** Spaces and controls are shown by their signs. */
  symbols?: boolean;
}

export interface GridFault {
  row: number;
  column: number;
  text: string;
}

/** A symbol without the spaces around it, unless it is one. */
export function trimSymbol(symbol: string): string {
  return symbol.trim() || symbol;
}

/** Whether a grid would keep these symbols as they are. */
export const fitGrid = (symbols: readonly string[] | null): boolean =>
  (symbols ?? []).every((symbol) => trimSymbol(symbol) === symbol);

/** The indices of the rows that hold anything. */
export function filledRows(rows: GridRows): number[] {
  return rows.flatMap((row, index) => (row.some((cell) => cell !== "") ? index : []));
}

/** A table typed cell by cell, with a blank row at the end to add to. Computed columns may follow the typed ones. */
@element("ct-grid")
export class GridEditor extends Widget {
  @input() name = "";
  @input() columns: readonly GridColumn[] = [];
  @input() rows: GridRows = [];
  @input() computedColumns: readonly Column[] = [];
  @input() computed: (row: number) => readonly string[] = () => [];
  @input() stale = false;
  @input() fault: GridFault | undefined;
  @input() lit: number | undefined;
  @input() onChange: (rows: GridRows) => void = () => {};
  /** For pasted text that is more than one column; `whole` is false when it only looks like it may be. */
  @input() onPasteTable: (text: string, whole: boolean) => boolean = () => false;
  @input() onPoint: (row: number | undefined) => void = () => {};
  readonly #pager = new Pager(this, 32);
  readonly #faultId = uniqueId();
  /** What was last typed for a symbol. A name such as U+1F600 must not be rewritten halfway. */
  #typed = { cell: "", text: "" };
  #entersCell = false;

  readonly #onPress = ({ target }: Event): void => {
    this.#entersCell = !(target as Element).matches(":focus");
  };

  /** A first tap selects the cell, so that typing replaces it; a second places the caret. */
  readonly #onTap = ({ target }: Event): void => {
    const field = target as HTMLInputElement;
    if (this.#entersCell && field.selectionStart === field.selectionEnd) field.select();
  };

  #fill(first: number, column: number, values: readonly string[]): void {
    const rows = [...this.rows];
    values.forEach((value, offset) => {
      const row = rows[first + offset];
      rows[first + offset] = this.columns.map((_, each) => (each === column ? value : (row?.[each] ?? "")));
    });
    this.onChange(rows);
  }

  #paste(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const lines = text
      .trim()
      .split(/\r\n?|\n/)
      .map((line) => line.trim());
    if (this.env.readOnly) return;
    const isColumn =
      lines.length > 1 && lines.every((line) => !/[\t;:=|{]|\S(?:->|[→↦&])\S|^[[(].+,|\S +[^%\s]|\D,|,\D/.test(line));
    // A column of numbers pasted over the names is a bare list of weights.
    const isBareList = this.columns[column]?.symbols && lines.every((line) => /^[\d\s]*[.,/%][\d\s%]*$/.test(line));
    announceLoss(this, "pasted");
    if (isColumn && !isBareList)
      this.#fill(row, column, this.columns[column]?.symbols ? lines.map(fromVisible) : lines);
    else if (!this.onPasteTable(text, lines.length > 1 || text.includes("\t"))) return;
    event.preventDefault();
  }

  async #move(event: KeyboardEvent, row: number, column: number): Promise<void> {
    const target = { ArrowUp: row - 1, ArrowDown: row + 1, Enter: row + 1 }[event.key];
    if (target === undefined || event.isComposing) return;
    event.preventDefault();
    await this.#focus(target, event.key === "Enter" && target === this.rows.length ? 0 : column);
  }

  async #focus(row: number, column: number): Promise<void> {
    this.#pager.turnTo(row);
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector<HTMLInputElement>(`[data-cell="${row},${column}"]`)?.select();
  }

  #remove(row: number): void {
    if (this.rows[row]?.some(Boolean)) announceLoss(this, "removed");
    this.onChange(this.rows.toSpliced(row, 1));
    if (row === this.rows.length - 1) void this.#focus(row, 0);
  }

  #cell(row: number, column: number, { title, look, symbols }: GridColumn): TemplateResult {
    const text = this.rows[row]?.[column] ?? "";
    const faulty = this.fault?.row === row && this.fault.column === column;
    const cell = `${row},${column}`;
    const read = (event: Event): string => {
      this.#typed = { cell, text: typedValue(event) };
      return symbols ? fromVisible(this.#typed.text) : this.#typed.text;
    };
    const typed = this.#typed.cell === cell && this.#typed.text.includes("U+") ? this.#typed.text : "";
    // Within a longer name a space stays as typed, so that the caret does not jump.
    const named = (): string => (text.trim() === "" ? visible(text) : text.split(" ").map(visible).join(" "));
    const shown = !symbols ? text : fromVisible(typed) === text ? typed : named();
    return html`<td class="typed"><input type="text" class="${look ?? ""} ${text === "" ? "unfilled" : ""}" data-cell=${cell} .value=${live(shown)} size="4"
      aria-label=${this.tr.t(common.cellName, { title, row: row + 1 })} aria-invalid=${faulty} aria-describedby=${faulty ? this.#faultId : nothing}
      placeholder=${row === this.rows.length && column === 0 ? this.tr.t(common.addRow) : nothing}
      ?readonly=${this.env.readOnly} autocomplete="off" autocapitalize="off" spellcheck="false"
      @pointerdown=${this.#onPress} @click=${this.#onTap}
      @input=${(event: Event) => this.#fill(row, column, [read(event)])}
      @paste=${(event: ClipboardEvent) => this.#paste(event, row, column)}
      @keydown=${(event: KeyboardEvent) => this.#move(event, row, column)} /></td>`;
  }

  #row(row: number, computed: readonly string[]): TemplateResult {
    const exists = row < this.rows.length;
    const point = (): void => this.onPoint(exists ? row : undefined);
    return html`<tr class=${row === this.lit ? "lit" : ""} @pointerenter=${point} @focusin=${point}>
        ${this.columns.map((each, column) => this.#cell(row, column, each))}
        ${this.computedColumns.map(({ look }, column) => html`<td class="${look ?? ""} ${this.stale ? "stale" : ""}">${computed[column]}</td>`)}
        <td class="remove">${exists && !this.env.readOnly ? iconButton("close", this.tr.t(common.removeRow, { row: row + 1 }), () => this.#remove(row)) : nothing}</td>
      </tr>
      ${this.fault?.row === row ? html`<tr class="fault ${this.rows[row]?.[this.fault.column] ? "" : "unfilled"}"><td colspan=${this.columns.length + this.computedColumns.length + 1}><p class="error" role="alert" id=${this.#faultId}>${this.fault.text}</p></td></tr>` : nothing}`;
  }

  #rowIfChanged(row: number): unknown {
    const computed = row < this.rows.length ? this.computed(row) : [];
    const titles = [...this.columns, ...this.computedColumns].map(({ title }) => title);
    const fault = this.fault?.row === row ? this.fault : undefined;
    return guard(
      [row, this.rows[row], computed.join("\n"), titles.join(), row === this.lit, fault, this.stale, this.env],
      () => this.#row(row, computed),
    );
  }

  protected override render(): TemplateResult {
    const count = this.rows.length + (this.env.readOnly ? 0 : 1);
    this.#pager.follow(this.fault?.row);
    const leave = (): void => this.onPoint(undefined);
    return html`<table class="grid ${this.computedColumns.length > 0 ? "with-results" : ""}" aria-label=${this.name}>
        <thead><tr>
          ${[...this.columns, ...this.computedColumns].map(({ title, look }) => html`<th scope="col" class=${look === "number" ? look : ""}>${title}</th>`)}
          <td></td>
        </tr></thead>
        <tbody @pointerleave=${leave} @focusout=${leave}>${this.#pager.indices(count).map((row) => this.#rowIfChanged(row))}</tbody>
      </table>
      ${this.#pager.controls(count)}`;
  }
}
