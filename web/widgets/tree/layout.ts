// Places the visible nodes of a tree, so that no node, branch or digit touches another.
import { type NodeView, type TreeModel, walk } from "../../trees/model.js";
import { type Box, DIGIT_HEIGHT, digitWidth, foldBox, type Layout, MARGIN, nodeBox, noteWidth } from "./boxes.js";
import { arrangeAsLadder, suitsLadder } from "./ladder.js";
import { arrangeInLevels, rowBreadth, type Stretch } from "./levels.js";

/** Stands above the roots, and is never drawn. */
export const TOP = Number.MIN_SAFE_INTEGER;

export interface Shape {
  style: "upright" | "sideways" | "ladder";
  /** Of levels. */
  stretch?: Stretch;
  /** What a ladder may fill. */
  width?: number;
  /** The least distance between the centres of two trees of a forest. */
  betweenRoots?: number;
}

export type Visible = (id: number) => boolean;

export const EVERY_NODE: Visible = () => true;

export function childrenOf(model: TreeModel, id: number): readonly number[] {
  return id === TOP ? model.roots : model.children(id);
}

const views = new WeakMap<TreeModel, Map<number, NodeView>>();

/** A tree is tried in several shapes, and writing its numbers costs more than placing them. */
function viewOf(model: TreeModel, id: number): NodeView {
  const known = views.get(model) ?? new Map<number, NodeView>();
  const view = known.get(id) ?? model.node(id);
  views.set(model, known.set(id, view));
  return view;
}

/** The breadth of an upright tree's leaves side by side. */
export function leafRow(model: TreeModel): number {
  const leaves = [...walk(model)].filter(({ id, leaving }) => !leaving && model.children(id).length === 0);
  return rowBreadth(
    leaves.map(({ id }) => nodeBox(id, viewOf(model, id), false)),
    false,
  );
}

/** Moves the drawing into the corner, and gives its size. */
function framed(boxes: Box[]): Layout {
  let [left, top, right, bottom] = boxes.length > 0 ? [Infinity, Infinity, -Infinity, -Infinity] : [0, 0, 0, 0];
  const include = (x: number, y: number, width: number, height: number): void => {
    left = Math.min(left, x - width / 2);
    right = Math.max(right, x + width / 2);
    top = Math.min(top, y - height / 2);
    bottom = Math.max(bottom, y + height / 2);
  };
  for (const box of boxes) {
    include(box.x, box.y, box.width, box.height);
    if (box.dot && box.note) include(box.x + box.noteAt.x, box.y, noteWidth(box.note), DIGIT_HEIGHT);
    if (box.branch) include(box.branch.digit.x, box.branch.digit.y, digitWidth(box), DIGIT_HEIGHT);
  }
  const moved = ({ x, y }: { x: number; y: number }) => ({ x: x + MARGIN - left, y: y + MARGIN - top });
  for (const box of boxes) {
    const { branch } = box;
    Object.assign(box, moved(box));
    if (branch) box.branch = { from: moved(branch.from), to: moved(branch.to), digit: moved(branch.digit) };
  }
  return { boxes, width: right - left + 2 * MARGIN, height: bottom - top + 2 * MARGIN };
}

/** The boxes come level by level. A tree that cannot be a ladder is laid sideways. */
export function layOut(
  model: TreeModel,
  { style, stretch, width = 0, betweenRoots = 0 }: Shape,
  isVisible = EVERY_NODE,
): Layout {
  const boxesUnder = (id: number): Box[] => {
    const children = childrenOf(model, id);
    const shown = children.filter(isVisible).map((child) => nodeBox(child, viewOf(model, child), style !== "upright"));
    return shown.length < children.length ? [...shown, foldBox(id)] : shown;
  };
  const roots = boxesUnder(TOP);
  const boxes = [...roots];
  for (const box of boxes) {
    if (!box.folded) box.children = boxesUnder(box.id);
    for (const child of box.children) {
      child.parent = box;
      boxes.push(child);
    }
  }
  if (style === "ladder" && suitsLadder(boxes)) arrangeAsLadder(roots, boxes, width - 2 * MARGIN, betweenRoots);
  else arrangeInLevels(roots, style !== "upright", stretch ?? { across: 1, along: 1 }, betweenRoots);
  return framed(boxes);
}
