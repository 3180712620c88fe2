import type { ReactiveController } from "lit";
import type { Widget } from "./widget.js";

/** In pixels, within the margins of A4 and of US Letter. */
export const PAPER_WIDTH = 680;

const EVENTS = ["beforeprint", "afterprint"];

/** Redraws a widget for paper, and again for the screen. */
export class Printing implements ReactiveController {
  isOn = false;
  readonly #host: Widget;

  constructor(host: Widget) {
    this.#host = host;
    host.addController(this);
  }

  /** A slide is printed as it is projected. */
  get onPaper(): boolean {
    return this.isOn && !this.#host.closest("ct-slide");
  }

  /** The page is laid out for paper as soon as the event returns. */
  readonly #onPrint = ({ type }: Event): void => {
    this.isOn = type === "beforeprint";
    this.#host.redrawNow();
  };

  hostConnected(): void {
    for (const type of EVENTS) window.addEventListener(type, this.#onPrint);
  }

  hostDisconnected(): void {
    for (const type of EVENTS) window.removeEventListener(type, this.#onPrint);
  }
}
