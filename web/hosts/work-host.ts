// Where a student's work is kept.
import type { Work } from "../documents/work.js";
import { homework } from "../locales/homework.js";
import type { Assignment, Mark } from "../types/index.js";
import type { Phrase } from "../types/phrase.js";
import { keptWork, lastStudents, workKey } from "./kept-work.js";
import { readStored, store } from "./storage.js";

/** `started` is any change that the student did not make here. */
export type SaveReason = "started" | "typed" | "checked" | "finished";

export interface Snapshot {
  assignment: Assignment;
  work: Work;
  studentKey: string;
  reason: SaveReason;
  mark(): Mark;
}

export interface HostListener {
  /** A platform's saved work has arrived late. It may be another student's. */
  restored(work: Work): Promise<void>;
  /** Work as it is now kept, perhaps with another tab's answers. */
  kept(work: Work): void;
  statusChanged(): void;
}

export interface WorkHost {
  /** The identity that a platform gives. */
  readonly student?: string;
  /** Whether Finish sends the mark somewhere. */
  readonly receivesMarks?: boolean;
  /** Whether the platform has taken the work as it stood at Finish, and nothing has changed since. */
  readonly isSent?: boolean;
  /** Whether this browser took the last save. */
  readonly isSaved?: boolean;
  /** What the student must be told of how their work is kept. */
  readonly warning?: Phrase;
  /** That student's saved work, or the last student's if none is named. */
  restore(studentKey?: string): Promise<Work | undefined>;
  save(snapshot: Snapshot): void;
  /** Returns a function that stops listening. */
  listen?(listener: HostListener): () => void;
}

/** Keeps each student's work in the browser. */
export class LocalHost implements WorkHost {
  isSaved = false;
  protected readonly assignment: string;
  #isBlocked = false;
  #listener: HostListener | undefined;
  #key: string | undefined;

  constructor(assignment: string) {
    this.assignment = assignment;
  }

  get warning(): Phrase | undefined {
    return this.#isBlocked ? homework.storageBlocked : undefined;
  }

  async restore(studentKey?: string): Promise<Work | undefined> {
    const last = await lastStudents.update(this.assignment, (kept) => kept ?? { version: 1 });
    this.#isBlocked = !last && !store("storage", "on");
    const student =
      studentKey ??
      readStored(`last-student:${this.assignment}`) ??
      last?.studentKey ??
      readStored(`work:${JSON.stringify([this.assignment])}`);
    const work = await keptWork.load(workKey(this.assignment, student ?? ""));
    return student === undefined ? undefined : work;
  }

  save({ assignment, work, studentKey }: Snapshot): void {
    const key = workKey(this.assignment, studentKey);
    if (key !== this.#key) {
      store(`last-student:${this.assignment}`, studentKey);
      void lastStudents.update(this.assignment, () => ({ version: 1, studentKey }));
    }
    this.#key = key;
    void keptWork.keep(key, { version: 1, work, assignment }).then((kept) => {
      if (kept) this.#listener?.kept(kept.work);
      if (this.isSaved === Boolean(kept) && this.#isBlocked === !kept) return;
      [this.isSaved, this.#isBlocked] = [Boolean(kept), !kept];
      this.#listener?.statusChanged();
    });
  }

  listen(listener: HostListener): () => void {
    this.#listener = listener;
    return keptWork.watch(async (key) => {
      if (key !== this.#key) return;
      const kept = await keptWork.get(key);
      if (kept) return listener.kept(kept.work);
      // Another tab has deleted it.
      this.isSaved = false;
      listener.statusChanged();
    });
  }
}

/** For previews. */
export const forgetfulHost: WorkHost = { restore: async () => undefined, save: () => {} };
