// Students' work in this browser.

import { mergeWork } from "../documents/merge.js";
import { readWork, type Work } from "../documents/work.js";
import type { Assignment } from "../types/index.js";
import { Shelf } from "./database.js";
import { forget, readStored, readStoredJson, store, storedKeys } from "./storage.js";

export interface KeptWork {
  version: 1;
  work: Work;
  /** So that the work can be opened again from a list. Work taken over from local storage has none at first. */
  assignment?: Assignment;
}

export const workKey = (assignment: string, studentKey: string): string => JSON.stringify([assignment, studentKey]);

function readKept(stored: unknown): KeptWork | undefined {
  const kept = stored as Partial<KeptWork> | undefined;
  const work = kept?.version === 1 ? readWork(kept.work, String(kept.work?.assignment)) : undefined;
  return work && { ...kept, version: 1, work };
}

const join = (own: KeptWork, other: KeptWork | undefined): KeptWork => ({
  ...other,
  ...own,
  work: mergeWork(own.work, other?.work),
});

/** A closing tab may abort a database write, so each change waits in local storage until its write has ended. */
export class WorkShelf extends Shelf<KeptWork> {
  readonly #journal: string;

  constructor(name: string) {
    super(name, readKept);
    this.#journal = `pending-${name}:`;
  }

  /** Merges `record` into what is kept, and gives the result. Undefined if it could be kept nowhere. */
  async keep(key: string, record: KeptWork): Promise<KeptWork | undefined> {
    const entry = this.#journal + key;
    const pending = join(record, readKept(readStoredJson(entry)));
    const text = JSON.stringify(pending);
    const isJournalled = store(entry, text);
    const written = await this.update(key, (kept) => join(pending, kept));
    if (written && readStored(entry) === text) forget(entry);
    return written ?? (isJournalled ? pending : undefined);
  }

  /** Moves into the database what local storage holds. */
  protected async recover(): Promise<void> {
    for (const key of storedKeys(this.#journal)) {
      const pending = readKept(readStoredJson(this.#journal + key));
      if (pending) await this.keep(key, pending);
    }
  }

  async load(key: string): Promise<Work | undefined> {
    await this.recover();
    const pending = readKept(readStoredJson(this.#journal + key));
    const kept = await this.get(key);
    return (pending ? join(pending, kept) : kept)?.work;
  }

  override async list(): Promise<[key: string, value: KeptWork][]> {
    await this.recover();
    return super.list();
  }

  override delete(key: string): Promise<void> {
    forget(this.#journal + key);
    return super.delete(key);
  }
}

/** By assignment, who worked on it last. */
export const lastStudents = new Shelf<{ version: 1; studentKey?: string }>("last-student", (stored) => {
  const { version, studentKey } = (stored ?? {}) as { version?: unknown; studentKey?: unknown };
  return version === 1 ? { version, studentKey: typeof studentKey === "string" ? studentKey : undefined } : undefined;
});

class StudentsShelf extends WorkShelf {
  /** Version 1's entries stay, since pages exported by it still read them. A note says which have been copied. */
  protected override async recover(): Promise<void> {
    await super.recover();
    for (const key of storedKeys("work:")) {
      const text = readStored(`work:${key}`) ?? "";
      const saved = readStoredJson(`work:${key}`) as Partial<Work> | undefined;
      const work = readWork(saved, String(saved?.assignment));
      const note = `${text.length} ${work?.savedAt}`;
      if (!work || readStored(`copied:${key}`) === note) continue;
      const last = readStored(`work:${JSON.stringify([work.assignment])}`);
      await lastStudents.update(work.assignment, (kept) => ({ version: 1, studentKey: kept?.studentKey ?? last }));
      if (await this.keep(key, { version: 1, work })) store(`copied:${key}`, note);
    }
  }
}

export const keptWork: WorkShelf = new StudentsShelf("work");
