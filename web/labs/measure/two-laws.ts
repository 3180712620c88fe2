// Two laws on the same symbols, typed side by side.

import { html, nothing, type TemplateResult } from "lit";
import { attempt, CodetreeError, messageOf } from "../../api/error.js";
import { measure } from "../../locales/measure.js";
import { reading } from "../../locales/reading.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { ParsedJoint, ReadOptions, Source } from "../../types/index.js";
import type { Message } from "../../types/message.js";
import { sameData } from "../../widgets/computation.js";
import { type Content, clearButton, select } from "../../widgets/controls.js";
import { filledRows, type GridRows, trimSymbol } from "../../widgets/grid-editor.js";
import type { TwoLawsState } from "./state.js";
import "../../widgets/reading.js";
import { type Env, element, input, Widget } from "../../widgets/widget.js";
import { gridFault } from "../shared/source-editor.js";

export function lawsOf(rows: GridRows): [p: Source, q: Source] {
  const law = (column: number): Source =>
    filledRows(rows).map((row) => [trimSymbol(rows[row]?.[0] ?? ""), rows[row]?.[column] ?? ""] as const);
  return [law(1), law(2)];
}

type Pasted = NonNullable<TwoLawsState["pasted"]>;

interface TwoLawsReading {
  table?: ParsedJoint;
  error?: Message;
  /** Undefined unless there are two laws, or two were chosen. */
  rows?: string[][];
}

/** A table with other columns beside those headed p and q, such as the lab's own export. */
function headedLaws({ ct }: Env, { text, options }: Pasted): TwoLawsReading | undefined {
  const [p, q] = ["p", "q"].map((column) => attempt(() => ct.parseSource(text, { ...options, column })));
  if (!p || !q || p instanceof CodetreeError || q instanceof CodetreeError || !sameData(p.symbols, q.symbols))
    return undefined;
  const rows = p.symbols.map((symbol, index) => [symbol, p.weights[index] ?? "", q.weights[index] ?? ""]);
  const notes = p.notes.filter(
    ({ code, column }) => code !== "skipped-column" || q.notes.some((note) => note.column === column),
  );
  const matrix = rows.map((row) => row.slice(1));
  return { rows, table: { matrix, rowLabels: p.symbols, columnLabels: ["p", "q"], notes, notation: p.notation } };
}

/** From a table with the two laws as its columns, or as its rows. */
export function readTwoLaws(env: Env, pasted: Pasted): TwoLawsReading {
  const table = attempt(() => env.ct.parseJoint(pasted.text, pasted.options));
  if (table instanceof CodetreeError) return headedLaws(env, pasted) ?? { error: messageOf(table) };
  const { matrix, rowLabels, columnLabels } = table;
  const width = matrix[0]?.length ?? 0;
  const headed = width > 2 && headedLaws(env, pasted);
  if (headed) return headed;
  const across = matrix.length === 2 && (width !== 2 || rowLabels?.join().toLowerCase() === "p,q");
  const [p = "", q = ""] = width === 2 ? ["0", "1"] : (pasted.laws ?? []);
  if (!across && (p === "" || q === "")) return { table };
  const pairs = across
    ? (matrix[0] ?? []).map((weight, index) => [weight, matrix[1]?.[index] ?? ""])
    : matrix.map((row) => [row[Number(p)] ?? "", row[Number(q)] ?? ""]);
  const labels = across ? columnLabels : rowLabels;
  return { table, rows: pairs.map((pair, index) => [labels?.[index] ?? String(index + 1), ...pair]) };
}

@element("ct-two-laws")
export class TwoLaws extends Widget {
  @input() state!: TwoLawsState;
  @input() error: Message | undefined;
  @input() onChange: (state: TwoLawsState) => void = () => {};

  /** The rows stay as they are if the table gives none. */
  #read(pasted: Pasted): void {
    this.onChange({ pasted, rows: readTwoLaws(this.env, pasted).rows ?? this.state.rows });
  }

  readonly #paste = (text: string, whole: boolean): boolean => {
    const isTable = whole || (/[;[{]/.test(text) && readTwoLaws(this.env, { text }).rows !== undefined);
    if (isTable) this.#read({ text });
    return isTable;
  };

  readonly #edit = (rows: string[][]): void => this.onChange({ rows, pasted: undefined });

  #lawPickers(pasted: Pasted, { matrix: [first = []], columnLabels }: ParsedJoint): Content {
    const { laws = ["", ""] } = pasted;
    const names = first.map((_, place) => [place, visible(columnLabels?.[place] ?? String(place + 1))]);
    const choices = { ...Object.fromEntries(names), "": "—" };
    const pickers = [reading.columnOfP, reading.columnOfQ].map((label, law) =>
      select<string>(this.env, {
        label,
        choices,
        value: laws[law] ?? "",
        onChange: (place) =>
          this.#read({ ...pasted, laws: [0, 1].map((each) => (each === law ? place : (laws[each] ?? ""))) }),
      }),
    );
    return html`<div class="row">${pickers}</div>`;
  }

  #howRead(pasted: Pasted): Content {
    const { env, tr } = this;
    const { table, error, rows } = this.memo("reading", [pasted], () => readTwoLaws(env, pasted));
    const hasChoice = table && (table.matrix[0]?.length ?? 0) > 2 && table.matrix.length !== 2;
    const problem = error
      ? `${tr.message(error)} ${tr.t(measure.needsTwoColumns)}`
      : tr.t(hasChoice ? reading.chooseLaws : measure.needsTwoColumns);
    return html`${rows ? nothing : html`<p class="error" role="alert">${problem}</p>`}
      ${hasChoice ? this.#lawPickers(pasted, table) : nothing}
      <ct-reading .env=${env} .table=${table} .error=${error} .options=${pasted.options}
        .onChange=${(options: ReadOptions) => this.#read({ text: pasted.text, options })}></ct-reading>`;
  }

  protected override render(): TemplateResult {
    const { env, tr, error } = this;
    const { rows, pasted } = this.state;
    const fault = gridFault(tr, rows, error && { ...error, law: undefined }, (code) =>
      code.endsWith("symbol") ? 0 : error?.law === "q" ? 2 : 1,
    );
    return html`<ct-grid .env=${env} .name=${tr.t(measure.laws)} .rows=${rows} .fault=${fault} .onChange=${this.#edit} .onPasteTable=${this.#paste}
        .columns=${[{ title: tr.t(terms.symbol), symbols: true }, { title: "p" }, { title: "q" }]}></ct-grid>
      ${rows.length > 0 ? html`<div class="table-foot">${clearButton(env, () => this.#edit([]))}</div>` : nothing}
      ${pasted ? this.#howRead(pasted) : nothing}`;
  }
}
