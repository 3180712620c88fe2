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
import { onEnter } from "./answer-editor.js";
import "./hand-in.js";
import { titleOf, wordingIn } from "../documents/wording.js";
import { answerTo, isAnswered, newWork, submissionOf, type Work } from "../documents/work.js";
import { LocalHost, type SaveReason, type WorkHost } from "../hosts/work-host.js";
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
  @state() private sent = false;
  /** With feedback withheld, an answer is still said to be unreadable, once the student has left it. */
  @state() private visited: readonly string[] = [];
  #host: { id: string; host: WorkHost } | undefined;
  #stopListening: (() => void) | undefined;
  /** The questions answered since the sheet opened, which saved work that arrives late must not overwrite. */
  readonly #edited = new Set<string>();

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

  #keyOf(student: string): string {
    const variant = this.#variantFor(student);
    return variant instanceof CodetreeError ? student : variant.studentKey;
  }

  #markOf(work: Work): Mark {
    return this.memo("mark", [this.assignment, work.student, work.answers], () =>
      this.env.ct.mark(this.assignment, submissionOf(work)),
    );
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("assignment") && !changed.has("student")) return;
    const variant = this.#variantFor(this.student ?? "");
    if (variant instanceof CodetreeError || (variant.assignment === this.#host?.id && !changed.has("student"))) return;
    if (variant.assignment !== this.#host?.id) {
      this.#host = { id: variant.assignment, host: this.makeHost(variant.assignment) };
      this.#listen();
    }
    const student = this.#fixedStudent;
    this.#edited.clear();
    this.work = student === undefined ? this.#host.host.restore() : this.#savedOrNew(student);
  }

  #savedOrNew(student: string): Work {
    return { ...(this.#host?.host.restore(this.#keyOf(student)) ?? newWork(this.#host?.id ?? "", student)), student };
  }

  #listen(): void {
    this.#stopListening?.();
    this.#stopListening = this.#host?.host.listen?.((saved) => {
      const own = this.work;
      const chosen = this.#fixedStudent ?? (this.#edited.size > 0 ? own?.student : undefined);
      if (chosen !== undefined && this.#keyOf(chosen) !== this.#keyOf(saved.student)) return;
      const edits = Object.entries(own?.answers ?? {}).filter(([id]) => this.#edited.has(id));
      const work = {
        ...saved,
        answers: { ...saved.answers, ...Object.fromEntries(edits) },
        checked: saved.checked.filter((id) => !this.#edited.has(id)),
      };
      this.#save(work, edits.length > 0 ? "typed" : "started");
    });
  }

  #save(changed: Work, reason: SaveReason): void {
    const work = reason === "typed" ? { ...changed, savedAt: new Date().toISOString() } : changed;
    this.work = work;
    this.#host?.host.save(work, this.#keyOf(work.student), reason, () => this.#markOf(work));
    this.sent =
      reason === "finished" &&
      this.#host?.host.receivesMarks === true &&
      this.#host.host.warning !== homework.platformFailed;
    this.requestUpdate();
    if (reason === "started") return;
    const { score, points, maxPoints } = this.#markOf(work);
    this.onScore?.({ score, points, maxPoints, submission: submissionOf(work), finished: reason === "finished" });
  }

  #answer(work: Work, id: string, answer: Answer): void {
    this.#edited.add(id);
    // A verdict on a question that builds on this one no longer holds either.
    const stale = this.assignment.questions.flatMap((each) =>
      String(each.id) === id || each.uses === id ? String(each.id) : [],
    );
    this.#save(
      {
        ...work,
        answers: { ...work.answers, [id]: answer as Work["answers"][string] },
        checked: work.checked.filter((each) => !stale.includes(each)),
      },
      "typed",
    );
  }

  #check(work: Work, { id, verdict }: QuestionMark): void {
    if (work.checked.includes(id)) return;
    const spent = verdict === "unreadable" || verdict === "unanswered" ? 0 : 1;
    this.#save(
      {
        ...work,
        checked: [...work.checked, id],
        attempts: { ...work.attempts, [id]: (Number(work.attempts[id]) || 0) + spent },
      },
      "checked",
    );
  }

  #resume(own: Work, opened: Work): void {
    const student = this.#fixedStudent;
    // Attempts already spent stay spent.
    this.#save(
      {
        ...opened,
        student: student ?? opened.student,
        attempts: this.#keyOf(opened.student) === this.#keyOf(own.student) ? own.attempts : {},
      },
      "typed",
    );
  }

  #question(work: Work, { questions }: Variant, index: number, marked: QuestionMark): Content {
    const { env, tr, assignment } = this;
    const question = questions[index];
    if (!question) return nothing;
    const { id } = question;
    const immediate = assignment.feedback !== "withheld";
    const left =
      immediate && assignment.attempts
        ? assignment.attempts - (Number(work.attempts[id]) || 0)
        : Number.POSITIVE_INFINITY;
    const answer = answerTo(work, id) ?? NO_ANSWER;
    const isUnreadable = marked.verdict === "unreadable";
    const shown = immediate
      ? work.checked.includes(id) || left <= 0
      : isUnreadable && isAnswered(answer) && this.visited.includes(id);
    const aside = isUnreadable
      ? Number.isFinite(left)
        ? tr.t(homework.noAttemptLost)
        : ""
      : tr.t(homework.outOf, { ...marked });
    const check = (): void => (immediate && left > 0 ? this.#check(work, marked) : undefined);
    return panel(
      `${tr.t(homework.question, { number: index + 1 })} · ${taskName(tr, question.task)}`,
      html`${statement(env, question, questions)}
        <ct-answer .env=${env} .question=${question} .answer=${answer} .locked=${left <= 0 || env.readOnly} .onChange=${(changed: Answer) => this.#answer(work, id, changed)}
          @keydown=${onEnter(check)} @focusout=${() => this.#leave(id)}></ct-answer>
        ${
          immediate
            ? html`<div class="row"><button type="button" aria-disabled=${left <= 0} @click=${check}>${tr.t(homework.check)}</button>
          ${Number.isFinite(left) ? html`<span class="hint">${tr.t(homework.attemptsLeft, { count: Math.max(0, left) })}</span>` : nothing}</div>`
            : nothing
        }
        <div role="status">${shown ? judgementView(tr, marked, aside) : nothing}</div>`,
      html`<span class="hint">${tr.t(homework.points, { points: question.points })}</span>`,
      "question",
    );
  }

  #leave(id: string): void {
    if (this.assignment.feedback === "withheld" && !this.visited.includes(id)) this.visited = [...this.visited, id];
  }

  #identityForm(): Content {
    const { env, tr } = this;
    const begin = (): void =>
      this.typedStudent.trim() === "" ? undefined : this.#save(this.#savedOrNew(this.typedStudent.trim()), "started");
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
      this.#edited.clear();
      this.work = undefined;
    };
    const saysSaved = host instanceof LocalHost && !host.warning;
    return html`<div class="row"><span>${tr.t(homework.workingAs, { student: work.student })}</span>${this.#fixedStudent ? nothing : button(env, homework.notMe, leave, "quiet")}</div>
      ${saysSaved ? html`<p class="hint">${tr.t(homework.savedHere)}</p>` : nothing}`;
  }

  protected override render(): Content {
    const { env, tr, assignment, work } = this;
    const variant = this.#variantFor(work?.student ?? this.student ?? "");
    if (variant instanceof CodetreeError) return errorNotice(env, messageOf(variant));
    const host = this.#host?.host;
    const warning = host?.warning ? html`<p class="callout" role="status">${tr.t(host.warning)}</p>` : nothing;
    const instructions = wordingIn(tr.language, assignment.instructions);
    const head = panel(
      titleOf(tr.language, assignment),
      [
        instructions ? html`<p class="prose">${instructions}</p>` : nothing,
        work ? this.#identity(work) : this.#identityForm(),
        warning,
      ],
      html`<span class="hint">${tr.t(homework.points, { points: variant.maxPoints })}</span>`,
    );
    if (!work) return html`<div class="stack sheet">${head}</div>`;
    const mark = this.#markOf(work);
    const handIn = html`${warning}<ct-hand-in .env=${env} .assignment=${assignment} .work=${work} .mark=${mark} .toPlatform=${host?.receivesMarks ?? false} .sent=${this.sent}
      .onFinish=${() => this.#save(work, "finished")} .onResume=${(opened: Work) => this.#resume(work, opened)}></ct-hand-in>`;
    return html`<div class="stack sheet">${head}
      ${keyed(
        variant.studentKey,
        mark.questions.map((marked, index) => this.#question(work, variant, index, marked)),
      )}
      ${panel(tr.t(homework.handIn), handIn, nothing, "hand-in")}</div>`;
  }
}
