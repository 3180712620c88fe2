// Where each part of a code's tree goes in a still figure, whatever then draws it.
import { attempt, CodetreeError } from "../api/error.js";
import { legible } from "../locales/signs.js";
import type { Translator } from "../locales/translator.js";
import { trees } from "../locales/trees.js";
import { type TreeModel, walk } from "../trees/model.js";
import type { Layout } from "../widgets/tree/boxes.js";
import { CodeTree } from "../widgets/tree/code-tree.js";
import { fitTree } from "../widgets/tree/fitting.js";
import { weightWriter } from "../widgets/tree/weights.js";
import type { Speech } from "../widgets/widget.js";

export interface DrawnCode {
  symbols: readonly string[];
  /** A symbol whose word is missing is left out. */
  codewords: readonly (string | null)[];
  radix?: number;
  /** One for each symbol. Whole numbers are shown as counts. */
  weights?: readonly string[];
  /** Adds the branches that no word uses. */
  unused?: boolean;
}

/** Wider than this, a figure is too small to read on a phone. */
const PHONE_WIDTH = 380;

/** Undefined if the words are no code in that radix. */
export function codeModel(
  { ct, tr }: Speech,
  { symbols, codewords, radix, weights, unused }: DrawnCode,
): TreeModel | undefined {
  const entries = codewords.flatMap((word, index) => (word ? { word, index } : []));
  const words = entries.map(({ word }) => word);
  const source = weights && entries.map(({ index }): [string, string] => [`s${index}`, weights[index] ?? ""]);
  const code = attempt(() => ct.analyzeCode(words, { radix, source }));
  if (code instanceof CodetreeError || !code.tree) return undefined;
  const label = (entry: number): string =>
    entries.flatMap(({ word, index }) => (word === words[entry] ? legible(symbols[index] ?? "") : [])).join(", ");
  const { whole } = new CodeTree(tr, code.tree, {
    label,
    signs: code.signs,
    unused: unused && code.radix <= 10,
    weight: weights && weightWriter({ ct, tr }, weights, code.tree),
  });
  // A node with one branch would only repeat the weight below it.
  const isPassage = (id: number): boolean => !whole.isEntry(id) && whole.children(id).length === 1;
  return { ...whole, node: (id) => (isPassage(id) ? { edge: whole.node(id).edge } : whole.node(id)) };
}

/** From the top down, as in textbooks, unless it is wider than a phone and narrower on its side. */
export const planOf = (model: TreeModel): Layout => fitTree(model, { width: PHONE_WIDTH, largestScale: 1 }).layout;

/** The branches, node by node. It spells no codeword, since a question may ask for them. */
export function describeTree(tr: Translator, model: TreeModel): string {
  const inner = [...walk(model)].flatMap(({ id, leaving }) => (leaving || model.children(id).length === 0 ? [] : id));
  const numbers = new Map(inner.map((id, number) => [id, number]));
  const aside = (...texts: (string | undefined)[]): string =>
    texts.some(Boolean) ? ` (${tr.list(texts.flatMap((text) => text || []))})` : "";
  const branch = (id: number): string => {
    const { edge: digit, label: symbol, note } = model.node(id);
    const number = numbers.get(id);
    return number ? tr.t(trees.toNode, { digit, number }) : tr.t(trees.toLeaf, { digit, symbol }) + aside(note);
  };
  const sentences = inner.map((id, number) => {
    const { label, note } = model.node(id);
    const node = tr.t(number === 0 ? trees.root : trees.node, { number }) + aside(label, note);
    return tr.t(trees.branches, { node, branches: tr.list(model.children(id).map(branch)) });
  });
  return [tr.t(trees.figure), ...sentences].join(" ");
}
