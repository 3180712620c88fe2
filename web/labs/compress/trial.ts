// One file put through every method in the worker, with progress and Cancel.

import { attempt, CodetreeError, messageOf } from "../../api/error.js";
import type { Job } from "../../api/jobs.js";
import type { BwtStages, ByteStatistics, FileMethod } from "../../types/index.js";
import type { Message } from "../../types/message.js";
import { download } from "../../widgets/files.js";
import type { Widget } from "../../widgets/widget.js";

type Bytes = Uint8Array<ArrayBuffer>;

async function gzipSize(bytes: Bytes, signal: AbortSignal): Promise<number | undefined> {
  let size = 0;
  const counter = new WritableStream<Uint8Array>({
    write: (chunk) => {
      size += chunk.length;
    },
  });
  try {
    await new Blob([bytes]).stream().pipeThrough(new CompressionStream("gzip")).pipeTo(counter, { signal });
    return size;
  } catch {
    return undefined;
  }
}

export class Trial {
  name: string;
  bytes: Bytes;
  restored = false;
  statistics: ByteStatistics | undefined;
  readonly methods: readonly FileMethod[];
  /** Only sizes are kept: so many copies of a large file would not fit. */
  readonly sizes = new Map<FileMethod, { size: number; stored: boolean }>();
  bwtStages: BwtStages | undefined;
  gzip: number | undefined;
  error: Message | undefined;
  /** Undefined when nothing is running. */
  progress: number | undefined;
  cancelled = false;
  readonly #host: Widget;
  #stop = (): void => {};

  constructor(host: Widget, name: string, bytes: Bytes) {
    [this.#host, this.name, this.bytes] = [host, name, bytes];
    this.methods = host.env.ct.fileMethods().map(({ method }) => method);
  }

  cancel(): void {
    this.#stop();
    this.cancelled = this.progress !== undefined;
    this.#show(undefined);
  }

  /** Goes on from where it was cancelled. */
  async run(): Promise<void> {
    const { ct } = this.#host.env;
    this.cancelled = false;
    const header = this.restored ? undefined : attempt(() => ct.containerInfo(this.bytes));
    if (header && !(header instanceof CodetreeError && header.code === "not-compressed")) {
      const original = await this.#work<Bytes>({ name: "decompress", args: [this.bytes, {}] });
      if (!original) return;
      [this.bytes, this.name, this.restored] = [original, this.name.replace(/(?: \(\d+\))?\.ctz$/i, ""), true];
    }
    // Statistics, each method, the stages of bwt, and gzip.
    const stages = this.methods.length + 3;
    this.statistics ??= await this.#work<ByteStatistics>({ name: "byteStatistics", args: [this.bytes, {}] }, 0, stages);
    for (const [index, method] of this.methods.entries()) {
      const file = this.error || this.sizes.has(method) ? undefined : await this.#compress(method, index + 1, stages);
      if (file) this.sizes.set(method, { size: file.length, stored: ct.containerInfo(file).stored });
    }
    if (this.error) return;
    this.bwtStages ??= await this.#work<BwtStages>({ name: "bwtStages", args: [this.bytes, {}] }, stages - 2, stages);
    if (this.error) return;
    const aborter = new AbortController();
    this.#stop = () => aborter.abort();
    this.#show((stages - 1) / stages);
    this.gzip ??= await gzipSize(this.bytes, aborter.signal);
    if (!aborter.signal.aborted) this.#show(undefined);
  }

  async save(method: FileMethod): Promise<void> {
    const file = await this.#compress(method, 0, 1);
    if (file) download(`${this.name}.ctz`, file);
  }

  #compress(method: FileMethod, stage: number, stages: number): Promise<Bytes | undefined> {
    return this.#work({ name: "compress", args: [this.bytes, { method }] }, stage, stages);
  }

  async #work<T>(job: Job, stage = 0, stages = 1): Promise<T | undefined> {
    const running = this.#host.env.runner.start<T>(job, (fraction) => this.#show((stage + fraction) / stages));
    this.#stop = running.cancel;
    this.#show(stage / stages);
    const result = await running.result;
    this.#show(undefined);
    if (!(result instanceof CodetreeError)) return result;
    this.error = messageOf(result);
    return undefined;
  }

  #show(progress: number | undefined): void {
    this.progress = progress;
    this.#host.requestUpdate();
  }
}
