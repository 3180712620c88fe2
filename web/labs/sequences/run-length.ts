import { html, nothing } from "lit";
import { coderNames } from "../../locales/coder-names.js";
import { runLength, runLengthHelp } from "../../locales/run-length.js";
import { sequences } from "../../locales/sequences.js";
import { fromVisible, legible, visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Decoded, RunLengths, RunOptions } from "../../types/index.js";
import type { Phrase } from "../../types/phrase.js";
import type { Computation } from "../../widgets/computation.js";
import {
  type Content,
  checkbox,
  clearButton,
  numberField,
  segmented,
  select,
  textField,
} from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import { announceLoss } from "../../widgets/loss.js";
import { element } from "../../widgets/widget.js";
import { MOST_BITMAP_ROWS } from "./bitmap.js";
import { passage } from "./passage.js";
import { drawBitmapRuns, drawTextRuns } from "./run-drawing.js";
import { HEART, LONGEST_RUN, type RunLengthState, WIDEST_BITMAP, WIDEST_COUNT } from "./run-length-setup.js";
import { type Coding, itemsAt, type Scene, TextCoder } from "./text-coder.js";

type Coded = RunLengths & Partial<Decoded>;

const isBits = (text: string): boolean => /^[01]*$/.test(text);

@element("ct-run-length")
export class RunLengthPart extends TextCoder<RunLengthState, Coded> {
  protected readonly name = coderNames["run-length"];
  protected override readonly help = runLengthHelp;
  protected readonly tableTitle = runLength.runs;

