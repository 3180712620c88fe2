import { html, type TemplateResult } from "lit";

const PATHS = {
  first: "M4 3v10M12 3 6.5 8 12 13z",
  previous: "M10.5 3 5.5 8l5 5",
  next: "m5.5 3 5 5-5 5",
  last: "M12 3v10M4 3l5.5 5L4 13z",
  play: "M5 3v10l8-5z",
  pause: "M5.5 3v10M10.5 3v10",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  fit: "M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10",
  close: "m4 4 8 8m0-8-8 8",
  up: "m3 10.5 5-5 5 5",
  down: "m3 5.5 5 5 5-5",
  copy: "M6 6h7.5v7.5H6zM10 3.5v-1H2.5V10h1",
  turn: "M3 13V7a3 3 0 0 1 3-3h7m-2.5-2.5L13 4l-2.5 2.5",
  download: "M8 2.5V10M4.5 7 8 10.5 11.5 7M3 13.5h10",
  screen: "M1.5 2.5h13M2.5 2.5v8h11v-8M8 10.5V12m-3 2 3-2 3 2",
  list: "M2.5 4h.5m3 0h7.5M2.5 8h.5m3 0h7.5M2.5 12h.5m3 0h7.5",
  theme: "M13.5 9.5A6 6 0 0 1 6.5 2.5a6 6 0 1 0 7 7z",
};

export type Icon = keyof typeof PATHS;

/** Marked disabled without losing focus, so that a keyboard user who reaches the end is not thrown out. */
export function iconButton(
  icon: Icon,
  label: string,
  onClick: (event: Event) => void,
  disabled = false,
): TemplateResult {
  return html`<button type="button" class="icon" aria-label=${label} title=${label} aria-disabled=${disabled} @click=${(event: Event) => disabled || onClick(event)}>
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[icon]} /></svg>
  </button>`;
}
