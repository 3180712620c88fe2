import version from "codetree:version";
import { CodetreeError } from "../api/error.js";
import type { load as loadType } from "../api/index.js";

export function defineGlobal(load: typeof loadType): void {
  if (!("Codetree" in globalThis) || (globalThis as { Codetree?: unknown }).Codetree instanceof Element) {
    Object.assign(globalThis, { Codetree: { load, CodetreeError, version } });
  }
}
