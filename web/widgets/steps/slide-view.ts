import { html, nothing, type TemplateResult } from "lit";
import { element, input, Widget } from "../widget.js";
import type { Passage, Room, Slide, SlideLine } from "./slide.js";
import "./slide-table.js";

/** Of a line's monospace characters, and of what its label takes, in pixels. */
const [CHARACTER_WIDTH, LABEL_WIDTH] = [16, 150];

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
  #rooms = { body: { width: 0, height: 0 }, picture: { width: 0, height: 0 } };
  // Drawing within the observer's own turn could change the size again, which browsers report as an error.
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.measure()));

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  /** Draws again if the room has changed. */
  measure(): void {
    const roomOf = (selector: string): Room => {
      const box = this.querySelector(selector);
      if (box) this.#observer.observe(box);
      return { width: box?.clientWidth ?? 0, height: box?.clientHeight ?? 0 };
    };
    const rooms = { body: roomOf(".slide-tables"), picture: roomOf(".slide-picture") };
    rooms.body.width = this.clientWidth;
    if (rooms.body.width === 0 || JSON.stringify(rooms) === JSON.stringify(this.#rooms)) return;
    this.#rooms = rooms;
    this.requestUpdate();
  }

  protected override updated(): void {
    this.measure();
  }

  #line({ label, text }: SlideLine): TemplateResult {
    if (typeof text === "string") return html`<dt>${label}</dt><dd class="whole">${text}</dd>`;
    const most = Math.max(8, Math.floor((this.#rooms.body.width - LABEL_WIDTH) / CHARACTER_WIDTH));
    const { before, current, after } = cutToLine(text, most);
    return html`<dt>${label}</dt><dd><span>${before}</span>${current ? html`<mark>${current}</mark>` : nothing}${after}</dd>`;
  }

  protected override render(): TemplateResult {
    const { env } = this;
    const { lines = [], picture, footer, tables, sentence } = this.slide;
    const rooms = this.#rooms;
    return html`<h2>${this.name}</h2>
      ${lines.length > 0 ? html`<dl class="slide-lines">${lines.map((line) => this.#line(line))}</dl>` : nothing}
      <div class="slide-body">
        ${picture ? html`<div class="slide-main"><div class="slide-picture">${rooms.picture.height > 0 ? picture(rooms.picture) : nothing}</div>${footer}</div>` : nothing}
        <div class="slide-tables">${tables.map((table) => html`<ct-slide-table .env=${env} .table=${table} .height=${rooms.body.height}></ct-slide-table>`)}</div>
      </div>
      <p class="sentence" role="status"><b>${this.position}.</b> ${sentence}</p>`;
  }
}
