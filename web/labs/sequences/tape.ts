// A sliding window over a text: what lies behind and ahead of the token, its match, and its bits.
import { nothing, type SVGTemplateResult, svg } from "lit";
import { sequences } from "../../locales/sequences.js";
import type { Translator } from "../../locales/translator.js";
import { box, type Canvas, CELL, caption, type Drawn, type Field, fieldRow, glyph, range } from "./drawing.js";

export interface Tape {
  symbols: readonly string[];
  /** How many are written, while decoding. */
  known: number;
  /** Where the token's phrase starts and ends. */
  cursor: number;
  end: number;
  distance: number;
  length: number;
  window: number;
  lookahead: number;
  /** The position of the first symbol, if positions are to be shown. */
  firstPosition: number | null;
  bits: readonly Field[];
  /** The widest that `bits` can be. */
  widestBits: readonly Field[];
}

const MOST_ROWS = 4;
const BAR = 4;
const LEGEND = { width: 165, height: 22 };
/** Stands for symbols left out. */
const GAP = -1;

/** The text around the token, and around its match if that lies far behind. */
function shownPositions({ symbols: { length }, cursor, distance }: Tape, most: number): number[] {
  if (length <= most) return range(0, length);
  const first = Math.max(0, Math.min(cursor - Math.floor(0.6 * most), length - most));
  const [source, few] = [cursor - distance, Math.floor(most / 4)];
  const shown = range(first, first + most);
  if (first > 0 && source > first) shown[0] = GAP;
  else if (first > 0) shown.splice(0, few + 1, ...range(source, source + few), source < first ? GAP : source + few);
  if (first + most < length) shown[most - 1] = GAP;
  return shown;
}

const mark = (look: string, x: number, y: number, width: number): SVGTemplateResult =>
  svg`<rect class=${look} x=${x} y=${y} width=${width} height=${BAR} />`;

function legend(tr: Translator, top: number, width: number): Drawn {
  const columns = width >= 4 * LEGEND.width ? 4 : 2;
  const pitch = Math.min(LEGEND.width, width / columns);
  const keys = { behind: sequences.window, ahead: sequences.lookahead, copy: sequences.match, sent: sequences.phrase };
  const entries = Object.entries(keys).map(([look, name], at) => {
    const [x, y] = [(at % columns) * pitch, top + Math.floor(at / columns) * LEGEND.height];
    return svg`${at < 2 ? box(x, y + 3, "", look, 14, 14) : mark(look, x, y + 8, 14)}${caption(x + 19, y + 10, tr.t(name), "start")}`;
  });
  return { width: columns * pitch, height: (4 / columns) * LEGEND.height, content: svg`${entries}` };
}

export function drawTape(tr: Translator, tape: Tape, { width, height }: Canvas): Drawn {
  const { symbols, cursor, end, distance, length, firstPosition } = tape;
  const above = BAR + (firstPosition === null ? 0 : 18);
  const pitch = above + CELL + BAR + 8;
  const columns = Math.floor(width / CELL);
  const bits = tape.widestBits.length > 0 ? fieldRow(tape.widestBits, 0, width) : { width: 0, height: 0 };
  const fitting = Math.floor((height - bits.height - legend(tr, 0, width).height) / pitch);
  const rows = Math.max(1, Math.min(MOST_ROWS, fitting, Math.ceil(symbols.length / columns)));
  const cells = shownPositions(tape, rows * columns).map((at, place) => {
    const [x, y] = [(place % columns) * CELL, above + Math.floor(place / columns) * pitch];
    if (at === GAP) return box(x, y, "…", "bare");
    if (at >= tape.known) return box(x, y, "", "blank");
    const side = at < cursor ? at >= cursor - tape.window && "behind" : at < cursor + tape.lookahead && "ahead";
    const copied = at >= cursor - distance && at < cursor - distance + length;
    const coded = at >= cursor && at < end;
    const isSource = length > 0 && at === cursor - distance;
    // Longer numbers would touch their neighbours.
    const numbered = firstPosition !== null && (symbols.length < 100 || isSource);
    return svg`${box(x, y, glyph(symbols[at]), `${side || ""} ${copied ? "copied" : ""} ${coded ? "coded" : ""}`)}
      ${copied ? mark("copy", x, y - BAR, CELL) : nothing}${coded ? mark("sent", x, y + CELL, CELL) : nothing}
      ${numbered ? caption(x + (at < 100 ? CELL / 2 : place % columns < 2 ? 0 : CELL), y - BAR - 10, at + firstPosition, `${isSource ? "strong" : ""} ${at < 100 ? "" : place % columns < 2 ? "start" : "end"}`) : nothing}`;
  });
  const key = legend(tr, rows * pitch, width);
  const top = rows * pitch + key.height + 6;
  return {
    width: Math.max(Math.min(columns, symbols.length) * CELL, key.width, bits.width),
    height: top + bits.height - 6,
    content: svg`<g class="tape">${cells}</g>${key.content}${fieldRow(tape.bits, top, width).content}`,
  };
}
