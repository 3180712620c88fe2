import type { ReactiveController, ReactiveControllerHost } from "lit";

const PAUSE_MILLISECONDS = 200;

/** Keeps slow work from between two keystrokes: it is done again once its input has stopped changing. */
export class AfterPause<T> implements ReactiveController {
  value: T | undefined;
  readonly #host: ReactiveControllerHost;
  #key: string | undefined;
  #timer = 0;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  /** Does nothing if `input` has the same JSON as the last. */
  run(input: unknown, work: () => T): void {
    const key = JSON.stringify(input);
    if (key === this.#key) return;
    this.#key = key;
    clearTimeout(this.#timer);
    const finish = (): void => {
      this.#timer = 0;
      this.value = work();
      this.#host.requestUpdate();
    };
    this.#timer = window.setTimeout(finish, this.value === undefined ? 0 : PAUSE_MILLISECONDS);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    if (this.#timer) this.#key = undefined;
    clearTimeout(this.#timer);
  }
}
