// The field for data, which a teacher may leave blank to have it drawn for each student.
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { composer } from "../../locales/composer.js";
import { teacher } from "../../locales/teacher.js";
import type { Phrase } from "../../types/phrase.js";
import { type Content, checkbox, noteList, numberField, select } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";
import "../../widgets/long-text.js";
import { dataNotes } from "./data-notes.js";
import type { Kind, ParameterInput } from "./kind.js";
import "./table-field.js";
import type { TableReader } from "./table-field.js";

const MOST_LETTERS = 26;
const SIZE_LABELS = { symbols: teacher.randomSymbols, length: teacher.randomLength };

/** A parameter from a file, as a person would type it. */
export function asTyped(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value ?? "");
  if ("random" in value) return "";
  return Array.isArray(value) && value.every((item) => typeof item !== "object")
    ? value.join("; ")
    : JSON.stringify(value);
}

type Draw = Readonly<Record<string, unknown>>;

/** What `{random: {…}}` can ask for. */
function drawFields(env: Env, { schema: { size, kind }, question, value, onChange }: ParameterInput): Content {
  if (!size) return nothing;
  const draw = (value as { random?: Draw } | undefined)?.random ?? {};
  const set = (name: string, setting: unknown): void => {
    const entries = Object.entries({ ...draw, [name]: setting }).filter(([, each]) => each);
    onChange(entries.length > 0 ? { random: Object.fromEntries(entries) } : "");
  };
  const count = (label: Phrase, name: string, min: number, max: number): Content =>
    numberField(env, {
      label,
      min,
      max,
      value: (draw[name] as number | undefined) ?? null,
      onChange: (typed) => set(name, typed),
      onClear: () => set(name, undefined),
    });
  const choices = { "": composer.anyLetters, fr: composer.frenchWords, en: composer.englishWords };
  const ofText: Content = [
    count(composer.differentSymbols, "symbols", 2, MOST_LETTERS),
    select<string>(env, {
      label: composer.madeOf,
      choices,
      value: asTyped(draw.words),
      onChange: (words) => set("words", words),
    }),
  ];
  const ofLaw = checkbox(env, composer.inCounts, draw.counts === true, (checked) => set("counts", checked));
  const style = kind === "law" ? ofLaw : kind === "text" || kind === "message" ? ofText : nothing;
  return html`<div class="row">${count(SIZE_LABELS[size.name], size.name, size.minimum, size.maximum)}${question.format === 1 ? nothing : style}</div>`;
}

export function dataField(usualExample: string, type = asTyped, reader?: TableReader): Kind["edit"] {
  return (env, input) => {
    const { words, value, example, error, others, follows, onChange } = input;
    const { tr } = env;
    const { kind } = input.schema;
    const typed = type(value);
    const sample = example ?? tr.typed(usualExample);
    const rows = Math.min(8, Math.max(typed.split("\n").length, sample.includes("\n") ? 3 : 1));
    const ifBlank = tr.t(follows ? composer.blankIsShared : teacher.random);
    const isDrawn = others && typed === "" && (!follows || value);
    const field = (
      onTyped: (text: string, isNew: boolean) => void,
    ): Content => html`<ct-text .env=${env} .label=${tr.t(words.label)} .rows=${rows} .value=${typed} .error=${error}
        .placeholder=${others ? `${sample.split("\n")[0]} — ${ifBlank}` : sample} .onChange=${onTyped}></ct-text>`;
    return html`<div class="parameter">
      ${reader ? html`<ct-table-field .env=${env} .reader=${reader} .value=${typed} .field=${field} .onChange=${onChange}></ct-table-field>` : field(onChange)}
      ${guard([value, tr, kind], () => (typed === "" ? nothing : noteList(env, dataNotes(env.ct, kind, value))))}
      ${isDrawn ? drawFields(env, input) : nothing}
    </div>`;
  };
}
