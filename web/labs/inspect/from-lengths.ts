import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { inspect } from "../../locales/inspect.js";
import { shared } from "../../locales/shared.js";
import type { Sideways } from "../../trees/direction.js";
import type { KraftCode } from "../../types/index.js";
import type { Computation } from "../../widgets/computation.js";
import { type Content, result } from "../../widgets/controls.js";
import type { Slide } from "../../widgets/steps/slide.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import { inRoomOf } from "../../widgets/steps/withheld.js";
import type { TableModel } from "../../widgets/table.js";
import { CodeTree, digitSigns } from "../../widgets/tree/code-tree.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { treePicture } from "../shared/tree-picture.js";
import { budgetBar } from "./budget.js";
import { wordTable } from "./optimality.js";
import type { InspectState } from "./state.js";

export const splitLengths = (typed: string): string[] => typed.match(/[^\s,;{}()[\]]+/g) ?? [];

/** Kraft's construction step by step, or the sum that makes it impossible. */
@element("ct-from-lengths")
export class FromLengths extends Widget {
  @input() code!: Computation<KraftCode>;
  @input() state!: InspectState;
  @input() onChange: (changes: Partial<InspectState>) => void = () => {};
  @state() private lit: number | undefined;

  #frame(code: KraftCode, tree: CodeTree, step: number | null) {
    const { tr } = this;
    const { steps = [], symbols, codewords, radix } = code;
    const done = steps.slice(0, stepsDone(step, steps.length));
    const last = done.at(-1);
    const current = step === null ? undefined : last;
    const word = codewords[current?.symbol ?? 0] ?? "";
    const shares = done.map(({ symbol }) => ({
      label: symbols[symbol] ?? "",
      length: codewords[symbol]?.length ?? 0,
      entry: symbol,
    }));
    const placed = new Set(done.map(({ symbol }) => symbol));
    const whole = wordTable(tr, code);
    const table: TableModel = {
      ...whole,
      whole: () => whole,
      row: (entry) =>
        placed.has(entry) ? whole.row(entry) : whole.row(entry).with(1, inRoomOf(codewords[entry] ?? "", "")),
    };
    return {
      model: tree.upTo([...placed]),
      marked: current ? [tree.nodeOf(current.symbol) ?? 0] : [],
      entry: current?.symbol,
      sentence: current
        ? tr.t(shared.kraftStep, { ...current, symbol: symbols[current.symbol], codeword: word, length: word.length })
        : tr.t(step === null ? inspect.constructed : shared.kraftStart),
      budget: (lit?: number) => budgetBar(tr, shares, radix, last?.kind === "kraft" ? last.used : "0", lit),
      table,
    };
  }

  #construction(code: KraftCode): Content {
    const { env, tr, state } = this;
    const { steps = [], symbols, radix } = code;
    const look = { label: (entry: number) => symbols[entry] ?? "", signs: digitSigns(radix), unused: radix <= 10 };
    const tree = this.memo("tree", [code, tr], () => code.tree && new CodeTree(tr, code.tree, look));
    if (!tree) return nothing;
    const frame = this.memo("frame", [tree, state.step], () => this.#frame(code, tree, state.step));
    const label = tr.t(shared.treeLabel, { count: symbols.length });
    const slide = (step: number | null): Slide => {
      const { model, marked, entry, sentence, budget, table } = this.#frame(code, tree, step);
      return {
        sentence,
        picture: treePicture(env, { model, marked, whole: tree.whole, label, sideways: state.sideways }),
        footer: budget(),
        tables: [{ model: table, marked: entry === undefined ? [] : [entry] }],
      };
    };
    const point = (entry: number | undefined): void => {
      this.lit = entry;
    };
    return html`<ct-tree .env=${env} .model=${frame.model} .whole=${tree.whole} .marked=${frame.marked} .label=${label}
        .lit=${tree.nodeOf(this.lit)} .onPoint=${(id: number | undefined) => point(tree.entryAt(id))}
        .sideways=${state.sideways} .onTurn=${(sideways: Sideways) => this.onChange({ sideways })}></ct-tree>
      <ct-stepper .env=${env} .count=${steps.length} .step=${state.step} .sentence=${frame.sentence} .slides=${{ title: tr.t(inspect.construction), at: slide }}
        .onStep=${(step: number | null) => this.onChange({ step })}></ct-stepper>
      ${frame.budget(this.lit)}
      <ct-table .env=${env} .model=${frame.table} .marked=${frame.entry} .lit=${this.lit} .onPoint=${point}></ct-table>`;
  }

  protected override render(): TemplateResult {
    const { error } = this.code;
    if (error?.code !== "kraft-exceeded") return html`${result(this.code, (code) => this.#construction(code))}`;
    const shares = splitLengths(this.state.lengths).map((length, entry) => ({
      label: length,
      length: Number(length),
      entry,
    }));
    return html`<div class="result"><p>${this.tr.message(error)}</p>${budgetBar(this.tr, shares, this.state.radix ?? 2, String(error.sum))}</div>`;
  }
}
