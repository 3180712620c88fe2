// What the Lempel-Ziv coders share: a text cut into phrases, with a step and a row for each.

import { html, nothing } from "lit";
import { sequences } from "../../locales/sequences.js";
import { shorten, visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Content } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import type { Room } from "../../widgets/steps/slide.js";
import type { Column, TableModel } from "../../widgets/table.js";
import type { LzState } from "./lz-setup.js";
import { passage } from "./passage.js";
import { type CodedText, type Coding, itemsAt, type Scene, TextCoder } from "./text-coder.js";

export interface Coded extends CodedText {
  ends: number[];
}

const LONGEST_PHRASE = 200;

/** A result beside its text, to read phrases from. */
export class Cuts<Result extends Coded> {
  readonly result: Result;
  readonly symbols: readonly string[];
  readonly decoding: boolean;

  constructor({ result, symbols, decoding }: Coding<Result>) {
    [this.result, this.symbols, this.decoding] = [result, symbols, decoding];
  }

  get count(): number {
    return this.result.ends.length;
  }

  /** An end mark is a token without a phrase. */
  get phrases(): number {
    return this.count - Number(this.count > 0 && this.start(this.count - 1) === this.start(this.count));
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

export abstract class LzPart<Result extends Coded> extends TextCoder<LzState, Result> {
  /** Whether a row's number means more than its step, as where tokens refer to it. */
  protected readonly numbersPhrases: boolean = false;
  /** How many of its own columns fit on a slide. */
  protected readonly slideColumns: number = Infinity;
  protected abstract options(): Content;
  protected abstract written(coded: Result): string;
  protected abstract token(cuts: Cuts<Result>, index: number): string;
  /** `index` is -1 at the start. */
  protected abstract sentence(cuts: Cuts<Result>, index: number): string;
  protected abstract picture(cuts: Cuts<Result>, step: number | null, room?: Room): Content;
  protected abstract columns(cuts: Cuts<Result>): Column[];
  protected abstract row(cuts: Cuts<Result>, index: number): string[];
  protected abstract sizes(cuts: Cuts<Result>): Figure[];

  protected bits(_coded: Result | undefined): string | undefined {
    return undefined;
  }

  #cuts(coding: Coding<Result>): Cuts<Result> {
    return this.memo("cuts", [coding], () => new Cuts(coding));
  }

  protected fields(coded: Result | undefined): Content {
    const bits = this.bits(coded);
    return [
      this.field("tokens", this.tableTitle, coded && this.written(coded)),
      bits === undefined ? nothing : this.field("bits", terms.bits, bits),
      this.options(),
    ];
  }

  protected stepCount({ result }: Coding<Result>): number {
    return result.ends.length;
  }

  /** On a slide, the tokens written are in the table, which leaves their line to the picture. */
  protected scene(coding: Coding<Result>, step: number | null): Scene {
    const { tr } = this;
    const cuts = this.#cuts(coding);
    const { count, symbols, decoding } = cuts;
    const { from, done, marked } = itemsAt(step, count);
    const text = this.textLine(coding, cuts.start(from), cuts.start(done));
    const tokens = {
      label: tr.t(this.tableTitle),
      text: passage((at) => this.token(cuts, at), from, done, count, " "),
    };
    const rest = decoding ? "" : visible(cuts.slice(cuts.start(done), symbols.length));
    return {
      sentence:
        step === null
          ? tr.t(sequences.lzDone, { symbols: symbols.length, count: cuts.phrases })
          : this.sentence(cuts, done - 1),
      picture: (room) => this.picture(cuts, step, room),
      lines: decoding ? [tokens, text] : [text],
      table: { model: this.#tableModel(cuts, true), known: done, marked },
      slideTable: { model: this.#tableModel(cuts, this.numbersPhrases, this.slideColumns), known: done, marked },
      under: [
        this.strip(done, step, (at) => ({ top: visible(cuts.phrase(at)), bottom: this.token(cuts, at) })),
        rest ? html`<p class="hint">${tr.t(sequences.remaining)} <span class="mono">${rest}</span></p>` : nothing,
      ],
    };
  }

  #tableModel(cuts: Cuts<Result>, numbered: boolean, own = Infinity): TableModel {
    const kept = [numbered ? 0 : 1, 2 + own] as const;
    return {
      name: this.tr.t(this.tableTitle),
      columns: [
        ...this.heads("number", sequences.number),
        ...this.heads("mono", sequences.phrase),
        ...this.columns(cuts),
      ].slice(...kept),
      count: cuts.count,
      row: (index) => [String(index + 1), visible(cuts.phrase(index)), ...this.row(cuts, index)].slice(...kept),
    };
  }

  protected figures(coding: Coding<Result>): Figure[] {
    const cuts = this.#cuts(coding);
    return [
      { name: sequences.phrases, value: this.tr.number(cuts.phrases), formulas: [math`c = ${cuts.phrases}`] },
      ...this.sizes(cuts),
    ];
  }
}
