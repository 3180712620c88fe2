import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import { homework } from "../locales/homework.js";
import type { Assignment, Mark, QuestionMark } from "../types/index.js";
import { button, errorNotice } from "../widgets/controls.js";
import "../widgets/copy-box.js";
import { readSubmission, toCopiedText, toFileText } from "../documents/files.js";
import { labelsOf } from "../documents/numbering.js";
import { readWork, submissionOf, type Work } from "../documents/work.js";
import { download, fileButton, fileName } from "../widgets/files.js";
import { TextOpener } from "../widgets/text-opener.js";
import { element, input, Widget } from "../widgets/widget.js";

/** The foot of a sheet: what is done, and the ways to hand it in or take it up again. */
@element("ct-hand-in")
export class HandIn extends Widget {
  @input() assignment!: Assignment;
  @input() work!: Work;
  @input() mark!: Mark;
  /** Whether a platform takes the mark, and so the file is only a spare. */
  @input() toPlatform = false;
  @input() sent = false;
  @input() onFinish: () => void = () => {};
  @input() onResume: (work: Work) => void = () => {};
  @state() private showsText = false;
  @state() private pasted = "";

  readonly #opener = new TextOpener(this, (text) => {
    const { ct } = this.env;
    const work = attempt(() => {
      const submission = readSubmission(ct, text);
      // Marking is what checks that it belongs to this assignment.
      const { student } = ct.mark(this.assignment, submission);
      return (
        readWork({ ...submission, student, assignment: this.work.assignment }, this.work.assignment) ??
        new CodetreeError("not-a-submission")
      );
    });
    if (work instanceof CodetreeError) this.#opener.error = messageOf(work);
    else this.onResume(work);
  });

  #paste(text: string): void {
    this.#opener.accept(text);
    if (text.trim() === "") this.#opener.error = undefined;
    this.pasted = this.#opener.error ? text : "";
    this.requestUpdate();
  }

  #download(): void {
    const { work } = this;
    if (!this.toPlatform) this.onFinish();
    download(
      `${fileName(`${work.assignment}-${work.student}`)}.json`,
      toFileText(submissionOf(work)),
      "application/json",
    );
  }

  #showText(): void {
    if (!this.toPlatform) this.onFinish();
    this.showsText = true;
  }

  protected override render(): TemplateResult {
    const { env, tr, toPlatform } = this;
    const { questions } = this.mark;
    const labels = (holds: (question: QuestionMark) => boolean): string[] =>
      labelsOf(this.assignment.questions).filter((_, index) => questions[index] && holds(questions[index]));
    // Being asked for more digits says that those given are right, which only a check may tell.
    const unreadable = labels(
      ({ verdict, feedback }) => verdict === "unreadable" && feedback[0]?.code !== "more-digits",
    );
    const stale = labels(({ id }) => this.work.stale.includes(id));
    const waiting = labels(({ verdict }) => verdict === "to-mark");
    const points = questions.reduce((sum, each) => sum + (each.verdict === "to-mark" ? each.maxPoints : 0), 0);
    const pending = [homework.pending, ...(toPlatform ? [homework.pendingOnPlatform] : [])].map((phrase) =>
      tr.t(phrase, { numbers: waiting, count: waiting.length, points }),
    );
    return html`<p>${tr.t(homework.answered, { count: questions.filter(({ verdict }) => verdict !== "unanswered").length, total: questions.length })}
        ${unreadable.length > 0 ? tr.t(homework.unreadableCount, { numbers: unreadable }) : nothing}
        ${stale.length > 0 ? tr.t(homework.staleCount, { numbers: stale }) : nothing} ${toPlatform ? nothing : tr.t(homework.handInHint)}
        ${toPlatform && this.assignment.feedback === "withheld" ? tr.t(homework.finishToBeMarked) : nothing}</p>
      ${waiting.length > 0 ? html`<p class="callout">${pending.join(" ")}</p>` : nothing}
      <div class="row">
        ${toPlatform ? button(env, homework.finish, this.onFinish, "primary") : nothing}
        ${button(env, homework.downloadAnswers, () => this.#download(), toPlatform ? "" : "primary")}
        ${button(env, homework.showText, () => this.#showText())}
        <span role="status">${this.sent ? tr.t(homework.sent) : nothing}</span>
      </div>
      ${this.showsText ? html`<ct-copy .env=${env} .label=${tr.t(homework.showText)} .text=${toCopiedText(submissionOf(this.work))}></ct-copy>` : nothing}
      <details class="folded"><summary>${tr.t(homework.resume)}</summary>
        <div class="stack">
          <ct-text .env=${env} .label=${tr.t(homework.resumeText)} .rows=${2} .value=${this.pasted} .onChange=${(text: string) => this.#paste(text)}></ct-text>
          <div class="row">${fileButton(env, this.#opener.open)}</div>${errorNotice(env, this.#opener.error)}
        </div>
      </details>`;
  }
}
