import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import { answerKey, type Copy, markWith, submissionIn, sumOf } from "../documents/copies.js";
import { type Correction, NO_CORRECTION, type Remark } from "../documents/marking.js";
import { labelsOf, type Section, sectionsOf } from "../documents/numbering.js";
import { fileKey } from "../documents/ownership.js";
import type { Person } from "../documents/people.js";
import { answerTo } from "../documents/work.js";
import { answerText } from "../homework/answer-editor.js";
import { modelAnswerOf } from "../homework/essays.js";
import { isUnfinished, markView } from "../homework/judgement.js";
import { readableAnswer } from "../homework/readable-solution.js";
import { exerciseHeading, exerciseOf, exerciseStatement, statement } from "../homework/statement.js";
import { common } from "../locales/common.js";
import { desk } from "../locales/desk.js";
import { homework } from "../locales/homework.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment, Message, PosedQuestion, Question, QuestionMark, Variant } from "../types/index.js";
import { button, type Content, select, textField } from "../widgets/controls.js";
import { download, fileName } from "../widgets/files.js";
import { iconButton } from "../widgets/icons.js";
import { panel } from "../widgets/panel.js";
import { element, input, Widget } from "../widgets/widget.js";
import "./answer-tree.js";
import type { Change } from "./kept-marking.js";
import { remarksOn } from "./remarks.js";
import { returnedCopy } from "./returned-copy.js";

const POINTS_FIELDS = ".points input";

/** One student's work, whole or one question of it, with the teacher's points and comments. */
@element("ct-copy-view")
export class CopyView extends Widget {
  @input() assignment!: Assignment;
  @input() copy!: Copy;
  @input() people: readonly Person[] = [];
  /** Those who have no copy yet. Giving one to anyone else would displace theirs. */
  @input() free: ReadonlySet<Person | undefined> = new Set();
  @input() due = Number.NaN;
  @input() maxPoints = 0;
  @input() place = { number: 1, count: 1 };
  @input() onMove: (step: number) => void = () => {};
  @input() onClose: () => void = () => {};
  @input() onChange: (change: Change) => void = () => {};
  /** The id of the question that is gone through, or "" for all. */
  @state() private only = "";

  async takeFocus(only = this.only): Promise<void> {
    this.only = only;
    await this.updateComplete;
    const field = this.querySelector<HTMLElement>(POINTS_FIELDS);
    field?.focus({ preventScroll: true });
    this.scrollIntoView({ block: "start" });
    if (only !== "") field?.scrollIntoView({ block: "nearest" });
  }

