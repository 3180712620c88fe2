import { html } from "lit";
import { rans, ransHelp } from "../../locales/rans.js";
import { sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Decoded, Rans } from "../../types/index.js";
import type { Details } from "../../types/message.js";
import type { Computation } from "../../widgets/computation.js";
import { type Content, numberField, quietNotes, textField } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import type { TableModel } from "../../widgets/table.js";
import { element } from "../../widgets/widget.js";
import { separatorOf } from "../shared/coder.js";
import { SourceInput, sourceEditor } from "../shared/source-input.js";
import { passage } from "./passage.js";
import { abridged, drawRans, type RansStep } from "./rans-drawing.js";
import { MOST_DECODED, type RansState } from "./rans-setup.js";
import { type Coding, itemsAt, type Scene, TextCoder } from "./text-coder.js";

type Coded = Rans & Partial<Decoded>;

/** Digits of a number in a sentence. */
const LONGEST_SAID = 13;

@element("ct-rans")
export class RansPart extends TextCoder<RansState, Coded> {
  protected readonly name = "rANS";
  protected override readonly help = ransHelp;
  protected readonly tableTitle = rans.states;
  readonly #source = new SourceInput(this);

  protected override willUpdate(): void {
    const { typed, value, source, count } = this.state;
    this.#source.read(source);
    const parsed = this.#source.fresh;
    const counts = parsed?.symbols.map((symbol, at) => [symbol, parsed.weights[at] ?? ""] as const);
    const options = { start: this.state.start.trim() || 0, detail: true };
    const heavy = value.length > 500 || (typed !== "text" && (count ?? Infinity) > 500);
    if (!counts) this.coded.suspend();
    else if (typed === "text") this.coded.run("ransEncode", [counts, value, { ...options, split: true }], heavy);
    else
      (this.coded as Computation<Rans & Decoded>).run(
        "ransDecode",
        [value, { ...options, counts, count: count ?? undefined }],
        heavy,
      );
  }

  protected override encodedText({ text }: Coded): string | undefined {
    return text === undefined ? String(this.coded.args[1]) : undefined;
  }

  protected override get text(): string {
    const { symbols, alphabet = [] } = this.coded.value ?? {};
    return symbols ? symbols.join(separatorOf(alphabet)) : super.text;
  }

  /** Only the core knows how a text is cut into symbols of several letters. */
  protected override symbolsOf(_text: string, { steps = [], alphabet, count }: Coded): string[] {
    return Array.from({ length: count }, (_, at) => alphabet[steps[at]?.symbol ?? -1] ?? "…");
  }

  protected override remembered({ count }: Coded): object {
    return this.state.typed === "text" ? { count } : {};
  }

  protected override reworded({ name }: Details): Details {
    const label = { state: rans.lastState, start: rans.firstState, count: sequences.symbolCount }[String(name)];
    return label ? { name: this.tr.t(label) } : {};
  }

  protected override sourcePanel(): Content {
    return this.panel("source", terms.source, () =>
      sourceEditor(this.env, this.state.source, this.#source, (source) => this.patch({ source, step: null })),
    );
  }

  protected fields(coded: Coded | undefined): Content {
    const { env, state } = this;
    const encodes = state.typed === "text";
    const decode = (count: number | null): void =>
      this.type("tokens", encodes ? (coded?.state ?? "") : state.value, { count });
    return [
      this.field("tokens", rans.lastState, coded?.state),
      html`<div class="row">
        ${textField(env, { label: rans.firstState, value: state.start, look: "short", onChange: (start) => this.patch({ start }) })}
        ${numberField(env, { label: sequences.symbolCount, value: encodes ? (coded?.count ?? null) : state.count, min: 0, max: MOST_DECODED, onChange: decode, onClear: () => decode(null) })}
      </div>`,
      quietNotes(env, this.coded.fresh?.notes),
    ];
  }

  /** The decoder undoes the steps from the last, so it has none unless all are recorded. */
  #steps({ result: { steps = [], count }, decoding }: Coding<Coded>): RansStep[] {
    return !decoding ? steps : steps.length === count ? steps.toReversed() : [];
  }

  protected stepCount(coding: Coding<Coded>): number {
    return this.#steps(coding).length;
  }

