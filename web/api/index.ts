// The package's entry point.
import { Translator } from "../locales/translator.js";
import type { Codetree, LoadOptions } from "../types/codetree.js";
import { Core } from "./core.js";
import { createFunctions } from "./functions.js";
import { wasmBytes } from "./wasm.js";

export type * from "../types/index.js";
export { CodetreeError } from "./error.js";

/** Starts an instance of the module. Every call on the result is synchronous and returns plain data. */
export async function load({ language = "en" }: LoadOptions = {}): Promise<Codetree> {
  const describe: Codetree["describe"] = (message, options) =>
    new Translator(options?.language ?? language).message(message);
  return { ...createFunctions(await Core.load(await wasmBytes(), describe)), describe };
}
