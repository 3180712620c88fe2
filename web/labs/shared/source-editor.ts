import { html, nothing, type TemplateResult } from "lit";
import { attempt, CodetreeError } from "../../api/error.js";
import { shared } from "../../locales/shared.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { ParsedSource, ReadOptions } from "../../types/index.js";
import type { Message } from "../../types/message.js";
import { sameData } from "../../widgets/computation.js";
import {
  activity,
  button,
  type Content,
  clearButton,
  errorNotice,
  inputNotice,
  noteList,
  segmented,
} from "../../widgets/controls.js";
import { dropZone, fileButton } from "../../widgets/files.js";
import { filledRows, fitGrid, type GridFault, type GridRows, trimSymbol } from "../../widgets/grid-editor.js";
import { announceLoss } from "../../widgets/loss.js";
import "../../widgets/long-text.js";
import "../../widgets/reading.js";
import { type Column, symbolCell, type TableModel, tableFormats } from "../../widgets/table.js";
import { TextOpener } from "../../widgets/text-opener.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { rowsOf, type SourceInput, type SourceState } from "./source-input.js";

/** Columns that a lab adds beside each symbol. */
export interface SymbolColumns {
  columns: readonly Column[];
  cells(symbol: string): readonly string[];
  /** Shown in their place while the reader steps. Exports keep the whole. */
  cellsSoFar?(symbol: string): readonly string[];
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

/** A longer table is read by the worker, and stays in the text area. */
const MOST_GRID_TEXT = 8000;

@element("ct-source")
export class SourceEditor extends Widget {
  @input() state!: SourceState;
  @input() reading!: SourceInput;
  @input() extra: SymbolColumns | undefined;
  @input() lit: string | undefined;
  @input() onChange: (state: SourceState) => void = () => {};
  @input() onPoint: (symbol: string | undefined) => void = () => {};

  #patch(changes: Partial<SourceState>): void {
    this.#opener.error = undefined;
    this.onChange({ ...this.state, ...changes });
  }

