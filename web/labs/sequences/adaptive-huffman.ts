import { html } from "lit";
import { adaptiveHuffman, adaptiveHuffmanHelp } from "../../locales/adaptive-huffman.js";
import { coderNames } from "../../locales/coder-names.js";
import { sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Sideways } from "../../trees/direction.js";
import type { AdaptiveHuffman, AdaptiveStep, AdaptiveTree, Decoded } from "../../types/index.js";
import type { Computation } from "../../widgets/computation.js";
import type { Content } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { math, sum } from "../../widgets/formula.js";
import type { Room, SlideTable } from "../../widgets/steps/slide.js";
import { element } from "../../widgets/widget.js";
import type { AdaptiveHuffmanState } from "./adaptive-huffman-setup.js";
import { drawSiblings, nodesByNumber, treeModel } from "./adaptive-tree.js";
import { glyph } from "./drawing.js";
import { passage } from "./passage.js";
import { type Coding, type Scene, TextCoder } from "./text-coder.js";

type Coded = AdaptiveHuffman & Partial<Decoded>;

/** A letter takes a step to be sent, one for each swap, and one to be counted. A split that a swap would hide has its own. */
interface Frame {
  kind: "start" | "send" | "split" | "swap" | "count" | "done";
  /** How many letters are sent. */
  sent: number;
  tree: AdaptiveTree;
  marked: number[];
  letter?: AdaptiveStep;
  swap?: AdaptiveStep["swaps"][number];
}

/** A row of more nodes would take the page. */
const MOST_SIBLINGS = 61;

function lonelyRoot(tree: AdaptiveTree | undefined): AdaptiveTree {
  const number = tree?.nodes[tree.root]?.number ?? 1;
  return { root: 0, nodes: [{ parent: null, digit: null, symbol: null, probability: null, weight: 0, number }] };
}

function framesOf({ steps = [], tree: last, count }: Coded): Frame[] {
  let tree = lonelyRoot(last);
  const frames: Frame[] = [{ kind: "start", sent: 0, tree, marked: [] }];
  for (const [index, letter] of steps.entries()) {
    const about = { letter, sent: index + 1 };
    frames.push({ ...about, kind: "send", tree, marked: [] });
    if (letter.split && letter.swaps.length > 0)
      frames.push({ ...about, kind: "split", tree: letter.split, marked: [letter.leaf] });
    for (const swap of letter.swaps) frames.push({ ...about, kind: "swap", tree: swap.tree, marked: swap.nodes, swap });
    tree = letter.tree;
    const marked: number[] = [];
    for (
      let id: number | null = tree.nodes.findIndex(({ symbol }) => symbol === letter.symbol);
      id !== null;
      id = tree.nodes[id]?.parent ?? null
    )
      marked.push(id);
    frames.push({ ...about, kind: "count", tree, marked });
  }
  return [...frames, { kind: "done", sent: count, tree: last ?? tree, marked: [] }];
}

@element("ct-adaptive-huffman")
export class AdaptiveHuffmanPart extends TextCoder<AdaptiveHuffmanState, Coded> {
  protected readonly name = coderNames["adaptive-huffman"];
  protected override readonly help = adaptiveHuffmanHelp;
  protected readonly tableTitle = adaptiveHuffman.sent;

  protected override willUpdate(): void {
    const { typed, value } = this.state;
    const options = { alphabet: this.alphabet, detail: true };
    // Every step holds a whole tree.
    const heavy = value.length > (typed === "text" ? 60 : 300);
    if (typed === "text") this.coded.run("adaptiveHuffmanEncode", [value, options], heavy);
    else (this.coded as Computation<AdaptiveHuffman & Decoded>).run("adaptiveHuffmanDecode", [value, options], heavy);
  }

  protected fields(coded: Coded | undefined): Content {
    const bits = this.memo("bits", [coded], () => coded?.codewords?.join(" "));
    return [this.field("bits", terms.bits, bits), this.alphabetField()];
  }

