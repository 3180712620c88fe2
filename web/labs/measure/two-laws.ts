// Two laws on the same symbols, typed side by side.
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError } from "../../api/error.js";
import { measure } from "../../locales/measure.js";
import { terms } from "../../locales/terms.js";
import type { Source } from "../../types/index.js";
import type { Message } from "../../types/message.js";
import { filledRows, type GridRows, trimSymbol } from "../../widgets/grid-editor.js";
import { type Env, element, input, Widget } from "../../widgets/widget.js";
import { gridFault } from "../shared/source-editor.js";

export function lawsOf(rows: GridRows): [p: Source, q: Source] {
  const law = (column: number): Source =>
    filledRows(rows).map((row) => [trimSymbol(rows[row]?.[0] ?? ""), rows[row]?.[column] ?? ""] as const);
  return [law(1), law(2)];
}

/** From a table with the two laws as its columns, or as its rows. */
export function rowsOfTwoLaws({ ct }: Env, table: string): string[][] | undefined {
  const parsed = attempt(() => ct.parseJoint(table));
  if (parsed instanceof CodetreeError) return undefined;
  const { matrix, rowLabels, columnLabels } = parsed;
  const across = matrix.length === 2 && (matrix[0]?.length !== 2 || rowLabels?.join().toLowerCase() === "p,q");
  const pairs = across ? (matrix[0] ?? []).map((p, index) => [p, matrix[1]?.[index] ?? ""]) : matrix;
  const labels = across ? columnLabels : rowLabels;
  return pairs[0]?.length === 2
    ? pairs.map((pair, index) => [labels?.[index] ?? String(index + 1), ...pair])
    : undefined;
}

@element("ct-two-laws")
export class TwoLaws extends Widget {
  @input() rows: GridRows = [];
  @input() error: Message | undefined;
  @input() onChange: (rows: GridRows) => void = () => {};
  @state() private pasteFailed = false;

  readonly #paste = (text: string, whole: boolean): boolean => {
    const rows = whole ? rowsOfTwoLaws(this.env, text) : undefined;
    this.pasteFailed = whole && !rows;
    if (rows) this.onChange(rows);
    return whole;
  };

  readonly #edit = (rows: GridRows): void => {
    this.pasteFailed = false;
    this.onChange(rows);
  };

  protected override render(): TemplateResult {
    const { env, tr, rows, error } = this;
    const fault = gridFault(tr, rows, error && { ...error, law: undefined }, (code) =>
      code.endsWith("symbol") ? 0 : error?.law === "q" ? 2 : 1,
    );
    return html`<ct-grid .env=${env} .name=${tr.t(measure.laws)} .rows=${rows} .fault=${fault} .onChange=${this.#edit} .onPasteTable=${this.#paste}
        .columns=${[{ title: tr.t(terms.symbol), symbols: true }, { title: "p" }, { title: "q" }]}></ct-grid>
      ${this.pasteFailed ? html`<p class="error" role="alert">${tr.t(measure.needsTwoColumns)}</p>` : nothing}`;
  }
}
