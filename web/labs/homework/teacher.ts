import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Assignment, Review, Variant } from "../../types/index.js";
import "../../homework/composer.js";
import { toFileText } from "../../documents/files.js";
import "../../homework/marking.js";
import "../../homework/opener.js";
import "../../homework/printing.js";
import { ownScript } from "../../hosts/markup.js";
import { scormPackage } from "../../hosts/scorm-package.js";
import { forgetfulHost } from "../../hosts/work-host.js";
import { teacher } from "../../locales/teacher.js";
import type { Phrase } from "../../types/phrase.js";
import { Computation } from "../../widgets/computation.js";
import { button, type Content, errorNotice, segmented, textField } from "../../widgets/controls.js";
import { download, fileName } from "../../widgets/files.js";
import { panel } from "../../widgets/panel.js";
import { element } from "../../widgets/widget.js";
import { Lab } from "../lab.js";
import type { TeacherState } from "./state.js";

@element("ct-teacher")
export class TeacherPart extends Lab<TeacherState> {
  readonly #trial = new Computation<Review | Variant>(this);
  readonly #setAssignment = (assignment: Assignment): void => this.patch({ assignment });

  protected override willUpdate(): void {
    const { assignment, section } = this.state;
    // The composer reviews each question itself, and only when that one changes.
    if (section === "compose") (this.#trial as Computation<Variant>).run("variant", [assignment, "1"]);
    else (this.#trial as Computation<Review>).run("review", [assignment]);
  }

  #give(): Content {
    const { env, tr } = this;
    const { assignment } = this.state;
    const name = fileName(String(assignment.id));
    const way = (control: Content, hint: Phrase): Content =>
      html`<div class="way">${control}<p>${tr.t(hint)}</p></div>`;
    const ways: Content = [
      way(
        html`<ct-share .env=${env} .snapshot=${() => ({ lab: "homework", state: { method: "teacher", teacher: this.state } })}></ct-share>`,
        teacher.linkHint,
      ),
      way(
        button(env, teacher.downloadFile, () => download(`${name}.json`, toFileText(assignment), "application/json")),
        teacher.fileHint,
      ),
      way(
        button(env, teacher.downloadScorm, () =>
          download(`${name}-scorm.zip`, scormPackage(assignment, tr.language, ownScript())),
        ),
        teacher.scormHint,
      ),
      html`<p class="callout">${tr.t(teacher.honesty)}</p>`,
    ];
    return html`<div class="stack sheet">${panel(tr.t(teacher.give), ways, nothing, "give")}</div>`;
  }

  #preview(): Content {
    const { env, tr } = this;
    const { assignment, previewStudent } = this.state;
    const field = textField(env, {
      label: teacher.previewAs,
      value: previewStudent,
      onChange: (student) => this.patch({ previewStudent: student }),
    });
    return html`<div class="stack sheet"><div class="row">${field}<span class="hint">${tr.t(teacher.previewHint)}</span></div>
      ${keyed(assignment, html`<ct-sheet .env=${env} .assignment=${assignment} .student=${previewStudent} .makeHost=${() => forgetfulHost}></ct-sheet>`)}</div>`;
  }

  #section(): Content {
    const { env } = this;
    const { assignment, section, students } = this.state;
    const { error } = this.#trial;
    if (section === "compose")
      return html`<ct-composer .env=${env} .assignment=${assignment} .error=${error} .onChange=${this.#setAssignment}></ct-composer>`;
    if (error) return errorNotice(env, error);
    const [fault] = (this.#trial.value as Partial<Review> | undefined)?.faults ?? [];
    if (fault && section === "give") return errorNotice(env, fault);
    if (section === "print")
      return html`<ct-printing .env=${env} .assignment=${assignment} .students=${students} .onChange=${(typed: string) => this.patch({ students: typed })}></ct-printing>`;
    return section === "give" ? this.#give() : section === "preview" ? this.#preview() : nothing;
  }

  protected override render(): Content {
    const { env, tr, state } = this;
    const { compose, preview, give, print, mark } = teacher;
    // The marking element stays in place, so that dropped files outlive a look at another section.
    return html`<div class="stack">
      <div class="row tabs sheet no-print">
        ${segmented(env, { label: teacher.section, choices: { compose, preview, give, print, mark }, value: state.section, onChange: (section) => this.patch({ section }) })}
        <details class="folded"><summary>${tr.t(teacher.openAssignment)}</summary><ct-assignment-opener .env=${env} .onOpen=${this.#setAssignment}></ct-assignment-opener></details>
      </div>
      ${this.#section()}
      <ct-marking .env=${env} .assignment=${state.assignment} .active=${state.section === "mark" && !this.#trial.error}></ct-marking>
    </div>`;
  }
}
