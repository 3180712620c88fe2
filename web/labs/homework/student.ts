import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Work } from "../../documents/work.js";
import type { Assignment } from "../../types/index.js";
import "../../homework/opener.js";
import "../../homework/sheet.js";
import { homework, homeworkHelp } from "../../locales/homework.js";
import { kept } from "../../locales/kept.js";
import { button, type Content } from "../../widgets/controls.js";
import { helpNote, panel } from "../../widgets/panel.js";
import { element } from "../../widgets/widget.js";
import { Lab } from "../lab.js";
import type { StudentState } from "./state.js";
import "./student-list.js";

@element("ct-student")
export class StudentPart extends Lab<StudentState> {
  /** Raised to make the sheet read its work again, so that it never shows deleted answers as saved. */
  @state() private reading = 0;

  readonly #open = (assignment: Assignment, student?: string): void => this.patch({ assignment, student });

  readonly #onAltered = (work: Work): void => {
    if (work.assignment !== this.state.assignment?.id) return;
    if (work.student === this.state.student) this.patch({ student: undefined });
    this.reading++;
  };

  #list(): Content {
    const { assignment } = this.state;
    if (this.env.readOnly || !this.shows("tabs")) return nothing;
    return html`<ct-student-list class="no-print" .env=${this.env} .shown=${assignment} .unfolded=${!assignment} .onOpen=${this.#open} .onAltered=${this.#onAltered}></ct-student-list>`;
  }

  #sheet(assignment: Assignment): Content {
    const { env } = this;
    const { student } = this.state;
    return html`${student && !env.readOnly ? html`<div class="row no-print">${button(env, kept.someoneElse, () => this.#open(assignment), "quiet")}</div>` : nothing}
      ${keyed(this.reading, html`<ct-sheet .env=${env} .assignment=${assignment} .student=${student}></ct-sheet>`)}`;
  }

  protected override render(): Content {
    const { env, tr } = this;
    const { assignment } = this.state;
    const opener = html`<ct-assignment-opener .env=${env} .onOpen=${this.#open}></ct-assignment-opener>`;
    return html`<div class="stack sheet">${this.#list()}
      ${assignment ? this.#sheet(assignment) : panel(tr.t(homework.assignment), [html`<p>${tr.t(homework.openHint)}</p>`, opener, helpNote(tr, homeworkHelp.assignment)])}
      ${assignment && this.shows("tabs") ? html`<details class="folded no-print"><summary>${tr.t(homework.otherAssignment)}</summary>${opener}</details>` : nothing}</div>`;
  }
}
