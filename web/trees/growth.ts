// A code's tree while it is grown by hand. A node is named by the digits on the way to it, and the root by "".
import type { TreeModel } from "./model.js";

/** What is kept of it: each symbol's word or "", and the inner nodes that no word passes through. */
export interface Grown {
  words: readonly string[];
  splits: readonly string[];
}

export const DEEPEST = 40;

const above = (path: string): string[] => Array.from(path, (_, length) => path.slice(0, length));

export class Growth {
  /** Every node, each before those below it. */
  readonly paths: string[] = [];
  /** Each symbol's node. A typed word that is no path has none, and is left as it is. */
  readonly places: (string | undefined)[];
  readonly #words: readonly string[];
  readonly #signs: readonly string[];
  readonly #inner: Set<string>;

  constructor({ words, splits }: Grown, signs: readonly string[]) {
    const pathOf = (typed: string): string | undefined => {
      const path = typed.replace(/\s/g, "").toLowerCase();
      return path && path.length <= DEEPEST && [...path].every((sign) => signs.includes(sign)) ? path : undefined;
    };
    [this.#words, this.#signs, this.places] = [words, signs, words.map(pathOf)];
    const ends = [...this.places, ...splits.map((split) => pathOf(split + signs[0]))];
    this.#inner = new Set(["", ...ends.flatMap((path) => above(path ?? ""))]);
    const visit = (path: string): void => {
      this.paths.push(path);
      for (const child of this.children(path)) visit(child);
    };
    visit("");
  }

  isLeaf(path: string): boolean {
    return !this.#inner.has(path);
  }

  children(path: string): string[] {
    return this.isLeaf(path) ? [] : this.#signs.map((sign) => path + sign);
  }

  symbolsAt(path: string): number[] {
    return this.places.flatMap((place, symbol) => (place === path ? symbol : []));
  }

  /** The first leaf without a symbol from this node on, going round. */
  freeLeaf(from = ""): string | undefined {
    const start = Math.max(0, this.paths.indexOf(from));
    return [...this.paths.slice(start), ...this.paths].find((path) => this.isLeaf(path) && !this.places.includes(path));
  }

  /** A symbol on the leaf moves down its first branch. */
  split(leaf: string): Grown {
    return this.#kept((place) => (place === leaf ? leaf + this.#signs[0] : undefined), [...this.#inner, leaf]);
  }

  /** It changes places with a symbol that is on the leaf; and is taken off, if it is there itself. */
  place(symbol: number, leaf: string): Grown {
    const from = this.places[symbol] ?? "";
    return this.#kept(
      (place, each) => (each === symbol ? (from === leaf ? "" : leaf) : place === leaf ? from : undefined),
      [...this.#inner],
    );
  }

  /** The node becomes a free leaf. */
  prune(path: string): Grown {
    return this.#kept(
      (place) => (place?.startsWith(path) ? "" : undefined),
      [...this.#inner].filter((inner) => !inner.startsWith(path)),
    );
  }

  /** Nodes are numbered as in `paths`. */
  model(label: (path: string) => string): TreeModel {
    const ids = new Map(this.paths.map((path, id) => [path, id]));
    const pathAt = (id: number): string => this.paths[id] ?? "";
    return {
      roots: [0],
      node: (id) => ({ label: label(pathAt(id)), edge: pathAt(id).slice(-1) }),
      children: (id) => this.children(pathAt(id)).flatMap((path) => ids.get(path) ?? []),
      parent: (id) => (id === 0 ? undefined : ids.get(pathAt(id).slice(0, -1))),
      isEntry: () => true,
      has: (id) => id < this.paths.length,
    };
  }

  /** `moved` gives a symbol's new word, or nothing if it stays. */
  #kept(moved: (place: string | undefined, symbol: number) => string | undefined, inner: string[]): Grown {
    const words = this.#words.map((word, symbol) => moved(this.places[symbol], symbol) ?? word);
    const implied = new Growth({ words, splits: [] }, this.#signs);
    return { words, splits: inner.filter((path) => implied.isLeaf(path)) };
  }
}
