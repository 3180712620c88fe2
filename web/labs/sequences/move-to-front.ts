import { nothing, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { coderNames } from "../../locales/coder-names.js";
import { moveToFront, moveToFrontHelp } from "../../locales/move-to-front.js";
import { sequences } from "../../locales/sequences.js";
import { shorten, visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Decoded, MoveToFront } from "../../types/index.js";
import type { Computation } from "../../widgets/computation.js";
import { type Content, select } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import { element } from "../../widgets/widget.js";
import { box, type Canvas, CELL, caption, type Drawn, glyph, range } from "./drawing.js";
import { passage } from "./passage.js";
import { type Coding, itemsAt, type Scene, TextCoder } from "./text-coder.js";
import type { MoveToFrontState } from "./transform-setup.js";

type Coded = MoveToFront & Partial<Decoded>;

const PLACE = 30;
const [BEFORE, AFTER] = [20, 90];
const LISTED = { table: 28, slide: 9 };

/** A byte that prints nothing is shown in hexadecimal. */
function letterOf({ alphabet, bytes }: Coded, symbol = -1): string {
  const letter = alphabet[symbol] ?? "";
  return bytes && !/[ -~]/.test(letter) ? symbol.toString(16).toUpperCase().padStart(2, "0") : glyph(letter);
}

/** The list before the step and after it, whose letters glide to their new places. */
function drawLists(coded: Coded, done: number, { width }: Canvas): Drawn {
  const { lists = [], alphabet, indices, firstIndex } = coded;
  const isMove = done > 0;
  const [before = [], after = []] = [lists[isMove ? done - 1 : done], lists[done]];
  const found = isMove ? (indices[done - 1] ?? 0) - firstIndex : -1;
  const columns = Math.min(alphabet.length, Math.floor(width / PLACE));
  const isCut = columns < alphabet.length;
  // A letter found beyond the places that fit takes the last of them, after the dots.
  const isFar = isCut && found >= columns - 1;
  const whole = columns - Number(isCut);
  const places = isFar ? [...range(0, whole - 1), -1, found] : [...range(0, whole), ...(isCut ? [-1] : [])];
  const upper = places.map((place, column) =>
    place < 0
      ? box(column * PLACE, BEFORE, "…", "bare", PLACE)
      : svg`${caption((column + 0.5) * PLACE, 8, place + firstIndex, place === found ? "strong" : "")}
        ${box(column * PLACE, BEFORE, letterOf(coded, before[place]), place === found ? "now" : "", PLACE)}`,
  );
  // Last, so that no neighbour covers its outline.
  if (places.includes(found)) upper.push(...upper.splice(places.indexOf(found), 1));
  const lower = repeat(
    after
      .slice(0, whole)
      .map((symbol, place) => ({ symbol, place }))
      .sort((a, b) => a.symbol - b.symbol),
    ({ symbol }) => symbol,
    ({ symbol, place }) =>
      box(
        place * PLACE,
        isMove ? AFTER : BEFORE,
        letterOf(coded, symbol),
        place > found ? "" : place === 0 ? "now" : "behind",
        PLACE,
      ),
  );
  const [start, middle] = [(places.indexOf(found) + 0.5) * PLACE, (BEFORE + CELL + AFTER) / 2];
  const arrow = svg`<path class="now" d="M${start} ${BEFORE + CELL}V${middle}H${PLACE / 2}V${AFTER - 3}m-6 -7l6 7l6 -7" />
    ${isCut ? box(whole * PLACE, AFTER, "…", "bare", PLACE) : nothing}`;
  return {
    width: Math.max(1, columns) * PLACE,
    height: AFTER + CELL,
    content: svg`<g class="gliding">${lower}</g>${upper}${isMove ? arrow : nothing}`,
  };
}

@element("ct-move-to-front")
export class MoveToFrontPart extends TextCoder<MoveToFrontState, Coded> {
  protected readonly name = coderNames["move-to-front"];
  protected override readonly help = moveToFrontHelp;
  protected readonly tableTitle = sequences.indices;

  protected override willUpdate(): void {
    const { typed, value, bytes, firstIndex } = this.state;
    const options = { bytes, firstIndex, alphabet: bytes ? undefined : this.alphabet, detail: true };
    if (typed === "text") this.coded.run("moveToFrontEncode", [value, options], this.heavy);
    else (this.coded as Computation<MoveToFront & Decoded>).run("moveToFrontDecode", [value, options], this.heavy);
  }

  protected fields(coded: Coded | undefined): Content {
    const { env, state } = this;
    return [
      this.field(
        "tokens",
        sequences.indices,
        this.memo("written", [coded], () => coded?.indices.join(" ")),
      ),
      this.startingSymbols(state.bytes, (bytes) => this.patch({ bytes })),
      this.conventions(
        select(env, {
          label: sequences.firstIndex,
          choices: { 0: "0", 1: "1" },
          value: String(state.firstIndex),
          onChange: (first: string) => this.patch({ firstIndex: Number(first) }),
        }),
      ),
    ];
  }

  protected stepCount({ result: { lists = [] } }: Coding<Coded>): number {
    return Math.max(0, lists.length - 1);
  }

  #sentence({ result: { indices, firstIndex }, symbols, decoding }: Coding<Coded>, step: number | null): string {
    const index = indices[(step ?? 0) - 1];
    const words = moveToFront;
    const [moving, staying] = decoding ? [words.read, words.readFront] : [words.send, words.sendFront];
    const phrase = step === null ? words.done : step === 0 ? words.start : index === firstIndex ? staying : moving;
    const atFront = step === null && indices.filter((each) => each === firstIndex).length;
    return this.tr.t(phrase, { index, firstIndex, symbol: symbols[(step ?? 0) - 1], count: indices.length, atFront });
  }

  protected scene(coding: Coding<Coded>, step: number | null): Scene {
    const { tr } = this;
    const { result, symbols, decoding } = coding;
    const { indices, lists = [] } = result;
    const steps = this.stepCount(coding);
    const { from, done, marked } = itemsAt(step, indices.length);
    const lines = [
      this.textLine(coding, from, done),
      {
        label: tr.t(sequences.indices),
        text: passage((at) => String(indices[at]), from, done, decoding ? indices.length : done, " "),
      },
    ];
    const listed = (list: readonly number[] = [], room = 0): string =>
      shorten(
        list
          .slice(0, room + 1)
          .map((symbol) => letterOf(result, symbol))
          .join(result.bytes ? " " : ""),
        room,
      );
    const table = (most: number) => ({
      model: {
        name: tr.t(sequences.indices),
        columns: [
          ...this.heads("mono", terms.symbol),
          ...this.heads("number", sequences.index),
          ...this.heads("mono", moveToFront.listAfter),
        ],
        count: indices.length,
        row: (at: number) => [visible(symbols[at] ?? ""), String(indices[at]), listed(lists[at + 1], most)],
      },
      known: done,
      marked,
    });
    const drawn = Math.min(steps, done, (this.lit ?? Infinity) + 1);
    return {
      sentence: this.#sentence(coding, step),
      picture: this.drawing(moveToFront.label, (canvas) => drawLists(result, drawn, canvas)),
      lines: decoding ? lines.reverse() : lines,
      table: table(LISTED.table),
      slideTable: table(LISTED.slide),
      under: [
        this.strip(done, step, (at) => ({ top: visible(symbols[at] ?? ""), bottom: String(indices[at]) })),
        this.stepLimit(steps, coding),
      ],
    };
  }

  protected figures({ result: { entropies } }: Coding<Coded>): Figure[] {
    const { tr } = this;
    return [moveToFront.ofLetters, moveToFront.ofIndices].map((name, at) => {
      const value = tr.number(entropies[at] ?? 0);
      return {
        name,
        value,
        unit: tr.t(terms.bitsPerSymbol),
        formulas: [math`H = ∑ frac{n_i}{n} log_2 frac{n}{n_i} ≈ ${value}`],
      };
    });
  }
}
