import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError } from "../../api/error.js";
import { homework } from "../../locales/homework.js";
import { legible } from "../../locales/signs.js";
import type { Translator } from "../../locales/translator.js";
import { pathTo } from "../../trees/model.js";
import type { Answer, FollowThrough, Forest, PosedQuestion } from "../../types/index.js";
import { CodeTree, digitSigns } from "../../widgets/tree/code-tree.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { codeTable } from "./code-table.js";

type Merges = readonly (readonly number[])[];

const NO_MERGES: Merges = [];

export function drawnForest(tr: Translator, { symbols, radix = 2 }: PosedQuestion, forest: Forest) {
  const label = (entry: number): string => legible(symbols?.[entry] ?? "");
  const weight = (probability: string, node: number): string => tr.exact(forest.weights?.[node] ?? probability, 4);
  const tree = new CodeTree(tr, forest.tree, { label, weight, signs: digitSigns(radix) });
  return { tree, model: tree.part(() => true, { roots: forest.roots }), label, weight };
}

/** Builds a code by merging trees, with pointer or keyboard. Only the codewords that result are marked. */
@element("ct-merge-builder")
export class MergeBuilder extends Widget {
  @input() question!: PosedQuestion;
  @input() answer: Answer = {};
  /** All of the student's: where an earlier part asks for the counts, the weights are the student's own. */
  @input() answers: FollowThrough["answers"];
  @input() locked = false;
  @input() onChange: (answer: Answer) => void = () => {};
  @state() private picked: readonly number[] = [];

  #merged(merges: Merges): Forest {
    return this.env.ct.mergeTrees(this.question, merges, { answers: this.answers });
  }

  /** Saved merges that no longer fit the question are dropped. */
  get #forest(): Forest & { merges: Merges } {
    const merges = (this.answer.merges ?? NO_MERGES) as Merges;
    const { question, answers } = this;
    const followed = Object.values(question.follows ?? {}).map((id) => answers?.[id]);
    return this.memo("forest", [question, JSON.stringify(merges), ...followed], () => {
      const forest = attempt(() => this.#merged(merges));
      return forest instanceof CodetreeError
        ? { ...this.#merged(NO_MERGES), merges: NO_MERGES }
        : { ...forest, merges };
    });
  }

  #setMerges(merges: Merges): void {
    const { codewords } = this.#merged(merges);
    this.picked = [];
    // Undoing the last merge takes back the words that it gave; typed ones stay.
    const kept = this.#forest.codewords ? undefined : this.answer.codewords;
    this.onChange(codewords ? { merges, codewords, splits: undefined } : { merges, codewords: kept });
  }

  #pick(root: number | undefined): void {
    if (root === undefined || this.locked || !this.#forest.roots.includes(root)) return;
    this.picked = this.picked.includes(root)
      ? this.picked.filter((each) => each !== root)
      : [...this.picked, root].slice(-(this.question.radix ?? 2));
  }

  /** In the picture, the tap that completes a group merges it. */
  #tap(root: number | undefined): void {
    this.#pick(root);
    const { roots, merges } = this.#forest;
    if (this.picked.length === Math.min(this.question.radix ?? 2, Math.max(2, roots.length)))
      this.#setMerges([...merges, this.picked]);
  }

  async #merge(): Promise<void> {
    if (this.picked.length < 2) return;
    this.#setMerges([...this.#forest.merges, this.picked]);
    await this.updateComplete;
    this.querySelector<HTMLElement>(".chip, .undo")?.focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    const { env, tr, question, picked } = this;
    const forest = this.#forest;
    const { roots, codewords, merges } = forest;
    const { tree, model, label, weight } = this.memo("tree", [forest, tr], () => drawnForest(tr, question, forest));
    const weighs = (root: number): string => {
      const probability = forest.tree.nodes[root]?.probability;
      return probability ? ` (${weight(probability, root)})` : "";
    };
    const chip = (
      root: number,
    ): TemplateResult => html`<button type="button" class="chip" aria-pressed=${picked.includes(root)} ?disabled=${this.locked} @click=${() => this.#pick(root)}>
      ${tree.entriesUnder(root, 12).map(label).join("·")}${weighs(root)}${picked.includes(root) ? ` → ${picked.indexOf(root).toString(36)}` : ""}</button>`;
    return html`<ct-tree class="bare" .env=${env} .model=${model} .marked=${picked} .label=${tr.t(homework.forestLabel)} .onPick=${(id: number) => this.#tap(pathTo(model, id).at(-1))}></ct-tree>
      ${codewords ? html`<p role="status">${tr.t(homework.treeDone)}</p>${codeTable(tr, question, codewords)}` : html`<p class="hint no-print">${tr.t(homework.pickNodes)}</p><div class="row chips">${roots.map(chip)}</div>`}
      <div class="row">
        ${codewords ? nothing : html`<button type="button" aria-disabled=${picked.length < 2} @click=${() => this.#merge()}>${tr.t(homework.merge)}</button>`}
        <button type="button" class="undo" aria-disabled=${merges.length === 0 || this.locked} @click=${() => this.locked || this.#setMerges(merges.slice(0, -1))}>${tr.t(homework.undo)}</button>
      </div>`;
  }
}
