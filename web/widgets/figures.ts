import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Translator } from "../locales/translator.js";
import type { Phrase } from "../types/phrase.js";
import { type Formula, formula } from "./formula.js";
import { onceOpen } from "./once-open.js";
import type { Env } from "./widget.js";

/** A named number that opens to its formula, with the user's numbers in it. */
export interface Figure {
  name: Phrase | string;
  value: string;
  unit?: string;
  formulas: readonly Formula[];
  remark?: string;
}

/** In both languages, a unit starts with a regular plural. */
const singular = (unit: string): string => unit.replace(/^(\S+)s(?= |$)/, "$1");

export function figureList({ tr }: Env, figures: readonly Figure[]): TemplateResult {
  // An open figure stays open when another comes before it. A name that is already worded may change with the data.
  const kinds = figures.map(({ name }) => (typeof name === "string" ? "" : name[0]));
  return html`<div class="figures">${repeat(
    figures,
    (_, index) => `${kinds[index]} ${kinds.slice(0, index).filter((kind) => kind === kinds[index]).length}`,
    ({ name, value, unit, formulas, remark }) => html`<details class="figure">
      <summary><span class="name">${typeof name === "string" ? name : tr.t(name)}</span> <span class="value"><b>${value}</b>${unit ? html` <small>${value === "1" ? singular(unit) : unit}</small>` : nothing}</span></summary>
      ${onceOpen(() => [formulas.map(formula), remark ? html`<p class="hint">${remark}</p>` : nothing])}
    </details>`,
  )}</div>`;
}

export interface Gauge {
  low: number;
  high: number;
  value: number;
  lowLabel: string;
  highLabel: string;
  valueLabel: string;
}

/** Where a value lies between two bounds. */
export function gauge({ low, high, value, lowLabel, highLabel, valueLabel }: Gauge): TemplateResult {
  const [start, end] = [Math.min(low, value), Math.max(high, value)];
  const place = (point: number): number => (100 * (point - start)) / (end - start || 1);
  return html`<div class="gauge">
    <div class="gauge-value"><span .style=${`left:${place(value)}%;translate:${-place(value)}%`}>${valueLabel}</span></div>
    <div class="gauge-track">
      <span class="gauge-range" .style=${`left:${place(low)}%;right:${100 - place(high)}%`}></span>
      <span class="gauge-dot" .style=${`left:${place(value)}%`}></span>
    </div>
    <div class="gauge-ends"><span>${lowLabel}</span><span>${highLabel}</span></div>
  </div>`;
}

/** A bar with its value beside it. */
export function meter(share: number, text: string, tone = 0): TemplateResult {
  return html`<span class="meter tone${tone}"><span class="meter-track"><span .style=${`width:${100 * share}%`}></span></span><span class="meter-value">${text}</span></span>`;
}

/** One without a name is a gap. */
export interface Block {
  name?: string;
  size: number;
  tone?: number;
}

/** Rows of quantities laid end to end on one scale. Names sit above the bars, where a thin one has room too. */
export function blockDiagram(tr: Translator, whole: number, rows: readonly (readonly Block[])[]): TemplateResult {
  const percent = (size: number): number =>
    Number.isFinite(whole) ? (100 * size) / (whole || 1) : Number.isFinite(size) ? 15 : 100;
  return html`<div class="blocks">${rows.map(
    (row) => html`<div>
      <div class="block-names ${row[0]?.name ? "" : "from-end"}">${row.map(({ name, size }) => (name ? html`<span><b>${name}</b> ${tr.number(size)}</span>` : nothing))}</div>
      <div class="block-bars">${row.map(({ name, size, tone }) => html`<span class=${name && size > 0 ? `tone${tone}` : ""} .style=${`width:${percent(size)}%`}></span>`)}</div>
    </div>`,
  )}</div>`;
}
