// The fields of a question's parameters, for a teacher composing it or a student copying it from a sheet.
import { html } from "lit";
import { homework } from "../locales/homework.js";
import { taskName, wordsOfParameter } from "../locales/task-words.js";
import type { Message, ParameterSchema, Question } from "../types/index.js";
import { type Choices, type Content, errorNotice, select } from "../widgets/controls.js";
import type { Env } from "../widgets/widget.js";
import { parameterKinds } from "./kinds/index.js";
import { allTasks, firstApplicable, ownParameters } from "./schema.js";

export interface QuestionForm {
  question: Question;
  error: Message | undefined;
  onChange(question: Question): void;
  /** For a teacher: the questions that this one could build on. A student's form has nothing random. */
  others?: Choices<string>;
}

export function taskSelect(env: Env, task: string, onChange: (task: string) => void): Content {
  return select<string>(env, {
    label: homework.task,
    choices: Object.fromEntries(allTasks(env).map((each) => [each.task, taskName(env.tr, each.task)])),
    value: task,
    onChange,
  });
}

const isAbout = (error: Message | undefined, { name }: ParameterSchema): boolean =>
  (error?.parameter ?? error?.name) === name;

function parameterField(
  env: Env,
  { question, error, others, onChange }: QuestionForm,
  schema: ParameterSchema,
): Content {
  const words = wordsOfParameter(question.task, schema.name);
  const onPatch = (changes: Readonly<Record<string, unknown>>): void => {
    const entries = Object.entries(changes).map(([name, value]) => [name, value === "" ? undefined : value]);
    onChange({ ...question, ...Object.fromEntries(entries) });
  };
  return parameterKinds[schema.kind].edit(env, {
    schema,
    question,
    onPatch,
    words,
    others,
    value: question[schema.name],
    example: firstApplicable(env, question, words.example),
    error: error && isAbout(error, schema) ? { ...error, question: undefined, name: env.tr.t(words.label) } : undefined,
    onChange: (value) => onPatch({ [schema.name]: value }),
  });
}

export function parameterFields(env: Env, form: QuestionForm): Content {
  const { question, error, others } = form;
  const shown = ownParameters(env, question).filter(({ role }) => role !== "derived" && (others || role !== "marking"));
  const isPlaced = shown.some((schema) => isAbout(error, schema));
  return html`<div class="row parameters">${shown.map((schema) => parameterField(env, form, schema))}</div>
    ${errorNotice(env, error && !isPlaced ? { ...error, question: undefined } : undefined)}`;
}
