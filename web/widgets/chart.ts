import { nice, ticks } from "d3-array";
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { common } from "../locales/common.js";
import { superscript } from "../locales/numbers.js";
import type { TableModel } from "./table.js";
import "./table.js";
import { element, input, Widget } from "./widget.js";
import { Width } from "./width.js";

export type XY = readonly [x: number, y: number];

export interface Series {
  name: string;
  /** `level` is a dashed reference line; `bars` are `barWidth` wide, in the units of x. */
  kind: "line" | "dots" | "level" | "bars";
  points: readonly XY[];
  /** Which of the palette's colours; each also has its own mark, so colour is never the only sign. */
  tone?: number;
  barWidth?: number;
  /** Bars that stand on those of the series before, point for point. */
  stacked?: boolean;
}

export interface ChartModel {
  name: string;
  xTitle: string;
  yTitle: string;
  series: readonly Series[];
  /** A shaded region, from a lower to an upper y at each x. */
  band?: { name: string; points: readonly (readonly [x: number, low: number, high: number])[] };
  /** A shaded range of x. */
  span?: { name: string; from: number; to: number };
  xRange?: readonly [number, number];
  logX?: boolean;
  wholeX?: boolean;
  fromZero?: boolean;
}

type Scale = (value: number) => number;

function scale([low, high]: XY, [from, to]: XY, warp: Scale = (value) => value): Scale {
  return (value) => from + ((to - from) * (warp(value) - warp(low))) / (warp(high) - warp(low) || 1);
}

function powersOfTen([low, high]: XY): number[] {
  const [first, last] = [Math.ceil(Math.log10(low) - 1e-9), Math.floor(Math.log10(high) + 1e-9)];
  return Array.from(
    { length: Number.isFinite(last - first) ? last - first + 1 : 0 },
    (_, step) => 10 ** (first + step),
  );
}

const MARGIN = { top: 26, right: 18, bottom: 42, left: 50 };
const MARKS = [
  "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  "m-3.5-3.5h7v7h-7z",
  "m0-4.5 4.5 8h-9z",
  "m0-5 5 5-5 5-5-5z",
];

function extent(values: readonly number[]): [number, number] {
  const finite = values.filter(Number.isFinite);
  const [low, high] = finite.length > 0 ? [Math.min(...finite), Math.max(...finite)] : [0, 1];
  return low < high ? [low, high] : [low - 0.5, high + 0.5];
}

const footOf = (series: readonly Series[], index: number, point: number): number =>
  series[index]?.stacked ? (series[index - 1]?.points[point]?.[1] ?? 0) : 0;

function drawSeries(
  { kind, points, tone = 0, barWidth = 1 }: Series,
  x: Scale,
  y: Scale,
  foot: (point: number) => number,
): SVGTemplateResult {
  const at = ([across, up]: XY): string => `${across.toFixed(1)} ${up.toFixed(1)}`;
  if (kind === "bars") {
    const width = Math.max(1, x(barWidth) - x(0) - 1);
    const bars = points.map(([across, up], point) =>
      y(0) - y(up) < 0.1
        ? ""
        : `M${at([x(across) - width / 2, y(foot(point) + up)])}h${width}V${y(foot(point))}h${-width}z`,
    );
    return svg`<path class="bars tone${tone}" d=${bars.join("")} />`;
  }
  const placed = points
    .filter((point) => point.every(Number.isFinite))
    .map(([across, up]) => [x(across), y(up)] as const);
  const marks =
    kind === "dots" || (kind === "line" && placed.length <= 20)
      ? placed.map((point) => `M${at(point)}${MARKS[tone % MARKS.length]}`).join("")
      : "";
  return svg`${kind !== "dots" && placed.length > 0 ? svg`<path class="${kind} tone${tone}" d="M${placed.map(at).join("L")}" />` : nothing}
    ${marks ? svg`<path class="marks tone${tone}" d=${marks} />` : nothing}`;
}

function legendItem(name: string, sample: SVGTemplateResult): TemplateResult {
  return html`<li><svg class="chart" width="28" height="14" aria-hidden="true">${sample}</svg>${name}</li>`;
}

function legendSample({ kind, tone = 0 }: Series): SVGTemplateResult {
  if (kind === "bars") return svg`<path class="bars tone${tone}" d="M6 1h16v12H6z" />`;
  return svg`${kind === "dots" ? nothing : svg`<path class="${kind} tone${tone}" d="M0 7h28" />`}
    ${kind === "level" ? nothing : svg`<path class="marks tone${tone}" d="M14 7${MARKS[tone % MARKS.length]}" />`}`;
}

/** A plot, with its numbers as a table underneath. */
@element("ct-chart")
export class Chart extends Widget {
  @input() model!: ChartModel;
  @state() private showsNumbers = false;
  readonly #width = new Width(this);

