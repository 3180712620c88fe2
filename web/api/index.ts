// The package's entry point.
import { Translator } from "../locales/translator.js";
import { Core } from "./core.js";
import { createFunctions } from "./functions.js";
import type { Codetree, LoadOptions } from "./types/codetree.js";
import { wasmBytes } from "./wasm.js";

export { CodetreeError, type Details, type Message } from "./error.js";
export type * from "./types/index.js";

/** Starts an instance of the module. Every call on the result is synchronous and returns plain data. */
export async function load({ language = "en" }: LoadOptions = {}): Promise<Codetree> {
  const describe: Codetree["describe"] = (message, options) =>
    new Translator(options?.language ?? language).message(message);
  return { ...createFunctions(await Core.load(await wasmBytes(), describe)), describe };
}
