import { html, nothing, type TemplateResult } from "lit";
import type { Content } from "./controls.js";

/** In characters. A longer cell may need several lines, and could not stay level with its heading. */
const LONGEST_CELL = 20;

/**
 * Columns that wrap like words, so that a long source fits a phone. Beside them the headings are repeated for as many
 * lines as there could be, and the style sheet cuts off the rest: no script can measure a printed page.
 */
export function across(headings: readonly string[], columns: readonly (readonly string[])[]): TemplateResult {
  const isLevel = columns.every((cells) => cells.every((cell) => cell.length <= LONGEST_CELL));
  const column = (cells: readonly string[]): Content =>
    cells.map(
      (cell, row) => html`<span><span class=${isLevel ? "unseen" : "caption"}>${headings[row]} </span>${cell}</span>`,
    );
  const named = html`<div>${headings.map((heading) => html`<span data-heading=${heading}></span>`)}</div>`;
  const beside = isLevel
    ? html`<div class="row-headings" aria-hidden="true">${columns.map(() => named)}</div>`
    : nothing;
  return html`<div class="across">${beside}<ul>${columns.map((cells) => html`<li>${column(cells)}</li>`)}</ul></div>`;
}

export function captioned(caption: string, text: string): TemplateResult {
  return html`<p class="given"><span class="caption">${caption}</span> <code class="prose">${text}</code></p>`;
}
