// Tries one exercise or question apart from the rest of its sheet, so that one fault does not hide the others.
import { attempt, CodetreeError, messageOf } from "../../api/error.js";
import { type Block, withBlocks } from "../../documents/outline.js";
import type { Assignment, Codetree, Message, Review, Variant } from "../../types/index.js";

export interface Trial {
  /** Of the parts that can be posed. */
  variant?: Variant;
  faults: Message[];
  notes: Message[];
  /** What is left to try on other students. */
  toReview: Assignment;
}

const unworded = <T extends object>(item: T): T => ({
  ...item,
  title: undefined,
  prompt: undefined,
  replacesStatement: undefined,
});

/** The block with those that it builds on. Wording is left out, so that typing it calls for no new trial. */
export function sheetFor(assignment: Assignment, blocks: readonly Block[], block: Block): Assignment {
  const needed = new Set([block]);
  for (const { parts } of needed) {
    for (const other of blocks) {
      if (other.parts.some(({ id }) => parts.some(({ uses }) => uses === id))) needed.add(other);
    }
  }
  const { codetree, id, conventions } = assignment;
  return withBlocks(
    { codetree, id: id || "-", conventions, questions: [] },
    blocks
      .filter((each) => needed.has(each))
      .map(({ exercise, parts }) => ({ exercise: exercise && unworded(exercise), parts: parts.map(unworded) })),
  );
}

/** The core stops at the first fault: that part is left out, with those that build on it, and the rest is tried again. */
export function tried(ct: Codetree, whole: Assignment, student: string): Trial {
  const faults: Message[] = [];
  for (let sheet = whole; sheet.questions.length > 0; ) {
    const variant = attempt(() => ct.variant(sheet, student));
    if (!(variant instanceof CodetreeError)) return { variant, faults, notes: variant.notes, toReview: sheet };
    const fault = messageOf(variant);
    const questions = sheet.questions.filter(
      ({ id, uses }) => ![String(id), uses ?? null].includes(fault.question as string),
    );
    const isOfPart = questions.length < sheet.questions.length;
    // With parts left out, an exercise may have data that none takes, which is no fault of the teacher's.
    if (isOfPart || sheet === whole) faults.push(fault);
    if (!isOfPart) break;
    const exercises = sheet.exercises?.filter(({ id }) => questions.some(({ exercise }) => exercise === id));
    sheet = { ...sheet, questions, exercises };
  }
  return { faults, notes: [], toReview: whole };
}

/** The review of many students knows better than the trial of one whether a question fails for all or for some. */
export function reviewed(trial: Trial, review: Review | undefined): Trial {
  return review ? { ...trial, faults: [...review.faults, ...trial.faults], notes: review.notes } : trial;
}
