import { html, nothing } from "lit";
import { jointHelp, measure } from "../../locales/measure.js";
import { subscript } from "../../locales/numbers.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { JointMeasures, ParsedJoint, ReadOptions } from "../../types/index.js";
import { Computation } from "../../widgets/computation.js";
import { activity, type Content, clearButton, noteList, result } from "../../widgets/controls.js";
import { blockDiagram, type Figure, figureList } from "../../widgets/figures.js";
import { dropZone, fileButton } from "../../widgets/files.js";
import { math, sum } from "../../widgets/formula.js";
import "../../widgets/reading.js";
import type { Cell, TableModel } from "../../widgets/table.js";
import { TextOpener } from "../../widgets/text-opener.js";
import { element } from "../../widgets/widget.js";
import { Lab, labLayout } from "../lab.js";
import { entropyFigure } from "../shared/code-figures.js";
import { propertyList } from "../shared/properties.js";
import { onwardFrom } from "./cargo.js";
import { unitControl, unitName } from "./controls.js";
import type { JointState } from "./state.js";

const MOST_COLUMNS = 100;

@element("ct-joint")
export class JointPart extends Lab<JointState> {
  protected override readonly help = jointHelp;
  readonly #table = new Computation<ParsedJoint>(this);
  readonly #measures = new Computation<JointMeasures>(this);
  readonly #opener = new TextOpener(this, (table, isNew) =>
    this.patch({ table, options: isNew ? undefined : this.state.options }),
  );

  protected override willUpdate(): void {
    const { table, options, base } = this.state;
    this.#table.run("parseJoint", [table, options], table.length > 4000);
    if (this.#table.fresh) this.#measures.run("jointMeasures", [this.#table.fresh, { base }], table.length > 4000);
    else this.#measures.suspend();
  }

  #symbol(variable: "x" | "y", index: number): string {
    const table = this.#measures.args[0] as ParsedJoint;
    return (variable === "x" ? table.rowLabels : table.columnLabels)?.[index] ?? variable + subscript(index + 1);
  }

  #label(variable: "x" | "y", index: number): string {
    return visible(this.#symbol(variable, index));
  }

  /** A marginal law is a source. */
  #onward(variable: "x" | "y"): Content {
    const weights = this.#table.fresh && this.#measures.fresh?.[`p${variable}`];
    const source = weights && { symbols: weights.map((_, index) => this.#symbol(variable, index)), weights };
    return onwardFrom(this.env, "joint", source && { source }, variable.toUpperCase());
  }

  #figures(joint: JointMeasures): Figure[] {
    const { tr } = this;
    const options = { base: String(this.state.base), unit: unitName(tr, this.state.base) };
    const figure = (
      name: "hxGivenY" | "hyGivenX" | "mutualInformation",
      worked: Figure["formulas"][number],
    ): Figure => ({
      name: measure[name],
      value: tr.number(joint[name]),
      unit: options.unit,
      formulas: [math`${worked} ≈ ${tr.number(joint[name])}`],
    });
    const weighted = (law: string[], entropies: (number | null)[]) =>
      sum([...law.entries()], ([index, p]) => math`${tr.exact(p)} × ${tr.number(entropies[index] ?? 0)}`);
    return [
      { ...entropyFigure(tr, joint.px, joint.hx, options), name: measure.hx },
      { ...entropyFigure(tr, joint.py, joint.hy, options), name: measure.hy },
      { ...entropyFigure(tr, joint.probabilities.flat(), joint.hxy, options), name: measure.hxy },
      figure("hxGivenY", math`∑ p(y) H(X|y) = ${weighted(joint.py, joint.hxGivenEachY)}`),
      figure("hyGivenX", math`∑ p(x) H(Y|x) = ${weighted(joint.px, joint.hyGivenEachX)}`),
      figure(
        "mutualInformation",
        math`H(X) + H(Y) − H(X,Y) = ${tr.number(joint.hx)} + ${tr.number(joint.hy)} − ${tr.number(joint.hxy)}`,
      ),
    ];
  }

  #withMargins(joint: JointMeasures, mostColumns: number): TableModel {
    const { tr } = this;
    const margin = (text: string): Cell => ({ text, look: "made" });
    const entropyCell = (value: number | null = null): Cell => (value === null ? "—" : tr.number(value));
    const columns = joint.py.slice(0, mostColumns).map((_, column) => column);
    const cut = joint.py.length > mostColumns ? ["…"] : [];
    return {
      name: tr.t(measure.withMargins),
      columns: [
        { title: "X \\ Y" },
        ...[...columns.map((column) => this.#label("y", column)), ...cut, "p(x)", "H(Y|X=x)"].map((title, column) => ({
          title,
          verbatim: column < columns.length,
          look: "number" as const,
        })),
      ],
      count: joint.px.length + 2,
      row: (row) => {
        if (row === joint.px.length)
          return [
            margin("p(y)"),
            ...columns.map((column) => margin(tr.exact(joint.py[column] ?? "0"))),
            ...cut,
            margin("1"),
            "",
          ];
        if (row > joint.px.length)
          return ["H(X|Y=y)", ...columns.map((column) => entropyCell(joint.hxGivenEachY[column])), ...cut, "", ""];
        return [
          { text: this.#label("x", row), verbatim: true },
          ...columns.map((column) => tr.exact(joint.probabilities[row]?.[column] ?? "0")),
          ...cut,
          margin(tr.exact(joint.px[row] ?? "0")),
          entropyCell(joint.hyGivenEachX[row]),
        ];
      },
      whole: () => this.#withMargins(joint, joint.py.length),
    };
  }

  #margins(joint: JointMeasures): Content {
    const { tr } = this;
    const model = this.#withMargins(joint, MOST_COLUMNS);
    const { x = 0, y = 0, product } = joint.dependentCell ?? {};
    const witness = tr.t(measure.dependentCell, {
      x: this.#label("x", x),
      y: this.#label("y", y),
      joint: joint.probabilities[x]?.[y],
      px: joint.px[x],
      py: joint.py[y],
      product,
    });
    return html`<ct-table .env=${this.env} .model=${model}></ct-table>
      ${propertyList(this.env, [{ name: measure.independent, definition: tr.t(measure.independentMeans), holds: joint.independent, witness }])}`;
  }

  #diagram({ hx, hy, hxy, hxGivenY, hyGivenX, mutualInformation }: JointMeasures): Content {
    return blockDiagram(this.tr, hxy, [
      [{ name: "H(X,Y)", size: hxy, tone: 3 }],
      [{ name: "H(X)", size: hx, tone: 0 }],
      [{ size: hxGivenY }, { name: "H(Y)", size: hy, tone: 1 }],
      [
        { name: "H(X|Y)", size: hxGivenY, tone: 0 },
        { name: "I(X;Y)", size: mutualInformation, tone: 2 },
        { name: "H(Y|X)", size: hyGivenX, tone: 1 },
      ],
    ]);
  }

  protected override render(): Content {
    const { env, state } = this;
    const of = (draw: (joint: JointMeasures) => Content) => (): Content => result(this.#measures, draw);
    const editor = (): Content =>
      dropZone(env, this.#opener.open, [
        html`<ct-text class="mono" .env=${env} .label=${this.tr.t(measure.jointInput)} .rows=${6} .value=${state.table}
          .error=${this.#opener.error ?? this.#table.error ?? this.#measures.error} .onChange=${this.#opener.accept}></ct-text>`,
        html`<ct-reading .env=${env} .table=${this.#table.fresh} .error=${this.#table.error} .options=${state.options} .file=${this.#opener.fileOf(state.table)}
          .onChange=${(options: ReadOptions) => this.patch({ options })}></ct-reading>`,
        html`<div class="row">${fileButton(env, this.#opener.open)}${state.table ? clearButton(env, () => this.#opener.accept("")) : nothing}</div>`,
        activity(env, this.#table),
        activity(env, this.#measures),
        noteList(env, this.#measures.fresh?.notes),
        unitControl(env, state.base, (base) => this.patch({ base })),
        this.#onward("x"),
        this.#onward("y"),
      ]);
    return labLayout({
      inputs: this.panel("source", measure.joint, editor),
      main: [
        this.panel(
          "plot",
          measure.diagram,
          of((joint) => this.#diagram(joint)),
        ),
        this.panel(
          "table",
          measure.withMargins,
          of((joint) => this.#margins(joint)),
        ),
      ],
      figures: this.panel(
        "figures",
        terms.figures,
        of((joint) => figureList(env, this.#figures(joint))),
      ),
    });
  }
}
