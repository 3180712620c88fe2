import { html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import { outlineOf, readAssignment } from "../documents/files.js";
import { homework } from "../locales/homework.js";
import type { Assignment } from "../types/index.js";
import { errorNotice } from "../widgets/controls.js";
import { dropZone, fileButton } from "../widgets/files.js";
import { TextOpener } from "../widgets/text-opener.js";
import { element, input, Widget } from "../widgets/widget.js";

/** Opens an assignment from a file or a pasted link, once the core has found it sound. */
@element("ct-assignment-opener")
export class AssignmentOpener extends Widget {
  @input() onOpen: (assignment: Assignment) => void = () => {};
  @state() private pasted = "";

  readonly #opener = new TextOpener(this, (text) => {
    const { ct } = this.env;
    const assignment = attempt(() => {
      const read = readAssignment(ct, text);
      outlineOf(ct, read);
      return read;
    });
    if (assignment instanceof CodetreeError)
      this.#opener.error = text.trim() === "" ? undefined : messageOf(assignment);
    else this.onOpen(assignment);
  });

  #paste(text: string): void {
    this.#opener.accept(text);
    this.pasted = this.#opener.error ? text : "";
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { env } = this;
    return html`${dropZone(env, this.#opener.open, [
      html`<ct-text .env=${env} .label=${this.tr.t(homework.pasteLink)} .rows=${2} .value=${this.pasted} .onChange=${(text: string) => this.#paste(text)}></ct-text>
        <div class="row">${fileButton(env, this.#opener.open)}</div>`,
      errorNotice(env, this.#opener.error),
    ])}`;
  }
}
