// A part's statement in a question bank, where each question is drawn apart from the rest of its exercise.
import { attempt, CodetreeError } from "../api/error.js";
import { wordingIn } from "../documents/wording.js";
import type { Assignment, BankVariant, Exercise, PosedQuestion } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import { type Given, openGivens, sharedGivens } from "./givens.js";
import {
  exerciseParts,
  questionFillings,
  type StatementParts,
  statementParts,
  unknownPlaceholders,
} from "./statement-parts.js";

/** The exercise's data, with what the part does not take drawn to go with what it does. */
function wholeData(
  env: Speech,
  assignment: Assignment,
  written: Exercise,
  question: PosedQuestion,
  seed: number,
): Given[] {
  const part = assignment.questions.find(({ id }) => String(id) === question.id);
  const taken = openGivens(env, question, [question])
    .map(({ schema }) => schema.name)
    .filter((name) => written[name] !== undefined && part?.[name] === undefined);
  if (taken.includes("codewords")) taken.push("symbols");
  const settled = { ...written, ...Object.fromEntries(taken.map((name) => [name, question[name]])) };
  const exercises = assignment.exercises?.map((each) => (each === written ? settled : each));
  const drawn = (sheet: Assignment) => env.ct.variant(sheet, `bank ${seed}`);
  const fitted = attempt(() => drawn({ ...assignment, exercises }));
  const variant = fitted instanceof CodetreeError ? drawn(assignment) : fitted;
  const exercise = variant.exercises.find(({ id }) => id === written.id);
  return exercise ? sharedGivens(env, exercise, variant.questions) : [];
}

/** The exercise shows the part's own data. The other parts' is left out, unless the wording places it. */
export function bankStatement(
  env: Speech,
  assignment: Assignment,
  { question, rules }: BankVariant,
  place: number,
): { shared?: ReturnType<typeof exerciseParts>; own: StatementParts } {
  const written = assignment.exercises?.find(({ id }) => id === question.exercise);
  if (!written) return { own: statementParts(env, question, [question], undefined, rules) };
  const { id, title, prompt } = written;
  const wording = [title, prompt, question.prompt].map((each) => wordingIn(env.tr.language, each)).join("\n\n");
  const lacksData = unknownPlaceholders(wording, questionFillings(env, question, [question])).length > 0;
  const toPlace = lacksData ? wholeData(env, assignment, written, question, place) : [];
  const exercise = { ...question, id, title, prompt };
  return {
    shared: exerciseParts(env, exercise, [question], toPlace),
    own: statementParts(env, question, [question], exercise, rules, toPlace),
  };
}
