// The questions that only a teacher can mark.
import { attempt, CodetreeError } from "../api/error.js";
import type { Answer, PosedQuestion, Question } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import { answerFieldsOf } from "./schema.js";

export function isEssay(env: Speech, question: Question | undefined): boolean {
  return question !== undefined && answerFieldsOf(env, question).some(({ kind }) => kind === "essay");
}

/** What the teacher wrote for an essay, if anything. */
export function modelAnswerOf(env: Speech, question: PosedQuestion): Answer | undefined {
  const solution = isEssay(env, question) ? attempt(() => env.ct.solve(question)) : undefined;
  if (!solution || solution instanceof CodetreeError) return undefined;
  return Object.values(solution.answer).some(Boolean) ? solution.answer : undefined;
}
