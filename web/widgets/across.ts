import { html, type TemplateResult } from "lit";
import type { Content } from "./controls.js";

/** Columns that wrap like words, so that a long source fits a phone. The first column holds the headings. */
export function across(headings: readonly string[], columns: readonly (readonly string[])[]): TemplateResult {
  const column = (cells: readonly string[]): Content =>
    cells.map((cell, row) => html`<span><span class="unseen">${headings[row]} </span>${cell}</span>`);
  return html`<ul class="across"><li aria-hidden="true">${headings.map((heading) => html`<span>${heading}</span>`)}</li>${columns.map((cells) => html`<li>${column(cells)}</li>`)}</ul>`;
}

export function captioned(caption: string, text: string): TemplateResult {
  return html`<p class="given"><span class="caption">${caption}</span> <code class="prose">${text}</code></p>`;
}
