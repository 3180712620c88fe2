// The size of each node and the places of its texts. Nothing is measured, so that a tree is the same in every
// browser, in the command, and when the site is built.
import { shorten } from "../../locales/signs.js";
import type { NodeView } from "../../trees/model.js";

export interface Point {
  x: number;
  y: number;
}

/** Its point is its centre. */
export interface Rectangle extends Point {
  width: number;
  height: number;
}

export interface Box extends NodeView, Rectangle {
  key: string;
  id: number;
  /** For the marker that stands for the hidden children of the node `id`. */
  folded?: boolean;
  /** Its texts' centres, from its own. */
  labelAt: Point;
  noteAt: Point;
  /** A dot, with its note beside it. */
  dot?: boolean;
  parent?: Box;
  children: Box[];
  branch?: Branch;
}

/** A straight line from the parent's outline to the child's, and the centre of the digit beside it. */
export interface Branch {
  from: Point;
  to: Point;
  digit: Point;
}

export interface Layout {
  boxes: Box[];
  width: number;
  height: number;
}

/** In pixels, as in styles/drawings.css. */
export const FONT_SIZES = { label: 15, note: 14, digit: 14 };
/** From the middle of a line of text down to its baseline. */
export const BASELINE = 5;
export const DIGIT_HEIGHT = 13;
export const MARGIN = 4;
export const CENTRE: Point = { x: 0, y: 0 };

/** In ems, for DejaVu Sans, the widest of the usual system fonts. The first match counts. */
const SIGN_WIDTHS: [RegExp, number][] = [
  [/[ .,:;'·/|ijlIJ]/, 0.34],
  [/[ftr()[\]!-]/, 0.44],
  [/[mwMW%@…œæŒÆ]/, 0.98],
  [/[\da-zß-ÿ_?*"$]/, 0.64],
  [/[A-ZÀ-Þ]/, 0.74],
  [/[ -\u052f\u2070-\u209f\u2400-\u2426]/, 0.88],
];
const WIDEST_SIGN = 1.25;
const BOLD = 1.11;
const signWidths = new Map<string, number>();

function ems(text = ""): number {
  let sum = 0;
  for (const sign of text) {
    if (!signWidths.has(sign))
      signWidths.set(sign, SIGN_WIDTHS.find(([signs]) => signs.test(sign))?.[1] ?? WIDEST_SIGN);
    sum += signWidths.get(sign) ?? 0;
  }
  return sum;
}

export const noteWidth = (note: string | undefined): number => Math.ceil(ems(note) * FONT_SIZES.note);

/** Digits are in a monospace font, which may lack the other signs. */
export const digitWidth = ({ edge = "" }: NodeView): number =>
  Math.ceil([...edge].reduce((sum, sign) => sum + (sign < "\u0530" ? 0.61 : ems(sign)), 0) * FONT_SIZES.digit);

/** A label stands above its note, or before it if `inLine`. */
export function nodeBox(id: number, view: NodeView, inLine: boolean): Box {
  const label = view.label && shorten(view.label, 18);
  const note = view.note && shorten(view.note, 18);
  const [ofLabel, ofNote] = [Math.ceil(ems(label) * BOLD * FONT_SIZES.label), noteWidth(note)];
  let [width, height] = note ? [Math.max(24, ofNote + 12), 24] : view.unused ? [11, 11] : [8, 8];
  let [labelAt, noteAt] = [CENTRE, CENTRE];
  if (label && note && inLine) {
    [width, height] = [ofLabel + ofNote + 18, 24];
    [labelAt, noteAt] = [
      { x: -ofNote / 2 - 3, y: 0 },
      { x: ofLabel / 2 + 3, y: 0 },
    ];
  } else if (label && note) {
    [width, height] = [Math.max(30, ofLabel + 8, ofNote + 7), 40];
    [labelAt, noteAt] = [
      { x: 0, y: -9 },
      { x: 0, y: 9 },
    ];
  } else if (label) [width, height] = [Math.max(26, ofLabel + 12), 26];
  return {
    key: String(id),
    id,
    label,
    note,
    edge: view.edge && shorten(view.edge, 10),
    unused: view.unused,
    dot: !label && !note && !view.unused,
    x: 0,
    y: 0,
    width,
    height,
    labelAt,
    noteAt,
    children: [],
  };
}

export function foldBox(id: number): Box {
  return { ...nodeBox(id, {}, true), key: `fold${id}`, folded: true, dot: false, width: 54, height: 30 };
}

export const cornerRadius = ({ label, folded, height }: Box): number => (label || folded ? 5 : height / 2);
