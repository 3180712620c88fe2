import { html, type PropertyValues, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { common } from "../locales/common.js";
import { button } from "./controls.js";
import { copyText } from "./files.js";
import "./long-text.js";
import { element, input, Widget } from "./widget.js";

/** A text to take away, with a button; where the clipboard is refused it can still be selected. */
@element("ct-copy")
export class CopyBox extends Widget {
  @input() label = "";
  @input() text = "";
  @state() private outcome = "";

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("text")) this.outcome = "";
  }

  async #copy(): Promise<void> {
    this.outcome = this.tr.t((await copyText(this.text)) ? common.copied : common.copyFailed);
  }

  protected override render(): TemplateResult {
    return html`<ct-text class="mono" .env=${this.env} .label=${this.label} .value=${this.text} .locked=${true}></ct-text>
      <div class="row">${button(this.env, common.copy, () => void this.#copy(), "primary")}<span role="status">${this.outcome}</span></div>`;
  }
}
