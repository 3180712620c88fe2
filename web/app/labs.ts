import { compressLab } from "../labs/compress/index.js";
import { homeworkLab } from "../labs/homework/index.js";
import { inspectLab } from "../labs/inspect/index.js";
import type { LabDefinition } from "../labs/lab.js";
import { measureLab } from "../labs/measure/index.js";
import { sequencesLab } from "../labs/sequences/index.js";
import { buildLab } from "../labs/symbol-codes/index.js";

/** The keys are public: they are the `lab` attribute, and they are stored in links. */
export const labs: Readonly<Record<string, LabDefinition>> = {
  build: buildLab,
  inspect: inspectLab,
  sequences: sequencesLab,
  measure: measureLab,
  compress: compressLab,
  homework: homeworkLab,
};
