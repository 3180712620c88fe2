import { html, nothing } from "lit";
import { parameterFields } from "../../homework/question-editor.js";
import { pruned } from "../../homework/schema.js";
import { taskSelect } from "../../homework/task-search.js";
import { homework, homeworkHelp } from "../../locales/homework.js";
import type { Answer, PosedQuestion } from "../../types/index.js";
import { Computation } from "../../widgets/computation.js";
import { activity, type Content, result } from "../../widgets/controls.js";
import { announceLoss } from "../../widgets/loss.js";
import { helpNote, panel } from "../../widgets/panel.js";
import { element } from "../../widgets/widget.js";
import { Lab } from "../lab.js";
import { onward } from "../shared/cargo.js";
import { questionCargo } from "./cargo.js";
import type { CheckState } from "./state.js";

/** Any exercise from a paper sheet, and one's own answer to it. */
@element("ct-check")
export class CheckPart extends Lab<CheckState> {
  readonly #posed = new Computation<PosedQuestion>(this);

  protected override willUpdate(): void {
    const { question } = this.state;
    this.#posed.run(
      "pose",
      [{ ...pruned(this.env, question), format: 2 }],
      Number(question.length) > 12 || Number(question.blockLength) > 4,
    );
  }

  #changeTask(task: string): void {
    if (Object.keys(this.state.answer).length > 0) announceLoss(this, "replaced");
    this.patch({ question: { ...this.state.question, task }, answer: {} });
  }

  protected override render(): Content {
    const { env, tr } = this;
    const { question, answer, setAside } = this.state;
    const posed = this.#posed;
    const form: Content = [
      html`<p class="hint">${tr.t(homework.exerciseHint)}</p>`,
      parameterFields(env, {
        question,
        error: posed.error,
        setAside,
        onChange: (changed, aside = setAside) => this.patch({ question: changed, setAside: aside }),
      }),
      activity(env, posed),
      onward(env, "homework", posed.fresh && questionCargo(posed.fresh)),
      helpNote(tr, homeworkHelp.exercise),
    ];
    const exercise = (value: PosedQuestion): Content =>
      html`<ct-exercise .env=${env} .question=${value} .answer=${answer} .onChange=${(changed: Answer) => this.patch({ answer: changed })}></ct-exercise>`;
    // The data stay when the task changes, since a sheet asks several things about one source.
    const tools = html`<div class="row">${taskSelect(env, question.task, (task) => this.#changeTask(task))}</div>`;
    return html`<div class="stack sheet">${panel(tr.t(homework.exercise), form, tools)}
      ${posed.value?.task === question.task ? panel(tr.t(homework.yourAnswer), [result(posed, exercise), helpNote(tr, homeworkHelp.answer)]) : nothing}</div>`;
  }
}
