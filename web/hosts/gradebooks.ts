// Marks as the rows that spreadsheets and gradebooks import.
import Papa from "papaparse";
import { CodetreeError } from "../api/error.js";
import type { Copy } from "../documents/copies.js";
import { columnNames } from "../documents/numbering.js";
import { identifierKey } from "../documents/people.js";
import { writeCsv } from "../exports/table.js";
import { teacher } from "../locales/teacher.js";
import type { Translator } from "../locales/translator.js";
import type { Assignment, ClassMarks, Mark } from "../types/index.js";
import type { Message } from "../types/message.js";

export interface Filled {
  csv: string;
  /** Whose grade is not in it, and why. */
  notes: Message[];
}

/** Without grouping, which would make a spreadsheet take it for text. */
export const plain = (points: number, mark = "."): string => String(Number(points.toFixed(4))).replace(".", mark);

/** The rows from the header on. Papa Parse's own guess is wrong with decimal commas, so each delimiter is tried. */
export function findTable(
  text: string,
  headerAt: (rows: string[][]) => number,
): { rows: string[][]; delimiter: string } | undefined {
  for (const delimiter of [",", ";", "\t"]) {
    const rows = Papa.parse<string[]>(text.replace(/\r\n?/g, "\n"), { delimiter, skipEmptyLines: "greedy" }).data;
    const start = headerAt(rows);
    if (start >= 0) return { rows: rows.slice(start), delimiter };
  }
  return undefined;
}

/** The final marks by the key of the person that they go to. */
export function gradesByPerson(copies: readonly Copy[]): {
  grades: Map<string, Copy & { mark: Mark }>;
  notes: Message[];
} {
  const grades = new Map<string, Copy & { mark: Mark }>();
  const notes: Message[] = [];
  for (const copy of copies) {
    const { mark, person, name: student, gap } = copy;
    if (!mark) continue;
    if (!person) notes.push({ code: gap === "ambiguous" ? "twice-in-gradebook" : "not-in-gradebook", student });
    else if (mark.pending > 0) notes.push({ code: "grade-held", student });
    else grades.set(person.key, { ...copy, mark });
  }
  return { grades, notes };
}

/** The typed identifier, unless the class list knows better or it may be a classmate's. */
function identifierOf({ mark, person, flags }: Copy): string | undefined {
  const known = person?.identifiers ?? [];
  const typed = known.find((each) => identifierKey(each) === identifierKey(mark?.student));
  if (person) return typed ?? known.find((each) => each.includes("@")) ?? known[0];
  return flags.some(({ code }) => code === "shared-identifier") ? undefined : mark?.student;
}

/** The name comes last, and only where a platform or a list gives one, so that the other columns keep their places. */
export function marksRows(
  tr: Translator,
  { questions }: Assignment,
  { maxPoints }: ClassMarks,
  copies: readonly Copy[],
): string[][] {
  const number = (points: number): string => plain(points, tr.language === "fr" ? "," : ".");
  const isNamed = copies.some(({ person, file }) => person ?? file?.from);
  const total = `${tr.t(teacher.total)} / ${number(maxPoints)}`;
  const header = [tr.t(teacher.student), total, ...columnNames(questions), tr.t(teacher.file)];
  const rows = copies.flatMap((copy) => {
    const { mark, file, name } = copy;
    if (!mark) return [];
    const points = mark.questions.map(({ points, verdict }) =>
      verdict === "to-mark" ? tr.t(teacher.pending) : number(points),
    );
    const cells = [
      identifierOf(copy) ?? name,
      mark.pending > 0 ? tr.t(teacher.pending) : number(mark.points),
      ...points,
      file?.name ?? "",
    ];
    return [isNamed ? [...cells, name] : cells];
  });
  return [isNamed ? [...header, tr.t(teacher.name)] : header, ...rows];
}

export function readScale(typed: string): number {
  const scale = /^\s*\d{1,6}(?:[.,]\d+)?\s*$/.test(typed) ? Number(typed.replace(",", ".")) : 0;
  if (scale === 0) throw new CodetreeError(typed.trim() === "" ? "no-scale" : "not-a-scale", { value: typed });
  return scale;
}

/** The teacher maps the first column when importing. Moodle does not rescale, so `scale` is its item's maximum. */
export function moodleCsv(title: string, copies: readonly Copy[], scale?: number): Filled {
  const notes: Message[] = copies.some(({ file, person }) => file?.from && !person)
    ? [{ code: "graded-by-typing" }]
    : [];
  const rows = copies.flatMap((copy) => {
    const { mark, name: student, gap } = copy;
    const identifier = identifierOf(copy);
    if (!mark) return [];
    // One unknown identifier makes Moodle refuse the whole file.
    if (gap === "unlisted") notes.push({ code: "not-in-gradebook", student });
    else if (gap === "ambiguous" || identifier === undefined) notes.push({ code: "twice-in-gradebook", student });
    else if (mark.pending === 0) return [[identifier, plain(scale ? mark.score * scale : mark.points)]];
    else {
      notes.push({ code: "grade-held", student });
      return [[identifier, ""]];
    }
    return [];
  });
  return { csv: writeCsv([["identifier", title], ...rows]), notes };
}
