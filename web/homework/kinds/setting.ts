// The field for a number or a few signs.
import { teacher } from "../../locales/teacher.js";
import { textField } from "../../widgets/controls.js";
import { asTyped } from "./data-field.js";
import type { Kind } from "./kind.js";

export const shortField: Kind["edit"] = (env, { schema, words, value, example, error, others, onChange }) => {
  const unset = schema.default ?? example ?? (others ? env.tr.t(teacher.byDefault) : undefined);
  const placeholder = unset === undefined ? undefined : env.tr.typed(String(unset));
  return textField(env, { label: words.label, value: asTyped(value), error, look: "short", placeholder, onChange });
};
