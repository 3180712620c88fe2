// What a posed question or an exercise gives the student: the parameters that may be shown, and how.
import type { Filling } from "../documents/markdown.js";
import { legible } from "../locales/signs.js";
import { wordsOfParameter } from "../locales/task-words.js";
import { terms } from "../locales/terms.js";
import type { Exercise, ParameterSchema, PosedQuestion, Question } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import { parameterViews, type Showing, type Shown, type View } from "./kinds/views.js";
import { ownParameters, parametersOf } from "./schema.js";

export interface Given {
  schema: ParameterSchema;
  view: View;
  /** The core vouches that it has the form of its kind. */
  value: never;
  showing: Showing;
  /** In place of its row in the table of symbols. */
  drawn?: Shown;
}

/** Every parameter that has a value, those that must not be shown included. */
export function givensOf({ ct, tr }: Speech, question: PosedQuestion, questions: readonly Question[]): Given[] {
  const all = parametersOf({ ct, tr }, question).flatMap((schema) => {
    const value = (question[schema.name] ?? schema.default) as never;
    return value === undefined ? [] : { schema, view: parameterViews[schema.kind], value };
  });
  const named = all.map(({ view, value }) => view.symbols?.(value)).find(Boolean);
  // A code for blocks has more words than its source has symbols.
  const symbolsFor = (kind: string): readonly string[] =>
    (kind === "code" ? question.symbols : kind === "transitions" ? (question.states as string[]) : undefined) ??
    named ??
    question.symbols ??
    [];
  const asTree = all.some(({ schema, value }) => schema.kind === "layout" && value === "tree");
  return all.map((given) => {
    const { name, kind } = given.schema;
    const symbols = symbolsFor(kind);
    const drawn =
      asTree && kind === "code" ? { tree: { symbols, codewords: given.value, radix: question.radix } } : undefined;
    return { ...given, drawn, showing: { tr, words: wordsOfParameter(question.task, name), questions, symbols } };
  });
}

/** Without what the student must work out, what another question provides, and what is the teacher's alone. */
export function openGivens(env: Speech, question: PosedQuestion, questions: readonly Question[]): Given[] {
  const own = ownParameters(env, question);
  return givensOf(env, question, questions).filter(
    ({ schema }) =>
      schema.role !== "marking" &&
      !question.derived?.includes(schema.name) &&
      (own.includes(schema) || schema.role === "setting"),
  );
}

export const isShared = ({ schema, value }: Given, exercise: Exercise | undefined): boolean =>
  JSON.stringify(exercise?.[schema.name]) === JSON.stringify(value);

export const partsOf = (exercise: Exercise, questions: readonly Question[]): PosedQuestion[] =>
  questions.filter((question) => question.exercise === exercise.id) as PosedQuestion[];

/** Each as the first part to take it has it. A code that one part gives as a tree is a tree for all. */
export function sharedGivens(env: Speech, exercise: Exercise, questions: readonly Question[]): Given[] {
  const shared = new Map<string, Given>();
  for (const given of partsOf(exercise, questions).flatMap((part) => openGivens(env, part, questions))) {
    if (isShared(given, exercise) && (given.drawn || !shared.has(given.schema.name)))
      shared.set(given.schema.name, given);
  }
  return [...shared.values()];
}

/** Data with a cell for each symbol shares a table with the others that have the same symbols. */
export function dataOf(givens: readonly Given[]): Shown[] {
  const tables = new Map<string, { headings: string[]; columns: string[][] }>();
  for (const { view, value, showing, drawn } of givens) {
    const { tr, symbols = [] } = showing;
    const row = drawn ? undefined : view.row?.(value, symbols, showing);
    if (!row) continue;
    const key = JSON.stringify(symbols);
    const table = tables.get(key) ?? {
      headings: [tr.t(terms.symbol)],
      columns: symbols.map((each) => [legible(each)]),
    };
    table.headings.push(row.heading);
    for (const [place, column] of table.columns.entries()) column.push(row.cells[place] ?? "");
    tables.set(key, table);
  }
  return [
    ...tables.values(),
    ...givens.flatMap(({ view, value, showing, drawn }) => drawn ?? view.show?.(value, showing) ?? []),
  ];
}

function fillingOf(given: Given): Filling | undefined {
  const { view, value, showing } = given;
  const [shown] = dataOf([given]);
  if (!shown) return view.slot && { text: String(view.slot(value, showing)) };
  if ("caption" in shown) return { text: shown.text, as: "code" };
  // A tree has no words: they would be the answer.
  const columns = "tree" in shown ? [] : shown.columns;
  return { text: showing.tr.list(columns.map(([head, ...cells]) => `${head}: ${cells.join(" ")}`)), as: "figure" };
}

/** What each placeholder stands for. */
export function fillingsOf(givens: readonly Given[]): Map<string, Filling> {
  return new Map(
    givens.flatMap((given) => {
      const filling = fillingOf(given);
      return filling ? [[given.schema.name, filling] as const] : [];
    }),
  );
}
