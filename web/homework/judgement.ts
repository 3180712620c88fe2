import { html, nothing } from "lit";
import { homework } from "../locales/homework.js";
import type { Translator } from "../locales/translator.js";
import { trees } from "../locales/trees.js";
import type { Answer, Judgement, PosedQuestion, QuestionMark, Solution } from "../types/index.js";
import type { Phrase } from "../types/phrase.js";
import type { Content } from "../widgets/controls.js";
import type { Env } from "../widgets/widget.js";
import { answerText } from "./answer-editor.js";
import { readableSolution } from "./readable-solution.js";
import { type StepRun, solutionTree, stepRuns } from "./solution-parts.js";
import { treeFigure } from "./tree-figure.js";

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

/** Whether a tree was begun and left before it gave every word. The marker only finds that it cannot be read. */
export function isUnfinished({ verdict }: Judgement, { merges, splits, codewords }: Answer = {}): boolean {
  const lacksWords = !codewords || (Array.isArray(codewords) && codewords.includes(""));
  return ["unreadable", "unanswered"].includes(verdict) && lacksWords && (isBegun(merges) || isBegun(splits));
}

export const isBegun = (moves: unknown): moves is unknown[] => Array.isArray(moves) && moves.length > 0;

const unfinishedNotice = (tr: Translator, advice: Phrase, aside: string): Content =>
  html`<div class="judgement partial"><b>… ${tr.t(trees.unfinished)}</b> ${aside}<p>${tr.t(advice)}</p></div>`;

/** For a tree that is still being built, in place of the verdict that it cannot be read. */
export function unfinishedView(tr: Translator, judged: Judgement, answer?: Answer, aside = ""): Content | undefined {
  if (!isUnfinished(judged, answer)) return undefined;
  return unfinishedNotice(tr, isBegun(answer?.merges) ? trees.keepMerging : trees.keepPlacing, aside);
}

/** The verdict and the points of an answer that was handed in. */
export function markView(tr: Translator, marked: QuestionMark, answer: Answer | undefined): Content {
  const points = marked.verdict === "to-mark" ? "" : tr.t(homework.outOf, { ...marked });
  return isUnfinished(marked, answer)
    ? unfinishedNotice(tr, trees.leftUnfinished, points)
    : judgementView(tr, marked, points);
}

export function runView(run: StepRun): Content {
  if ("sentences" in run)
    return html`<ol class="worked" start=${run.first}>${run.sentences.map((sentence) => html`<li>${sentence}</li>`)}</ol>`;
  // Focusable, since on a phone it may scroll.
  return html`<div class="worked-table" tabindex="0"><table><thead><tr>${run.headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${run.rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody></table></div>`;
}

/** The first `shown` steps; and the answer, once they are all there. */
export function solutionView(
  env: Env,
  question: PosedQuestion,
  solution: Solution,
  shown = Number.POSITIVE_INFINITY,
): Content {
  const { tr } = env;
  const { steps, answer } = readableSolution(env, question, solution);
  const runs = stepRuns(env, question, steps, shown).map(runView);
  // An essay may have no model answer.
  if (shown < steps.length || Object.keys(answer).length === 0) return runs;
  const tree = solutionTree(env, question, answer);
  return html`${runs}<h3>${tr.t(homework.solution)}</h3>${tree ? treeFigure(env, tree) : nothing}${answerText(env, question, answer)}`;
}
