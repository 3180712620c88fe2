// The state graph: states on a ring, or, when there are many, one state amid its likeliest successors.
import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Picture } from "../../exports/picture.js";
import { approximate } from "../../locales/numbers.js";
import { shorten, visible } from "../../locales/signs.js";
import type { Translator } from "../../locales/translator.js";
import type { Exact, MarkovSource } from "../../types/index.js";

export const MOST_ON_RING = 8;
/** With more arrows than this, only those of the focus have labels. */
const MOST_LABELS = 16;
/** The radius that each letter of a name needs, in font sizes. */
const LETTER = 0.36;

export interface GraphView {
  focus: number;
  /** Written in the states. Without it, the arrows bear codewords in place of probabilities. */
  law?: readonly Exact[];
  /** The state that has just been reached. */
  reached?: number;
  isLit(from: number, to: number): boolean;
}

type Point = readonly [x: number, y: number];

const toward = ([x, y]: Point, angle: number, length: number): Point => [
  x + length * Math.cos(angle),
  y + length * Math.sin(angle),
];
const bearing = ([x, y]: Point, [toX, toY]: Point): number => Math.atan2(toY - y, toX - x);
const between = ([x, y]: Point, [toX, toY]: Point, share: number): Point => [
  x + share * (toX - x),
  y + share * (toY - y),
];
const written = (...points: Point[]): string => points.map((point) => point.map((each) => each.toFixed(1))).join(" ");

/** A point of the Bézier curve with these controls. */
function along([first = [0, 0], ...rest]: readonly Point[], share: number): Point {
  return rest.length === 0
    ? first
    : along(
        rest.map((point, index) => between(rest[index - 1] ?? first, point, share)),
        share,
      );
}

/** Each curve stops short of its state by `gap`, where the arrow's head goes. */
function arc(from: Point, to: Point, bend: number, radius: number, gap: number): Point[] {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const control = toward(between(from, to, 0.5), bearing(from, to) - Math.PI / 2, bend * length);
  return [toward(from, bearing(from, control), radius), control, toward(to, bearing(to, control), radius + gap)];
}

const loop = (at: Point, angle: number, radius: number, gap: number): Point[] => [
  toward(at, angle - 0.5, radius),
  toward(at, angle - 0.6, 3.1 * radius),
  toward(at, angle + 0.6, 3.1 * radius),
  toward(at, angle + 0.5, radius + gap),
];

/** Places `count` states clockwise from the upper left, stretched to the box of their centres. */
function ring(count: number, [x, y]: Point, [halfWidth, halfHeight]: Point): { at: Point; angle: number }[] {
  const angles = Array.from({ length: count }, (_, index) => ((2 * index - 1) / count - 0.5) * Math.PI);
  const stretch = (values: number[], half: number): number[] => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map((value) => (high - low < 0.01 ? 0 : half * ((2 * (value - low)) / (high - low) - 1)));
  };
  const [xs, ys] = [stretch(angles.map(Math.cos), halfWidth), stretch(angles.map(Math.sin), halfHeight)];
  return angles.map((angle, index) => ({
    at: [x + (xs[index] ?? 0), y + (ys[index] ?? 0)],
    angle: count > 2 ? angle : -Math.PI / 2,
  }));
}

/** Each state is followed by its likeliest successor that is left, so that few arrows cross the ring. */
function tour([first, ...rest]: readonly number[], weight: (from: number, to: number) => number): number[] {
  if (first === undefined) return [];
  return [
    first,
    ...tour(
      rest.sort((a, b) => weight(first, b) - weight(first, a) || a - b),
      weight,
    ),
  ];
}

/** The place on a curve that is nearest its middle, and clearest of the other curves and of the labels so far. */
function labelPlace(curve: Point[], curves: Point[][], taken: Point[], [width, height]: Point): Point {
  const others = curves.flatMap((other) =>
    other === curve ? [] : Array.from({ length: 25 }, (_, index) => along(other, index / 24)),
  );
  const cost = ([x, y]: Point): number => {
    const within = (points: Point[], scale: number): number =>
      points.filter((point) => Math.abs(point[0] - x) < scale * width && Math.abs(point[1] - y) < scale * height)
        .length;
    return within(others, 0.7) + 20 * within(taken, 1.1);
  };
  return [0.5, 0.4, 0.6, 0.3, 0.7, 0.2]
    .map((share) => along(curve, share))
    .reduce((best, place) => (cost(place) < cost(best) ? place : best));
}

