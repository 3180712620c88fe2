// Runs long jobs in workers, and on the main thread where a content policy allows none.
import type { Functions } from "../types/codetree.js";
import type { ProgressListener } from "../types/common.js";
import { attempt, CodetreeError } from "./error.js";
import { invoke, type Job, type WorkerReply, type WorkerRequest } from "./jobs.js";

export interface RunningJob<T> {
  /** Never settles once the job is cancelled. */
  result: Promise<T | CodetreeError>;
  cancel(): void;
}

export interface WorkerFiles {
  wasm: Uint8Array;
  script: string;
}

const MOST_IDLE_WORKERS = 3;
const GRACE_MILLISECONDS = 300;

export class Runner {
  readonly #functions: Functions;
  /** Undefined while the page has only its first module. */
  files: WorkerFiles | undefined;
  readonly #waitForFiles: () => Promise<void>;
  readonly #idle: Worker[] = [];
  #scriptUrl: string | undefined;
  #workersFail = false;

  constructor(functions: Functions, waitForFiles: () => Promise<void>) {
    [this.#functions, this.#waitForFiles] = [functions, waitForFiles];
  }

  start<T>(job: Job, onProgress: ProgressListener = () => {}): RunningJob<T> {
    if (this.files) return this.#run(this.files, job, onProgress);
    let running: RunningJob<T> | undefined;
    let isWanted = true;
    const result = this.#waitForFiles().then(() => {
      if (isWanted) running = this.start<T>(job, onProgress);
      return running?.result ?? new Promise<never>(() => {});
    });
    const cancel = (): void => {
      isWanted = false;
      running?.cancel();
    };
    return { result, cancel };
  }

  #run<T>({ wasm, script }: WorkerFiles, job: Job, onProgress: ProgressListener): RunningJob<T> {
    let cancel = (): void => {};
    const result = new Promise<T | CodetreeError>((resolve) => {
      const runHere = (): void => {
        // The delay lets the page show that it is busy.
        const timer = setTimeout(() => resolve(attempt(() => invoke(this.#functions, job) as T)), 20);
        cancel = () => clearTimeout(timer);
      };
      const idle = this.#idle.pop();
      const worker = idle ?? this.#newWorker(script);
      if (!worker) return runHere();
      let isWanted = true;
      let doom = 0;

      // The module cannot be interrupted, so cancelling ends its worker.
      // A job that is nearly done is left to finish, since starting a worker costs more than most jobs.
      cancel = () => {
        isWanted = false;
        doom = window.setTimeout(() => worker.terminate(), GRACE_MILLISECONDS);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        worker.terminate();
        this.#workersFail = true;
        if (isWanted) runHere();
      };
      worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => {
        if ("progress" in data) return isWanted && onProgress(data.progress);
        cancel = () => {};
        clearTimeout(doom);
        if ("crash" in data || this.#idle.length >= MOST_IDLE_WORKERS) worker.terminate();
        else this.#idle.push(worker);
        if (!isWanted) return;
        if ("value" in data) resolve(data.value as T);
        else if ("error" in data) resolve(new CodetreeError(data.error.code, data.error.details));
        else resolve(new CodetreeError("crashed", { cause: data.crash }));
      };
      worker.postMessage({ wasm: idle ? undefined : wasm, job } satisfies WorkerRequest);
    });
    return { result, cancel: () => cancel() };
  }

  #newWorker(script: string): Worker | undefined {
    if (this.#workersFail) return undefined;
    try {
      this.#scriptUrl ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
      return new Worker(this.#scriptUrl);
    } catch {
      this.#workersFail = true;
      return undefined;
    }
  }
}
