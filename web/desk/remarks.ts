import { type Copy, lateness } from "../documents/copies.js";
import { desk } from "../locales/desk.js";
import type { Translator } from "../locales/translator.js";

/** Whether the teacher has something to decide. */
export const needsLook = ({ gap, flags, mark }: Copy): boolean =>
  (gap !== undefined && gap !== "missing") || flags.length > 0 || (mark?.pending ?? 0) > 0;

export function remarksOn(tr: Translator, copy: Copy, due: number): string[] {
  const late = lateness(copy, due);
  const phrases = [copy.gap, late].flatMap((name) => (name ? tr.t(desk[name]) : []));
  return [...phrases, ...[...copy.flags, ...(copy.mark?.notes ?? [])].map((note) => tr.message(note))];
}
