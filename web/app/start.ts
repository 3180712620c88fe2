// The site's first script: the page, Build, and a module with only what Build needs. The rest comes in pieces.
import createFirstModule from "codetree:first-core";
import packed from "codetree:first-wasm";
import { unpackModule } from "../api/wasm.js";
import type { LabDefinition } from "../labs/lab.js";
import { startEngine, supplyEngine } from "./engine.js";
import { defineGlobal } from "./global.js";
import { labs } from "./labs.js";
import "./page.js";
import { definePiece, fetchPiece } from "./pieces.js";

const engine = unpackModule(createFirstModule, packed).then(startEngine);
supplyEngine(() => engine.then(({ ct, runner }) => ({ ct, runner })));

/** A timer would be slowed in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = () => resume();
    port2.postMessage(null);
  });
}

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

defineGlobal(async (options) => (await import("../api/index.js")).load(options));
