// What goes back to a student: one page with their answers, the marks, the comments and the worked solution.
import { strToU8, Zip, ZipDeflate } from "fflate";
import { html, nothing, render } from "lit";
import { attempt, CodetreeError } from "../api/error.js";
import { type Copy, submissionIn } from "../documents/copies.js";
import { sectionsOf } from "../documents/numbering.js";
import { titleOf, wordingIn } from "../documents/wording.js";
import { answerTo } from "../documents/work.js";
import { answerText } from "../homework/answer-editor.js";
import { isEssay, modelAnswerOf } from "../homework/essays.js";
import { markView, solutionView } from "../homework/judgement.js";
import { exerciseHeading, exerciseOf, exerciseStatement, statement } from "../homework/statement.js";
import { htmlPage, tag } from "../hosts/markup.js";
import { desk } from "../locales/desk.js";
import { homework } from "../locales/homework.js";
import { teacher } from "../locales/teacher.js";
import { sharedStyles } from "../styles/sheet.js";
import type { Assignment, Exercise } from "../types/index.js";
import type { Content } from "../widgets/controls.js";
import { fileName } from "../widgets/files.js";
import { richText } from "../widgets/rich-text.js";
import type { Env } from "../widgets/widget.js";

const STYLE = `:root{color-scheme:light;--line:#dfe0dc;--border:#8b909a;--wash:#f3f4f1;--bad:#b3261e;--muted:#585f6b;--mono:monospace}
.rich p{margin:0}.part h2{font-size:1.15em}svg{display:block;max-width:100%;height:auto}
body{max-width:48em;margin:auto;padding:1em;color:#1d2129;background:#fff;font:16px/1.45 system-ui,sans-serif;overflow-wrap:anywhere}
section{border-top:1px solid #dfe0dc;margin-top:1.5em}h3{margin-bottom:.3em;font-size:1em}
.hint,.caption{color:#585f6b}.prose{white-space:pre-line}.unseen{position:absolute;left:-999em}
table{border-collapse:collapse}td,th{padding:3px 9px}
@media screen{.worked-table{overflow-x:auto}.worked-table :is(td,th){overflow-wrap:normal}}
.judgement,.comment{margin:.6em 0;padding:8px 12px;border-left:3px solid;background:#e8f0fc}.judgement p{margin:.2em 0}
.right{background:#e3f4e9}.partial{background:#fff0d9}.wrong{background:#fdecea}`;

function comment({ tr }: Env, text = ""): Content {
  return text.trim() === "" ? nothing : html`<p class="comment prose"><b>${tr.t(desk.fromTeacher)}</b> ${text}</p>`;
}

function questionsOf(env: Env, assignment: Assignment, { file, mark, correction }: Copy): Content {
  if (!file || !mark) return nothing;
  const { ct, tr } = env;
  const submission = submissionIn(file);
  const variant = attempt(() => ct.variant(assignment, mark.student));
  const { questions = [], exercises = [] } = variant instanceof CodetreeError ? {} : variant;
  const part = (index: number, exercise?: Exercise): Content => {
    const [question, marked] = [questions[index], mark.questions[index]];
    if (!marked) return nothing;
    const own = { answers: submission.answers, earlier: answerTo(submission, question?.uses) };
    const isUnsolved = !question || (isEssay(env, question) && !modelAnswerOf(env, question));
    const solution = isUnsolved ? undefined : attempt(() => ct.solve(question, own));
    return html`${question ? html`${statement(env, question, questions, exercise)}<h3>${tr.t(homework.yourAnswer)}</h3>${answerText(env, question, answerTo(submission, marked.id))}` : nothing}
      ${markView(tr, marked, answerTo(submission, marked.id))}${comment(env, correction?.questions[marked.id]?.comment)}
      ${question && solution && !(solution instanceof CodetreeError) ? html`<h3>${tr.t(desk.workedSolution)}</h3>${solutionView(env, question, solution)}` : nothing}`;
  };
  return sectionsOf(assignment.questions).map(({ number, exercise: id, parts }) => {
    const exercise = exerciseOf({ exercises }, id);
    return html`${exercise ? html`<section><h2>${exerciseHeading(env, number, exercise, questions)}</h2>${exerciseStatement(env, exercise, questions)}</section>` : nothing}
      ${parts.map(({ index, label }) => html`<section class=${exercise ? "part" : ""}><h2>${tr.t(homework.question, { number: label })}</h2>${part(index, exercise)}</section>`)}`;
  });
}

let wordingRules: string | undefined;

/** The page's own rules for a teacher's wording and its formulas. */
function wordingStyle(): string {
  wordingRules ??= Array.from(sharedStyles().cssRules, ({ cssText }) => cssText)
    .filter((rule) =>
      /^(?:\.(?:rich|across|row-headings|tex|typed-table|bad-tex|options?)\b|p\.essay|math\b|mi\.|@supports[^}]*\.tex\b)/.test(
        rule,
      ),
    )
    .join("");
  return wordingRules;
}

/** It holds no script, and asks for nothing. */
export function returnedCopy(env: Env, assignment: Assignment, copy: Copy): string {
  const { tr } = env;
  const { mark, name, correction } = copy;
  const title = titleOf(tr.language, assignment);
  const total = mark?.pending === 0 ? tr.t(homework.outOf, { ...mark }) : tr.t(teacher.pending);
  const page = document.createElement("div");
  render(
    html`<main><h1>${richText(wordingIn(tr.language, assignment.title) || title, { inline: true })}</h1><p>${tr.t(desk.correctedCopy)} · ${name} · <b>${total}</b></p>
      ${comment(env, correction?.comment)}${richText(wordingIn(tr.language, assignment.instructions))}${questionsOf(env, assignment, copy)}</main>`,
    page,
  );
  const markers = document.createNodeIterator(page, NodeFilter.SHOW_COMMENT);
  for (let marker = markers.nextNode(); marker; marker = markers.nextNode()) (marker as Comment).remove();
  return htmlPage(`${title} · ${name}`, tr.language, tag("style", {}, STYLE + wordingStyle()) + page.innerHTML);
}

/** Moodle's feedback upload finds the student by the number between the first two underscores. */
function pathOf({ person, file, name }: Copy, index: number, base: string): string {
  const key = person?.key.startsWith("moodle:") ? person.key : undefined;
  const [, participant] = /^moodle:(\d+)$/.exec(key ?? file?.from?.key ?? "") ?? [];
  const student = fileName(name).replaceAll("_", "-");
  return participant ? `${student}_${participant}_assignsubmission_file_${base}.html` : `${student}-${index + 1}.html`;
}

/** Adds the zip's bytes to `chunks`, and yields its progress. */
export function* zipOfCopies(
  env: Env,
  assignment: Assignment,
  copies: readonly Copy[],
  chunks: Uint8Array[],
): Generator<number> {
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  const base = fileName(env.tr.t(desk.correctedCopy).toLowerCase());
  for (const [index, copy] of copies.entries()) {
    const entry = new ZipDeflate(pathOf(copy, index, base));
    zip.add(entry);
    entry.push(strToU8(returnedCopy(env, assignment, copy)), true);
    yield (index + 1) / copies.length;
  }
  zip.end();
}
