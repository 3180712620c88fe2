// One number's codeword, in words and as a picture.
import { svg } from "lit";
import type { Picture } from "../../exports/picture.js";
import { integerDecoding, integerEncoding } from "../../locales/integers.js";
import { superscript } from "../../locales/numbers.js";
import type { Translator } from "../../locales/translator.js";
import type { IntegerCode } from "../../types/index.js";

const MOST_ROWS = 6;

/** Cut in the middle, since a unary part ends on the bit that closes it. */
export const elided = (bits: string, most: number): string =>
  bits.length <= most ? bits : `${bits.slice(0, Math.ceil(most / 2) - 1)}…${bits.slice(-Math.floor(most / 2))}`;

/** The number as the code takes it apart. */
function sumOf({ method, numbers, terms, m }: IntegerCode, index: number): string {
  const parts = terms[index] ?? [];
  const [a = 0, b = 0] = parts;
  const [power, division] = [`2${superscript(a)} + ${b}`, `${a} × ${m} + ${b}`];
  const sum = {
    unary: "",
    gamma: power,
    delta: power,
    golomb: division,
    rice: division,
    "exp-golomb": power,
    fibonacci: (parts.length > 5 ? [...parts.slice(0, 4), "…"] : parts).join(" + "),
  }[method];
  return `${numbers[index]}${method === "exp-golomb" ? ` + ${m}` : ""}${sum && ` = ${sum}`}`;
}

export function integerSentence(tr: Translator, code: IntegerCode, index: number, decodes: boolean): string {
  const method = code.method === "rice" ? "golomb" : code.method;
  const fields = code.parts[index] ?? [];
  const [a, b] = code.terms[index] ?? [];
  const phrase = decodes
    ? integerDecoding[method === "delta" || method === "exp-golomb" ? "gamma" : method]
    : integerEncoding[method];
  return tr.t(phrase, {
    number: code.numbers[index],
    sum: sumOf(code, index).replaceAll(" ", "\u00a0"),
    word: elided(code.codewords[index] ?? "", 24),
    head: elided(fields.slice(0, -1).join(""), 24),
    tail: elided(fields.at(-1) ?? "", 24),
    a,
    b,
  });
}

/** The last of the first `done` codewords, a cell for each bit. On a narrow page each lies under its number. */
export function codewordRows(
  code: IntegerCode,
  done: number,
  isMarked: boolean,
  width: number,
  slideHeight?: number,
): Picture {
  const [font, cell] = slideHeight ? [24, 36] : [15, width < 480 ? 21 : 27];
  const isStacked = width < 32 * font;
  const leastPitch = cell + 12 + (isStacked ? 1.4 * font : 0);
  const most = slideHeight ? Math.max(1, Math.floor(slideHeight / leastPitch)) : MOST_ROWS;
  // A few rows spread over a slide.
  const gap = Math.max(0, Math.min(cell, Math.floor((slideHeight ?? 0) / code.numbers.length - leastPitch)));
  const pitch = leastPitch + gap;
  const first = Math.max(0, done - most);
  const indices = Array.from({ length: Math.min(most, code.numbers.length - first) }, (_, row) => first + row);
  const sums = indices.map((index) => sumOf(code, index));
  const left = isStacked ? 8 : Math.min(width / 2, 0.6 * font * Math.max(8, ...sums.map((sum) => sum.length)) + 28);
  const rows = indices.slice(0, done - first).map((index, row) => {
    const top = row * pitch;
    const y = top + pitch - gap / 2 - cell - 6;
    let fields = code.parts[index] ?? [];
    for (let longest = 64; longest > 2 && fields.join("").length > (width - left - 24) / cell; longest--)
      fields = fields.map((field) => elided(field, longest));
    let x = left - cell - 6;
    const cells = fields.map((field, place) => {
      x += 6;
      return Array.from(field, (bit) => {
        x += cell;
        return svg`<rect class="bit field${place}" x=${x} y=${y} width=${cell} height=${cell} /><text class="word" x=${x + cell / 2} y=${y + cell / 2 + 0.35 * font}>${bit}</text>`;
      });
    });
    const sum = sums[row] ?? "";
    return svg`<rect class=${isMarked && index === done - 1 ? "current" : "paper"} y=${top} width=${width} height=${pitch} rx="6" />
      <text class="start" x="8" y=${isStacked ? top + 1.25 * font : y + cell / 2 + 0.35 * font}>${isStacked || 0.6 * font * sum.length < left ? sum : code.numbers[index]}</text>${cells}`;
  });
  return {
    width,
    height: Math.max(1, Math.min(most, code.numbers.length)) * pitch,
    look: `chart fields ${slideHeight ? "large" : ""}`,
    content: svg`${rows}`,
  };
}
