import { html } from "lit";
import type { Answer, Variant } from "../../types/index.js";
import { announceLoss } from "../../widgets/loss.js";
import { onward } from "../shared/cargo.js";
import { questionCargo } from "./cargo.js";
import "../../homework/exercise.js";
import { taskSelect } from "../../homework/task-search.js";
import { homework, homeworkHelp } from "../../locales/homework.js";
import { Computation } from "../../widgets/computation.js";
import { button, type Content, result, status } from "../../widgets/controls.js";
import { helpNote, panel } from "../../widgets/panel.js";
import { element } from "../../widgets/widget.js";
import { Lab } from "../lab.js";
import type { PracticeState } from "./state.js";

/** Endless variants of one task. */
@element("ct-practice")
export class PracticePart extends Lab<PracticeState> {
  readonly #variant = new Computation<Variant>(this);

  protected override willUpdate(): void {
    const { task, seed, format } = this.state;
    // One Huffman exercise in three is ternary.
    const radix = task === "huffman" && seed % 3 === 0 ? 3 : undefined;
    this.#variant.run("variant", [
      { codetree: format, id: "practice", questions: [{ id: task, task, radix }] },
      String(seed),
    ]);
  }

  #moveOn(changes: Partial<PracticeState>): void {
    if (Object.keys(this.state.answer).length > 0) announceLoss(this, "replaced");
    this.patch({ ...changes, answer: {}, format: 2 });
  }

  protected override render(): Content {
    const { env, state } = this;
    const another = (): void => this.#moveOn({ seed: state.seed + 1 + 3 * Math.floor(Math.random() * 100) });
    const exercise = ({ questions }: Variant): Content =>
      html`<ct-exercise .env=${env} .question=${questions[0]} .answer=${state.answer} .onChange=${(answer: Answer) => this.patch({ answer })}></ct-exercise>`;
    const posed = this.#variant.fresh?.questions[0];
    const tools = html`<div class="row">${taskSelect(env, state.task, (task) => this.#moveOn({ task }))}${button(env, homework.another, another)}</div>`;
    return html`<div class="stack sheet">${panel(this.tr.t(homework.practice), [status(env, this.#variant), result(this.#variant, exercise), onward(env, "homework", posed && questionCargo(posed)), helpNote(this.tr, homeworkHelp.practice)], tools)}</div>`;
  }
}
