// What editing a kind of parameter takes.
import type { Message, ParameterSchema, Question } from "../../types/index.js";
import type { FieldWords } from "../../types/task-words.js";
import type { Choices, Content } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";

/** Values stay as typed: the core reads them. */
export interface ParameterInput {
  schema: ParameterSchema;
  words: FieldWords;
  value: unknown;
  /** The whole question, with its `format`, for a field that depends on another. */
  question: Question;
  example: string | undefined;
  error: Message | undefined;
  /** For a teacher: the questions that this one could build on. A student's form has nothing random. */
  others: Choices<string> | undefined;
  /** The schema's default is the exercise's value or the assignment's convention, and changes with it. */
  follows?: boolean;
  onChange(value: unknown): void;
  /** Changes several parameters at once. A blank or undefined one is left out. */
  onPatch(changes: Readonly<Record<string, unknown>>): void;
}

export interface Kind {
  edit(env: Env, input: ParameterInput): Content;
}
