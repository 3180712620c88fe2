// The core's trees as models to draw.

import { approximate } from "../../locales/numbers.js";
import { visible } from "../../locales/signs.js";
import type { Translator } from "../../locales/translator.js";
import { childLists, type TreeModel } from "../../trees/model.js";
import type { Tree } from "../../types/index.js";

export interface TreeLook {
  /** The label of the entry with this index. */
  label(entry: number): string;
  /** The sign of each digit; they also give the radix. */
  signs: readonly string[];
  /** Draws the branches that no word uses. */
  unused?: boolean;
  /** Writes a node's probability. By default, as the reader chose. */
  weight?(probability: string, node: number): string;
}

export const digitSigns = (radix: number): string[] => Array.from({ length: radix }, (_, digit) => digit.toString(36));

/** A tree from the core, indexed for drawing it whole or as it stood at some step. */
export class CodeTree {
  readonly tree: Tree;
  readonly whole: TreeModel;
  readonly #tr: Translator;
  readonly #look: TreeLook;
  readonly #children: number[][];
  readonly #nodeOfEntry = new Map<number, number>();

  constructor(tr: Translator, tree: Tree, look: TreeLook) {
    [this.#tr, this.tree, this.#look] = [tr, tree, look];
    this.#children = childLists(tree.nodes.map(({ parent }) => parent));
    for (const children of this.#children)
      children.sort((a, b) => (tree.nodes[a]?.digit ?? 0) - (tree.nodes[b]?.digit ?? 0));
    tree.nodes.forEach(({ symbol }, id) => {
      if (symbol !== null) this.#nodeOfEntry.set(symbol, id);
    });
    this.whole = this.part(() => true);
  }

  nodeOf(entry: number | undefined): number | undefined {
    return entry === undefined ? undefined : this.#nodeOfEntry.get(entry);
  }

  entryAt(id: number | undefined): number | undefined {
    return id === undefined ? undefined : (this.tree.nodes[id]?.symbol ?? undefined);
  }

  /** The first `most` entries at or below a node. */
  entriesUnder(id: number, most: number): number[] {
    const entries: number[] = [];
    for (const stack = [id]; stack.length > 0 && entries.length < most; ) {
      const next = stack.pop() as number;
      const entry = this.entryAt(next);
      if (entry !== undefined) entries.push(entry);
      stack.push(...(this.#children[next] ?? []).toReversed());
    }
    return entries;
  }

  /** The paths to some entries. */
  upTo(entries: readonly number[]): TreeModel {
    const shown = new Set([this.tree.root]);
    for (const entry of entries) {
      for (let id = this.nodeOf(entry) ?? null; id !== null && !shown.has(id); id = this.tree.nodes[id]?.parent ?? null)
        shown.add(id);
    }
    return this.part((id) => shown.has(id), { weighted: false });
  }

  /** The nodes that `has` accepts. `leafLabel` names those whose children are not there yet. */
  part(
    has: (id: number) => boolean,
    { roots = [this.tree.root], leafLabel, weighted = true }: PartOptions = {},
  ): TreeModel {
    const { nodes } = this.tree;
    const { signs, unused, label, weight = (probability) => this.#tr.exact(probability, 4) } = this.#look;
    // An unused branch has no node, so it gets a negative id that spells its parent and digit.
    const branchOf = (id: number): { parent: number | null; digit: number | null } =>
      nodes[id] ?? { parent: Math.floor((-id - 1) / signs.length), digit: (-id - 1) % signs.length };
    const present = (id: number): number[] => (this.#children[id] ?? []).filter(has);
    const isOpenLeaf = (id: number): boolean => leafLabel !== undefined && id >= 0 && present(id).length === 0;
    return {
      roots,
      has: (id) => (id < 0 ? has(branchOf(id).parent ?? 0) : id < nodes.length && has(id)),
      isEntry: (id) => this.entryAt(id) !== undefined || isOpenLeaf(id),
      parent: (id) => {
        const { parent } = branchOf(id);
        return parent !== null && has(parent) ? parent : undefined;
      },
      children: (id) => {
        const children = present(id);
        if (!unused || children.length === 0 || children.length === signs.length) return children;
        return signs.map(
          (_, digit) => children.find((child) => nodes[child]?.digit === digit) ?? -1 - id * signs.length - digit,
        );
      },
      node: (id) => {
        const edge = visible(signs[branchOf(id).digit ?? -1] ?? "");
        const node = nodes[id];
        if (!node) return { edge, unused: true, weight: 0 };
        const { symbol, probability } = node;
        return {
          edge,
          label: symbol !== null ? label(symbol) : isOpenLeaf(id) ? leafLabel?.(id) : undefined,
          note: probability !== null && (weighted || symbol !== null) ? weight(probability, id) : undefined,
          weight: probability === null ? undefined : approximate(probability),
        };
      },
    };
  }
}

interface PartOptions {
  roots?: readonly number[];
  leafLabel?(id: number): string;
  /** False hides the probabilities of inner nodes. */
  weighted?: boolean;
}
