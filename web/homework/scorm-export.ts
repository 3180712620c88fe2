import { html } from "lit";
import { ownScript } from "../hosts/markup.js";
import { scormPackage } from "../hosts/scorm-package.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment } from "../types/index.js";
import { button, type Content } from "../widgets/controls.js";
import { download, fileName } from "../widgets/files.js";
import { element, input, Widget } from "../widgets/widget.js";

@element("ct-scorm-export")
export class ScormExport extends Widget {
  @input() assignment!: Assignment;

  protected override render(): Content {
    const { env, tr, assignment } = this;
    const save = (): void =>
      download(`${fileName(String(assignment.id))}-scorm.zip`, scormPackage(assignment, tr.language, ownScript()));
    return html`<div class="way">${button(env, teacher.downloadScorm, save)}<p>${tr.t(teacher.scormHint)}</p></div>`;
  }
}
