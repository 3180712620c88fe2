// What the coders of a typed text share: fields that work both ways, the stepper with its slides, and the panels.
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { approximate } from "../../locales/numbers.js";
import { sequences } from "../../locales/sequences.js";
import { fromVisible, visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Decoded, Exact } from "../../types/index.js";
import type { Details, Message } from "../../types/message.js";
import type { Phrase } from "../../types/phrase.js";
import { Computation } from "../../widgets/computation.js";
import { activity, type Content, errorNotice, result, select, textField } from "../../widgets/controls.js";
import { type Figure, figureList } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import type { Room, SlideLine, SlideTable } from "../../widgets/steps/slide.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import type { Piece } from "../../widgets/strip.js";
import type { Column } from "../../widgets/table.js";
import { Lab, labLayout } from "../lab.js";
import { onward } from "../shared/cargo.js";
import { type Canvas, type Drawn, drawing } from "./drawing.js";
import { passage } from "./passage.js";
import type { TextCoderState } from "./text-coder-setup.js";

export interface CodedText extends Partial<Decoded> {
  alphabet?: string[];
  bytes?: boolean | "ascii";
  rate?: Exact | null;
}

/** A result beside its text. */
export interface Coding<Result> {
  result: Result;
  symbols: readonly string[];
  decoding: boolean;
}

/** What one step shows, on the page and on a slide. */
export interface Scene {
  sentence: string;
  /** `room` is that of a slide to fill. */
  picture(room?: Room): Content;
  lines: SlideLine[];
  table: SlideTable;
  /** Takes the table's place on a slide. */
  slideTable?: SlideTable;
  /** On the page, under the stepper. */
  under?: Content;
}

type Typed = TextCoderState["typed"];

export abstract class TextCoder<State extends TextCoderState, Result extends CodedText> extends Lab<State> {
  /** The table's row that the reader points at. */
  @state() protected lit: number | undefined;
  protected readonly coded = new Computation<Result>(this);
  protected readonly point = (row: number | undefined): void => {
    this.lit = row;
  };

  protected override readonly outcomes = ["figures"];
  protected abstract readonly name: Phrase | string;
  protected abstract readonly tableTitle: Phrase;
  /** The fields under the text: its coded forms, then the options. */
  protected abstract fields(coded: Result | undefined): Content;
  protected abstract stepCount(coding: Coding<Result>): number;
  protected abstract scene(coding: Coding<Result>, step: number | null): Scene;
  protected abstract figures(coding: Coding<Result>): Figure[];

  protected sourcePanel(): Content {
    return nothing;
  }

  protected plot(): Content {
    return nothing;
  }

  /** The text that gave the result, if it was encoded. */
  protected encodedText(coded: Result): string | undefined {
    return coded.text === undefined ? String(this.coded.args[0]) : undefined;
  }

  /** What must be remembered of the result, for the field typed next to be decoded. */
  protected remembered(coded: Result): object {
    return { lastAlphabet: coded.bytes ? [] : (coded.alphabet ?? this.state.lastAlphabet) };
  }

  protected get heavy(): boolean {
    const { typed, value } = this.state;
    if (typed === "text") return value.length > 20_000;
    // A few typed tokens can spell a very long text.
    return value.length > 2000 || (typed === "tokens" && /\d{5}/.test(value));
  }

  protected get alphabet(): string | string[] | undefined {
    const { alphabet, typed, lastAlphabet } = this.state;
    return fromVisible(alphabet) || (typed !== "text" && lastAlphabet.length > 0 ? lastAlphabet : undefined);
  }

  /** Makes a field the typed one. */
  protected type(typed: Typed, value: string, changes: Partial<State> = {}): void {
    const coded = this.coded.value;
    this.patch({ ...(coded && this.remembered(coded)), typed, value, step: null, ...changes });
  }

  protected field(kind: Typed, label: Phrase, computed = ""): Content {
    const isTyped = this.state.typed === kind;
    const field = html`<ct-text class="${kind === "text" ? "" : "mono"} ${isTyped || this.coded.fresh ? "" : "stale"}" .env=${this.env} .label=${this.tr.t(label)}
      .value=${isTyped ? this.state.value : computed} .error=${isTyped ? this.#error : undefined} .onChange=${(value: string) => this.type(kind, value)}></ct-text>`;
    return [this.outcome(field, isTyped), isTyped ? this.remedy() : nothing];
  }

  /** A way out of the present error, shown under it. */
  protected remedy(): Content {
    return nothing;
  }

  /** The details of an error that the page writes otherwise than the API does. */
  protected reworded(_details: Details): Details {
    return {};
  }

