// Numbers that a statement says in its sentences.
import { homework } from "../../locales/homework.js";
import { measure } from "../../locales/measure.js";
import { teacher } from "../../locales/teacher.js";
import { terms } from "../../locales/terms.js";
import { textField } from "../../widgets/controls.js";
import { asTyped } from "./data-field.js";
import type { Kind } from "./kind.js";

export const shortField: Kind["edit"] = (env, { schema, words, value, example, error, others, onChange }) => {
  const unset = schema.default ?? example ?? (others ? env.tr.t(teacher.byDefault) : undefined);
  const placeholder = unset === undefined ? undefined : env.tr.typed(String(unset));
  return textField(env, { label: words.label, value: asTyped(value), error, look: "short", placeholder, onChange });
};

export const integer: Kind<number> = { edit: shortField, slot: String };

export const amount: Kind<string> = {
  edit: shortField,
  slot: (value, { tr }) => tr.typed(String(value)).replace(/\s*%/, tr.language === "fr" ? "\u202f%" : "%"),
};

/** A logarithm's base is said as the unit that it gives. */
export const base: Kind<string> = {
  edit: shortField,
  slot: (value, { tr }) =>
    tr.t(String(value) === "2" ? terms.bitUnit : value === "e" ? measure.nats : homework.inBase, { base: value }),
};
