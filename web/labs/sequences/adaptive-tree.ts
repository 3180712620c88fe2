// The tree of adaptive Huffman coding: as a tree, and as a row in the order of its nodes' numbers.
import { nothing, svg } from "lit";
import { adaptiveHuffman } from "../../locales/adaptive-huffman.js";
import { visible } from "../../locales/signs.js";
import type { Translator } from "../../locales/translator.js";
import { childLists, type TreeModel } from "../../trees/model.js";
import type { AdaptiveTree } from "../../types/index.js";
import { box, type Canvas, CELL, caption, type Drawn, range } from "./drawing.js";

/** The usual name of the leaf for the letters not yet transmitted. */
const UNSEEN = "NYT";

export interface NumberedNode {
  id: number;
  number: number;
  weight: number;
  /** Empty for an inner node. */
  name: string;
}

export function nodesByNumber({ nodes }: AdaptiveTree, alphabet: readonly string[], show = visible): NumberedNode[] {
  const parents = new Set(nodes.map(({ parent }) => parent));
  return nodes
    .map(({ number, weight, symbol }, id) => ({
      id,
      number,
      weight,
      name: symbol !== null ? show(alphabet[symbol] ?? "") : parents.has(id) ? "" : UNSEEN,
    }))
    .sort((a, b) => a.number - b.number);
}

export function treeModel(tree: AdaptiveTree, alphabet: readonly string[]): TreeModel {
  const { root, nodes } = tree;
  const byDigit = (a: number, b: number): number => (nodes[a]?.digit ?? 0) - (nodes[b]?.digit ?? 0);
  const children = childLists(nodes.map(({ parent }) => parent)).map((family) => family.sort(byDigit));
  const names = new Map(nodesByNumber(tree, alphabet).map(({ id, name }) => [id, name]));
  return {
    roots: [root],
    has: (id) => names.has(id),
    isEntry: (id) => Boolean(names.get(id)),
    parent: (id) => nodes[id]?.parent ?? undefined,
    children: (id) => children[id] ?? [],
    node: (id) => ({
      label: names.get(id) || undefined,
      note: `${nodes[id]?.weight} (${nodes[id]?.number})`,
      edge: nodes[id]?.digit?.toString(),
      weight: (nodes[id]?.weight ?? 0) / (nodes[root]?.weight || 1),
    }),
  };
}

const NODE_WIDTH = 34;
const PAIR_WIDTH = 2 * NODE_WIDTH + 8;
const HEADINGS_WIDTH = 66;
const PITCH = CELL + 54;

/** Siblings side by side, with the root last. Room is kept for `most` nodes, so that each number keeps its place. */
export function drawSiblings(
  tr: Translator,
  nodes: readonly NumberedNode[],
  most: number,
  marked: readonly number[],
  { width }: Canvas,
): Drawn {
  const pairs = Math.ceil(most / 2);
  const columns = Math.max(1, Math.min(pairs, Math.floor((width - HEADINGS_WIDTH + 8) / PAIR_WIDTH)));
  const cells = nodes.map(({ id, number, weight, name }, rank) => {
    const place = rank + most - nodes.length;
    const pair = Math.floor(place / 2);
    const x = HEADINGS_WIDTH + (pair % columns) * PAIR_WIDTH + (place % 2) * NODE_WIDTH;
    const y = Math.floor(pair / columns) * PITCH + 20;
    const look = marked.includes(id) ? "now" : name ? "behind" : "";
    return svg`${name ? caption(x + NODE_WIDTH / 2, y - 11, name) : nothing}${box(x, y, String(weight), look, NODE_WIDTH)}
      ${caption(x + NODE_WIDTH / 2, y + CELL + 11, number)}`;
  });
  const rows = Math.ceil(pairs / columns);
  const headings = range(0, rows).map((row) => [
    caption(0, row * PITCH + 20 + CELL / 2, tr.t(adaptiveHuffman.weight), "start"),
    caption(0, row * PITCH + 20 + CELL + 11, tr.t(adaptiveHuffman.number), "start"),
  ]);
  return {
    width: HEADINGS_WIDTH + columns * PAIR_WIDTH - 8,
    height: rows * PITCH - 6,
    content: svg`${headings}${cells}`,
  };
}
