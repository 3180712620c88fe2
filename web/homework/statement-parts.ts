// A question in words, with its data, before any layout.
import { wordingIn } from "../documents/wording.js";
import { visible } from "../locales/signs.js";
import { wordsOfParameter, wordsOfTask } from "../locales/task-words.js";
import { terms } from "../locales/terms.js";
import type { ParameterSchema, PosedQuestion, Question } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import { parameterViews, type Showing, type Shown, type View } from "./kinds/views.js";
import { applicable, firstApplicable, ownParameters, parametersOf } from "./schema.js";

interface Given {
  schema: ParameterSchema;
  view: View;
  /** The core vouches that it has the form of its kind. */
  value: never;
  showing: Showing;
}

function givenBy(
  env: Speech,
  question: PosedQuestion,
  questions: readonly Question[],
  among: ParameterSchema[],
): Given[] {
  return among.flatMap((schema) => {
    const value = (question[schema.name] ?? schema.default) as never;
    const showing = { tr: env.tr, words: wordsOfParameter(question.task, schema.name), questions };
    return value === undefined ? [] : { schema, view: parameterViews[schema.kind], value, showing };
  });
}

function instruction(env: Speech, question: PosedQuestion, givens: Given[]): string {
  const words = wordsOfTask(question.task);
  const slots: Record<string, unknown> = Object.fromEntries(
    givens.map(({ schema, view, value, showing }) => [schema.name, view.slot?.(value, showing) ?? value]),
  );
  for (const [name, clauses] of Object.entries(words?.slots ?? {}))
    slots[name] = firstApplicable(env, question, clauses, slots);
  const clauses = [...(words?.statement ?? []), ...givens.flatMap(({ showing }) => showing.words.says ?? [])];
  return applicable(env, question, clauses)
    .map((phrase) => env.tr.t(phrase, slots))
    .join(" ");
}

function symbolTable({ tr }: Speech, question: PosedQuestion, givens: Given[]): Shown[] {
  const symbols = givens.map(({ view, value }) => view.symbols?.(value)).find(Boolean) ?? question.symbols ?? [];
  const rows = givens.flatMap(({ view, value, showing }) => view.row?.(value, symbols, showing) ?? []);
  if (rows.length === 0) return [];
  const headings = [tr.t(terms.symbol), ...rows.map(({ heading }) => heading)];
  const columns = symbols.map((symbol, index) => [visible(symbol), ...rows.map(({ cells }) => cells[index] ?? "")]);
  return [{ headings, columns }];
}

export function statementParts(
  env: Speech,
  question: PosedQuestion,
  questions: readonly Question[] = [],
): { prompt: string; instruction: string; data: Shown[] } {
  const own = givenBy(env, question, questions, ownParameters(env, question));
  return {
    prompt: wordingIn(env.tr.language, question.prompt),
    instruction: instruction(env, question, givenBy(env, question, questions, parametersOf(env, question))),
    data: [
      ...symbolTable(env, question, own),
      ...own.flatMap(({ view, value, showing }) => view.show?.(value, showing) ?? []),
    ],
  };
}
