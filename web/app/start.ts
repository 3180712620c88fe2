// The site's main script: the page and Build, over the first module that early.ts has started. The rest comes in pieces.
import type { LabDefinition } from "../labs/lab.js";
import { startEngine, supplyEngine } from "./engine.js";
import { defineGlobal } from "./global.js";
import { labs } from "./labs.js";
import { nextTask } from "./next-task.js";
import "./page.js";
import { definePiece, fetchPiece } from "./pieces.js";

// Without that module the page waits for good, under the gate's offer to load it again.
const engine = startEngine({
  create: () => globalThis.codetreeFirstModule ?? new Promise(() => {}),
  bytes: new Uint8Array(),
});
supplyEngine(() => engine.then(({ ct, runner }) => ({ ct, runner })));

definePiece("core", async () => {
  const [{ core, runner }, { wholeModule, script }] = await Promise.all([engine, import("./whole-core.js")]);
  const files = await wholeModule(nextTask);
  await core.replaceModule(files);
  runner.files = { wasm: files.bytes, script };
});

const LATER_LABS: Record<string, () => Promise<LabDefinition>> = {
  inspect: async () => (await import("../labs/inspect/index.js")).inspectLab,
  sequences: async () => (await import("../labs/sequences/index.js")).sequencesLab,
  measure: async () => (await import("../labs/measure/index.js")).measureLab,
  compress: async () => (await import("../labs/compress/index.js")).compressLab,
  homework: async () => (await import("../labs/homework/index.js")).homeworkLab,
};
for (const [name, load] of Object.entries(LATER_LABS)) {
  definePiece(name, async () => {
    [labs[name]] = await Promise.all([load(), fetchPiece("core")]);
  });
}

definePiece("coders", async () => void (await import("./coder-index.js")));

defineGlobal(async (options) => (await import("../api/index.js")).load(options));
