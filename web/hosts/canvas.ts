import { CodetreeError } from "../api/error.js";
import type { Copy } from "../documents/copies.js";
import { identifierKey as keyOf, type Person } from "../documents/people.js";
import { writeCsv } from "../exports/table.js";
import { type Filled, findTable, gradesByPerson, plain } from "./gradebooks.js";

const NAME_COLUMNS = ["student", "lastname", "firstname"];
const ID_COLUMNS = ["id", "sis user id", "sis login id", "integration id"];
/** Canvas takes every other column that comes back for a change, and would undo grades entered since. */
const IDENTITY_COLUMNS = [...NAME_COLUMNS, ...ID_COLUMNS, "root account", "section"];

function isHeader(row: string[]): boolean {
  const has = (name: string): boolean => row.some((cell) => keyOf(cell) === name);
  return has("id") && (has("student") || (has("lastname") && has("firstname")));
}

/** A teacher's own export of their Canvas gradebook. */
export class CanvasGradebook {
  readonly people: Person[];
  readonly #rows: string[][];
  readonly #header: string[];
  readonly #delimiter: string;
  readonly #personIn = new Map<string[], Person>();

  constructor(text: string) {
    const table = findTable(text, (rows) => rows.findIndex(isHeader));
    if (!table) throw new CodetreeError("not-a-canvas-export");
    [this.#header = [], ...this.#rows] = table.rows;
    this.#delimiter = table.delimiter;
    for (const row of this.#rows) {
      const [names, identifiers] = [this.#cells(row, NAME_COLUMNS), this.#cells(row, ID_COLUMNS)];
      if (row !== this.#pointsRow && identifiers.length > 0)
        this.#personIn.set(row, {
          key: `canvas:${identifiers[0]}`,
          name: names.join(", ") || identifiers.join(),
          identifiers,
        });
    }
    this.people = [...this.#personIn.values()];
  }

  #cells(row: string[], columns: string[]): string[] {
    return columns.flatMap((name) => row[this.#header.findIndex((title) => keyOf(title) === name)]?.trim() || []);
  }

  get #pointsRow(): string[] | undefined {
    return this.#rows.slice(0, 3).find((row) => row.some((cell) => keyOf(cell) === "points possible"));
  }

  /** The assignments that the gradebook already has, written `Title (id)`. */
  get columns(): string[] {
    return this.#header.filter((title) => /\(\d+\)\s*$/.test(title));
  }

  /** The column whose title is the assignment's. */
  columnFor(title: string): string | undefined {
    return this.columns.find((column) => keyOf(column.replace(/\(\d+\)\s*$/, "")) === keyOf(title));
  }

  /** The identity columns and `column`, scaled to its points possible, or new if the gradebook lacks it. An excused student stays so. */
  fill(column: string, copies: readonly Copy[], maxPoints: number): Filled {
    const target = this.#header.indexOf(column);
    const kept = this.#header.flatMap((title, index) => (IDENTITY_COLUMNS.includes(keyOf(title)) ? index : []));
    const line = (row: string[], last: string): string[] => [...kept.map((index) => row[index] ?? ""), last];
    // Canvas drops a column whose title holds one of its own totals' names.
    const title = target < 0 ? column.replace(/\b(final|current) (score|grade|points)/gi, "$1-$2") : column;
    const mark = this.#delimiter === ";" ? "," : ".";
    const pointsRow = this.#pointsRow;
    const possible = Number(pointsRow?.[target]?.replace(",", ".")) || maxPoints;
    const { grades, notes } = gradesByPerson(copies);
    const rows = this.#rows.map((row) => {
      if (row === pointsRow) return line(row, row[target] ?? plain(maxPoints, mark));
      const grade = grades.get(this.#personIn.get(row)?.key ?? "");
      return line(
        row,
        grade && keyOf(row[target]) !== "ex" ? plain(grade.mark.score * possible, mark) : (row[target] ?? ""),
      );
    });
    return { csv: writeCsv([line(this.#header, title), ...rows], this.#delimiter), notes };
  }
}
