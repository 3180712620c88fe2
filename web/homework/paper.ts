// One student's sheet or key, before it is laid out for the printer or for LaTeX.

import type { Block, Inline } from "../documents/markdown.js";
import { readInline, readMarkdown } from "../documents/markdown.js";
import { sectionsOf } from "../documents/numbering.js";
import { titleOf, wordingIn } from "../documents/wording.js";
import { optionLetter } from "../locales/choosing.js";
import { homework } from "../locales/homework.js";
import { teacher } from "../locales/teacher.js";
import type { Answer, Assignment, Message, PosedQuestion, Solution } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import { optionsOf } from "./answers/kind.js";
import { readableSolution } from "./readable-solution.js";
import { isTicked, type Room, roomFor } from "./room.js";
import { exerciseParts, questionFillings, type StatementParts, statementParts } from "./statement-parts.js";

/** A sheet with room for the answers, one of statements alone, or a key. */
export type PaperKind = "sheets" | "plain" | "key";

export interface PaperPart {
  question: PosedQuestion;
  heading: string;
  points: string;
  isPart: boolean;
  /** On the first part of an exercise. `notes` are the rules that several of its parts have. */
  opens?: { heading: Inline[]; points: string; statement: StatementParts; notes: string };
  statement: StatementParts;
  /** Each after its letter. */
  options: Inline[][];
  rooms: Room[];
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
  parts: PaperPart[];
}

/** One identifier to a line. */
export const studentsIn = (list: string): string[] => list.split(/[\r\n]/).flatMap((line) => line.trim() || []);

const keyOf = (rule: Message): string => JSON.stringify(rule);

/** The rules that several parts have, each said once after the labels of those parts. */
function commonRules(
  { tr }: Speech,
  parts: readonly { label: string; statement: StatementParts }[],
): { notes: string; keys: Set<string> } {
  const rules = new Map(parts.flatMap(({ statement }) => statement.rules.map((rule) => [keyOf(rule), rule] as const)));
  const byLabels = new Map<string, string[]>();
  const keys = new Set<string>();
  for (const [key, rule] of rules) {
    const having = parts.filter(({ statement }) => statement.rules.some((each) => keyOf(each) === key));
    if (having.length < 2) continue;
    const labels = having.map(({ label }) => label).join(", ");
    byLabels.set(labels, [...(byLabels.get(labels) ?? []), tr.message(rule)]);
    keys.add(key);
  }
  const notes = [...byLabels].map(([labels, said]) => `(${labels}) ${said.join(" ")}`).join(" ");
  return { notes, keys };
}

const lettered = (option: Inline[], place: number): Inline[] => [
  { kind: "strong", content: [{ kind: "text", text: `${optionLetter(place)}\u00a0\u00a0` }] },
  ...option,
];

export function paperOf(env: Speech, assignment: Assignment, student: string, kind: PaperKind): Paper {
  const { ct, tr } = env;
  const { questions, exercises, maxPoints } = ct.variant(assignment, student);
  const worth = (points: number): string => tr.t(homework.points, { points });
  // A part that builds on a code is solved on the very code that the key shows.
  const shown = new Map<string | undefined, Answer>();
  const solved = (question: PosedQuestion): Solution => {
    const solution = ct.solve(question, { earlier: shown.get(question.uses) });
    shown.set(question.id, solution.answer);
    return readableSolution(env, question, solution);
  };
  const parts = sectionsOf(questions).flatMap(({ number, exercise: id, parts: own }) => {
    const exercise = id === undefined ? undefined : exercises.find((each) => each.id === id);
    const points = worth(own.reduce((sum, { question }) => sum + question.points, 0));
    const stated = own.map((part) => ({ ...part, statement: statementParts(env, part.question, questions, exercise) }));
    const { notes, keys } = commonRules(env, stated);
    const opening = (): PaperPart["opens"] => {
      if (!exercise) return undefined;
      const { title, ...statement } = exerciseParts(env, exercise, questions);
      const text = tr.t(homework.numberedExercise, { number }) + (title.length > 0 ? " · " : "");
      return { heading: [{ kind: "text", text }, ...title], points, statement, notes };
    };
    return stated.map(({ question, label, statement }, place) => ({
      question,
      isPart: exercise !== undefined,
      heading: exercise ? label : tr.t(homework.question, { number }),
      points: worth(question.points),
      opens: place === 0 ? opening() : undefined,
      statement: { ...statement, rules: statement.rules.filter((rule) => !keys.has(keyOf(rule))) },
      options: optionsOf(tr, question, questionFillings(env, question, questions, exercise)).map(lettered),
      rooms: kind === "key" ? [] : roomFor(env, question).filter((room) => kind === "sheets" || isTicked(room)),
      solution: kind === "key" ? solved(question) : undefined,
    }));
  });
  const ending = kind === "key" ? ` · ${tr.t(teacher.answerKey)}` : "";
  const title = readInline(wordingIn(tr.language, assignment.title));
  return {
    student,
    title: [...title, { kind: "text", text: (title.length > 0 ? "" : assignment.id) + ending }],
    plainTitle: titleOf(tr.language, assignment) + ending,
    points: worth(maxPoints),
    instructions: readMarkdown(wordingIn(tr.language, assignment.instructions)).blocks,
    parts,
  };
}
