// A built code replayed step by step: the tree as it stood, and the sentence that goes with it.

import { build } from "../../locales/build.js";
import { shared } from "../../locales/shared.js";
import { visible } from "../../locales/signs.js";
import type { Translator } from "../../locales/translator.js";
import type { TreeModel } from "../../trees/model.js";
import type { BuildStep, Code, CutStep, MergeStep, Tree, WordStep } from "../../types/index.js";
import type { Phrase } from "../../types/phrase.js";
import { inRoomOf } from "../../widgets/steps/withheld.js";
import { CodeTree, digitSigns } from "../../widgets/tree/code-tree.js";
import { counter } from "../../widgets/tree/weights.js";
import type { Speech } from "../../widgets/widget.js";

export interface Frame {
  tree: CodeTree;
  model: TreeModel;
  marked: readonly number[];
  sentence: string;
  finished: boolean;
}

const MOST_NAMES = 4;

const OPENINGS: Record<BuildStep["kind"], Phrase> = {
  merge: build.mergeStart,
  cut: build.cutStart,
  cumulative: build.cumulativeStart,
  midpoint: build.midpointStart,
  count: build.countStart,
  kraft: shared.kraftStart,
  package: build.packageStart,
};

export class Construction {
  readonly code: Code;
  readonly steps: readonly BuildStep[];
  readonly finalTree: CodeTree;
  readonly stepTree: CodeTree;
  /** A probability as the source gives weights: as a count, if it is in counts. */
  readonly asWeight: (probability: string) => string;
  readonly #tr: Translator;

  /** `weights` are the source's, as they were written or counted. */
  constructor({ ct, tr }: Speech, code: Code, tree: Tree, weights?: readonly string[]) {
    [this.#tr, this.code, this.steps] = [tr, code, code.steps ?? []];
    this.asWeight =
      (weights && code.blockLength === 1 && counter({ ct, tr }, weights, code.stepTree ?? tree)) || String;
    const look = {
      weight: (probability: string) => tr.exact(this.asWeight(probability), 4),
      label: (entry: number) => this.#name(entry),
      signs: digitSigns(code.radix),
      unused: code.radix <= 10,
    };
    this.finalTree = new CodeTree(tr, tree, look);
    this.stepTree = code.stepTree ? new CodeTree(tr, code.stepTree, look) : this.finalTree;
  }

  /** The symbols under a node, such as `U·Y`. */
  nodeName(id: number): string {
    return this.#names(this.stepTree.entriesUnder(id, MOST_NAMES + 1));
  }

  weightOf(id: number): string {
    return this.asWeight(this.stepTree.tree.nodes[id]?.probability ?? "0");
  }

  /** Huffman's trees after some merges, heaviest first. */
  forestAfter(merges: number): number[] {
    const { nodes } = this.stepTree.tree;
    const made = nodes.length - this.steps.length + merges;
    return (this.code.mergeOrder ?? []).filter((id) => id < made && (nodes[id]?.parent ?? made) >= made);
  }

  frame(step: number | null): Frame {
    const [first] = this.steps;
    if (step === null || !first) {
      const sentence = `${this.#tr.t(build.done, { length: this.code.meanLength })} ${this.code.stepTree ? this.#tr.t(build.relabelled) : ""}`;
      return { tree: this.finalTree, model: this.finalTree.whole, marked: [], sentence, finished: true };
    }
    const done = this.steps.slice(0, step);
    const last = done.at(-1);
    const sentence = last
      ? this.#sentence(last, done.length)
      : this.#tr.t(OPENINGS[first.kind], { count: this.forestAfter(0).length });
    return {
      tree: this.stepTree,
      model: this.#model(first.kind, done),
      marked: last ? this.#marked(last) : [],
      sentence,
      finished: false,
    };
  }

  /** A codeword and its length, as far as a frame shows them: merges find its end first, and cuts its start. */
  wordCells(entry: number, { model, finished }: Frame): [word: string, length: string] {
    const word = this.code.codewords[entry];
    if (!word) return [word === null ? "—" : "", ""];
    if (finished) return [word, String(word.length)];
    const { nodes, root } = this.stepTree.tree;
    const leaf = this.stepTree.nodeOf(entry) ?? root;
    let digits = "";
    for (
      let id = leaf, parent = nodes[id]?.parent ?? null;
      parent !== null;
      id = parent, parent = nodes[id]?.parent ?? null
    )
      if (model.has(id) && model.has(parent)) digits = (nodes[id]?.digit ?? 0).toString(36) + digits;
    if (model.has(leaf) && model.has(root) && digits) return [digits, String(digits.length)];
    const kind = digits && this.steps[0]?.kind;
    return [inRoomOf(word, kind === "merge" ? `…${digits}` : kind === "cut" ? `${digits}…` : ""), ""];
  }

  #name(entry: number): string {
    const symbol = this.code.symbols[entry] ?? "";
    return this.code.blockLength > 1 && !this.code.alphabet.includes(" ")
      ? symbol.split(" ").map(visible).join(" ")
      : visible(symbol);
  }

