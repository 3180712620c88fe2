import { html, nothing } from "lit";
import { attempt, CodetreeError } from "../../api/error.js";
import { markov, markovHelp } from "../../locales/markov.js";
import { sequences } from "../../locales/sequences.js";
import { fromVisible, visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type * as core from "../../types/index.js";
import "../../widgets/chart.js";
import { Computation } from "../../widgets/computation.js";
import {
  activity,
  button,
  type Content,
  clearButton,
  errorNotice,
  noteList,
  numberField,
  quietNotes,
  result,
  segmented,
  select,
  status,
  textField,
} from "../../widgets/controls.js";
import { figureList } from "../../widgets/figures.js";
import { dropZone, fileButton } from "../../widgets/files.js";
import { trimSymbol } from "../../widgets/grid-editor.js";
import type { Room, Slide } from "../../widgets/steps/slide.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import { TextOpener } from "../../widgets/text-opener.js";
import { element } from "../../widgets/widget.js";
import { Lab, labLayout } from "../lab.js";
import { onward } from "../shared/cargo.js";
import { separatorOf } from "../shared/coder.js";
import { type CoderState, decoding, encoding } from "../shared/coder-state.js";
import "./fitted-picture.js";
import { type GraphView, MOST_ON_RING, stateGraph } from "./markov-graph.js";
import { blockChart, chainFigures, codeTable, textFigures } from "./markov-results.js";
import { type MarkovState, MOST_CHAIN_STEPS } from "./markov-setup.js";
import { codingWalk, lawWalk, type Walk } from "./markov-walks.js";

const HEAVY_LENGTH = 5000;
const SAMPLE_LENGTH = 140;
const MESSAGE_LENGTH = 12;

/** At order 2, a text goes through the states that are its overlapping pairs. */
const pairsOf = (text: string): string[] =>
  Array.from(text).flatMap((letter, index, letters) => (index > 0 ? letters[index - 1] + letter : []));
const fromPairs = (pairs: readonly string[]): string =>
  pairs.map((pair, index) => (index > 0 ? Array.from(pair).at(-1) : pair)).join("");

@element("ct-markov")
export class MarkovPart extends Lab<MarkovState> {
  protected override readonly help = markovHelp;
  protected override readonly outcomes = ["figures"];
  readonly #table = new Computation<core.ParsedJoint>(this);
  readonly #counted = new Computation<core.CountedChain>(this);
  readonly #chain = new Computation<core.MarkovSource>(this);
  readonly #startLaw = new Computation<core.ParsedSource>(this);
  readonly #laws = new Computation<core.MarkovSource>(this);
  readonly #coded = new Computation<core.MarkovCoded>(this);
  readonly #blocks = new Computation<core.MarkovBlockRate[]>(this);
  readonly #samples = [0, 1, 2].map(() => new Computation<core.Decoded>(this));
  readonly #opener = new TextOpener(this, (typed, isNew) =>
    this.#change(
      this.#isCounted ? { value: typed } : { matrix: typed, options: isNew ? undefined : this.state.options },
    ),
  );

  get #isCounted(): boolean {
    return this.state.typed === "text";
  }

  get #order(): number {
    return this.#isCounted ? this.state.order : 1;
  }

  /** Until the reader types a message, it is the counted text, or the start of a sample. */
  get #typed(): string {
    const { coder, value } = this.state;
    return (
      coder.value ??
      (this.#isCounted ? value : this.#spelled(this.#samples[1]?.value?.symbols.slice(0, MESSAGE_LENGTH)))
    );
  }

  /** A first row such as `0 1` passes for headings, unless the matrix is known to be square. */
  #readOptions(): core.ReadOptions | undefined {
    const { matrix, options } = this.state;
    return this.memo("options", [matrix, options], () => {
      const read = matrix.length > HEAVY_LENGTH ? undefined : attempt(() => this.env.ct.parseJoint(matrix, options));
      const lacksRow = read && !(read instanceof CodetreeError) && read.matrix[0]?.length === read.matrix.length + 1;
      return lacksRow && read.alternatives?.some(({ code }) => code === "without-header")
        ? { header: false, ...options }
        : options;
    });
  }

  #spelled(states: readonly string[] = []): string {
    return this.#order === 2 ? fromPairs(states) : states.join(separatorOf(this.#chain.value?.states ?? []));
  }

  #change(changes: Partial<MarkovState>): void {
    this.patch({ ...changes, step: null });
  }

  protected override willUpdate(): void {
    const { matrix, value, order, before, coder, seed, walk } = this.state;
    if (this.#isCounted) this.#counted.run("countMarkov", [value, { order }], value.length > HEAVY_LENGTH);
    else this.#table.run("parseJoint", [matrix, this.#readOptions()], matrix.length > HEAVY_LENGTH);
    (this.#isCounted ? this.#table : this.#counted).suspend();
    const [table, counted] = [this.#table.fresh, this.#counted.fresh];
    const given = counted?.counts ? counted : table;
    const isLarge = (counted?.states ?? table?.matrix ?? []).length > MOST_ON_RING || (!counted && matrix.length > 600);
    if (given) this.#chain.run("markovSource", [given], isLarge);
    else this.#chain.suspend();
    const chain = this.#chain.fresh;

    const model = counted ? value : chain && given;
    for (const [order, sample] of this.#samples.entries()) {
      if (model && (counted || order < 2))
        sample.run(
          "markovSample",
          [model, { order, seed, length: SAMPLE_LENGTH }],
          counted ? value.length > HEAVY_LENGTH : isLarge,
        );
      else sample.suspend();
    }

    for (const each of chain && given ? [] : [this.#laws, this.#coded, this.#blocks]) each.suspend();
    if (!chain || !given) return;
    if (walk === "law") this.#runLaws(given, chain, isLarge);
    const settings = { start: this.#before(chain, before), split: true };
    const typed = this.#typed;
    const heavy = isLarge || Math.max(typed.length, coder.count ?? 0) > HEAVY_LENGTH;
    if (coder.typed === "text")
      this.#coded.run(
        "markovEncode",
        [given, this.#order === 2 ? this.memo("pairs", [typed], () => pairsOf(typed)) : typed, settings],
        heavy,
      );
    else this.#coded.run("markovDecode", [given, typed, { ...settings, count: coder.count ?? undefined }], heavy);
    if (chain.stationary && this.shows("plot")) this.#blocks.run("markovBlockRates", [given], true);
    else this.#blocks.suspend();
  }

  /** The start is a state's name, or else a law if it has any figure. */
  #runLaws(given: core.Chain, { states }: core.MarkovSource, isLarge: boolean): void {
    const { steps } = this.state;
    const name = fromVisible(trimSymbol(this.state.start)) || states[0] || "";
    const isLaw = !states.includes(name) && /\d/.test(name);
    if (isLaw) this.#startLaw.run("parseSource", [name]);
    else this.#startLaw.suspend();
    const start = isLaw ? this.#startLaw.fresh : name;
    if (start) this.#laws.run("markovSource", [given, { start, steps }], isLarge || steps > 64);
    else this.#laws.suspend();
  }

  /** Without one stationary law, the first letter has no code of its own. */
  #before({ states, stationary }: core.MarkovSource, wanted: string): string | undefined {
    return states.includes(wanted) ? wanted : stationary ? undefined : states[0];
  }

  #stateMenu(field: "focus" | "before", states: readonly string[], value: string | undefined): Content {
    // Keys that look like numbers would be sorted.
    const choices = Object.fromEntries(states.map((state) => [`=${state}`, visible(state)]));
    return select(this.env, {
      label: field === "focus" ? markov.follow : markov.before,
      choices: { "=": field === "focus" ? markov.automatic : markov.none, ...choices },
      value: `=${value ?? ""}`,
      viewOnly: field === "focus",
      onChange: (key) => this.patch({ [field]: key.slice(1) }),
    });
  }

  #editor(): Content {
    const { env, tr, state } = this;
    const isCounted = this.#isCounted;
    const [typed, reader] = isCounted ? [state.value, this.#counted] : [state.matrix, this.#table];
    const [counted, chain] = [this.#counted.fresh, this.#chain.fresh];
    // The reader of tables would warn that a matrix of laws is no joint law.
    const table = this.#table.fresh;
    const transpose = (): void => {
      this.#change({ options: { ...state.options, across: !state.options?.across } });
      this.querySelector("textarea")?.focus();
    };
    const law = chain?.stationary && { source: { symbols: chain.states, weights: chain.stationary } };
    return dropZone(env, this.#opener.open, [
      segmented(env, {
        label: terms.source,
        choices: { matrix: markov.matrix, text: markov.counted },
        value: state.typed,
        onChange: (kind) => this.#change({ typed: kind, start: "", coder: encoding() }),
      }),
      html`<ct-text class=${isCounted ? "" : "mono"} .env=${env} .label=${tr.t(isCounted ? markov.textInput : markov.matrixInput)} .rows=${4} .value=${typed}
        .error=${this.#opener.error ?? reader.error ?? this.#chain.error} .onChange=${this.#opener.accept}></ct-text>`,
      this.#chain.error?.transposed && !env.readOnly
        ? html`<div class="row">${button(env, markov.transpose, transpose, "primary")}</div>`
        : nothing,
      html`<ct-reading .env=${env} .table=${table && { ...table, notes: table.notes.filter(({ code }) => !code.endsWith("-are-laws")) }} .error=${this.#table.error} .options=${isCounted ? undefined : state.options} .file=${this.#opener.fileOf(typed)}
        .onChange=${(options: core.ReadOptions) => this.#change({ options })}></ct-reading>`,
      html`<div class="row">${isCounted ? numberField(env, { label: markov.order, value: state.order, min: 1, max: 2, onChange: (order) => this.#change({ order, start: "" }) }) : nothing}
        ${fileButton(env, this.#opener.open)}${typed ? clearButton(env, () => this.#opener.accept("")) : nothing}</div>`,
      isCounted ? html`<p class="hint">${tr.t(markov.joined)}</p>` : nothing,
      activity(env, reader),
      activity(env, this.#chain),
      counted && !counted.counts
        ? html`<p class="callout" role="status">${tr.t(markov.tooMany, { count: counted.states.length })}</p>`
        : nothing,
      noteList(env, chain?.notes),
      onward(env, "sequences", counted ? { text: typed } : (law ?? undefined)),
    ]);
  }

  #fields(): Content {
    const { env, tr } = this;
    const { coder, walk, before } = this.state;
    const { value, error, fresh } = this.#coded;
    const chain = this.#chain.value;
    const encodes = coder.typed === "text";
    const change = (changed: CoderState): void => this.#change({ coder: changed, walk: "coding" });
    const field = (isText: boolean, computed: string): Content => {
      const isTyped = isText === encodes;
      return this.outcome(
        html`<ct-text class="${isText ? "" : "mono"} ${isTyped || fresh ? "" : "stale"}" .env=${env} .label=${tr.t(isText ? terms.text : terms.bits)} .rows=${2}
          .value=${isTyped ? this.#typed : computed} .error=${isTyped ? error : undefined} .onChange=${(typed: string) => change(isText ? encoding(typed) : decoding(typed))}></ct-text>`,
        isTyped || walk === "law",
      );
    };
    const keep = (count: number | null): void => change({ ...coder, count });
    return [
      field(
        true,
        this.memo("text", [value], () => this.#spelled(value?.symbols)),
      ),
      field(false, value?.digits ?? ""),
      html`<div class="row">${chain ? this.#stateMenu("before", chain.states, this.#before(chain, before)) : nothing}
        ${encodes ? nothing : numberField(env, { label: sequences.symbolCount, value: coder.count, min: 0, max: 1_000_000, onChange: keep, onClear: () => keep(null) })}</div>`,
      quietNotes(env, fresh?.notes),
      activity(env, this.#coded),
    ];
  }

  #focus({ states }: core.MarkovSource): number | undefined {
    const index = states.indexOf(this.state.focus);
    return index < 0 ? undefined : index;
  }

  /** Undefined while the start or the message is faulty: the steps of an older chain would not fit this one. */
  #walk(chain: core.MarkovSource): Walk | undefined {
    const { walk, steps, coder } = this.state;
    const [laws, coded] = [this.#laws.fresh, this.#coded.fresh];
    if (walk === "law") return laws && lawWalk(this.tr, laws, steps, this.#focus(chain));
    return coded && codingWalk(this.tr, chain, coded, coder.typed !== "text", this.#focus(chain));
  }

  #graph(chain: core.MarkovSource, view: GraphView, room?: Room): Content {
    const { env, tr } = this;
    return html`<ct-fitted-picture .env=${env} .name=${tr.t(markov.graph)} .description=${tr.t(markov.graphLabel)} .room=${room}
      .draw=${(width: number, height?: number) => stateGraph(tr, chain, view, width, height)}></ct-fitted-picture>`;
  }

  #stepper(chain: core.MarkovSource, { title, count, at, trace }: Walk): Content {
    const { env } = this;
    const { step } = this.state;
    const slide = (shown: number | null): Slide => {
      const { view, table: beside, ...rest } = at(shown);
      return { ...rest, picture: (room) => this.#graph(chain, view, room), tables: [beside] };
    };
    const {
      sentence,
      table: { marked },
    } = at(step);
    const model = trace(stepsDone(step, count));
    return html`<ct-stepper .env=${env} .count=${count} .step=${step} .sentence=${sentence} .slides=${{ title, at: slide }} .onStep=${(next: number | null) => this.patch({ step: next })}></ct-stepper>
      ${"piece" in model ? html`<ct-strip .env=${env} .model=${model} .marked=${marked?.[0]}></ct-strip>` : html`<ct-table .env=${env} .model=${model} .marked=${marked?.[0]}></ct-table>`}`;
  }

  #replay(chain: core.MarkovSource): Content {
    const { env, tr, state } = this;
    const { states } = chain;
    const walk = this.#walk(chain);
    const isLaw = state.walk === "law";
    const view = walk?.at(state.step).view ?? {
      focus: this.#focus(chain) ?? 0,
      law: isLaw ? [] : undefined,
      isLit: () => false,
    };
    const start = [
      textField(env, {
        label: markov.start,
        value: state.start,
        placeholder: visible(states[0] ?? ""),
        error: this.#startLaw.error ?? this.#laws.error,
        onChange: (typed) => this.#change({ start: typed }),
      }),
      numberField(env, {
        label: markov.stepCount,
        value: state.steps,
        min: 0,
        max: MOST_CHAIN_STEPS,
        onChange: (steps) => this.#change({ steps }),
      }),
    ];
    return html`<div class="row">${isLaw ? start : nothing}${isLaw || states.length > 3 ? this.#stateMenu("focus", states, states[this.#focus(chain) ?? -1]) : nothing}</div>
      ${this.#graph(chain, view)}
      ${states.length > MOST_ON_RING ? html`<p class="hint">${tr.t(markov.around, { count: states.length, state: states[view.focus] })}</p>` : nothing}
      ${isLaw ? activity(env, this.#laws) : nothing}${walk && this.shows("steps") ? this.#stepper(chain, walk) : nothing}`;
  }

  #figures(): Content {
    const { env, tr } = this;
    const [counted, order] = [this.#counted.fresh, this.#order];
    const figures = (chain?: core.MarkovSource): Content =>
      figureList(env, [
        ...(chain ? chainFigures(tr, chain, order) : []),
        ...(counted ? textFigures(tr, counted, chain ? (order === 1 ? [2] : [0, 1]) : [0, 1, 2]) : []),
      ]);
    if (counted && !counted.counts) return figures();
    return result(this.#chain, (chain) => (chain.stationary ? figures(chain) : quietNotes(env, chain.notes)));
  }

  #sampleTexts(): Content {
    const { env, tr } = this;
    const separator = this.#isCounted ? "" : separatorOf(this.#chain.value?.states ?? []);
    return this.#samples.map((sample, order) => [
      sample.fresh
        ? html`<p class="drawn-text"><span class="caption">${tr.t(markov.sampleOrder, { order })}</span> <code>${sample.fresh.symbols.join(separator)}</code></p>`
        : nothing,
      status(env, sample),
    ]);
  }

  protected override render(): Content {
    const { env, tr, state } = this;
    const hasChain = this.#counted.fresh?.counts !== null;
    const of = (draw: (chain: core.MarkovSource) => Content) => (): Content => result(this.#chain, draw);
    const walks = segmented(env, {
      label: markov.graph,
      choices: { law: markov.lawWalk, coding: markov.codingWalk },
      value: state.walk,
      viewOnly: true,
      onChange: (walk) => this.#change({ walk }),
    });
    const codes = (chain: core.MarkovSource): Content =>
      this.outcome(html`<ct-table .env=${env} .model=${codeTable(tr, chain)}></ct-table>`, state.walk === "coding");
    const plot = (): Content => [
      result(
        this.#blocks,
        (rates) =>
          html`<ct-chart .env=${env} .model=${blockChart(tr, rates, this.#chain.value?.entropyRate ?? 0)}></ct-chart>`,
      ),
      status(env, this.#blocks),
    ];
    return labLayout({
      inputs: [
        this.panel("source", markov.name, () => this.#editor()),
        hasChain ? this.panel("coder", terms.coding, () => this.#fields()) : nothing,
      ],
      main: [
        this.shows("source")
          ? nothing
          : errorNotice(env, this.#table.error ?? this.#counted.error ?? this.#chain.error),
        hasChain
          ? [
              this.panel(
                "tree",
                markov.graph,
                of((chain) => this.#replay(chain)),
                walks,
              ),
              this.panel("table", markov.codes, of(codes)),
            ]
          : nothing,
      ],
      figures: this.panel("figures", terms.figures, () => this.#figures()),
      below: [
        hasChain && this.#chain.value?.stationary ? this.panel("plot", markov.blocks, plot) : nothing,
        this.panel(
          "sample",
          markov.samples,
          () => this.#sampleTexts(),
          button(env, markov.again, () => this.patch({ seed: state.seed + 1 })),
        ),
      ],
    });
  }
}
