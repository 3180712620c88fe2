// What the core says of each task, and the clauses that apply to a question.
import type { Translator } from "../locales/translator.js";
import type { AnswerSchema, ParameterSchema, Question, TaskInfo } from "../types/index.js";
import type { Phrase } from "../types/phrase.js";
import type { Clause } from "../types/task-words.js";
import type { Speech } from "../widgets/widget.js";

let tasks: TaskInfo[] | undefined;

export function allTasks({ ct }: Speech): TaskInfo[] {
  tasks ??= ct.tasks();
  return tasks;
}

export function taskInfo(env: Speech, task: string): TaskInfo | undefined {
  return allTasks(env).find((each) => each.task === task);
}

export function parametersOf(env: Speech, { task }: Question): ParameterSchema[] {
  return taskInfo(env, task)?.schema.parameters ?? [];
}

/** The fields of the answer that this question asks for. */
export function answerFieldsOf(env: Speech, question: Question): AnswerSchema[] {
  const listed = (name: string): unknown[] =>
    [question[name] ?? parametersOf(env, question).find((each) => each.name === name)?.default].flat();
  const fields = taskInfo(env, question.task)?.schema.answer ?? [];
  return fields.filter(({ name, listedIn }) => listedIn === undefined || listed(listedIn).includes(name));
}

/** Without those that another question provides. */
export function ownParameters(env: Speech, question: Question): ParameterSchema[] {
  const all = parametersOf(env, question);
  const buildsOnAnother = all.some(({ name, kind }) => kind === "question" && question[name]);
  return all.filter(({ inherited }) => !(inherited && buildsOnAnother));
}

export function applicable(env: Speech, question: Question, clauses: readonly Clause[] = []): Phrase[] {
  const holds = ([name, wanted]: [string, string | boolean]): boolean => {
    const usual = parametersOf(env, question).find((each) => each.name === name)?.default;
    const value = question[name] ?? usual;
    return typeof wanted === "boolean" ? (String(value) !== String(usual)) === wanted : value === wanted;
  };
  return clauses.flatMap((clause) =>
    "when" in clause ? (Object.entries(clause.when).every(holds) ? [clause.text] : []) : [clause],
  );
}

export function firstApplicable(
  env: Speech,
  question: Question,
  clauses: readonly Clause[] | undefined,
  slots?: Parameters<Translator["t"]>[1],
): string | undefined {
  const [phrase] = applicable(env, question, clauses);
  return phrase && env.tr.t(phrase, slots);
}

const OWN_FIELDS = ["id", "task", "points", "prompt", "replacesStatement", "attempts", "exercise"];

/** Data that is counted in place of another parameter. A setting with `standsFor` only says how to count. */
export const isStandIn = ({ role, standsFor }: ParameterSchema): boolean => role === "data" && standsFor !== undefined;

/** The parameter that can be given in place of this one, or that this one can be given in place of. */
export function counterpartOf(all: readonly ParameterSchema[], schema: ParameterSchema): ParameterSchema | undefined {
  return all.find((other) =>
    isStandIn(schema) ? other.name === schema.standsFor : isStandIn(other) && other.standsFor === schema.name,
  );
}

/** Those that it can be given: of two that stand for each other, only the one in use. */
export function parametersInUse(env: Speech, question: Question): ParameterSchema[] {
  const own = ownParameters(env, question);
  const isSet = (name = ""): boolean => question[name] !== undefined;
  const standsIn = ({ name, standsFor }: ParameterSchema): boolean => isSet(name) && !isSet(standsFor);
  const mayCount =
    question.exercise || own.some(({ name, kind }) => (kind === "text" || kind === "message") && isSet(name));
  return own.filter((schema) => {
    if (isStandIn(schema)) return standsIn(schema);
    if (schema.standsFor) return taskInfo(env, question.task)?.offersCode || (mayCount && !isSet(schema.standsFor));
    const other = counterpartOf(own, schema);
    return !other || !standsIn(other);
  });
}

/** The question without what its task does not take, or takes from another question. */
export function pruned(env: Speech, question: Question): Question {
  const kept = [...OWN_FIELDS, ...parametersInUse(env, question).map(({ name }) => name)];
  return Object.fromEntries(Object.entries(question).filter(([name]) => kept.includes(name))) as Question;
}

/** Two tasks share a parameter when it has the same name and takes the same values. */
const slotOf = ({ name, kind, role, choices = [] }: ParameterSchema): string =>
  [name, kind, ...choices, ...(role === "derived" ? [role] : [])].join(" ");

/** The question under another task, with the data that this one takes. `setAside` holds those of its earlier tasks. */
export function withTask(
  env: Speech,
  question: Question,
  task: string,
  setAside: Readonly<Record<string, unknown>> = {},
): { question: Question; setAside: Record<string, unknown> } {
  const known = { ...setAside };
  for (const schema of ownParameters(env, question)) {
    if (question[schema.name] === undefined) delete known[slotOf(schema)];
    else known[slotOf(schema)] = question[schema.name];
  }
  const own = Object.entries(question).filter(([name]) => OWN_FIELDS.includes(name));
  const carried = parametersOf(env, { task }).flatMap((schema) =>
    slotOf(schema) in known ? [[schema.name, known[slotOf(schema)]]] : [],
  );
  return { question: pruned(env, { ...Object.fromEntries([...own, ...carried]), task }), setAside: known };
}
