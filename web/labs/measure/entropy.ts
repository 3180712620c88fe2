import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { entropyHelp, measure } from "../../locales/measure.js";
import { approximate } from "../../locales/numbers.js";
import { shorten, visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { EntropyTerms } from "../../types/index.js";
import type { Phrase } from "../../types/phrase.js";
import "../../widgets/chart.js";
import type { ChartModel, XY } from "../../widgets/chart.js";
import { Computation } from "../../widgets/computation.js";
import { type Content, result, status, typedValue } from "../../widgets/controls.js";
import { figureList, gauge } from "../../widgets/figures.js";
import { formula, math, sum } from "../../widgets/formula.js";
import { announceLoss } from "../../widgets/loss.js";
import { symbolCell, type TableModel } from "../../widgets/table.js";
import { element } from "../../widgets/widget.js";
import { Lab, labLayout } from "../lab.js";
import { sourceCargo } from "../shared/cargo.js";
import { entropyFigure } from "../shared/code-figures.js";
import { SourceInput, sourceEditor } from "../shared/source-input.js";
import { onwardFrom } from "./cargo.js";
import { logarithm, unitControl, unitName } from "./controls.js";
import type { EntropyState } from "./state.js";

const MOST_BARS = 26;
const THOUSANDTHS = 1000;

/** New weights to type, in thousandths that sum to 1000: one is set, and the others share the rest as `before` did. */
function dragged(before: readonly number[], index: number, value: number): number[] {
  const others = before.map((share, each) => (each === index ? 0 : share));
  const shares = others.some((share) => share > 0) ? others : others.map((_, each) => Number(each !== index));
  let [sharesLeft, left] = [shares.reduce((total, share) => total + share, 0), THOUSANDTHS - value];
  return shares.map((share, each) => {
    const taken = share === 0 ? 0 : Math.min(left, Math.round((left * share) / sharesLeft));
    [sharesLeft, left] = [sharesLeft - share, left - taken];
    return each === index ? value : taken;
  });
}

@element("ct-entropy")
export class EntropyPart extends Lab<EntropyState> {
  protected override readonly help = entropyHelp;
  readonly #source = new SourceInput(this);
  readonly #terms = new Computation<EntropyTerms>(this);
  /** The law when the drag began, so that rounding does not pile up and a bar at 1 can come back. */
  #dragStart: number[] | undefined;

  protected override helpOn(id: string, title: Phrase): Phrase | undefined {
    return title === measure.binaryCurve ? entropyHelp.curve : super.helpOn(id, title);
  }

  #groups(count: number): string[] {
    return Array.from({ length: count }, (_, index) => this.state.groups[index] ?? (2 * index < count ? "1" : "2"));
  }

  protected override willUpdate(): void {
    this.#source.read(this.state.source);
    const { source, size } = this.#source;
    if (source)
      this.#terms.run(
        "entropyTerms",
        [source, { base: this.state.base, groups: size <= MOST_BARS ? this.#groups(size) : undefined }],
        size > 2000,
      );
    else this.#terms.suspend();
  }

  #drag({ symbols, probabilities }: EntropyTerms, index: number, value: number): void {
    if (!this.#dragStart) announceLoss(this, "dragged");
    this.#dragStart ??= probabilities.map(approximate);
    const weights = dragged(this.#dragStart, index, Math.round(value * THOUSANDTHS));
    this.patch({
      source: {
        ...this.state.source,
        mode: "table",
        rows: symbols.map((symbol, each) => [symbol, this.tr.typed(String((weights[each] ?? 0) / THOUSANDTHS))]),
      },
    });
  }

  #bars(law: EntropyTerms): Content {
    const { env, tr } = this;
    const draggable = law.symbols.length > 1 && law.symbols.length <= MOST_BARS;
    const endDrag = (): void => {
      this.#dragStart = undefined;
    };
    const bar = (index: number, probability: string) => html`<div class="row nowrap">
      <input type="range" class="bar" min="0" max="1" step="0.01" aria-label=${tr.t(measure.probabilityOf, { symbol: law.symbols[index] })} aria-valuetext=${tr.exact(probability)}
        .value=${live(approximate(probability).toFixed(2))} .style=${`--filled:${100 * approximate(probability)}%`} ?disabled=${env.readOnly}
        @input=${(event: Event) => this.#drag(law, index, Number(typedValue(event)))} @blur=${endDrag} @pointerdown=${endDrag} /><span class="bar-value">${tr.exact(probability, 4)}</span></div>`;
    const model: TableModel = {
      name: tr.t(measure.bars),
      columns: [
        { title: tr.t(terms.symbol) },
        { title: tr.t(terms.probability) },
        ...[measure.information, measure.share].map((title) => ({ title: tr.t(title), look: "number" as const })),
      ],
      count: law.symbols.length,
      row: (index) => {
        const probability = law.probabilities[index] ?? "0";
        return [
          symbolCell(law.symbols[index]),
          { text: tr.exact(probability), look: "grow", content: draggable ? bar(index, probability) : undefined },
          tr.number(law.information[index] ?? 0),
          tr.number(law.shares[index] ?? 0),
        ];
      },
    };
    return html`${draggable && !env.readOnly ? html`<p class="hint">${tr.t(measure.barsHint)}</p>` : nothing}<ct-table .env=${env} .model=${model}></ct-table>`;
  }

  #figures({ probabilities, entropy, maximum, symbols }: EntropyTerms): Content {
    const { tr } = this;
    const { base } = this.state;
    const unit = unitName(tr, base);
    const bound = math`H ≤ ${logarithm(base)} K = ${logarithm(base)} ${symbols.length} ≈ ${tr.number(maximum)}`;
    return [
      figureList(this.env, [
        entropyFigure(tr, probabilities, entropy, { base: String(base), unit }),
        {
          name: measure.maximum,
          value: tr.number(maximum),
          unit,
          formulas: [bound],
          remark: tr.t(measure.maximumRemark),
        },
      ]),
      gauge({
        low: 0,
        high: maximum,
        value: entropy,
        lowLabel: "0",
        highLabel: `log K = ${tr.number(maximum, 3)}`,
        valueLabel: `H = ${tr.number(entropy, 3)}`,
      }),
    ];
  }

  #grouping({ grouping, symbols, entropy }: EntropyTerms): Content {
    if (!grouping) return nothing;
    const { env, tr } = this;
    const chosen = this.#groups(symbols.length);
    const { groups, between, within } = grouping;
    const model: TableModel = {
      name: tr.t(measure.grouping),
      columns: [
        { title: tr.t(measure.group), look: "wrap" },
        ...[terms.probability, measure.entropyWithin].map((title) => ({ title: tr.t(title), look: "number" as const })),
      ],
      count: groups.length,
      row: (index) =>
        groups
          .slice(index, index + 1)
          .flatMap((group) => [
            `{${group.members.map((member) => visible(symbols[member] ?? "")).join(", ")}}`,
            tr.exact(group.probability),
            tr.number(group.entropy),
          ]),
    };
    const weighted = sum(groups, (group) => math`${tr.exact(group.probability)} × ${tr.number(group.entropy)}`);
    return html`<p class="hint">${tr.t(measure.groupingHint)}</p>
      <div class="row">${symbols.map(
        (symbol, index) => html`<span class="field">${shorten(visible(symbol), 12)}
          <select aria-label=${tr.t(measure.groupOf, { symbol })} ?disabled=${env.readOnly} @change=${(event: Event) => this.patch({ groups: chosen.with(index, typedValue(event)) })}>
            ${["1", "2", "3", "4"].map((group) => html`<option .selected=${live(group === chosen[index])}>${group}</option>`)}
          </select></span>`,
      )}</div>
      ${formula(math`H = H(G) + ∑ p(g) H(X|g) = ${tr.number(between)} + ${weighted} ≈ ${tr.number(between)} + ${tr.number(within)} ≈ ${tr.number(entropy)}`)}
      <ct-table .env=${env} .model=${model}></ct-table>`;
  }

  #curve({ symbols, probabilities }: EntropyTerms): ChartModel {
    const { tr, env } = this;
    const { base } = this.state;
    const point = (thousandths: number): XY => [
      thousandths / THOUSANDTHS,
      env.ct.entropy([thousandths, THOUSANDTHS - thousandths], { base }),
    ];
    const curve = this.memo("curve", [base], () => Array.from({ length: 101 }, (_, index) => point(10 * index)));
    return {
      name: tr.t(measure.binaryCurve),
      xTitle: "p",
      yTitle: unitName(tr, base),
      series: [
        { name: "h(p)", kind: "line", points: curve },
        {
          name: tr.t(measure.firstOrNot, { symbol: symbols[0] }),
          kind: "dots",
          tone: 1,
          points: [point(Math.round(THOUSANDTHS * approximate(probabilities[0] ?? "0")))],
        },
      ],
    };
  }

  protected override render(): Content {
    const { env, state } = this;
    const of = (draw: (law: EntropyTerms) => Content) => (): Content => result(this.#terms, draw);
    return labLayout({
      inputs: this.panel("source", terms.source, () => [
        sourceEditor(env, state.source, this.#source, (source) => this.patch({ source })),
        unitControl(env, state.base, (base) => this.patch({ base })),
        status(env, this.#terms),
        onwardFrom(env, "entropy", sourceCargo(state.source, this.#source)),
      ]),
      main: [
        this.panel(
          "plot",
          measure.bars,
          of((law) => this.#bars(law)),
        ),
        this.panel(
          "plot",
          measure.binaryCurve,
          of((law) => html`<ct-chart .env=${env} .model=${this.#curve(law)}></ct-chart>`),
        ),
      ],
      figures: this.panel(
        "figures",
        terms.figures,
        of((law) => this.#figures(law)),
      ),
      below: this.#terms.value?.grouping
        ? this.panel(
            "table",
            measure.grouping,
            of((law) => this.#grouping(law)),
          )
        : nothing,
    });
  }
}
