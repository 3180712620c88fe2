import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { arithmeticHelp, sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Arithmetic, ArithmeticDecoded, Decoded } from "../../types/index.js";
import { Computation } from "../../widgets/computation.js";
import { activity, type Content, numberField, quietNotes, result } from "../../widgets/controls.js";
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
import { type Intervals, intervalEnds } from "./intervals.js";
import { passage } from "./passage.js";
import type { ArithmeticState } from "./state.js";

const HEAVY_SYMBOLS = 150;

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
    const { source } = this.#source;
    const count = this.#coder.count ?? 0;
    const heavy = Math.max(count, this.#typed.length) > HEAVY_SYMBOLS;
    if (!source) this.#code.suspend();
    else if (this.#coder.typed === "text")
      (this.#code as Computation<Arithmetic>).run("arithmeticEncode", [source, this.#typed, { split: true }], heavy);
    else (this.#code as Computation<ArithmeticDecoded>).run("arithmeticDecode", [source, this.#typed, count], heavy);
  }

  #fields(): Content {
    const { env, tr } = this;
    const coder = this.#coder;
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
      ${quietNotes(env, fresh?.notes)}${activity(env, this.#code)}`;
  }

  #sentence({ steps = [], alphabet = [], bounds = [], places, digits, count }: Intervals, at: number | null): string {
    const { tr } = this;
    const done = stepsDone(at, count);
    const step = steps[done - 1];
    if (at === null) return tr.t(sequences.arithmeticDone, { length: digits.length });
    if (!step) return tr.t(sequences.arithmeticStart);
    const share = {
      symbol: alphabet[step.symbol],
      from: bounds[step.symbol],
      to: bounds[step.symbol + 1],
      place: places?.[done - 1],
    };
    const [low, high] = intervalEnds(tr, step.low, step.high);
    return `${tr.t(places ? sequences.arithmeticDecode : sequences.arithmeticEncode, share)} ${step.low === null ? "" : tr.t(sequences.nowInterval, { low, high })}`;
  }

  #slide(code: Intervals, step: number | null): Slide {
    const { env, tr } = this;
    const { steps = [], alphabet = [], bounds = [], places, digits, count } = code;
    const done = stepsDone(step, count);
    const from = step === null ? done : Math.max(0, done - 1);
    const symbolAt = (at: number): string => visible(alphabet[steps[at]?.symbol ?? -1] ?? "");
    const bits = places ? String(this.#code.args[1]) : step === null ? digits : "";
    const lines = [
      { label: tr.t(terms.text), text: passage(symbolAt, from, done, places ? done : count, separatorOf(alphabet)) },
      { label: tr.t(terms.bits), text: { before: "", current: "", after: bits } },
    ];
    const shares: TableModel = {
      name: tr.t(terms.source),
      columns: [{ title: tr.t(terms.symbol) }, { title: tr.t(sequences.share) }],
      count: alphabet.length,
      row: (symbol) => [
        visible(alphabet[symbol] ?? ""),
        tr.t(sequences.shareEnds, { from: bounds[symbol], to: bounds[symbol + 1] }),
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
      ${this.shows("steps") ? html`<ct-stepper .env=${env} .count=${code.count} .step=${state.step} .sentence=${this.#sentence(code, state.step)} .slides=${slides} .onStep=${(step: number | null) => this.patch({ step })}></ct-stepper>` : nothing}`;
  }

  #table({ steps = [], alphabet = [] }: Intervals): Content {
    const { env, tr, state } = this;
    const count = stepsDone(state.step, steps.length);
    const model: TableModel = {
      name: tr.t(sequences.intervals),
      columns: [sequences.number, terms.symbol, sequences.low, sequences.high, sequences.information].map((title) => ({
        title: tr.t(title),
      })),
      count,
      row: (index) => {
        const { symbol = 0, low = null, high = null, information = 0 } = steps[index] ?? {};
        return [
          String(index + 1),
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
