// The buttons that rearrange a sheet.
import { html, nothing } from "lit";
import { placeOf } from "../../documents/outline.js";
import { composer } from "../../locales/composer.js";
import { homework } from "../../locales/homework.js";
import { kept } from "../../locales/kept.js";
import { taskName } from "../../locales/task-words.js";
import { teacher } from "../../locales/teacher.js";
import { button, type Content } from "../../widgets/controls.js";
import { iconButton } from "../../widgets/icons.js";
import type { Env } from "../../widgets/widget.js";
import type { Edits } from "./edits.js";

/** For the block at `place`, or for its part at `index`. */
export function arrangeTools({ tr, readOnly }: Env, edits: Edits, place: number, index?: number): Content {
  const block = edits.blocks[place];
  const part = block?.parts[index ?? 0];
  if (!block || !part || readOnly) return nothing;
  const isExercise = block.exercise && index === undefined;
  const [up, down, copy, remove] = isExercise
    ? [composer.exerciseUp, composer.exerciseDown, composer.duplicateExercise, composer.removeExercise]
    : [teacher.moveUp, teacher.moveDown, composer.duplicateQuestion, teacher.removeQuestion];
  const slots = { number: isExercise ? place + 1 : edits.labelOf(part) };
  const [rank, count] = index === undefined ? [place, edits.blocks.length] : [index, block.parts.length];
  return html`<div class="arrange">
    ${iconButton("up", tr.t(up, slots), () => edits.move(-1, place, index), rank === 0)}
    ${iconButton("down", tr.t(down, slots), () => edits.move(1, place, index), rank === count - 1)}
    ${iconButton("copy", tr.t(copy, slots), () => edits.duplicate(place, index))}
    ${iconButton("close", tr.t(remove, slots), () => edits.remove(place, index))}
  </div>`;
}

/** Offers back what was last removed, if it stood at this place. */
export function undoNotice(env: Env, edits: Edits, place: number, index?: number): Content {
  const last = edits.composition.removed.at(-1);
  const home = last && placeOf(edits.blocks, last);
  if (!last || home?.block !== place || home.part !== index) return nothing;
  const { tr } = env;
  const { question, otherParts } = last;
  const text = otherParts
    ? tr.t(kept.exerciseRemoved, { count: otherParts.length + 1 })
    : tr.t(kept.questionRemoved, { task: taskName(tr, question.task), id: question.id });
  return html`<div class="callout row removed-question"><span>${text}</span>${button(env, homework.undo, () => edits.undoRemoval())}</div>`;
}
