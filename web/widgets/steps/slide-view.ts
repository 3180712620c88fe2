import { html, nothing, type TemplateResult } from "lit";
import { sameData } from "../computation.js";
import { element, input, Widget } from "../widget.js";
import type { Passage, Slide, SlideLine } from "./slide.js";
import "./slide-table.js";

/** Of a line's monospace font, in pixels. */
const CHARACTER_WIDTH = 15;
/** A longer one is set smaller, since another line would resize the picture. */
const LONG_SENTENCE = 160;

function cutToLine({ before, current, after }: Passage, most: number): Passage {
  const [past = [], now = [], next = []] = [before, current, after].map((text) => Array.from(text));
  const head = (letters: string[], room: number): string =>
    letters.length > room ? `${letters.slice(0, room - 1).join("")}…` : letters.join("");
  const nowRoom = Math.min(now.length, Math.ceil(most / 2));
  const spare = most - nowRoom;
  const pastRoom = Math.min(past.length, Math.max(Math.floor(spare / 2), spare - next.length));
  return {
    before: past.length > pastRoom ? `…${past.slice(past.length - pastRoom + 1).join("")}` : before,
    current: head(now, nowRoom),
    after: head(next, spare - pastRoom),
  };
}

/** One step, filling its box: on a projector and on a printed page alike. */
@element("ct-slide")
export class SlideView extends Widget {
  @input() name = "";
  /** Such as "Step 2 of 5". */
  @input() position = "";
  @input() slide!: Slide;
  #sizes = { width: 0, height: 0, tableHeight: 0, lineWidth: 0 };
  // Drawing within the observer's own turn could change the size again, which browsers report as an error.
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.measure()));

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  /** Draws again if the room has changed. */
  measure(): void {
    const boxes = [".slide-picture", "ct-slide-table", "dd"].map((selector) => this.querySelector(selector));
    for (const box of boxes) if (box) this.#observer.observe(box);
    const [picture, table, line] = boxes;
    const sizes = {
      width: picture?.clientWidth ?? 0,
      height: picture?.clientHeight ?? 0,
      tableHeight: table?.clientHeight ?? 0,
      lineWidth: line?.clientWidth ?? 0,
    };
    if (this.clientWidth === 0 || sameData(sizes, this.#sizes)) return;
    this.#sizes = sizes;
    this.requestUpdate();
  }

  protected override firstUpdated(): void {
    this.measure();
  }

  #line({ label, text }: SlideLine): TemplateResult {
    if (typeof text === "string") return html`<dt>${label}</dt><dd class="whole">${text}</dd>`;
    const most = Math.max(8, Math.floor(this.#sizes.lineWidth / CHARACTER_WIDTH));
    const { before, current, after } = cutToLine(text, most);
    return html`<dt>${label}</dt><dd><span>${before}</span>${current ? html`<mark>${current}</mark>` : nothing}${after}</dd>`;
  }

  protected override render(): TemplateResult {
    const { env } = this;
    const { lines = [], picture, footer, tables, sentence } = this.slide;
    const { width, height, tableHeight } = this.#sizes;
    const data =
      lines.length > 0 ? html`<dl class="slide-lines">${lines.map((line) => this.#line(line))}</dl>` : nothing;
    return html`<div class="slide-body">
        <div class="slide-side"><h2>${this.name}</h2>${picture ? nothing : data}
          <div class="slide-tables">${tables.map((table) => html`<ct-slide-table .env=${env} .table=${table} .height=${tableHeight}></ct-slide-table>`)}</div>
        </div>
        ${picture ? html`<div class="slide-main">${data}<div class="slide-picture">${height > 0 ? picture({ width, height }) : nothing}</div>${footer}</div>` : nothing}
      </div>
      <p class="sentence ${sentence.length > LONG_SENTENCE ? "long" : ""}" role="status"><b>${this.position}.</b> ${sentence}</p>`;
  }
}
