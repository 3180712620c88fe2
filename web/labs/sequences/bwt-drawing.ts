// The rotations of a text before and after sorting; and the walk between the first and last columns that undoes them.
import { nothing, type SVGTemplateResult, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { bwt } from "../../locales/bwt.js";
import type { Translator } from "../../locales/translator.js";
import type { BwtTable } from "../../types/index.js";
import { box, type Canvas, caption, type Drawn, glyph, pageOf, range } from "./drawing.js";

const SIZE = 21;
const HEAD = 22;
const GAP = 22;

export type Rotations = Required<BwtTable> & {
  /** With its end mark. */
  symbols: readonly string[];
};

export interface Sorting {
  /** How many rotations are written. */
  written: number;
  stage: "rotating" | "sorted" | "read";
  /** The rotation that the step is about. */
  current?: number;
}

const rowsIn = (height: number): number => Math.max(1, Math.floor((height - HEAD) / SIZE));
const numbersWidth = (count: number): number => 9 * String(count).length + 8;

export function drawRotations(
  tr: Translator,
  table: Rotations,
  { written, stage, current }: Sorting,
  { width, height }: Canvas,
): Drawn {
  const { symbols, rotations, row } = table;
  const count = symbols.length;
  const margin = numbersWidth(count);
  const columns = Math.min(count, Math.floor((width - margin) / SIZE));
  const side = Math.max(margin + columns * SIZE, 110);
  const hasBoth = 2 * side + GAP <= width;
  const isSorted = stage !== "rotating";
  const rows = Math.min(count, rowsIn(height));

  const letters = (start: number, lookOf: (isLast: boolean) => string): SVGTemplateResult[] =>
    range(0, columns).map((column) => {
      const isLast = column === columns - 1;
      const isCut = columns < count && column === columns - 2;
      const letter = isCut ? "…" : glyph(symbols[(start + (isLast ? count - 1 : column)) % count]);
      return box(column * SIZE, 0, letter, lookOf(isLast), SIZE, SIZE);
    });
  const line = (left: number, place: number, start: number, look: (isLast: boolean) => string): SVGTemplateResult =>
    svg`<g class="gliding" transform="translate(${left + margin} ${HEAD + place * SIZE})">${letters(start, look)}</g>`;
  const plainLook = (start: number) => (): string => (start === current ? "now" : start === 0 ? "behind" : "");

  const starts = pageOf(current ?? 0, count, rows).filter((start) => start < written);
  const sortedRows = pageOf(row, count, rows);
  const left = hasBoth ? side + GAP : 0;
  // Each line is drawn twice in one place, and the copy glides to its rank.
  const moving = isSorted ? sortedRows.map((rank) => rotations[rank] ?? 0) : starts;
  const content = svg`${hasBoth || !isSorted ? caption(margin, 8, tr.t(bwt.rotations), "start") : nothing}
    ${hasBoth ? starts.map((start, place) => line(0, place, start, plainLook(start))) : nothing}
    ${repeat(
      moving.map((start, place) => ({ start, place })).sort((a, b) => a.start - b.start),
      ({ start }) => start,
      ({ start, place }) =>
        line(isSorted ? left : 0, place, start, (isLast) => (isLast && stage === "read" ? "now" : plainLook(start)())),
    )}
    ${
      isSorted
        ? svg`${caption(left + margin, 8, tr.t(bwt.sorted), "start")}
          ${sortedRows.map((rank, place) => caption(left + margin - 5, HEAD + (place + 0.5) * SIZE, rank, rank === row ? "end strong" : "end"))}`
        : nothing
    }`;
  return { width: left + side, height: HEAD + rows * SIZE, content };
}

/** For each place of a column, which occurrence of its letter it is, from 1. */
export function occurrences(column: readonly string[]): number[] {
  const seen = new Map<string, number>();
  return column.map((letter) => seen.set(letter, (seen.get(letter) ?? 0) + 1).get(letter) ?? 0);
}

export interface Walk {
  isSorted: boolean;
  /** How many rows are visited, and whether the last is singled out. */
  visited: number;
  isCurrent: boolean;
  firstRanks: readonly number[];
  lastRanks: readonly number[];
}

const LETTER = 30;
const BETWEEN = 120;
/** Stands for rows left out. */
const SKIPPED = -1;

/** At most `most` rows, among which the two that a step links. */
function rowsAround(one: number, other: number, count: number, most: number): number[] {
  const around = (centre: number, size: number): number[] => {
    const first = Math.max(0, Math.min(Math.ceil(centre - size / 2), count - size));
    return range(first, Math.min(count, first + size));
  };
  if (Math.abs(one - other) < most - 1 || count <= most) return around((one + other) / 2, most);
  const half = (most - 1) >> 1;
  return [...around(Math.min(one, other), half), SKIPPED, ...around(Math.max(one, other), half)];
}

export function drawWalk(
  tr: Translator,
  { first, last, walk, row }: Rotations,
  shown: Walk,
  { height }: Canvas,
): Drawn {
  const { isSorted, visited, isCurrent, firstRanks, lastRanks } = shown;
  const count = last.length;
  const [from, to] = isCurrent ? [walk[visited - 1], walk[visited]] : [];
  const most = rowsIn(height);
  const rows = rowsAround(from ?? row, to ?? from ?? row, count, most);
  const margin = numbersWidth(count);
  const [left, right] = [2 * margin + 28, 2 * margin + 28 + LETTER + BETWEEN];
  const y = (rank: number): number => HEAD + rows.indexOf(rank) * SIZE;
  const seen = new Set(walk.slice(0, visited));
  const lines = rows.map((rank) =>
    rank === SKIPPED
      ? [left, right].map((x) => caption(x + LETTER / 2, y(rank) + SIZE / 2, "⋮"))
      : svg`${caption(margin - 5, y(rank) + SIZE / 2, rank, rank === (from ?? row) ? "end strong" : "end")}
      ${box(left, y(rank), isSorted ? glyph(first[rank]) : "", !isSorted ? "blank" : rank === from ? "now" : seen.has(rank) ? "behind" : "", LETTER, SIZE)}
      ${box(right, y(rank), glyph(last[rank]), rank === to ? "now" : "", LETTER, SIZE)}
      ${isSorted ? [caption(left - 4, y(rank) + SIZE / 2, `(${firstRanks[rank]})`, "end"), caption(right + LETTER + 4, y(rank) + SIZE / 2, `(${lastRanks[rank]})`, "start")] : nothing}`,
  );
  const links = range(count <= most ? 0 : Math.max(0, visited - 1), visited).map((step) => {
    const [start = count, end = count] = [walk[step], walk[step + 1]];
    if (!rows.includes(start) || !rows.includes(end)) return nothing;
    return svg`<path class=${start === from && step === visited - 1 ? "now" : ""} d="M${left + LETTER} ${y(start) + SIZE / 2}L${right} ${y(end) + SIZE / 2}" />`;
  });
  return {
    width: right + LETTER + margin + 14,
    height: HEAD + Math.min(count, most) * SIZE,
    content: svg`${caption(left + LETTER / 2, 8, tr.t(bwt.first))}${caption(right + LETTER / 2, 8, tr.t(bwt.last))}${lines}${links}`,
  };
}
