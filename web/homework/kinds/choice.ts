// Parameters that are picked from a menu.
import { html } from "lit";
import { teacher } from "../../locales/teacher.js";
import { type Choices, type Content, checkbox, errorNotice, select } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";
import { asTyped } from "./data-field.js";
import type { Kind, ParameterInput } from "./kind.js";

function menu(env: Env, { schema, words, value, error, onChange }: ParameterInput, choices: Choices<string>): Content {
  const chosen = asTyped(value ?? schema.default);
  return html`<div class="field-box">${select(env, { label: words.label, choices, value: chosen, onChange })}${errorNotice(env, error)}</div>`;
}

export const choice: Kind = {
  edit(env, input) {
    const { schema, words } = input;
    const names = [...(schema.default === undefined ? [""] : []), ...(schema.choices ?? [])];
    return menu(
      env,
      input,
      Object.fromEntries(names.map((name) => [name, words.choices?.[name] ?? teacher.byDefault])),
    );
  },
};

/** Any number of the choices, but at least one. */
export const claims: Kind = {
  edit(env, { schema, words, value, error, onChange }) {
    const names = schema.choices ?? [];
    const chosen = asTyped(value ?? schema.default).split(/\W+/);
    const toggle =
      (name: string) =>
      (checked: boolean): void => {
        const changed = names.filter((each) => (each === name ? checked : chosen.includes(each)));
        onChange(changed.length > 0 ? changed : "");
      };
    return html`<fieldset class="parameter"><legend>${env.tr.t(words.label)}</legend>
      <div class="row">${names.map((name) => checkbox(env, words.choices?.[name] ?? [name, name], chosen.includes(name), toggle(name)))}</div>
      ${errorNotice(env, error)}</fieldset>`;
  },
};

export const flag: Kind = {
  edit: (env, { words, value, error, onChange }) =>
    html`<div class="field-box">${checkbox(env, words.label, value === true, (checked) => onChange(checked || ""))}${errorNotice(env, error)}</div>`,
};

/** Another question of the sheet. */
export const question: Kind = {
  edit: (env, input) => menu(env, input, { "": teacher.nothing, ...input.others }),
};
