// One step of rANS: the slots shared among the symbols, and the two divisions that link one state to the next.
import { nothing, svg } from "lit";
import { rans } from "../../locales/rans.js";
import type { Translator } from "../../locales/translator.js";
import type { Exact, Rans } from "../../types/index.js";
import {
  box,
  type Canvas,
  CELL,
  caption,
  type Drawn,
  FIELD_HEIGHT,
  type Field,
  fieldRow,
  glyph,
  range,
} from "./drawing.js";

export type RansStep = NonNullable<Rans["steps"]>[number];

const WIDEST = 480;
const WIDEST_SLOT = 44;
const BAR_TOP = 24;

/** A long number by its first and last digits. */
export const abridged = (number: Exact, most: number): string =>
  number.length <= most ? number : `${number.slice(0, (most - 1) >> 1)}…${number.slice(-(most >> 1))}`;

/** A few slots each have a cell; many are only a share of the bar. */
function slots({ alphabet, cumulative }: Rans, step: RansStep | undefined, room: number): Drawn {
  const total = Number(cumulative.at(-1));
  const unit = Math.min(WIDEST_SLOT, room / total);
  const x = (symbol: number): number => Number(cumulative[symbol]) * unit;
  const areCells = unit >= 22;
  const shares = alphabet.map((name, symbol) => {
    const [left, span] = [x(symbol), x(symbol + 1) - x(symbol)];
    const isChosen = symbol === step?.symbol;
    if (span < 1 && !isChosen) return nothing;
    const look = isChosen ? "behind" : "";
    const cells = areCells
      ? range(Number(cumulative[symbol]), Number(cumulative[symbol + 1])).map((slot) =>
          box(slot * unit, BAR_TOP, String(slot), look, unit),
        )
      : box(left, BAR_TOP, "", look, span);
    return svg`${cells}${span >= 14 ? svg`<path d="M${left + 2} ${BAR_TOP - 2}v-4h${span - 4}v4" />${caption(left + span / 2, 7, glyph(name), isChosen ? "strong" : "")}` : nothing}`;
  });
  const chosen = step && box(Number(step.slot) * unit, BAR_TOP, areCells ? step.slot : "", "now", Math.max(1, unit));
  const y = BAR_TOP + CELL + 11;
  const ends = areCells
    ? nothing
    : [caption(0, y, 0, "start"), caption(total * unit, y, `M = ${cumulative.at(-1)}`, "end")];
  return { width: total * unit, height: BAR_TOP + CELL + 26, content: svg`${shares}${chosen ?? nothing}${ends}` };
}

/** Without a step, it shows the slots and `state`. */
export function drawRans(
  tr: Translator,
  coded: Rans,
  step: RansStep | undefined,
  state: Exact,
  decoding: boolean,
  canvas: Canvas,
): Drawn {
  const width = Math.min(WIDEST, canvas.width);
  const bar = slots(coded, step, width);
  const digits = Math.floor((width - 190) / 19);
  const field = (number: Exact | undefined, name: string, look = ""): Field => ({
    text: abridged(number ?? "", digits),
    name,
    look,
  });
  const division = (whole: Field, divisor: Field, rest: Field): Field[] => [
    whole,
    { text: "=" },
    field(step?.quotient, "q"),
    { text: "×" },
    divisor,
    { text: "+" },
    rest,
  ];
  const lines = step
    ? [
        division(field(step.before, "x"), field(coded.counts[step.symbol], "f", "behind"), field(step.remainder, "r")),
        division(field(step.after, "x′"), field(coded.cumulative.at(-1), "M"), field(step.slot, "c + r", "now")),
      ]
    : [[{ text: abridged(state, 2 * digits), name: tr.t(rans.state) }]];
  let top = bar.height;
  const rows = (decoding ? lines.reverse() : lines).map((line) => {
    const row = fieldRow(line, top, canvas.width);
    top += row.height;
    return row;
  });
  const widest = Math.max(width, ...rows.map((row) => row.width));
  return {
    width: widest,
    height: Math.max(top, bar.height + 2 * FIELD_HEIGHT),
    content: svg`${[bar, ...rows].map((part) => svg`<g transform="translate(${(widest - part.width) / 2} 0)">${part.content}</g>`)}`,
  };
}
