import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError } from "../api/error.js";
import { spelled } from "../homework/answers/kind.js";
import { taskInfo } from "../homework/schema.js";
import { desk } from "../locales/desk.js";
import { shared } from "../locales/shared.js";
import { visible } from "../locales/signs.js";
import type { Answer, PosedQuestion } from "../types/index.js";
import type { Content } from "../widgets/controls.js";
import { CodeTree } from "../widgets/tree/code-tree.js";
import { element, input, Widget } from "../widgets/widget.js";

/** A student's codewords as a tree, on demand. Nothing for an answer that is no code. */
@element("ct-answer-tree")
export class AnswerTree extends Widget {
  @input() question!: PosedQuestion;
  @input() answer: Answer | undefined;
  @state() private isOpen = false;

  #tree(words: unknown[]): CodeTree | undefined {
    const { symbols = [], radix } = this.question;
    const entries = words.flatMap((word, index) => {
      const digits = spelled(word).replace(/\s+/g, "");
      return digits === "" ? [] : { digits, symbol: symbols[index] ?? "" };
    });
    const code = attempt(() =>
      this.env.ct.analyzeCode(
        entries.map(({ digits }) => digits),
        { radix },
      ),
    );
    if (code instanceof CodetreeError || !code.tree) return undefined;
    const label = (entry: number): string =>
      entries.flatMap(({ digits, symbol }) => (digits === entries[entry]?.digits ? visible(symbol) : [])).join(", ");
    return new CodeTree(this.tr, code.tree, { label, signs: code.signs, unused: code.radix <= 10 });
  }

  protected override render(): Content {
    const { env, tr, question, answer } = this;
    const field = taskInfo(env, question.task)?.schema.answer.find(({ kind }) => kind.endsWith("codewords"));
    const words = answer?.[field?.name ?? ""];
    if (!Array.isArray(words)) return nothing;
    const drawing = (): Content => {
      const tree = this.memo("tree", [JSON.stringify(words), question, tr], () => this.#tree(words));
      return tree
        ? html`<ct-tree .env=${env} .model=${tree.whole} .label=${tr.t(shared.treeLabel, { count: words.length })}></ct-tree>`
        : html`<p class="hint">${tr.t(desk.noTree)}</p>`;
    };
    const toggle = (event: Event): void => {
      this.isOpen = (event.target as HTMLDetailsElement).open;
    };
    return html`<details class="folded" .open=${this.isOpen} @toggle=${toggle}><summary>${tr.t(desk.asTree)}</summary>${this.isOpen ? drawing() : nothing}</details>`;
  }
}
