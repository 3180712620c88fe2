// The fields of a question's parameters, for a teacher composing it or a student copying it from a sheet.
// Values stay as typed: the core reads them.
import { html, nothing } from "lit";
import { homework } from "../locales/homework.js";
import { parameterChoices, parameterNames, teacher } from "../locales/teacher.js";
import type { Question } from "../types/index.js";
import type { Message } from "../types/message.js";
import { type Choices, type Content, errorNotice, numberField, select, textField } from "../widgets/controls.js";
import type { Env } from "../widgets/widget.js";
import { allTasks, taskInfo } from "./answer-editor.js";
import { MEASURE_NAMES, taskName } from "./statement.js";

/** The parameters that are drawn at random when blank, each with an example of how to type it. */
const DATA: Record<string, string> = {
  source: "A 0.5; B 0.3; C 0.2",
  p: "0.5; 0.3; 0.2",
  q: "1/3; 1/3; 1/3",
  codewords: "0, 10, 11",
  lengths: "1, 2, 3, 3",
  words: "aa, ab, b",
  matrix: "0.4 0.1\n0.2 0.3",
  text: "abaabab",
  digits: "01011",
  tokens: "(0,a) (1,b)",
  indices: "0 1 2 4",
};
const BY_LENGTH = ["text", "digits", "tokens", "indices"];
const DEFAULTS: Record<string, string> = {
  radix: "2",
  blockLength: "1",
  window: "8",
  lookahead: "5",
  firstIndex: "0",
  base: "2",
  optimalCredit: "50%",
};
const CHOICES: Record<string, Choices<string>> = {
  indexWidth: { "": parameterChoices.pairs, fixed: parameterChoices.fixed, growing: parameterChoices.growing },
  accept: { "": parameterChoices.lengths, cumulative: parameterChoices.cumulative },
  measure: { "": teacher.byDefault, ...MEASURE_NAMES },
};

export interface QuestionForm {
  question: Question;
  error: Message | undefined;
  onChange(question: Question): void;
  /** For a teacher: the questions that this one could build on. A student's form has nothing random. */
  others?: Choices<string>;
}

/** A parameter from a file, as a person would type it. */
function asTyped(name: string, value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value ?? "");
  if ("random" in value) return "";
  if (name === "matrix" && Array.isArray(value)) return value.map((row) => [row].flat().join("; ")).join("\n");
  return Array.isArray(value) && value.every((item) => typeof item !== "object")
    ? value.join("; ")
    : JSON.stringify(value);
}

export function taskSelect(env: Env, task: string, onChange: (task: string) => void): Content {
  return select<string>(env, {
    label: homework.task,
    choices: Object.fromEntries(allTasks(env).map((each) => [each.task, taskName(env.tr, each.task)])),
    value: task,
    onChange,
  });
}

function shownParameters(env: Env, { question, others }: QuestionForm): string[] {
  const all = taskInfo(env, question.task)?.parameters ?? [];
  const inherited = question.uses ? ["source", "codewords", "radix"] : [];
  const teachers = others ? [] : ["uses", "tolerance", "optimalCredit"];
  const needless = ["encode", "kraft-sum"].includes(question.task) ? ["source"] : [];
  const onBlocks = all.includes("uses") ? ["blockLength"] : [];
  const hidden = ["symbols", "method", ...inherited, ...teachers, ...needless, ...onBlocks];
  return all.filter((name) => !hidden.includes(name));
}

function parameterField(env: Env, form: QuestionForm, name: string): Content {
  const { tr } = env;
  const { question, others } = form;
  const label = parameterNames[name] ?? homework.task;
  const value = asTyped(name, question[name]);
  const set = (changed: unknown): void => form.onChange({ ...question, [name]: changed === "" ? undefined : changed });
  const error =
    (form.error?.parameter ?? form.error?.name) === name && form.error
      ? { ...form.error, question: undefined, name: tr.t(label) }
      : undefined;
  const choices = name === "uses" ? { "": teacher.nothing, ...others } : CHOICES[name];
  if (choices)
    return html`<div class="field-box">${select(env, { label, choices, value, onChange: set })}${errorNotice(env, error)}</div>`;
  const example = DATA[name];
  if (example === undefined)
    return textField(env, {
      label,
      value,
      error,
      look: "short",
      placeholder: DEFAULTS[name] ?? (others ? tr.t(teacher.byDefault) : undefined),
      onChange: set,
    });

  const setting = BY_LENGTH.includes(name) ? "length" : "symbols";
  const size = (question[name] as { random?: Record<string, number> } | undefined)?.random?.[setting] ?? null;
  const sizeField = numberField(env, {
    label: setting === "length" ? teacher.randomLength : teacher.randomSymbols,
    value: size,
    min: 2,
    max: setting === "length" ? 200 : 26,
    onChange: (count) => set({ random: { [setting]: count } }),
    onClear: () => set(""),
  });
  const typedExample = name === "tokens" && question.task.startsWith("lz77") ? "(0,0,a) (1,2,b)" : tr.typed(example);
  return html`<div class="parameter">
    <ct-text .env=${env} .label=${tr.t(label)} .rows=${name === "matrix" ? 3 : Math.min(8, value.split("\n").length)} .value=${value} .error=${error}
      .placeholder=${others ? `${typedExample.split("\n")[0]} — ${tr.t(teacher.random)}` : typedExample} .onChange=${set}></ct-text>
    ${others && value === "" && name !== "words" ? sizeField : nothing}
  </div>`;
}

export function parameterFields(env: Env, form: QuestionForm): Content {
  const names = shownParameters(env, form);
  const { error } = form;
  const isPlaced = names.includes(String(error?.parameter ?? error?.name));
  return html`<div class="row parameters">${names.map((name) => parameterField(env, form, name))}</div>
    ${errorNotice(env, error && !isPlaced ? { ...error, question: undefined } : undefined)}`;
}
