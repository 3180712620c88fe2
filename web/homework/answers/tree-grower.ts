import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { homework } from "../../locales/homework.js";
import { legible } from "../../locales/signs.js";
import { trees } from "../../locales/trees.js";
import { DEEPEST, type Grown, Growth } from "../../trees/growth.js";
import type { Answer } from "../../types/index.js";
import type { Phrase } from "../../types/phrase.js";
import type { Box } from "../../widgets/tree/boxes.js";
import { digitSigns } from "../../widgets/tree/code-tree.js";
import { drawBranch } from "../../widgets/tree/drawing.js";
import { layOut } from "../../widgets/tree/layout.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { Width } from "../../widgets/width.js";
import { codeTable } from "./code-table.js";
import { type AnswerInput, spelled } from "./kind.js";

export const MOST_SPLITS = 200;
const LEAF_WIDTH = 44;
/** Sets the nodes at least 44 px apart. */
const FOR_FINGERS = { across: 4 / 3, along: 1 };

/**
 * Grows a code's tree from its root. One node is always chosen, and the choice moves on by itself, so that a tree
 * takes one tap for each node. Only the codewords that result are marked.
 */
@element("ct-tree-grower")
export class TreeGrower extends Widget {
  @input() field!: AnswerInput;
  @state() private picked: string | undefined;
  readonly #width = new Width(this);
  /** `after` tells whether the answer is still the one that the step left. */
  #history: { before: Answer; picked: string; after: string }[] = [];

