// The room that a question leaves on paper, by the kinds of its answer.
import type { Inline } from "../documents/markdown.js";
import { common } from "../locales/common.js";
import { paper } from "../locales/paper.js";
import { legible } from "../locales/signs.js";
import { wordsOfAnswer } from "../locales/task-words.js";
import { terms } from "../locales/terms.js";
import type { PosedQuestion } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import { givesTheCode } from "./answers/kind.js";
import { answerFieldsOf } from "./schema.js";

export type Room =
  /** A frame, so many lines high. */
  | { label: string; frame: number }
  | { label: string; lines: number }
  /** Boxes to tick: beside their label, or else one to a line. */
  | { label: string; boxes: Inline[][] }
  /** A table with its cells left empty. */
  | { headings: string[]; columns: string[][] };

/** The height of a line of handwriting. */
export const LINE_MM = 7;

/** For the kinds of answer that need more than one line: the lines to work in, and those to answer on. */
const LINES: Readonly<Record<string, [working: number, answer: number]>> = {
  words: [4, 1],
  tokens: [0, 2],
  indices: [3, 1],
  entries: [0, 3],
  sets: [0, 4],
  texts: [0, 3],
  essay: [0, 6],
};
/** As many as fit a line. */
const BLANK_COLUMNS = 13;

const said = (text: string): Inline[] => [{ kind: "text", text }];

/** Finding the symbols is part of the work, so the table is filled up with more columns than they need. */
function blankColumns({ source, text }: PosedQuestion): string[][] {
  const needed = source?.length ?? new Set(text).size;
  return Array.from({ length: Math.min(5, Math.floor(needed / BLANK_COLUMNS) + 1) * BLANK_COLUMNS }, () => ["", ""]);
}

export function roomFor(env: Speech, question: PosedQuestion): Room[] {
  const { tr } = env;
  const { symbols = [] } = question;
  const fields = answerFieldsOf(env, question);
  const working = Math.max(0, ...fields.map(({ kind }) => LINES[kind]?.[0] ?? 0));
  const rooms = fields.flatMap(({ name, kind }): Room[] => {
    const words = wordsOfAnswer(question.task, name);
    const label = tr.t(words.heading ?? words.label);
    if (kind === "chosen") return [];
    if (kind === "none") return [{ label: "", boxes: [said(label)] }];
    if (kind === "yes-no") return [{ label, boxes: [said(tr.t(common.yes)), said(tr.t(common.no))] }];
    if (kind === "counts") return [{ headings: [tr.t(terms.symbol), label], columns: blankColumns(question) }];
    if (!kind.endsWith("codewords")) return [{ label, lines: LINES[kind]?.[1] ?? 1 }];
    const table = {
      headings: [tr.t(terms.symbol), tr.t(terms.codeword)],
      columns: question.follows?.counts ? blankColumns(question) : symbols.map((symbol) => [legible(symbol), ""]),
    };
    const frame = Math.min(9, 3 + Math.ceil(symbols.length / 3));
    return givesTheCode(question) ? [table] : [{ label: tr.t(paper.yourTree), frame }, table];
  });
  return working > 0 ? [{ label: tr.t(paper.working), frame: working }, ...rooms] : rooms;
}

/** Even a sheet without room lists what there is to decide: a statement may not name its claims. */
export const isTicked = (room: Room): boolean => "boxes" in room && room.label !== "";
