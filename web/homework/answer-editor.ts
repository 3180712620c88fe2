import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { common } from "../locales/common.js";
import { answerFields, homework } from "../locales/homework.js";
import { visible } from "../locales/signs.js";
import type { Answer, PosedQuestion, TaskInfo } from "../types/index.js";
import { type Content, checkbox, segmented, textField, typedValue } from "../widgets/controls.js";
import { type Env, element, input, Widget } from "../widgets/widget.js";
import "./merge-builder.js";

const YES_OR_NO = ["nonSingular", "uniquelyDecodable", "prefixFree", "valid", "instantaneous", "admissible"];

let tasks: TaskInfo[] | undefined;

export function allTasks({ ct }: Env): TaskInfo[] {
  tasks ??= ct.tasks();
  return tasks;
}

export function taskInfo(env: Env, task: string): TaskInfo | undefined {
  return allTasks(env).find((each) => each.task === task);
}

/** The fields that a task's answer has, as the core lists them. */
@element("ct-answer")
export class AnswerEditor extends Widget {
  @input() question!: PosedQuestion;
  @input() answer: Answer = {};
  @input() locked = false;
  @input() onChange: (answer: Answer) => void = () => {};
  @state() private mode: "type" | "merge" | undefined;

  #set(name: string, value: unknown): void {
    this.onChange({ ...this.answer, [name]: value, ...(name === "codewords" && { merges: undefined }) });
  }

  #codewords(): Content {
    const { env, tr, question, answer } = this;
    const symbols = question.symbols ?? [];
    const typed = symbols.map((_, index) => String((Array.isArray(answer.codewords) && answer.codewords[index]) || ""));
    const mergeable = ["huffman", "optimal-code"].includes(question.task) && symbols.length > 1 && symbols.length <= 40;
    const mode = mergeable ? (this.mode ?? (answer.merges ? "merge" : "type")) : "type";
    const changeMode = (chosen: "type" | "merge"): void => {
      this.mode = chosen;
    };
    return html`${mergeable ? segmented(env, { label: homework.answerMode, choices: { type: homework.typeWords, merge: homework.mergeNodes }, value: mode, viewOnly: true, onChange: changeMode }) : nothing}
      ${
        mode === "merge"
          ? html`<ct-merge-builder .env=${env} .question=${question} .answer=${answer} .locked=${this.locked} .onChange=${this.onChange}></ct-merge-builder>`
          : html`<div class="word-fields">${symbols.map(
              (symbol, index) => html`<label><span>${visible(symbol)}</span>
                <input type="text" class="mono" inputmode=${(question.radix ?? 2) <= 10 ? "numeric" : "text"} aria-label=${tr.t(homework.wordOf, { symbol })} .value=${live(typed[index] ?? "")}
                  ?readonly=${this.locked} ?disabled=${answer.impossible === true} autocomplete="off" @input=${(event: Event) => this.#set("codewords", typed.with(index, typedValue(event)))} /></label>`,
            )}</div>`
      }`;
  }

  #field(env: Env, name: string): Content {
    const label = answerFields[name] ?? homework.answer;
    const value = this.answer[name];
    if (name === "codewords") return this.#codewords();
    if (name === "impossible")
      return checkbox(env, label, value === true, (checked) => this.#set(name, checked || undefined));
    if (YES_OR_NO.includes(name)) {
      const choice = segmented<string>(env, {
        label,
        choices: { yes: common.yes, no: common.no },
        value: value === true ? "yes" : value === false ? "no" : "",
        onChange: (said) => this.#set(name, said === "yes"),
      });
      return html`<div class="claim"><span>${this.tr.t(label)}</span>${choice}</div>`;
    }
    const text = Array.isArray(value) ? value.join(", ") : String(value ?? "");
    const onChange = (changed: string): void => this.#set(name, changed);
    if (name === "sets")
      return html`<ct-text class="mono" .env=${env} .label=${this.tr.t(label)} .rows=${4} .value=${text} .onChange=${onChange}></ct-text>`;
    const placeholder =
      name !== "tokens" || this.question.indexWidth
        ? undefined
        : this.question.task.startsWith("lz77")
          ? "(0,0,x) (1,2,y) …"
          : "(0,x) (1,y) …";
    return textField(env, {
      label,
      value: text,
      placeholder,
      look: ["value", "low", "high"].includes(name) ? "" : "wide mono",
      onChange,
    });
  }

  protected override render(): TemplateResult {
    const env = this.memo("env", [this.env, this.locked], () => ({ ...this.env, readOnly: this.locked }));
    return html`${taskInfo(env, this.question.task)?.answerFields.map((name) => this.#field(env, name))}`;
  }
}

/** A key handler for Enter in a one-line field. */
export function onEnter(action: () => void): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement && !event.isComposing) action();
  };
}
