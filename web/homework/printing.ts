import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import { titleOf, wordingIn } from "../documents/wording.js";
import { homework } from "../locales/homework.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment } from "../types/index.js";
import { button, type Content, errorNotice, segmented } from "../widgets/controls.js";
import { panel } from "../widgets/panel.js";
import { element, input, Widget } from "../widgets/widget.js";
import { solutionView } from "./judgement.js";
import { statement } from "./statement.js";

const MOST_SHEETS = 300;

/** Each student's sheet, or its answer key, a page to a student. */
@element("ct-printing")
export class Printing extends Widget {
  @input() assignment!: Assignment;
  @input() students = "";
  @input() onChange: (students: string) => void = () => {};
  @state() private what: "sheets" | "key" = "sheets";

  #sheet(student: string): Content {
    const { env, tr, assignment } = this;
    const variant = attempt(() => env.ct.variant(assignment, student));
    if (variant instanceof CodetreeError) return errorNotice(env, messageOf(variant));
    const isKey = this.what === "key";
    return html`<article class="panel paper-sheet">
      <div class="panel-head"><h2>${titleOf(tr.language, assignment)}${isKey ? ` · ${tr.t(teacher.answerKey)}` : ""}</h2><b>${student}</b></div>
      <p class="prose">${wordingIn(tr.language, assignment.instructions)}</p>
      ${variant.questions.map(
        (question, index) => html`<div class="paper-question ${isKey ? "" : "with-room"}">
          <h3>${tr.t(homework.question, { number: index + 1 })} <span class="hint">(${tr.t(homework.points, { points: question.points })})</span></h3>
          ${statement(env, question, variant.questions)}${isKey ? solutionView(env, question, env.ct.solve(question)) : nothing}
        </div>`,
      )}
    </article>`;
  }

  protected override render(): TemplateResult {
    const { env, tr, assignment, what } = this;
    const students = this.students
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean);
    const choose = (chosen: "sheets" | "key"): void => {
      this.what = chosen;
    };
    const controls = html`<ct-text .env=${env} .label=${tr.t(teacher.students)} .rows=${4} .value=${this.students} .onChange=${this.onChange}></ct-text>
      <div class="row">${segmented(env, { label: teacher.printWhat, choices: { sheets: teacher.sheets, key: teacher.answerKey }, value: what, onChange: choose })}
        ${students.length > 0 ? button(env, teacher.printNow, () => window.print(), "primary") : nothing}</div>
      ${students.length > MOST_SHEETS ? html`<p class="callout">${tr.t(teacher.tooManySheets, { count: MOST_SHEETS })}</p>` : nothing}`;
    return html`<div class="stack sheet printed"><div class="no-print">${panel(tr.t(teacher.print), controls)}</div>
      ${students.slice(0, MOST_SHEETS).map((student, index) => this.memo(`sheet ${index}`, [student, assignment, what, env], () => this.#sheet(student)))}</div>`;
  }
}
