import { html, type TemplateResult } from "lit";
import { build } from "../../locales/build.js";
import { methodNames, terms } from "../../locales/terms.js";
import type { Code, Source } from "../../types/index.js";
import { Computation } from "../../widgets/computation.js";
import { activity } from "../../widgets/controls.js";
import { type Cell, symbolCell, type TableModel } from "../../widgets/table.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { type BuildState, buildOptions, METHODS } from "./state.js";

/** Every method on the current source, side by side. */
@element("ct-comparison")
export class Comparison extends Widget {
  @input() source: Source | undefined;
  @input() state!: BuildState;
  @input() heavy = false;
  @input() lit: number | undefined;
  @input() onPoint: (entry: number | undefined) => void = () => {};
  readonly #codes = METHODS.map((method) => ({ method, code: new Computation<Code>(this) }));

  protected override willUpdate(): void {
    let waiting = false;
    for (const { method, code } of this.#codes) {
      // One worker at a time is enough for a table at the foot of the page.
      if (this.source && !waiting)
        code.run("buildCode", [this.source, { ...buildOptions(this.state, method), detail: false }], this.heavy);
      else code.suspend();
      waiting ||= code.busy || code.cancelled;
    }
  }

  protected override render(): TemplateResult {
    const { env, tr } = this;
    const shown = this.#codes.flatMap(({ method, code }) => {
      const value = this.source ? code.fresh : code.value;
      return value ? { method, code: value } : [];
    });
    const figures: [string, (code: Code) => string][] = [
      [tr.t(terms.meanLength), (code) => tr.exact(code.meanLength)],
      [tr.t(terms.efficiency), (code) => tr.percent(code.efficiency)],
      [tr.t(terms.variance), (code) => tr.exact(code.variance)],
      [tr.t(terms.kraftSum), (code) => tr.exact(code.kraftSum)],
    ];
    const symbols = shown[0]?.code.symbols ?? [];
    const row = (index: number): Cell[] => {
      const [name, show] = figures[index] ?? [];
      if (name && show)
        return [name, ...shown.map(({ code }) => show(code))].map((text) => ({
          text,
          look: index === 0 ? "made" : "",
        }));
      const entry = index - figures.length;
      return [
        symbolCell(symbols[entry]),
        ...shown.map(({ code }) => ({ text: code.codewords[entry] ?? "—", look: "mono" })),
      ];
    };
    const model: TableModel = {
      name: tr.t(build.comparison),
      columns: [{ title: tr.t(terms.method) }, ...shown.map(({ method }) => ({ title: tr.t(methodNames[method]) }))],
      count: figures.length + symbols.length,
      row,
    };
    return html`${this.#codes.map(({ code }) => activity(env, code))}
      <ct-table class=${this.source ? "" : "stale"} .env=${env} .model=${model} .lit=${this.lit === undefined ? undefined : this.lit + figures.length}
        .onPoint=${(index: number | undefined) => this.onPoint(index === undefined || index < figures.length ? undefined : index - figures.length)}></ct-table>`;
  }
}