  get #signs(): string[] {
    return digitSigns(this.field.question.radix ?? 2);
  }

  get #grown(): Grown {
    const { question, value, answer } = this.field;
    return {
      words: (question.symbols ?? []).map((_, index) => (Array.isArray(value) ? spelled(value[index]) : "")),
      splits: Array.isArray(answer.splits) ? answer.splits.slice(0, MOST_SPLITS).map(spelled) : [],
    };
  }

  get #growth(): Growth {
    const grown = this.#grown;
    return this.memo("growth", [JSON.stringify(grown), this.#signs.length], () => new Growth(grown, this.#signs));
  }

  get #chosen(): string {
    const { picked } = this;
    return picked !== undefined && this.#growth.paths.includes(picked) ? picked : (this.#growth.freeLeaf() ?? "");
  }

  #change(grown: Grown): void {
    const { name, value, answer, onChange } = this.field;
    const picked = this.#chosen;
    const before = { [name]: value, splits: answer.splits, merges: answer.merges };
    this.#history.push({ before, picked, after: JSON.stringify(grown) });
    this.picked = new Growth(grown, this.#signs).freeLeaf(picked) ?? picked;
    onChange({
      [name]: grown.words.some(Boolean) ? grown.words : undefined,
      splits: grown.splits.length > 0 ? grown.splits : undefined,
      merges: undefined,
    });
  }

  #undo(): void {
    const step = this.#history.pop();
    if (!step) return;
    this.picked = step.picked;
    this.field.onChange(step.before);
  }

  readonly #onKey = async (event: KeyboardEvent): Promise<void> => {
    const { paths } = this.#growth;
    const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, " ": 0 }[event.key];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    this.picked = paths.at((paths.indexOf(this.#chosen) + step) % paths.length);
    await this.updateComplete;
    this.querySelector<SVGElement>(".marked")?.focus();
  };

  /** Keeps the chosen node in its box, without moving the page under the buttons. */
  protected override updated(): void {
    const box = this.querySelector(".grown");
    const [frame, node] = [box, this.querySelector(".marked")].map((each) => each?.getBoundingClientRect());
    if (box && frame && node && (node.left < frame.left || node.right > frame.right))
      box.scrollLeft += node.left - frame.left - frame.width / 2;
  }

  #label(path: string): string {
    const { symbols = [] } = this.field.question;
    return this.#growth
      .symbolsAt(path)
      .map((symbol) => legible(symbols[symbol] ?? ""))
      .join(", ");
  }

  #name(path: string): string {
    const label = this.#label(path);
    const phrase = !path
      ? trees.root
      : !this.#growth.isLeaf(path)
        ? trees.innerAt
        : label
          ? trees.leafAt
          : trees.freeAt;
    return this.tr.t(phrase, { path }) + (label && ` (${label})`);
  }

  #node({ id, x, y, width, height, label }: Box, chosen: string): SVGTemplateResult {
    const path = this.#growth.paths[id] ?? "";
    const look = this.#label(path) ? "entry" : this.#growth.isLeaf(path) ? "unused" : "fork";
    const pick = (): void => {
      this.picked = path;
    };
    return svg`<g class="node ${look} ${path === chosen ? "marked" : ""}" transform="translate(${x} ${y})" role="radio" aria-checked=${path === chosen}
      aria-label=${this.#name(path)} tabindex=${path === chosen ? 0 : -1} @click=${pick}>
      <circle r="22" /><rect x=${-width / 2} y=${-height / 2} width=${width} height=${height} rx=${look === "fork" ? 13 : 6} /><text class="label" y="5">${label}</text></g>`;
  }

  #drawing(chosen: string): TemplateResult {
    // By the symbols and not by the tree so far, so that it never turns while it grows.
    const sideways = (this.#growth.places.length - 1) * LEAF_WIDTH > this.#width.pixels;
    const { boxes, width, height } = this.memo("layout", [this.#growth, sideways, this.field.question], () =>
      layOut(
        this.#growth.model((path) => this.#label(path) || " "),
        { style: sideways ? "sideways" : "upright", stretch: FOR_FINGERS },
      ),
    );
    return html`<div class="grown"><svg width=${width} height=${height} role="radiogroup" aria-label=${this.tr.t(trees.yourTree)} @keydown=${this.#onKey}>
      <g class="tree"><g aria-hidden="true">${boxes.map((box) => drawBranch(box))}</g>${boxes.toSorted((a, b) => a.id - b.id).map((box) => this.#node(box, chosen))}</g></svg></div>`;
  }

  protected override render(): TemplateResult {
    const { env, tr } = this;
    const { question, moot } = this.field;
    const [growth, grown, chosen] = [this.#growth, this.#grown, this.#chosen];
    const locked = env.readOnly || moot;
    const isLeaf = growth.isLeaf(chosen);
    // A button that does not apply stays focusable, so that the keyboard keeps its place.
    const tool = (label: Phrase, applies: boolean, act: () => void): TemplateResult =>
      html`<button type="button" aria-disabled=${!applies} @click=${() => applies && act()}>${tr.t(label)}</button>`;
    const chip = (symbol: string, index: number): TemplateResult =>
      html`<button type="button" class="chip ${growth.places[index] ? "placed" : ""}" aria-label=${tr.t(trees.place, { symbol })} aria-disabled=${!isLeaf}
        @click=${() => isLeaf && this.#change(growth.place(index, chosen))}>${legible(symbol)}</button>`;
    const count = growth.places.filter((place) => !place).length;
    const tools = html`<p class="hint no-print">${tr.t(trees.growHint)}</p>
      <div class="row chips">
        ${tool(trees.split, isLeaf && chosen.length < DEEPEST && grown.splits.length < MOST_SPLITS, () => this.#change(growth.split(chosen)))}
        ${tool(trees.prune, !isLeaf || growth.places.includes(chosen), () => this.#change(growth.prune(chosen)))}
        ${tool(homework.undo, this.#history.at(-1)?.after === JSON.stringify(grown), () => this.#undo())}
      </div>
      <div class="row chips">${question.symbols?.map(chip)}</div>`;
    return html`${locked ? nothing : tools}${this.#drawing(chosen)}
      <p class="hint" aria-live="polite"><span class="unseen">${tr.t(trees.chosen, { node: this.#name(chosen) })} </span>${tr.t(count > 0 ? trees.toPlace : trees.allPlaced, { count })}</p>
      ${codeTable(tr, question, grown.words)}`;
  }
}
