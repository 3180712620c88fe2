// A question's statement, laid out for the page.
import { html, nothing } from "lit";
import type { Message, PosedQuestion, Question } from "../types/index.js";
import { across, captioned } from "../widgets/across.js";
import type { Content } from "../widgets/controls.js";
import type { Env } from "../widgets/widget.js";
import { statementParts } from "./statement-parts.js";

const knownRules = new WeakMap<PosedQuestion, Message[]>();

function rulesOf({ ct }: Env, question: PosedQuestion): Message[] {
  const rules = knownRules.get(question) ?? ct.rules(question);
  knownRules.set(question, rules);
  return rules;
}

/** The teacher's own wording comes first; the task's stays, since it says what counts as right. */
export function statement(env: Env, question: PosedQuestion, questions: readonly Question[] = []): Content {
  const { prompt, instruction, data } = statementParts(env, question, questions);
  const rules = rulesOf(env, question);
  return html`${prompt ? html`<p class="prose">${prompt}</p>` : nothing}<p class=${prompt ? "hint" : ""}>${instruction}</p>
    ${data.map((shown) => ("caption" in shown ? captioned(shown.caption, shown.text) : across(shown.headings, shown.columns)))}
    ${rules.length > 0 ? html`<p class="hint rules">${rules.map((rule) => env.tr.message(rule)).join(" ")}</p>` : nothing}`;
}
