// Answers that are typed as text.
import { html } from "lit";
import { captioned } from "../../widgets/across.js";
import { textField } from "../../widgets/controls.js";
import "../../widgets/long-text.js";
import { type Kind, spelled } from "./kind.js";

function oneLine(look: string): Kind["edit"] {
  return (env, { name, words, value, example, onChange }) =>
    textField(env, {
      label: words.label,
      value: spelled(value),
      placeholder: example,
      look,
      onChange: (typed) => onChange({ [name]: typed }),
    });
}

const asItIs: Kind["show"] = (tr, { words, value }) => captioned(tr.t(words.heading ?? words.label), spelled(value));

export const number: Kind = {
  edit: oneLine(""),
  show: (tr, field) => asItIs(tr, { ...field, value: tr.typed(spelled(field.value)) }),
};

export const formula: Kind = { edit: oneLine("wide"), show: number.show };

export const line: Kind = { edit: oneLine("wide mono"), show: asItIs };

export const lines: Kind = {
  edit: (env, { name, words, value, example, onChange }) =>
    html`<ct-text class="mono" .placeholder=${example ?? ""} .env=${env} .label=${env.tr.t(words.label)} .rows=${4} .value=${spelled(value)} .onChange=${(typed: string) => onChange({ [name]: typed })}></ct-text>`,
  show: asItIs,
};
