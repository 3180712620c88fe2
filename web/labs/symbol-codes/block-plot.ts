import { html, type TemplateResult } from "lit";
import { build } from "../../locales/build.js";
import { approximate } from "../../locales/numbers.js";
import { methodNames, terms } from "../../locales/terms.js";
import type { BlockRate, Source } from "../../types/index.js";
import type { ChartModel } from "../../widgets/chart.js";
import { Computation } from "../../widgets/computation.js";
import { result, status } from "../../widgets/controls.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { type BuildState, buildOptions } from "./state.js";

/** The longest blocks, up to `most` symbols, of which there are few enough to plot without a wait. */
export function plottableLength(letters: number, most: number): number {
  let length = 1;
  while (length < most && letters ** (length + 1) <= 8192) length++;
  return length;
}

@element("ct-block-plot")
export class BlockPlot extends Widget {
  @input() source: Source | undefined;
  @input() letters = 0;
  @input() state!: BuildState;
  readonly #rates = new Computation<BlockRate[]>(this);

  protected override willUpdate(): void {
    const blockLength = Math.max(this.state.blockLength, plottableLength(this.letters, 10));
    const options = { ...buildOptions(this.state), blockLength, choices: undefined, maxLength: undefined };
    if (this.source) this.#rates.run("blockRates", [this.source, options], true);
    else this.#rates.suspend();
  }

  /** The chart is left out of the site's first script. It arrives with the whole module, which the rates need. */
  protected override async updated(): Promise<void> {
    if (this.#rates.value) await import("../../widgets/chart.js");
  }

  #chart(rates: BlockRate[]): ChartModel {
    const { tr, state } = this;
    return {
      name: tr.t(build.blockPlot),
      xTitle: tr.t(build.blockAxis),
      yTitle: tr.t(state.radix === 2 ? terms.bitsPerSymbol : terms.digitsPerSymbol),
      wholeX: true,
      band: {
        name: tr.t(build.blockBand),
        points: rates.map(({ blockLength, lowerBound, upperBound }) => [blockLength, lowerBound, upperBound]),
      },
      series: [
        {
          name: tr.t(methodNames[state.method]),
          kind: "line",
          points: rates.map(({ blockLength, meanLength }) => [blockLength, approximate(meanLength)]),
        },
        {
          name: tr.t(terms.entropy),
          kind: "level",
          tone: 3,
          points: rates.map(({ blockLength, lowerBound }) => [blockLength, lowerBound]),
        },
      ],
    };
  }

  protected override render(): TemplateResult {
    return html`<p class="hint">${this.tr.t(build.blockHint)}</p>
      ${result(this.#rates, (rates) => html`<ct-chart .env=${this.env} .model=${this.#chart(rates)}></ct-chart>`)}${status(this.env, this.#rates)}`;
  }
}
