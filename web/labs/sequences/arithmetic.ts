import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { arithmeticHelp, sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Arithmetic, ArithmeticDecoded, Decoded } from "../../types/index.js";
import { across } from "../../widgets/across.js";
import { Computation } from "../../widgets/computation.js";
import { activity, type Content, checkbox, numberField, quietNotes, result } from "../../widgets/controls.js";
import { type Figure, figureList } from "../../widgets/figures.js";
import { math, operator } from "../../widgets/formula.js";
import type { Slide } from "../../widgets/steps/slide.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import type { TableModel } from "../../widgets/table.js";
import { element } from "../../widgets/widget.js";
import { Lab, labLayout } from "../lab.js";
import { onward, sourceCargo } from "../shared/cargo.js";
import { equalsExact } from "../shared/code-figures.js";
import { sampleText, separatorOf } from "../shared/coder.js";
import { type CoderState, encoding, withoutStalePreset } from "../shared/coder-state.js";
import { SourceInput, sourceEditor } from "../shared/source-input.js";
import { type Intervals, intervalEnds, sharesAt } from "./intervals.js";
import { passage } from "./passage.js";
import { type ArithmeticState, MOST_CONTEXT } from "./state.js";

const HEAVY_SYMBOLS = 150;
const MOST_COUNTS_SHOWN = 100;

@element("ct-arithmetic")
export class ArithmeticPart extends Lab<ArithmeticState> {
  protected override readonly help = arithmeticHelp;
  @state() private lit: number | undefined;
  protected override readonly outcomes = ["figures"];
  readonly #source = new SourceInput(this);
  readonly #code = new Computation<Arithmetic & Partial<ArithmeticDecoded>>(this);

