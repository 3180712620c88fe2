import { html, nothing } from "lit";
import { toFileText } from "../documents/files.js";
import { labelsOf } from "../documents/numbering.js";
import { scorm } from "../locales/scorm.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment } from "../types/index.js";
import type { Phrase } from "../types/phrase.js";
import { button, type Content } from "../widgets/controls.js";
import { download, fileName } from "../widgets/files.js";
import { panel } from "../widgets/panel.js";
import { element, input, Widget } from "../widgets/widget.js";
import "./bank-export.js";
import { isEssay } from "./essays.js";
import "./scorm-export.js";

/** The ways to put an assignment in students' hands. */
@element("ct-give-out")
export class GiveOut extends Widget {
  @input() assignment!: Assignment;
  /** The page's state, for links and snippets. */
  @input() snapshot!: () => object;

  protected override render(): Content {
    const { env, tr, assignment } = this;
    const name = fileName(String(assignment.id));
    const way = (control: Content, hint: Phrase): Content =>
      html`<div class="way">${control}<p>${tr.t(hint)}</p></div>`;
    const numbers = labelsOf(assignment.questions).filter((_, index) => isEssay(env, assignment.questions[index]));
    const ways: Content = [
      numbers.length > 0
        ? html`<p class="callout">${tr.t(scorm.essaysLeftOut, { numbers, count: numbers.length })}</p>`
        : nothing,
      way(html`<ct-share .env=${env} .snapshot=${this.snapshot}></ct-share>`, teacher.linkHint),
      way(
        button(env, teacher.downloadFile, () => download(`${name}.json`, toFileText(assignment), "application/json")),
        teacher.fileHint,
      ),
      html`<ct-scorm-export .env=${env} .assignment=${assignment}></ct-scorm-export>`,
      html`<ct-bank-export .env=${env} .assignment=${assignment}></ct-bank-export>`,
      html`<p class="callout">${tr.t(teacher.honesty)}</p>`,
    ];
    return html`<div class="stack sheet">${panel(tr.t(teacher.give), ways, nothing, "give")}</div>`;
  }
}
