import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { lecture } from "../../locales/lecture.js";
import type { Phrase } from "../../types/phrase.js";
import type { Content } from "../controls.js";
import { iconButton } from "../icons.js";
import { element, input, Widget } from "../widget.js";
import "./deck-export.js";
import { positionAfter, positionName, stepAt } from "./position.js";
import { qrCode } from "./qr.js";
import type { Slides } from "./slide.js";
import "./slide-view.js";

type Sheet = "qr" | "export";

/** The stage is drawn for 720 lines and enlarged. It shrinks only in a window too small to be a projector's. */
function stageScale(width: number, height: number): number {
  return Math.max(0.65, Math.min(width / 1024, Math.max(height / 720, Math.min(1, height / 560))));
}

/** A stepped view alone on the screen. */
@element("ct-lecture")
export class Lecture extends Widget {
  @input() slides!: Slides;
  @input() count = 0;
  @input() position = 0;
  /** The stepper's own buttons. */
  @input() controls: Content = nothing;
  @input() onMove: (position: number) => void = () => {};
  @input() onClose: () => void = () => {};
  /** What covers the slide. */
  @state() private sheet: Sheet | undefined;
  readonly #onResize = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("resize", this.#onResize);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("resize", this.#onResize);
  }

  get #dialog(): HTMLDialogElement {
    return this.querySelector("dialog") as HTMLDialogElement;
  }

  /** A dialog itself may not go full screen. */
  get #screen(): HTMLElement {
    return this.querySelector(".screen") as HTMLElement;
  }

  get #isFullScreen(): boolean {
    return Boolean(document.fullscreenElement) && this.#screen.matches(":fullscreen");
  }

  protected override firstUpdated(): void {
    this.#dialog.showModal();
    this.#screen.focus();
    this.#fillScreen();
  }

  /** Where this is refused, the dialog still fills the window. */
  #fillScreen(): void {
    if (document.fullscreenEnabled) this.#screen.requestFullscreen().catch(() => {});
  }

  async #leave(): Promise<void> {
    // Until then the rest of the page is inert, and could not take the focus back.
    if (this.#isFullScreen) await document.exitFullscreen().catch(() => {});
    this.querySelector("dialog")?.close();
  }

  /** Browsers keep for themselves the Escape that ends full screen. Printing ends it too, but not the lecture. */
  readonly #onFullScreenChange = (): void => {
    if (this.#isFullScreen) return;
    if (this.sheet === undefined) void this.#leave();
    else if (this.sheet === "qr") this.#show(undefined);
  };

  #show(sheet: Sheet | undefined): void {
    this.sheet = sheet;
    if (!sheet) this.#screen.focus();
  }

  #toggle(sheet: Sheet): void {
    this.#show(this.sheet === sheet ? undefined : sheet);
  }

  #actionOf(event: KeyboardEvent): (() => void) | undefined {
    const { position, count } = this;
    if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
    const key = event.key.toLowerCase();
    if (key === "escape") return () => (this.sheet ? this.#show(undefined) : void this.#leave());
    if (key === "q") return () => this.#toggle("qr");
    if (key === "f") return () => this.#fillScreen();
    if (key === " " && (event.target as Element).closest("button, [role=button]")) return undefined;
    const stride = { " ": event.shiftKey ? -1 : 1, arrowup: -1, arrowdown: 1 }[key];
    const target = stride ? position + stride : positionAfter(event, position, count);
    if (target === undefined) return undefined;
    // A remote has no other key with which to put a sheet away.
    return () => (this.sheet ? this.#show(undefined) : this.onMove(target));
  }

  /** Captured, so that a picture or the slider with the focus does not take the arrows. */
  readonly #onKey = {
    capture: true,
    handleEvent: (event: KeyboardEvent): void => {
      const action = this.#actionOf(event);
      if (!action) return;
      event.preventDefault();
      event.stopPropagation();
      action();
    },
  };

  /** After a click, Space must still go forward rather than press that button again. */
  readonly #onClick = (event: MouseEvent): void => {
    if (event.detail > 0) this.#screen.focus();
  };

  #sheet(): Content {
    const { env, sheet } = this;
    if (sheet === "qr") return html`<div class="cover qr">${qrCode(env)}</div>`;
    if (!sheet) return nothing;
    return html`<div class="cover"><ct-deck-export .env=${env} .slides=${this.slides} .count=${this.count} .onCancel=${() => this.#show(undefined)}></ct-deck-export></div>`;
  }

  protected override render(): TemplateResult {
    const { env, tr, slides, position, count } = this;
    const scale = stageScale(innerWidth, innerHeight);
    const sheetButton = (sheet: Sheet, label: Phrase, key?: string): TemplateResult =>
      html`<button type="button" aria-pressed=${this.sheet === sheet} aria-keyshortcuts=${key ?? nothing} title=${key ?? nothing} @click=${() => this.#toggle(sheet)}>${tr.t(label)}</button>`;
    return html`<dialog class="lecture" aria-label=${slides.title} @close=${() => this.onClose()} @keydown=${this.#onKey} @click=${this.#onClick}>
      <div class="screen" tabindex="-1" @fullscreenchange=${this.#onFullScreenChange}>
        <div class="stage" .style=${`width:${100 / scale}%;height:${100 / scale}%;scale:${scale}`}>
          <ct-slide ?inert=${this.sheet !== undefined} .env=${env} .name=${slides.title} .position=${positionName(tr, position, count)} .slide=${slides.at(stepAt(position, count))}></ct-slide>
          <div class="lecture-bar">${this.controls}${sheetButton("qr", lecture.qr, "Q")}${sheetButton("export", lecture.export)}
            ${iconButton("close", tr.t(lecture.leave), () => void this.#leave())}</div>
          ${this.#sheet()}
        </div>
      </div>
    </dialog>`;
  }
}
