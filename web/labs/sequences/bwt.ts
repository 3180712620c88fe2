import { html, nothing } from "lit";
import { bwt, bwtHelp } from "../../locales/bwt.js";
import { coderNames } from "../../locales/coder-names.js";
import { fromVisible, shorten, visible } from "../../locales/signs.js";
import type { Bwt } from "../../types/index.js";
import type { Details } from "../../types/message.js";
import { button, type Content, numberField, textField } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import type { SlideLine } from "../../widgets/steps/slide.js";
import { element } from "../../widgets/widget.js";
import { drawRotations, drawWalk, occurrences, type Rotations, type Sorting } from "./bwt-drawing.js";
import { range } from "./drawing.js";
import { passText } from "./pass-text.js";
import { passage } from "./passage.js";
import { type Coding, type Scene, TextCoder } from "./text-coder.js";
import { type BwtState, LAST_ROW } from "./transform-setup.js";

/** The rotations of a longer text are written in one step. */
const MOST_ROTATION_STEPS = 16;
const LONGEST_ROTATION = { table: 60, slide: 12, sentence: 24 };

const rotationSteps = ({ length }: readonly string[]): number => (length > MOST_ROTATION_STEPS ? 1 : length);

/** An encoder's `text` is the last column, and a decoder's the text. */
@element("ct-bwt")
export class BwtPart extends TextCoder<BwtState, Bwt> {
  protected readonly name = coderNames.bwt;
  protected override readonly help = bwtHelp;
  protected readonly tableTitle = bwt.rows;

  protected override willUpdate(): void {
    const { typed, value, row } = this.state;
    const endMark = fromVisible(this.state.endMark) || undefined;
    const options = { endMark, detail: true };
    if (typed === "text") this.coded.run("bwtEncode", [value, options], this.heavy);
    else this.coded.run("bwtDecode", [{ text: value }, { ...options, row: endMark ? undefined : row }], this.heavy);
  }

  protected override encodedText(): string | undefined {
    const [given] = this.coded.args;
    return typeof given === "string" ? given : undefined;
  }

  protected override remembered({ row }: Bwt): object {
    return this.state.typed === "text" ? { row } : {};
  }

  protected override reworded({ name }: Details): Details {
    return name === "row" || name === "endMark" ? { name: this.tr.t(name === "row" ? bwt.ownRow : bwt.endMark) } : {};
  }

  protected fields(coded: Bwt | undefined): Content {
    const { env, tr, state } = this;
    const encodes = state.typed === "text";
    const column = this.memo("column", [coded], () => coded?.last?.join("") ?? "");
    const row = numberField(env, {
      label: bwt.ownRow,
      value: encodes ? (coded?.row ?? 0) : state.row,
      min: 0,
      max: LAST_ROW,
      onChange: (changed) => this.type("tokens", encodes ? column : state.value, { row: changed }),
    });
    const next = html`<div class="onward no-print" role="group" aria-label=${tr.t(bwt.next)}>
      <span class="caption" aria-hidden="true">${tr.t(bwt.next)}</span>
      ${button(env, bwt.toFront, () => passText(this, "move-to-front", column), "chip")}
      ${button(env, bwt.toRuns, () => passText(this, "run-length", column), "chip")}
    </div>`;
    return [
      this.field("tokens", bwt.lastColumn, column),
      html`<div class="row">
        ${textField(env, { label: bwt.endMark, value: state.endMark, look: "short mono", onChange: (endMark) => this.patch({ endMark }) })}
        ${state.endMark || (encodes && this.isStepping) ? nothing : row}
      </div>`,
      this.coded.fresh && column && !env.readOnly && this.shows("tabs") ? next : nothing,
    ];
  }