  #names(entries: readonly number[]): string {
    return (
      entries
        .slice(0, MOST_NAMES)
        .map((entry) => this.#name(entry))
        .join("·") + (entries.length > MOST_NAMES ? "…" : "")
    );
  }

  #model(kind: BuildStep["kind"], done: readonly BuildStep[]): TreeModel {
    const tree = this.stepTree;
    const { nodes, root } = tree.tree;
    if (kind === "merge") {
      const made = nodes.length - this.steps.length + done.length;
      return tree.part((id) => id < made, { roots: this.forestAfter(done.length) });
    }
    if (kind === "cut") {
      const cut = new Set(done.map((step) => (step as CutStep).node));
      return tree.part((id) => id === root || cut.has(nodes[id]?.parent ?? -1), {
        leafLabel: (id) => this.nodeName(id),
      });
    }
    return tree.upTo(done.flatMap((step) => ("symbol" in step ? step.symbol : [])));
  }

  #marked(step: BuildStep): number[] {
    if (step.kind === "package") return [];
    if ("node" in step) return [step.node, ...this.stepTree.whole.children(step.node).filter((id) => id >= 0)];
    return [this.stepTree.nodeOf(step.symbol) ?? 0];
  }

  #sentence(step: BuildStep, number: number): string {
    if (this.code.codewords.filter((word) => word !== null).length === 1) return this.#tr.t(build.loneStep);
    if (step.kind === "merge") return this.#mergeSentence(step, number);
    if (step.kind === "package") return this.#tr.t(build.packageStep, { ...step });
    if (step.kind !== "cut") return this.#wordSentence(step);
    const part = (from: number, to: number): string =>
      this.#names(this.code.order?.slice(from, Math.min(to, from + MOST_NAMES + 1)) ?? []);
    const parameters = {
      first: part(step.first, step.cut),
      second: part(step.cut, step.end),
      firstSum: this.asWeight(step.sums[0]),
      secondSum: this.asWeight(step.sums[1]),
    };
    return `${this.#tr.t(build.cutStep, parameters)} ${step.tie ? this.#tr.t(build.cutTie) : ""}`;
  }

  #mergeSentence({ node, children, tie }: MergeStep, number: number): string {
    const tr = this.#tr;
    const names = children.map((id) => `${this.nodeName(id)} (${tr.exact(this.weightOf(id))})`);
    const parts = names.slice(0, -1).join(", ") + tr.t(build.and) + names.at(-1);
    return [
      tr.t(build.merge, { parts, weight: this.weightOf(node) }),
      number === 1 && this.code.unusedLeaves ? tr.t(build.mergeUnused, { count: this.code.unusedLeaves }) : "",
      tie ? tr.t(build.mergeTie, { weight: this.weightOf(tie.candidates[0] ?? 0) }) : "",
    ].join(" ");
  }

  #wordSentence(step: WordStep): string {
    const { nodes } = this.stepTree.tree;
    let codeword = "";
    for (
      let node = nodes[this.stepTree.nodeOf(step.symbol) ?? -1];
      node && node.parent !== null;
      node = nodes[node.parent]
    ) {
      codeword = (node.digit ?? 0).toString(36) + codeword;
    }
    const phrase = {
      cumulative: build.cumulativeStep,
      midpoint: build.midpointStep,
      count: build.countStep,
      kraft: shared.kraftStep,
    }[step.kind];
    const { symbols, probabilities, radix } = this.code;
    return this.#tr.t(phrase, {
      ...step,
      symbol: symbols[step.symbol],
      probability: probabilities[step.symbol],
      codeword,
      length: codeword.length,
      radix,
    });
  }
}