  #table(): TableModel {
    const { name, xTitle, series, band } = this.model;
    const edges = (band ? [1, 2] : []).map((edge) => ({
      name: `${band?.name} (${edge === 1 ? "min" : "max"})`,
      points: band?.points.map((point): XY => [point[0], point[edge] ?? 0]) ?? [],
    }));
    const columns = [...series, ...edges].map((each) => ({ title: each.name, values: new Map(each.points) }));
    const xs = [...new Set(columns.flatMap(({ values }) => [...values.keys()]))].sort((a, b) => a - b);
    const show = (value: number | undefined): string => (value === undefined ? "" : this.tr.number(value));
    return {
      name,
      columns: [xTitle, ...columns.map(({ title }) => title)].map((title) => ({ title, look: "number" })),
      count: xs.length,
      row: (index) => [show(xs[index]), ...columns.map(({ values }) => show(values.get(xs[index] ?? 0)))],
    };
  }

  #plot(width: number, height: number): SVGTemplateResult {
    const { xTitle, yTitle, series, band, span, xRange, logX, wholeX, fromZero } = this.model;
    const xs = series.flatMap(({ points, barWidth = 0 }) =>
      points.flatMap(([across]) => [across - barWidth / 2, across + barWidth / 2]),
    );
    const ys = [
      ...series.flatMap(({ points }, index) => points.map(([, up], point) => footOf(series, index, point) + up)),
      ...(band?.points.flatMap(([, low, high]) => [low, high]) ?? []),
      ...(fromZero ? [0] : []),
    ];
    const [xDomain, yDomain] = [xRange ?? extent(xs), nice(...extent(ys), 5)];
    const x = scale(xDomain, [MARGIN.left, width - MARGIN.right], logX ? Math.log10 : undefined);
    const y = scale(yDomain, [height - MARGIN.bottom, MARGIN.top]);
    const xTicks = logX
      ? powersOfTen(xDomain)
      : ticks(...xDomain, width / 80).filter((tick) => !wholeX || Number.isInteger(tick));
    const floor = height - MARGIN.bottom;
    const outline = band?.points.filter((point) => point.every(Number.isFinite)) ?? [];
    const corners = [
      ...outline.map(([across, low]) => [x(across), y(low)]),
      ...outline.toReversed().map(([across, , high]) => [x(across), y(high)]),
    ];
    const clamped: Scale = (value) => Math.min(Math.max(x(value), MARGIN.left), width - MARGIN.right);
    return svg`${corners.length > 0 ? svg`<path class="band" d="M${corners.join("L")}z" />` : nothing}
      ${span ? svg`<path class="band" d="M${clamped(span.from) - 0.5} ${MARGIN.top}H${clamped(span.to) + 0.5}V${floor}H${clamped(span.from) - 0.5}z" />` : nothing}
      ${ticks(...yDomain, 5).map((tick) => svg`<path class="grid-line" d="M${MARGIN.left} ${y(tick)}H${width - MARGIN.right}" /><text class="end" x=${MARGIN.left - 6} y=${y(tick) + 4}>${tick >= 1e6 ? `${this.tr.number(tick / 1e6)} M` : tick >= 1e4 ? `${this.tr.number(tick / 1e3)} k` : this.tr.number(tick)}</text>`)}
      ${xTicks.map((tick) => svg`<path class="axis" d="M${x(tick)} ${floor}v4" /><text x=${x(tick)} y=${floor + 17}>${logX ? `10${superscript(Math.round(Math.log10(tick)))}` : this.tr.number(tick)}</text>`)}
      <path class="axis" d="M${MARGIN.left} ${floor}H${width - MARGIN.right}" />
      <text x=${(width + MARGIN.left) / 2} y=${height - 5}>${xTitle}</text><text class="start" x="2" y="13">${yTitle}</text>
      ${series.map((each, index) => drawSeries(each, x, y, (point) => footOf(series, index, point)))}`;
  }

  protected override render(): TemplateResult {
    const { model } = this;
    const width = this.#width.pixels;
    const height = Math.round(Math.min(300, Math.max(220, width / 2)));
    const shaded = model.band ?? model.span;
    const toggle = (event: Event): void => {
      this.showsNumbers = (event.target as HTMLDetailsElement).open;
    };
    return html`<svg class="chart" viewBox="0 0 ${width} ${height}" height=${height} role="img" aria-label=${model.name}>${this.#plot(width, height)}</svg>
      <ul class="legend">
        ${model.series.map((each) => legendItem(each.name, legendSample(each)))}
        ${shaded ? legendItem(shaded.name, svg`<path class="band" d="M0 0h28v14H0z" />`) : nothing}
      </ul>
      <details @toggle=${toggle}><summary>${this.tr.t(common.numbers)}</summary>
        ${this.showsNumbers ? html`<ct-table .env=${this.env} .model=${this.#table()}></ct-table>` : nothing}
      </details>`;
  }
}
