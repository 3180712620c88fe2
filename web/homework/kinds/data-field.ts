// The field for data, which a teacher may leave blank to have it drawn for each student.
import { html, nothing } from "lit";
import { teacher } from "../../locales/teacher.js";
import { numberField } from "../../widgets/controls.js";
import "../../widgets/long-text.js";
import type { Kind } from "./kind.js";

const SIZE_LABELS = { symbols: teacher.randomSymbols, length: teacher.randomLength };

/** A parameter from a file, as a person would type it. */
export function asTyped(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value ?? "");
  if ("random" in value) return "";
  return Array.isArray(value) && value.every((item) => typeof item !== "object")
    ? value.join("; ")
    : JSON.stringify(value);
}

export function dataField(usualExample: string, type = asTyped): Kind["edit"] {
  return (env, { schema: { size }, words, value, example, error, others, onChange }) => {
    const { tr } = env;
    const typed = type(value);
    const sample = example ?? tr.typed(usualExample);
    const rows = Math.min(8, Math.max(typed.split("\n").length, sample.includes("\n") ? 3 : 1));
    const sizeField =
      others && size && typed === ""
        ? numberField(env, {
            label: SIZE_LABELS[size.name],
            value: (value as { random?: Record<string, number> } | undefined)?.random?.[size.name] ?? null,
            min: size.minimum,
            max: size.maximum,
            onChange: (count) => onChange({ random: { [size.name]: count } }),
            onClear: () => onChange(""),
          })
        : nothing;
    return html`<div class="parameter">
      <ct-text .env=${env} .label=${tr.t(words.label)} .rows=${rows} .value=${typed} .error=${error}
        .placeholder=${others ? `${sample.split("\n")[0]} — ${tr.t(teacher.random)}` : sample} .onChange=${onChange}></ct-text>
      ${sizeField}
    </div>`;
  };
}
