import { html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { common } from "../locales/common.js";
import { typedValue } from "./controls.js";
import { iconButton } from "./icons.js";
import { element, input, Widget } from "./widget.js";

const STEP_MILLISECONDS = 1600;

/** How many steps are done: all of them when the state holds null. */
export function stepsDone(step: number | null, count: number): number {
  return Math.min(step ?? count, count);
}

/** Walks through an algorithm. Step 0 is the start, and null the finished result with no step singled out. */
@element("ct-stepper")
export class Stepper extends Widget {
  @input() count = 0;
  @input() step: number | null = null;
  @input() sentence = "";
  @input() onStep: (step: number | null) => void = () => {};
  @state() private timer: number | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#pause();
  }

  get #position(): number {
    return this.step === null ? this.count + 1 : Math.min(this.step, this.count);
  }

  #moveTo(position: number): void {
    this.onStep(position > this.count ? null : Math.max(0, position));
  }

  #jumpTo(position: number): void {
    this.#pause();
    this.#moveTo(position);
  }

  #pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  #play(): void {
    this.#moveTo(this.#position >= this.count ? 0 : this.#position + 1);
    this.timer = window.setInterval(() => {
      if (this.#position >= this.count) this.#pause();
      this.#moveTo(this.#position + 1);
    }, STEP_MILLISECONDS);
  }

  /** Page Up and Page Down are what a presenter's remote sends. */
  readonly #onKey = (event: KeyboardEvent): void => {
    const at = this.#position;
    const target = {
      ArrowLeft: at - 1,
      PageUp: at - 1,
      ArrowRight: at + 1,
      PageDown: at + 1,
      Home: 0,
      End: this.count + 1,
    }[event.key];
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#jumpTo(target);
  };

  protected override render(): TemplateResult {
    const { tr, count } = this;
    const at = this.#position;
    const title =
      at === 0 ? tr.t(common.start) : at > count ? tr.t(common.finished) : tr.t(common.stepOf, { step: at, count });
    return html`<div class="stepper" role="group" aria-label=${tr.t(common.steps)} @keydown=${this.#onKey}>
      <div class="stepper-buttons">
        ${iconButton("first", tr.t(common.firstStep), () => this.#jumpTo(0), at === 0)}
        ${iconButton("previous", tr.t(common.previousStep), () => this.#jumpTo(at - 1), at === 0)}
        ${iconButton(this.timer ? "pause" : "play", tr.t(this.timer ? common.pause : common.play), () => (this.timer ? this.#pause() : this.#play()))}
        ${iconButton("next", tr.t(common.nextStep), () => this.#jumpTo(at + 1), at > count)}
        ${iconButton("last", tr.t(common.lastStep), () => this.#jumpTo(count + 1), at > count)}
        <input type="range" aria-label=${tr.t(common.step)} aria-valuetext=${title} min="0" max=${count + 1} .value=${live(String(at))}
          @input=${(event: Event) => this.#jumpTo(Number(typedValue(event)))} />
      </div>
      <p class="sentence" role="status"><b>${title}.</b> ${this.sentence}</p>
    </div>`;
  }
}
