// Chooses what to show of a tree too large for its box: the heaviest parts, for as long as they stay legible.

import { pathTo, type TreeModel, walk } from "../../trees/model.js";
import { childrenOf, type Layout, layouter, TOP } from "./layout.js";

/** Below this scale, labels are too small to read. */
export const LEGIBLE_SCALE = 0.78;
/** No more nodes are drawn than this, even when everything is unfolded. */
export const MOST_NODES = 1500;
const MOST_FITTED_NODES = 320;
/** A node with no more children shows all of them or none. */
const SMALL_FAMILY = 6;
const OPENED_AT_ONCE = 14;

export interface Viewport {
  width: number;
  height: number;
  sideways: boolean;
}

/** Groups of nodes in the order that they come into view under `from`, until about `most` have. */
function revealOrder(
  model: TreeModel,
  from: readonly number[],
  visible: ReadonlySet<number>,
  most: number,
): number[][] {
  const waiting: { nodes: number[]; priority: number; depth: number }[] = [];
  const weight = (id: number, depth: number): number => (id === TOP ? 2 : (model.node(id).weight ?? 1 / (depth + 2)));
  const offerChildren = (id: number, depth: number): void => {
    const hidden = childrenOf(model, id).filter((child) => !visible.has(child));
    if (hidden.length > SMALL_FAMILY) {
      const ranked = hidden.map((child) => ({
        nodes: [child],
        priority: weight(child, depth + 1) + (id === TOP ? 1 : 0),
        depth: depth + 1,
      }));
      waiting.push(...ranked.sort((a, b) => b.priority - a.priority).slice(0, most));
    } else if (hidden.length > 0) {
      waiting.push({ nodes: hidden, priority: weight(id, depth), depth: depth + 1 });
    }
  };
  for (const id of from) offerChildren(id, 0);

  const groups: number[][] = [];
  for (let count = 0; count < most && waiting.length > 0; ) {
    const best = waiting.reduce((top, each, index) => (each.priority > (waiting[top]?.priority ?? 0) ? index : top), 0);
    for (const { nodes, depth } of waiting.splice(best, 1)) {
      groups.push(nodes);
      count += nodes.length;
      for (const id of nodes) offerChildren(id, depth);
    }
  }
  return groups;
}

/** The nodes and their ancestors, with the siblings of each in a small family. */
function keptNodes(model: TreeModel, keep: readonly number[]): Set<number> {
  const kept = new Set<number>();
  for (const id of keep.flatMap((each) => pathTo(model, each))) {
    const siblings = childrenOf(model, model.parent(id) ?? TOP);
    for (const each of siblings.length <= SMALL_FAMILY ? siblings : [id]) kept.add(each);
  }
  return kept;
}

/** `keep` are nodes that must show; `opened` are the folds that the reader clicked, in order. */
export function foldedLayout(
  model: TreeModel,
  viewport: Viewport,
  keep: readonly number[],
  opened: readonly number[],
): Layout {
  const layOut = layouter(model, viewport.sideways);
  const kept = keptNodes(model, keep);
  const groups = revealOrder(model, [TOP, ...kept], kept, MOST_FITTED_NODES);
  const visibleWith = (count: number): Set<number> => new Set([...kept, ...groups.slice(0, count).flat()]);
  const layOutWith = (count: number): Layout => {
    const visible = visibleWith(count);
    return layOut((id) => visible.has(id));
  };

  // When what must show is already too large in one direction, that direction folds nothing more.
  let [fewest, most] = [kept.size > 0 ? 0 : Math.min(1, groups.length), groups.length];
  let layout = layOutWith(fewest);
  const room = {
    width: Math.max(viewport.width / LEGIBLE_SCALE, layout.width),
    height: Math.max(viewport.height / LEGIBLE_SCALE, layout.height),
  };
  for (let count = groups.length < 40 ? most : most >> 1; fewest < most; count = (fewest + most + 1) >> 1) {
    const tried = layOutWith(count);
    if (tried.width <= room.width && tried.height <= room.height) [fewest, layout] = [count, tried];
    else most = count - 1;
  }
  if (opened.length === 0) return layout;

  const visible = visibleWith(fewest);
  for (const id of opened) {
    if (id !== TOP && !model.has(id)) continue;
    const reached = id === TOP ? [] : keptNodes(model, [id]);
    for (const each of [...reached, ...revealOrder(model, [id], visible, OPENED_AT_ONCE).flat()]) visible.add(each);
  }
  return layOut((id) => visible.has(id));
}

/** A narrow tree in a wide box gets more air between its branches. */
export function spread(layout: Layout, { width, height }: Viewport, largestScale: number): Layout {
  const scale = Math.max(LEGIBLE_SCALE, Math.min(height / layout.height, largestScale));
  const factor = Math.min(1.6, width / scale / layout.width);
  if (layout.sideways || factor <= 1) return layout;
  for (const box of layout.boxes) box.x *= factor;
  return { ...layout, width: layout.width * factor };
}

export function unfoldedLayout(model: TreeModel, sideways: boolean): Layout {
  const visible = new Set(revealOrder(model, [TOP], new Set(), MOST_NODES).flat());
  return layouter(model, sideways)((id) => visible.has(id));
}

/** For each fold of a layout, how many labelled nodes it hides; or how many nodes, if none has a label. */
export function hiddenCounts(model: TreeModel, { boxes }: Layout): Map<number, number> {
  const shown = new Set(boxes.flatMap((box) => (box.folded ? [] : box.id)));
  const counts = new Map<number, number>();
  for (const { id, folded } of boxes) {
    if (!folded) continue;
    let [labelled, all] = [0, 0];
    for (const visit of walk(
      model,
      childrenOf(model, id).filter((child) => !shown.has(child)),
    )) {
      if (visit.leaving) continue;
      all++;
      if (model.isEntry(visit.id)) labelled++;
    }
    counts.set(id, labelled || all);
  }
  return counts;
}
