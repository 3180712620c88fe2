// The fields for a teacher's formula and for its variables.
import { html, nothing } from "lit";
import { textField } from "../../widgets/controls.js";
import { asTyped } from "./data-field.js";
import type { Kind } from "./kind.js";

/** The first example is the placeholder. A second stays under the field, as help. */
function formulaField(type: (value: unknown) => string): Kind {
  return {
    edit(env, { words, value, example, error, onChange }) {
      const help = words.example?.[1];
      return html`<div class="parameter">
        ${textField(env, { label: words.label, value: type(value), placeholder: example, look: "wide", error, onChange })}
        ${help && !("when" in help) ? html`<p class="hint">${env.tr.t(help)}</p>` : nothing}</div>`;
    },
  };
}

/** The ranges of a file, as a person would type them. */
function typedRanges(value: unknown): string {
  if (typeof value !== "object" || value === null) return asTyped(value);
  return Object.entries(value)
    .map(([name, range]) => `${name} in ${Array.isArray(range) ? `[${range.join(", ")}]` : asTyped(range)}`)
    .join("; ");
}

export const expression = formulaField(asTyped);
export const variables = formulaField(typedRanges);