  #correct(change: (correction: Correction) => Partial<Correction>): void {
    const { key, correction: shown = NO_CORRECTION } = this.copy;
    this.onChange(({ corrections }) => {
      const correction = corrections[key] ?? shown;
      return { corrections: { ...corrections, [key]: { ...correction, ...change(correction) } } };
    });
  }

  #remark(id: string, change: Partial<Remark>): void {
    const answer = answerKey(this.copy.file, id);
    this.#correct(({ questions }) => ({
      questions: { ...questions, [id]: { points: "", comment: "", ...questions[id], ...change, answer } },
    }));
  }

  #faultIn(part: Partial<Correction>): Message | undefined {
    const mark = markWith(this.env.ct, this.assignment, this.copy, { ...NO_CORRECTION, ...part });
    return mark instanceof CodetreeError ? messageOf(mark) : undefined;
  }

  async #move(step: number): Promise<void> {
    const fields = (): HTMLInputElement[] => [...this.querySelectorAll<HTMLInputElement>(POINTS_FIELDS)];
    this.onMove(step);
    await new Promise(requestAnimationFrame);
    // The field in use may have gone with the last student's questions.
    if (!this.matches(":focus-within")) fields()[0]?.focus();
  }

  async #onKey(event: KeyboardEvent): Promise<void> {
    const fields = [...this.querySelectorAll<HTMLInputElement>(POINTS_FIELDS)];
    const isInField = event.target instanceof HTMLInputElement && !event.isComposing;
    if (event.key === "Escape") return this.onClose();
    if (event.key === "PageDown" || event.key === "PageUp") {
      event.preventDefault();
      return this.#move(event.key === "PageDown" ? 1 : -1);
    }
    if (event.key !== "Enter" || !isInField) return;
    const from = event.target as Node;
    const next = fields.find((field) => from.compareDocumentPosition(field) & Node.DOCUMENT_POSITION_FOLLOWING);
    if (next) return next.select();
    await this.#move(1);
    this.querySelector<HTMLInputElement>(POINTS_FIELDS)?.select();
  }

  #question(variant: Variant | undefined, marked: QuestionMark, index: number, label: string): Content {
    const { env, tr } = this;
    const { file, correction } = this.copy;
    const { id } = marked;
    const question = variant?.questions[index];
    const answers = file && this.memo("answers", [file], () => submissionIn(file).answers);
    const answer = answers && answerTo({ answers }, id);
    const remark = correction?.questions[id];
    const points = textField(env, {
      label: tr.t(desk.pointsOutOf, { ...marked }),
      value: remark?.points ?? "",
      placeholder: marked.verdict === "to-mark" ? "" : tr.number(marked.points),
      look: "short points no-print",
      error: remark?.points ? this.#faultIn({ questions: { [id]: remark } }) : undefined,
      onChange: (typed) => this.#remark(id, { points: typed, outOf: marked.maxPoints }),
    });
    const comment = textField(env, {
      label: desk.comment,
      value: remark?.comment ?? "",
      look: remark?.comment ? "wide" : "wide no-print",
      onChange: (typed) => this.#remark(id, { comment: typed }),
    });
    const heading = tr.t(homework.question, { number: label });
    return html`<div class="paper-question" role="group" aria-label=${heading}><h3>${heading}</h3>
      ${question ? html`${this.memo(`statement ${id}`, [variant, env], () => statement(env, question, variant.questions, exerciseOf(variant, question.exercise)))}${answer ? html`<b>${tr.t(homework.answer)}</b>` : nothing}${answerText(env, question, answer)}<ct-answer-tree .env=${env} .question=${question} .answer=${answer} .answers=${answers} .unfinished=${isUnfinished(marked, answer)}></ct-answer-tree>${this.#modelAnswer(question)}` : nothing}
      ${markView(tr, marked, answer)}
      <div class="row">${points}${comment}</div></div>`;
  }

  #modelAnswer(question: PosedQuestion): Content {
    const { env, tr } = this;
    const model = modelAnswerOf(env, question);
    return model
      ? html`<div class="model-answer"><b>${tr.t(desk.modelAnswer)}</b>${answerText(env, question, readableAnswer(env, question, model))}</div>`
      : nothing;
  }

  #section(variant: Variant | undefined, { number, exercise: id, parts }: Section<Question>): Content {
    const { env, only } = this;
    const shown = parts.flatMap<Content>(({ index, label }) => {
      const marked = this.copy.mark?.questions[index];
      return marked && (only === "" || only === marked.id) ? [this.#question(variant, marked, index, label)] : [];
    });
    const exercise = variant && exerciseOf(variant, id);
    if (!exercise || shown.length === 0) return shown;
    const shared = this.memo<Content>(
      `exercise ${id}`,
      [variant, env],
      () =>
        html`<div class="paper-question shared"><h3>${exerciseHeading(env, number, exercise, variant.questions)}</h3>${exerciseStatement(env, exercise, variant.questions)}</div>`,
    );
    return [shared, ...shown];
  }

  #whole(): Content {
    const { env, tr, maxPoints } = this;
    const { correction = NO_CORRECTION, mark } = this.copy;
    const total = textField(env, {
      label: tr.t(desk.totalOutOf, { maxPoints }),
      value: correction.total,
      placeholder: mark?.pending === 0 ? tr.number(mark.points) : "",
      look: "short points no-print",
      error: correction.total ? this.#faultIn({ total: correction.total }) : undefined,
      onChange: (typed) => {
        const replaced = sumOf(env.ct, this.assignment, this.copy, this.copy.file ? correction : NO_CORRECTION);
        this.#correct(() => ({ total: typed, outOf: maxPoints, replaced }));
      },
    });
    const save = (): void =>
      download(`${fileName(this.copy.name)}.html`, returnedCopy(env, this.assignment, this.copy), "text/html");
    return html`<div class="paper-question"><div class="row">${total}</div>
      <ct-text class=${correction.comment ? "" : "no-print"} .env=${env} .label=${tr.t(desk.overallComment)} .rows=${2} .value=${correction.comment} .onChange=${(comment: string) => this.#correct(() => ({ comment }))}></ct-text>
      ${mark ? html`<div class="row">${button(env, desk.downloadCopy, save)}</div>` : nothing}</div>`;
  }

  #identity(): Content {
    const { env, tr } = this;
    const { file, person } = this.copy;
    if (!file) return nothing;
    const people = this.people.filter((each) => each === person || this.free.has(each));
    const choices = this.memo("people", [this.free, person], () => ({
      "": desk.nobody,
      ...Object.fromEntries(people.map(({ key, name, identifiers }) => [key, `${name} (${identifiers[0]})`])),
    }));
    const assign = (key: string): void =>
      this.onChange(({ owners }) => ({ owners: { ...owners, [fileKey(file)]: key } }));
    return html`<p class="hint">${tr.t(desk.answeredAs, { student: file.student, file: file.name })}</p>
      ${this.people.length > 0 ? select<string>(env, { label: desk.owner, choices, value: person?.key ?? "", onChange: assign }) : nothing}`;
  }

  #navigation(): Content {
    const { env, tr, place } = this;
    const labels = labelsOf(this.assignment.questions);
    const questions = this.assignment.questions.map(({ id }, index) => [
      `#${id}`,
      tr.t(homework.question, { number: labels[index] }),
    ]);
    const choose = (chosen: string): void => {
      this.only = chosen.slice(1);
    };
    const choices = { "#": desk.allQuestions, ...Object.fromEntries(questions) };
    return html`<div class="row no-print">${button(env, desk.previous, () => this.#move(-1))}<span role="status">${tr.t(desk.place, place)}</span>${button(env, desk.next, () => this.#move(1))}
      ${select<string>(env, { label: desk.show, choices, value: `#${this.only}`, onChange: choose })}</div><p class="hint no-print">${tr.t(desk.keys)}</p>`;
  }

  protected override render(): Content {
    const { env, tr, assignment, copy, only } = this;
    const { mark, file, name } = copy;
    const variant = this.memo(
      "variant",
      [assignment, file],
      () => file && attempt(() => env.ct.variant(assignment, mark?.student ?? "")),
    );
    const questions = sectionsOf(file ? assignment.questions : []).map((section) =>
      this.#section(variant instanceof CodetreeError ? undefined : variant, section),
    );
    const remarks = remarksOn(tr, assignment, copy, this.due);
    const total = !mark ? "" : ` · ${mark.pending > 0 ? tr.t(teacher.pending) : tr.t(homework.outOf, { ...mark })}`;
    const content = html`${this.#navigation()}${this.#identity()}${remarks.length > 0 ? html`<p class="callout">${remarks.join(" ")}</p>` : nothing}
      ${questions}${only === "" || !file ? this.#whole() : nothing}`;
    const close = iconButton("close", tr.t(common.close), this.onClose);
    return html`<div class="sheet" @keydown=${this.#onKey}>${panel(tr.t(teacher.workOf, { student: name }) + total, content, close, "work")}</div>`;
  }
}
