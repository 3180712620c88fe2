import { html, type TemplateResult } from "lit";
import { approximate } from "../../locales/numbers.js";
import { sequences } from "../../locales/sequences.js";
import { terms } from "../../locales/terms.js";
import type { Lz78Rates, ParsedSource } from "../../types/index.js";
import "../../widgets/chart.js";
import type { ChartModel, XY } from "../../widgets/chart.js";
import { Computation } from "../../widgets/computation.js";
import { numberField, result, status, textField } from "../../widgets/controls.js";
import { element, input, Widget } from "../../widgets/widget.js";
import type { LzState } from "./lz-setup.js";

const LONGEST = 1_000_000;

/** LZ78's rate against the length of the text, with and without memory in the source. */
@element("ct-lz78-plot")
export class Lz78Plot extends Widget {
  @input() state!: LzState;
  @input() onChange: (changes: Partial<LzState>) => void = () => {};
  readonly #law = new Computation<ParsedSource>(this);
  readonly #memoryless = new Computation<Lz78Rates>(this);
  readonly #withMemory = new Computation<Lz78Rates>(this);

  protected override willUpdate(): void {
    const { law, repeat, seed, indexWidth } = this.state;
    this.#law.run("parseSource", [law]);
    const options = { seed, indexWidth, length: LONGEST };
    if (this.#law.fresh) this.#memoryless.run("lz78Rates", [this.#law.fresh, options], true);
    else this.#memoryless.suspend();
    if (this.#law.fresh && this.#memoryless.fresh)
      this.#withMemory.run("lz78Rates", [this.#law.fresh, { ...options, repeat }], true);
    else this.#withMemory.suspend();
  }

  #chart(plain: Lz78Rates): ChartModel {
    const { tr } = this;
    const sticky = this.#withMemory.fresh;
    const curve = (rates: Lz78Rates | undefined, level?: number): XY[] =>
      rates?.points.map(({ length, rate }) => [length, level ?? approximate(rate)]) ?? [];
    return {
      name: tr.t(sequences.ratePlot),
      xTitle: tr.t(sequences.textLength),
      yTitle: tr.t(terms.bitsPerSymbol),
      logX: true,
      fromZero: true,
      series: [
        { name: tr.t(sequences.memoryless), kind: "line", points: curve(plain) },
        { name: tr.t(sequences.letterEntropy), kind: "level", points: curve(plain, plain.entropy) },
        { name: tr.t(sequences.withMemory), kind: "line", tone: 1, points: curve(sticky) },
        { name: tr.t(sequences.entropyRate), kind: "level", tone: 1, points: curve(sticky, sticky?.entropyRate) },
      ],
    };
  }

  protected override render(): TemplateResult {
    const { env, state } = this;
    return html`<div class="result"><p class="hint">${this.tr.t(sequences.rateHint)}</p>
      <div class="row">
        ${textField(env, { label: sequences.law, value: state.law, error: this.#law.error, onChange: (law) => this.onChange({ law }) })}
        ${textField(env, { label: sequences.repeat, value: state.repeat, look: "short", onChange: (repeat) => this.onChange({ repeat }) })}
        ${numberField(env, { label: sequences.seed, value: state.seed, min: 0, max: 1_000_000, onChange: (seed) => this.onChange({ seed }) })}
      </div>
      ${status(env, this.#memoryless)}${status(env, this.#withMemory)}
      ${result(this.#memoryless, (rates) => html`<ct-chart .env=${env} .model=${this.#chart(rates)}></ct-chart>`)}</div>`;
  }
}
