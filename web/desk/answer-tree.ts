import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError } from "../api/error.js";
import { spelled } from "../homework/answers/kind.js";
import { drawnForest } from "../homework/answers/merge-builder.js";
import { MOST_SPLITS } from "../homework/answers/tree-grower.js";
import { isBegun } from "../homework/judgement.js";
import { taskInfo } from "../homework/schema.js";
import { codeModel } from "../homework/tree-plan.js";
import { desk } from "../locales/desk.js";
import { shared } from "../locales/shared.js";
import { legible } from "../locales/signs.js";
import { trees } from "../locales/trees.js";
import { Growth } from "../trees/growth.js";
import type { TreeModel } from "../trees/model.js";
import type { Answer, FollowThrough, PosedQuestion } from "../types/index.js";
import type { Content } from "../widgets/controls.js";
import { digitSigns } from "../widgets/tree/code-tree.js";
import { element, input, Widget } from "../widgets/widget.js";

/** A student's codewords as a tree, on demand; an unfinished tree, at once. Nothing for an answer that is no code. */
@element("ct-answer-tree")
export class AnswerTree extends Widget {
  @input() question!: PosedQuestion;
  @input() answer: Answer | undefined;
  /** All of the student's, since the weights may be their own counts. */
  @input() answers: FollowThrough["answers"];
  @input() unfinished = false;
  @state() private isOpen = false;

  #tree(words: unknown[]): TreeModel | undefined {
    const { symbols = [], radix } = this.question;
    const codewords = words.map((word) => spelled(word).replace(/\s+/g, ""));
    return codeModel(this.env, { symbols, codewords, radix, unused: true });
  }

  /** Undefined if its merges do not fit the question. */
  #begunTree(typed: unknown): TreeModel | undefined {
    const { env, tr, question, answers } = this;
    const { merges, splits } = this.answer ?? {};
    if (isBegun(merges)) {
      const forest = attempt(() => env.ct.mergeTrees(question, merges as number[][], { answers }));
      return forest instanceof CodetreeError ? undefined : drawnForest(tr, question, forest).model;
    }
    const { symbols = [], radix = 2 } = question;
    const words = symbols.map((_, index) => (Array.isArray(typed) ? spelled(typed[index]) : ""));
    const grown = { words, splits: isBegun(splits) ? splits.slice(0, MOST_SPLITS).map(spelled) : [] };
    const growth = new Growth(grown, digitSigns(radix));
    return growth.model((path) => tr.list(growth.symbolsAt(path).map((symbol) => legible(symbols[symbol] ?? ""))));
  }

  protected override render(): Content {
    const { env, tr, question, answer } = this;
    const field = taskInfo(env, question.task)?.schema.answer.find(({ kind }) => kind.endsWith("codewords"));
    const words = answer?.[field?.name ?? ""];
    const begun = this.unfinished && this.memo("begun", [answer, question, tr], () => this.#begunTree(words));
    if (begun)
      return html`<ct-tree class="bare" .env=${env} .model=${begun} .label=${tr.t(trees.unfinished)}></ct-tree>`;
    if (!Array.isArray(words)) return nothing;
    const drawing = (): Content => {
      const tree = this.memo("tree", [JSON.stringify(words), question, tr], () => this.#tree(words));
      return tree
        ? html`<ct-tree .env=${env} .model=${tree} .label=${tr.t(shared.treeLabel, { count: words.length })}></ct-tree>`
        : html`<p class="hint">${tr.t(desk.noTree)}</p>`;
    };
    const toggle = (event: Event): void => {
      this.isOpen = (event.target as HTMLDetailsElement).open;
    };
    return html`<details class="folded" .open=${this.isOpen} @toggle=${toggle}><summary>${tr.t(desk.asTree)}</summary>${this.isOpen ? drawing() : nothing}</details>`;
  }
}
