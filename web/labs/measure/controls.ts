// Controls that several parts of the lab share.
import { html, nothing } from "lit";
import { measure } from "../../locales/measure.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { Message } from "../../types/message.js";
import type { Phrase } from "../../types/phrase.js";
import type { Computation } from "../../widgets/computation.js";
import { activity, type Content, inputNotice, numberField, segmented, textField } from "../../widgets/controls.js";
import { type Formula, math } from "../../widgets/formula.js";
import { sweepLengths } from "../../widgets/sweep.js";
import type { Env } from "../../widgets/widget.js";
import type { Base } from "./state.js";

export function unitName(tr: Translator, base: Base): string {
  return base === 2 ? tr.t(terms.bitUnit) : base === "e" ? tr.t(measure.nats) : tr.t(measure.inBase, { base });
}

export const logarithm = (base: Base): Formula => (base === "e" ? math`ln` : math`log_${base}`);

export function unitControl(env: Env, base: Base, onChange: (base: Base) => void): Content {
  const value = base === 2 ? "bits" : base === "e" ? "nats" : "other";
  return html`<div class="row">
    ${segmented(env, { label: measure.unit, choices: { bits: terms.bitUnit, nats: measure.nats, other: measure.baseD }, value, onChange: (unit) => onChange(({ bits: 2, nats: "e", other: 3 } as const)[unit]) })}
    ${base === "e" || base === 2 ? nothing : numberField(env, { label: terms.radix, value: base, min: 3, max: 1000, onChange })}
  </div>`;
}

/** How far a slider or a plot goes for this many letters and still answers at once. */
export function comfortableLength(letters: number): number {
  return [1000, 1000, 1000, 200, 50, 24, 15, 11, 9][letters] ?? (letters <= 16 ? 5 : 2);
}

export function lengthControl(
  env: Env,
  label: Phrase,
  value: number,
  letters: number,
  onChange: (length: number) => void,
): Content {
  return numberField(env, { label, value, min: 1, max: 100_000, sliderMax: comfortableLength(letters), onChange });
}

/** A field for δ or ε, which shows the error if it is about that option. */
export function amountField(
  env: Env,
  name: "delta" | "epsilon",
  value: string,
  error: Message | undefined,
  onChange: (value: string) => void,
): Content {
  return textField(env, {
    label: measure[name],
    value,
    look: "short",
    onChange,
    error: error?.name === name ? { ...error, name: name === "delta" ? "δ" : "ε" } : undefined,
  });
}

/** Progress, and the errors that no field or cell shows. */
export function otherStatus(env: Env, computation: Computation<unknown>): Content {
  const { error } = computation;
  return [
    activity(env, computation),
    inputNotice(env, error?.name === undefined && error?.row === undefined ? error : undefined),
  ];
}

/** Whether there are few enough type classes to work without the worker. */
export function isQuick(letters: number, length: number): boolean {
  return length <= 300 && (length + 1) ** (letters - 1) <= 2000;
}

/** A plot runs past the chosen length, to show where things are heading. */
export function plotLengths(letters: number, length: number): number[] {
  return sweepLengths(Math.max(length, Math.ceil(comfortableLength(letters) / 2)));
}
