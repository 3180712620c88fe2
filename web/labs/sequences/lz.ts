// What the three Lempel-Ziv coders share: fields that work both ways, the cuts, the stepper and the table.

import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { approximate } from "../../locales/numbers.js";
import { sequences } from "../../locales/sequences.js";
import { fromVisible, shorten, visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Decoded, Exact } from "../../types/index.js";
import type { Phrase } from "../../types/phrase.js";
import { Computation } from "../../widgets/computation.js";
import { activity, type Content, errorNotice, result, textField } from "../../widgets/controls.js";
import { type Figure, figureList } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import type { Slide } from "../../widgets/steps/slide.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import type { StripModel } from "../../widgets/strip.js";
import type { Column, TableModel } from "../../widgets/table.js";
import { Lab, labLayout } from "../lab.js";
import { onward } from "../shared/cargo.js";
import { passage } from "./passage.js";
import type { LzState } from "./state.js";

export interface Coded extends Partial<Decoded> {
  ends: number[];
  alphabet?: string[];
}

const LONGEST_PHRASE = 200;

/** A result beside its text, to read phrases from. */
export class Cuts<Result extends Coded> {
  readonly result: Result;
  readonly symbols: readonly string[];

  constructor(coded: Result, symbols: readonly string[]) {
    [this.result, this.symbols] = [coded, symbols];
  }

  get count(): number {
    return this.result.ends.length;
  }

  get decoding(): boolean {
    return this.result.text !== undefined;
  }

  start(token: number): number {
    return this.result.ends[token - 1] ?? 0;
  }

  slice(start: number, end: number): string {
    return shorten(this.symbols.slice(start, Math.min(end, start + LONGEST_PHRASE + 1)).join(""), LONGEST_PHRASE);
  }

  /** `extra` takes more symbols after it, or fewer. */
  phrase(token: number, extra = 0): string {
    return this.slice(this.start(token), this.start(token + 1) + extra);
  }
}

export abstract class LzPart<Result extends Coded> extends Lab<LzState> {
  /** The token that the reader points at. */
  @state() protected lit: number | undefined;
  protected readonly coded = new Computation<Result>(this);
  protected readonly point = (token: number | undefined): void => {
    this.lit = token;
  };

  protected override readonly outcomes = ["figures"];
  /** Whether a row's number means more than its step, as where tokens refer to it. */
  protected readonly numbersPhrases: boolean = false;
  protected abstract readonly name: string;
  protected abstract readonly tokensLabel: Phrase;
  protected abstract options(): Content;
  protected abstract written(coded: Result): string;
  protected abstract token(cuts: Cuts<Result>, index: number): string;
  /** `index` is -1 at the start. */
  protected abstract sentence(cuts: Cuts<Result>, index: number): string;
  /** `height` is that of a slide to fill. */
  protected abstract picture(cuts: Cuts<Result>, step: number | null, height?: number): Content;
  protected abstract columns(): Column[];
  protected abstract row(cuts: Cuts<Result>, index: number): string[];
  protected abstract figures(cuts: Cuts<Result>): Figure[];

  protected bits(_coded: Result | undefined): string | undefined {
    return undefined;
  }

  protected plot(): Content {
    return nothing;
  }

  protected symbolsOf(text: string, _coded: Result): string[] {
    return Array.from(text);
  }

  protected get heavy(): boolean {
    // A few typed tokens can spell a very long text.
    return (
      this.state.value.length > 20_000 ||
      (this.state.typed !== "text" &&
        (this.state.value.length > 2000 || /\d{5}/.test(this.state.typed === "tokens" ? this.state.value : "")))
    );
  }

  protected get alphabet(): string | string[] | undefined {
    const { alphabet, typed, lastAlphabet } = this.state;
    return fromVisible(alphabet) || (typed !== "text" && lastAlphabet.length > 0 ? lastAlphabet : undefined);
  }

  protected alphabetField(): Content {
    const placeholder = this.coded.value?.alphabet?.slice(0, 80).join("");
    return textField(this.env, {
      label: terms.alphabet,
      value: this.state.alphabet,
      placeholder: placeholder && visible(placeholder),
      look: "wide mono",
      onChange: (alphabet) => this.patch({ alphabet }),
    });
  }

  protected sizeFigures(
    { result: coded, symbols }: Cuts<Result & { rate: Exact | null }>,
    bits: number,
    size: Pick<Figure, "formulas" | "remark">,
  ): Figure[] {
    const { tr } = this;
    const rate = coded.rate === null ? "—" : tr.number(approximate(coded.rate));
    return [
      { name: sequences.size, value: tr.number(bits), unit: tr.t(terms.bitUnit), ...size },
      {
        name: sequences.rate,
        value: rate,
        unit: tr.t(terms.bitsPerSymbol),
        formulas: [math`frac{${tr.number(bits)}}{${tr.number(symbols.length)}} ≈ ${rate}`],
      },
    ];
  }

