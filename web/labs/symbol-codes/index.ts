import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import * as v from "valibot";
import { build } from "../../locales/build.js";
import { common } from "../../locales/common.js";
import { shared } from "../../locales/shared.js";
import { start } from "../../locales/start.js";
import { methodNames, terms } from "../../locales/terms.js";
import type { Sideways } from "../../trees/direction.js";
import type { Code } from "../../types/index.js";
import type { Phrase, Phrases } from "../../types/phrase.js";
import { Computation } from "../../widgets/computation.js";
import { type Content, examplesMenu, noteList, result, status } from "../../widgets/controls.js";
import { figureList } from "../../widgets/figures.js";
import { later, laterUnlessTyped } from "../../widgets/later.js";
import { announceLoss } from "../../widgets/loss.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import { symbolCell, type TableModel } from "../../widgets/table.js";
import { onward, receivedMessage, receivedSource, sourceCargo } from "../shared/cargo.js";
import "../../widgets/tree/tree-view.js";
import { type Cargo, element } from "../../widgets/widget.js";
import { Lab, type LabDefinition, labLayout } from "../lab.js";
import { boundsGauge, codeFigures } from "../shared/code-figures.js";
import { sampleText } from "../shared/coder.js";
import { encoding } from "../shared/coder-state.js";
import "../shared/source-editor.js";
import type { SymbolColumns } from "../shared/source-editor.js";
import { attributeSource, SourceInput, type SourceState } from "../shared/source-input.js";
import "./block-plot.js";
import "./comparison.js";
import { Construction, type Frame } from "./construction.js";
import { buildExamples, exampleState, firstExample } from "./examples.js";
import { optionControls } from "./options.js";
import { reductionsTable } from "./reductions.js";
import { buildSlides } from "./slides.js";
import { type BuildState, buildOptions, buildSchema } from "./state.js";
import { tieControls } from "./ties.js";

const HEAVY_WORDS = 600;
const MOST_DRAWN_WORDS = 8192;

/** For a panel that may follow the tree by a frame. */
const soon =
  (draw: () => Content, isOnFirstScreen = false) =>
  (): Content =>
    html`${later(draw, isOnFirstScreen)}`;

