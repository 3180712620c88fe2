import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { common } from "../../locales/common.js";
import { type Content, typedValue } from "../controls.js";
import { iconButton } from "../icons.js";
import { element, input, Widget } from "../widget.js";
import { positionAfter, positionName, positionOf, stepAt } from "./position.js";
import type { Slides } from "./slide.js";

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
  /** With them, the view has a lecture mode. */
  @input() slides: Slides | undefined;
  @state() private timer: number | undefined;
  @state() private lecture: "closed" | "open" | "failed" = "closed";

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#pause();
    this.lecture = "closed";
  }

  get #position(): number {
    return positionOf(this.step, this.count);
  }

  #moveTo(position: number): void {
    this.onStep(stepAt(position, this.count));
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

  readonly #onKey = (event: KeyboardEvent): void => {
    const target = positionAfter(event, this.#position, this.count);
    if (target === undefined) return;
    event.preventDefault();
    this.#jumpTo(target);
  };

  async #openLecture(): Promise<void> {
    try {
      await import("./lecture.js");
    } catch {
      this.lecture = "failed";
      return;
    }
    if (this.step === null) this.#jumpTo(0);
    this.lecture = "open";
  }

  readonly #closeLecture = (): void => {
    this.#pause();
    this.lecture = "closed";
    this.querySelector<HTMLElement>(".open-lecture button")?.focus();
  };

  #buttons(extra: Content = nothing): TemplateResult {
    const { tr, count } = this;
    const at = this.#position;
    return html`<div class="stepper-buttons">
      ${iconButton("first", tr.t(common.firstStep), () => this.#jumpTo(0), at === 0)}
      ${iconButton("previous", tr.t(common.previousStep), () => this.#jumpTo(at - 1), at === 0)}
      ${iconButton(this.timer ? "pause" : "play", tr.t(this.timer ? common.pause : common.play), () => (this.timer ? this.#pause() : this.#play()))}
      ${iconButton("next", tr.t(common.nextStep), () => this.#jumpTo(at + 1), at > count)}
      ${iconButton("last", tr.t(common.lastStep), () => this.#jumpTo(count + 1), at > count)}
      <input type="range" aria-label=${tr.t(common.step)} aria-valuetext=${positionName(tr, at, count)} min="0" max=${count + 1} .value=${live(String(at))}
        @input=${(event: Event) => this.#jumpTo(Number(typedValue(event)))} />${extra}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { env, tr, count, slides } = this;
    const at = this.#position;
    const opener = html`<span class="open-lecture">${iconButton("screen", tr.t(common.lecture), () => void this.#openLecture())}</span>`;
    return html`<div class="stepper" role="group" aria-label=${tr.t(common.steps)} @keydown=${this.#onKey}>
        ${this.#buttons(slides ? opener : nothing)}
        <p class="sentence" role="status"><b>${positionName(tr, at, count)}.</b> ${this.sentence}</p>
      </div>
      ${this.lecture === "failed" ? html`<p class="error" role="alert">${tr.t(common.lectureFailed)}</p>` : nothing}
      ${
        slides && this.lecture === "open"
          ? html`<ct-lecture .env=${env} .slides=${slides} .count=${count} .position=${at} .controls=${this.#buttons()}
              .onMove=${(position: number) => this.#jumpTo(position)} .onClose=${this.#closeLecture}></ct-lecture>`
          : nothing
      }`;
  }
}