  #sentence({ result, decoding }: Coding<Coded>, step: RansStep | undefined, isDone: boolean): string {
    const numbers = { ...step, start: result.start, state: result.state, total: result.cumulative.at(-1) };
    const [start, each, done] = decoding
      ? [rans.decodeStart, rans.decode, rans.decoded]
      : [rans.start, rans.encode, rans.encoded];
    return this.tr.t(step ? each : isDone ? done : start, {
      ...Object.fromEntries(
        Object.entries(numbers).map(([name, number]) => [name, abridged(String(number), LONGEST_SAID)]),
      ),
      ...(step && {
        symbol: result.alphabet[step.symbol],
        f: result.counts[step.symbol],
        c: result.cumulative[step.symbol],
      }),
      bits: result.digits.length,
    });
  }

  #counts({ alphabet, counts, cumulative }: Coded): TableModel {
    return {
      name: this.tr.t(terms.source),
      columns: [...this.heads("mono", terms.symbol), { title: "f", look: "number" }, { title: "c", look: "number" }],
      count: alphabet.length,
      row: (at) => [visible(alphabet[at] ?? ""), counts[at] ?? "", cumulative[at] ?? ""],
    };
  }

  protected scene(coding: Coding<Coded>, step: number | null): Scene {
    const { tr } = this;
    const { result, symbols, decoding } = coding;
    const steps = this.#steps(coding);
    const { from, done, marked } = itemsAt(step, steps.length);
    const current = step ? steps[from] : undefined;
    const [first, last] = decoding ? [result.state, result.start] : [result.start, result.state];
    const states = [first, ...steps.map(({ before, after }) => (decoding ? before : after))];
    // The decoder writes the text from its end.
    const written = step === null ? symbols : symbols.slice(symbols.length - done);
    const [read, length] = decoding ? [written, written.length] : [symbols, symbols.length];
    const [start, end] = decoding ? [0, done - from] : [from, done];
    const lines = [
      {
        label: tr.t(terms.text),
        text: passage((at) => visible(read[at] ?? ""), start, end, length, separatorOf(result.alphabet)),
      },
      { label: tr.t(rans.states), text: passage((at) => states[at] ?? "", from + 1, done + 1, done + 1, " → ") },
    ];
    const order = decoding
      ? (["after", "quotient", "slot", "remainder", "before"] as const)
      : (["before", "quotient", "remainder", "slot", "after"] as const);
    const titles = { before: "x", quotient: "q", remainder: "r", slot: "c\u00a0+\u00a0r", after: "x′" };
    const model: TableModel = {
      name: tr.t(rans.states),
      columns: [
        ...this.heads("mono", terms.symbol),
        ...order.map((name) => ({ title: titles[name], look: "number" as const })),
      ],
      count: steps.length,
      row: (at) => [
        visible(result.alphabet[steps[at]?.symbol ?? -1] ?? ""),
        ...order.map((name) => steps[at]?.[name] ?? ""),
      ],
    };
    const drawn = steps[this.lit ?? done - 1];
    return {
      sentence: this.#sentence(coding, current, step === null),
      picture: this.drawing(rans.label, (canvas) =>
        drawRans(tr, result, drawn, step === null ? last : first, decoding, canvas),
      ),
      lines: decoding ? lines.reverse() : lines,
      table: { model, known: done, marked },
      slideTable: { model: this.#counts(result), marked: current ? [current.symbol] : [] },
      under:
        decoding && steps.length < symbols.length
          ? html`<p class="hint">${tr.t(rans.tooLarge)}</p>`
          : this.stepLimit(steps.length, coding),
    };
  }

  protected figures(coding: Coding<Coded>): Figure[] {
    const { tr } = this;
    const { state, digits, information } = coding.result;
    return [
      ...this.sizeFigures(coding, digits.length, {
        formulas: [math`${abridged(state, 15)} = ${abridged(digits, 21)}_2`],
        remark: tr.t(rans.size),
      }),
      {
        name: rans.information,
        value: tr.number(information),
        unit: tr.t(terms.bitUnit),
        formulas: [math`∑ log_2 frac{M}{f_i} ≈ ${tr.number(information)}`],
      },
    ];
  }
}
