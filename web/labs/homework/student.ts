import { html, nothing } from "lit";
import type { Assignment } from "../../types/index.js";
import "../../homework/opener.js";
import "../../homework/sheet.js";
import { homework } from "../../locales/homework.js";
import type { Content } from "../../widgets/controls.js";
import { panel } from "../../widgets/panel.js";
import { element } from "../../widgets/widget.js";
import { Lab } from "../lab.js";
import type { StudentState } from "./state.js";

@element("ct-student")
export class StudentPart extends Lab<StudentState> {
  protected override render(): Content {
    const { env, tr } = this;
    const { assignment } = this.state;
    const opener = html`<ct-assignment-opener .env=${env} .onOpen=${(opened: Assignment) => this.patch({ assignment: opened })}></ct-assignment-opener>`;
    if (!assignment)
      return html`<div class="stack sheet">${panel(tr.t(homework.assignment), [html`<p>${tr.t(homework.openHint)}</p>`, opener])}</div>`;
    return html`<div class="stack sheet"><ct-sheet .env=${env} .assignment=${assignment}></ct-sheet>
      ${this.shows("tabs") ? html`<details class="folded no-print"><summary>${tr.t(homework.otherAssignment)}</summary>${opener}</details>` : nothing}</div>`;
  }
}
