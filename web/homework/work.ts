// A student's work in progress, and where it is kept.
import * as v from "valibot";
import type { Answer, Mark, Submission } from "../api/types/index.js";
import { readStored, store } from "../hosts/storage.js";
import { homework } from "../locales/homework.js";
import type { Phrase } from "../locales/phrase.js";

/** A submission with two more fields, so that saved work can be marked as it stands. */
const workSchema = v.object({
  codetree: v.literal(1),
  assignment: v.string(),
  student: v.string(),
  savedAt: v.optional(v.string()),
  answers: v.record(v.string(), v.record(v.string(), v.unknown())),
  /** By question: the checks used, and whether the answer is unchanged since the last. */
  attempts: v.optional(v.record(v.string(), v.number()), {}),
  checked: v.optional(v.array(v.string()), []),
});

export type Work = v.InferOutput<typeof workSchema>;

export function newWork(assignment: string, student: string): Work {
  return { codetree: 1, assignment, student, answers: {}, attempts: {}, checked: [] };
}

/** Undefined unless `saved` is work on this assignment. */
export function readWork(saved: unknown, assignment: string): Work | undefined {
  const work = v.safeParse(workSchema, saved);
  return work.success && work.output.assignment === assignment ? work.output : undefined;
}

export function answerTo({ answers }: Pick<Submission, "answers">, question: string | undefined): Answer | undefined {
  return question !== undefined && Object.hasOwn(answers, question) ? answers[question] : undefined;
}

export function isAnswered(value: unknown): boolean {
  if (typeof value === "object" && value !== null) return Object.values(value).some(isAnswered);
  return value !== undefined && value !== null && String(value).trim() !== "";
}

export function submissionOf({ assignment, student, savedAt, answers }: Work): Submission {
  return { codetree: 1, assignment, student, savedAt, answers };
}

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
