import { html, nothing, type TemplateResult } from "lit";
import { basesOf } from "../documents/checks.js";
import type { Fillings } from "../documents/markdown.js";
import { answerTo } from "../documents/work.js";
import { shorten } from "../locales/signs.js";
import { wordsOfAnswer } from "../locales/task-words.js";
import type { Answer, AnswerReading, FollowThrough, PosedQuestion } from "../types/index.js";
import type { Content } from "../widgets/controls.js";
import { type Env, element, input, Widget } from "../widgets/widget.js";
import { answerKinds } from "./answers/index.js";
import type { Counted } from "./answers/kind.js";
import { discreet } from "./answers/own-symbols.js";
import { answerFieldsOf, firstApplicable } from "./schema.js";
import { questionFillings } from "./statement-parts.js";

const LONGEST_READING = 600;

/** The fields that a task's answer has, as the core lists them. */
@element("ct-answer")
export class AnswerEditor extends Widget {
  @input() question!: PosedQuestion;
  @input() answer: Answer = {};
  /** The answer to the question that this one builds on. */
  @input() earlier: Answer | undefined;
  /** All of the student's answers, for a part that follows through on others. */
  @input() answers: FollowThrough["answers"];
  /** What the placeholders in its options stand for. */
  @input() fillings: Fillings | undefined;
  /** While an earlier part asks which symbols there are. */
  @input() counted: Counted | undefined;
  @input() locked = false;
  @input() onChange: (answer: Answer) => void = () => {};

  /** The element stays while it is empty, so that screen readers hear it change. */
  #reading(field: AnswerReading["fields"][number] | undefined): Content {
    const { tr } = this;
    const lead = field?.readable === false ? html`<b>? ${tr.message({ code: "unreadable" })}.</b> ` : nothing;
    return html`<p class="reading" aria-live="polite">${field ? html`<span>${lead}${shorten(tr.message(discreet(field.reading, this.counted)), LONGEST_READING)}</span>` : nothing}</p>`;
  }

  protected override render(): TemplateResult {
    const { question, answer } = this;
    const env = this.memo("env", [this.env, this.locked], () => ({ ...this.env, readOnly: this.locked }));
    const fields = answerFieldsOf(env, question);
    const moot = fields.some(({ name, kind }) => kind === "none" && answer[name] === true);
    const onChange = (changes: Answer): void => this.onChange({ ...this.answer, ...changes });
    const { earlier, answers } = this;
    const bases = basesOf(question).map((id) => answers && answerTo({ answers }, id));
    const { fields: readings, notes } = this.memo("reading", [question, answer, earlier, ...bases], () =>
      env.ct.readAnswer(question, answer, { earlier, answers }),
    );
    return html`${fields.map(({ name, kind }) => {
      const words = wordsOfAnswer(question.task, name);
      const example = firstApplicable(env, question, words.example);
      const editor = answerKinds[kind].edit(env, {
        name,
        question,
        answer,
        answers,
        fillings: this.fillings ?? questionFillings(env, question),
        counted: this.counted,
        words,
        example,
        moot,
        onChange,
        value: answer[name],
      });
      return html`${editor}${this.#reading(moot ? undefined : readings.find(({ field }) => field === name))}`;
    })}${readings.length > 0 ? notes.map((note) => html`<p class="callout">${this.tr.message(note)}</p>`) : nothing}`;
  }
}

/** An answer, to read and not to edit. */
export function answerText(env: Env, question: PosedQuestion, answer: Answer | undefined): Content {
  return answerFieldsOf(env, question).map(({ name, kind }) => {
    const value = answer?.[name];
    const words = wordsOfAnswer(question.task, name);
    return value === undefined || value === null
      ? nothing
      : answerKinds[kind].show(env.tr, { question, words, value, fillings: questionFillings(env, question) });
  });
}

/** A key handler for Enter in a one-line field. */
export function onEnter(action: () => void): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement && !event.isComposing) action();
  };
}
