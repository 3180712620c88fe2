import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { spelled } from "../homework/answers/kind.js";
import { taskInfo } from "../homework/schema.js";
import { codeModel } from "../homework/tree-plan.js";
import { desk } from "../locales/desk.js";
import { shared } from "../locales/shared.js";
import type { TreeModel } from "../trees/model.js";
import type { Answer, PosedQuestion } from "../types/index.js";
import type { Content } from "../widgets/controls.js";
import { element, input, Widget } from "../widgets/widget.js";

/** A student's codewords as a tree, on demand. Nothing for an answer that is no code. */
@element("ct-answer-tree")
export class AnswerTree extends Widget {
  @input() question!: PosedQuestion;
  @input() answer: Answer | undefined;
  @state() private isOpen = false;

  #tree(words: unknown[]): TreeModel | undefined {
    const { symbols = [], radix } = this.question;
    const codewords = words.map((word) => spelled(word).replace(/\s+/g, ""));
    return codeModel(this.env, { symbols, codewords, radix, unused: true });
  }

  protected override render(): Content {
    const { env, tr, question, answer } = this;
    const field = taskInfo(env, question.task)?.schema.answer.find(({ kind }) => kind.endsWith("codewords"));
    const words = answer?.[field?.name ?? ""];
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
