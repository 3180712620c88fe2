// A call described as data, so that it can run here or in the worker.

import type { Functions } from "../types/codetree.js";
import type { ProgressListener } from "../types/common.js";
import type { Details } from "../types/message.js";

export type FunctionName = keyof Functions;

export interface Job {
  name: FunctionName;
  args: readonly unknown[];
}

export interface WorkerRequest {
  /** Sent with a worker's first job. */
  wasm?: Uint8Array;
  job: Job;
}

export type WorkerReply =
  { progress: number } | { value: unknown } | { error: { code: string; details: Details } } | { crash: string };

/** The functions that report progress through their last argument, which a job must then include. */
const reportsProgress: ReadonlySet<string> = new Set([
  "blockRates",
  "tunstallRates",
  "lz78Rates",
  "lz77Encode",
  "typicalSet",
  "smallestSet",
  "hypothesisTest",
  "markAll",
  "compress",
  "decompress",
  "byteStatistics",
]);

export function invoke(functions: Functions, { name, args }: Job, onProgress?: ProgressListener): unknown {
  const withListener =
    onProgress && reportsProgress.has(name) ? [...args.slice(0, -1), { ...(args.at(-1) as object), onProgress }] : args;
  return (functions[name] as (...each: readonly unknown[]) => unknown)(...withListener);
}
