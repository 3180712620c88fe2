import type { ReactiveController } from "lit";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import { type FunctionName, invoke, type Job } from "../api/jobs.js";
import type { RunningJob } from "../api/runner.js";
import type { Functions } from "../types/index.js";
import type { Message } from "../types/message.js";
import type { Widget } from "./widget.js";

export function sameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || ArrayBuffer.isView(a)) return false;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, at) => sameData(item, b[at]));
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => sameData(a[key as keyof object], b[key as keyof object]))
  );
}

/** The live result of one call to the core. While the input is bad or the call runs, the last good value stays. */
export class Computation<T> implements ReactiveController {
  value: T | undefined;
  /** The arguments that gave `value`. */
  args: readonly unknown[] = [];
  error: Message | undefined;
  progress: number | undefined;
  cancelled = false;
  readonly #host: Widget;
  #job: Job | undefined;
  #running: RunningJob<T> | undefined;

  constructor(host: Widget) {
    this.#host = host;
    host.addController(this);
  }

  get busy(): boolean {
    return this.#running !== undefined;
  }

  /** The value, if it answers the latest input. */
  get fresh(): T | undefined {
    return this.#job && !this.error && !this.busy && !this.cancelled ? this.value : undefined;
  }

  /** Does nothing if the call is the same as the last. `heavy` work goes to the worker. */
  run<Name extends FunctionName>(
    this: Computation<ReturnType<Functions[Name]>>,
    name: Name,
    args: Parameters<Functions[Name]>,
    heavy = false,
  ): void {
    const job = { name, args };
    if (sameData(job, this.#job)) return;
    this.suspend();
    this.#job = job;
    const result = heavy ? undefined : attempt(() => invoke(this.#host.env.ct, job) as ReturnType<Functions[Name]>);
    // The page's first module lacks most operations, and the runner waits for the whole one.
    if (result === undefined || (result instanceof CodetreeError && result.code === "unknown-operation"))
      this.#startInWorker(job);
    else this.#settle(job, result);
  }

  /** For when something that this depends on has failed. */
  suspend(): void {
    this.#running?.cancel();
    this.#running = this.#job = this.error = this.progress = undefined;
    this.cancelled = false;
  }

  cancel(): void {
    this.#running?.cancel();
    this.#running = undefined;
    this.cancelled = true;
    this.#host.requestUpdate();
  }

  restart(): void {
    if (!this.#job) return;
    this.cancelled = false;
    this.#startInWorker(this.#job);
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    if (this.busy) this.suspend();
  }

  protected showProgress(fraction: number): void {
    this.progress = fraction;
  }

  #startInWorker(job: Job): void {
    const running = this.#host.env.runner.start<T>(job, (fraction) => {
      this.showProgress(fraction);
      this.#host.requestUpdate();
    });
    this.#running = running;
    void running.result.then((result) => {
      if (this.#running !== running) return;
      this.#running = undefined;
      this.#settle(job, result);
      this.#host.requestUpdate();
    });
  }

  #settle(job: Job, result: T | CodetreeError): void {
    if (result instanceof CodetreeError) {
      this.error = messageOf(result);
    } else {
      this.value = result;
      this.args = job.args;
    }
  }
}
