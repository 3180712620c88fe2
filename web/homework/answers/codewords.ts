// A codeword for each symbol: typed, or read off a tree that the student grows or merges.
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { homework } from "../../locales/homework.js";
import { legible } from "../../locales/signs.js";
import { trees } from "../../locales/trees.js";
import { type Content, segmented, typedValue } from "../../widgets/controls.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { codeTable } from "./code-table.js";
import { type AnswerInput, givesTheCode, type Kind, spelled } from "./kind.js";
import "./merge-builder.js";
import { narrowed } from "./own-symbols.js";
import "./tree-grower.js";
import { line } from "./typed.js";

const MOST_DRAWN_SYMBOLS = 40;

const typedWords: Kind = {
  edit({ tr, readOnly }, { name, question: { symbols = [], radix = 2 }, value, moot, onChange }) {
    const typed = symbols.map((_, index) => (Array.isArray(value) ? spelled(value[index]) : ""));
    return html`<div class="word-fields">${symbols.map(
      (symbol, index) => html`<label><span>${legible(symbol)}</span>
        <input type="text" class="mono" inputmode=${radix <= 10 ? "numeric" : "text"} aria-label=${tr.t(homework.wordOf, { symbol })} .value=${live(typed[index] ?? "")}
          ?readonly=${readOnly} ?disabled=${moot} autocomplete="off" @input=${(event: Event) => onChange({ [name]: typed.with(index, typedValue(event)), merges: undefined })} /></label>`,
    )}</div>`;
  },
  show: (tr, field) => (Array.isArray(field.value) ? codeTable(tr, field.question, field.value) : line.show(tr, field)),
};

type Mode = "type" | "grow" | "merge";

@element("ct-codewords")
export class Codewords extends Widget {
  @input() field!: AnswerInput;
  @input() canMerge = false;
  @state() private mode: Mode | undefined;

  /** Saved work opens where it was made, and stays there when finishing a tree takes its `splits` away. */
  protected override willUpdate(): void {
    const { merges, splits } = this.field.answer;
    if (merges || splits) this.mode ??= merges ? "merge" : "grow";
  }

  #editor(mode: Mode): Content {
    const { env, field } = this;
    if (mode === "grow") return html`<ct-tree-grower .env=${env} .field=${field}></ct-tree-grower>`;
    if (mode === "type") return typedWords.edit(env, field);
    return html`<ct-merge-builder .env=${env} .question=${field.question} .answer=${field.answer} .answers=${field.answers} .locked=${env.readOnly} .onChange=${field.onChange}></ct-merge-builder>`;
  }

  protected override render(): TemplateResult {
    const { env, canMerge } = this;
    const mode = this.mode === "merge" && !canMerge ? "type" : (this.mode ?? "type");
    const choices = { type: homework.typeWords, grow: trees.grow, ...(canMerge && { merge: homework.mergeNodes }) };
    const choose = (chosen: Mode): void => {
      this.mode = chosen;
    };
    return html`${segmented(env, { label: homework.answerMode, choices, value: mode, viewOnly: true, onChange: choose })}${this.#editor(mode)}`;
  }
}

const withTree = (canMerge: boolean): Kind => ({
  ...typedWords,
  edit(env, whole) {
    const field = narrowed(whole);
    const count = field.question.symbols?.length ?? 0;
    const hint = whole.counted && env.tr.t(homework.ownSymbols, { number: whole.counted.label });
    const editor =
      count > 1 && count <= MOST_DRAWN_SYMBOLS && !givesTheCode(field.question)
        ? html`<ct-codewords .env=${env} .field=${field} .canMerge=${canMerge}></ct-codewords>`
        : typedWords.edit(env, field);
    return html`${hint ? html`<p class="hint">${hint}</p>` : nothing}${editor}`;
  },
});

export const codewords = withTree(false);
export const mergedCodewords = withTree(true);
