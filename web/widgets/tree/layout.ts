// Places the visible nodes so that no label overlaps another: each node is a box as wide as its texts and
// its branch's label, and each level is as deep as its deepest box.
import { hierarchy, tree } from "d3-hierarchy";
import { shorten } from "../../locales/signs.js";
import type { NodeView, TreeModel } from "../../trees/model.js";

/** Stands above the roots, and is never drawn. */
export const TOP = Number.MIN_SAFE_INTEGER;

/** How far along a branch its label sits. Labels of one level are then this share as far apart as their nodes. */
export const EDGE_LABEL_AT = 0.56;

export interface Box extends NodeView {
  key: string;
  id: number;
  /** For the marker that stands for the hidden children of the node `id`. */
  folded?: boolean;
  width: number;
  height: number;
  labelWidth: number;
  edgeWidth: number;
  /** Of the deepest box of its level, past which its branches fan out. */
  levelDepth?: number;
  x: number;
  y: number;
  parent?: Box;
}

export interface Layout {
  boxes: Box[];
  width: number;
  height: number;
  sideways: boolean;
}

const FONTS = { label: "600 15px", note: "12px", edge: "600 13px" };
const FAMILIES = {
  label: "system-ui, sans-serif",
  note: "system-ui, sans-serif",
  edge: 'ui-monospace, "Cascadia Mono", Menlo, Consolas, "Liberation Mono", monospace',
};
const MARGIN = 12;
const widths = new Map<string, number>();
let pen: CanvasRenderingContext2D | null | undefined;

function textWidth(text: string | undefined, kind: keyof typeof FONTS): number {
  if (!text) return 0;
  // Digits are all as wide as each other, which keeps the cache small.
  const shape = text.replace(/\d/g, "0");
  let width = widths.get(kind + shape);
  if (width === undefined) {
    // The command has no canvas, and guesses.
    pen ??= globalThis.document?.createElement("canvas").getContext("2d");
    if (pen) pen.font = `${FONTS[kind]} ${FAMILIES[kind]}`;
    width = Math.ceil(pen?.measureText(shape).width ?? (kind === "label" ? 11 : 7.5) * shape.length);
    if (widths.size > 10_000) widths.clear();
    widths.set(kind + shape, width);
  }
  return width;
}

function nodeBox(id: number, view: NodeView, sideways: boolean): Box {
  const label = view.label && shorten(view.label, 18);
  const note = view.note && shorten(view.note, 18);
  const edge = view.edge && shorten(view.edge, 10);
  const labelWidth = textWidth(label, "label");
  const noteWidth = textWidth(note, "note");
  let [width, height] = note ? [Math.max(22, noteWidth + 12), 22] : [12, 12];
  if (label && note && !sideways) [width, height] = [Math.max(30, labelWidth + 12, noteWidth + 10), 40];
  else if (label) [width, height] = [Math.max(26, labelWidth + 14 + (note ? noteWidth + 6 : 0)), 26];
  return {
    ...view,
    label,
    note,
    edge,
    key: String(id),
    id,
    width,
    height,
    labelWidth,
    edgeWidth: textWidth(edge, "edge") + 6,
    x: 0,
    y: 0,
  };
}

function foldBox(id: number): Box {
  return { key: `fold${id}`, id, folded: true, width: 46, height: 32, labelWidth: 0, edgeWidth: 0, x: 0, y: 0 };
}

export function childrenOf(model: TreeModel, id: number): readonly number[] {
  return id === TOP ? model.roots : model.children(id);
}

/** Lays out one set of visible nodes after another, measuring each node once. */
export function layouter(model: TreeModel, sideways: boolean): (isVisible: (id: number) => boolean) => Layout {
  const measured = new Map<number, Box>();
  const boxOf = (id: number): Box => {
    const box = measured.get(id) ?? nodeBox(id, model.node(id), sideways);
    measured.set(id, box);
    return { ...box };
  };
  const breadth = (box: Box): number =>
    Math.max(
      sideways ? box.height + 5 : box.width + 8,
      (box.edge ? (sideways ? 17 : box.edgeWidth + 1) : 0) / EDGE_LABEL_AT,
    );
  const depth = (box: Box): number => (sideways ? box.width : box.height);

  return (isVisible) => {
    const top = hierarchy({ ...foldBox(TOP), folded: false } as Box, (box) => {
      if (box.folded) return undefined;
      const children = childrenOf(model, box.id);
      const boxes = children.filter(isVisible).map(boxOf);
      return boxes.length < children.length ? [...boxes, foldBox(box.id)] : boxes;
    });
    const placed = tree<Box>()
      .nodeSize([1, 1])
      .separation((a, b) => (breadth(a.data) + breadth(b.data)) / 2 + (a.parent === b.parent ? 6 : 12))(top)
      .descendants()
      .slice(1);

    const levelDepths: number[] = [];
    const edgeDepths: number[] = [];
    for (const { depth: level, data } of placed) {
      levelDepths[level] = Math.max(levelDepths[level] ?? 0, depth(data));
      edgeDepths[level] = Math.max(edgeDepths[level] ?? 0, sideways ? data.edgeWidth : 16);
    }
    const starts = [0, MARGIN];
    for (let level = 2; level <= levelDepths.length; level++) {
      const gap =
        level < levelDepths.length ? (edgeDepths[level] ?? 0) / 2 / (1 - EDGE_LABEL_AT) + (sideways ? 16 : 14) : MARGIN;
      starts[level] = (starts[level - 1] ?? 0) + (levelDepths[level - 1] ?? 0) + gap;
    }

    const least =
      placed.reduce((edge, { x, data }) => Math.min(edge, x - breadth(data) / 2), Number.POSITIVE_INFINITY) - MARGIN;
    let across = 0;
    for (const node of placed) {
      const [side, down] = [node.x - least, (starts[node.depth] ?? 0) + depth(node.data) / 2];
      Object.assign(node.data, sideways ? { x: down, y: side } : { x: side, y: down }, {
        parent: node.depth > 1 ? node.parent?.data : undefined,
        levelDepth: levelDepths[node.depth],
      });
      across = Math.max(across, side + breadth(node.data) / 2 + MARGIN);
    }
    const along = starts.at(-1) ?? 0;
    return {
      boxes: placed.map(({ data }) => data),
      sideways,
      ...(sideways ? { width: along, height: across } : { width: across, height: along }),
    };
  };
}
