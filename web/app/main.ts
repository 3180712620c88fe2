// codetree.js: defines the elements, and one global, `Codetree`.
import script from "codetree:worker";
import { load } from "../api/index.js";
import { wholeModule } from "../api/whole-module.js";
import { compressLab } from "../labs/compress/index.js";
import { homeworkLab } from "../labs/homework/index.js";
import { inspectLab } from "../labs/inspect/index.js";
import { measureLab } from "../labs/measure/index.js";
import { sequencesLab } from "../labs/sequences/index.js";
import { startEngine, supplyEngine } from "./engine.js";
import { defineGlobal } from "./global.js";
import "./homework-element.js";
import { labs } from "./labs.js";
import { nextTask } from "./next-task.js";
import "./page.js";

Object.assign(labs, {
  inspect: inspectLab,
  sequences: sequencesLab,
  measure: measureLab,
  compress: compressLab,
  homework: homeworkLab,
});
supplyEngine(async () => {
  const files = await wholeModule(nextTask);
  const { ct, runner } = await startEngine(files);
  runner.files = { wasm: files.bytes, script };
  return { ct, runner };
});
defineGlobal(load);
