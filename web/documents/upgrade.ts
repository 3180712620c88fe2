import type { Assignment, Codetree } from "../types/index.js";

/** Two teachers' assignments must not share an id, or their students would share saved answers. */
export function newId(stem: string): string {
  return `${stem}-${Math.random().toString(36).slice(2, 8)}`;
}

/** A copy in format 2, under a new id since its random data differ. What format 1 passed over is left out. */
export function upgraded(ct: Codetree, assignment: Assignment): Assignment {
  const { notes } = ct.review(assignment);
  const { id, title, instructions, identifierLabel, feedback, attempts } = assignment;
  const questions = assignment.questions.map((question) => {
    const isKept = ([name]: [string, unknown]): boolean =>
      name !== "format" && !notes.some((note) => note.question === String(question.id) && note.name === name);
    return Object.fromEntries(Object.entries(question).filter(isKept)) as typeof question;
  });
  return { codetree: 2, id: newId(String(id)), title, instructions, identifierLabel, feedback, attempts, questions };
}
