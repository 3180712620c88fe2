// The worker's script: the same functions, called by message.

import createModule from "codetree:core";
import type { Functions } from "../types/codetree.js";
import { Core } from "./core.js";
import { attempt, CodetreeError } from "./error.js";
import { createFunctions } from "./functions.js";
import { invoke, type WorkerReply, type WorkerRequest } from "./jobs.js";

let functions: Promise<Functions> | undefined;

function reply(message: WorkerReply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

self.onmessage = async ({ data: { wasm, job } }: MessageEvent<WorkerRequest>): Promise<void> => {
  try {
    if (wasm) functions = Core.load({ create: createModule, bytes: wasm }, ({ code }) => code).then(createFunctions);
    const loaded = await functions;
    if (!loaded) throw new Error("The first request must carry the module.");
    const result = attempt(() => invoke(loaded, job, (progress) => reply({ progress })));
    if (result instanceof CodetreeError) reply({ error: { code: result.code, details: result.details } });
    else reply({ value: result }, result instanceof Uint8Array ? [result.buffer as ArrayBuffer] : []);
  } catch (error) {
    reply({ crash: String(error) });
  }
};
