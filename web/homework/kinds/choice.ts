// Parameters that are picked from a menu.
import { html } from "lit";
import { composer } from "../../locales/composer.js";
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
    const { schema, words, follows } = input;
    const nameOf = (name: string): string =>
      env.tr.t(words.choices?.[name] ?? (name ? [name, name] : teacher.byDefault));
    const choices = Object.fromEntries((schema.choices ?? []).map((name) => [name, nameOf(name)]));
    if (schema.default === undefined) return menu(env, input, { "": nameOf(""), ...choices });
    if (!follows) return menu(env, input, choices);
    const usual = env.tr.t(composer.followed, { choice: nameOf(String(schema.default)) });
    return menu(env, { ...input, value: input.value ?? "" }, { "": usual, ...choices });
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
  edit: (env, { schema, words, value, error, onChange }) =>
    html`<div class="field-box">${checkbox(env, words.label, (value ?? schema.default) === true, (checked) => onChange(checked === (schema.default === true) ? "" : checked))}${errorNotice(env, error)}</div>`,
};

/** Another question of the sheet. */
export const question: Kind = {
  edit(env, input) {
    // One that has been removed stays on show, or its error could not be cleared.
    const id = asTyped(input.value);
    const gone = id && !input.others?.[id] ? { [id]: id } : {};
    return menu(env, input, { "": teacher.nothing, ...input.others, ...gone });
  },
};
