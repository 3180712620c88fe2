// What LZ77 and LZSS share: the conventions of a match, its fields of bits, and the window's picture.
import { html, nothing } from "lit";
import { sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Matching, MatchOptions } from "../../types/index.js";
import type { Details } from "../../types/message.js";
import type { Phrase } from "../../types/phrase.js";
import { button, type Content, checkbox, numberField, select } from "../../widgets/controls.js";
import type { Room } from "../../widgets/steps/slide.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import type { Column } from "../../widgets/table.js";
import type { Field } from "./drawing.js";
import { type Coded, type Cuts, LzPart } from "./lz.js";
import { WIDEST_FIELD, WIDEST_WINDOW } from "./lz-setup.js";
import { drawTape } from "./tape.js";

export interface Match {
  distance: number;
  position?: number;
  length: number;
}

export type Windowed = Coded & Matching & { window?: number; lookahead?: number };

/** A narrower symbol is its rank in the alphabet. */
const CODE_POINT_BITS = 7;

export abstract class SlidingWindowPart<Result extends Windowed> extends LzPart<Result> {
  protected override readonly slideColumns = 1;
  protected abstract readonly tokenTitle: Phrase;
  protected abstract get asBits(): boolean;
  protected abstract match(coded: Result, index: number): Match | undefined;
  /** The names of a token's fields of bits. */
  protected abstract fieldNames(coded: Result, count: number): Phrase[];

  get #ranksSymbols(): boolean {
    return this.asBits && this.state.symbolBits < CODE_POINT_BITS;
  }

  protected get matchOptions(): MatchOptions & { window?: number; lookahead?: number } {
    const { window, lookahead, overlap, firstPosition, distanceBits, lengthBits, symbolBits } = this.state;
    const namesSymbols = this.state.typed === "tokens" && this.state.alphabet === "";
    return {
      window: window ?? undefined,
      lookahead: lookahead ?? undefined,
      overlap,
      ...(firstPosition !== null && { positions: "absolute", firstPosition }),
      ...(this.asBits && { fields: [distanceBits, lengthBits, symbolBits] }),
      ...(this.#ranksSymbols && !namesSymbols && { alphabet: this.alphabet }),
    };
  }

  protected get typedCode(): { bits: string } | { tokens: string } {
    const { typed, value } = this.state;
    return typed === "bits" ? { bits: value } : { tokens: value };
  }

  protected override get heavy(): boolean {
    return super.heavy || (this.state.typed === "bits" && this.state.lengthBits > 10);
  }

  protected override bits(coded: Result | undefined): string | undefined {
    if (!this.asBits) return undefined;
    return this.memo("bits", [coded], () => coded?.tokenBits?.map((fields) => fields.join(" ")).join(" ") ?? "");
  }

  protected reachField(label: Phrase, name: "window" | "lookahead"): Content {
    const set = (value: number | null): void => this.patch({ [name]: value });
    return numberField(this.env, {
      label,
      value: this.state[name],
      min: 1,
      max: WIDEST_WINDOW,
      onChange: set,
      onClear: () => set(null),
    });
  }

  protected fieldWidths(): Content {
    const { env, state } = this;
    const labels = {
      distanceBits: state.firstPosition === null ? sequences.distanceBits : sequences.positionBits,
      lengthBits: sequences.lengthBits,
      symbolBits: sequences.symbolBits,
    };
    const widths = (Object.keys(labels) as (keyof typeof labels)[]).map((name) =>
      numberField(env, {
        label: labels[name],
        value: state[name],
        min: 1,
        max: WIDEST_FIELD,
        onChange: (bits) => this.patch({ [name]: bits }),
      }),
    );
    return html`<div class="row">${widths}</div>${this.#ranksSymbols ? this.alphabetField() : nothing}`;
  }

  /** « œ » or a curly apostrophe is enough to pass 8 bits, and the error gives only its number. */
  get #wideSymbol(): number | undefined {
    const { error } = this.coded;
    return error?.field === "symbol-field" && !this.#ranksSymbols ? Number(error.value) : undefined;
  }

  protected override reworded(): Details {
    const number = this.#wideSymbol;
    return number === undefined ? {} : { value: `${number} (${visible(String.fromCodePoint(number))})` };
  }

  protected override remedy(): Content {
    const number = this.#wideSymbol;
    if (number === undefined || this.env.readOnly) return nothing;
    const widen = (): void => this.patch({ symbolBits: number > 0xffff ? 21 : 16 });
    return html`<div class="row">${button(this.env, sequences.widenSymbols, widen, "primary")}</div>`;
  }

  protected matchConventions(): Content {
    const { env, state } = this;
    return [
      select(env, {
        label: sequences.matchNamedBy,
        choices: { distance: sequences.byDistance, from0: sequences.fromZero, from1: sequences.fromOne },
        value: state.firstPosition === null ? "distance" : `from${state.firstPosition}`,
        onChange: (way: string) => this.patch({ firstPosition: way === "distance" ? null : Number(way === "from1") }),
      }),
      checkbox(env, sequences.overlap, state.overlap, (overlap) => this.patch({ overlap })),
    ];
  }

  protected placeName({ positions }: Result): Phrase {
    return positions === "absolute" ? sequences.position : sequences.distance;
  }

  /** A sentence about a match, which may say `{place}`, `{match}` and `{length}`. */
  protected aboutMatch(phrase: Phrase, cuts: Cuts<Result>, at: number, { distance, position, length }: Match): string {
    const { tr } = this;
    const sentence = tr.t(phrase, {
      length,
      place: position === undefined ? tr.t(sequences.back, { distance }) : tr.t(sequences.atPosition, { position }),
      token: this.token(cuts, at),
      phrase: cuts.phrase(at),
      match: cuts.slice(cuts.start(at), cuts.start(at) + length),
    });
    return length > distance ? `${sentence} ${tr.t(sequences.lz77Overlap)}` : sentence;
  }

  protected picture(cuts: Cuts<Result>, step: number | null, room?: Room): Content {
    const { tr, state } = this;
    const { result, symbols, decoding } = cuts;
    const at = Math.min(this.lit ?? Infinity, stepsDone(step, cuts.count) - 1);
    const named = (bits: readonly string[] = []): Field[] =>
      bits.map((text, field) => ({ text, name: tr.t(this.fieldNames(result, bits.length)[field] ?? terms.bits) }));
    const tape = {
      ...(this.match(result, at) ?? { distance: 0, length: 0 }),
      symbols,
      known: decoding ? cuts.start(at + 1) : symbols.length,
      cursor: cuts.start(at),
      end: cuts.start(at + 1),
      window: result.window ?? state.window ?? Infinity,
      lookahead: result.lookahead ?? state.lookahead ?? Infinity,
      firstPosition: result.positions === "absolute" ? result.firstPosition : null,
      bits: named(result.tokenBits?.[at]),
      widestBits: named(result.tokenBits?.find(({ length }) => length === 3) ?? result.tokenBits?.[0]),
    };
    return this.drawing(sequences.windowLabel, (canvas) => drawTape(tr, tape, canvas))(room);
  }

  protected columns({ result }: Cuts<Result>): Column[] {
    return this.heads("mono", this.tokenTitle, ...(result.tokenBits ? [terms.bits] : []));
  }

  protected row(cuts: Cuts<Result>, at: number): string[] {
    const bits = cuts.result.tokenBits?.[at];
    return [this.token(cuts, at), ...(bits ? [bits.join(" ")] : [])];
  }
}
