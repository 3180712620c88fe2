// The room that a question leaves on paper, by the kinds of its answer.
import { type Inline, readInline } from "../documents/markdown.js";
import { wordingIn } from "../documents/wording.js";
import { common } from "../locales/common.js";
import { paper } from "../locales/paper.js";
import { visible } from "../locales/signs.js";
import { wordsOfAnswer } from "../locales/task-words.js";
import { terms } from "../locales/terms.js";
import type { PosedQuestion, Wording } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import { givesTheCode } from "./answers/kind.js";
import { answerFieldsOf, parametersOf } from "./schema.js";

export type Room =
  /** A frame, so many lines high. */
  | { label: string; frame: number }
  | { label: string; lines: number }
  /** Boxes to tick: beside their label, or else one to a line. */
  | { label: string; boxes: Inline[][] }
  /** A table with its cells left empty. */
  | { headings: string[]; columns: string[][] };

/** The height of a line of handwriting. */
export const LINE_MM = 8;

/** For each kind of answer, the lines to work in and those to answer on. */
const LINES: Readonly<Record<string, [working: number, answer: number]>> = {
  number: [3, 1],
  formula: [4, 1],
  digits: [2, 1],
  text: [3, 1],
  words: [7, 1],
  tokens: [5, 2],
  indices: [6, 1],
  entries: [6, 2],
  sets: [0, 6],
  texts: [2, 4],
  essay: [0, 10],
};
const COUNTED_AT_ONCE = 10;

const said = (text: string): Inline[] => [{ kind: "text", text }];

/** What a question offers to choose from, if anything. */
export function optionsOf(env: Speech, question: PosedQuestion): Inline[][] {
  const options = question[parametersOf(env, question).find(({ kind }) => kind === "options")?.name ?? ""];
  if (!Array.isArray(options)) return [];
  return options.map((option: Wording, place) => [
    { kind: "strong", content: said(`${String.fromCharCode(65 + place)}\u00a0\u00a0`) },
    ...readInline(wordingIn(env.tr.language, option)),
  ]);
}

export function roomFor(env: Speech, question: PosedQuestion, options: Inline[][]): Room[] {
  if (options.length > 0) return [{ label: "", boxes: options }];
  const { tr } = env;
  const { symbols = [], source, text } = question;
  const fields = answerFieldsOf(env, question);
  const working = Math.max(0, ...fields.map(({ kind }) => LINES[kind]?.[0] ?? 0));
  const rooms = fields.flatMap(({ name, kind }): Room[] => {
    const words = wordsOfAnswer(question.task, name);
    const label = tr.t(words.heading ?? words.label);
    if (kind === "none") return [{ label: "", boxes: [said(label)] }];
    if (kind === "yes-no") return [{ label, boxes: [said(tr.t(common.yes)), said(tr.t(common.no))] }];
    if (kind === "counts") {
      // Finding the symbols is part of the work, so the table has more columns than they need.
      const needed = source?.length ?? new Set(text).size;
      const length = Math.min(6, Math.floor(needed / COUNTED_AT_ONCE) + 1) * COUNTED_AT_ONCE;
      return [{ headings: [tr.t(terms.symbol), label], columns: Array.from({ length }, () => ["", ""]) }];
    }
    if (!kind.endsWith("codewords")) return [{ label, lines: LINES[kind]?.[1] ?? 2 }];
    const table = {
      headings: [tr.t(terms.symbol), tr.t(terms.codeword)],
      columns: symbols.map((symbol) => [visible(symbol), ""]),
    };
    const frame = Math.min(14, 5 + Math.ceil(symbols.length / 2));
    return givesTheCode(question) ? [table] : [{ label: tr.t(paper.yourTree), frame }, table];
  });
  return working > 0 ? [{ label: tr.t(paper.working), frame: working }, ...rooms] : rooms;
}
