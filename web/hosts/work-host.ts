// Where a student's work is kept.
import { readWork, type Work } from "../documents/work.js";
import { homework } from "../locales/homework.js";
import type { Mark } from "../types/index.js";
import type { Phrase } from "../types/phrase.js";
import { readStored, store } from "./storage.js";

export type SaveReason = "started" | "typed" | "checked" | "finished";

export interface WorkHost {
  /** The identity that a platform gives. */
  readonly student?: string;
  /** Whether Finish sends the mark somewhere. */
  readonly receivesMarks?: boolean;
  /** What the student must be told of how their work is kept. */
  readonly warning?: Phrase;
  /** That student's saved work, or the last student's if none is named. */
  restore(studentKey?: string): Work | undefined;
  save(work: Work, studentKey: string, reason: SaveReason, mark: () => Mark): void;
  /** For a host whose saved work arrives later. Returns a function that stops listening. */
  listen?(onRestored: (work: Work) => void): () => void;
}

/** Keeps each student's work in the browser's storage. */
export class LocalHost implements WorkHost {
  warning: Phrase | undefined;
  protected readonly assignment: string;

  constructor(assignment: string) {
    this.assignment = assignment;
    if (!store("storage", "on")) this.warning = homework.storageBlocked;
  }

  #key(...student: string[]): string {
    return `work:${JSON.stringify([this.assignment, ...student])}`;
  }

  restore(studentKey = readStored(this.#key())): Work | undefined {
    try {
      return readWork(JSON.parse(readStored(this.#key(studentKey ?? "")) ?? "null"), this.assignment);
    } catch {
      return undefined;
    }
  }

  save(work: Work, studentKey: string, _reason: SaveReason, _mark: () => Mark): void {
    const kept = store(this.#key(studentKey), JSON.stringify(work)) && store(this.#key(), studentKey);
    this.warning = kept ? undefined : homework.storageBlocked;
  }
}

/** For previews. */
export const forgetfulHost: WorkHost = { restore: () => undefined, save: () => {} };