  #cuts(coded: Result): Cuts<Result> {
    return this.memo(
      "cuts",
      [coded],
      () => new Cuts(coded, coded.symbols ?? this.symbolsOf(String(this.coded.args[0]), coded)),
    );
  }

  #field(kind: LzState["typed"], label: Phrase, computed: string | undefined): Content {
    if (computed === undefined) return nothing;
    const isTyped = this.state.typed === kind;
    const change = (value: string): void =>
      this.patch({
        value,
        typed: kind,
        step: null,
        lastAlphabet: this.state.bytes ? [] : (this.coded.value?.alphabet ?? this.state.lastAlphabet),
      });
    const field = html`<ct-text class="${kind === "text" ? "" : "mono"} ${isTyped || this.coded.fresh ? "" : "stale"}" .env=${this.env} .label=${this.tr.t(label)}
      .value=${isTyped ? this.state.value : computed} .error=${isTyped ? this.coded.error : undefined} .onChange=${change}></ct-text>`;
    return this.outcome(field, isTyped);
  }

  #fields(): Content {
    const { value, args } = this.coded;
    return [
      html`<p class="hint">${this.tr.t(sequences.bothWays)}</p>`,
      this.#field("text", terms.text, value ? (value.text ?? String(args[0])) : ""),
      this.#field(
        "tokens",
        this.tokensLabel,
        this.memo("written", [value], () => (value ? this.written(value) : "")),
      ),
      this.#field("bits", terms.bits, this.bits(value)),
      this.options(),
      activity(this.env, this.coded),
      onward(this.env, "sequences", this.coded.fresh && { text: value?.text ?? String(args[0]) }),
    ];
  }

  #sentenceAt(cuts: Cuts<Result>, step: number | null): string {
    return step === null
      ? this.tr.t(sequences.lzDone, { symbols: cuts.symbols.length, count: cuts.count })
      : this.sentence(cuts, stepsDone(step, cuts.count) - 1);
  }

  /** What is read is shown whole. Tokens written are in the table, which leaves their line to the picture. */
  #slide(cuts: Cuts<Result>, step: number | null): Slide {
    const { tr } = this;
    const { count, symbols, decoding } = cuts;
    const done = stepsDone(step, count);
    const from = step === null ? done : Math.max(0, done - 1);
    const [start, end] = [cuts.start(from), cuts.start(done)];
    const text = passage((at) => visible(symbols[at] ?? ""), start, end, decoding ? end : symbols.length);
    const tokens = passage((at) => this.token(cuts, at), from, done, count, " ");
    const textLine = { label: tr.t(terms.text), text };
    return {
      sentence: this.#sentenceAt(cuts, step),
      lines: decoding ? [{ label: tr.t(this.tokensLabel), text: tokens }, textLine] : [textLine],
      picture: ({ height }) => this.picture(cuts, step, height),
      tables: [
        {
          model: this.#tableModel(cuts, count, this.numbersPhrases),
          known: done,
          marked: step === null ? [] : [done - 1],
        },
      ],
    };
  }

  #replay(cuts: Cuts<Result>): Content {
    const { env, tr } = this;
    const { step } = this.state;
    const done = stepsDone(step, cuts.count);
    const strip: StripModel = {
      name: tr.t(sequences.cuts),
      count: done,
      piece: (index) => ({ top: visible(cuts.phrase(index)), bottom: this.token(cuts, index), identity: index }),
    };
    const slides = {
      title: `${this.name} · ${tr.t(cuts.decoding ? sequences.decoding : sequences.encoding)}`,
      at: (shown: number | null) => this.#slide(cuts, shown),
    };
    return html`${this.picture(cuts, step)}
      ${this.shows("steps") ? html`<ct-stepper .env=${env} .count=${cuts.count} .step=${step} .sentence=${this.#sentenceAt(cuts, step)} .slides=${slides} .onStep=${(next: number | null) => this.patch({ step: next })}></ct-stepper>` : nothing}
      <ct-strip .env=${env} .model=${strip} .lit=${this.lit} .marked=${step === null ? undefined : done - 1} .onPoint=${this.point}></ct-strip>
      ${done < cuts.count && !cuts.decoding ? html`<p class="hint">${tr.t(sequences.remaining)} <span class="mono">${visible(cuts.slice(cuts.start(done), cuts.symbols.length))}</span></p>` : nothing}`;
  }

  #tableModel(cuts: Cuts<Result>, count: number, numbered = true): TableModel {
    const first = numbered ? 0 : 1;
    return {
      name: this.tr.t(this.tokensLabel),
      columns: [
        { title: this.tr.t(sequences.number), look: "number" as const },
        { title: this.tr.t(sequences.phrase), look: "mono" as const },
        ...this.columns(),
      ].slice(first),
      count,
      row: (index) => [String(index + 1), visible(cuts.phrase(index)), ...this.row(cuts, index)].slice(first),
    };
  }

  #table(cuts: Cuts<Result>): Content {
    const { step } = this.state;
    const count = stepsDone(step, cuts.count);
    return html`<ct-table .env=${this.env} .model=${this.#tableModel(cuts, count)} .lit=${this.lit} .marked=${step === null ? undefined : count - 1} .onPoint=${this.point}></ct-table>`;
  }

  protected override render(): Content {
    const of = (draw: (cuts: Cuts<Result>) => Content) => (): Content =>
      result(this.coded, (coded) => draw(this.#cuts(coded)));
    return labLayout({
      inputs: this.panel("coder", terms.coding, () => this.#fields()),
      main: [
        this.shows("coder") ? nothing : errorNotice(this.env, this.coded.error),
        this.panel(
          "tree",
          this.state.typed === "text" ? sequences.encoding : sequences.decoding,
          of((cuts) => this.#replay(cuts)),
        ),
        this.panel(
          "table",
          this.tokensLabel,
          of((cuts) => this.#table(cuts)),
        ),
      ],
      figures: this.panel(
        "figures",
        terms.figures,
        of((cuts) =>
          figureList(this.env, [
            { name: sequences.phrases, value: this.tr.number(cuts.count), formulas: [math`c = ${cuts.count}`] },
            ...this.figures(cuts),
          ]),
        ),
      ),
      below: this.plot(),
    });
  }
}
