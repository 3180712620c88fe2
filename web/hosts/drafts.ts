// Teachers' drafts in this browser.
import * as v from "valibot";
import { assignmentOutline, setAsideSchema } from "../documents/draft.js";
import { newId } from "../documents/upgrade.js";
import type { Assignment } from "../types/index.js";
import { Shelf } from "./database.js";

const draftSchema = v.object({
  version: v.literal(1),
  assignment: assignmentOutline,
  setAside: setAsideSchema,
  savedAt: v.string(),
});

export type Draft = v.InferOutput<typeof draftSchema>;

function readDraft(stored: unknown): Draft | undefined {
  const draft = v.safeParse(draftSchema, stored);
  return draft.success ? draft.output : undefined;
}

/** Keys are random, since the teacher can edit an assignment's id. */
export const drafts = new Shelf("drafts", readDraft);

/** A shelf does not hear its own writes; this second one hears those of every tab. */
export const draftChanges = new Shelf("drafts", readDraft);

const isSame = (a: Assignment, b: Assignment): boolean => JSON.stringify(a) === JSON.stringify(b);

/** One queue for the page, so that a draft opened again is looked up after its last write. */
let queue: Promise<unknown> = Promise.resolve();

function inTurn<T>(action: () => Promise<T>): Promise<T> {
  const done = queue.then(action);
  queue = done;
  return done;
}

export interface Standing {
  isSaved: boolean;
  /** If it is not saved: the latest draft that is another version of it. */
  other?: Draft;
}

/**
 * Saves the edits of one opened assignment. A draft is replaced only by an edit of the very text that it holds:
 * an old link, or a tab that another has overtaken, starts a draft of its own.
 */
export class DraftWriter {
  #base: Assignment;
  #key = newId("draft");
  #latest: Draft | undefined;

  constructor(opened: Assignment) {
    this.#base = opened;
    inTurn(async () => {
      this.#key = (await drafts.list()).find(([, kept]) => isSame(kept.assignment, opened))?.[0] ?? this.#key;
    });
  }

  /** False if the browser refused. An edit that a later one has overtaken in the queue is skipped. */
  write(content: Pick<Draft, "assignment" | "setAside">): Promise<boolean> {
    const draft: Draft = { version: 1, ...content, savedAt: new Date().toISOString() };
    this.#latest = draft;
    return inTurn(async () => {
      if (draft !== this.#latest) return true;
      let written = await drafts.update(this.#key, (kept) =>
        kept && !isSame(kept.assignment, this.#base) ? kept : draft,
      );
      if (written && written !== draft) {
        this.#key = newId("draft");
        written = await drafts.update(this.#key, () => draft);
      }
      if (written) this.#base = draft.assignment;
      return written !== undefined;
    });
  }

  standingOf(shown: Assignment): Promise<Standing> {
    return inTurn(async () => {
      const all = await drafts.list();
      if (all.some(([, kept]) => isSame(kept.assignment, shown))) return { isSaved: true };
      const versions = all.flatMap(([key, kept]) => (key === this.#key || kept.assignment.id === shown.id ? kept : []));
      return { isSaved: false, other: versions.sort((a, b) => b.savedAt.localeCompare(a.savedAt))[0] };
    });
  }
}
