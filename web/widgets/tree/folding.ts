// Chooses what to show of a large tree: the heaviest parts, for as long as they stay legible.

import { pathTo, type TreeModel, walk } from "../../trees/model.js";
import type { Layout } from "./boxes.js";
import { LEGIBLE_SCALE } from "./fitting.js";
import { childrenOf, layOut, TOP } from "./layout.js";

/** A tree within both limits is never folded. */
const FEW_LEAVES = 48;
const FEW_NODES = 600;
const MOST_FITTED_NODES = 320;
/** A node with no more children shows all of them or none. */
const SMALL_FAMILY = 6;
const OPENED_AT_ONCE = 14;

export interface Viewport {
  width: number;
  height: number;
  sideways: boolean;
}

export function isSmall(model: TreeModel): boolean {
  let [leaves, nodes] = [0, 0];
  for (const { id, leaving } of walk(model)) {
    if (leaving) continue;
    if (model.isEntry(id) && model.children(id).length === 0) leaves++;
    if (leaves > FEW_LEAVES || ++nodes > FEW_NODES) return false;
  }
  return true;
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

/** The nodes to show. `keep` are some that must; `opened` are the folds that the reader clicked, in order. */
export function shownNodes(
  model: TreeModel,
  viewport: Viewport,
  keep: readonly number[],
  opened: readonly number[],
): Set<number> {
  const kept = keptNodes(model, keep);
  const groups = revealOrder(model, [TOP, ...kept], kept, MOST_FITTED_NODES);
  const visibleWith = (count: number): Set<number> => new Set([...kept, ...groups.slice(0, count).flat()]);
  const layOutWith = (count: number): Layout => {
    const visible = visibleWith(count);
    return layOut(model, { style: viewport.sideways ? "sideways" : "upright" }, (id) => visible.has(id));
  };

  // When what must show is already too large in one direction, that direction folds nothing more.
  let [fewest, most] = [kept.size > 0 ? 0 : Math.min(1, groups.length), groups.length];
  const layout = layOutWith(fewest);
  const room = {
    width: Math.max(viewport.width / LEGIBLE_SCALE, layout.width),
    height: Math.max(viewport.height / LEGIBLE_SCALE, layout.height),
  };
  for (let count = groups.length < 40 ? most : most >> 1; fewest < most; count = (fewest + most + 1) >> 1) {
    const tried = layOutWith(count);
    if (tried.width <= room.width && tried.height <= room.height) fewest = count;
    else most = count - 1;
  }

  const visible = visibleWith(fewest);
  for (const id of opened) {
    if (id !== TOP && !model.has(id)) continue;
    const reached = id === TOP ? [] : keptNodes(model, [id]);
    for (const each of [...reached, ...revealOrder(model, [id], visible, OPENED_AT_ONCE).flat()]) visible.add(each);
  }
  return visible;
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
