import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError } from "../../api/error.js";
import { shared } from "../../locales/shared.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { ParsedSource } from "../../types/index.js";
import type { Message } from "../../types/message.js";
import { activity, button, type Content, errorNotice, noteList, segmented } from "../../widgets/controls.js";
import { dropZone, fileButton } from "../../widgets/files.js";
import { filledRows, type GridFault, type GridRows, trimSymbol } from "../../widgets/grid-editor.js";
import "../../widgets/long-text.js";
import { type Column, type TableModel, tableFormats } from "../../widgets/table.js";
import { TextOpener } from "../../widgets/text-opener.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { rowsOf, type SourceInput, type SourceState } from "./source-input.js";

/** Columns that a lab adds beside each symbol. */
export interface SymbolColumns {
  columns: readonly Column[];
  cells(symbol: string): readonly string[];
  stale?: boolean;
}

/** Puts an error about the n-th filled row beside that row of the grid. */
export function gridFault(
  tr: Translator,
  rows: GridRows,
  error: Message | undefined,
  column: (code: string) => number,
): GridFault | undefined {
  const filled = filledRows(rows);
  const row = filled[(error?.row ?? 0) - 1];
  if (!error || row === undefined) return undefined;
  const firstRow = (filled[Number(error.firstRow) - 1] ?? 0) + 1;
  return { row, column: column(error.code), text: tr.message({ ...error, row: undefined, firstRow }) };
}

@element("ct-source")
export class SourceEditor extends Widget {
  @input() state!: SourceState;
  @input() reading!: SourceInput;
  @input() extra: SymbolColumns | undefined;
  @input() lit: string | undefined;
  @input() onChange: (state: SourceState) => void = () => {};
  @input() onPoint: (symbol: string | undefined) => void = () => {};
  /** What the reader said of the table that was last pasted into the grid. */
  @state() private pasteNotes: readonly Message[] = [];

  #patch(changes: Partial<SourceState>, notes: readonly Message[] = []): void {
    this.#opener.error = undefined;
    this.pasteNotes = notes.filter(({ code }) => code !== "normalized");
    this.onChange({ ...this.state, ...changes });
  }

  /** A table that cannot be read moves to the text area, where it can be mended. */
  readonly #pasteTable = (text: string, whole: boolean): boolean => {
    const parsed = text.length > 8000 ? undefined : attempt(() => this.env.ct.parseSource(text));
    const readable = parsed !== undefined && !(parsed instanceof CodetreeError);
    if (!whole && !(readable && parsed.symbols.length > 1 && /[\s:=;]/.test(text.trim()) && !/^[\d\s]+$/.test(text)))
      return false;
    if (readable) this.#patch({ rows: rowsOf(parsed) }, parsed.notes);
    else this.#patch({ mode: "paste", pasted: text });
    return true;
  };

  readonly #opener = new TextOpener(this, (text) =>
    this.#patch(this.state.mode === "text" ? { text } : { mode: "paste", pasted: text }),
  );

  #table(source: ParsedSource): TableModel {
    const { tr, extra } = this;
    const counted = this.state.mode === "text";
    return {
      name: tr.t(terms.source),
      columns: [
        { title: tr.t(terms.symbol) },
        { title: tr.t(counted ? terms.count : terms.probability), look: "number" },
        ...(extra?.columns ?? []),
      ],
      count: source.symbols.length,
      row: (index) => {
        const symbol = source.symbols[index] ?? "";
        return [
          visible(symbol),
          counted ? (source.weights[index] ?? "") : tr.exact(source.probabilities[index] ?? "0"),
          ...(extra?.cells(symbol) ?? []),
        ];
      },
    };
  }

  #grid(): Content {
    const { env, tr, extra, reading } = this;
    const { rows } = this.state;
    const symbolAt = (row: number | undefined): string | undefined =>
      row === undefined ? undefined : trimSymbol(rows[row]?.[0] ?? "");
    const fault = gridFault(tr, rows, reading.error, (code) => (code.endsWith("symbol") ? 0 : 1));
    const source = reading.fresh;
    const counts = source?.weights.every((weight) => /^\s*\d+\s*$/.test(weight)) && source.weights.length > 1;
    return html`<ct-grid .env=${env} .name=${tr.t(terms.source)} .rows=${rows} .fault=${fault}
        .columns=${[{ title: tr.t(terms.symbol), symbols: true }, { title: tr.t(terms.weight) }]}
        .computedColumns=${extra?.columns ?? []} .computed=${(row: number) => extra?.cells(symbolAt(row) ?? "") ?? []} .stale=${extra?.stale ?? false}
        .lit=${this.lit === undefined ? undefined : rows.findIndex((_, row) => symbolAt(row) === this.lit)}
        .onChange=${(changed: string[][]) => this.#patch({ rows: changed })} .onPasteTable=${this.#pasteTable}
        .onPoint=${(row: number | undefined) => this.onPoint(symbolAt(row))}></ct-grid>
      ${fault ? nothing : errorNotice(env, reading.error)}
      <div class="table-foot">
        <span class="hint">${source ? [tr.t(shared.symbolCount, { count: source.symbols.length }), ...(source.notes.length > 0 ? [] : [tr.t(counts ? shared.fromCounts : shared.sumIsOne)])].join(" · ") : ""}</span>
        ${source ? html`<ct-export .env=${env} .name=${"source"} .label=${tr.t(terms.source)} .formats=${tableFormats(tr, this.#table(source))}></ct-export>` : nothing}
      </div>`;
  }

  #typed(): Content {
    const { env, tr, reading } = this;
    const counted = this.state.mode === "text";
    const source = reading.value;
    const editable = reading.fresh && !env.readOnly;
    const mayBeProse = !counted && reading.error && this.state.pasted !== "" && !env.readOnly;
    return html`<ct-text .env=${env} .label=${tr.t(counted ? shared.textToCount : shared.tableToRead)} .rows=${4}
        .value=${counted ? this.state.text : this.state.pasted} .placeholder=${counted ? "abracadabra" : tr.t(shared.pasteExample)} .error=${reading.error}
        .onChange=${(value: string) => this.#patch(counted ? { text: value } : { pasted: value })}></ct-text>
      <div class="row">${fileButton(env, this.#opener.open)}
        ${source && editable ? button(env, shared.editAsTable, () => this.#patch({ mode: "table", rows: rowsOf(source) })) : nothing}
        ${mayBeProse ? button(env, shared.countAsText, () => this.#patch({ mode: "text", text: this.state.pasted, pasted: "" })) : nothing}
      </div>
      ${
        source
          ? html`<ct-table class=${reading.fresh ? "" : "stale"} .env=${env} .model=${this.#table(source)}
        .lit=${this.lit === undefined ? undefined : source.symbols.indexOf(this.lit)}
        .onPoint=${(row: number | undefined) => this.onPoint(row === undefined ? undefined : source.symbols[row])}></ct-table>`
          : nothing
      }`;
  }

  protected override render(): TemplateResult {
    const { env, reading } = this;
    const modes = segmented(env, {
      label: shared.entryMode,
      choices: { table: shared.tableMode, text: shared.textMode, paste: shared.pasteMode },
      value: this.state.mode,
      onChange: (mode) => this.#patch({ mode }),
    });
    return html`${dropZone(env, this.#opener.open, [
      env.readOnly ? nothing : modes,
      errorNotice(env, this.#opener.error),
      this.state.mode === "table" ? this.#grid() : this.#typed(),
      activity(env, reading),
      noteList(env, [...this.pasteNotes, ...(reading.fresh?.notes ?? [])]),
    ])}`;
  }
}
