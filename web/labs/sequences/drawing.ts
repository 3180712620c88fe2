// A figure of lettered cells, drawn once for the page, a slide and a file.
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { type Picture, pictureFormats } from "../../exports/picture.js";
import { visible } from "../../locales/signs.js";
import type { Phrase } from "../../types/phrase.js";
import { fileName } from "../../widgets/files.js";
import type { Room } from "../../widgets/steps/slide.js";
import { HALL_SCALE } from "../../widgets/tree/fitting.js";
import { type Env, element, input, Widget } from "../../widgets/widget.js";
import { Width } from "../../widgets/width.js";

/** The most that a figure may take, in units of which its smallest text has 14. */
export type Canvas = Room;

/** Its size must not change from step to step, or the controls under it would move. */
export type Drawn = Omit<Picture, "look">;

export const CELL = 26;
/** Of the monospace font, and a little more than the mean of the captions'. */
const DIGIT_WIDTH = 9.7;
const LETTER_WIDTH = 8;
/** Leaves room for outlines. */
const MARGIN = 3;
const PAGE_HEIGHT = 520;
const FILE = { width: 900, height: 1400 };
const LARGEST_SCALE = { page: 1.3, slide: 2.6 };

@element("ct-drawing")
export class Drawing extends Widget {
  @input() label = "";
  @input() draw!: (canvas: Canvas) => Drawn;
  @input() room: Room | undefined;
  readonly #width = new Width(this);

  #picture({ width, height }: Room, scale = 1): Picture {
    const drawn = this.draw({ width: width / scale - 2 * MARGIN, height: height / scale - 2 * MARGIN });
    return {
      width: Math.ceil(drawn.width + 2 * MARGIN),
      height: Math.ceil(drawn.height + 2 * MARGIN),
      look: "cells",
      content: svg`<g transform="translate(${MARGIN} ${MARGIN})">${drawn.content}</g>`,
    };
  }

  protected override render(): TemplateResult {
    const room = this.room ?? { width: this.#width.pixels, height: PAGE_HEIGHT };
    const { width, height, look, content } = this.#picture(room, this.room ? HALL_SCALE + 0.02 : 1);
    const scale = Math.min(LARGEST_SCALE[this.room ? "slide" : "page"], room.width / width, room.height / height);
    return html`<div class="tree-tools"><ct-export .env=${this.env} .name=${fileName(this.label)} .label=${this.label} .formats=${pictureFormats(() => this.#picture(FILE))}></ct-export></div>
      <svg class=${look} viewBox="0 0 ${width} ${height}" width=${width * scale} height=${height * scale} role="img" aria-label=${this.label}>${content}</svg>`;
  }
}

export function drawing(env: Env, label: Phrase, draw: Drawing["draw"], room?: Room): TemplateResult {
  return html`<ct-drawing .env=${env} .label=${env.tr.t(label)} .draw=${draw} .room=${room}></ct-drawing>`;
}

export const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, offset) => from + offset);

/** At most `most` of `count` indices, on the page that holds `current`. */
export function pageOf(current: number, count: number, most: number): number[] {
  const first = Math.max(0, Math.min(current - (current % most), count - most));
  return range(first, Math.min(count, first + most));
}

/** `y` is the middle of the line. */
export const caption = (x: number, y: number, text: string | number, look = ""): SVGTemplateResult =>
  svg`<text class=${look} x=${x} y=${y + 5}>${text}</text>`;

export function box(x: number, y: number, text: string, look = "", width = CELL, height = CELL): SVGTemplateResult {
  return svg`<g class="cell ${look}" transform="translate(${x} ${y})"><rect width=${width} height=${height} />${caption(width / 2, height / 2, text)}</g>`;
}

/** A name such as U+200B would not fit a cell. */
export const glyph = (symbol = ""): string => visible(symbol).replace(/^U\+.*/, "�");

export interface Field {
  text: string;
  name?: string;
  look?: string;
}

export const FIELD_HEIGHT = 52;

/** Boxes end to end with their names under them, wrapped to `width`. One without a name is a sign between them. */
export function fieldRow(fields: readonly Field[], top: number, width: number): Drawn {
  let [x, y, widest] = [0, top, 0];
  const boxes = fields.map(({ text, name, look = name === undefined ? "bare" : "" }) => {
    const size = Math.max(text.length * DIGIT_WIDTH + 12, (name?.length ?? 0) * LETTER_WIDTH + 6);
    if (x > 0 && x + size > width) [x, y] = [0, y + FIELD_HEIGHT];
    x += size;
    widest = Math.max(widest, x);
    return svg`${box(x - size, y, text, look, size)}${name ? caption(x - size / 2, y + CELL + 11, name) : nothing}`;
  });
  return { width: widest, height: y + FIELD_HEIGHT - top, content: svg`${boxes}` };
}
