import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import { pageHost } from "../hosts/splice.js";
import { homework } from "../locales/homework.js";
import type { Answer, Assignment, Mark, QuestionMark, Submission, Variant } from "../types/index.js";
import { button, type Content, errorNotice, textField } from "../widgets/controls.js";
import { panel } from "../widgets/panel.js";
import { element, input, Widget } from "../widgets/widget.js";
import { answerText, onEnter } from "./answer-editor.js";
import "./hand-in.js";
import { Checks } from "../documents/checks.js";
import { outlineOf } from "../documents/files.js";
import { mergeWork, type Resumed, resumeWork, withAnswersOf } from "../documents/merge.js";
import { titleOf, wordingIn } from "../documents/wording.js";
import { answerTo, newWork, submissionOf, type Work } from "../documents/work.js";
import type { SaveReason, WorkHost } from "../hosts/work-host.js";
import { taskName } from "../locales/task-words.js";
import { judgementView } from "./judgement.js";
import { statement } from "./statement.js";

/** The detail of the event `codetree-score`. */
export interface ScoreReport extends Pick<Mark, "score" | "points" | "maxPoints"> {
  submission: Submission;
  finished: boolean;
}

const NO_ANSWER: Answer = {};

/** An assignment as a student works on it. */
@element("ct-sheet")
export class Sheet extends Widget {
  @input() assignment!: Assignment;
  /** Set by the embedding page; otherwise the platform gives it, or the student types it. */
  @input() student: string | undefined;
  @input() makeHost: (assignment: string) => WorkHost = pageHost;
  @input() onScore: ((report: ScoreReport) => void) | undefined;
  @state() private work: Work | undefined;
  @state() private typedStudent = "";
  @state() private isOpening = false;
  /** After resuming from a file: the answers that lost to later ones. */
  @state() private dispute: Omit<Resumed, "work"> | undefined;
  #opening: Promise<void> | undefined;
  #host: { id: string; host: WorkHost } | undefined;
  #stopListening: (() => void) | undefined;
  /** Whether the student has answered here, so that another's saved work that arrives late cannot take over. */
  #hasEdited = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listen();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
  }

  get #fixedStudent(): string | undefined {
    return this.#host?.host.student ?? (this.student?.trim() || undefined);
  }

  #variantFor(student: string): Variant | CodetreeError {
    return this.memo("variant", [this.assignment, student], () =>
      attempt(() => this.env.ct.variant(this.assignment, student)),
    );
  }

  get #outline(): ReturnType<typeof outlineOf> | CodetreeError {
    return this.memo("outline", [this.assignment], () => attempt(() => outlineOf(this.env.ct, this.assignment)));
  }

  #keyOf(student: string): string {
    const variant = this.#variantFor(student);
    return variant instanceof CodetreeError ? student : variant.studentKey;
  }

  #markOf(work: Work): Mark {
    return this.memo("mark", [this.assignment, work.student, work.answers, JSON.stringify(work.posed)], () =>
      this.env.ct.mark(this.assignment, submissionOf(work), { guarded: true }),
    );
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("assignment") && !changed.has("student")) return;
    const outline = this.#outline;
    if (outline instanceof CodetreeError || (outline.assignment === this.#host?.id && !changed.has("student"))) return;
    if (outline.assignment !== this.#host?.id) {
      this.#host = { id: outline.assignment, host: this.makeHost(outline.assignment) };
      this.#listen();
    }
    this.#open(this.#fixedStudent);
  }

  /** Shows that student's work, or the last student's. `then` may add to it. */
  #open(student: string | undefined, then?: (work: Work) => void): void {
    if (!this.#host) return;
    const { id, host } = this.#host;
    [this.work, this.dispute, this.isOpening, this.#hasEdited] = [undefined, undefined, true, false];
    const opening = host.restore(student === undefined ? undefined : this.#keyOf(student)).then((saved) => {
      if (this.#opening !== opening) return;
      this.isOpening = false;
      const work = student === undefined ? saved : { ...(saved ?? newWork(id, student)), student };
      if (!work) return;
      this.#save(work, "started");
      then?.(this.#seen(work));
    });
    this.#opening = opening;
  }

  /** The sheet shows every question, so none of them counts as added after the student's time. */
  #seen(work: Work): Work {
    const variant = this.#variantFor(work.student);
    if (variant instanceof CodetreeError) return work;
    const uses = variant.questions.flatMap(({ id, uses }) => (uses === undefined ? [] : [[id, uses]]));
    return { ...work, posed: { ...variant.posed, ...work.posed }, uses: Object.fromEntries(uses) };
  }

  #isOwn(work: Work): boolean {
    const own = this.work;
    if (own?.assignment !== work.assignment) return false;
    return own.student === work.student || this.#keyOf(own.student) === this.#keyOf(work.student);
  }

  #merge(other: Work): void {
    if (!this.work || !this.#isOwn(other)) return;
    const merged = mergeWork(this.work, { ...other, uses: this.work.uses });
    if (merged !== this.work) this.#save(merged, "started");
  }

  #listen(): void {
    this.#stopListening?.();
    this.#stopListening = this.#host?.host.listen?.({
      restored: async (saved) => {
        await this.#opening;
        if (!this.#isOwn(saved) && this.#fixedStudent === undefined && !this.#hasEdited) {
          this.#open(saved.student);
          await this.#opening;
        }
        this.#merge(saved);
      },
      kept: (work) => this.#merge(work),
      statusChanged: () => this.requestUpdate(),
    });
  }

  #save(changed: Work, reason: SaveReason): void {
    const seen = this.#seen(changed);
    const work = reason === "typed" ? { ...seen, savedAt: new Date().toISOString() } : seen;
    this.work = work;
    const studentKey = this.#keyOf(work.student);
    this.#host?.host.save({ assignment: this.assignment, work, studentKey, reason, mark: () => this.#markOf(work) });
    if (reason === "started") return;
    this.#hasEdited = true;
    const { score, points, maxPoints } = this.#markOf(work);
    this.onScore?.({ score, points, maxPoints, submission: submissionOf(work), finished: reason === "finished" });
  }

  #isLocked(work: Work, id: string): boolean {
    const variant = this.#variantFor(work.student);
    if (variant instanceof CodetreeError) return false;
    const checks = new Checks(this.assignment, variant, work);
    return variant.questions.some((question) => question.id === id && checks.isLocked(question));
  }

  #resume(current: Work, file: Work): void {
    const resume = (own: Work): void => {
      const { work, ...dispute } = resumeWork(own, file, (id) => this.#isLocked(own, id));
      this.dispute = dispute;
      this.#save(work, "typed");
    };
    if (this.#fixedStudent !== undefined || this.#isOwn(file)) resume(current);
    else this.#open(file.student, resume);
  }

  #disputeNotice(work: Work, variant: Variant): Content {
    const { env, tr, dispute } = this;
    const disputed = dispute?.disputed.filter((id) => !this.#isLocked(work, id)) ?? [];
    const numbers = variant.questions.flatMap(({ id }, index) => (disputed.includes(id) ? index + 1 : []));
    if (!dispute || numbers.length === 0) return nothing;
    const swap = (): void => {
      this.dispute = { disputed, rivals: work };
      this.#save(withAnswersOf(work, dispute.rivals, disputed), "typed");
    };
    return html`<div class="callout" role="status"><p>${tr.t(homework.twoAnswers, { numbers })}</p>${button(env, homework.useOtherAnswers, swap)}</div>`;
  }

  /** What a question must say about the code that it builds on. */
  #baseNotice(work: Work, variant: Variant, checks: Checks, question: Variant["questions"][number]): Content {
    const { env, tr } = this;
    const number = variant.questions.findIndex(({ id }) => id === question.uses) + 1;
    const used = variant.questions[number - 1];
    if (!used) return nothing;
    const isStuck =
      checks.isLocked(used) && env.ct.readAnswer(question, {}, { earlier: answerTo(work, used.id) }).notes.length > 0;
    if (isStuck)
      return html`<div class="callout"><p>${tr.t(homework.useModelCode, { number })}</p>${answerText(env, used, env.ct.solve(used).answer)}</div>`;
    return work.stale.includes(question.id)
      ? html`<p class="callout">${tr.t(homework.baseChanged, { number })}</p>`
      : nothing;
  }

  #question(work: Work, variant: Variant, index: number, marked: QuestionMark): Content {
    const { env, tr, assignment } = this;
    const question = variant.questions[index];
    if (!question) return nothing;
    const checks = new Checks(assignment, variant, work);
    const left = checks.left(question);
    const answer = answerTo(work, question.id) ?? NO_ANSWER;
    const earlier = answerTo(work, question.uses);
    const check = (): void => {
      const checked = checks.withCheck(question, (current) => this.#markOf(current).questions[index]?.verdict);
      if (checked) this.#save(checked, "checked");
    };
    const verdict = (): Content => {
      if (marked.verdict === "unreadable")
        return judgementView(tr, marked, Number.isFinite(left) ? tr.t(homework.noAttemptLost) : "");
      const outOf = tr.t(homework.outOf, { ...marked });
      if (checks.isOver(question) && marked.verdict !== "unanswered")
        return judgementView(tr, env.ct.check(question, answer, { earlier }), outOf);
      // A partial score would tell how far the answer is right.
      if (marked.score === 1) return judgementView(tr, marked, outOf);
      const sharesPoints = env.ct.rules(question).some(({ code }) => code.startsWith("rule-right-"));
      return judgementView(tr, { ...marked, score: 0 }, sharesPoints ? tr.t(homework.shareNotShown) : "");
    };
    return panel(
      `${tr.t(homework.question, { number: index + 1 })} · ${taskName(tr, question.task)}`,
      html`${statement(env, question, variant.questions)}
        ${checks.wasChanged(question) ? html`<p class="callout">${tr.t(homework.questionChanged)}</p>` : nothing}
        ${this.#baseNotice(work, variant, checks, question)}
        <ct-answer .env=${env} .question=${question} .answer=${answer} .earlier=${earlier} .locked=${checks.isLocked(question) || env.readOnly}
          .onChange=${(changed: Answer) => this.#save(checks.withAnswer(question, changed), "typed")} @keydown=${onEnter(check)}></ct-answer>
        ${
          assignment.feedback === "withheld"
            ? nothing
            : html`<div class="row"><button type="button" aria-disabled=${left === 0} @click=${check}>${tr.t(homework.check)}</button>
          ${Number.isFinite(left) ? html`<span class="hint">${tr.t(homework.attemptsLeft, { count: left })}</span>` : nothing}</div>`
        }
        <div role="status">${checks.showsVerdict(question) ? verdict() : nothing}</div>`,
      html`<span class="hint">${tr.t(homework.points, { points: question.points })}</span>`,
      "question",
    );
  }

  #identityForm(): Content {
    const { env, tr } = this;
    const begin = (): void => (this.typedStudent.trim() === "" ? undefined : this.#open(this.typedStudent.trim()));
    const type = (student: string): void => {
      this.typedStudent = student;
    };
    return html`<div class="row identity" @keydown=${onEnter(begin)}>
        ${textField(env, { label: wordingIn(tr.language, this.assignment.identifierLabel) || homework.identifier, value: this.typedStudent, onChange: type })}
        ${button(env, homework.begin, begin, "primary")}
      </div>
      <p class="hint">${tr.t(homework.identifierHint)}</p>`;
  }

  #identity(work: Work): Content {
    const { env, tr } = this;
    const host = this.#host?.host;
    const leave = (): void => {
      this.#hasEdited = false;
      this.work = undefined;
    };
    const saysSaved = host?.isSaved && !host.warning;
    return html`<div class="row"><span>${tr.t(homework.workingAs, { student: work.student })}</span>${this.#fixedStudent ? nothing : button(env, homework.notMe, leave, "quiet")}</div>
      ${saysSaved ? html`<p class="hint">${tr.t(homework.savedHere)}</p>` : nothing}`;
  }

  protected override render(): Content {
    const { env, tr, assignment, work } = this;
    const outline = this.#outline;
    if (outline instanceof CodetreeError) return errorNotice(env, messageOf(outline));
    const host = this.#host?.host;
    const warning = host?.warning ? html`<p class="callout" role="status">${tr.t(host.warning)}</p>` : nothing;
    const instructions = wordingIn(tr.language, assignment.instructions);
    const head = panel(
      titleOf(tr.language, assignment),
      [
        instructions ? html`<p class="prose">${instructions}</p>` : nothing,
        work ? this.#identity(work) : this.isOpening ? nothing : this.#identityForm(),
        warning,
      ],
      html`<span class="hint">${tr.t(homework.points, { points: outline.maxPoints })}</span>`,
    );
    if (!work) return html`<div class="stack sheet">${head}</div>`;
    const variant = this.#variantFor(work.student);
    if (variant instanceof CodetreeError)
      return html`<div class="stack sheet">${head}${errorNotice(env, messageOf(variant))}</div>`;
    const mark = this.#markOf(work);
    const handIn = html`${warning}<ct-hand-in .env=${env} .assignment=${assignment} .work=${work} .mark=${mark} .toPlatform=${host?.receivesMarks ?? false} .sent=${host?.isSent ?? false}
      .onFinish=${() => this.#save(work, "finished")} .onResume=${(opened: Work) => this.#resume(work, opened)}></ct-hand-in>${this.#disputeNotice(work, variant)}`;
    return html`<div class="stack sheet">${head}
      ${keyed(
        variant.studentKey,
        mark.questions.map((marked, index) => this.#question(work, variant, index, marked)),
      )}
      ${panel(tr.t(homework.handIn), handIn, nothing, "hand-in")}</div>`;
  }
}
