import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import { paper } from "../locales/paper.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment } from "../types/index.js";
import { button, type Content, errorNotice, segmented } from "../widgets/controls.js";
import { download, fileName } from "../widgets/files.js";
import { panel } from "../widgets/panel.js";
import { element, input, Widget } from "../widgets/widget.js";
import { type Paper, type PaperKind, paperOf, studentsIn } from "./paper.js";
import { papersToLatex } from "./paper-latex.js";
import { paperView } from "./paper-view.js";

const MOST_SHEETS = 300;

/** Each student's sheet, or its answer key, starting on a new page. */
@element("ct-printing")
export class Printing extends Widget {
  @input() assignment!: Assignment;
  @input() students = "";
  @input() onChange: (students: string) => void = () => {};
  @state() private what: PaperKind = "sheets";

  #sheet(student: string, index: number): { made: Paper | CodetreeError; view: Content } {
    const { env, assignment, what } = this;
    return this.memo(`sheet ${index}`, [student, assignment, what, env], () => {
      const made = attempt(() => paperOf(env, assignment, student, what));
      if (!(made instanceof CodetreeError)) return { made, view: paperView(env, made) };
      return { made, view: html`<div class="no-print"><b>${student}</b>${errorNotice(env, messageOf(made))}</div>` };
    });
  }

  protected override render(): TemplateResult {
    const { env, tr, assignment, what } = this;
    const students = studentsIn(this.students);
    const sheets = students.slice(0, MOST_SHEETS).map((student, index) => this.#sheet(student, index));
    const papers = sheets.flatMap(({ made }) => (made instanceof CodetreeError ? [] : made));
    const choices = { sheets: teacher.sheets, plain: paper.plain, key: teacher.answerKey };
    const choose = (chosen: PaperKind): void => {
      this.what = chosen;
    };
    const save = (): void =>
      download(
        `${fileName(assignment.id)}-${fileName(tr.t(choices[what]).toLowerCase())}.tex`,
        papersToLatex(env, papers),
      );
    const controls = html`<ct-text .env=${env} .label=${tr.t(teacher.students)} .rows=${4} .value=${this.students} .onChange=${this.onChange}></ct-text>
      <div class="row">${segmented(env, { label: teacher.printWhat, choices, value: what, onChange: choose })}
        ${papers.length > 0 ? [button(env, teacher.printNow, () => window.print(), "primary"), button(env, paper.latex, save)] : nothing}</div>
      ${students.length > MOST_SHEETS ? html`<p class="callout">${tr.t(teacher.tooManySheets, { count: MOST_SHEETS })}</p>` : nothing}
      ${sheets.map(({ made, view }) => (made instanceof CodetreeError ? view : nothing))}`;
    return html`<div class="stack sheet printed"><div class="no-print">${panel(tr.t(teacher.print), controls)}</div>
      ${sheets.map(({ made, view }) => (made instanceof CodetreeError ? nothing : view))}</div>`;
  }
}
