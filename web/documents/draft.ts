// An assignment being composed, and what its teacher has put aside. Only the assignment is ever given out.
import * as v from "valibot";
import type { Assignment, Exercise } from "../types/index.js";

export type Entry = Assignment["questions"][number];

const questionOutline = v.object({ task: v.string() });
const entrySchema = v.custom<Entry>((value) => v.is(questionOutline, value));
const exerciseSchema = v.custom<Exercise>((value) => v.is(v.object({}), value));

/** Only the outline that the editor walks; the core checks the rest. */
export const assignmentOutline = v.custom<Assignment>((value) =>
  v.is(v.object({ questions: v.array(questionOutline), exercises: v.nullish(v.array(exerciseSchema)) }), value),
);

/** By question or exercise: the parameters that it had, and may want back. */
export const setAsideSchema = v.optional(v.record(v.string(), v.record(v.string(), v.unknown())), {});

/** Removed questions with the places that they had, the latest last. A whole exercise has `otherParts`. */
export const removedSchema = v.optional(
  v.array(
    v.object({
      index: v.number(),
      question: entrySchema,
      exercise: v.optional(exerciseSchema),
      otherParts: v.optional(v.array(entrySchema)),
    }),
  ),
  [],
);

export interface Composition {
  assignment: Assignment;
  setAside: v.InferOutput<typeof setAsideSchema>;
  removed: v.InferOutput<typeof removedSchema>;
}

export const compositionOf = (assignment: Assignment): Composition => ({ assignment, setAside: {}, removed: [] });
