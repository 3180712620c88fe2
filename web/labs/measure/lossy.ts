import { html } from "lit";
import { lossyHelp, measure } from "../../locales/measure.js";
import { approximate } from "../../locales/numbers.js";
import { terms } from "../../locales/terms.js";
import type { SmallestSet } from "../../types/index.js";
import "../../widgets/chart.js";
import type { ChartModel, XY } from "../../widgets/chart.js";
import { Computation } from "../../widgets/computation.js";
import { activity, type Content, result } from "../../widgets/controls.js";
import { type Figure, figureList } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import { Sweep } from "../../widgets/sweep.js";
import { element } from "../../widgets/widget.js";
import { Lab, labLayout } from "../lab.js";
import { sourceCargo } from "../shared/cargo.js";
import { entropyFigure, equalsExact } from "../shared/code-figures.js";
import { SourceInput, sourceEditor } from "../shared/source-input.js";
import { onwardFrom } from "./cargo.js";
import { amountField, isQuick, lengthControl, otherStatus, plotLengths } from "./controls.js";
import type { LossyState } from "./state.js";

@element("ct-lossy")
export class LossyPart extends Lab<LossyState> {
  protected override readonly help = lossyHelp;
  readonly #source = new SourceInput(this);
  readonly #set = new Computation<SmallestSet>(this);
  readonly #sweep = new Sweep<SmallestSet>(this);

  protected override willUpdate(): void {
    const { length, epsilon } = this.state;
    this.#source.read(this.state.source);
    const { source, size } = this.#source;
    if (source) this.#set.run("smallestSet", [source, { length, epsilon }], !isQuick(size, length));
    else this.#set.suspend();
    if (source && !this.#set.error)
      this.#sweep.advance([source, epsilon], plotLengths(size, length), (each) =>
        this.#sweep.run("smallestSet", [source, { length: each, epsilon }], true),
      );
    else this.#sweep.suspend();
  }

  #figures(set: SmallestSet): Figure[] {
    const { tr } = this;
    const [size, unit] = [tr.exact(set.size), tr.t(terms.bitUnit)];
    const letters = this.#source.value?.probabilities ?? [];
    return [
      entropyFigure(tr, letters, set.entropy),
      {
        name: measure.smallestSize,
        value: size,
        formulas: [math`P(S) ≈ ${tr.number(set.probability, 6)} ≥ 1 − ${tr.exact(set.epsilon)}`],
        remark: set.size,
      },
      {
        name: measure.bitsNeeded,
        value: tr.number(set.bits),
        unit,
        formulas: [math`⌈log_2 s⌉ = ⌈log_2 ${size}⌉ = ${set.bits}`],
      },
      {
        name: measure.perSymbol,
        value: tr.exact(set.rate),
        formulas: [math`frac{${set.bits}}{${set.length}} ${equalsExact(tr, set.rate)}`],
      },
      {
        name: measure.losslessBits,
        value: tr.number(set.losslessBits),
        unit,
        formulas: [
          math`⌈k log_2 K⌉ = ⌈${set.length} log_2 ${letters.filter((p) => p !== "0").length}⌉ = ${set.losslessBits}`,
        ],
      },
    ];
  }

  #chart(set: SmallestSet): ChartModel {
    const { tr } = this;
    const point = ({ length, rate }: SmallestSet): XY => [length, approximate(rate)];
    return {
      name: tr.t(measure.lossyPlot),
      xTitle: tr.t(measure.lengthK),
      yTitle: tr.t(terms.bitsPerSymbol),
      wholeX: true,
      fromZero: true,
      series: [
        { name: "⌈log₂ s(k,ε)⌉ / k", kind: "line", points: this.#sweep.points.map(point) },
        {
          name: tr.t(terms.entropy),
          kind: "level",
          tone: 3,
          points: plotLengths(this.#source.size, set.length).map((length) => [length, set.entropy]),
        },
        { name: `k = ${set.length}`, kind: "dots", tone: 1, points: [point(set)] },
      ],
    };
  }

  protected override render(): Content {
    const { env, state } = this;
    const set = this.#set;
    return labLayout({
      inputs: this.panel("source", terms.source, () => [
        sourceEditor(env, state.source, this.#source, (source) => this.patch({ source })),
        onwardFrom(env, "lossy", sourceCargo(state.source, this.#source)),
      ]),
      main: this.panel("plot", measure.lossyPlot, () => [
        html`<p class="hint">${this.tr.t(measure.lossyHint)}</p>
          <div class="row">${lengthControl(env, measure.lengthK, state.length, this.#source.size, (length) => this.patch({ length }))}
            ${amountField(env, "epsilon", state.epsilon, set.error, (epsilon) => this.patch({ epsilon }))}</div>`,
        result(set, (value) => html`<ct-chart .env=${env} .model=${this.#chart(value)}></ct-chart>`),
        otherStatus(env, set),
        activity(env, this.#sweep),
      ]),
      figures: this.panel("figures", terms.figures, () =>
        result(set, (value) => figureList(env, this.#figures(value))),
      ),
    });
  }
}
