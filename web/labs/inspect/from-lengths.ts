import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { inspect } from "../../locales/inspect.js";
import { shared } from "../../locales/shared.js";
import type { KraftCode } from "../../types/index.js";
import type { Computation } from "../../widgets/computation.js";
import { type Content, result } from "../../widgets/controls.js";
import { stepsDone } from "../../widgets/stepper.js";
import { CodeTree, digitSigns } from "../../widgets/tree/code-tree.js";
import { element, input, Widget } from "../../widgets/widget.js";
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

  #construction(code: KraftCode): Content {
    const { env, tr, state } = this;
    const { steps = [], symbols, codewords, radix } = code;
    const look = { label: (entry: number) => symbols[entry] ?? "", signs: digitSigns(radix), unused: radix <= 10 };
    const tree = this.memo("tree", [code, tr], () => code.tree && new CodeTree(tr, code.tree, look));
    if (!tree) return nothing;
    const done = steps.slice(0, stepsDone(state.step, steps.length));
    const last = done.at(-1);
    const current = state.step === null ? undefined : last;
    const frame = this.memo("frame", [tree, state.step], () => ({
      model: tree.upTo(done.map(({ symbol }) => symbol)),
      marked: current ? [tree.nodeOf(current.symbol) ?? 0] : [],
    }));
    const word = codewords[current?.symbol ?? 0] ?? "";
    const sentence = current
      ? tr.t(shared.kraftStep, { ...current, symbol: symbols[current.symbol], codeword: word, length: word.length })
      : tr.t(state.step === null ? inspect.constructed : shared.kraftStart);
    const shares = done.map(({ symbol }) => ({
      label: symbols[symbol] ?? "",
      length: codewords[symbol]?.length ?? 0,
      entry: symbol,
    }));
    const point = (entry: number | undefined): void => {
      this.lit = entry;
    };
    return html`<ct-tree .env=${env} .model=${frame.model} .whole=${tree.whole} .marked=${frame.marked} .label=${tr.t(shared.treeLabel, { count: symbols.length })}
        .lit=${tree.nodeOf(this.lit)} .onPoint=${(id: number | undefined) => point(tree.entryAt(id))}
        .sideways=${state.sideways} .onTurn=${(sideways: boolean) => this.onChange({ sideways })}></ct-tree>
      <ct-stepper .env=${env} .count=${steps.length} .step=${state.step} .sentence=${sentence} .onStep=${(step: number | null) => this.onChange({ step })}></ct-stepper>
      ${budgetBar(tr, shares, radix, last?.kind === "kraft" ? last.used : "0", this.lit)}
      <ct-table .env=${env} .model=${wordTable(tr, code)} .marked=${current?.symbol} .lit=${this.lit} .onPoint=${point}></ct-table>`;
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
