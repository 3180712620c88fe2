// An answer that is picked among the question's options.
import { html } from "lit";
import { live } from "lit/directives/live.js";
import type { Inline } from "../../documents/markdown.js";
import { optionLetter } from "../../locales/choosing.js";
import type { PosedQuestion } from "../../types/index.js";
import { captioned } from "../../widgets/across.js";
import type { Content } from "../../widgets/controls.js";
import { richInlines } from "../../widgets/rich-text.js";
import { uniqueId } from "../../widgets/widget.js";
import { type Kind, optionsOf, spelled } from "./kind.js";

const groupNames = new WeakMap<PosedQuestion, string>();

/** Radio buttons are grouped by name, and two sheets on one page may have the same ids. */
function groupOf(question: PosedQuestion): string {
  const name = groupNames.get(question) ?? uniqueId();
  groupNames.set(question, name);
  return name;
}

const labelOf = (option: Inline[] | undefined, index: number): Content =>
  html`<b>${optionLetter(index)}</b> <span>${richInlines(option ?? [])}</span>`;

export const chosen: Kind = {
  edit(env, { name, words, question, value, fillings, onChange }) {
    const options = optionsOf(env.tr, question, fillings);
    const picked = [...options.keys()].filter((index) => [value].flat().includes(index));
    const pick = (index: number): void => {
      const toggled = [...options.keys()].filter((each) => picked.includes(each) !== (each === index));
      onChange({ [name]: question.multiple ? toggled : [index] });
    };
    return html`<fieldset class="options"><legend class="caption">${env.tr.t(words.label)}</legend>${options.map(
      (option, index) =>
        html`<label class="option"><input type=${question.multiple ? "checkbox" : "radio"} name=${groupOf(question)}
          .checked=${live(picked.includes(index))} ?disabled=${env.readOnly} @change=${() => pick(index)} />${labelOf(option, index)}</label>`,
    )}</fieldset>`;
  },
  show(tr, { words, question, value, fillings }) {
    const options = optionsOf(tr, question, fillings);
    const isPick = (each: unknown): each is number => typeof each === "number" && each in options;
    return Array.isArray(value) && value.every(isPick)
      ? html`<ul class="options">${[...new Set(value)].map((index) => html`<li class="option">${labelOf(options[index], index)}</li>`)}</ul>`
      : captioned(tr.t(words.label), spelled(value));
  },
};
