import * as v from "valibot";
import { assignmentOutline as assignment, removedSchema, setAsideSchema } from "../../documents/draft.js";
import { wholeNumber } from "../lab.js";

const fields = v.optional(v.record(v.string(), v.unknown()), {});

const practiceSchema = v.object({
  task: v.optional(v.string(), "huffman"),
  /** Links from before format 2 keep their exercise. */
  format: v.optional(v.picklist([1, 2]), 1),
  seed: v.optional(wholeNumber(0, 2 ** 31), 1),
  answer: fields,
});
const checkSchema = v.object({ question: v.looseObject({ task: v.string() }), answer: fields, setAside: fields });
const studentSchema = v.object({
  assignment: v.optional(assignment),
  /** Whose work was opened from "My assignments". */
  student: v.optional(v.string()),
});
const teacherSchema = v.object({
  assignment,
  setAside: setAsideSchema,
  removed: removedSchema,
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
