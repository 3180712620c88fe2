// A marking in progress, as this browser keeps it and as it is saved to a file.
import * as v from "valibot";
import { CodetreeError } from "../api/error.js";
import type { Assignment } from "../types/index.js";
import { assignmentOutline } from "./draft.js";
import { joinPiles } from "./pile.js";

const VERSION = 1;
const KIND = "codetree-marking";

const text = v.optional(v.string(), "");
const from = v.optional(v.object({ key: v.string(), name: v.string() }));

const number = v.optional(v.number());

// What a mark was given for is kept with it, so that a later hand-in or a change to the assignment can be noticed:
// the answer as JSON, what it was out of, and the sum that a total replaced.
const remarkSchema = v.object({ points: text, comment: text, answer: text, outOf: number });
const correctionSchema = v.object({
  total: text,
  outOf: number,
  replaced: number,
  comment: text,
  questions: v.record(v.string(), remarkSchema),
});

const markingSchema = v.object({
  kind: v.literal(KIND),
  version: v.literal(VERSION),
  assignment: assignmentOutline,
  savedAt: text,
  pile: v.object({
    files: v.array(v.object({ name: v.string(), submission: v.string(), student: v.string(), from })),
    problems: v.array(v.object({ file: v.string(), cause: v.looseObject({ code: v.string() }), from })),
  }),
  pasted: text,
  classList: text,
  /** The text of a Moodle worksheet or of a Canvas export. */
  gradebook: text,
  /** A local date and time, as its field writes it. */
  due: text,
  /** See `Ownership`. */
  owners: v.record(v.string(), v.string()),
  /** By a copy's key. */
  corrections: v.record(v.string(), correctionSchema),
});

export type Remark = v.InferOutput<typeof remarkSchema>;
export type Correction = v.InferOutput<typeof correctionSchema>;
export type Marking = v.InferOutput<typeof markingSchema>;

export const NO_CORRECTION: Correction = { total: "", comment: "", questions: {} };

export function newMarking(assignment: Assignment): Marking {
  const pile = { files: [], problems: [] };
  return v.parse(markingSchema, { kind: KIND, version: VERSION, assignment, pile, owners: {}, corrections: {} });
}

export function readMarking(stored: unknown): Marking | undefined {
  const marking = v.safeParse(markingSchema, stored);
  return marking.success ? marking.output : undefined;
}

export const isMarkingFile = (start: string): boolean => start.slice(0, 200).includes(`"${KIND}"`);

export function readMarkingFile(fileText: string): Marking {
  let saved: { version?: unknown };
  try {
    saved = JSON.parse(fileText);
  } catch {
    throw new CodetreeError("not-a-marking");
  }
  if (Number(saved.version) > VERSION) throw new CodetreeError("newer-format", { version: saved.version });
  const marking = readMarking(saved);
  if (!marking) throw new CodetreeError("not-a-marking");
  return marking;
}

function joinCorrections(older: Correction | undefined, newer: Correction): Correction {
  return {
    ...(newer.total || !older ? newer : older),
    comment: newer.comment || (older?.comment ?? ""),
    questions: { ...older?.questions, ...newer.questions },
  };
}

/** Both markings' files and corrections. Where they differ, the one changed later prevails. */
export function joinMarkings(one: Marking, other: Marking): Marking {
  const [older, newer] = one.savedAt > other.savedAt ? [other, one] : [one, other];
  const corrections = Object.entries(newer.corrections).map(([key, each]) => [
    key,
    joinCorrections(older.corrections[key], each),
  ]);
  return {
    ...newer,
    pile: joinPiles(older.pile, newer.pile),
    pasted: newer.pasted.includes(older.pasted) ? newer.pasted : `${older.pasted}\n${newer.pasted}`,
    classList: newer.classList || older.classList,
    gradebook: newer.gradebook || older.gradebook,
    due: newer.due || older.due,
    owners: { ...older.owners, ...newer.owners },
    corrections: { ...older.corrections, ...Object.fromEntries(corrections) },
  };
}
