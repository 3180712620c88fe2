// A question or an exercise in words, with its data, before any layout.
import {
  type Block,
  type Fillings,
  type Inline,
  placeholdersIn,
  readInline,
  readMarkdown,
} from "../documents/markdown.js";
import { wordingIn } from "../documents/wording.js";
import { parameterNamed } from "../locales/placeholders.js";
import { wordsOfTask } from "../locales/task-words.js";
import type { Exercise, Message, PosedQuestion, Question, Wording } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import { dataOf, fillingsOf, type Given, givensOf, isShared, openGivens, partsOf, sharedGivens } from "./givens.js";
import type { Shown } from "./kinds/views.js";
import { applicable, firstApplicable } from "./schema.js";

/** In the order in which they are read. Any of them may be empty. */
export interface StatementParts {
  /** The teacher's wording, with its placeholders filled. */
  prompt: Block[];
  /** What each block of kind `figure` in the prompt shows, by its name. */
  figures: ReadonlyMap<string, Shown>;
  instruction: string;
  /** Without what the prompt has placed. */
  data: Shown[];
  rules: Message[];
}

const knownRules = new WeakMap<PosedQuestion, Message[]>();

export function rulesOf({ ct }: Speech, question: PosedQuestion): Message[] {
  const rules = knownRules.get(question) ?? ct.rules(question);
  knownRules.set(question, rules);
  return rules;
}

const DATA_RULE = /^rule-(?:scaled|counted)/;

const sameRule = (a: Message, b: Message): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The rules on how to read an exercise's data that its parts would repeat. A part that reads it otherwise says so. */
function sharedRules(env: Speech, exercise: Exercise, questions: readonly Question[]): Message[] {
  const isOwnSource = (given: Given): boolean =>
    given.schema.role === "data" &&
    (given.schema.kind === "law" || given.schema.standsFor !== undefined) &&
    !isShared(given, exercise);
  const [first = [], ...others] = partsOf(exercise, questions)
    .filter((part) => !openGivens(env, part, questions).some(isOwnSource))
    .map((part) => rulesOf(env, part).filter(({ code }) => DATA_RULE.test(code)))
    .filter((rules) => rules.length > 0);
  return first.filter((rule) => others.flat().some((other) => sameRule(rule, other)));
}

function instruction(
  env: Speech,
  question: PosedQuestion,
  questions: readonly Question[],
  isReplaced: boolean,
): string {
  const words = wordsOfTask(question.task);
  const givens = givensOf(env, question, questions);
  const slots: Record<string, unknown> = Object.fromEntries(
    givens.map(({ schema, view, value, showing }) => [schema.name, view.slot?.(value, showing) ?? value]),
  );
  for (const [name, clauses] of Object.entries(words?.slots ?? {}))
    slots[name] = firstApplicable(env, question, clauses, slots);
  const own = (isReplaced ? words?.essentials : undefined) ?? words?.statement ?? [];
  return applicable(env, question, [...own, ...givens.flatMap(({ showing }) => showing.words.says ?? [])])
    .map((phrase) => env.tr.t(phrase, slots))
    .join(" ");
}

function worded(
  { tr }: Speech,
  wording: Wording | undefined,
  givens: Given[],
  toShow: Given[],
): Pick<StatementParts, "prompt" | "figures" | "data"> {
  const { blocks, placed } = readMarkdown(wordingIn(tr.language, wording), fillingsOf(givens));
  const isPlaced = ({ schema }: Given): boolean => placed.has(schema.name);
  const figures = givens
    .filter(isPlaced)
    .flatMap((given) => dataOf([given]).map((shown) => [given.schema.name, shown] as const));
  return { prompt: blocks, figures: new Map(figures), data: dataOf(toShow.filter((given) => !isPlaced(given))) };
}

function givensOfPart(
  env: Speech,
  question: PosedQuestion,
  questions: readonly Question[],
  exercise: Exercise | undefined,
): { own: Given[]; all: Given[] } {
  const own = openGivens(env, question, questions).filter((given) => !isShared(given, exercise));
  const shared = exercise ? sharedGivens(env, exercise, questions) : [];
  return {
    own,
    all: [...own, ...shared.filter(({ schema }) => own.every((each) => each.schema.name !== schema.name))],
  };
}

/**
 * With `exercise`, as `variant` gives it, the part leaves out what `exerciseParts` shows above it.
 * `toPlace` is further data, shown only where a placeholder asks for it.
 */
export function statementParts(
  env: Speech,
  question: PosedQuestion,
  questions: readonly Question[] = [],
  exercise?: Exercise,
  rules: readonly Message[] = rulesOf(env, question),
  toPlace: readonly Given[] = [],
): StatementParts {
  const { own, all } = givensOfPart(env, question, questions, exercise);
  const parts = worded(env, question.prompt, [...toPlace, ...all], own);
  const said = exercise ? sharedRules(env, exercise, questions) : [];
  return {
    ...parts,
    instruction: instruction(env, question, questions, question.replacesStatement === true && parts.prompt.length > 0),
    rules: rules.filter((rule) => !said.some((each) => sameRule(each, rule))),
  };
}

/** `questions` are the posed ones of the whole sheet. */
export function exerciseParts(
  env: Speech,
  exercise: Exercise,
  questions: readonly Question[],
  toPlace: readonly Given[] = [],
): StatementParts & { title: Inline[] } {
  const givens = sharedGivens(env, exercise, questions);
  const all = [...toPlace, ...givens];
  return {
    ...worded(env, exercise.prompt, all, givens),
    title: readInline(wordingIn(env.tr.language, exercise.title), fillingsOf(all)),
    instruction: "",
    rules: sharedRules(env, exercise, questions),
  };
}

/** The placeholders that a posed question's wording can use, by name, with what they stand for. */
export function questionFillings(
  env: Speech,
  question: PosedQuestion,
  questions: readonly Question[] = [],
  exercise?: Exercise,
): Fillings {
  return fillingsOf(givensOfPart(env, question, questions, exercise).all);
}

export function exerciseFillings(env: Speech, exercise: Exercise, questions: readonly Question[]): Fillings {
  return fillingsOf(sharedGivens(env, exercise, questions));
}

/** Those that a student would see as they were typed. */
export function unknownPlaceholders(text: string, fillings: Fillings): string[] {
  return placeholdersIn(text).filter((name) => !parameterNamed(name, fillings.keys()));
}
