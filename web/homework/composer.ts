import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import type { Composition, Entry } from "../documents/draft.js";
import { upgraded } from "../documents/upgrade.js";
import { wordingIn } from "../documents/wording.js";
import { homework } from "../locales/homework.js";
import { kept } from "../locales/kept.js";
import { taskName } from "../locales/task-words.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment, PosedQuestion, Question, Wording } from "../types/index.js";
import type { Message } from "../types/message.js";
import type { Phrase } from "../types/phrase.js";
import { button, type Content, errorNotice, noteList, numberField, select, textField } from "../widgets/controls.js";
import { iconButton } from "../widgets/icons.js";
import { afterPaint } from "../widgets/later.js";
import { panel } from "../widgets/panel.js";
import { element, input, Widget } from "../widgets/widget.js";
import { parameterFields, taskSelect } from "./question-editor.js";
import { pruned, taskInfo, withTask } from "./schema.js";
import { statement } from "./statement.js";

interface Trial {
  sample?: PosedQuestion;
  error?: Message;
  notes: Message[];
}

/** Edits an assignment without any JSON in sight. */
@element("ct-composer")
export class Composer extends Widget {
  @input() assignment!: Assignment;
  @input() error: Message | undefined;
  @input() setAside: Composition["setAside"] = {};
  @input() removed: Composition["removed"] = [];
  @input() onChange: (changes: Partial<Composition>) => void = () => {};
  @input() onCopy: (copy: Assignment) => void = () => {};

