// Starts the site's first module, which comes at the end of index.html, while start.js is still on its way.
import createFirstModule, { type CoreModule } from "codetree:first-core";
import { Core, instantiate } from "../api/core.js";
import { unpackModule } from "../api/wasm.js";
import { isTooOld } from "./old-browser.js";

async function startFirstModule(): Promise<CoreModule> {
  const files = await unpackModule(createFirstModule, document.getElementById("module")?.textContent ?? "");
  const module = await instantiate(files);
  // A function is compiled when it is first called, and the processor has nothing else to do yet.
  const core = await Core.load({ ...files, create: async () => module }, ({ code }) => code);
  core.call("buildCode", [["50%", "0.3", "1/5"]]);
  return module;
}

if (!isTooOld()) globalThis.codetreeFirstModule = startFirstModule();
