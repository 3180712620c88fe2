// A question in words, with its data.
import { html, nothing } from "lit";
import { wordingIn } from "../documents/wording.js";
import { visible } from "../locales/signs.js";
import { wordsOfParameter, wordsOfTask } from "../locales/task-words.js";
import { terms } from "../locales/terms.js";
import type { Message, ParameterSchema, PosedQuestion, Question } from "../types/index.js";
import { across } from "../widgets/across.js";
import type { Content } from "../widgets/controls.js";
import type { Env } from "../widgets/widget.js";
import { parameterKinds } from "./kinds/index.js";
import type { Kind, Showing } from "./kinds/kind.js";
import { applicable, firstApplicable, ownParameters, parametersOf } from "./schema.js";

interface Given {
  schema: ParameterSchema;
  kind: Kind;
  /** The core vouches that it has the form of its kind. */
  value: never;
  showing: Showing;
}

function givenBy(env: Env, question: PosedQuestion, questions: readonly Question[], among: ParameterSchema[]): Given[] {
  return among.flatMap((schema) => {
    const value = (question[schema.name] ?? schema.default) as never;
    const showing = { tr: env.tr, words: wordsOfParameter(question.task, schema.name), questions };
    return value === undefined ? [] : { schema, kind: parameterKinds[schema.kind], value, showing };
  });
}

function instruction(env: Env, question: PosedQuestion, givens: Given[]): string {
  const words = wordsOfTask(question.task);
  const slots: Record<string, unknown> = Object.fromEntries(
    givens.map(({ schema, kind, value, showing }) => [schema.name, kind.slot?.(value, showing) ?? value]),
  );
  for (const [name, clauses] of Object.entries(words?.slots ?? {}))
    slots[name] = firstApplicable(env, question, clauses, slots);
  const clauses = [...(words?.statement ?? []), ...givens.flatMap(({ showing }) => showing.words.says ?? [])];
  return applicable(env, question, clauses)
    .map((phrase) => env.tr.t(phrase, slots))
    .join(" ");
}

function symbolTable({ tr }: Env, question: PosedQuestion, givens: Given[]): Content {
  const symbols = givens.map(({ kind, value }) => kind.symbols?.(value)).find(Boolean) ?? question.symbols ?? [];
  const rows = givens.flatMap(({ kind, value, showing }) => kind.row?.(value, symbols, showing) ?? []);
  if (rows.length === 0) return nothing;
  return across(
    [tr.t(terms.symbol), ...rows.map(({ heading }) => heading)],
    symbols.map((symbol, index) => [visible(symbol), ...rows.map(({ cells }) => cells[index] ?? "")]),
  );
}

const knownRules = new WeakMap<PosedQuestion, Message[]>();

function rulesOf({ ct }: Env, question: PosedQuestion): Message[] {
  const rules = knownRules.get(question) ?? ct.rules(question);
  knownRules.set(question, rules);
  return rules;
}

/** The teacher's own wording comes first; the task's stays, since it says what counts as right. */
export function statement(env: Env, question: PosedQuestion, questions: readonly Question[] = []): Content {
  const prompt = wordingIn(env.tr.language, question.prompt);
  const all = givenBy(env, question, questions, parametersOf(env, question));
  const own = givenBy(env, question, questions, ownParameters(env, question));
  const rules = rulesOf(env, question);
  return html`${prompt ? html`<p class="prose">${prompt}</p>` : nothing}<p class=${prompt ? "hint" : ""}>${instruction(env, question, all)}</p>
    ${symbolTable(env, question, own)}${own.map(({ kind, value, showing }) => kind.show?.(value, showing))}
    ${rules.length > 0 ? html`<p class="hint rules">${rules.map((rule) => env.tr.message(rule)).join(" ")}</p>` : nothing}`;
}
