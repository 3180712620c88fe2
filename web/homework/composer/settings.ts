// What holds for the whole assignment.
import { html, nothing } from "lit";
import { attempt, CodetreeError } from "../../api/error.js";
import { upgraded } from "../../documents/upgrade.js";
import { composer, conventionNames } from "../../locales/composer.js";
import { kept } from "../../locales/kept.js";
import { wordsOfParameter } from "../../locales/task-words.js";
import { teacher } from "../../locales/teacher.js";
import type { Assignment, Message } from "../../types/index.js";
import type { FieldWords } from "../../types/task-words.js";
import { button, type Content, errorNotice, numberField, select, textField } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";
import { fold, parameterField } from "../question-editor.js";
import { everyOffer } from "./sharing.js";
import { wordingField, wordingText } from "./wording-field.js";

export interface SettingsForm {
  assignment: Assignment;
  error: Message | undefined;
  onChange(changes: Partial<Assignment>): void;
  onCopy(copy: Assignment): void;
}

function upgradeOffer(env: Env, { assignment, onCopy }: SettingsForm): Content {
  const upgrade = (): void => {
    const copy = attempt(() => upgraded(env.ct, assignment));
    if (!(copy instanceof CodetreeError)) onCopy(copy);
  };
  return html`<div class="callout stack"><p>${env.tr.t(teacher.upgradeHint)}</p><div class="row">${button(env, teacher.upgrade, upgrade)}</div></div>`;
}

/** Each convention is edited as the first parameter that follows it. */
function conventionFields(
  env: Env,
  { assignment: { conventions }, error, onChange }: SettingsForm,
): { content: Content; hasError: boolean } {
  const offers = everyOffer(env);
  const fields: { label: string; isSet: boolean; isFaulty: boolean; content: Content }[] = offers.flatMap(
    ({ task, schema }, place) => {
      const name = schema.convention;
      if (name === undefined || offers.findIndex((each) => each.schema.convention === name) < place) return [];
      const own = wordsOfParameter(task, schema.name);
      const words: FieldWords = { ...own, label: conventionNames[name] ?? own.label };
      const isFaulty = error?.convention === name;
      const form = {
        question: { task, [schema.name]: conventions?.[name] },
        error: error && isFaulty ? { ...error, parameter: schema.name } : undefined,
        others: {},
        onChange(changed: Record<string, unknown>): void {
          const chosen = Object.entries({ ...conventions, [name]: changed[schema.name] }).filter(
            ([, each]) => each !== undefined,
          );
          onChange({ conventions: chosen.length > 0 ? Object.fromEntries(chosen) : undefined });
        },
      };
      return {
        label: env.tr.t(words.label),
        isSet: conventions?.[name] !== undefined,
        isFaulty,
        content: parameterField(env, form, schema, words),
      };
    },
  );
  const hasError = fields.some(({ isFaulty }) => isFaulty);
  const content = fold(
    env.tr.t(composer.conventions),
    fields.filter(({ isSet }) => isSet).map(({ label }) => label),
    hasError,
    [html`<p class="hint parameter">${env.tr.t(composer.conventionsHint)}</p>`, fields.map((each) => each.content)],
  );
  return { content, hasError };
}

export function settingsFields(env: Env, form: SettingsForm): Content {
  const { assignment, error, onChange } = form;
  const { feedback = "immediate" } = assignment;
  const conventions = assignment.codetree === 1 ? undefined : conventionFields(env, form);
  return [
    conventions ? nothing : upgradeOffer(env, form),
    wordingField(env, {
      label: teacher.assignmentTitle,
      wording: assignment.title,
      preview: "line",
      fillings: new Map(),
      onChange: (title) => onChange({ title }),
    }),
    wordingField(env, {
      label: teacher.instructions,
      wording: assignment.instructions,
      preview: "blocks",
      fillings: new Map(),
      onChange: (instructions) => onChange({ instructions }),
    }),
    wordingText(env, {
      label: teacher.identifierLabel,
      wording: assignment.identifierLabel,
      onChange: (identifierLabel) => onChange({ identifierLabel }),
    }).field,
    html`<div class="row">
        ${textField(env, { label: teacher.id, value: String(assignment.id ?? ""), onChange: (id) => onChange({ id }) })}
        ${select(env, { label: teacher.feedback, choices: { immediate: teacher.immediate, withheld: teacher.withheld }, value: feedback, onChange: (chosen) => onChange({ feedback: chosen }) })}
        ${feedback === "immediate" ? numberField(env, { label: teacher.attempts, value: assignment.attempts ?? null, min: 1, max: 99, onChange: (attempts) => onChange({ attempts }), onClear: () => onChange({ attempts: undefined }) }) : nothing}
      </div>
      <p class="hint">${env.tr.t(kept.idHint)}</p>`,
    conventions?.content ?? nothing,
    errorNotice(env, conventions?.hasError ? undefined : error),
  ];
}
