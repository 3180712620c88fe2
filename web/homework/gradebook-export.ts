import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import { toCsv } from "../exports/table.js";
import { CanvasGradebook, marksRows, moodleCsv } from "../hosts/gradebooks.js";
import { teacher } from "../locales/teacher.js";
import type { ClassMarks } from "../types/index.js";
import { button, type Content, errorNotice, select } from "../widgets/controls.js";
import { download, fileButton, fileName } from "../widgets/files.js";
import { TextOpener } from "../widgets/text-opener.js";
import { element, input, Widget } from "../widgets/widget.js";

@element("ct-gradebook-export")
export class GradebookExport extends Widget {
  @input() marks!: ClassMarks;
  @input() assignmentTitle = "";
  @state() private gradebook: CanvasGradebook | undefined;
  @state() private column = "";

  readonly #opener = new TextOpener(this, (text) => {
    const gradebook = attempt(() => new CanvasGradebook(text));
    if (gradebook instanceof CodetreeError) this.#opener.error = messageOf(gradebook);
    this.gradebook = gradebook instanceof CodetreeError ? undefined : gradebook;
    this.column = this.gradebook?.columnFor(this.assignmentTitle) ?? "";
  });

  #save(kind: string, csv: string): void {
    download(`${fileName(`${this.assignmentTitle}-${kind}`)}.csv`, csv, "text/csv");
  }

  #canvas(gradebook: CanvasGradebook): Content {
    const { env } = this;
    const { csv, notes } = gradebook.fill(this.column || this.assignmentTitle, this.marks);
    const choose = (column: string): void => {
      this.column = column;
    };
    const choices = {
      "": teacher.newColumn,
      ...Object.fromEntries(gradebook.columns.map((column) => [column, column])),
    };
    return html`<div class="row">${select<string>(env, { label: teacher.canvasColumn, choices, value: this.column, onChange: choose })}
        ${button(env, teacher.downloadCanvas, () => this.#save("canvas", csv), "primary")}</div>
      ${notes.length > 0 ? html`<ul class="notes">${notes.map((note) => html`<li>${this.tr.message(note)}</li>`)}</ul>` : nothing}`;
  }

  protected override render(): TemplateResult {
    const { env, tr, marks } = this;
    return html`<div class="row">
        ${button(env, teacher.csv, () => this.#save(tr.t(teacher.marks).toLowerCase(), toCsv(marksRows(tr, marks), tr.language)), "primary")}
        ${button(env, teacher.moodle, () => this.#save("moodle", moodleCsv(this.assignmentTitle, marks)))}
        ${fileButton(env, this.#opener.open, teacher.canvas)}
      </div>
      ${errorNotice(env, this.#opener.error)}${this.gradebook ? this.#canvas(this.gradebook) : nothing}`;
  }
}
