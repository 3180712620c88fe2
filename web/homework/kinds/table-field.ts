// A data field that holds a table. Assignments store no options, so a chosen reading is written out as a plain table.

import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError, messageOf } from "../../api/error.js";
import { writeCsv } from "../../exports/table.js";
import { subscript } from "../../locales/numbers.js";
import { reading } from "../../locales/reading.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { ReadOptions } from "../../types/index.js";
import { type Content, errorNotice } from "../../widgets/controls.js";
import { dropZone } from "../../widgets/files.js";
import "../../widgets/reading.js";
import type { ParsedTable } from "../../widgets/reading.js";
import { type Cell, symbolCell, type TableModel } from "../../widgets/table.js";
import { TextOpener } from "../../widgets/text-opener.js";
import { element, input, Widget } from "../../widgets/widget.js";

export type TableReader = "parseSource" | "parseCode" | "parseJoint";

function modelOf(tr: Translator, table: ParsedTable): TableModel {
  const name = tr.t(reading.understood);
  if ("matrix" in table) {
    const columns = (table.matrix[0] ?? []).map((_, column) => ({ title: `y${subscript(column + 1)}` }));
    return { name, columns, count: table.matrix.length, row: (index) => table.matrix[index] ?? [] };
  }
  const all = [
    { title: tr.t(terms.symbol), cells: table.symbols?.map(symbolCell) },
    { title: tr.t(terms.codeword), cells: "codewords" in table ? table.codewords.map(symbolCell) : undefined },
    { title: tr.t(terms.weight), cells: table.weights },
  ];
  const columns = all.filter(({ cells }) => cells);
  const row = (index: number): Cell[] => columns.map(({ cells }) => cells?.[index] ?? "");
  return { name, columns, count: columns[0]?.cells?.length ?? 0, row };
}

function plainTable(tr: Translator, table: ParsedTable): string {
  if ("matrix" in table) return table.matrix.map((row) => row.join("; ")).join("\n");
  const { columns, count, row } = modelOf(tr, table);
  const rows = [columns.map(({ title }) => title), ...Array.from({ length: count }, (_, index) => row(index))];
  return writeCsv(rows, ";").trim().replaceAll("\r\n", "\n");
}

/** A text as it was given, how it is read, and what the field holds for it. */
interface Given {
  text: string;
  options: ReadOptions;
  written: string;
}

@element("ct-table-field")
export class TableField extends Widget {
  @input() reader: TableReader = "parseSource";
  @input() value = "";
  /** Draws the text area. */
  @input() field: (onChange: (value: string, isNew: boolean) => void) => Content = () => nothing;
  @input() onChange: (value: string) => void = () => {};
  /** What was last pasted, dropped or chosen. */
  @state() private given: Given | undefined;

  readonly #opener = new TextOpener(this, (text, isNew) => {
    const options = !isNew && this.#opener.fileOf(text) ? this.given?.options : undefined;
    // A first key that replaces the whole text is not a paste.
    if ((isNew && text.length > 1) || options) return this.#choose(text, options ?? {});
    this.given = undefined;
    this.onChange(text);
  });

  #parse(text: string, options: ReadOptions): ParsedTable | CodetreeError {
    return attempt(() => this.env.ct[this.reader](text, options));
  }

  #choose(text: string, options: ReadOptions): void {
    const table = Object.keys(options).length > 0 ? this.#parse(text, options) : undefined;
    const written = !table || table instanceof CodetreeError ? text : plainTable(this.tr, table);
    this.given = { text, options, written };
    this.onChange(written);
  }

  protected override render(): Content {
    const { env, tr, value } = this;
    const given = this.given?.written === value ? this.given : undefined;
    const { text = value, options = {} } = given ?? {};
    const read = this.memo("read", [text, given], () => (text.trim() === "" ? undefined : this.#parse(text, options)));
    const [table, error] = read instanceof CodetreeError ? [undefined, messageOf(read)] : [read];
    // What was typed by hand needs no echo, unless part of it was skipped.
    const shown = given || table?.notes.some(({ code }) => code !== "normalized") ? table : undefined;
    return dropZone(env, this.#opener.open, [
      this.field(this.#opener.accept),
      errorNotice(env, this.#opener.error ?? (Object.keys(options).length > 0 ? error : undefined)),
      html`<ct-reading .env=${env} .table=${shown} .error=${error} .options=${options} .file=${this.#opener.fileOf(text)}
        .onChange=${(chosen: ReadOptions) => this.#choose(text, chosen)}></ct-reading>`,
      given && table
        ? html`<ct-table .env=${env} .model=${this.memo("model", [table, tr], () => modelOf(tr, table))} .exportable=${false}></ct-table>`
        : nothing,
    ]);
  }
}