  #frames(coded: Coded): Frame[] {
    return this.memo("frames", [coded], () => framesOf(coded));
  }

  protected stepCount({ result }: Coding<Coded>): number {
    return this.#frames(result).length - 2;
  }

  #sentence({ result, decoding }: Coding<Coded>, { kind, letter, swap }: Frame): string {
    const words = adaptiveHuffman;
    const [known, unseen, first] = decoding
      ? [words.readKnown, words.readNew, words.readFirst]
      : [words.sendKnown, words.sendNew, words.sendFirst];
    const send = letter?.fixed === null ? known : letter?.path ? unseen : first;
    return this.tr.t(kind === "send" ? send : words[kind], {
      ...letter,
      symbol: result.alphabet[letter?.symbol ?? -1],
      weight: swap?.weight,
      lower: swap && Math.min(...swap.numbers),
      higher: swap && Math.max(...swap.numbers),
      count: result.count,
      bits: result.digits.length,
    });
  }

  #tree(coded: Coded, frame: Frame, room?: Room): Content {
    const { env, tr } = this;
    const frames = this.#frames(coded);
    const models = this.memo("models", [coded], () => new Map<AdaptiveTree, ReturnType<typeof treeModel>>());
    const modelOf = ({ tree }: Frame) =>
      models.get(tree) ?? models.set(tree, treeModel(tree, coded.alphabet)).get(tree);
    return html`<ct-tree .env=${env} .model=${modelOf(frame)} .whole=${modelOf(frames.at(-1) ?? frame)} .label=${tr.t(adaptiveHuffman.treeLabel)} .marked=${frame.marked}
      .lit=${frame.kind === "send" ? frame.letter?.leaf : undefined} .fitHeight=${room?.height} .sideways=${this.state.sideways} .onTurn=${(sideways: Sideways) => this.patch({ sideways })}></ct-tree>`;
  }

  #siblings({ alphabet, tree }: Coded, frame: Frame): Content {
    const { tr } = this;
    const nodes = nodesByNumber(frame.tree, alphabet, glyph).slice(-MOST_SIBLINGS);
    const most = Math.min(MOST_SIBLINGS, tree?.nodes.length ?? 1);
    return [
      this.drawing(adaptiveHuffman.siblingsLabel, (canvas) => drawSiblings(tr, nodes, most, frame.marked, canvas))(),
      html`<p class="hint">${tr.t(adaptiveHuffman.siblings)}</p>`,
    ];
  }

  #nodeTable({ alphabet }: Coded, { tree, marked }: Frame): SlideTable {
    const nodes = nodesByNumber(tree, alphabet).reverse();
    return {
      model: {
        name: this.tr.t(adaptiveHuffman.siblingsLabel),
        columns: [...this.heads("number", sequences.number, terms.weight), ...this.heads("mono", adaptiveHuffman.leaf)],
        count: nodes.length,
        row: (at) => [String(nodes[at]?.number), String(nodes[at]?.weight), nodes[at]?.name ?? ""],
      },
      marked: marked.map((id) => nodes.findIndex((node) => node.id === id)),
    };
  }

  protected scene(coding: Coding<Coded>, step: number | null): Scene {
    const { tr } = this;
    const { result, symbols, decoding } = coding;
    const { codewords = [], steps = [], count } = result;
    const frame = this.#frames(result).at(step ?? -1) as Frame;
    const { sent } = frame;
    const from = frame.letter ? sent - 1 : sent;
    const lines = [
      this.textLine(coding, from, sent),
      { label: tr.t(terms.bits), text: passage((at) => codewords[at] ?? "", from, sent, decoding ? count : sent, " ") },
    ];
    const model = {
      name: tr.t(adaptiveHuffman.sent),
      columns: [
        ...this.heads("number", sequences.number),
        ...this.heads("mono", terms.symbol, terms.bits, adaptiveHuffman.path, adaptiveHuffman.fixed),
      ],
      count,
      row: (at: number) => [
        String(at + 1),
        visible(symbols[at] ?? ""),
        codewords[at] ?? "",
        steps[at]?.path ?? "",
        steps[at]?.fixed ?? "",
      ],
    };
    return {
      sentence: this.#sentence(coding, frame),
      picture: (room) => this.#tree(result, frame, room),
      lines: decoding ? lines.reverse() : lines,
      table: { model, known: sent, marked: frame.letter ? [from] : [] },
      slideTable: this.#nodeTable(result, frame),
      under: [
        this.#siblings(result, frame),
        this.strip(sent, frame.letter ? step : null, (at) => ({
          top: visible(symbols[at] ?? ""),
          bottom: codewords[at] ?? "",
        })),
        this.stepLimit(steps.length, coding),
      ],
    };
  }

  protected figures(coding: Coding<Coded>): Figure[] {
    const { codewords = [], digits } = coding.result;
    return this.sizeFigures(coding, digits.length, {
      formulas:
        codewords.length > 1 ? [math`${sum(codewords, ({ length }) => math`${length}`)} = ${digits.length}`] : [],
      remark: this.tr.t(adaptiveHuffman.size),
    });
  }
}
