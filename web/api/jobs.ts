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

type Last<List> = Required<List> extends readonly [...unknown[], infer Item] ? Item : never;
/** A source or a question may have a field of any name, which does not make it a set of options. */
type NamedKeys<T> = T extends unknown ? (string extends keyof T ? never : keyof T) : never;
type ProgressFunction = {
  [Name in FunctionName]: "onProgress" extends NamedKeys<Last<Parameters<Functions[Name]>>> ? Name : never;
}[FunctionName];

/**
 * The functions that report progress through their last argument, which a job must then include.
 * The compiler holds this list to the published types, both ways.
 */
const reportsProgress: Record<ProgressFunction, true> = {
  blockRates: true,
  tunstallRates: true,
  lz78Rates: true,
  lz77Encode: true,
  lzssEncode: true,
  compareCoders: true,
  typicalSet: true,
  smallestSet: true,
  hypothesisTest: true,
  markAll: true,
  compress: true,
  decompress: true,
  byteStatistics: true,
  bwtStages: true,
};

export function invoke(functions: Functions, { name, args }: Job, onProgress?: ProgressListener): unknown {
  const withListener =
    onProgress && name in reportsProgress ? [...args.slice(0, -1), { ...(args.at(-1) as object), onProgress }] : args;
  return (functions[name] as (...each: readonly unknown[]) => unknown)(...withListener);
}
