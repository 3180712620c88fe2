// An answer in sentences.
import { html } from "lit";
import { wordingIn } from "../../documents/wording.js";
import type { Wording } from "../../types/index.js";
import "../../widgets/long-text.js";
import { richText } from "../../widgets/rich-text.js";
import { type Kind, spelled } from "./kind.js";

export const essay: Kind = {
  edit: (env, { name, words, value, onChange }) =>
    html`<ct-text class="essay" .env=${env} .label=${env.tr.t(words.label)} .rows=${7} .value=${spelled(value)} .onChange=${(typed: string) => onChange({ [name]: typed })}></ct-text>`,
  // The teacher's model is Markdown. What a student wrote is shown as it was typed.
  show: (tr, { question, value }) =>
    JSON.stringify(value) === JSON.stringify(question.modelAnswer)
      ? richText(wordingIn(tr.language, value as Wording))
      : html`<p class="essay">${spelled(value)}</p>`,
};