  /** Moves the source to another tab, in place of what that tab `held`. */
  #convert(changes: Partial<SourceState>, held: string | GridRows): void {
    if (held.length > 0) announceLoss(this, "replaced");
    this.#patch(changes);
  }

  #parse(text: string, options: ReadOptions | undefined): ParsedSource | CodetreeError | undefined {
    return text.length > MOST_GRID_TEXT ? undefined : attempt(() => this.env.ct.parseSource(text, options));
  }

  /** A table that cannot be read moves to the text area, where it can be mended. */
  #fillGrid(pasted: string, options: ReadOptions, parsed = this.#parse(pasted, options)): void {
    const fits = parsed && !(parsed instanceof CodetreeError) && fitGrid(parsed.symbols);
    this.#patch({ pasted, options, ...(fits ? { rows: rowsOf(parsed) } : { mode: "paste" }) });
  }

  readonly #pasteTable = (text: string, whole: boolean): boolean => {
    const parsed = this.#parse(text, {});
    // One line may be a single name or number, and then belongs in its cell.
    const isTable =
      parsed instanceof CodetreeError || !parsed
        ? /\d\s*[,;].*\d\s*[,;].*\d|[:=>→]\s*\d.*[:=>→]\s*\d/.test(text.slice(0, 400))
        : parsed.symbols.length > 1 && /[\s:=;>→[({]/.test(text.trim()) && !/^[\d\s]+$/.test(text);
    if (whole || isTable) this.#fillGrid(text, {}, parsed);
    return whole || isTable;
  };

  #setPasted(pasted: string, isNew: boolean): void {
    this.#patch({ mode: "paste", pasted, options: isNew ? {} : this.state.options });
  }

  readonly #opener = new TextOpener(this, (text, isNew) =>
    this.state.mode === "text" ? this.#patch({ text }) : this.#setPasted(text, isNew),
  );

  /** The pasted table, for as long as the grid holds it unchanged. */
  get #pastedInGrid(): ParsedSource | undefined {
    const { pasted, options, rows } = this.state;
    const parsed = this.memo("pasted", [pasted, options], () => options && this.#parse(pasted, options));
    return parsed && !(parsed instanceof CodetreeError) && sameData(rowsOf(parsed), rows) ? parsed : undefined;
  }

  #howRead(): Content {
    const { mode, text, pasted, options } = this.state;
    const table = mode === "table" ? this.#pastedInGrid : mode === "paste" ? this.reading.fresh : undefined;
    return html`<ct-reading .env=${this.env} .table=${table} .error=${mode === "paste" ? this.reading.error : undefined}
      .options=${table || mode === "paste" ? options : undefined} .file=${this.#opener.fileOf({ text, paste: pasted, table: "" }[mode])}
      .onChange=${(chosen: ReadOptions) => (mode === "table" ? this.#fillGrid(pasted, chosen) : this.#patch({ options: chosen }))}></ct-reading>`;
  }

  #table(source: ParsedSource, cells = this.extra?.cellsSoFar ?? this.extra?.cells, asWritten = false): TableModel {
    const { tr, extra } = this;
    const counted = this.state.mode === "text";
    return {
      name: tr.t(terms.source),
      columns: [
        { title: tr.t(terms.symbol) },
        { title: tr.t(counted ? terms.count : asWritten ? terms.weight : terms.probability), look: "number" },
        ...(extra?.columns ?? []),
      ],
      count: source.symbols.length,
      // Rounded probabilities would read back as another source, with other codewords.
      whole: () =>
        this.#table(
          source,
          extra?.cells,
          source.probabilities.some((share) => tr.equals(share) === "≈"),
        ),
      row: (index) => {
        const symbol = source.symbols[index] ?? "";
        return [
          symbolCell(symbol),
          counted || asWritten ? (source.weights[index] ?? "") : tr.exact(source.probabilities[index] ?? "0"),
          ...(cells?.(symbol) ?? []),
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
        .computedColumns=${extra?.columns ?? []} .computed=${(row: number) => (extra?.cellsSoFar ?? extra?.cells)?.(symbolAt(row) ?? "") ?? []} .stale=${extra?.stale ?? false}
        .lit=${this.lit === undefined ? undefined : rows.findIndex((_, row) => symbolAt(row) === this.lit)}
        .onChange=${(changed: string[][]) => this.#patch({ rows: changed })} .onPasteTable=${this.#pasteTable}
        .onPoint=${(row: number | undefined) => this.onPoint(symbolAt(row))}></ct-grid>
      ${fault ? nothing : inputNotice(env, reading.error)}
      <div class="table-foot">
        <span class="hint">${source ? [tr.t(shared.symbolCount, { count: source.symbols.length }), ...(source.notes.length > 0 ? [] : [tr.t(counts ? shared.fromCounts : shared.sumIsOne)])].join(" · ") : ""}</span>
        ${rows.length > 0 ? clearButton(env, () => this.#patch({ rows: [] })) : nothing}
        ${source ? html`<ct-export .env=${env} .name=${"source"} .label=${tr.t(terms.source)} .formats=${tableFormats(tr, this.#table(source))}></ct-export>` : nothing}
      </div>`;
  }

  #textField(): Content {
    const { env, tr, reading } = this;
    const counted = this.state.mode === "text";
    return html`<ct-text .env=${env} .label=${tr.t(counted ? shared.textToCount : shared.tableToRead)} .rows=${4}
        .value=${counted ? this.state.text : this.state.pasted} .placeholder=${counted ? "abracadabra" : tr.t(shared.pasteExample)} .error=${reading.error}
        .onChange=${this.#opener.accept}></ct-text>`;
  }

  #understood(): Content {
    const { env, reading } = this;
    const source = reading.value;
    const editable = reading.fresh && fitGrid(reading.fresh.symbols) && !env.readOnly;
    const mayBeProse = this.state.mode === "paste" && reading.error && this.state.pasted !== "" && !env.readOnly;
    return html`<div class="row">${fileButton(env, this.#opener.open)}
        ${(this.state.mode === "text" ? this.state.text : this.state.pasted) ? clearButton(env, () => this.#opener.accept("")) : nothing}
        ${source && editable ? button(env, shared.editAsTable, () => this.#convert({ mode: "table", rows: rowsOf(source) }, this.state.rows)) : nothing}
        ${mayBeProse ? button(env, shared.countAsText, () => this.#convert({ mode: "text", text: this.state.pasted, pasted: "", options: undefined }, this.state.text)) : nothing}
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
    const { mode } = this.state;
    const modes = segmented(env, {
      label: shared.entryMode,
      choices: { table: shared.tableMode, text: shared.textMode, paste: shared.pasteMode },
      value: mode,
      onChange: (chosen) => this.#patch({ mode: chosen }),
    });
    return html`${dropZone(env, this.#opener.open, [
      env.readOnly ? nothing : modes,
      mode === "table" ? this.#grid() : this.#textField(),
      errorNotice(env, this.#opener.error),
      this.#howRead(),
      mode === "table" ? nothing : this.#understood(),
      activity(env, reading),
      noteList(
        env,
        reading.fresh?.notes.filter(({ code }) => mode !== "paste" || code === "normalized"),
      ),
    ])}`;
  }
}