@element("ct-build")
export class BuildLab extends Lab<BuildState> {
  @state() private loadedHelp: Phrases | "failed" | undefined;
  /** The entry that the reader points at. */
  @state() private lit: number | undefined;
  protected override readonly outcomes = ["figures", "coder", "comparison", "blocks"];
  readonly #source = new SourceInput(this);
  readonly #code = new Computation<Code>(this);
  #weights: readonly string[] | undefined;
  readonly #patch = (changes: Partial<BuildState>): void => this.patch(changes);
  readonly #point = (entry: number | undefined): void => {
    this.lit = entry;
  };

  get #words(): number {
    return this.#source.size ** this.state.blockLength;
  }

  protected override willUpdate(): void {
    this.#source.read(this.state.source);
    const { source } = this.#source;
    const options = { ...buildOptions(this.state), detail: this.#words <= MOST_DRAWN_WORDS };
    if (source) this.#code.run("buildCode", [source, options], this.#words > HEAVY_WORDS);
    else this.#code.suspend();
  }

  #construction(code: Code): Construction | undefined {
    // A code that lags behind its source keeps the weights that it was built from.
    if (this.#code.fresh) this.#weights = this.#source.value?.weights;
    const [tr, weights] = [this.tr, this.#weights];
    return this.memo(
      "construction",
      [code, tr, weights],
      () => code.tree && new Construction(this.env, code, code.tree, weights),
    );
  }

  #frame(construction: Construction): Frame {
    return this.memo("frame", [construction, this.state.step], () => construction.frame(this.state.step));
  }

  #changeSource(source: SourceState): void {
    // A message in the old source's symbols would only be refused.
    const coder =
      source.mode !== this.state.source.mode || source.text !== this.state.source.text ? encoding() : this.state.coder;
    if (coder !== this.state.coder && this.state.coder.value && !this.state.coder.preset)
      announceLoss(this, "replaced");
    this.patch({ source, coder, choices: [], step: null });
  }

  protected override helpOn(id: string, title: Phrase): Phrase | undefined {
    const help = this.loadedHelp;
    if (typeof help !== "object") return help ? start.pieceFailed : start.loading;
    return help[id === "tree" ? this.state.method : title === build.blockCode ? "blockCode" : id];
  }

  protected override async wantHelp(): Promise<void> {
    this.loadedHelp = await import("../../locales/build-help.js").then(
      ({ buildHelp }) => buildHelp,
      () => "failed" as const,
    );
  }

  get #cargo(): Cargo | undefined {
    const { source, coder, method, radix, blockLength } = this.state;
    const cargo = sourceCargo(source, this.#source, coder);
    const code = this.#code.fresh;
    const weights = blockLength === 1 ? this.#source.fresh?.weights : code?.probabilities;
    return (
      cargo && {
        ...cargo,
        method,
        radix,
        blockLength,
        code: code && { symbols: code.symbols, codewords: code.codewords, weights },
      }
    );
  }

  #sourcePanel(): Content {
    const { tr } = this;
    const code = this.#code.value?.blockLength === 1 ? this.#code.value : undefined;
    const entries = this.memo("entries", [code], () => new Map(code?.symbols.map((symbol, entry) => [symbol, entry])));
    const construction = code && this.isStepping ? this.#construction(code) : undefined;
    const extra: SymbolColumns | undefined = code && {
      columns: [
        { title: tr.t(terms.codeword), look: "mono" },
        { title: "ℓ", look: "number" },
      ],
      stale: !this.#code.fresh,
      cellsSoFar:
        construction && ((symbol) => construction.wordCells(entries.get(symbol) ?? -1, this.#frame(construction))),
      cells: (symbol) => {
        const word = code.codewords[entries.get(symbol) ?? -1];
        return word ? [word, String(word.length)] : [word === null ? "—" : "", ""];
      },
    };
    return html`<ct-source .env=${this.env} .state=${this.state.source} .reading=${this.#source} .extra=${extra} .lit=${code?.symbols[this.lit ?? -1]}
      .onChange=${(source: SourceState) => this.#changeSource(source)}
      .onPoint=${(symbol: string | undefined) => this.#point(symbol === undefined ? undefined : entries.get(symbol))}></ct-source>`;
  }

  #tree(code: Code): Content {
    const { env, tr, state } = this;
    const construction = this.#construction(code);
    if (!construction)
      return html`<p class="callout">${tr.t(build.tooLargeToDraw, { count: code.symbols.length })}</p>`;
    const frame = this.#frame(construction);
    return html`<ct-tree .env=${env} .model=${frame.model} .whole=${construction.finalTree.whole} .marked=${frame.marked}
        .label=${tr.t(shared.treeLabel, { count: code.symbols.length })} .lit=${frame.tree.nodeOf(this.lit)} .sideways=${state.sideways}
        .onTurn=${(sideways: Sideways) => this.patch({ sideways })} .onPoint=${(id: number | undefined) => this.#point(frame.tree.entryAt(id))}></ct-tree>
      ${
        this.shows("steps")
          ? html`<ct-stepper .env=${env} .count=${construction.steps.length} .step=${state.step} .sentence=${frame.sentence} .slides=${buildSlides(env, construction, state)}
              .onStep=${(step: number | null) => this.patch({ step })}></ct-stepper>${tieControls(env, construction, state, this.#patch)}`
          : nothing
      }`;
  }

  #coder(code: Code): Content {
    const { source, coder } = this.state;
    const usable = code.alphabet.filter((_, index) => this.#source.value?.probabilities[index] !== "0");
    const sample = source.mode === "text" ? source.text : sampleText(usable);
    return html`<ct-coder .env=${this.env} .code=${code} .state=${coder} .sample=${sample} .method=${this.state.method === "fixed" ? undefined : this.tr.t(methodNames[this.state.method])}
      .lit=${this.lit} .onPoint=${this.#point}
      .onChange=${(changed: BuildState["coder"]) => this.patch({ coder: changed })}></ct-coder>`;
  }

  #figures(code: Code): Content {
    const letters = this.#source.value?.probabilities;
    return this.memo("figures", [code, this.env], () => [
      figureList(this.env, codeFigures(this.tr, code, letters)),
      boundsGauge(this.tr, code),
    ]);
  }

  #blockTable(code: Code): Content {
    const { tr } = this;
    const model: TableModel = {
      name: tr.t(build.blockCode),
      columns: [
        { title: tr.t(terms.block) },
        { title: tr.t(terms.probability), look: "number" },
        { title: tr.t(terms.codeword), look: "mono" },
        { title: "ℓ", look: "number" },
      ],
      count: code.symbols.length,
      row: (entry) => [
        symbolCell(code.symbols[entry]),
        tr.exact(code.probabilities[entry] ?? "0"),
        code.codewords[entry] ?? "—",
        String(code.codewords[entry]?.length ?? ""),
      ],
    };
    return html`<ct-table .env=${this.env} .model=${model} .lit=${this.lit} .onPoint=${this.#point}></ct-table>`;
  }

  #reductions(): Content {
    const construction = this.#code.value && this.#construction(this.#code.value);
    if (construction?.steps[0]?.kind !== "merge") return nothing;
    const done = stepsDone(this.state.step, construction.steps.length);
    return this.panel("reductions", build.reductions, () =>
      result(this.#code, () =>
        this.memo("reductions", [construction, done, this.env], () => reductionsTable(this.env, construction, done)),
      ),
    );
  }

  protected override render(): Content {
    const { env, state } = this;
    const code = this.#code;
    const { source, size } = this.#source;
    const examples = examplesMenu(env, buildExamples, (example) => this.patch(exampleState(this.tr, example)));
    const tree = (): Content => [
      this.shows("options") ? optionControls(env, state, this.#patch) : nothing,
      status(env, code),
      this.shows("source") ? nothing : status(env, this.#source),
      noteList(env, code.fresh?.notes),
      result(code, (value) => this.#tree(value)),
      code.value === undefined && this.#source.error && this.shows("source")
        ? html`<p class="hint">${this.tr.t(build.awaitsSource)}</p>`
        : nothing,
    ];
    const inputs = this.panel(
      "source",
      terms.source,
      () => [this.#sourcePanel(), onward(env, "build", this.#cargo)],
      examples,
    );
    const treePanel = this.panel("tree", this.shows("options") ? build.construction : methodNames[state.method], tree);
    // Until there has been a code, the other panels have nothing to show.
    if (code.value === undefined && this.#source.error) return labLayout({ inputs, main: [treePanel] });
    return labLayout({
      inputs,
      main: [
        treePanel,
        this.panel(
          "coder",
          terms.coding,
          () => html`${laterUnlessTyped(() => result(code, (value) => this.#coder(value)), state.coder)}`,
        ),
        this.shows("reductions") ? html`${later(() => this.#reductions(), true)}` : nothing,
      ],
      figures: [
        this.panel(
          "figures",
          terms.figures,
          soon(() => result(code, (value) => this.#figures(value)), true),
        ),
        (code.value?.blockLength ?? 1) > 1
          ? this.panel("blocks", build.blockCode, () => result(code, (value) => this.#blockTable(value)))
          : nothing,
      ],
      below: [
        this.panel(
          "comparison",
          build.comparison,
          soon(
            () =>
              html`<ct-comparison .env=${env} .source=${source} .state=${state} .heavy=${this.#words > HEAVY_WORDS / 2} .lit=${this.lit} .onPoint=${this.#point}></ct-comparison>`,
          ),
        ),
        size > 1 && (size <= 20 || state.blockLength > 1)
          ? this.panel(
              "blocks",
              build.blocks,
              soon(
                () =>
                  html`<ct-block-plot .env=${env} .source=${code.error ? undefined : source} .letters=${size} .state=${state}></ct-block-plot>`,
              ),
            )
          : nothing,
      ],
    });
  }
}

export const buildLab: LabDefinition<BuildState> = {
  tag: "ct-build",
  schema: buildSchema,
  initial: (tr) => exampleState(tr, firstExample),
  fromAttributes: (state, { source, text, method = state.method, radix = state.radix }, env) =>
    v.parse(buildSchema, {
      ...state,
      method,
      radix,
      ...(source !== undefined && { source: attributeSource(env, source), coder: encoding(text) }),
      ...(source === undefined && text !== undefined && { source: { mode: "text", text }, coder: encoding() }),
    }),
  receive: (state, cargo) => ({
    ...state,
    source: receivedSource(cargo),
    coder: receivedMessage(cargo),
    method: cargo.method ?? "huffman",
    radix: cargo.radix ?? 2,
    blockLength: cargo.blockLength ?? 1,
    maxLength: null,
    choices: [],
    step: null,
  }),
  panels: {
    source: terms.source,
    options: build.options,
    tree: common.tree,
    steps: common.steps,
    figures: terms.figures,
    coder: terms.coding,
    reductions: build.reductions,
    comparison: build.comparison,
    blocks: build.blocks,
  },
};
