import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { homework } from "../locales/homework.js";
import { wordsOfTask } from "../locales/task-words.js";
import type { Answer, PosedQuestion } from "../types/index.js";
import { button } from "../widgets/controls.js";
import { reveal } from "../widgets/reveal.js";
import { element, input, Widget } from "../widgets/widget.js";
import { onEnter } from "./answer-editor.js";
import { isEssay } from "./essays.js";
import { judgementView, solutionView, unfinishedView } from "./judgement.js";
import { statement } from "./statement.js";

/** One question outside any assignment: free checks, hints, and the solution. */
@element("ct-exercise")
export class Exercise extends Widget {
  @input() question!: PosedQuestion;
  @input() answer: Answer = {};
  @input() onChange: (answer: Answer) => void = () => {};
  @state() private checked = false;
  /** The first is the task's own; each further one shows a step of the solution. */
  @state() private hints = 0;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("question")) this.hints = 0;
    if (changed.has("question") || changed.has("answer")) this.checked = false;
  }

  readonly #check = (): void => {
    this.checked = true;
    reveal(() => this.querySelector(".verdict"));
  };

  #showHints(count: number): void {
    this.hints = count;
    reveal(() => this.querySelector(".verdict"));
  }

  protected override render(): TemplateResult {
    const { env, tr, question, answer, hints } = this;
    const solution = hints > 1 ? this.memo("solution", [question], () => env.ct.solve(question)) : undefined;
    const hint = wordsOfTask(question.task)?.hint;
    const judged = this.checked && env.ct.check(question, answer);
    const exhausted = solution !== undefined && hints > solution.steps.length;
    return html`${this.memo("statement", [question, env], () => statement(env, question))}
      <ct-answer .env=${env} .question=${question} .answer=${answer} .onChange=${this.onChange} @keydown=${onEnter(this.#check)}></ct-answer>
      ${isEssay(env, question) ? html`<p class="hint">${tr.t(homework.essayAlone)}</p>` : nothing}
      <div class="row">
        ${isEssay(env, question) ? nothing : button(env, homework.check, this.#check, "primary")}
        <button type="button" aria-disabled=${exhausted} @click=${() => this.#showHints(hints + 1)}>${tr.t(hints === 0 ? homework.hint : homework.nextHint)}</button>
        <button type="button" aria-disabled=${exhausted} @click=${() => this.#showHints(Number.POSITIVE_INFINITY)}>${tr.t(homework.showSolution)}</button>
      </div>
      <div role="status" class="stack verdict">
        ${judged ? (unfinishedView(tr, judged, answer) ?? judgementView(tr, judged)) : nothing}
        ${hints > 0 && hint ? html`<p class="callout">${tr.t(hint)}</p>` : nothing}
        ${solution ? solutionView(env, question, solution, hints - 1) : nothing}
      </div>`;
  }
}
