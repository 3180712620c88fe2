// Decides whether the rest of codetree.js runs.
import type { ScriptReader } from "../hosts/own-script.js";
import { announceOldBrowser, isTooOld } from "./old-browser.js";

export function mayRun(): boolean {
  const { takeScript } = (document.currentScript ?? {}) as Partial<ScriptReader>;
  if (takeScript) takeScript(codetreeScript);
  else if (isTooOld()) announceOldBrowser();
  else return true;
  return false;
}
