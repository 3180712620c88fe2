import type { LabDefinition } from "../labs/lab.js";
import { buildLab } from "../labs/symbol-codes/index.js";

export { labTitles } from "../locales/app.js";

/** The labs that have loaded. codetree.js adds the others at once, and the site when they are wanted. */
export const labs: Record<string, LabDefinition> = { build: buildLab };
