// The note that the weights of some data were scaled. What a reader skipped is told by the table's field.
import { attempt, CodetreeError } from "../../api/error.js";
import type { Codetree, Message, ParameterKind } from "../../types/index.js";

function notesOf(ct: Codetree, kind: ParameterKind, value: unknown): Message[] {
  const isTyped = typeof value === "string";
  if (kind === "law") return (isTyped ? ct.parseSource(value) : ct.normalizeSource(value as never)).notes;
  if (kind === "matrix") {
    const { matrix, notes } = isTyped ? ct.parseJoint(value) : { matrix: value as never, notes: [] };
    return [...notes, ...ct.jointMeasures(matrix).notes];
  }
  if (kind !== "code" || !isTyped) return [];
  const { weights, notes } = ct.parseCode(value);
  const source = weights?.map((weight, row): [string, string] => [`s${row}`, weight]);
  return [...notes, ...(source ? ct.normalizeSource(source).notes : [])];
}

/** None for data that cannot be read, which has its error instead. */
export function dataNotes(ct: Codetree, kind: ParameterKind, value: unknown): Message[] {
  const notes = attempt(() => notesOf(ct, kind, value));
  return notes instanceof CodetreeError ? [] : notes.filter(({ code }) => code === "normalized");
}
