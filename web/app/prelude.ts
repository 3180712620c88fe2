// Decides whether the rest of codetree.js runs.
import type { ScriptReader } from "../hosts/own-script.js";
import { start } from "../locales/start.js";
import { defineGlobal } from "./global.js";
import { announceEverywhere, isTooOld, mayCompile } from "./old-browser.js";

function refuse(reason: (typeof start)[keyof typeof start]): void {
  announceEverywhere(reason);
  // A host page's own call of `Codetree.load()` must still be able to catch its failure.
  defineGlobal(() => Promise.reject(new Error(reason[0])));
}

export function mayRun(): boolean {
  const { takeScript } = (document.currentScript ?? {}) as Partial<ScriptReader>;
  if (takeScript) takeScript(codetreeScript);
  else if (isTooOld()) refuse(start.oldBrowser);
  // The rest needs WebAssembly even for its phrases.
  else if (!mayCompile()) refuse(start.loadFailed);
  else return true;
  return false;
}
