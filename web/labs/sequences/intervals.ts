import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Picture } from "../../exports/picture.js";
import { approximate, formatInterval } from "../../locales/numbers.js";
import { sequences } from "../../locales/sequences.js";
import { shorten, visible } from "../../locales/signs.js";
import type { Translator } from "../../locales/translator.js";
import type { Arithmetic, Exact } from "../../types/index.js";
import type { Room } from "../../widgets/steps/slide.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { separatorOf } from "../shared/coder.js";
import "./fitted-picture.js";

const MOST_ROWS = 7;
const MOST_PARTS = 100;
const SIDE = 4;

/** In pixels: from one bar to the next, a bar's height, the room above the first, and a symbol's font. */
interface Metrics {
  row: number;
  bar: number;
  top: number;
  font: number;
}

const ON_PAGE: Metrics = { row: 60, bar: 26, top: 20, font: 15 };
const ON_SLIDE: Metrics = { row: 76, bar: 34, top: 28, font: 24 };

export type Intervals = Arithmetic & { places?: number[] };

interface Shares {
  bounds: readonly Exact[];
  counts?: readonly Exact[];
  context: string;
}

/** An interval's ends, with enough digits to tell them apart. */
export function intervalEnds(tr: Translator, low: Exact | null, high: Exact | null): [string, string] {
  if (low === null || high === null) return ["…", "…"];
  return tr.fractions && low.length + high.length < 50 ? [low, high] : formatInterval(low, high, tr.language);
}

/** The shares of step `index`, from 0. An adaptive coder has its own at each step, and records only the first ones. */
export function sharesAt({ steps = [], alphabet = [], bounds = [] }: Intervals, index: number): Shares {
  if (!steps[0]?.bounds) return { bounds, context: "" };
  const { bounds: own = [], counts, context = [] } = steps[index] ?? {};
  return { bounds: own, counts, context: context.map((symbol) => alphabet[symbol]).join(separatorOf(alphabet)) };
}

/** Each interval as a bar shared among the symbols, its chosen part enlarged into the next bar. */
@element("ct-intervals")
export class IntervalsView extends Widget {
  @input() code!: Intervals;
  @input() done = 0;
  @input() lit: number | undefined;
  /** The part of a slide to fill. */
  @input() room: Room | undefined;

  #row(level: number, y: number, width: number, { row, bar, font }: Metrics): SVGTemplateResult {
    const { steps = [], alphabet = [], places } = this.code;
    const { bounds, counts, context } = sharesAt(this.code, level);
    const x = (symbol: number): number => SIDE + approximate(bounds[symbol] ?? "0") * (width - 2 * SIDE);
    const chosen = level < this.done && bounds.length > 0 ? steps[level]?.symbol : undefined;
    const before = steps[level - 1] ?? { low: "0", high: "1" };
    const isLast = level === steps.length && level > 0;
    const [low, high] = intervalEnds(
      this.tr,
      isLast ? this.code.low : before.low,
      isLast ? this.code.high : before.high,
    );
    const part = (symbol: number): SVGTemplateResult => {
      const room = x(symbol + 1) - x(symbol);
      const name = visible(alphabet[symbol] ?? "");
      const counted = counts ? `${name} (${this.tr.exact(counts[symbol] ?? "0")})` : name;
      const fitting = Math.max(1, Math.floor(room / (0.73 * font)));
      return svg`<rect class="part ${symbol === chosen ? (level === this.lit ? "lit" : "chosen") : ""}" x=${x(symbol)} y=${y} width=${room} height=${bar} />
        ${room >= font ? svg`<text class="name" x=${x(symbol) + room / 2} y=${y + bar / 2 + font / 3}>${counted.length <= fitting ? counted : shorten(name, fitting)}</text>` : nothing}`;
    };
    const parts =
      isLast || bounds.length === 0
        ? []
        : alphabet.length <= MOST_PARTS
          ? alphabet.map((_, symbol) => symbol)
          : chosen === undefined
            ? []
            : [chosen];
    const place = places?.[level];
    return svg`${chosen === undefined ? nothing : svg`<path class="zoom" d="M${x(chosen)} ${y + bar}H${x(chosen + 1)}L${width - SIDE} ${y + row}H${SIDE}z" />`}
      <rect class="part ${isLast ? "chosen" : ""}" x=${SIDE} y=${y} width=${width - 2 * SIDE} height=${bar} />${parts.map(part)}
      <text class="start" x=${SIDE} y=${y - 5}>${shorten(low, 22)}</text><text class="end" x=${width - SIDE} y=${y - 5}>${shorten(high, 22)}</text>
      ${context && Math.max(low.length, high.length) * 1.1 * font + 7 * font < width ? svg`<text x=${width / 2} y=${y - 5}>${this.tr.t(sequences.afterContext, { context: shorten(context, 8) })}</text>` : nothing}
      ${place === undefined ? nothing : svg`<path class="pointer" d="M${SIDE + place * (width - 2 * SIDE)} ${y + bar - 6}l5 11h-10z" />`}`;
  }

  #picture(width: number, metrics = ON_PAGE, mostRows = MOST_ROWS): Picture {
    const { row, bar, top } = metrics;
    const first = Math.max(0, this.done - mostRows + 1);
    const rows = Array.from({ length: this.done - first + 1 }, (_, index) =>
      this.#row(first + index, top + index * row, width, metrics),
    );
    return {
      width,
      height: top + bar + 8 + row * Math.min(this.code.count, mostRows - 1),
      look: "chart intervals",
      content: svg`${rows}`,
    };
  }

  #slidePicture({ width, height }: Room): Picture {
    const { row, bar, top } = ON_SLIDE;
    return this.#picture(width, ON_SLIDE, Math.max(2, 1 + Math.floor((height - top - bar - 8) / row)));
  }

  protected override render(): TemplateResult {
    const { env, tr } = this;
    return html`<ct-fitted-picture .env=${env} .name=${tr.t(sequences.intervals)} .description=${tr.t(sequences.intervalsLabel)} .room=${this.room}
      .draw=${(width: number, height?: number) => (height ? this.#slidePicture({ width, height }) : this.#picture(width))}></ct-fitted-picture>`;
  }
}
