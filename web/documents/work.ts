// A student's work in progress.
import * as v from "valibot";
import type { Answer, Submission } from "../types/index.js";

/** A submission with a few more fields, so that saved work can be marked as it stands. */
const workSchema = v.object({
  codetree: v.picklist([1, 2]),
  assignment: v.string(),
  student: v.string(),
  savedAt: v.optional(v.string()),
  answers: v.record(v.string(), v.record(v.string(), v.unknown())),
  posed: v.optional(v.record(v.string(), v.string()), {}),
  /** By question: the checks used, and whether the answer is unchanged since the last. */
  attempts: v.optional(v.record(v.string(), v.number()), {}),
  checked: v.optional(v.array(v.string()), []),
  /** By question: how often it was reopened by a change to the one that it builds on. */
  reopened: v.optional(v.record(v.string(), v.number()), {}),
  /** The questions whose answer is older than that of the one they build on. */
  stale: v.optional(v.array(v.string()), []),
  /** For merging two copies, by question: when it was answered, in milliseconds, and the one that it builds on. */
  answeredAt: v.optional(v.record(v.string(), v.number()), {}),
  uses: v.optional(v.record(v.string(), v.string()), {}),
  /** Likewise, the parts whose values it follows through on. */
  follows: v.optional(v.record(v.string(), v.array(v.string()))),
});

export type Work = v.InferOutput<typeof workSchema>;

export function newWork(assignment: string, student: string): Work {
  return {
    codetree: 1,
    assignment,
    student,
    answers: {},
    posed: {},
    attempts: {},
    checked: [],
    reopened: {},
    stale: [],
    answeredAt: {},
    uses: {},
  };
}

/** Undefined unless `saved` is work on this assignment. */
export function readWork(saved: unknown, assignment: string): Work | undefined {
  const work = v.safeParse(workSchema, saved);
  return work.success && work.output.assignment === assignment ? work.output : undefined;
}

export function answerTo({ answers }: Pick<Submission, "answers">, question: string | undefined): Answer | undefined {
  return question !== undefined && Object.hasOwn(answers, question) ? answers[question] : undefined;
}

/** An answer with no time of its own, as in a file, dates from the last save. */
export function answerTimes({ answers, answeredAt, savedAt }: Work): Record<string, number> {
  const saved = Date.parse(savedAt ?? "") || 0;
  return Object.fromEntries(
    Object.keys(answers).map((id) => [id, (Object.hasOwn(answeredAt, id) ? answeredAt[id] : undefined) ?? saved]),
  );
}

export function submissionOf({ assignment, student, savedAt, answers, posed }: Work): Submission {
  return { codetree: 1, assignment, student, savedAt, answers, posed };
}
