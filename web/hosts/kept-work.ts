// Students' work in this browser.

import { readWork, type Work } from "../documents/work.js";
import type { Assignment } from "../types/index.js";
import { Shelf } from "./database.js";

export interface KeptWork {
  version: 1;
  work: Work;
  /** So that the work can be opened again from a list. Work taken over from local storage has none at first. */
  assignment?: Assignment;
}

export const workKey = (assignment: string, studentKey: string): string => JSON.stringify([assignment, studentKey]);

export const keptWork = new Shelf<KeptWork>("work", (stored) => {
  const kept = stored as Partial<KeptWork> | undefined;
  const work = kept?.version === 1 ? readWork(kept.work, String(kept.work?.assignment)) : undefined;
  return work && { ...kept, version: 1, work };
});
