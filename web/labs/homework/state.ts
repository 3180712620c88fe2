import * as v from "valibot";
import type { Assignment } from "../../types/index.js";
import { wholeNumber } from "../lab.js";

const answer = v.optional(v.record(v.string(), v.unknown()), {});

/** Only the outline that the editor walks; the core checks the rest. */
const assignment = v.custom<Assignment>((value) =>
  v.is(v.object({ questions: v.array(v.object({ task: v.string() })) }), value),
);

const practiceSchema = v.object({
  task: v.optional(v.string(), "huffman"),
  /** Links from before format 2 keep their exercise. */
  format: v.optional(v.picklist([1, 2]), 1),
  seed: v.optional(wholeNumber(0, 2 ** 31), 1),
  answer,
});
const checkSchema = v.object({ question: v.looseObject({ task: v.string() }), answer });
const studentSchema = v.object({ assignment: v.optional(assignment) });
const teacherSchema = v.object({
  assignment,
  section: v.optional(v.picklist(["compose", "preview", "give", "print", "mark"]), "compose"),
  previewStudent: v.optional(v.string(), "1"),
  students: v.optional(v.string(), ""),
});

export const homeworkSchema = v.object({
  method: v.optional(v.picklist(["practice", "check", "assignment", "teacher"]), "practice"),
  practice: v.optional(practiceSchema),
  check: v.optional(checkSchema),
  assignment: v.optional(studentSchema),
  teacher: v.optional(teacherSchema),
});

export type HomeworkState = v.InferOutput<typeof homeworkSchema>;
export type PracticeState = v.InferOutput<typeof practiceSchema>;
export type CheckState = v.InferOutput<typeof checkSchema>;
export type StudentState = v.InferOutput<typeof studentSchema>;
export type TeacherState = v.InferOutput<typeof teacherSchema>;
