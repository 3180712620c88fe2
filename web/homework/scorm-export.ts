import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { scormPackage } from "../hosts/scorm-package.js";
import { scorm } from "../locales/scorm.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment } from "../types/index.js";
import { button, type Content, numberField } from "../widgets/controls.js";
import { download, fileName } from "../widgets/files.js";
import { ScriptExport } from "../widgets/script-export.js";
import { element, input, Widget } from "../widgets/widget.js";

@element("ct-scorm-export")
export class ScormExport extends Widget {
  @input() assignment!: Assignment;
  /** Moodle's default. SCORM 1.2 allows no more. */
  @state() private maxGrade = 100;
  readonly #export = new ScriptExport(this);

  protected override render(): Content {
    const { env, tr, assignment, maxGrade } = this;
    const save = (): void => {
      const invalid = this.querySelector<HTMLElement>("[aria-invalid=true]");
      if (invalid) invalid.focus();
      else
        void this.#export.run((script) =>
          download(
            `${fileName(String(assignment.id))}-scorm.zip`,
            scormPackage(assignment, tr.language, script, maxGrade),
          ),
        );
    };
    const onChange = (value: number): void => {
      this.maxGrade = value;
    };
    return html`<div class="way">${button(env, teacher.downloadScorm, save)}<p>${tr.t(teacher.scormHint)}</p>
      <span></span><div class="stack">${this.#export.notice}
        ${numberField(env, { label: scorm.maxGrade, value: maxGrade, min: 1, max: 100, onChange })}
        <p class="hint">${tr.t(scorm.maxGradeHint, { maximum: maxGrade })} ${assignment.feedback === "withheld" ? tr.t(scorm.withheldHint) : nothing}</p>
      </div></div>`;
  }
}
