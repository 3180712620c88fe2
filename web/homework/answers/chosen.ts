// An answer that is picked among the question's options.
import { html } from "lit";
import { live } from "lit/directives/live.js";
import type { Fillings } from "../../documents/markdown.js";
import { wordingIn } from "../../documents/wording.js";
import { optionLetter } from "../../locales/choosing.js";
import type { Translator } from "../../locales/translator.js";
import type { PosedQuestion, Wording } from "../../types/index.js";
import { captioned } from "../../widgets/across.js";
import type { Content } from "../../widgets/controls.js";
import { richText } from "../../widgets/rich-text.js";
import { uniqueId } from "../../widgets/widget.js";
import { type Kind, spelled } from "./kind.js";

const groupNames = new WeakMap<PosedQuestion, string>();

/** Radio buttons are grouped by name, and two sheets on one page may have the same ids. */
function groupOf(question: PosedQuestion): string {
  const name = groupNames.get(question) ?? uniqueId();
  groupNames.set(question, name);
  return name;
}

export const optionsOf = (question: PosedQuestion): Wording[] => (question.options ?? []) as Wording[];

const labelOf = (tr: Translator, option: Wording | undefined, index: number, fillings?: Fillings): Content =>
  html`<b>${optionLetter(index)}</b> <span>${richText(wordingIn(tr.language, option), { inline: true, fillings })}</span>`;

export const chosen: Kind = {
  edit(env, { name, words, question, value, fillings, onChange }) {
    const options = optionsOf(question);
    const picked = [...options.keys()].filter((index) => [value].flat().includes(index));
    const pick = (index: number): void => {
      const toggled = [...options.keys()].filter((each) => picked.includes(each) !== (each === index));
      onChange({ [name]: question.multiple ? toggled : [index] });
    };
    return html`<fieldset class="options"><legend class="caption">${env.tr.t(words.label)}</legend>${options.map(
      (option, index) =>
        html`<label class="option"><input type=${question.multiple ? "checkbox" : "radio"} name=${groupOf(question)}
          .checked=${live(picked.includes(index))} ?disabled=${env.readOnly} @change=${() => pick(index)} />${labelOf(env.tr, option, index, fillings)}</label>`,
    )}</fieldset>`;
  },
  show(tr, { words, question, value, fillings }) {
    const options = optionsOf(question);
    const isPick = (each: unknown): each is number => typeof each === "number" && each in options;
    return Array.isArray(value) && value.every(isPick)
      ? html`<ul class="options">${[...new Set(value)].map((index) => html`<li class="option">${labelOf(tr, options[index], index, fillings)}</li>`)}</ul>`
      : captioned(tr.t(words.label), spelled(value));
  },
};
