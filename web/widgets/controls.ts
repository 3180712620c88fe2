// Small form controls and notices.

import { html, nothing, type TemplateResult } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { live } from "lit/directives/live.js";
import { common } from "../locales/common.js";
import type { Message } from "../types/message.js";
import type { Phrase } from "../types/phrase.js";
import type { Computation } from "./computation.js";
import { afterPaint } from "./later.js";
import { announceLoss } from "./loss.js";
import "./number-field.js";
import type { Env } from "./widget.js";

export type Content = TemplateResult | typeof nothing | string | readonly Content[];

export type Choices<T extends string> = Readonly<Partial<Record<T, Phrase | string>>>;

interface ChoiceControl<T extends string> {
  label: Phrase;
  choices: Choices<T>;
  value: T;
  onChange(value: T): void;
  /** Stays usable in a read-only playground, since it changes only the view. */
  viewOnly?: boolean;
}

export function typedValue(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

function labelled<T extends string>({ tr }: Env, choices: Choices<T>): [T, string][] {
  return (Object.entries(choices) as [T, Phrase | string][]).map(([key, text]) => [
    key,
    typeof text === "string" ? text : tr.t(text),
  ]);
}

export function segmented<T extends string>(
  env: Env,
  { label, choices, value, onChange, viewOnly }: ChoiceControl<T>,
): TemplateResult {
  return html`<div class="segmented" role="group" aria-label=${env.tr.t(label)}>
    ${labelled(env, choices).map(
      ([
        key,
        text,
      ]) => html`<button type="button" aria-pressed=${key === value} ?disabled=${env.readOnly && !viewOnly && key !== value}
        @click=${() => onChange(key)}>${text}</button>`,
    )}
  </div>`;
}

export function select<T extends string>(
  env: Env,
  { label, choices, value, onChange, viewOnly }: ChoiceControl<T>,
): TemplateResult {
  return html`<label class="field"><span>${env.tr.t(label)}</span>
    <select ?disabled=${env.readOnly && !viewOnly} @change=${(event: Event) => onChange(typedValue(event) as T)}>
      ${labelled(env, choices).map(([key, text]) => html`<option value=${key} .selected=${live(key === value)}>${text}</option>`)}
    </select></label>`;
}

export function checkbox(
  env: Env,
  label: Phrase | string,
  checked: boolean,
  onChange: (checked: boolean) => void,
): TemplateResult {
  return html`<label class="check"><input type="checkbox" .checked=${live(checked)} ?disabled=${env.readOnly}
    @change=${(event: Event) => onChange((event.target as HTMLInputElement).checked)} />${typeof label === "string" ? label : env.tr.t(label)}</label>`;
}

interface TextControl {
  label: Phrase | string;
  value: string;
  onChange(value: string): void;
  placeholder?: string;
  /** `short` for a number, `wide` to fill the row; add `mono` for digits. */
  look?: string;
  error?: Message;
}

export function textField(
  env: Env,
  { label, value, onChange, placeholder, look = "", error }: TextControl,
): TemplateResult {
  return html`<div class="field-box ${look}"><label class="field"><span>${typeof label === "string" ? label : env.tr.t(label)}</span>
    <input type="text" .value=${live(value)} placeholder=${ifDefined(placeholder)} aria-invalid=${error !== undefined && !invites(error, value)} ?readonly=${env.readOnly}
      autocomplete="off" autocapitalize="off" spellcheck="false" @input=${(event: Event) => onChange(typedValue(event))} />
    </label>${inputNotice(env, error, value)}</div>`;
}

interface NumberControl {
  label: Phrase;
  value: number | null;
  min: number;
  max: number;
  onChange(value: number): void;
  /** Allows an empty field. */
  onClear?(): void;
  /** Adds a slider that goes this far. */
  sliderMax?: number;
}

export function numberField(env: Env, control: NumberControl): TemplateResult {
  return html`<ct-number class=${control.sliderMax ? "with-slider" : ""} .env=${env} .label=${env.tr.t(control.label)} .value=${control.value} .min=${control.min} .max=${control.max}
    .sliderMax=${control.sliderMax} .onChange=${control.onChange} .onClear=${control.onClear}></ct-number>`;
}

export function button(env: Env, label: Phrase, onClick: () => void, look = ""): TemplateResult {
  return html`<button type="button" class=${look} @click=${onClick}>${env.tr.t(label)}</button>`;
}

/** Empties the panel's data, and puts the caret where the new data goes. */
export function clearButton(env: Env, onClear: () => void): Content {
  const clear = ({ target }: Event): void => {
    const panel = (target as Element).closest(".panel");
    announceLoss(target, "cleared");
    onClear();
    afterPaint(() => panel?.querySelector<HTMLElement>("textarea, [type=text]")?.focus());
  };
  return env.readOnly
    ? nothing
    : html`<button type="button" class="quiet clear" @click=${clear}>${env.tr.t(common.clear)}</button>`;
}

export interface Example {
  name: Phrase;
}

/** A menu that loads an example, and then shows its own name again. */
export function examplesMenu<T extends Example>(
  env: Env,
  examples: readonly T[],
  onPick: (example: T) => void,
): Content {
  if (env.readOnly) return nothing;
  const pick = (event: Event): void => {
    const menu = event.target as HTMLSelectElement;
    const example = examples[menu.selectedIndex - 1];
    if (!example) return;
    announceLoss(menu, "example");
    onPick(example);
  };
  // Resetting only on blur lets the arrow keys walk through the examples.
  const reset = (event: Event): void => {
    (event.target as HTMLSelectElement).selectedIndex = 0;
  };
  return html`<select class="examples" aria-label=${env.tr.t(common.examples)} @change=${pick} @blur=${reset}>
    <option>${env.tr.t(common.examples)}</option>
    ${examples.map(({ name }) => html`<option>${env.tr.t(name)}</option>`)}
  </select>`;
}

export function errorNotice({ tr }: Env, error: Message | undefined): Content {
  return error ? html`<p class="error" role="alert">${tr.message(error)}</p>` : nothing;
}

/** Whether an error only says that nothing has been typed yet. */
export function invites({ code }: Message, typed: string): boolean {
  return typed.trim() === "" && ["no-rows", "empty-text", "missing-option"].includes(code);
}

/** An input's error, or an invitation while it is empty. A computation on no rows has no `typed`. */
export function inputNotice(env: Env, error: Message | undefined, typed?: string): Content {
  const isEmpty = error && (typed === undefined ? error.code === "no-rows" : invites(error, typed));
  return isEmpty ? html`<p class="hint invitation">${env.tr.t(common.invitation)}</p>` : errorNotice(env, error);
}

const MOST_NOTES = 5;

export function noteList({ tr }: Env, notes: readonly Message[] = []): Content {
  if (notes.length === 0) return nothing;
  return html`<ul class="notes">
    ${notes.slice(0, MOST_NOTES).map((note) => html`<li>${tr.message(note)}</li>`)}
    ${notes.length > MOST_NOTES ? html`<li>${tr.t(common.moreNotes, { count: notes.length - MOST_NOTES })}</li>` : nothing}
  </ul>`;
}

/** For notes on something common, which should be said but need no attention. */
export function quietNotes({ tr }: Env, notes: readonly Message[] = []): Content {
  return notes.map((note) => html`<p class="hint">${tr.message(note)}</p>`);
}

export function progressBar(env: Env, fraction: number | undefined, onCancel: () => void): TemplateResult {
  return html`<div class="busy"><progress aria-label=${env.tr.t(common.working)} value=${ifDefined(fraction)}></progress>
    ${button(env, common.cancel, onCancel)}</div>`;
}

/** Progress and Cancel while a computation runs, and a way to start it again once cancelled. */
export function activity(env: Env, computation: Computation<unknown>): Content {
  if (computation.busy) return progressBar(env, computation.progress, () => computation.cancel());
  return computation.cancelled ? cancelledNotice(env, () => computation.restart()) : nothing;
}

export function cancelledNotice(env: Env, onRestart: () => void): TemplateResult {
  return html`<div class="row" role="status">${env.tr.t(common.cancelled)} ${button(env, common.restart, onRestart)}</div>`;
}

export function status(env: Env, computation: Computation<unknown>): Content {
  return [activity(env, computation), inputNotice(env, computation.error)];
}

/** The last good result, dimmed while it no longer answers the input. */
export function result<T>(computation: Computation<T>, draw: (value: T) => Content): Content {
  if (computation.value === undefined) return nothing;
  return html`<div class="result ${computation.fresh === undefined ? "stale" : ""}">${draw(computation.value)}</div>`;
}

/** A yes or a no, told by a sign and a word as well as by colour. */
export function verdictBadge({ tr }: Env, holds: boolean): TemplateResult {
  return html`<span class="badge ${holds ? "yes" : "no"}">${holds ? "✓" : "✗"} ${tr.t(holds ? common.yes : common.no)}</span>`;
}
