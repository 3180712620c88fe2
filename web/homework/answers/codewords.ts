// A codeword for each symbol: typed, or read off a tree that the student merges.
import { html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { homework } from "../../locales/homework.js";
import { visible } from "../../locales/signs.js";
import { segmented, typedValue } from "../../widgets/controls.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { codeTable } from "./code-table.js";
import { type AnswerInput, type Kind, spelled } from "./kind.js";
import "./merge-builder.js";
import { line } from "./typed.js";

const MOST_MERGED_SYMBOLS = 40;

export const codewords: Kind = {
  edit({ tr, readOnly }, { name, question: { symbols = [], radix = 2 }, value, moot, onChange }) {
    const typed = symbols.map((_, index) => (Array.isArray(value) ? spelled(value[index]) : ""));
    return html`<div class="word-fields">${symbols.map(
      (symbol, index) => html`<label><span>${visible(symbol)}</span>
        <input type="text" class="mono" inputmode=${radix <= 10 ? "numeric" : "text"} aria-label=${tr.t(homework.wordOf, { symbol })} .value=${live(typed[index] ?? "")}
          ?readonly=${readOnly} ?disabled=${moot} autocomplete="off" @input=${(event: Event) => onChange({ [name]: typed.with(index, typedValue(event)), merges: undefined })} /></label>`,
    )}</div>`;
  },
  show: (tr, field) => (Array.isArray(field.value) ? codeTable(tr, field.question, field.value) : line.show(tr, field)),
};

@element("ct-merged-codewords")
export class MergedCodewords extends Widget {
  @input() field!: AnswerInput;
  @state() private mode: "type" | "merge" | undefined;

  protected override render(): TemplateResult {
    const { env, field } = this;
    const mode = this.mode ?? (field.answer.merges ? "merge" : "type");
    const choose = (chosen: "type" | "merge"): void => {
      this.mode = chosen;
    };
    return html`${segmented(env, { label: homework.answerMode, choices: { type: homework.typeWords, merge: homework.mergeNodes }, value: mode, viewOnly: true, onChange: choose })}
      ${
        mode === "merge"
          ? html`<ct-merge-builder .env=${env} .question=${field.question} .answer=${field.answer} .locked=${env.readOnly} .onChange=${field.onChange}></ct-merge-builder>`
          : codewords.edit(env, field)
      }`;
  }
}

export const mergedCodewords: Kind = {
  ...codewords,
  edit(env, field) {
    const count = field.question.symbols?.length ?? 0;
    return count > 1 && count <= MOST_MERGED_SYMBOLS
      ? html`<ct-merged-codewords .env=${env} .field=${field}></ct-merged-codewords>`
      : codewords.edit(env, field);
  },
};
