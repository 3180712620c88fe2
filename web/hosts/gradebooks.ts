// Marks as the rows that spreadsheets and gradebooks import.
import Papa from "papaparse";
import { CodetreeError } from "../api/error.js";
import { writeCsv } from "../exports/table.js";
import { teacher } from "../locales/teacher.js";
import type { Translator } from "../locales/translator.js";
import type { ClassMarks } from "../types/index.js";
import type { Message } from "../types/message.js";

/** Without grouping, which would make a spreadsheet take it for text. */
const plain = (points: number, mark = "."): string => String(Number(points.toFixed(4))).replace(".", mark);

export function marksRows(tr: Translator, { students, questions, maxPoints }: ClassMarks): string[][] {
  const mark = tr.language === "fr" ? "," : ".";
  return [
    [
      tr.t(teacher.student),
      `${tr.t(teacher.total)} / ${plain(maxPoints, mark)}`,
      ...questions.map(({ id }) => id),
      tr.t(teacher.file),
    ],
    ...students.map((each) => [
      each.student,
      each.pending > 0 ? tr.t(teacher.pending) : plain(each.points, mark),
      ...each.questions.map(({ points, verdict }) =>
        verdict === "to-mark" ? tr.t(teacher.pending) : plain(points, mark),
      ),
      each.file,
    ]),
  ];
}

/** The teacher maps the first column to the field that students typed, when importing. */
export function moodleCsv(title: string, { students }: ClassMarks): string {
  return writeCsv([
    ["identifier", title],
    ...students.map(({ student, points, pending }) => [student, pending > 0 ? "" : plain(points)]),
  ]);
}

/** In the order that Canvas itself matches by. */
const IDENTITY_COLUMNS = ["id", "sis user id", "sis login id", "student"];

const keyOf = (cell = ""): string => cell.normalize("NFKC").trim().toLowerCase();

/** A teacher's own export of their Canvas gradebook. */
export class CanvasGradebook {
  readonly #rows: string[][];
  readonly #header: string[];
  readonly #delimiter: string;

  constructor(text: string) {
    // Papa Parse's own guess is wrong for tables with decimal commas, so each delimiter is tried on the header.
    const isHeader = (row: string[]): boolean =>
      ["student", "id"].every((name) => row.some((cell) => keyOf(cell) === name));
    const found = [",", ";", "\t"]
      .map((delimiter) => ({
        delimiter,
        rows: Papa.parse<string[]>(text.replace(/\r\n?/g, "\n"), { delimiter, skipEmptyLines: "greedy" }).data,
      }))
      .find(({ rows }) => rows.some(isHeader));
    if (!found) throw new CodetreeError("not-a-canvas-export");
    [this.#header = [], ...this.#rows] = found.rows.slice(found.rows.findIndex(isHeader));
    this.#delimiter = found.delimiter;
  }

  /** The assignments that the gradebook already has, written `Title (id)`. */
  get columns(): string[] {
    return this.#header.filter((title) => /\(\d+\)\s*$/.test(title));
  }

  /** The column whose title is the assignment's. */
  columnFor(title: string): string | undefined {
    return this.columns.find((column) => keyOf(column.replace(/\(\d+\)\s*$/, "")) === keyOf(title));
  }

  /** Fills `column`, scaled to its points possible, or adds it if the gradebook lacks it. An excused student stays so. */
  fill(column: string, { students, maxPoints }: ClassMarks): { csv: string; notes: Message[] } {
    const isNew = !this.#header.includes(column);
    // Canvas drops a column whose title holds one of its own totals' names.
    const header = isNew
      ? [...this.#header, column.replace(/\b(final|current) (score|grade|points)/gi, "$1-$2")]
      : this.#header;
    const target = isNew ? header.length - 1 : header.indexOf(column);
    const rows = this.#rows.map((row) => header.map((_, index) => row[index] ?? ""));
    const mark = this.#delimiter === ";" ? "," : ".";
    const pointsRow = rows.find((row) => row.some((cell) => keyOf(cell) === "points possible"));
    if (pointsRow && isNew) pointsRow[target] = plain(maxPoints, mark);
    const possible = Number(pointsRow?.[target]?.replace(",", ".")) || maxPoints;

    const lookups = IDENTITY_COLUMNS.map((name) => {
      const index = header.findIndex((cell) => keyOf(cell) === name);
      const byKey = new Map<string, string[][]>();
      for (const row of rows)
        if (row !== pointsRow)
          byKey.set(keyOf(row[index]), [...(byKey.get(keyOf(row[index]))?.slice(0, 1) ?? []), row]);
      return byKey;
    });
    const notes: Message[] = [];
    const filled = new Set<string[]>();
    for (const { student, score, pending } of students) {
      // A number that is one student's id and another's student number must not go to either.
      const [row, other] = new Set(lookups.flatMap((byKey) => byKey.get(keyOf(student)) ?? []));
      if (!row) notes.push({ code: "not-in-gradebook", student });
      else if (other || filled.has(row)) notes.push({ code: "twice-in-gradebook", student });
      else if (pending > 0) notes.push({ code: "grade-held", student });
      else if (keyOf(row[target]) !== "ex") row[target] = plain(score * possible, mark);
      if (row && !other) filled.add(row);
    }
    return { csv: writeCsv([header, ...rows], this.#delimiter), notes };
  }
}
