// Moodle's offline grading worksheet. Its headers are in the teacher's language, so columns are found by what they hold.
import { CodetreeError } from "../api/error.js";
import type { Copy } from "../documents/copies.js";
import type { Person } from "../documents/people.js";
import type { PileReader } from "../documents/pile.js";
import { writeCsv } from "../exports/table.js";
import { type Filled, findTable, gradesByPerson, plain } from "./gradebooks.js";
import { looksLikeDate, readWrittenDate } from "./written-dates.js";

const PARTICIPANT = /^\s*\p{L}\D*(\d+)\s*$/u;
const isNumber = (cell: string): boolean => /^\d+(?:[.,]\d+)?$/.test(cell);
const isDateOrNone = (cell: string): boolean => cell === "-" || looksLikeDate(cell);

const listsParticipants = (row: string[] | undefined): boolean =>
  row !== undefined && row.length >= 5 && PARTICIPANT.test(row[0] ?? "");

export class Worksheet {
  readonly people: Person[];
  readonly maximum: number;
  readonly #header: string[];
  readonly #rows: string[][];
  readonly #grade: number;
  /** Undefined if the assignment takes no feedback comments. */
  readonly #comments: number | undefined;

  constructor(text: string) {
    const table = findTable(text, (rows) =>
      rows.findIndex((row, at) => row.length >= 5 && listsParticipants(rows[at + 1])),
    );
    const [header = [], ...rows] = table?.rows ?? [];
    [this.#header, this.#rows] = [header, rows.filter(listsParticipants)];
    const holds = (column: number, test: (cell: string) => boolean): boolean =>
      column < header.length && this.#rows.every((row) => test(this.#cell(row, column)));
    const first = (column: number): string => this.#cell(this.#rows[0] ?? [], column);
    // The grade, its maximum, a word or two on whether it can be changed, then a date.
    const maximum = header.findLastIndex(
      (_, at) =>
        at > 1 &&
        holds(at - 1, (cell) => cell === "" || isNumber(cell)) &&
        holds(at, (cell) => isNumber(cell) && cell === first(at)) &&
        holds(at + 1, (cell) => !/\d/.test(cell)) &&
        (holds(at + 2, isDateOrNone) || holds(at + 3, isDateOrNone)),
    );
    this.maximum = Number(first(maximum).replace(",", "."));
    if (!(this.maximum > 0)) throw new CodetreeError("not-a-worksheet");
    this.#grade = maximum - 1;
    const dates = header.flatMap((_, at) => (at > maximum + 1 && holds(at, isDateOrNone) ? at : []));
    const graded = dates[1] ?? dates[0] ?? header.length;
    this.#comments = graded + 1 < header.length ? graded + 1 : undefined;
    this.people = this.#rows.map((row) => this.#person(row, dates.length > 1 ? dates[0] : undefined));
  }

  #cell(row: string[], column: number): string {
    return row[column]?.trim() ?? "";
  }

  /** Between the participant and the grade stand the name and identifiers, unless marking is blind, then the status. */
  #person(row: string[], handedIn: number | undefined): Person {
    const participant = this.#cell(row, 0);
    const [name = participant, ...identifiers] = row.slice(1, this.#grade - 1).map((cell) => cell.trim());
    return {
      key: `moodle:${PARTICIPANT.exec(participant)?.[1]}`,
      name,
      identifiers: [...identifiers.filter((cell) => /^\S+$/.test(cell)), participant],
      handedInAt: handedIn === undefined ? undefined : readWrittenDate(this.#cell(row, handedIn)),
    };
  }

  /** Hand-in texts that students pasted as online text. */
  addOnlineTexts(reader: PileReader): void {
    for (const [index, { key, name }] of this.people.entries()) {
      const cell = this.#rows[index]
        ?.slice(this.#grade, this.#comments)
        .find((each) => /CODETREE\d+\[|"codetree"/.test(each));
      if (cell) reader.addText(`${this.#header[this.#rows[index]?.indexOf(cell) ?? 0]}: ${name}`, cell, { key, name });
    }
  }

  /**
   * With a decimal point, which Moodle reads in every language. The grade of a student without a mark is left blank,
   * which Moodle skips, lest an old one come back. `commentOn` gives HTML.
   */
  fill(copies: readonly Copy[], commentOn: (copy: Copy) => string): Filled {
    const { grades, notes } = gradesByPerson(copies);
    const rows = this.#rows.map((row, index) => {
      const grade = grades.get(this.people[index]?.key ?? "");
      const cells = this.#header.map((_, column) => row[column] ?? "");
      cells[this.#grade] = grade ? plain(grade.mark.score * this.maximum) : "";
      if (grade && this.#comments !== undefined) cells[this.#comments] = commentOn(grade);
      return cells;
    });
    return { csv: `\ufeff${writeCsv([this.#header, ...rows])}`, notes };
  }
}