  #table(coding: Coding<Bwt>): Rotations {
    const { result, symbols } = coding;
    return this.memo("table", [coding], () => ({
      first: [],
      last: [],
      rotations: [],
      walk: [],
      ...result,
      symbols: result.endMark === null ? symbols : [...symbols, result.endMark],
    }));
  }

  protected stepCount(coding: Coding<Bwt>): number {
    const { symbols } = this.#table(coding);
    if (symbols.length === 0) return 0;
    return coding.decoding ? symbols.length + 1 : rotationSteps(symbols) + 2;
  }

  #columnLine({ last }: Rotations, known: number): SlideLine {
    return { label: this.tr.t(bwt.lastColumn), text: passage((at) => visible(last[at] ?? ""), 0, 0, known) };
  }

  #encoding(coding: Coding<Bwt>, step: number | null): Scene {
    const { tr } = this;
    const table = this.#table(coding);
    const { symbols, rotations, last, row, endMark } = table;
    const count = symbols.length;
    const turns = rotationSteps(symbols);
    const at = step ?? Infinity;
    const stage = at <= turns ? "rotating" : at === turns + 1 ? "sorted" : "read";
    const written = at < turns ? at : count;
    const current = stage === "rotating" && at > 0 && turns === count ? at - 1 : undefined;
    const sorting: Sorting = { stage, written, current };
    const rotation = (start: number, most: number): string =>
      visible(
        shorten(
          range(start, start + Math.min(count, most + 1))
            .map((place) => symbols[place % count])
            .join(""),
          most,
        ),
      );
    const rowsOf = (most: number) => ({
      model: {
        name: tr.t(bwt.rotations),
        columns: [...this.heads("number", bwt.row), ...this.heads("mono", bwt.rotation, bwt.last)],
        count,
        row: (rank: number) => [
          String(rank),
          rotation(stage === "rotating" ? rank : (rotations[rank] ?? 0), most),
          stage === "read" ? visible(last[rank] ?? "") : "",
        ],
      },
      known: stage === "rotating" ? written : undefined,
      marked: stage === "rotating" ? range(current ?? 0, current === undefined ? 0 : current + 1) : [row],
    });
    const rotating = current === undefined ? bwt.rotateAll : current === 0 ? bwt.firstRotation : bwt.rotate;
    const staged = { rotating, sorted: bwt.sort, read: endMark === null ? bwt.readWithRow : bwt.readWithMark }[stage];
    const sentence = step === null ? bwt.done : step > 0 ? staged : endMark === null ? bwt.start : bwt.startWithMark;
    return {
      sentence: tr.t(sentence, {
        count,
        row,
        endMark,
        symbol: symbols[(current ?? 0) - 1],
        rotation: rotation(current ?? 0, LONGEST_ROTATION.sentence),
        column: shorten(last.slice(0, 100).join(""), LONGEST_ROTATION.sentence),
        before: table.runs[0],
        after: table.runs[1],
      }),
      picture: this.drawing(bwt.rotationsLabel, (canvas) => drawRotations(tr, table, sorting, canvas)),
      lines: [this.textLine(coding, 0, 0), this.#columnLine(table, stage === "read" ? count : 0)],
      table: rowsOf(LONGEST_ROTATION.table),
      slideTable: rowsOf(LONGEST_ROTATION.slide),
    };
  }

  #decoding(coding: Coding<Bwt>, step: number | null): Scene {
    const { tr } = this;
    const table = this.#table(coding);
    const { first, last, walk, endMark } = table;
    const count = last.length;
    const ranks = this.memo("ranks", [table], () => ({ firstRanks: occurrences(first), lastRanks: occurrences(last) }));
    const visited = step === null ? count : Math.max(0, step - 1);
    const isCurrent = step !== null && visited > 0;
    const shown = { ...ranks, isSorted: step !== 0, visited, isCurrent };
    const row = (isCurrent ? walk[visited - 1] : undefined) ?? table.row;
    const walking = visited < count ? bwt.walk : endMark === null ? bwt.lastLetter : bwt.markReached;
    const sorting = endMark === null ? bwt.sortFromRow : bwt.sortFromMark;
    const sentence = step === null ? bwt.decoded : isCurrent ? walking : step === 0 ? bwt.decodeStart : sorting;
    const end = Math.min(visited, coding.symbols.length);
    const model = {
      name: tr.t(bwt.rows),
      columns: [
        ...this.heads("number", bwt.row),
        ...this.heads("mono", bwt.first),
        ...this.heads("number", bwt.nextRow),
      ],
      count,
      row: (at: number) => [String(walk[at]), visible(first[walk[at] ?? 0] ?? ""), String(walk[at + 1] ?? "")],
    };
    return {
      sentence: tr.t(sentence, { row, endMark, symbol: first[row], rank: ranks.firstRanks[row], next: walk[visited] }),
      picture: this.drawing(bwt.walkLabel, (canvas) => drawWalk(tr, table, shown, canvas)),
      lines: [this.#columnLine(table, count), this.textLine(coding, isCurrent ? visited - 1 : end, end)],
      table: { model, known: visited, marked: isCurrent ? [visited - 1] : [] },
      under: this.strip(visited, step, (at) => ({
        top: visible(first[walk[at] ?? 0] ?? ""),
        bottom: String(walk[at]),
      })),
    };
  }

  protected scene(coding: Coding<Bwt>, step: number | null): Scene {
    return coding.decoding ? this.#decoding(coding, step) : this.#encoding(coding, step);
  }

  protected figures({ result: { runs } }: Coding<Bwt>): Figure[] {
    const { tr } = this;
    return [bwt.runsBefore, bwt.runsAfter].map((name, at) => ({
      name,
      value: tr.number(runs[at] ?? 0),
      formulas: [],
      remark: tr.t(bwt.runsRemark),
    }));
  }
}
