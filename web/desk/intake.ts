// What a teacher drops on the desk: submissions, a platform's gradebook, or a marking saved earlier.
import { attempt, CodetreeError } from "../api/error.js";
import { isArchive } from "../documents/archive.js";
import { isMarkingFile, type Marking, readMarkingFile } from "../documents/marking.js";
import { type Pile, PileReader } from "../documents/pile.js";
import { CanvasGradebook } from "../hosts/canvas.js";
import { Worksheet } from "../hosts/worksheet.js";
import { readFile } from "../widgets/files.js";
import type { Env } from "../widgets/widget.js";

export type Gradebook = Worksheet | CanvasGradebook;

export interface Intake {
  pile: Pile;
  gradebook?: string;
  saved?: Marking;
}

export function readGradebook(text: string): Gradebook | CodetreeError {
  for (const Kind of [CanvasGradebook, Worksheet]) {
    const gradebook = attempt(() => new Kind(text));
    if (!(gradebook instanceof CodetreeError)) return gradebook;
  }
  return new CodetreeError("not-a-gradebook");
}

/** False if the file is neither a gradebook nor a marking. */
function takeTeachersFile({ ct }: Env, name: string, bytes: Uint8Array, intake: Intake): boolean {
  const isMarking = isMarkingFile(new TextDecoder().decode(bytes.subarray(0, 200)));
  if (isArchive(name, bytes) || !(isMarking || /\.[ct]sv$/i.test(name))) return false;
  if (isMarking) {
    intake.saved = readMarkingFile(new TextDecoder().decode(bytes));
    return true;
  }
  const { text } = ct.readText(bytes);
  const gradebook = readGradebook(text);
  if (gradebook instanceof CodetreeError && text.includes("CODETREE")) return false;
  if (gradebook instanceof CodetreeError) throw gradebook;
  intake.gradebook = text;
  return true;
}

/** Yields its progress, from 0 to 1. */
export async function* takeIn(env: Env, files: File[], intake: Intake): AsyncGenerator<number> {
  const reader = new PileReader(env.ct);
  intake.pile = reader.pile;
  for (const [index, file] of files.entries()) {
    const bytes = await readFile(env, file);
    const taken =
      bytes instanceof CodetreeError ? bytes : attempt(() => takeTeachersFile(env, file.name, bytes, intake));
    if (taken instanceof CodetreeError) reader.setAside(file.name, taken);
    else if (!taken) for (const part of reader.add(file.name, bytes as Uint8Array)) yield (index + part) / files.length;
    yield (index + 1) / files.length;
  }
}