  get #error(): Message | undefined {
    const { error } = this.coded;
    return error && { ...error, ...this.reworded(error) };
  }

  protected alphabetField(): Content {
    const placeholder = this.coded.value?.alphabet?.slice(0, 80).join("");
    return textField(this.env, {
      label: terms.alphabet,
      value: this.state.alphabet,
      placeholder: placeholder && visible(placeholder),
      look: "wide mono",
      onChange: (alphabet) => this.patch({ alphabet } as Partial<State>),
    });
  }

  /** Chooses between an alphabet of letters and one of bytes. */
  protected startingSymbols(bytes: boolean | "ascii", onChange: (bytes: boolean | "ascii") => void): Content {
    const menu = select(this.env, {
      label: sequences.startsWith,
      choices: { false: sequences.ownLetters, ascii: sequences.ascii, true: sequences.bytes },
      value: `${bytes}`,
      onChange: (choice) => onChange(choice === "ascii" ? choice : choice === "true"),
    });
    return [menu, bytes ? nothing : this.alphabetField()];
  }

  protected conventions(controls: Content): Content {
    return html`<details class="folded"><summary>${this.tr.t(sequences.conventions)}</summary><div class="row">${controls}</div></details>`;
  }

  protected heads(look: Column["look"], ...titles: Phrase[]): Column[] {
    return titles.map((title) => ({ title: this.tr.t(title), look }));
  }

  protected drawing(label: Phrase, draw: (canvas: Canvas) => Drawn): Scene["picture"] {
    return (room) => drawing(this.env, label, draw, room);
  }

  /** The pieces coded so far, each above what it is sent as. */
  protected strip(count: number, step: number | null, piece: (index: number) => Omit<Piece, "identity">): Content {
    const model = { name: this.tr.t(sequences.cuts), count, piece: (at: number) => ({ ...piece(at), identity: at }) };
    return html`<ct-strip .env=${this.env} .model=${model} .lit=${this.lit} .marked=${step === null ? undefined : count - 1} .onPoint=${this.point}></ct-strip>`;
  }

  /** Symbols `start` to `end` are the step's. What is read is shown whole, and what is written stops there. */
  protected textLine({ symbols, decoding }: Coding<Result>, start: number, end: number): SlideLine {
    const text = passage((at) => visible(symbols[at] ?? ""), start, end, decoding ? end : symbols.length);
    return { label: this.tr.t(terms.text), text };
  }

  protected sizeFigures(
    { result, symbols }: Coding<Result>,
    bits: number,
    size: Pick<Figure, "formulas" | "remark">,
  ): Figure[] {
    const { tr } = this;
    const whole = { name: sequences.size, value: tr.number(bits), unit: tr.t(terms.bitUnit), ...size };
    if (result.rate === undefined) return [whole];
    const rate = result.rate === null ? "—" : tr.number(approximate(result.rate));
    return [
      whole,
      {
        name: sequences.rate,
        value: rate,
        unit: tr.t(terms.bitsPerSymbol),
        formulas: [math`frac{${tr.number(bits)}}{${tr.number(symbols.length)}} ≈ ${rate}`],
      },
    ];
  }

  /** For a coder that records only its first steps. */
  protected stepLimit(shown: number, { symbols }: Coding<Result>): Content {
    return shown < symbols.length
      ? html`<p class="hint">${this.tr.t(sequences.stepLimit, { count: shown })}</p>`
      : nothing;
  }

  protected get text(): string {
    const coded = this.coded.value;
    return coded ? (this.encodedText(coded) ?? coded.text ?? "") : "";
  }

  protected symbolsOf(text: string, { bytes }: Result): string[] {
    return bytes ? Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)) : Array.from(text);
  }

  #coding(coded: Result): Coding<Result> {
    return this.memo("coding", [coded], () => {
      const text = this.encodedText(coded);
      const symbols = text === undefined ? (coded.symbols ?? []) : this.symbolsOf(text, coded);
      return { result: coded, symbols, decoding: text === undefined };
    });
  }

  #scene(coding: Coding<Result>, step: number | null): Scene {
    return this.scene(coding, step === null ? null : stepsDone(step, this.stepCount(coding)));
  }

  #replay(coding: Coding<Result>, scene: Scene): Content {
    const { env, tr, name } = this;
    const slides = {
      title: `${typeof name === "string" ? name : tr.t(name)} · ${tr.t(coding.decoding ? sequences.decoding : sequences.encoding)}`,
      at: (step: number | null) => {
        const { table, slideTable = table, ...slide } = this.#scene(coding, step);
        return { ...slide, tables: [slideTable] };
      },
    };
    const stepper = html`<ct-stepper .env=${env} .count=${this.stepCount(coding)} .step=${this.state.step} .sentence=${scene.sentence} .slides=${slides}
      .onStep=${(step: number | null) => this.patch({ step } as Partial<State>)}></ct-stepper>`;
    return [scene.picture(), this.shows("steps") ? stepper : nothing, scene.under ?? nothing];
  }

  #table({ model, known = model.count, marked }: SlideTable): Content {
    return html`<ct-table .env=${this.env} .model=${{ ...model, count: known }} .lit=${this.lit} .marked=${marked?.[0]} .onPoint=${this.point}></ct-table>`;
  }

  protected override render(): Content {
    const { env, tr, state, coded, text } = this;
    const coding = coded.value && this.#coding(coded.value);
    const scene = coding && this.#scene(coding, state.step);
    const of = (draw: (coding: Coding<Result>, scene: Scene) => Content) => (): Content =>
      coding && scene ? result(coded, () => draw(coding, scene)) : nothing;
    return labLayout({
      inputs: [
        this.sourcePanel(),
        this.panel("coder", terms.coding, () => [
          html`<p class="hint">${tr.t(sequences.bothWays)}</p>`,
          this.field("text", terms.text, text),
          this.fields(coded.value),
          activity(env, coded),
          onward(env, "sequences", coded.fresh && { text }),
        ]),
      ],
      main: [
        this.shows("coder") ? nothing : errorNotice(env, coded.error),
        this.panel(
          "tree",
          state.typed === "text" ? sequences.encoding : sequences.decoding,
          of((coding, scene) => this.#replay(coding, scene)),
        ),
        this.panel(
          "table",
          this.tableTitle,
          of((_, { table }) => this.#table(table)),
        ),
      ],
      figures: this.panel(
        "figures",
        terms.figures,
        of((coding) => figureList(env, this.figures(coding))),
      ),
      below: this.plot(),
    });
  }
}

/** For a walk with one step for each of `count` items: how many are done, and the step's own range of them. */
export function itemsAt(step: number | null, count: number): { from: number; done: number; marked: number[] } {
  const done = stepsDone(step, count);
  return step ? { from: done - 1, done, marked: [done - 1] } : { from: done, done, marked: [] };
}