export function stateGraph(
  tr: Translator,
  { states, matrix, codes }: MarkovSource,
  { focus, law, reached, isLit }: GraphView,
  width: number,
  slideHeight?: number,
): Picture {
  const isWhole = states.length <= MOST_ON_RING;
  const [font, leastRadius] = slideHeight ? [22, law ? 40 : 28] : [13, width < 480 ? 25 : 28];
  // A few states may grow round names such as « soleil », as long as the arrows keep their room.
  const grows = states.length <= 2 || (states.length <= 4 && !slideHeight && width >= 480);
  const longest = Math.min(8, Math.max(...states.map((state) => Array.from(visible(state)).length)));
  const radius = Math.max(leastRadius, grows ? Math.min(width / 9, (LETTER * longest + 0.5) * font) : 0);
  const letters = Math.max(3, Math.floor((radius / font - 0.2) / LETTER));
  const weight = (from: number, to: number): number => approximate(matrix[from]?.[to] ?? "0");
  const all = [...states.keys()];
  const rank = (to: number): number => weight(focus, to) + Number(to === reached);
  const onRing = isWhole
    ? tour(all, weight)
    : all
        .filter((to) => to !== focus && matrix[focus]?.[to] !== "0")
        .sort((a, b) => rank(b) - rank(a))
        // The focus's own loop needs a wider gap.
        .slice(0, weight(focus, focus) > 0 ? MOST_ON_RING - 2 : MOST_ON_RING)
        .sort((a, b) => a - b);
  const height =
    slideHeight ?? (states.length <= 2 ? 190 : states.length <= 4 ? 330 : 380) + 6 * (radius - leastRadius);
  const hasLoops = isWhole && all.some((state) => weight(state, state) > 0);
  const [sideRoom, topRoom] =
    hasLoops && states.length > 2 ? [2.3 * radius + 1.3 * font, 2.5 * radius + font] : [radius + 14, radius + 8];
  const middle: Point = [width / 2, height / 2 + (states.length <= 2 ? radius / 2 : 0)];
  const spots = ring(onRing.length, middle, [
    Math.min(width / 2 - sideRoom, Math.max(170, height * 0.6)),
    height / 2 - topRoom,
  ]);
  const places = new Map(onRing.map((state, index) => [state, spots[index] ?? { at: middle, angle: 0 }]));
  if (!isWhole) {
    // A lone successor would otherwise lie on the focus.
    if (onRing.length === 1)
      places.set(onRing[0] ?? 0, { at: toward(middle, 0, Math.min(200, width / 2 - sideRoom)), angle: 0 });
    places.set(focus, { at: middle, angle: -Math.PI / 2 });
  }

  const head = 0.7 * font;
  const arrows = [...places].flatMap(([from, { at, angle }]) =>
    [...places].flatMap(([to, end]) => {
      if (matrix[from]?.[to] === "0" || !(isWhole || from === focus)) return [];
      const bend = isWhole && weight(to, from) > 0 ? (states.length > 2 ? 0.15 : 0.25) : 0;
      return { from, to, curve: from === to ? loop(at, angle, radius, head) : arc(at, end.at, bend, radius, head) };
    }),
  );
  const curves = arrows.map(({ curve }) => curve);
  const labelsAll = arrows.length <= Math.min(MOST_LABELS, width / (2 * font));
  const taken: Point[] = [];
  const labels: SVGTemplateResult[] = [];
  const lines = arrows.map(({ from, to, curve }) => {
    const isLabelled = labelsAll || isLit(from, to) || from === focus;
    const look = isLit(from, to) ? "lit" : isLabelled ? "" : "faint";
    if (isLabelled) {
      const text = shorten(law ? tr.exact(matrix[from]?.[to] ?? "0", 4) : codes[from]?.[to] || "ε", 9);
      const box: Point = [(0.6 * text.length + 0.5) * font, 1.25 * font];
      const [x, y] = from === to ? along(curve, 0.5) : labelPlace(curve, curves, taken, box);
      taken.push([x, y]);
      labels.push(
        svg`<rect class="paper" x=${x - box[0] / 2} y=${y - box[1] / 2} width=${box[0]} height=${box[1]} rx="5" /><text class="${law ? "" : "word"} ${look}" x=${x} y=${y + 0.35 * font}>${text}</text>`,
      );
    }
    const [start = middle, ...controls] = curve;
    const end = along(curve, 1);
    const angle = bearing(curve.at(-2) ?? start, end);
    return svg`<g class="arrow ${look}"><path .style=${`stroke-width:${(font / 13) * (1 + 1.6 * weight(from, to))}`} d="M${written(start)}${from === to ? "C" : "Q"}${written(...controls)}" />
      <path class="head" d="M${written(toward(end, angle, head), toward(end, angle + 1.9, head / 2), toward(end, angle - 1.9, head / 2))}z" /></g>`;
  });

  const nodes = [...places].map(([state, { at }]) => {
    const [x, y] = at;
    const probability = law?.[state];
    const turn = 2 * Math.PI * Math.min(0.9999, approximate(probability ?? "0"));
    const exact = probability && tr.exact(probability, 4);
    return svg`<circle class=${state === reached ? "lit" : ""} cx=${x} cy=${y} r=${radius} />
      ${turn > 0 ? svg`<path class="share" d="M${x} ${y - radius}A${radius} ${radius} 0 ${Number(turn > Math.PI)} 1 ${toward(at, turn - Math.PI / 2, radius).join(" ")}" />` : nothing}
      <text class="name" x=${x} y=${y + (law ? -0.15 : 0.4) * font}>${shorten(visible(states[state] ?? ""), letters)}</text>
      ${exact ? svg`<text x=${x} y=${y + 0.95 * font}>${exact.length > 5 ? tr.number(Math.round(1000 * approximate(probability)) / 1000) : exact}</text>` : nothing}`;
  });
  return { width, height, look: `chart states ${slideHeight ? "large" : ""}`, content: svg`${lines}${labels}${nodes}` };
}
