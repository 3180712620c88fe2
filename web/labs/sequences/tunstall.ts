import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { build } from "../../locales/build.js";
import { approximate } from "../../locales/numbers.js";
import { fromVisible, visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import { tunstall, tunstallHelp } from "../../locales/tunstall.js";
import type { Sideways } from "../../trees/direction.js";
import { pathTo, type TreeModel, walk } from "../../trees/model.js";
import type { DictionaryAnalysis, Tunstall, TunstallRate } from "../../types/index.js";
import "../../widgets/chart.js";
import type { ChartModel } from "../../widgets/chart.js";
import { Computation } from "../../widgets/computation.js";
import { type Content, noteList, numberField, result, segmented, status, textField } from "../../widgets/controls.js";
import { figureList } from "../../widgets/figures.js";
import type { Slide, SlideTable } from "../../widgets/steps/slide.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import { CodeTree } from "../../widgets/tree/code-tree.js";
import { element } from "../../widgets/widget.js";
import { Lab, labLayout } from "../lab.js";
import { onward, sourceCargo } from "../shared/cargo.js";
import { sampleText } from "../shared/coder.js";
import { SourceInput, sourceEditor } from "../shared/source-input.js";
import { treePicture } from "../shared/tree-picture.js";
import { dictionaryFigures, dictionaryTable, dictionaryVerdicts, wordText } from "./dictionary.js";
import type { TunstallState } from "./state.js";

const HEAVY_WORDS = 256;
const MOST_DRAWN_WORDS = 4096;

type AnyDictionary = Tunstall | DictionaryAnalysis;

@element("ct-tunstall")
export class TunstallPart extends Lab<TunstallState> {
  protected override readonly help = tunstallHelp;
  @state() private lit: number | undefined;
  protected override readonly outcomes = ["figures", "coder", "table", "plot"];
  readonly #source = new SourceInput(this);
  readonly #built = new Computation<Tunstall>(this);
  readonly #own = new Computation<DictionaryAnalysis>(this);
  readonly #rates = new Computation<TunstallRate[]>(this);
  readonly #point = (entry: number | undefined): void => {
    this.lit = entry;
  };

  protected override willUpdate(): void {
    const { length, radix, origin, words } = this.state;
    this.#source.read(this.state.source);
    const { source } = this.#source;
    const capacity = radix ** length;
    if (source && origin === "built")
      this.#built.run(
        "tunstall",
        [source, { length, radix, detail: capacity <= MOST_DRAWN_WORDS }],
        capacity > HEAVY_WORDS,
      );
    else this.#built.suspend();
    if (source && origin === "own")
      this.#own.run(
        "analyzeDictionary",
        [words.match(/[^\s,;{}]+/g)?.map(fromVisible) ?? [], { source, length, radix }],
        words.length > 2000,
      );
    else this.#own.suspend();
    const longest = Math.max(length, Math.floor(12 / Math.log2(radix)));
    if (source && this.#built.fresh && this.shows("plot"))
      this.#rates.run("tunstallRates", [source, { length: longest, radix }], true);
    else this.#rates.suspend();
  }

  protected override get isStepping(): boolean {
    return this.state.origin === "built" && super.isStepping;
  }

  #treeOf(code: AnyDictionary): CodeTree | undefined {
    const look = {
      label: (entry: number) => wordText(code.words[entry]),
      signs: code.alphabet,
      unused: "valid" in code && code.alphabet.length <= 10,
    };
    return this.memo("tree", [code, this.tr], () => code.tree && new CodeTree(this.tr, code.tree, look));
  }

  /** The root's split is the start, not a step. */
  #frame(
    code: AnyDictionary,
    tree: CodeTree,
    step: number | null,
  ): { model: TreeModel; marked: number[]; sentence: string } {
    const { tr } = this;
    const { capacity } = code;
    if (step === null || !("steps" in code) || !code.steps) {
      return { model: tree.whole, marked: [], sentence: tr.t(tunstall.done, { capacity, count: code.words.length }) };
    }
    const { nodes, root } = tree.tree;
    const splits = code.steps.slice(0, stepsDone(step, code.steps.length - 1) + 1);
    const split = new Set(splits.map(({ node }) => node));
    const wordAt = (id: number): string =>
      wordText(
        pathTo(tree.whole, id)
          .flatMap((each) => code.alphabet[nodes[each]?.digit ?? -1] ?? [])
          .reverse(),
      );
    const model = tree.part((id) => id === root || split.has(nodes[id]?.parent ?? -1), { leafLabel: wordAt });
    const { node = root, tie = false, words: count } = splits.at(-1) ?? {};
    if (node === root) return { model, marked: [], sentence: tr.t(tunstall.start, { count, capacity }) };
    const sentence = `${tr.t(tunstall.split, { word: wordAt(node), probability: nodes[node]?.probability, count })} ${tie ? tr.t(tunstall.tie) : ""}`;
    return { model, marked: [node, ...tree.whole.children(node).slice(0, 8)], sentence };
  }

  /** The words so far. They get their codewords only at the end. */
  #leaves(tree: CodeTree, model: TreeModel, marked: number[]): SlideTable {
    const { tr } = this;
    const leaves = [...walk(model)].flatMap(({ id, leaving }) => (leaving || model.children(id).length > 0 ? [] : id));
    const row = (index: number): string[] => {
      const id = leaves[index] ?? 0;
      return [model.node(id).label ?? "", tr.exact(tree.tree.nodes[id]?.probability ?? "0")];
    };
    const columns = [{ title: tr.t(tunstall.word) }, { title: "p", look: "number" as const }];
    return {
      model: { name: tr.t(tunstall.dictionary), columns, count: leaves.length, row },
      marked: leaves.flatMap((id, index) => (marked.includes(id) ? index : [])),
    };
  }

  #slide(code: AnyDictionary, tree: CodeTree, step: number | null): Slide {
    const { env, tr } = this;
    const frame = this.#frame(code, tree, step);
    const label = tr.t(tunstall.treeLabel, { count: code.words.length });
    const { symbols = [], probabilities = [] } = this.#source.value ?? {};
    const law = symbols.map((symbol, at) => `p(${visible(symbol)}) = ${tr.exact(probabilities[at] ?? "0", 4)}`);
    return {
      sentence: frame.sentence,
      picture: treePicture(env, { ...frame, whole: tree.whole, label, sideways: this.state.sideways }),
      lines: [{ label: tr.t(terms.source), text: tr.list(law) }],
      tables: [
        step === null ? { model: dictionaryTable(tr, code, tree) } : this.#leaves(tree, frame.model, frame.marked),
      ],
    };
  }

  #picture(code: AnyDictionary): Content {
    const { env, tr, state } = this;
    const tree = this.#treeOf(code);
    if (!tree) return html`<p class="callout">${tr.t(build.tooLargeToDraw, { count: code.words.length })}</p>`;
    const frame = this.memo("frame", [tree, state.step], () => this.#frame(code, tree, state.step));
    const steps = "steps" in code && this.shows("steps") ? code.steps : undefined;
    const slides = { title: "Tunstall", at: (step: number | null) => this.#slide(code, tree, step) };
    return html`${"valid" in code ? dictionaryVerdicts(env, code) : nothing}
      <ct-tree .env=${env} .model=${frame.model} .whole=${tree.whole} .marked=${frame.marked} .label=${tr.t(tunstall.treeLabel, { count: code.words.length })}
        .lit=${tree.nodeOf(this.lit)} .onPoint=${(id: number | undefined) => this.#point(tree.entryAt(id))}
        .sideways=${state.sideways} .onTurn=${(sideways: Sideways) => this.patch({ sideways })}></ct-tree>
      ${steps ? html`<ct-stepper .env=${env} .count=${steps.length - 1} .step=${state.step} .sentence=${frame.sentence} .slides=${slides} .onStep=${(step: number | null) => this.patch({ step })}></ct-stepper>` : nothing}`;
  }

  #options(): Content {
    const { env, state } = this;
    const changeOrigin = (origin: TunstallState["origin"]): void =>
      this.patch({
        origin,
        words:
          state.words ||
          (this.#built.value?.words
            .slice(0, 64)
            .map((word) => wordText(word).replaceAll(" ", ""))
            .join(", ") ??
            ""),
      });
    return html`<div class="row">
        ${segmented(env, { label: tunstall.origin, choices: { built: tunstall.built, own: tunstall.own }, value: state.origin, onChange: changeOrigin })}
        ${numberField(env, { label: tunstall.codewordLength, value: state.length, min: 1, max: 20, onChange: (length) => this.patch({ length, step: null }) })}
        ${numberField(env, { label: terms.radix, value: state.radix, min: 2, max: 36, onChange: (radix) => this.patch({ radix, step: null }) })}
      </div>
      ${state.origin === "own" ? textField(env, { label: tunstall.words, value: state.words, look: "wide", onChange: (words) => this.patch({ words }) }) : nothing}`;
  }

  #chart(rates: TunstallRate[]): ChartModel {
    const { tr } = this;
    return {
      name: tr.t(tunstall.plot),
      xTitle: tr.t(tunstall.codewordLength),
      yTitle: tr.t(this.state.radix === 2 ? terms.bitsPerSymbol : terms.digitsPerSymbol),
      wholeX: true,
      series: [
        { name: "Tunstall", kind: "line", points: rates.map(({ length, rate }) => [length, approximate(rate)]) },
        {
          name: tr.t(tunstall.huffmanBlocks),
          kind: "line",
          tone: 1,
          points: rates.map(({ length, huffmanRate }) => [length, approximate(huffmanRate)]),
        },
        {
          name: tr.t(terms.entropy),
          kind: "level",
          tone: 3,
          points: rates.map(({ length, lowerBound }) => [length, lowerBound]),
        },
      ],
    };
  }

  protected override render(): Content {
    const { env, tr, state } = this;
    const dictionary: Computation<AnyDictionary> = state.origin === "own" ? this.#own : this.#built;
    const of = (draw: (code: AnyDictionary) => Content) => (): Content => result(dictionary, draw);
    const letters = this.#source.value?.probabilities ?? [];
    const coder = (code: AnyDictionary): Content =>
      html`<ct-coder .env=${env} .code=${code} .state=${state.coder} .sample=${state.source.mode === "text" ? state.source.text : sampleText(this.#source.possible)}
        .lit=${this.lit} .onPoint=${this.#point} .onChange=${(changed: TunstallState["coder"]) => this.patch({ coder: changed })}></ct-coder>`;
    const table = (code: AnyDictionary): Content =>
      html`<ct-table .env=${env} .model=${dictionaryTable(tr, code, this.#treeOf(code))} .lit=${this.lit} .onPoint=${this.#point}></ct-table>`;
    const figures = (code: AnyDictionary): Content =>
      this.memo("figures", [code, env], () => figureList(env, dictionaryFigures(tr, code as Tunstall, letters)));
    const plot = (): Content => [
      html`<p class="hint">${tr.t(tunstall.plotHint)}</p>`,
      result(this.#rates, (rates) => html`<ct-chart .env=${env} .model=${this.#chart(rates)}></ct-chart>`),
      status(env, this.#rates),
    ];
    return labLayout({
      inputs: this.panel("source", terms.source, () => [
        sourceEditor(env, state.source, this.#source, (source) => this.patch({ source, step: null })),
        onward(env, "sequences", sourceCargo(state.source, this.#source, state.coder)),
      ]),
      main: [
        this.panel("tree", build.construction, () => [
          this.#options(),
          status(env, dictionary),
          noteList(env, this.#built.fresh?.notes),
          of((code) => this.#picture(code))(),
        ]),
        dictionary.value?.codewords.length ? this.panel("coder", terms.coding, of(coder)) : nothing,
        state.origin === "built" ? this.panel("plot", tunstall.plot, plot) : nothing,
      ],
      figures: [
        dictionary.value?.rate ? this.panel("figures", terms.figures, of(figures)) : nothing,
        this.panel("table", tunstall.dictionary, of(table)),
      ],
    });
  }
}
