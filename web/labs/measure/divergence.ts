import { html } from "lit";
import { divergenceHelp, measure } from "../../locales/measure.js";
import { approximate } from "../../locales/numbers.js";
import { terms } from "../../locales/terms.js";
import type { Exact, LawComparison } from "../../types/index.js";
import type { Phrase } from "../../types/phrase.js";
import { Computation } from "../../widgets/computation.js";
import { type Content, noteList, result } from "../../widgets/controls.js";
import { blockDiagram, type Figure, figureList, meter } from "../../widgets/figures.js";
import { math, sum } from "../../widgets/formula.js";
import { type Cell, symbolCell, type TableModel } from "../../widgets/table.js";
import { element } from "../../widgets/widget.js";
import { Lab, labLayout } from "../lab.js";
import { entropyFigure, equalsExact } from "../shared/code-figures.js";
import { lawsOnward } from "./cargo.js";
import { logarithm, otherStatus, unitControl, unitName } from "./controls.js";
import type { LawsState, TwoLawsState } from "./state.js";
import { lawsOf } from "./two-laws.js";

@element("ct-divergence")
export class DivergencePart extends Lab<LawsState> {
  protected override readonly help = divergenceHelp;
  readonly #laws = new Computation<LawComparison>(this);

  protected override willUpdate(): void {
    const { rows, base } = this.state;
    this.#laws.run("compareLaws", [...lawsOf(rows), { base }], rows.length > 500);
  }

  #figures(laws: LawComparison): Figure[] {
    const { tr } = this;
    const { base } = this.state;
    const unit = unitName(tr, base);
    const divergence = (name: Phrase, from: Exact[], to: Exact[], value: number): Figure => {
      const pairs = from.flatMap((top, index) =>
        top === "0" ? [] : { top: tr.exact(top), bottom: tr.exact(to[index] ?? "0") },
      );
      return {
        name,
        value: tr.number(value),
        unit,
        formulas: [
          math`${sum(pairs, ({ top, bottom }) => math`${top} ${logarithm(base)} frac{${top}}{${bottom}}`)} ≈ ${tr.number(value)}`,
        ],
      };
    };
    const { lostBits, meanLength } = laws;
    return [
      entropyFigure(tr, laws.p, laws.entropy, { base: String(base), unit }),
      divergence(measure.divergence, laws.p, laws.q, laws.divergence),
      divergence(measure.reverseDivergence, laws.q, laws.p, laws.reverseDivergence),
      {
        name: measure.crossEntropy,
        value: tr.number(laws.crossEntropy),
        unit,
        formulas: [
          math`− ∑ p_i ${logarithm(base)} q_i = H(p) + D(p‖q) = ${tr.number(laws.entropy)} + ${tr.number(laws.divergence)} ≈ ${tr.number(laws.crossEntropy)}`,
        ],
      },
      lostBits === null || meanLength === null
        ? { name: measure.lostBits, value: "∞", formulas: [], remark: tr.t(measure.notCodable) }
        : {
            name: measure.lostBits,
            value: tr.exact(lostBits),
            unit: tr.t(terms.bitUnit),
            formulas: [
              math`L_q − L_p = ${tr.exact(meanLength)} − ${tr.exact(laws.bestMeanLength)} ${equalsExact(tr, lostBits)}`,
            ],
            remark: tr.t(measure.lostRemark),
          },
    ];
  }

  #picture(laws: LawComparison): Content {
    const { tr } = this;
    const probability = (value: Exact = "0", tone = 0): Cell => ({
      text: tr.exact(value),
      content: meter(approximate(value), tr.exact(value), tone),
    });
    const model: TableModel = {
      name: tr.t(measure.sideBySide),
      columns: [
        { title: tr.t(terms.symbol) },
        { title: "p" },
        { title: "q" },
        ...["p log p/q", ...["p", "q"].map((law) => tr.t(measure.lengthFor, { law }))].map((title) => ({
          title,
          look: "number" as const,
        })),
      ],
      count: laws.symbols.length,
      row: (index) => [
        symbolCell(laws.symbols[index]),
        probability(laws.p[index]),
        probability(laws.q[index], 1),
        tr.number(laws.terms[index] ?? 0),
        String(laws.lengthsForP[index] || "—"),
        String(laws.lengthsForQ[index] || "—"),
      ],
    };
    const { entropy, divergence, crossEntropy } = laws;
    const diagram = blockDiagram(tr, crossEntropy, [
      [{ name: tr.t(measure.crossEntropy), size: crossEntropy, tone: 3 }],
      [
        { name: "H(p)", size: entropy, tone: 0 },
        { name: "D(p‖q)", size: divergence, tone: 1 },
      ],
    ]);
    return html`${diagram}<ct-table .env=${this.env} .model=${model}></ct-table>`;
  }

  protected override render(): Content {
    const { env, state } = this;
    const laws = this.#laws;
    return labLayout({
      inputs: this.panel("source", measure.laws, () => [
        html`<ct-two-laws .env=${env} .state=${state} .error=${laws.error} .onChange=${(changes: TwoLawsState) => this.patch(changes)}></ct-two-laws>`,
        otherStatus(env, laws),
        noteList(env, laws.fresh?.notes),
        unitControl(env, state.base, (base) => this.patch({ base })),
        lawsOnward(env, "divergence", state.rows, Boolean(laws.fresh)),
      ]),
      main: [
        this.panel("plot", measure.sideBySide, () => result(laws, (value) => this.#picture(value))),
        this.panel("figures", terms.figures, () => result(laws, (value) => figureList(env, this.#figures(value)))),
      ],
    });
  }
}