  get #coder(): CoderState {
    const { coder } = this.state;
    const source = this.#source.value;
    return this.memo("coder", [coder, source], () =>
      source && coder.typed === "text"
        ? withoutStalePreset(coder, (text) => this.env.ct.arithmeticEncode(source, text, { split: true }))
        : coder,
    );
  }

  get #typed(): string {
    const { source } = this.state;
    return this.#coder.value ?? (source.mode === "text" ? source.text : sampleText(this.#source.possible));
  }

  protected override willUpdate(): void {
    this.#source.read(this.state.source);
    const { adaptive, order } = this.state;
    const parsed = this.#source.fresh;
    // Counts are not scaled: 1 and 1 are soon outweighed, and 100 and 100 are not.
    const source =
      adaptive && parsed ? { symbols: parsed.symbols, probabilities: parsed.weights } : this.#source.source;
    const options = adaptive ? { adaptive, order } : {};
    const count = this.#coder.count ?? 0;
    const heavy = Math.max(count, this.#typed.length) > HEAVY_SYMBOLS;
    if (!source) this.#code.suspend();
    else if (this.#coder.typed === "text")
      (this.#code as Computation<Arithmetic>).run(
        "arithmeticEncode",
        [source, this.#typed, { ...options, split: true }],
        heavy,
      );
    else
      (this.#code as Computation<ArithmeticDecoded>).run(
        "arithmeticDecode",
        [source, this.#typed, count, options],
        heavy,
      );
  }

  #fields(): Content {
    const { env, tr } = this;
    const coder = this.#coder;
    const { adaptive, order } = this.state;
    const { value, error, fresh } = this.#code;
    const encodes = coder.typed === "text";
    const most = env.ct.limits()["limit-arithmetic"] ?? 0;
    const decoded = (error?.decoded as Decoded | undefined)?.symbols ?? value?.symbols ?? [];
    const count = encodes ? (value?.count ?? 0) : (coder.count ?? 0);
    const digits = encodes ? (value?.digits ?? "") : this.#typed;
    const decode = (changes: { value?: string; count?: number }): void =>
      this.patch({ coder: { typed: "digits", value: digits, count, ...changes }, step: null });
    const textField = html`<ct-text .env=${env} .label=${tr.t(terms.text)} .rows=${2} .value=${encodes ? this.#typed : decoded.join(separatorOf(decoded))} .error=${encodes ? error : undefined}
      .onChange=${(text: string) => this.patch({ coder: encoding(text), step: null })}></ct-text>`;
    const bitsField = html`<ct-text class="mono ${encodes && !fresh ? "stale" : ""}" .env=${env} .label=${tr.t(terms.bits)} .rows=${2} .value=${digits} .error=${encodes ? undefined : error}
      .onChange=${(bits: string) => decode({ value: bits })}></ct-text>`;
    return html`<div class="two-way">${this.outcome(textField, encodes)}${this.outcome(bitsField, !encodes)}</div>
      <div class="row">${numberField(env, { label: sequences.symbolCount, value: count, min: 0, max: most, onChange: (changed) => decode({ count: changed }) })}
        <span class="hint">${tr.t(sequences.arithmeticLimit, { count: most })}</span></div>
      <div class="row">${checkbox(env, sequences.adaptive, adaptive, (checked) => this.patch({ adaptive: checked }))}
        ${adaptive ? [numberField(env, { label: sequences.contextLength, value: order, min: 0, max: MOST_CONTEXT, onChange: (changed) => this.patch({ order: changed }) }), html`<span class="hint">${tr.t(sequences.firstCounts)}</span>`] : nothing}</div>
      ${quietNotes(env, fresh?.notes)}${activity(env, this.#code)}`;
  }

  #sentence(code: Intervals, at: number | null): string {
    const { tr } = this;
    const { steps = [], alphabet = [], places, digits, count } = code;
    const done = stepsDone(at, count);
    const step = steps[done - 1];
    if (at === null) return tr.t(sequences.arithmeticDone, { length: digits.length });
    if (!step) return tr.t(sequences.arithmeticStart);
    const { bounds, counts, context } = sharesAt(code, done - 1);
    if (bounds.length === 0)
      return tr.t(sequences.laterStep, {
        symbol: alphabet[step.symbol],
        count: steps.findIndex((each) => !each.bounds),
      });
    const share = {
      symbol: alphabet[step.symbol],
      from: bounds[step.symbol],
      to: bounds[step.symbol + 1],
      place: places?.[done - 1],
    };
    const [low, high] = intervalEnds(tr, step.low, step.high);
    return [
      tr.t(places ? sequences.arithmeticDecode : sequences.arithmeticEncode, share),
      step.low !== null && tr.t(sequences.nowInterval, { low, high }),
      counts &&
        tr.t(context ? sequences.countGainsAfter : sequences.countGains, { context, count: counts[step.symbol] }),
    ]
      .filter(Boolean)
      .join(" ");
  }

  #countsTitle(context: string): string {
    return this.tr.t(context ? sequences.countsAfter : sequences.counts, { context });
  }

  /** Those that the step's symbol was coded with. */
  #counts(code: Intervals, done: number): Content {
    const { tr } = this;
    const { counts, context } = sharesAt(code, Math.max(0, done - 1));
    if (!counts || counts.length > MOST_COUNTS_SHOWN || this.state.step === null) return nothing;
    const columns = counts.map((count, symbol) => [visible(code.alphabet?.[symbol] ?? ""), tr.exact(count)]);
    return across([tr.t(terms.symbol), this.#countsTitle(context)], columns);
  }

  #slide(code: Intervals, step: number | null): Slide {
    const { env, tr } = this;
    const { steps = [], alphabet = [], places, digits, count } = code;
    const done = stepsDone(step, count);
    const from = step === null ? done : Math.max(0, done - 1);
    const symbolAt = (at: number): string => visible(alphabet[steps[at]?.symbol ?? -1] ?? "");
    const bits = places ? String(this.#code.args[1]) : step === null ? digits : "";
    const lines = [
      { label: tr.t(terms.text), text: passage(symbolAt, from, done, places ? done : count, separatorOf(alphabet)) },
      { label: tr.t(terms.bits), text: { before: "", current: "", after: bits } },
    ];
    const { bounds, counts, context } = sharesAt(code, Math.max(0, done - 1));
    const shares: TableModel = {
      name: tr.t(terms.source),
      columns: [{ title: tr.t(terms.symbol) }, { title: counts ? this.#countsTitle(context) : tr.t(sequences.share) }],
      count: bounds.length > 0 ? alphabet.length : 0,
      row: (symbol) => [
        visible(alphabet[symbol] ?? ""),
        counts
          ? tr.exact(counts[symbol] ?? "0")
          : tr.t(sequences.shareEnds, { from: bounds[symbol], to: bounds[symbol + 1] }),
      ],
    };
    return {
      sentence: this.#sentence(code, step),
      lines: places ? lines.reverse() : lines,
      picture: (room) => html`<ct-intervals .env=${env} .code=${code} .done=${done} .room=${room}></ct-intervals>`,
      tables: [{ model: shares, marked: steps.slice(from, done).map(({ symbol }) => symbol) }],
    };
  }

  #replay(code: Intervals): Content {
    const { env, state } = this;
    const done = stepsDone(state.step, code.count);
    const slides = {
      title: this.tr.t(sequences.arithmeticCoding),
      at: (step: number | null) => this.#slide(code, step),
    };
    return html`<ct-intervals .env=${env} .code=${code} .done=${done} .lit=${this.lit}></ct-intervals>
      ${this.shows("steps") ? html`<ct-stepper .env=${env} .count=${code.count} .step=${state.step} .sentence=${this.#sentence(code, state.step)} .slides=${slides} .onStep=${(step: number | null) => this.patch({ step })}></ct-stepper>` : nothing}
      ${this.#counts(code, done)}`;
  }

  #table(code: Intervals): Content {
    const { env, tr, state } = this;
    const { steps = [], alphabet = [] } = code;
    const learnt = steps[0]?.counts ? [...(state.order > 0 ? [sequences.context] : []), sequences.counts] : [];
    const count = stepsDone(state.step, steps.length);
    const model: TableModel = {
      name: tr.t(sequences.intervals),
      columns: [sequences.number, ...learnt, terms.symbol, sequences.low, sequences.high, sequences.information].map(
        (title) => ({
          title: tr.t(title),
        }),
      ),
      count,
      row: (index) => {
        const { symbol = 0, low = null, high = null, information = 0 } = steps[index] ?? {};
        const { counts, context } = sharesAt(code, index);
        const known = counts ? [visible(context) || "ε", tr.list(counts.map((each) => tr.exact(each)))] : ["…", "…"];
        return [
          String(index + 1),
          ...known.slice(2 - learnt.length),
          visible(alphabet[symbol] ?? ""),
          ...intervalEnds(tr, low, high),
          tr.number(information),
        ];
      },
    };
    const point = (row: number | undefined): void => {
      this.lit = row;
    };
    return html`<ct-table .env=${env} .model=${model} .marked=${state.step === null ? undefined : count - 1} .lit=${this.lit} .onPoint=${point}></ct-table>`;
  }

  #figures({ low, high, width, information, digits }: Arithmetic): Figure[] {
    const { tr } = this;
    const ends = intervalEnds(tr, low, high);
    const exactly = (value: string, shown: string) =>
      value.length <= 60 ? math`${value} ${operator(shown.endsWith("…") ? "≈" : "=")} ${shown}` : math`${shown}`;
    return [
      { name: sequences.low, value: ends[0], formulas: [exactly(low, ends[0])] },
      { name: sequences.high, value: ends[1], formulas: [exactly(high, ends[1])] },
      { name: sequences.width, value: tr.exact(width), formulas: [math`w = ∏ p(x_i) ${equalsExact(tr, width)}`] },
      {
        name: sequences.codewordLength,
        value: tr.number(digits.length),
        unit: tr.t(terms.bitUnit),
        formulas: [math`⌈log_2 frac{1}{w}⌉ + 1 = ⌈${tr.number(information)}⌉ + 1 = ${digits.length}`],
      },
    ];
  }

  protected override render(): Content {
    const { env, state } = this;
    const of = (draw: (code: Intervals) => Content) => (): Content => result(this.#code, draw);
    return labLayout({
      inputs: [
        this.panel("source", terms.source, () => [
          sourceEditor(env, state.source, this.#source, (source) => this.patch({ source, step: null })),
          onward(env, "sequences", sourceCargo(state.source, this.#source, state.coder)),
        ]),
        this.panel("coder", terms.coding, () => this.#fields()),
      ],
      main: [
        this.panel(
          "tree",
          sequences.intervals,
          of((code) => this.#replay(code)),
        ),
        this.panel(
          "table",
          sequences.table,
          of((code) => this.#table(code)),
        ),
      ],
      figures: this.panel(
        "figures",
        terms.figures,
        of((code) => this.memo("figures", [code, env], () => figureList(env, this.#figures(code)))),
      ),
    });
  }
}
