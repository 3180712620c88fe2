import { html, nothing } from "lit";
import { homework } from "../locales/homework.js";
import type { Translator } from "../locales/translator.js";
import type { Judgement, PosedQuestion, Solution } from "../types/index.js";
import type { Content } from "../widgets/controls.js";
import type { Env } from "../widgets/widget.js";
import { answerText } from "./answer-editor.js";

export function judgementView(tr: Translator, { score, verdict, feedback }: Judgement, aside = ""): Content {
  const [look, sign] =
    score === 1
      ? ["right", "✓"]
      : score > 0
        ? ["partial", "◐"]
        : ["unreadable", "unanswered", "to-mark"].includes(verdict)
          ? ["partial", "?"]
          : ["wrong", "✗"];
  return html`<div class="judgement ${look}"><b>${sign} ${tr.message({ code: verdict })}</b> ${aside}${feedback.map((message) => html`<p>${tr.message(message)}</p>`)}</div>`;
}

/** The first `shown` steps; and the answer, once they are all there. */
export function solutionView(
  env: Env,
  question: PosedQuestion,
  { steps, answer }: Solution,
  shown = Number.POSITIVE_INFINITY,
): Content {
  const { tr } = env;
  return html`${shown > 0 && steps.length > 0 ? html`<ol class="worked">${steps.slice(0, Math.min(shown, 300)).map((step) => html`<li>${tr.message(step)}</li>`)}</ol>` : nothing}
    ${shown >= steps.length ? html`<h3>${tr.t(homework.solution)}</h3>${answerText(env, question, answer)}` : nothing}`;
}
