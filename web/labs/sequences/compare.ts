import { html, nothing } from "lit";
import { adaptiveNames, coderNames } from "../../locales/coder-names.js";
import { compare, compareHelp } from "../../locales/compare.js";
import { sequences } from "../../locales/sequences.js";
import { methodNames, terms } from "../../locales/terms.js";
import type { CoderComparison, ComparedCoder, Method } from "../../types/index.js";
import type { Phrase } from "../../types/phrase.js";
import { Computation } from "../../widgets/computation.js";
import { activity, type Content, checkbox, clearButton, errorNotice, result } from "../../widgets/controls.js";
import { type Figure, figureList } from "../../widgets/figures.js";
import { dropZone, fileButton } from "../../widgets/files.js";
import { math } from "../../widgets/formula.js";
import "../../widgets/reading.js";
import { fileName } from "../../widgets/files.js";
import { type TableModel, tableFormats } from "../../widgets/table.js";
import { TextOpener } from "../../widgets/text-opener.js";
import { element } from "../../widgets/widget.js";
import { Lab, labLayout } from "../lab.js";
import { onward } from "../shared/cargo.js";
import type { CompareState } from "./compare-setup.js";

type Row = CoderComparison["coders"][number];

const NAMES: Readonly<Record<ComparedCoder, Phrase | string>> = {
  "utf-8": "UTF-8",
  ...methodNames,
  ...coderNames,
  ...adaptiveNames,
};

@element("ct-compare")
export class ComparePart extends Lab<CompareState> {
  protected override readonly help = compareHelp;
  readonly #comparison = new Computation<CoderComparison>(this);
  readonly #opener = new TextOpener(this, (value) => this.patch({ value }));

  protected override willUpdate(): void {
    const { value } = this.state;
    this.#comparison.run("compareCoders", [value, {}], value.length > 100);
  }

  #name({ coder }: Row): string {
    const name = NAMES[coder];
    return typeof name === "string" ? name : this.tr.t(name);
  }

  #open(compared: Row): void {
    const { coder } = compared;
    const text = this.state.value;
    if (coder in methodNames) this.env.carry?.("build", { text, method: coder as Method });
    else this.env.carry?.("sequences", { text, compared });
  }

  #bars({ coders }: CoderComparison): Content {
    const { env, tr } = this;
    const { withSide } = this.state;
    const side = (row: Row): number => (withSide ? row.sideBits : 0);
    const total = (row: Row): number => row.bits + side(row);
    const rows = coders.toSorted((a, b) => total(a) - total(b));
    const longest = Math.max(1, ...rows.map(total));
    const counted = (row: Row): string =>
      `${tr.message(row.counted)} ${tr.t(compare[row.needs], { bits: row.sideBits })}`;
    const share = (bits: number): string => `width:${(100 * bits) / longest}%`;
    const bar = (row: Row): Content => {
      const name = this.#name(row);
      return html`<li class=${row.coder === "utf-8" ? "tone3" : "tone0"}>
        ${env.carry && row.coder !== "utf-8" ? html`<button type="button" class="quiet is-name" aria-label=${tr.t(compare.open, { name })} @click=${() => this.#open(row)}>${name}</button>` : html`<span>${name}</span>`}
        <span class="bar"><span .style=${share(row.bits)}></span><span class="told" .style=${share(side(row))}></span></span>
        <span class="total">${side(row) > 0 ? html`<small>${tr.number(row.bits)} + ${tr.number(row.sideBits)} =</small> ` : nothing}<b>${tr.number(total(row))}</b></span>
        <small class="hint">${counted(row)}</small></li>`;
    };
    const table: TableModel = {
      name: tr.t(compare.sizes),
      columns: [sequences.coder, terms.bits, compare.side, compare.counted].map((title) => ({ title: tr.t(title) })),
      count: rows.length,
      row: (index) =>
        rows
          .slice(index, index + 1)
          .flatMap((row) => [this.#name(row), String(row.bits), String(row.sideBits), counted(row)]),
    };
    return html`<div class="table-foot">${checkbox(env, compare.withSide, withSide, (checked) => this.patch({ withSide: checked }))}
        <ct-export .env=${env} .name=${fileName(table.name)} .label=${table.name} .formats=${tableFormats(tr, table)}></ct-export></div>
      <ol class="ranking">${rows.map(bar)}</ol>`;
  }

  #figures({ bounds, length }: CoderComparison): Figure[] {
    const { tr } = this;
    const givens = [math``, math`| X_{n − 1}`, math`| X_{n − 1}, X_{n − 2}`];
    return bounds.map((bits, order) => ({
      name: tr.t(compare.bound, { order }),
      value: tr.number(bits, 1),
      unit: tr.t(terms.bitUnit),
      formulas: [math`${length} × H(X_n ${givens[order] ?? ""}) ≈ ${tr.number(bits)}`],
      remark: tr.t(compare.boundRemark, { order }),
    }));
  }

  protected override render(): Content {
    const { env, tr } = this;
    const { value } = this.state;
    const { fresh, error } = this.#comparison;
    const editor = (): Content =>
      dropZone(env, this.#opener.open, [
        html`<ct-text .env=${env} .label=${tr.t(terms.text)} .rows=${8} .value=${value} .error=${this.#opener.error ?? error} .onChange=${this.#opener.accept}></ct-text>
          <ct-reading .env=${env} .file=${this.#opener.fileOf(value)}></ct-reading>
          ${fresh ? html`<p class="hint">${tr.t(compare.summary, { length: fresh.length, letters: fresh.letters })}</p>` : nothing}
          <div class="row">${fileButton(env, this.#opener.open)}${value ? clearButton(env, () => this.#opener.accept("")) : nothing}</div>`,
        activity(env, this.#comparison),
        onward(env, "sequences", fresh && { text: value }),
      ]);
    return labLayout({
      inputs: this.panel("source", terms.source, editor),
      main: [
        this.shows("source") ? nothing : errorNotice(env, error),
        this.panel("plot", compare.sizes, () => result(this.#comparison, (comparison) => this.#bars(comparison))),
      ],
      figures: this.panel("figures", terms.figures, () =>
        result(this.#comparison, (comparison) => figureList(env, this.#figures(comparison))),
      ),
    });
  }
}