  #patch(changes: Partial<Assignment>, aside: Partial<Composition> = {}): void {
    this.onChange({ assignment: { ...this.assignment, ...changes }, ...aside });
  }

  #changeTask(entry: Entry, index: number, task: string): void {
    const { question, setAside } = withTask(this.env, entry, task, this.setAside[entry.id]);
    this.#patch(
      { questions: this.assignment.questions.with(index, { ...question, id: entry.id }) },
      { setAside: { ...this.setAside, [entry.id]: setAside } },
    );
  }

  #remove(question: Entry, index: number): void {
    this.#patch(
      { questions: this.assignment.questions.toSpliced(index, 1) },
      { removed: [...this.removed, { index, question }] },
    );
    afterPaint(() => this.querySelector<HTMLElement>(".removed-question button")?.focus());
  }

  /** Offers the last removed question back, if it stood at this place. */
  #undoNotice(place: number): Content {
    const { env, tr, removed } = this;
    const { questions } = this.assignment;
    const last = removed.at(-1);
    if (!last || Math.min(last.index, questions.length) !== place) return nothing;
    const { question } = last;
    const undo = (): void => {
      this.#patch({ questions: questions.toSpliced(place, 0, question) }, { removed: removed.slice(0, -1) });
      afterPaint(() => this.querySelectorAll('[data-panel="draft"]')[place]?.querySelector("select")?.focus());
    };
    const text = tr.t(kept.questionRemoved, { task: taskName(tr, question.task), id: question.id });
    return html`<div class="callout row removed-question"><span>${text}</span>${button(env, homework.undo, undo)}</div>`;
  }

  /** A text kept in both languages stays so: only the one on show is changed. */
  #wordingField(
    label: Phrase,
    wording: Wording | undefined,
    onChange: (wording: Wording | undefined) => void,
  ): Content {
    const { language } = this.tr;
    const isBilingual = typeof wording === "object" && wording !== null;
    const change = (text: string): void => onChange(isBilingual ? { ...wording, [language]: text } : text || undefined);
    const value = wordingIn(language, isBilingual ? wording[language] : wording);
    return html`<ct-text .env=${this.env} .label=${this.tr.t(label)} .rows=${Math.min(8, value.split("\n").length)} .value=${value} .onChange=${change}></ct-text>`;
  }

  #settings(): Content {
    const { env, assignment } = this;
    const { feedback = "immediate" } = assignment;
    return [
      this.#upgrade(),
      this.#wordingField(teacher.assignmentTitle, assignment.title, (title) => this.#patch({ title })),
      this.#wordingField(teacher.instructions, assignment.instructions, (instructions) =>
        this.#patch({ instructions }),
      ),
      this.#wordingField(teacher.identifierLabel, assignment.identifierLabel, (identifierLabel) =>
        this.#patch({ identifierLabel }),
      ),
      html`<div class="row">
          ${textField(env, { label: teacher.id, value: String(assignment.id ?? ""), onChange: (id) => this.#patch({ id }) })}
          ${select(env, { label: teacher.feedback, choices: { immediate: teacher.immediate, withheld: teacher.withheld }, value: feedback, onChange: (chosen) => this.#patch({ feedback: chosen }) })}
          ${feedback === "immediate" ? numberField(env, { label: teacher.attempts, value: assignment.attempts ?? null, min: 1, max: 99, onChange: (attempts) => this.#patch({ attempts }), onClear: () => this.#patch({ attempts: undefined }) }) : nothing}
        </div>
        <p class="hint">${this.tr.t(kept.idHint)}</p>`,
      errorNotice(
        env,
        this.error?.question === undefined && this.error?.code !== "no-questions" ? this.error : undefined,
      ),
    ];
  }

  /** Each question is tried on its own, so that one fault does not hide the others. */
  #trial(question: Entry): Trial {
    const { ct } = this.env;
    const { codetree, id, questions } = this.assignment;
    const used = questions.find((other) => other.id === question.uses && other !== question);
    return this.memo(`trial ${question.id}`, [question, used, id, codetree], () => {
      const alone = { codetree, id: id || "-", questions: used ? [question, used] : [question] };
      const isOwn = (message: Message): boolean => message.question === String(question.id);
      const review = attempt(() => ct.review(alone));
      if (review instanceof CodetreeError) return { error: [messageOf(review)].find(isOwn), notes: [] };
      const variant = attempt(() => ct.variant(alone, "1"));
      return {
        sample: variant instanceof CodetreeError ? undefined : variant.questions[0],
        error: review.faults.find(isOwn),
        notes: review.notes.filter(isOwn).map((note) => ({ ...note, question: undefined })),
      };
    });
  }

  #upgrade(): Content {
    const { env, tr, assignment } = this;
    if (assignment.codetree !== 1) return nothing;
    const upgrade = (): void => {
      const copy = attempt(() => upgraded(env.ct, assignment));
      if (!(copy instanceof CodetreeError)) this.onCopy(copy);
    };
    return html`<div class="callout stack"><p>${tr.t(teacher.upgradeHint)}</p><div class="row">${button(env, teacher.upgrade, upgrade)}</div></div>`;
  }

  #question(question: Entry, index: number): Content {
    const { env, tr } = this;
    const { questions } = this.assignment;
    const number = index + 1;
    const replace = (changed: Question): void =>
      this.#patch({ questions: questions.with(index, { ...changed, id: question.id }) });
    const moveTo = (place: number) => (): void =>
      this.#patch({ questions: questions.toSpliced(index, 1).toSpliced(place, 0, question) });
    const asksForCode = (other: Entry): boolean => other !== question && taskInfo(env, other.task)?.offersCode === true;
    const others = Object.fromEntries(
      questions.flatMap((other, place) =>
        asksForCode(other) ? [[other.id, tr.t(homework.question, { number: place + 1 })]] : [],
      ),
    );
    const { sample, error, notes } = this.#trial(question);
    const pointsError =
      error?.name === "points" ? { ...error, question: undefined, name: tr.t(teacher.points) } : undefined;
    const { codetree, feedback } = this.assignment;
    const ownChecks = numberField(env, {
      label: teacher.ownAttempts,
      value: question.attempts ?? null,
      min: 1,
      max: 99,
      onChange: (attempts) => replace({ ...question, attempts }),
      onClear: () => replace({ ...question, attempts: undefined }),
    });
    const { id, points, prompt } = question;
    return panel(
      `${tr.t(homework.question, { number })} (${id})`,
      html`<div class="row">
          ${taskSelect(env, question.task, (task) => this.#changeTask(question, index, task))}
          ${textField(env, { label: teacher.points, value: String(points ?? ""), placeholder: "1", look: "short", error: pointsError, onChange: (typed) => replace({ ...question, points: typed || undefined }) })}
          ${codetree === 2 && feedback !== "withheld" ? ownChecks : nothing}
        </div>
        ${parameterFields(env, { question, error: pointsError ? undefined : error, others, onChange: (changed) => replace(changed.uses === question.uses ? changed : pruned(env, changed)) })}${noteList(env, notes)}
        ${this.#wordingField(teacher.prompt, prompt, (wording) => replace({ ...question, prompt: wording }))}
        ${!sample ? nothing : html`<div class="witness stack"><span class="caption">${tr.t(teacher.sample)}</span>${statement(env, sample, questions)}</div>`}`,
      html`<div class="row nowrap">
        ${iconButton("up", tr.t(teacher.moveUp, { number }), moveTo(index - 1), index === 0)}
        ${iconButton("down", tr.t(teacher.moveDown, { number }), moveTo(index + 1), number === questions.length)}
        ${iconButton("close", tr.t(teacher.removeQuestion, { number }), () => this.#remove(question, index))}
      </div>`,
      "draft",
    );
  }

  #add(): void {
    const { questions } = this.assignment;
    // A removed question may come back, and what it set aside is not for another.
    const taken = [...questions, ...this.removed.map(({ question }) => question)].map(({ id }) => id);
    const last = Math.max(
      0,
      ...[...taken, ...Object.keys(this.setAside)].map((id) => Number(/^q(\d{1,6})$/.exec(id)?.[1] ?? 0)),
    );
    this.#patch({ questions: [...questions, { id: `q${last + 1}`, task: "huffman" }] });
  }

  protected override render(): TemplateResult {
    return html`<div class="stack sheet">
      ${panel(this.tr.t(teacher.settings), this.#settings(), nothing, "settings")}
      ${repeat(
        this.assignment.questions,
        ({ id }) => id,
        (question, index) => [this.#undoNotice(index), this.#question(question, index)],
      )}
      ${this.#undoNotice(this.assignment.questions.length)}
      <div class="row">${button(this.env, teacher.addQuestion, () => this.#add(), "primary")}</div>
    </div>`;
  }
}
