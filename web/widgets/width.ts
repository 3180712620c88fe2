import type { ReactiveController } from "lit";
import { PAPER_WIDTH, Printing } from "./printing.js";
import type { Widget } from "./widget.js";

/** The width of a widget that draws to fit it. */
export class Width implements ReactiveController {
  readonly #host: Widget;
  readonly #observer: ResizeObserver;
  readonly printing: Printing;
  #pixels = 0;

  constructor(host: Widget) {
    this.#host = host;
    this.printing = new Printing(host);
    // Drawing within the observer's own turn could change the size again, which browsers report as an error.
    this.#observer = new ResizeObserver(() =>
      requestAnimationFrame(() => {
        if (host.clientWidth === 0 || host.clientWidth === this.#pixels) return;
        this.#pixels = host.clientWidth;
        host.requestUpdate();
      }),
    );
    host.addController(this);
  }

  get pixels(): number {
    if (this.printing.onPaper) return PAPER_WIDTH;
    this.#pixels ||= this.#host.clientWidth || 600;
    return this.#pixels;
  }

  hostConnected(): void {
    this.#observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}