  get #options(): RunOptions {
    const { notation, ones, first, longest, shortest, countBits, symbolBits } = this.state;
    const sizes = {
      longest: longest ?? undefined,
      countBits: countBits ?? undefined,
      symbolBits: symbolBits ?? undefined,
    };
    if (notation === "lengths") return { ...sizes, lengthsOnly: true, ...(first === "1" && { first }) };
    const sign = fromVisible(this.state.escape);
    return { ...sizes, order: notation, ...(sign ? { escape: sign, shortest } : { ones }) };
  }

  /** Spaces and line breaks only set a picture's rows apart. */
  get #typedText(): string {
    const { value, picture } = this.state;
    return picture ? value.replace(/\s/g, "") : value;
  }

  protected override willUpdate(): void {
    const { typed, value } = this.state;
    if (typed === "text") this.coded.run("runLengthEncode", [this.#typedText, this.#options], this.heavy);
    else (this.coded as Computation<RunLengths & Decoded>).run("runLengthDecode", [value, this.#options], this.heavy);
  }

  #choose(picture: boolean): void {
    const { text } = this;
    if (picture === this.state.picture) return;
    if (!picture) this.type("text", text, { picture, notation: "count-symbol" });
    else if (text && isBits(text)) this.patch({ picture });
    else {
      announceLoss(this, "example");
      this.type("text", HEART.value, HEART);
    }
  }

  #canvas(): Content {
    const { env, tr } = this;
    const { columns, typed } = this.state;
    const text = typed === "text" ? this.#typedText : this.text;
    if (!isBits(text)) return html`<p class="error" role="alert">${tr.t(runLength.onlyBits)}</p>`;
    const write = (bits: string): void => this.type("text", bits.replace(new RegExp(`.{${columns}}(?=.)`, "g"), "$& "));
    return [
      this.outcome(
        html`<ct-bitmap .env=${env} .bits=${text} .columns=${columns} .onChange=${write}></ct-bitmap>`,
        typed === "text",
      ),
      text.length > columns * MOST_BITMAP_ROWS
        ? html`<p class="hint">${tr.t(runLength.firstRows, { count: MOST_BITMAP_ROWS })}</p>`
        : nothing,
      html`<div class="row">${numberField(env, { label: runLength.columns, value: columns, min: 1, max: WIDEST_BITMAP, onChange: (changed) => this.patch({ columns: changed }) })}
        ${clearButton(env, () => write("0".repeat(text.length || columns * columns)))}</div>`,
    ];
  }

  protected override sourcePanel(): Content {
    const { picture } = this.state;
    return this.panel("source", terms.source, () => [
      segmented(this.env, {
        label: runLength.kind,
        choices: { text: runLength.aText, picture: runLength.aPicture },
        value: picture ? "picture" : "text",
        onChange: (kind) => this.#choose(kind === "picture"),
      }),
      picture ? this.#canvas() : nothing,
    ]);
  }

  #conventions(): Content {
    const { env, state } = this;
    const optional = (label: Phrase, name: "longest" | "countBits" | "symbolBits", max: number): Content => {
      const set = (value: number | null): void => this.patch({ [name]: value });
      return numberField(env, { label, value: state[name], min: 1, max, onChange: set, onClear: () => set(null) });
    };
    const ofSymbols = [
      textField(env, {
        label: runLength.escape,
        value: state.escape,
        look: "short mono",
        onChange: (sign) => this.patch({ escape: sign }),
      }),
      state.escape
        ? numberField(env, {
            label: runLength.shortest,
            value: state.shortest,
            min: 1,
            max: LONGEST_RUN,
            onChange: (shortest) => this.patch({ shortest }),
          })
        : checkbox(env, runLength.ones, state.ones, (ones) => this.patch({ ones })),
    ];
    return [
      state.notation === "lengths"
        ? select(env, {
            label: runLength.first,
            choices: { 0: "0", 1: "1" },
            value: state.first,
            onChange: (first) => this.patch({ first }),
          })
        : ofSymbols,
      optional(runLength.longest, "longest", LONGEST_RUN),
      optional(runLength.countBits, "countBits", WIDEST_COUNT),
      optional(sequences.symbolBits, "symbolBits", WIDEST_COUNT),
    ];
  }

  protected fields(coded: Coded | undefined): Content {
    return [
      this.field("tokens", runLength.runs, coded?.written),
      select(this.env, {
        label: runLength.notation,
        choices: {
          "count-symbol": runLength.countFirst,
          "symbol-count": runLength.symbolFirst,
          lengths: runLength.lengths,
        },
        value: this.state.notation,
        onChange: (notation) => this.patch({ notation }),
      }),
      this.conventions(this.#conventions()),
    ];
  }

  protected stepCount({ result }: Coding<Coded>): number {
    return result.runs.length;
  }

  #sentence({ result, symbols, decoding }: Coding<Coded>, step: number | null): string {
    const { tr, state } = this;
    const { runs, items } = result;
    if (step === null) return tr.t(runLength.done, { symbols: symbols.length, count: runs.length });
    const [run, next] = [runs[step - 1], runs[step]];
    if (!run) return tr.t(state.notation === "lengths" ? runLength.startBits : runLength.start, { first: state.first });
    const facts = { ...run, item: items[step - 1] };
    if (run.count === 0) return tr.t(runLength.empty, facts);
    if (decoding) return tr.t(runLength.read, facts);
    const isCut = run.count === state.longest && (next?.symbol === run.symbol || next?.count === 0);
    return tr.t(isCut ? runLength.cut : runLength.send, facts);
  }

  protected scene(coding: Coding<Coded>, step: number | null): Scene {
    const { tr, state } = this;
    const { runs, ends, items } = coding.result;
    const { from, done, marked } = itemsAt(step, runs.length);
    const shown = { coding, done, current: this.lit ?? marked[0] };
    const isBitmap = state.picture && isBits(this.text);
    const lines = [
      this.textLine(coding, ends[from - 1] ?? 0, ends[done - 1] ?? 0),
      {
        label: tr.t(runLength.runs),
        text: passage((at) => legible(items[at] ?? ""), from, done, coding.decoding ? runs.length : done, " "),
      },
    ];
    const model = {
      name: tr.t(runLength.runs),
      columns: [
        ...this.heads("mono", terms.symbol),
        ...this.heads("number", terms.length),
        ...this.heads("mono", runLength.written),
      ],
      count: runs.length,
      row: (at: number) => [visible(runs[at]?.symbol ?? ""), String(runs[at]?.count), legible(items[at] ?? "")],
    };
    return {
      sentence: this.#sentence(coding, step),
      picture: this.drawing(runLength.label, (canvas) =>
        isBitmap ? drawBitmapRuns(shown, state.columns, MOST_BITMAP_ROWS, canvas) : drawTextRuns(shown, canvas),
      ),
      lines: coding.decoding ? lines.reverse() : lines,
      table: { model, known: done, marked },
    };
  }

  protected figures(coding: Coding<Coded>): Figure[] {
    const { tr, state } = this;
    const { runs, countBits, symbolBits, bitCount, plainBits } = coding.result;
    const size =
      state.notation === "lengths"
        ? { formulas: [math`${runs.length} × ${countBits} = ${bitCount}`], remark: tr.t(runLength.lengthsSize) }
        : state.escape || !state.ones
          ? { formulas: [], remark: tr.t(runLength.mixedSize, { countBits, symbolBits }) }
          : {
              formulas: [math`${runs.length} × (${countBits} + ${symbolBits}) = ${bitCount}`],
              remark: tr.t(runLength.pairsSize),
            };
    return [
      { name: runLength.runs, value: tr.number(runs.length), formulas: [math`r = ${runs.length}`] },
      {
        name: runLength.plain,
        value: tr.number(plainBits),
        unit: tr.t(terms.bitUnit),
        formulas: [math`${coding.symbols.length} × ${symbolBits} = ${plainBits}`],
      },
      ...this.sizeFigures(coding, bitCount, size),
    ];
  }
}
