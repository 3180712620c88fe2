import { html, type TemplateResult } from "lit";
import { build } from "../../locales/build.js";
import { methodNames, terms } from "../../locales/terms.js";
import type { Code, Source } from "../../types/index.js";
import { Computation } from "../../widgets/computation.js";
import { activity } from "../../widgets/controls.js";
import { symbolCell, type TableModel } from "../../widgets/table.js";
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
    const methods = shown.map(({ method }) => ({ title: tr.t(methodNames[method]) }));
    const figureTable: TableModel = {
      name: tr.t(build.comparison),
      columns: [{ title: tr.t(terms.method) }, ...methods],
      count: figures.length,
      row: (index) =>
        figures
          .slice(index, index + 1)
          .flatMap(([name, show]) => [name, ...shown.map(({ code }) => show(code))])
          .map((text) => ({ text, look: index === 0 ? "made" : "" })),
    };
    // Apart from the figures, so that its export can be read back as a code.
    const wordTable: TableModel = {
      name: tr.t(build.comparedWords),
      columns: [{ title: tr.t(terms.symbol) }, ...methods],
      count: symbols.length,
      row: (entry) => [
        symbolCell(symbols[entry]),
        ...shown.map(({ code }) => ({ text: code.codewords[entry] ?? "—", look: "mono" })),
      ],
    };
    const look = this.source ? "" : "stale";
    return html`${this.#codes.map(({ code }) => activity(env, code))}
      <ct-table class=${look} .env=${env} .model=${figureTable}></ct-table>
      <ct-table class=${look} .env=${env} .model=${wordTable} .lit=${this.lit} .onPoint=${this.onPoint}></ct-table>`;
  }
}
