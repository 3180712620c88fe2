// What one student gets of an exercise or a question, with its solution.
import { html, nothing } from "lit";
import { attempt, CodetreeError, messageOf } from "../../api/error.js";
import type { Entry } from "../../documents/draft.js";
import type { Fillings } from "../../documents/markdown.js";
import type { Block } from "../../documents/outline.js";
import { composer } from "../../locales/composer.js";
import { wordsOfAnswer } from "../../locales/task-words.js";
import type { Exercise, PosedQuestion, Variant } from "../../types/index.js";
import { type Content, errorNotice } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";
import { chosen } from "../answers/chosen.js";
import { optionsOf } from "../answers/kind.js";
import { solutionView } from "../judgement.js";
import { answerFieldsOf } from "../schema.js";
import { exerciseHeading, exerciseOf, exerciseStatement, statement } from "../statement.js";
import { questionFillings } from "../statement-parts.js";
import type { Edits } from "./edits.js";

const solutions = new WeakMap<PosedQuestion, { env: Env; view: Content }>();

/** Kept, so that typing a prompt solves nothing again. */
function solutionOf(env: Env, posed: PosedQuestion): Content {
  const known = solutions.get(posed);
  if (known?.env === env) return known.view;
  const solution = attempt(() => env.ct.solve(posed));
  const view =
    solution instanceof CodetreeError ? errorNotice(env, messageOf(solution)) : solutionView(env, posed, solution);
  solutions.set(posed, { env, view });
  return view;
}

/** A student reads a question's options in the field that picks among them. */
function optionsView(env: Env, question: PosedQuestion, fillings: Fillings): Content {
  const field = answerFieldsOf(env, question).find(({ kind }) => kind === "chosen");
  if (!field) return nothing;
  const words = wordsOfAnswer(question.task, field.name);
  return chosen.show(env.tr, { question, words, fillings, value: [...optionsOf(env.tr, question).keys()] });
}

export interface Sample {
  variant: Variant | undefined;
  /** The whole sheet, for its numbers. Those that were tried are posed, and have the wording as it now stands. */
  questions: Entry[];
  exercise: Exercise | undefined;
}

export function sampleOf({ assignment }: Edits, { exercise }: Block, variant: Variant | undefined): Sample {
  const questions = assignment.questions.map((question) => {
    const { id, prompt, replacesStatement } = question;
    const posed = variant?.questions.find((each) => each.id === String(id));
    if (posed) return { ...posed, exercise: question.exercise, prompt, replacesStatement };
    // A part that is not posed keeps its place as a copy of one that is, which adds nothing to the exercise's data.
    const sibling = variant?.questions.find((each) => each.exercise === question.exercise);
    return { ...(sibling ?? question), id };
  });
  const drawn = variant && exerciseOf(variant, exercise?.id);
  return { variant, questions, exercise: drawn && { ...drawn, title: exercise?.title, prompt: exercise?.prompt } };
}

export function sampleView(
  env: Env,
  edits: Edits,
  block: Block,
  { variant, questions, exercise }: Sample,
  showsSolutions: boolean,
): Content {
  const part = (question: Entry): Content => {
    const isIt = ({ id }: Entry): boolean => id === String(question.id);
    const [posed, worded] = [variant?.questions.find(isIt), questions.find(isIt)];
    return html`<div class="sample-part">${block.exercise ? html`<b>${edits.labelOf(question)}</b>` : nothing}
      ${posed && worded ? statement(env, worded, questions, exercise) : html`<p class="hint">${env.tr.t(composer.noSample)}</p>`}
      ${posed ? optionsView(env, posed, questionFillings(env, posed, questions, exercise)) : nothing}
      ${posed && showsSolutions ? html`<div class="sample-solution">${solutionOf(env, posed)}</div>` : nothing}</div>`;
  };
  const number = edits.blocks.indexOf(block) + 1;
  return html`${exercise ? html`<h3>${exerciseHeading(env, number, exercise, questions)}</h3>${exerciseStatement(env, exercise, questions)}` : nothing}
    ${block.parts.map(part)}`;
}
