// The fields of what an exercise shares with its parts.
import { html, nothing } from "lit";
import type { Entry } from "../../documents/draft.js";
import type { Block } from "../../documents/outline.js";
import { composer } from "../../locales/composer.js";
import { wordsOfParameter } from "../../locales/task-words.js";
import type { Assignment, Exercise, Message } from "../../types/index.js";
import { type Content, checkbox, errorNotice } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";
import { fold, inPlace, isAbout, parameterField } from "../question-editor.js";
import { type Offer, offersOf, rivalOf, withShared } from "./sharing.js";

export interface SharedForm {
  assignment: Assignment;
  exercise: Exercise;
  parts: readonly Entry[];
  error: Message | undefined;
  /** Data that is no longer shared, which comes back if it is shared again. */
  setAside: Readonly<Record<string, unknown>>;
  onChange(block: Block, setAside?: Record<string, unknown>): void;
}

export function sharedData(env: Env, { assignment, exercise, parts, error, setAside, onChange }: SharedForm): Content {
  const { tr } = env;
  const offers = offersOf(env, exercise, parts);
  const data = offers.filter(({ schema }) => schema.role === "data");
  const settings = offers.filter((offer) => !data.includes(offer));
  const isSet = ({ schema }: Offer): boolean => exercise[schema.name] !== undefined;
  const labelOf = ({ task, schema }: Offer): string => tr.t(wordsOfParameter(task, schema.name).label);
  const hasError = (among: Offer[]): boolean => among.some(({ schema }) => isAbout(error, schema));

  const toggle = (name: string, isShared: boolean): void => {
    const block = isShared ? withShared(exercise, parts, name, setAside[name]) : { exercise, parts };
    const dropped = isShared ? rivalOf(env, parts, name) : name;
    if (dropped === undefined || exercise[dropped] === undefined) onChange(block);
    else
      onChange(
        { ...block, exercise: { ...exercise, ...block.exercise, [dropped]: undefined } },
        { ...setAside, [dropped]: exercise[dropped] },
      );
  };
  const field = ({ task, schema }: Offer): Content =>
    parameterField(
      env,
      {
        question: { ...exercise, task },
        assignment,
        error,
        others: {},
        onChange(changed) {
          const blank = schema.role === "data" ? { random: {} } : undefined;
          onChange({ parts, exercise: { ...exercise, [schema.name]: changed[schema.name] ?? blank } });
        },
      },
      schema,
    );
  const box = (offer: Offer): Content =>
    checkbox(env, labelOf(offer), isSet(offer), (checked) => toggle(offer.schema.name, checked));
  const shared = data.filter(isSet);
  return html`<fieldset><legend class="caption">${tr.t(composer.shared)}</legend><div class="row">${data.map(box)}</div></fieldset>
    ${shared.length > 0 ? html`<div class="row parameters">${shared.map(field)}</div>` : nothing}
    ${errorNotice(env, error && !hasError([...shared, ...settings]) ? inPlace(error) : undefined)}
    ${settings.length > 0 ? fold(tr.t(composer.sharedSettings), settings.filter(isSet).map(labelOf), hasError(settings), settings.map(field)) : nothing}`;
}
