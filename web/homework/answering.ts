// Under a statement on a student's sheet: the answer's fields, the check and its verdict.

import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import { basesOf, Checks } from "../documents/checks.js";
import { labelsFor } from "../documents/numbering.js";
import { answerTo, type Work } from "../documents/work.js";
import type { SaveReason } from "../hosts/work-host.js";
import { homework } from "../locales/homework.js";
import type { Answer, Assignment, Mark, QuestionMark, Variant } from "../types/index.js";
import type { Content } from "../widgets/controls.js";
import { reveal } from "../widgets/reveal.js";
import type { Env } from "../widgets/widget.js";
import { answerText, onEnter } from "./answer-editor.js";
import type { Counted } from "./answers/kind.js";
import { countedSymbols, discreet } from "./answers/own-symbols.js";
import { isEssay } from "./essays.js";
import { judgementView, unfinishedView } from "./judgement.js";
import { answerFieldsOf } from "./schema.js";
import { exerciseOf } from "./statement.js";
import { questionFillings } from "./statement-parts.js";

export type Posed = Variant["questions"][number];

/** One student at work on one assignment. */
export interface Sitting {
  assignment: Assignment;
  variant: Variant;
  work: Work;
  markOf(work: Work): Mark;
  save(work: Work, reason: SaveReason): void;
}

const NO_ANSWER: Answer = {};

/** What a question must say about the answers that it builds on. */
function baseNotice(env: Env, { variant, work }: Sitting, checks: Checks, question: Posed): Content {
  const { ct, tr } = env;
  const used = variant.questions.find(({ id }) => id === question.uses);
  const [number] = labelsFor(variant.questions, [question.uses]);
  if (
    used &&
    checks.isLocked(used) &&
    ct.readAnswer(question, {}, { answers: work.answers, earlier: answerTo(work, used.id) }).notes.length > 0
  )
    return html`<div class="callout"><p>${tr.t(homework.useModelCode, { number })}</p>${answerText(env, used, ct.solve(used).answer)}</div>`;
  const numbers = labelsFor(variant.questions, basesOf(question));
  if (numbers.length === 0 || !work.stale.includes(question.id)) return nothing;
  return html`<p class="callout">${tr.t(used && numbers.length === 1 ? homework.baseChanged : homework.valuesChanged, { number, numbers })}</p>`;
}

/** Once the counting part is closed, a code's fields list every symbol, or a poor count could not be made up for. */
function countedFor(env: Env, { variant, work }: Sitting, checks: Checks, question: Posed): Counted | undefined {
  const counting = variant.questions.find(({ id }) => id === question.follows?.counts);
  if (!counting || checks.isLocked(counting)) return undefined;
  if (!answerFieldsOf(env, question).some(({ kind }) => kind.endsWith("codewords"))) return undefined;
  const [label = ""] = labelsFor(variant.questions, [counting.id]);
  return { label, symbols: countedSymbols(env, question, counting, answerTo(work, counting.id)) };
}

function verdictView({ ct, tr }: Env, work: Work, checks: Checks, question: Posed, marked: QuestionMark): Content {
  const free = Number.isFinite(checks.left(question)) ? tr.t(homework.noAttemptLost) : "";
  const unfinished = unfinishedView(tr, marked, answerTo(work, question.id), free);
  if (unfinished) return unfinished;
  if (marked.verdict === "unreadable") return judgementView(tr, marked, free);
  const outOf = tr.t(homework.outOf, { ...marked });
  if (checks.isOver(question) && marked.verdict !== "unanswered") {
    const own = { answers: work.answers, earlier: answerTo(work, question.uses) };
    return judgementView(tr, ct.check(question, answerTo(work, question.id) ?? NO_ANSWER, own), outOf);
  }
  // A partial score would tell how far the answer is right.
  if (marked.score === 1) return judgementView(tr, marked, outOf);
  const sharesPoints = ct.rules(question).some(({ code }) => code.startsWith("rule-right-"));
  return judgementView(tr, { ...marked, score: 0 }, sharesPoints ? tr.t(homework.shareNotShown) : "");
}

export function answering(env: Env, sitting: Sitting, question: Posed, index: number): Content {
  const { tr } = env;
  const { assignment, variant, work } = sitting;
  const checks = new Checks(assignment, variant, work);
  const left = checks.left(question);
  const counted = countedFor(env, sitting, checks, question);
  const mark = sitting.markOf(work).questions[index];
  const marked = mark && { ...mark, feedback: mark.feedback.map((message) => discreet(message, counted)) };
  const byTeacher = isEssay(env, question);
  let verdict: Element | undefined;
  // The next render takes the reference away, before there is anything to show.
  const place = (element?: Element): void => {
    verdict = element ?? verdict;
  };
  const check = (): void => {
    const checked =
      !byTeacher && checks.withCheck(question, (current) => sitting.markOf(current).questions[index]?.verdict);
    if (checked) sitting.save(checked, "checked");
    reveal(() => verdict);
  };
  const checking = html`<div class="row"><button type="button" aria-disabled=${left === 0} @click=${check}>${tr.t(homework.check)}</button>
    ${Number.isFinite(left) ? html`<span class="hint">${tr.t(homework.attemptsLeft, { count: left })}</span>` : nothing}</div>`;
  return html`${checks.wasChanged(question) ? html`<p class="callout">${tr.t(homework.questionChanged)}</p>` : nothing}
    ${baseNotice(env, sitting, checks, question)}
    <ct-answer .env=${env} .question=${question} .answer=${answerTo(work, question.id) ?? NO_ANSWER} .earlier=${answerTo(work, question.uses)} .answers=${work.answers} .counted=${counted}
      .fillings=${questionFillings(env, question, variant.questions, exerciseOf(variant, question.exercise))}
      .locked=${checks.isLocked(question) || env.readOnly} .onChange=${(changed: Answer) => sitting.save(checks.withAnswer(question, changed), "typed")} @keydown=${onEnter(check)}></ct-answer>
    ${byTeacher ? html`<p class="hint">${tr.t(homework.teacherMarks)}</p>` : assignment.feedback === "withheld" ? nothing : checking}
    <div role="status" class="verdict" ${ref(place)}>${marked && !byTeacher && checks.showsVerdict(question) ? verdictView(env, work, checks, question, marked) : nothing}</div>`;
}
