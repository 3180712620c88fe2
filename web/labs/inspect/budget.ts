import { html } from "lit";
import { inspect } from "../../locales/inspect.js";
import { approximate } from "../../locales/numbers.js";
import type { Translator } from "../../locales/translator.js";
import type { Exact } from "../../types/index.js";
import type { Content } from "../../widgets/controls.js";

const MOST_SEGMENTS = 120;

export interface Share {
  label: string;
  length: number;
  entry: number;
}

/** Kraft's sum as a bar of which each word takes its share. The widths are only for show. */
export function budgetBar(tr: Translator, shares: readonly Share[], radix: number, sum: Exact, lit?: number): Content {
  const total = approximate(sum);
  const percent = (share: number): number => (100 * share) / Math.max(1, total);
  const segments =
    shares.length > MOST_SEGMENTS
      ? html`<span .style=${`width:${percent(total)}%`}></span>`
      : shares.map(
          ({ label, length, entry }) =>
            html`<span class=${entry === lit ? "lit" : ""} .style=${`width:${percent(radix ** -length)}%`}>${percent(radix ** -length) > 3 * label.length ? label : ""}</span>`,
        );
  return html`<div>
    <p class="caption">${tr.t(inspect.budget)} — ${tr.t(inspect.budgetLabel, { sum })}</p>
    <div class="budget" aria-hidden="true">${segments}<i .style=${`left:${percent(1)}%`}>1</i></div>
  </div>`;
}
