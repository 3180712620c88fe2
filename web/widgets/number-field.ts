import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { common } from "../locales/common.js";
import { element, input, Widget } from "./widget.js";

/** A whole number within bounds. What is typed outside them stays on show, with a message, and is not passed on. */
@element("ct-number")
export class NumberField extends Widget {
  @input() label = "";
  @input() value: number | null = null;
  @input() min = 0;
  @input() max = 0;
  @input() sliderMax: number | undefined;
  @input() onChange: (value: number) => void = () => {};
  @input() onClear: (() => void) | undefined;
  @state() private invalid = false;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("value")) this.invalid = false;
  }

  protected override updated(): void {
    const field = this.querySelector<HTMLInputElement>("[type=number]");
    const shown = field?.value === "" ? null : Number(field?.value);
    if (field && !this.invalid && shown !== this.value) field.value = String(this.value ?? "");
  }

  readonly #read = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    const cleared = field.value === "" && !field.validity.badInput && this.onClear !== undefined;
    this.invalid = !cleared && (field.value === "" || !field.validity.valid);
    if (cleared) this.onClear?.();
    else if (!this.invalid) this.onChange(Number(field.value));
  };

  protected override render(): TemplateResult {
    const { min, max, env } = this;
    return html`<div class="row">
        <label class="field"><span>${this.label}</span>
          <input type="number" min=${min} max=${max} aria-invalid=${this.invalid} ?readonly=${env.readOnly} @input=${this.#read} />
        </label>
        ${this.sliderMax ? html`<input type="range" aria-label=${this.label} min=${min} max=${this.sliderMax} .value=${live(String(this.value))} ?disabled=${env.readOnly} @input=${this.#read} />` : nothing}
      </div>
      ${this.invalid ? html`<p class="error" role="alert">${this.tr.t(common.wholeNumber, { min, max })}</p>` : nothing}`;
  }
}
