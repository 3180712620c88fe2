import { type Copy, lateness } from "../documents/copies.js";
import { columnNames } from "../documents/numbering.js";
import { desk } from "../locales/desk.js";
import type { Translator } from "../locales/translator.js";
import type { Assignment, Message } from "../types/index.js";

/** Whether the teacher has something to decide. */
export const needsLook = ({ gap, flags, mark }: Copy): boolean =>
  (gap !== undefined && gap !== "missing") || flags.length > 0 || (mark?.pending ?? 0) > 0;

export function remarksOn(tr: Translator, { questions }: Assignment, copy: Copy, due: number): string[] {
  const names = columnNames(questions);
  const labelled = (note: Message): Message => {
    const name = names[questions.findIndex(({ id }) => id === note.question)];
    return name === undefined ? note : { ...note, question: name };
  };
  const late = lateness(copy, due);
  const phrases = [copy.gap, late].flatMap((name) => (name ? tr.t(desk[name]) : []));
  return [...phrases, ...[...copy.flags, ...(copy.mark?.notes ?? [])].map((note) => tr.message(labelled(note)))];
}
