import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { lecture } from "../../locales/lecture.js";
import { button } from "../controls.js";
import { download, fileName } from "../files.js";
import { LongTask } from "../long-task.js";
import { element, input, Widget } from "../widget.js";
import { Deck, MOST_EXPORTED_STEPS } from "./deck.js";
import type { Slides } from "./slide.js";

/** The ways to take every step away. The deck lasts as long as they are on show, since some browsers print late. */
@element("ct-deck-export")
export class DeckExport extends Widget {
  @input() slides!: Slides;
  @input() count = 0;
  @input() onCancel: () => void = () => {};
  @state() private ready = false;
  @state() private refused = false;
  #deck: Deck | undefined;
  readonly #task = new LongTask(this);
  /** A sandboxed frame refuses in silence, so printing counts as refused until it starts. */
  readonly #onPrint = (): void => {
    this.refused = false;
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("beforeprint", this.#onPrint);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("beforeprint", this.#onPrint);
    this.#task.cancel();
    this.#deck?.remove();
  }

  protected override async firstUpdated(): Promise<void> {
    if (this.count > MOST_EXPORTED_STEPS) return;
    // The lecture's cover is painted first.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (!this.isConnected) return;
    this.#deck = new Deck();
    this.ready = await this.#task.run(this.#deck.layOut(this.env, this.slides, this.count));
  }

  async #save(deck: Deck): Promise<void> {
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    if (await this.#task.run(deck.zip(chunks)))
      download(`${fileName(this.slides.title.toLowerCase())}.zip`, new Blob(chunks), "application/zip");
  }

  protected override render(): TemplateResult {
    const { env, tr, count } = this;
    const deck = this.#deck;
    const most = MOST_EXPORTED_STEPS;
    if (count > most) return html`<p class="callout" role="alert">${tr.t(lecture.tooManySteps, { count, most })}</p>`;
    const progress = this.#task.view(this.onCancel);
    if (!deck || !this.ready) return html`<p role="status">${tr.t(lecture.preparing)}</p>${progress}`;
    const print = (): void => {
      this.refused = true;
      window.print();
    };
    return html`<p>${tr.t(lecture.pages, { count: count + 2, most })}</p>
      <div class="row">${button(env, lecture.print, print, "primary")}${deck.hasPictures ? button(env, lecture.zip, () => this.#save(deck)) : nothing}</div>${progress}
      ${this.refused ? html`<p class="callout" role="alert">${tr.t(lecture.printRefused)}</p>` : nothing}`;
  }
}
