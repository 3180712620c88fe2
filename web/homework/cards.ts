// The cards of a student's sheet: one for a question on its own, and one for an exercise with all its parts.
import { html, nothing } from "lit";
import { homework } from "../locales/homework.js";
import { taskName } from "../locales/task-words.js";
import type { Exercise, Question } from "../types/index.js";
import type { Content } from "../widgets/controls.js";
import type { Env } from "../widgets/widget.js";
import type { Posed } from "./answering.js";
import type { Shown } from "./kinds/views.js";
import { exerciseHeading, exerciseStatement, shownView } from "./statement.js";
import { exerciseParts } from "./statement-parts.js";

interface Part {
  question: Posed;
  label: string;
  body: Content;
}

interface Shared {
  heading: Content;
  statement: Content;
  /** The data alone. */
  reminder: Content | undefined;
  /** Whether the data can stay at the top of the window while the parts go by. */
  isPinned: boolean;
}

const worth = ({ tr }: Env, points: number): Content =>
  html`<span class="hint">${tr.t(homework.points, { points })}</span>`;

export function card(
  env: Env,
  head: { title: Content; points: number; id?: string; look?: string },
  content: Content,
): Content {
  return html`<section class="panel ${head.look ?? ""}" data-panel=${head.id ?? ""}><div class="panel-head"><h2>${head.title}</h2>${worth(env, head.points)}</div>${content}</section>`;
}

/** A teacher who words the question herself may not want its task named. */
const titled = ({ tr }: Env, lead: string, { task, replacesStatement }: Posed): string =>
  replacesStatement ? lead : `${lead} · ${taskName(tr, task)}`;

export function questionCard(env: Env, { question, label, body }: Part): Content {
  const title = titled(env, env.tr.t(homework.question, { number: label }), question);
  return card(env, { title, points: question.points, id: "question" }, body);
}

/** About how many lines it takes on a wide card. */
function linesOf(shown: Shown): number {
  if ("tree" in shown) return Number.POSITIVE_INFINITY;
  return "text" in shown
    ? Math.ceil(shown.text.length / 60)
    : shown.headings.length * Math.ceil(shown.columns.length / 10);
}

const MOST_PINNED_LINES = 5;

export function sharedView(env: Env, number: number, exercise: Exercise, questions: readonly Question[]): Shared {
  const { figures, data } = exerciseParts(env, exercise, questions);
  const all = [...figures.values(), ...data];
  return {
    heading: exerciseHeading(env, number, exercise, questions),
    statement: exerciseStatement(env, exercise, questions),
    reminder: all.length > 0 ? all.map((shown) => shownView(env, shown)) : undefined,
    // A frame as tall as its content never scrolls, so nothing sticks in it.
    isPinned:
      window === window.parent &&
      figures.size === 0 &&
      data.reduce((sum, shown) => sum + linesOf(shown), 0) <= MOST_PINNED_LINES,
  };
}

export function exerciseCard(env: Env, { heading, statement, reminder, isPinned }: Shared, parts: Part[]): Content {
  const points = parts.reduce((sum, { question }) => sum + question.points, 0);
  const part = ({ question, label, body }: Part, place: number): Content =>
    html`<section class="part" data-panel="question"><div class="panel-head"><h3>${titled(env, label, question)}</h3>${worth(env, question.points)}</div>
      ${place > 0 && reminder ? html`<details class="reminder"><summary>${env.tr.t(homework.exerciseData)}</summary><div class="statement-data">${reminder}</div></details>` : nothing}${body}</section>`;
  return card(env, { title: heading, points, id: "exercise", look: isPinned ? "pinned" : "" }, [
    statement,
    parts.map(part),
  ]);
}
