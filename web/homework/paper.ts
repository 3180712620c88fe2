// One student's sheet or key, before it is laid out for the printer or for LaTeX.

import type { Block, Inline } from "../documents/markdown.js";
import { readInline, readMarkdown } from "../documents/markdown.js";
import { sectionsOf } from "../documents/numbering.js";
import { titleOf, wordingIn } from "../documents/wording.js";
import { homework } from "../locales/homework.js";
import { teacher } from "../locales/teacher.js";
import type { Answer, Assignment, Exercise, PosedQuestion, Solution } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";

export interface PaperPart {
  question: PosedQuestion;
  heading: string;
  points: string;
  exercise: Exercise | undefined;
  /** On the first part of an exercise. */
  opens?: { number: number; exercise: Exercise; points: string };
  /** In a key. */
  solution?: Solution;
}

export interface Paper {
  student: string;
  title: Inline[];
  /** For the head of each page. */
  plainTitle: string;
  points: string;
  instructions: Block[];
  questions: readonly PosedQuestion[];
  parts: PaperPart[];
}

/** One identifier to a line. */
export const studentsIn = (list: string): string[] => list.split(/[\r\n]/).flatMap((line) => line.trim() || []);

export function paperOf({ ct, tr }: Speech, assignment: Assignment, student: string, isKey: boolean): Paper {
  const { questions, exercises, maxPoints } = ct.variant(assignment, student);
  const worth = (points: number): string => tr.t(homework.points, { points });
  // A part that builds on a code is solved on the very code that the key shows.
  const shown = new Map<string | undefined, Answer>();
  const solved = (question: PosedQuestion): Solution => {
    const solution = ct.solve(question, { earlier: shown.get(question.uses) });
    shown.set(question.id, solution.answer);
    return solution;
  };
  const parts = sectionsOf(questions).flatMap(({ number, exercise: id, parts: own }) => {
    const exercise = id === undefined ? undefined : exercises.find((each) => each.id === id);
    const points = worth(own.reduce((sum, { question }) => sum + question.points, 0));
    return own.map(({ question, label }, place) => ({
      question,
      exercise,
      heading: exercise ? label : tr.t(homework.question, { number }),
      points: worth(question.points),
      opens: exercise && place === 0 ? { number, exercise, points } : undefined,
      solution: isKey ? solved(question) : undefined,
    }));
  });
  const ending = isKey ? ` · ${tr.t(teacher.answerKey)}` : "";
  const title = readInline(wordingIn(tr.language, assignment.title));
  return {
    student,
    title: [...title, { kind: "text", text: (title.length > 0 ? "" : assignment.id) + ending }],
    plainTitle: titleOf(tr.language, assignment) + ending,
    points: worth(maxPoints),
    instructions: readMarkdown(wordingIn(tr.language, assignment.instructions)).blocks,
    questions,
    parts,
  };
}
