// Decides whether the rest of codetree.js runs.
import type { ScriptReader } from "../hosts/own-script.js";
import { start } from "../locales/start.js";
import { announceEverywhere, isTooOld, mayCompile } from "./old-browser.js";

export function mayRun(): boolean {
  const { takeScript } = (document.currentScript ?? {}) as Partial<ScriptReader>;
  if (takeScript) takeScript(codetreeScript);
  else if (isTooOld()) announceEverywhere(start.oldBrowser);
  // The rest needs WebAssembly even for its phrases.
  else if (!mayCompile()) announceEverywhere(start.loadFailed);
  else return true;
  return false;
}
