import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { ExportFormat } from "../exports/format.js";
import { common } from "../locales/common.js";
import { copyText, download } from "./files.js";
import { onceOpen } from "./once-open.js";
import { element, input, Widget } from "./widget.js";

/** Text formats can be copied as well as saved, since a sandboxed frame may not download. */
@element("ct-export")
export class ExportMenu extends Widget {
  @input() name = "codetree";
  @input() label = "";
  @input() formats: readonly ExportFormat[] = [];
  @state() private outcome = "";
  @state() private refusals: readonly (string | undefined)[] = [];

  async #save(format: ExportFormat): Promise<void> {
    download(
      `${this.name}.${format.extension}`,
      "text" in format ? format.text() : await format.blob(),
      format.type ?? "text/plain",
    );
    this.#close();
  }

  async #copy(text: string): Promise<void> {
    this.outcome = this.tr.t((await copyText(text.replace(/^\ufeff/, ""))) ? common.copied : common.copyFailed);
  }

  #close(): void {
    this.querySelector("details")?.removeAttribute("open");
    this.outcome = "";
  }

  readonly #onToggle = ({ target }: Event): void => {
    if ((target as HTMLDetailsElement).open) this.refusals = this.formats.map((format) => format.whyNot?.());
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.key !== "Escape") return;
    this.#close();
    this.querySelector("summary")?.focus();
  };

  readonly #onFocusOut = (event: FocusEvent): void => {
    // Safari does not focus a clicked button, so a press inside the menu also arrives without a target.
    if (!this.contains(event.relatedTarget as Node | null) && !(event.relatedTarget === null && this.matches(":hover")))
      this.#close();
  };

  #items(): TemplateResult {
    const { tr } = this;
    return html`<div class="menu-items">
        ${this.formats.map((format, index) =>
          this.refusals[index]
            ? html`<small class="refusal">${this.refusals[index]}</small>`
            : html`<div class="menu-item">
            <button type="button" @click=${() => this.#save(format)}>${format.label}</button>
            ${"text" in format ? html`<button type="button" class="quiet" aria-label="${tr.t(common.copy)} ${format.label}" @click=${() => this.#copy(format.text())}>${tr.t(common.copy)}</button>` : nothing}
          </div>`,
        )}
        <small role="status">${this.outcome}</small>
      </div>`;
  }

  protected override render(): TemplateResult {
    const { tr } = this;
    return html`<details class="menu" @toggle=${this.#onToggle} @keydown=${this.#onKey} @focusout=${this.#onFocusOut}>
      <summary class="button" aria-label=${tr.t(common.exportOf, { name: this.label })}>${tr.t(common.export)}</summary>
      ${onceOpen(() => this.#items())}
    </details>`;
  }
}
