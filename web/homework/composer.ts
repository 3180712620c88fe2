import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import { wordingIn } from "../documents/wording.js";
import { homework } from "../locales/homework.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment, PosedQuestion, Question, Wording } from "../types/index.js";
import type { Message } from "../types/message.js";
import type { Phrase } from "../types/phrase.js";
import { button, type Content, errorNotice, numberField, select, textField } from "../widgets/controls.js";
import { iconButton } from "../widgets/icons.js";
import { panel } from "../widgets/panel.js";
import { element, input, Widget } from "../widgets/widget.js";
import { parameterFields, taskSelect } from "./question-editor.js";
import { taskInfo } from "./schema.js";
import { statement } from "./statement.js";

type Entry = Assignment["questions"][number];

/** Edits an assignment without any JSON in sight. */
@element("ct-composer")
export class Composer extends Widget {
  @input() assignment!: Assignment;
  @input() error: Message | undefined;
  @input() onChange: (assignment: Assignment) => void = () => {};

  #patch(changes: Partial<Assignment>): void {
    this.onChange({ ...this.assignment, ...changes });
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
        <p class="hint">${this.tr.t(teacher.idHint)}</p>`,
      errorNotice(
        env,
        this.error?.question === undefined && this.error?.code !== "no-questions" ? this.error : undefined,
      ),
    ];
  }

  /** Each question is tried on its own, so that one fault does not hide the others. */
  #sample(question: Entry): PosedQuestion | CodetreeError {
    const used = this.assignment.questions.find((other) => other.id === question.uses && other !== question);
    return this.memo(`sample ${question.id}`, [question, used, this.assignment.id], () =>
      attempt(
        () =>
          this.env.ct.variant(
            { codetree: 1, id: this.assignment.id || "-", questions: used ? [question, used] : [question] },
            "1",
          ).questions[0] as PosedQuestion,
      ),
    );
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
    const sample = this.#sample(question);
    const error =
      sample instanceof CodetreeError && sample.details.question === String(question.id)
        ? messageOf(sample)
        : undefined;
    const { id, points, prompt } = question;
    return panel(
      `${tr.t(homework.question, { number })} (${id})`,
      html`<div class="row">
          ${taskSelect(env, question.task, (task) => replace({ task, points, prompt }))}
          ${textField(env, { label: teacher.points, value: String(points ?? ""), placeholder: "1", look: "short", onChange: (typed) => replace({ ...question, points: typed || undefined }) })}
        </div>
        ${parameterFields(env, { question, error, others, onChange: replace })}
        ${this.#wordingField(teacher.prompt, prompt, (wording) => replace({ ...question, prompt: wording }))}
        ${sample instanceof CodetreeError ? nothing : html`<div class="witness stack"><span class="caption">${tr.t(teacher.sample)}</span>${statement(env, sample, questions)}</div>`}`,
      html`<div class="row nowrap">
        ${iconButton("up", tr.t(teacher.moveUp, { number }), moveTo(index - 1), index === 0)}
        ${iconButton("down", tr.t(teacher.moveDown, { number }), moveTo(index + 1), number === questions.length)}
        ${iconButton("close", tr.t(teacher.removeQuestion, { number }), () => this.#patch({ questions: questions.toSpliced(index, 1) }))}
      </div>`,
      "draft",
    );
  }

  #add(): void {
    const { questions } = this.assignment;
    const last = Math.max(0, ...questions.map(({ id }) => Number(/^q(\d{1,6})$/.exec(id)?.[1] ?? 0)));
    this.#patch({ questions: [...questions, { id: `q${last + 1}`, task: "huffman" }] });
  }

  protected override render(): TemplateResult {
    return html`<div class="stack sheet">
      ${panel(this.tr.t(teacher.settings), this.#settings(), nothing, "settings")}
      ${repeat(
        this.assignment.questions,
        ({ id }) => id,
        (question, index) => this.#question(question, index),
      )}
      <div class="row">${button(this.env, teacher.addQuestion, () => this.#add(), "primary")}</div>
    </div>`;
  }
}
