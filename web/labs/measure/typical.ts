import { html, nothing } from "lit";
import { common } from "../../locales/common.js";
import { measure, typicalHelp } from "../../locales/measure.js";
import { approximate } from "../../locales/numbers.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Typicality, TypicalSet } from "../../types/index.js";
import "../../widgets/chart.js";
import type { ChartModel } from "../../widgets/chart.js";
import { Computation } from "../../widgets/computation.js";
import { type Content, quietNotes, result, textField, verdictBadge } from "../../widgets/controls.js";
import { type Figure, figureList } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import type { TableModel } from "../../widgets/table.js";
import { element } from "../../widgets/widget.js";
import { Lab, labLayout } from "../lab.js";
import { sourceCargo } from "../shared/cargo.js";
import { entropyFigure } from "../shared/code-figures.js";
import { SourceInput, sourceEditor } from "../shared/source-input.js";
import { onwardFrom } from "./cargo.js";
import { amountField, isQuick, lengthControl, otherStatus } from "./controls.js";
import { SAMPLE_SEQUENCE } from "./examples.js";
import type { TypicalState } from "./state.js";

@element("ct-typical")
export class TypicalPart extends Lab<TypicalState> {
  protected override readonly help = typicalHelp;
  readonly #source = new SourceInput(this);
  readonly #set = new Computation<TypicalSet>(this);
  readonly #sequence = new Computation<Typicality>(this);

  protected override willUpdate(): void {
    const { length, delta, sequence } = this.state;
    this.#source.read(this.state.source);
    const { source, size } = this.#source;
    if (source) this.#set.run("typicalSet", [source, { length, delta }], !isQuick(size, length));
    else this.#set.suspend();
    if (source && sequence.trim() !== "") this.#sequence.run("isTypical", [source, sequence, { delta, split: true }]);
    else this.#sequence.suspend();
  }

  #histogram({ histogram, entropy, delta }: TypicalSet): ChartModel {
    const { tr } = this;
    const { bins = [], width = 0 } = histogram ?? {};
    const barWidth = width || 0.02;
    return {
      name: tr.t(measure.histogram),
      xTitle: "−(1/n)·log₂ p",
      yTitle: tr.t(terms.probability),
      fromZero: true,
      span: { name: "H ± δ", from: entropy - approximate(delta), to: entropy + approximate(delta) },
      xRange: width === 0 ? [entropy - 0.25, entropy + 0.25] : undefined,
      series: [
        {
          name: tr.t(measure.inside),
          kind: "bars",
          barWidth,
          points: bins.map(({ rate, typical }) => [rate, typical]),
        },
        {
          name: tr.t(measure.outside),
          kind: "bars",
          barWidth,
          tone: 1,
          stacked: true,
          points: bins.map(({ rate, atypical }) => [rate, atypical]),
        },
      ],
    };
  }

  #figures(set: TypicalSet): Figure[] {
    const { tr } = this;
    const [entropy, delta, probability] = [tr.number(set.entropy), tr.exact(set.delta), tr.number(set.probability, 6)];
    const letters = this.#source.value?.probabilities ?? [];
    return [
      entropyFigure(tr, letters, set.entropy),
      {
        name: measure.size,
        value: tr.exact(set.size),
        unit: tr.t(measure.sequences),
        formulas: [math`|A| = ∑ frac{n!}{n_1 ! ⋯ n_K !}`],
        remark: set.size,
      },
      {
        name: terms.probability,
        value: probability,
        formulas: [math`P(| − frac{1}{${set.length}} log_2 p − ${entropy} | ≤ ${delta}) ≈ ${probability}`],
      },
      {
        name: terms.lowerBound,
        value: tr.powerOfTwo(set.log2LowerBound),
        formulas: [math`|A| ≥ P(A) 2^{n(H − δ)} = ${probability} × 2^{${set.length}(${entropy} − ${delta})}`],
      },
      {
        name: terms.upperBound,
        value: tr.powerOfTwo(set.log2UpperBound),
        formulas: [math`|A| ≤ 2^{n(H + δ)} = 2^{${set.length}(${entropy} + ${delta})}`],
      },
      {
        name: measure.allSequences,
        value: tr.powerOfTwo(set.log2Sequences),
        formulas: [math`K^n = ${letters.length}^${set.length}`],
      },
    ];
  }

  #classes({ classes, letters = [], classCount }: TypicalSet): Content {
    const { tr } = this;
    if (!classes) return html`<p class="hint">${tr.t(measure.tooManyClasses, { count: classCount })}</p>`;
    const titles = [...letters.map(visible), tr.t(measure.size), tr.t(terms.probability), "−(1/n)·log₂ p"];
    const model: TableModel = {
      name: tr.t(measure.classes),
      columns: [...titles.map((title) => ({ title, look: "number" as const })), { title: tr.t(measure.isTypical) }],
      count: classes.length,
      row: (index) =>
        classes
          .slice(index, index + 1)
          .flatMap(({ counts, size, log2Size, log2Probability, rate, typical }) =>
            [
              ...counts.map(String),
              size === null ? tr.powerOfTwo(log2Size) : tr.exact(size),
              tr.powerOfTwo(log2Probability),
              tr.number(rate),
              tr.t(typical ? common.yes : common.no),
            ].map((text) => ({ text, look: typical ? "made" : "" })),
          ),
    };
    return html`<ct-table .env=${this.env} .model=${model} .marked=${this.memo("first", [classes], () => classes.findIndex(({ typical }) => typical))}></ct-table>`;
  }

  #trial(): Content {
    const { env, tr } = this;
    const { fresh } = this.#sequence;
    // The example's sequence goes when its letters do.
    const isStale = this.state.sequence === SAMPLE_SEQUENCE && this.#sequence.error && !this.#sequence.error.name;
    const [sequence, error] = isStale ? [""] : [this.state.sequence, this.#sequence.error];
    return html`${textField(env, { label: measure.trySequence, value: sequence, look: "wide mono", error: error?.name ? undefined : error, onChange: (typed) => this.patch({ sequence: typed }) })}
      <p role="status">${fresh ? html`${verdictBadge(env, fresh.typical)} ${tr.t(measure.sequenceRate, { ...fresh })}` : nothing}</p>
      ${quietNotes(env, fresh?.notes)}`;
  }

  protected override render(): Content {
    const { env, state } = this;
    const set = this.#set;
    return labLayout({
      inputs: this.panel("source", terms.source, () => [
        sourceEditor(env, state.source, this.#source, (source) => this.patch({ source })),
        onwardFrom(env, "typical", sourceCargo(state.source, this.#source)),
      ]),
      main: [
        this.panel("plot", measure.histogram, () => [
          html`<p class="hint">${this.tr.t(measure.typicalHint)}</p>
            <div class="row">${lengthControl(env, measure.lengthN, state.length, this.#source.size, (length) => this.patch({ length }))}
              ${amountField(env, "delta", state.delta, set.error, (delta) => this.patch({ delta }))}</div>`,
          result(set, (value) => html`<ct-chart .env=${env} .model=${this.#histogram(value)}></ct-chart>`),
          otherStatus(env, set),
          this.#trial(),
        ]),
        this.panel("table", measure.classes, () => result(set, (value) => this.#classes(value))),
      ],
      figures: this.panel("figures", terms.figures, () =>
        result(set, (value) => figureList(env, this.#figures(value))),
      ),
    });
  }
}
