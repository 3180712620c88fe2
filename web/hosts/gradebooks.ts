// Marks as the rows that spreadsheets and gradebooks import.
import Papa from "papaparse";
import { CodetreeError } from "../api/error.js";
import type { Copy } from "../documents/copies.js";
import { writeCsv } from "../exports/table.js";
import { teacher } from "../locales/teacher.js";
import type { Translator } from "../locales/translator.js";
import type { ClassMarks, Mark } from "../types/index.js";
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

/** The name comes last, and only where a platform or a list gives one, so that the other columns keep their places. */
export function marksRows(tr: Translator, { questions, maxPoints }: ClassMarks, copies: readonly Copy[]): string[][] {
  const number = (points: number): string => plain(points, tr.language === "fr" ? "," : ".");
  const isNamed = copies.some(({ person, file }) => person ?? file?.from);
  const total = `${tr.t(teacher.total)} / ${number(maxPoints)}`;
  const header = [tr.t(teacher.student), total, ...questions.map(({ id }) => id), tr.t(teacher.file)];
  const rows = copies.flatMap(({ mark, file, name }) => {
    if (!mark) return [];
    const points = mark.questions.map(({ points, verdict }) =>
      verdict === "to-mark" ? tr.t(teacher.pending) : number(points),
    );
    const cells = [
      mark.student,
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
  if (scale === 0) throw new CodetreeError("not-a-scale", { value: typed });
  return scale;
}

/** The teacher maps the first column when importing. Moodle does not rescale, so `scale` is its item's maximum. */
export function moodleCsv(title: string, copies: readonly Copy[], scale?: number): Filled {
  const notes: Message[] = [];
  const rows = copies.flatMap(({ mark, person, name, flags }) => {
    if (!mark) return [];
    const address = person?.identifiers.find((identifier) => identifier.includes("@"));
    // The row of one who typed a classmate's identifier would replace the classmate's grade.
    if (!address && flags.some(({ code }) => code === "shared-identifier" || code === "borrowed-identifier")) {
      notes.push({ code: "twice-in-gradebook", student: name });
      return [];
    }
    return [[address ?? mark.student, mark.pending > 0 ? "" : plain(scale ? mark.score * scale : mark.points)]];
  });
  return { csv: writeCsv([["identifier", title], ...rows]), notes };
}
