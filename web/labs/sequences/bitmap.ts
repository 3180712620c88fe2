// A black-and-white picture that is a text of bits, read row by row, and is drawn on by pointer or by keyboard.
import { html, svg, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { runLength } from "../../locales/run-length.js";
import { element, input, uniqueId, Widget } from "../../widgets/widget.js";
import { box, CELL, range } from "./drawing.js";

export const MOST_BITMAP_ROWS = 32;

@element("ct-bitmap")
export class Bitmap extends Widget {
  @input() bits = "";
  @input() columns = 1;
  @input() onChange: (bits: string) => void = () => {};
  @state() private cursor = 0;
  /** The bit that the pointer lays while it is down, and where it last was. */
  #stroke: { bit: string; x: number; y: number } | undefined;
  readonly #hintId = uniqueId();

  /** An unfinished picture is square, so that there is room to draw. */
  get #rows(): number {
    const { bits, columns } = this;
    const rows = Math.ceil(bits.length / columns);
    return Math.min(MOST_BITMAP_ROWS, rows > 0 && bits.length % columns === 0 ? rows : Math.max(rows, columns));
  }

  #paint(pixels: readonly number[], bit: string): void {
    if (this.env.readOnly || pixels.every((pixel) => this.bits[pixel] === bit)) return;
    const bits = [...this.bits.padEnd(this.#rows * this.columns, "0")];
    for (const pixel of pixels) bits[pixel] = bit;
    // The next event may come before the next render.
    this.bits = bits.join("");
    this.onChange(this.bits);
  }

  #opposite(pixel: number): string {
    return this.bits[pixel] === "1" ? "0" : "1";
  }

  #pixelAt(x: number, y: number): number[] {
    const isInside = x >= 0 && x < this.columns && y >= 0 && y < this.#rows;
    return isInside ? [Math.floor(y) * this.columns + Math.floor(x)] : [];
  }

  readonly #onPointer = (event: PointerEvent): void => {
    const canvas = event.currentTarget as SVGSVGElement;
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(canvas.getScreenCTM()?.inverse());
    const [x, y] = [point.x / CELL, point.y / CELL];
    const [pixel] = this.#pixelAt(x, y);
    if (event.type === "pointerdown" && event.button === 0 && pixel !== undefined) {
      canvas.setPointerCapture(event.pointerId);
      this.#stroke = { bit: this.#opposite(pixel), x, y };
    }
    const from = this.#stroke;
    if (!from) return;
    // A quick stroke passes over pixels between two events.
    const strides = Math.ceil(2 * Math.hypot(x - from.x, y - from.y)) || 1;
    const passed = range(1, strides + 1).flatMap((stride) =>
      this.#pixelAt(from.x + ((x - from.x) * stride) / strides, from.y + ((y - from.y) * stride) / strides),
    );
    this.#stroke = { ...from, x, y };
    this.cursor = pixel ?? this.cursor;
    this.#paint(passed, from.bit);
  };

  readonly #endStroke = (): void => {
    this.#stroke = undefined;
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const { cursor, columns } = this;
    const stride = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (event.key === " " || event.key === "Enter") this.#paint([cursor], this.#opposite(cursor));
    else if (stride === undefined) return;
    else if (cursor + stride >= 0 && cursor + stride < this.#rows * columns) {
      this.cursor += stride;
      if (event.shiftKey) this.#paint([this.cursor], this.bits[cursor] ?? "0");
    }
    event.preventDefault();
  };

  protected override willUpdate(): void {
    this.cursor = Math.min(this.cursor, this.#rows * this.columns - 1);
  }

  protected override render(): TemplateResult {
    const { tr, bits, columns, cursor } = this;
    const [width, height] = [columns * CELL + 4, this.#rows * CELL + 4];
    const place = (pixel: number) => [(pixel % columns) * CELL, Math.floor(pixel / columns) * CELL] as const;
    const pixels = range(0, this.#rows * columns).map((pixel) =>
      box(...place(pixel), "", bits[pixel] === "1" ? "black" : pixel < bits.length ? "" : "blank"),
    );
    const where = { row: Math.floor(cursor / columns) + 1, column: (cursor % columns) + 1, bit: bits[cursor] ?? "0" };
    return html`<svg class="cells" viewBox="-2 -2 ${width} ${height}" width=${width} role="application" tabindex="0" aria-label=${tr.t(runLength.canvas)} aria-describedby=${this.#hintId}
        @pointerdown=${this.#onPointer} @pointermove=${this.#onPointer} @lostpointercapture=${this.#endStroke} @keydown=${this.#onKey}>
        ${pixels}${svg`<path class="now" d="M${place(cursor).join(" ")}h${CELL}v${CELL}h${-CELL}z" />`}
      </svg>
      <p class="hint" id=${this.#hintId}>${tr.t(runLength.howToDraw)}</p>
      <div class="unseen" aria-live="polite">${tr.t(runLength.pixel, where)}</div>`;
  }
}
