import { html, nothing } from "lit";
import { measure, testHelp } from "../../locales/measure.js";
import { terms } from "../../locales/terms.js";
import type { HypothesisTest } from "../../types/index.js";
import "../../widgets/chart.js";
import type { ChartModel } from "../../widgets/chart.js";
import { Computation } from "../../widgets/computation.js";
import { activity, type Content, noteList, result } from "../../widgets/controls.js";
import { type Figure, figureList } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import { Sweep } from "../../widgets/sweep.js";
import { element } from "../../widgets/widget.js";
import { Lab, labLayout } from "../lab.js";
import { lawsOnward } from "./cargo.js";
import { amountField, isQuick, lengthControl, otherStatus, plotLengths } from "./controls.js";
import type { TestState, TwoLawsState } from "./state.js";
import { lawsOf } from "./two-laws.js";

@element("ct-hypothesis")
export class HypothesisPart extends Lab<TestState> {
  protected override readonly help = testHelp;
  readonly #test = new Computation<HypothesisTest>(this);
  readonly #sweep = new Sweep<HypothesisTest>(this);

  protected override willUpdate(): void {
    const { rows, length, epsilon, delta } = this.state;
    const [p, q] = lawsOf(rows);
    this.#test.run("hypothesisTest", [p, q, { length, epsilon, delta }], !isQuick(rows.length, length));
    if (this.#test.error) this.#sweep.suspend();
    else
      this.#sweep.advance([p, q, epsilon], plotLengths(rows.length, length), (each) =>
        this.#sweep.run("hypothesisTest", [p, q, { length: each, epsilon }], true),
      );
  }

  #chance(log2: number): string {
    return log2 > -10 ? this.tr.number(2 ** log2, 6) : this.tr.powerOfTwo(log2);
  }

  #figures(test: HypothesisTest): Figure[] {
    const { tr } = this;
    const [low, high] = [this.#chance(test.log2BetaRandomized), this.#chance(test.log2BetaThreshold)];
    const [divergence, exponent, unit] = [tr.number(test.divergence, 6), tr.number(test.exponent), tr.t(terms.bitUnit)];
    const sides = math`${low} ≤ β(${test.length}; ${tr.exact(test.epsilon)}) ≤ ${high}`;
    const { delta = "0", underP = 0, log2UnderQ = 0, log2Bound = 0 } = test.relativeTypicalSet ?? {};
    return [
      { name: measure.betaRandomized, value: low, formulas: [sides], remark: tr.t(measure.betaRandomizedRemark) },
      { name: measure.betaThreshold, value: high, formulas: [sides], remark: tr.t(measure.betaThresholdRemark) },
      {
        name: measure.exponent,
        value: exponent,
        unit,
        formulas: [math`− frac{1}{k} log_2 β = − frac{1}{${test.length}} log_2 ${low} ≈ ${exponent}`],
      },
      {
        name: measure.divergence,
        value: divergence,
        unit,
        formulas: [math`∑ p_i log_2 frac{p_i}{q_i} ≈ ${divergence}`],
      },
      {
        name: measure.underP,
        value: tr.number(underP, 6),
        formulas: [
          math`P(| frac{1}{${test.length}} log_2 frac{p}{q} − ${divergence} | ≤ ${tr.exact(delta)}) ≈ ${tr.number(underP, 6)}`,
        ],
      },
      {
        name: measure.underQ,
        value: this.#chance(log2UnderQ),
        formulas: [
          math`Q(A) ≤ 2^{−k(D − δ)} = 2^{−${test.length}(${divergence} − ${tr.exact(delta)})} ≈ ${this.#chance(log2Bound)}`,
        ],
      },
    ];
  }

  #chart(test: HypothesisTest): ChartModel {
    const { tr } = this;
    const { points } = this.#sweep;
    return {
      name: tr.t(measure.testPlot),
      xTitle: tr.t(measure.lengthK),
      yTitle: "−(1/k)·log₂ β",
      wholeX: true,
      fromZero: true,
      series: [
        {
          name: tr.t(measure.exponent),
          kind: "line",
          points: points.map(({ length, exponent }) => [length, exponent]),
        },
        {
          name: tr.t(measure.thresholdExponent),
          kind: "line",
          tone: 2,
          points: points.map(({ length, thresholdExponent }) => [length, thresholdExponent]),
        },
        {
          name: "D(p‖q)",
          kind: "level",
          tone: 3,
          points: plotLengths(this.state.rows.length, test.length).map((length) => [length, test.divergence]),
        },
        { name: `k = ${test.length}`, kind: "dots", tone: 1, points: [[test.length, test.exponent]] },
      ],
    };
  }

  protected override render(): Content {
    const { env, tr, state } = this;
    const test = this.#test;
    return labLayout({
      inputs: this.panel("source", measure.laws, () => [
        html`<ct-two-laws .env=${env} .state=${state} .error=${test.error} .onChange=${(changes: TwoLawsState) => this.patch(changes)}></ct-two-laws>`,
        noteList(env, test.fresh?.notes),
        lawsOnward(env, "test", state.rows, Boolean(test.fresh)),
      ]),
      main: this.panel("plot", measure.testPlot, () => [
        html`<p class="hint">${tr.t(measure.testHint)}</p>
          <div class="row">${lengthControl(env, measure.lengthK, state.length, state.rows.length, (length) => this.patch({ length }))}
            ${amountField(env, "epsilon", state.epsilon, test.error, (epsilon) => this.patch({ epsilon }))}
            ${amountField(env, "delta", state.delta, test.error, (delta) => this.patch({ delta }))}</div>`,
        result(test, (value) => html`<ct-chart .env=${env} .model=${this.#chart(value)}></ct-chart>`),
        test.fresh?.divergence === Number.POSITIVE_INFINITY
          ? html`<p class="callout">${tr.t(measure.infiniteDivergence)}</p>`
          : nothing,
        otherStatus(env, test),
        activity(env, this.#sweep),
      ]),
      figures: this.panel("figures", terms.figures, () =>
        result(test, (value) => figureList(env, this.#figures(value))),
      ),
    });
  }
}
