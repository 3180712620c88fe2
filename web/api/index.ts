// The package's entry point.
import "../locales/messages/index.js";
import type { Codetree, LoadOptions } from "../types/codetree.js";
import { startInstance } from "./instance.js";
import { wholeModule } from "./whole-module.js";

export type * from "../types/index.js";
export { CodetreeError } from "./error.js";

/** Starts an instance of the module. Every call on the result is synchronous and returns plain data. */
export async function load({ language }: LoadOptions = {}): Promise<Codetree> {
  return (await startInstance(await wholeModule(), language)).ct;
}
