import { nothing } from "lit";
import { type Content, progressBar } from "./controls.js";
import type { Widget } from "./widget.js";

const TURN_MILLISECONDS = 30;

/** Work on the page's own thread, done in turns so that the page stays responsive and it can be cancelled. */
export class LongTask {
  readonly #host: Widget;
  readonly #running = new Map<object, number>();

  constructor(host: Widget) {
    this.#host = host;
  }

  /** `steps` yields its progress from 0 to 1. False if it was cancelled. */
  async run(steps: AsyncIterable<number> | Iterable<number>): Promise<boolean> {
    let turnStarted = performance.now();
    this.#running.set(steps, 0);
    this.#host.requestUpdate();
    try {
      for await (const progress of steps) {
        if (!this.#running.has(steps)) return false;
        if (performance.now() - turnStarted < TURN_MILLISECONDS) continue;
        this.#running.set(steps, progress);
        this.#host.requestUpdate();
        await new Promise((resume) => setTimeout(resume));
        turnStarted = performance.now();
      }
      return this.#running.has(steps);
    } finally {
      this.#running.delete(steps);
      this.#host.requestUpdate();
    }
  }

  cancel(): void {
    this.#running.clear();
  }

  view(onCancel = (): void => this.cancel()): Content {
    if (this.#running.size === 0) return nothing;
    return progressBar(this.#host.env, Math.min(...this.#running.values()), onCancel);
  }
}
