import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import { labelsFor, type Section, sectionsOf } from "../documents/numbering.js";
import { pageHost } from "../hosts/splice.js";
import { homework } from "../locales/homework.js";
import type { Assignment, Mark, Submission, Variant } from "../types/index.js";
import { button, type Content, errorNotice, textField } from "../widgets/controls.js";
import { panel } from "../widgets/panel.js";
import { richText } from "../widgets/rich-text.js";
import { element, input, Widget } from "../widgets/widget.js";
import { onEnter } from "./answer-editor.js";
import { answering, type Posed, type Sitting } from "./answering.js";
import { card, exerciseCard, questionCard, sharedView } from "./cards.js";
import "./hand-in.js";
import { Checks } from "../documents/checks.js";
import { outlineOf } from "../documents/files.js";
import { mergeWork, type Resumed, resumeWork, withAnswersOf } from "../documents/merge.js";
import { wordingIn } from "../documents/wording.js";
import { newWork, submissionOf, type Work } from "../documents/work.js";
import type { SaveReason, WorkHost } from "../hosts/work-host.js";
import { exerciseOf, statement } from "./statement.js";

/** The detail of the event `codetree-score`. */
export interface ScoreReport extends Pick<Mark, "score" | "points" | "maxPoints" | "pending"> {
  submission: Submission;
  finished: boolean;
}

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
    const follows = variant.questions.flatMap(({ id, follows }) => (follows ? [[id, Object.values(follows)]] : []));
    return {
      ...work,
      posed: { ...variant.posed, ...work.posed },
      uses: Object.fromEntries(uses),
      ...(follows.length > 0 && { follows: Object.fromEntries(follows) }),
    };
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
    const { score, points, maxPoints, pending } = this.#markOf(work);
    this.onScore?.({
      score,
      points,
      maxPoints,
      pending,
      submission: submissionOf(work),
      finished: reason === "finished",
    });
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
    const numbers = labelsFor(variant.questions, disputed);
    if (!dispute || numbers.length === 0) return nothing;
    const swap = (): void => {
      this.dispute = { disputed, rivals: work };
      this.#save(withAnswersOf(work, dispute.rivals, disputed), "typed");
    };
    return html`<div class="callout" role="status"><p>${tr.t(homework.twoAnswers, { numbers })}</p>${button(env, homework.useOtherAnswers, swap)}</div>`;
  }

  #section(sitting: Sitting, { number, exercise: id, parts }: Section<Posed>): Content {
    const { env } = this;
    const { variant } = sitting;
    const exercise = exerciseOf(variant, id);
    const cards = parts.map(({ question, index, label }) => {
      const said = this.memo(`statement ${index}`, [variant, env], () =>
        statement(env, question, variant.questions, exercise),
      );
      return { question, label, body: html`${said}${answering(env, sitting, question, index)}` };
    });
    if (!exercise) return cards.map((card) => questionCard(env, card));
    const shared = this.memo(`exercise ${number}`, [variant, env], () =>
      sharedView(env, number, exercise, variant.questions),
    );
    return exerciseCard(env, shared, cards);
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
      ${saysSaved ? html`<p class="hint no-print">${tr.t(homework.savedHere)}</p>` : nothing}`;
  }

  protected override render(): Content {
    const { env, tr, assignment, work } = this;
    const outline = this.#outline;
    if (outline instanceof CodetreeError) return errorNotice(env, messageOf(outline));
    const host = this.#host?.host;
    const warning = host?.warning ? html`<p class="callout" role="status">${tr.t(host.warning)}</p>` : nothing;
    const [title, instructions] = this.memo(
      "wording",
      [assignment, tr],
      () =>
        [
          richText(wordingIn(tr.language, assignment.title) || String(assignment.id), { inline: true }),
          richText(wordingIn(tr.language, assignment.instructions)),
        ] as const,
    );
    const head = card(env, { title, points: outline.maxPoints }, [
      instructions,
      work ? this.#identity(work) : this.isOpening ? nothing : this.#identityForm(),
      warning,
    ]);
    if (!work) return html`<div class="stack sheet">${head}</div>`;
    const variant = this.#variantFor(work.student);
    if (variant instanceof CodetreeError)
      return html`<div class="stack sheet">${head}${errorNotice(env, messageOf(variant))}</div>`;
    const mark = this.#markOf(work);
    const sitting: Sitting = {
      assignment,
      variant,
      work,
      markOf: (current) => this.#markOf(current),
      save: (changed, reason) => this.#save(changed, reason),
    };
    const handIn = html`${warning}<ct-hand-in .env=${env} .assignment=${assignment} .work=${work} .mark=${mark} .toPlatform=${host?.receivesMarks ?? false} .sent=${host?.isSent ?? false}
      .onFinish=${() => this.#save(work, "finished")} .onResume=${(opened: Work) => this.#resume(work, opened)}></ct-hand-in>${this.#disputeNotice(work, variant)}`;
    return html`<div class="stack sheet">${head}
      ${keyed(
        variant.studentKey,
        sectionsOf(variant.questions).map((section) => this.#section(sitting, section)),
      )}
      ${panel(tr.t(homework.handIn), handIn, nothing, "hand-in")}</div>`;
  }
}
