import { html } from "lit";
import { common } from "../../locales/common.js";
import { captioned } from "../../widgets/across.js";
import { checkbox, segmented } from "../../widgets/controls.js";
import { type Kind, spelled } from "./kind.js";

const show: Kind["show"] = (tr, { words, value }) =>
  captioned(tr.t(words.label), typeof value === "boolean" ? tr.t(value ? common.yes : common.no) : spelled(value));

export const yesNo: Kind = {
  edit(env, { name, words, value, onChange }) {
    const choice = segmented<string>(env, {
      label: words.label,
      choices: { yes: common.yes, no: common.no },
      value: value === true ? "yes" : value === false ? "no" : "",
      onChange: (said) => onChange({ [name]: said === "yes" }),
    });
    return html`<div class="claim"><span>${env.tr.t(words.label)}</span>${choice}</div>`;
  },
  show,
};

/** A box to tick in place of the other fields. */
export const none: Kind = {
  edit: (env, { name, words, value, onChange }) =>
    checkbox(env, words.label, value === true, (checked) => onChange({ [name]: checked || undefined })),
  show,
};
