// Runs over a text, each braced above what it is written as; and runs over a picture, each counted at its start.
import { nothing, svg } from "lit";
import { legible, shorten } from "../../locales/signs.js";
import type { RunLengths } from "../../types/index.js";
import { box, type Canvas, CELL, caption, type Drawn, glyph, range } from "./drawing.js";
import type { Coding } from "./text-coder.js";

export interface RunsShown {
  coding: Coding<RunLengths>;
  done: number;
  /** The run to single out. */
  current: number | undefined;
}

const MOST_TEXT_ROWS = 5;
const TEXT_PITCH = CELL + 34;
/** A smaller pixel has no room for a count. */
const LEAST_COUNTED_PIXEL = 20;

/** The rows of the page that holds the last run done, and each run's part of each of them. */
function segments({ coding: { result, symbols }, done }: RunsShown, columns: number, mostRows: number) {
  const allRows = Math.ceil(symbols.length / columns);
  const rows = Math.max(1, Math.min(mostRows, allRows));
  const row = Math.floor((result.ends[done - 2] ?? 0) / columns);
  const first = Math.max(0, Math.min(row - (row % rows), allRows - rows)) * columns;
  const last = Math.min(symbols.length, first + rows * columns);
  const parts: { run: number; from: number; to: number; leads: boolean }[] = [];
  for (let run = result.ends.findIndex((end) => end > first); run >= 0 && run < done; run++) {
    const [start, end] = [Math.max(first, result.ends[run - 1] ?? 0), Math.min(last, result.ends[run] ?? 0)];
    if (start >= last) break;
    for (let from = start; from < end; from += columns - (from % columns))
      parts.push({ run, from, to: Math.min(end, from + columns - (from % columns)), leads: from === start });
  }
  return { rows, first, last, parts };
}

const knownSymbols = ({ coding: { result, symbols, decoding }, done }: RunsShown): number =>
  decoding ? (result.ends[done - 1] ?? 0) : symbols.length;

export function drawTextRuns(shown: RunsShown, { width, height }: Canvas): Drawn {
  const { result, symbols } = shown.coding;
  const columns = Math.floor(width / CELL);
  const { rows, first, last, parts } = segments(
    shown,
    columns,
    Math.min(MOST_TEXT_ROWS, Math.floor(height / TEXT_PITCH)),
  );
  const place = (at: number) => [(at % columns) * CELL, Math.floor((at - first) / columns) * TEXT_PITCH] as const;
  const known = knownSymbols(shown);
  const lookOf = (at: number): string => {
    const run = parts.find(({ from, to }) => at >= from && at < to)?.run;
    return run === undefined ? "" : run === shown.current ? "now" : run % 2 ? "" : "behind";
  };
  const cells = range(first, last).map((at) =>
    at < known ? box(...place(at), glyph(symbols[at]), lookOf(at)) : box(...place(at), "", "blank"),
  );
  const braces = parts.map(({ run, from, to }) => {
    const [x, y] = place(from);
    const span = (to - from) * CELL;
    const item = shorten(legible(result.items[run] ?? ""), Math.floor(span / 8.5));
    const isWidest = !parts.some(
      (other) => other.run === run && (other.to - other.from - (to - from) || from - other.from) > 0,
    );
    return svg`<path d="M${x + 3} ${y + CELL + 3}v4h${span - 6}v-4" />
      ${isWidest ? caption(x + span / 2, y + CELL + 18, item, run === shown.current ? "strong" : "") : nothing}`;
  });
  return {
    width: Math.max(1, Math.min(columns, symbols.length)) * CELL,
    height: rows * TEXT_PITCH - 6,
    content: svg`${cells}${braces}`,
  };
}

export function drawBitmapRuns(shown: RunsShown, columns: number, mostRows: number, { width, height }: Canvas): Drawn {
  const { result, symbols } = shown.coding;
  const { rows, first, last, parts } = segments(shown, columns, mostRows);
  const size = Math.min(CELL, Math.floor(width / columns), Math.floor(height / rows));
  const place = (at: number) => [(at % columns) * size, Math.floor((at - first) / columns) * size] as const;
  const known = knownSymbols(shown);
  const counts = new Map(
    parts.flatMap(({ run, from, leads }) => (leads ? [[from, result.runs[run]?.count ?? 0]] : [])),
  );
  const pixels = range(first, last).map((at) => {
    const count = counts.get(at);
    const text = count === undefined || size < LEAST_COUNTED_PIXEL ? "" : count < 100 ? String(count) : "…";
    return box(...place(at), text, at >= known ? "blank" : symbols[at] === "1" ? "black" : "", size, size);
  });
  const outlines = parts
    .filter(({ run }) => run === shown.current)
    .map(
      ({ from, to }) =>
        svg`<path class="now" d="M${place(from).join(" ")}h${(to - from) * size}v${size}h${(from - to) * size}z" />`,
    );
  return { width: columns * size, height: rows * size, content: svg`${pixels}${outlines}` };
}
