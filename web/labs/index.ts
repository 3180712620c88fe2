import { buildLab } from "./build/index.js";
import { compressLab } from "./compress/index.js";
import { homeworkLab } from "./homework/index.js";
import { inspectLab } from "./inspect/index.js";
import type { LabDefinition } from "./lab.js";
import { measureLab } from "./measure/index.js";
import { sequencesLab } from "./sequences/index.js";

/** The keys are public: they are the `lab` attribute, and they are stored in links. */
export const labs: Readonly<Record<string, LabDefinition>> = {
  build: buildLab,
  inspect: inspectLab,
  sequences: sequencesLab,
  measure: measureLab,
  compress: compressLab,
  homework: homeworkLab,
};
