import { html, nothing, type TemplateResult } from "lit";
import { wordsOfAnswer } from "../locales/task-words.js";
import type { Answer, AnswerSchema, PosedQuestion } from "../types/index.js";
import type { Content } from "../widgets/controls.js";
import { type Env, element, input, Widget } from "../widgets/widget.js";
import { answerKinds } from "./answers/index.js";
import { firstApplicable, taskInfo } from "./schema.js";

const fieldsOf = (env: Env, { task }: PosedQuestion): AnswerSchema[] => taskInfo(env, task)?.schema.answer ?? [];

/** The fields that a task's answer has, as the core lists them. */
@element("ct-answer")
export class AnswerEditor extends Widget {
  @input() question!: PosedQuestion;
  @input() answer: Answer = {};
  @input() locked = false;
  @input() onChange: (answer: Answer) => void = () => {};

  protected override render(): TemplateResult {
    const { question, answer } = this;
    const env = this.memo("env", [this.env, this.locked], () => ({ ...this.env, readOnly: this.locked }));
    const fields = fieldsOf(env, question);
    const moot = fields.some(({ name, kind }) => kind === "none" && answer[name] === true);
    const onChange = (changes: Answer): void => this.onChange({ ...this.answer, ...changes });
    return html`${fields.map(({ name, kind }) => {
      const words = wordsOfAnswer(question.task, name);
      const example = firstApplicable(env, question, words.example);
      return answerKinds[kind].edit(env, {
        name,
        question,
        answer,
        words,
        example,
        moot,
        onChange,
        value: answer[name],
      });
    })}`;
  }
}

/** An answer, to read and not to edit. */
export function answerText(env: Env, question: PosedQuestion, answer: Answer | undefined): Content {
  return fieldsOf(env, question).map(({ name, kind }) => {
    const value = answer?.[name];
    const words = wordsOfAnswer(question.task, name);
    return value === undefined || value === null ? nothing : answerKinds[kind].show(env.tr, { question, words, value });
  });
}

/** A key handler for Enter in a one-line field. */
export function onEnter(action: () => void): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement && !event.isComposing) action();
  };
}
