// The form of one question, on its own or as a part.
import { html, nothing } from "lit";
import type { Entry } from "../../documents/draft.js";
import { composer } from "../../locales/composer.js";
import { homework } from "../../locales/homework.js";
import { teacher } from "../../locales/teacher.js";
import type { Question } from "../../types/index.js";
import { button, type Content, checkbox, noteList, numberField, textField } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";
import { inPlace, parameterFields } from "../question-editor.js";
import { pruned, taskInfo } from "../schema.js";
import { questionFillings } from "../statement-parts.js";
import { taskSelect } from "../task-search.js";
import type { Destination, Edits } from "./edits.js";
import type { Trial } from "./trial.js";
import { wordingField } from "./wording-field.js";

interface Spot {
  edits: Edits;
  place: number;
  index: number;
  question: Entry;
}

/** Buttons, since a menu would move the question at the first arrow key. */
function destinations(env: Env, { edits, place, index, question }: Spot): Content {
  if (edits.assignment.codetree === 1 || env.readOnly) return nothing;
  const go = (destination: Destination) => (): void => edits.relocate(place, index, question, destination);
  const exercises = edits.blocks.map(({ exercise }, other) =>
    exercise && other !== place
      ? html`<button type="button" class="chip" @click=${go(other)}>${env.tr.t(composer.exercise, { number: other + 1 })}</button>`
      : nothing,
  );
  return html`<fieldset class="parameter"><legend class="caption">${env.tr.t(composer.moveTo)}</legend><div class="row chips">
    ${exercises}${button(env, composer.newExercise, go("new"), "chip")}
    ${question.exercise ? button(env, composer.onItsOwn, go("alone"), "chip") : nothing}</div></fieldset>`;
}

export function questionFields(env: Env, spot: Spot, trial: Trial | undefined): Content {
  const { tr } = env;
  const { edits, place, index, question } = spot;
  const { assignment } = edits;
  const { id, points, prompt } = question;
  const replace = (changed: Question, aside?: Readonly<Record<string, unknown>>): void =>
    edits.setPart(place, index, { ...changed, id }, aside);
  const others = Object.fromEntries(
    assignment.questions
      .filter((other) => other.id !== id && taskInfo(env, other.task)?.offersCode)
      .map((other) => [other.id, tr.t(homework.question, { number: edits.labelOf(other) })]),
  );
  const error = trial?.faults.find((fault) => fault.question === String(id));
  const notes = trial?.notes.filter((note) => note.question === String(id)).map(inPlace);
  const pointsError = error?.name === "points" ? { ...inPlace(error), name: tr.t(teacher.points) } : undefined;
  const isModern = assignment.codetree === 2;
  const ownChecks = numberField(env, {
    label: teacher.ownAttempts,
    value: question.attempts ?? null,
    min: 1,
    max: 99,
    onChange: (attempts) => replace({ ...question, attempts }),
    onClear: () => replace({ ...question, attempts: undefined }),
  });
  const replaces = checkbox(env, composer.replacesStatement, question.replacesStatement === true, (checked) =>
    replace({ ...question, replacesStatement: checked || undefined }),
  );
  const posed = trial?.variant?.questions.find((each) => each.id === String(id));
  const wording = wordingField(env, {
    label: teacher.prompt,
    wording: prompt,
    fillings: posed && questionFillings(env, posed, assignment.questions),
    onChange: (typed) =>
      replace({
        ...question,
        prompt: typed,
        replacesStatement: typed && question.replacesStatement ? true : undefined,
      }),
  });
  const fields = parameterFields(
    env,
    {
      question,
      assignment,
      others,
      exercise: edits.blocks[place]?.exercise,
      error: pointsError ? undefined : error,
      setAside: edits.composition.setAside[id],
      onChange: (changed, aside) => replace(changed.uses === question.uses ? changed : pruned(env, changed), aside),
    },
    [noteList(env, notes), wording, isModern && prompt ? replaces : nothing],
    [isModern && assignment.feedback !== "withheld" ? ownChecks : nothing, destinations(env, spot)],
  );
  return html`<div class="row task-row" data-question=${id}>
      ${taskSelect(env, question.task, (task) => edits.setTask(place, index, question, task))}
      ${textField(env, { label: teacher.points, value: String(points ?? ""), placeholder: "1", look: "short", error: pointsError, onChange: (typed) => replace({ ...question, points: typed || undefined }) })}
    </div>${fields}`;
}
