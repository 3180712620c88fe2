// A question's or an exercise's statement, laid out for the page.
import { html, nothing } from "lit";
import { homework } from "../locales/homework.js";
import type { Exercise, PosedQuestion, Question, Variant } from "../types/index.js";
import { across } from "../widgets/across.js";
import type { Content } from "../widgets/controls.js";
import { richBlocks, richInlines } from "../widgets/rich-text.js";
import type { Env } from "../widgets/widget.js";
import type { Shown } from "./kinds/views.js";
import { exerciseParts, type StatementParts, statementParts } from "./statement-parts.js";
import { treeFigure } from "./tree-figure.js";

export function shownView(env: Env, shown: Shown | undefined): Content {
  if (!shown) return nothing;
  if ("tree" in shown) return treeFigure(env, shown.tree);
  if ("headings" in shown) return across(shown.headings, shown.columns);
  // A line may break after a space, although its sign is no space.
  const words = shown.text.split(/(?<=[␣↵])/).map((word) => html`${word}<wbr>`);
  return html`<p class="given"><span class="caption">${shown.caption}</span> <code>${words}</code></p>`;
}

export function laidOut(env: Env, { prompt, figures, instruction, data, rules }: StatementParts): Content {
  return html`${richBlocks(prompt, (name) => shownView(env, figures.get(name)))}
    ${instruction ? html`<p class=${prompt.length > 0 ? "hint" : ""}>${instruction}</p>` : nothing}
    ${data.length > 0 ? html`<div class="statement-data">${data.map((shown) => shownView(env, shown))}</div>` : nothing}
    ${rules.length > 0 ? html`<p class="hint rules">${rules.map((rule) => env.tr.message(rule)).join(" ")}</p>` : nothing}`;
}

/**
 * The teacher's own wording comes first; the task's stays, or its essentials, since they say what counts as right.
 * With `exercise`, it leaves out what `exerciseStatement` shows.
 */
export function statement(
  env: Env,
  question: PosedQuestion,
  questions: readonly Question[] = [],
  exercise?: Exercise,
): Content {
  return laidOut(env, statementParts(env, question, questions, exercise));
}

/** What stands once above an exercise's parts. */
export function exerciseStatement(env: Env, exercise: Exercise, questions: readonly Question[]): Content {
  return laidOut(env, exerciseParts(env, exercise, questions));
}

/** "Exercise 2 · Its title", to go in a heading. */
export function exerciseHeading(env: Env, number: number, exercise: Exercise, questions: readonly Question[]): Content {
  const { title } = exerciseParts(env, exercise, questions);
  return html`${env.tr.t(homework.numberedExercise, { number })}${title.length > 0 ? " · " : nothing}${richInlines(title)}`;
}

export function exerciseOf({ exercises }: Pick<Variant, "exercises">, id: string | undefined): Exercise | undefined {
  return id === undefined ? undefined : exercises.find((exercise) => exercise.id === id);
}
