// What a kind of parameter can do: be edited, and be shown in a statement.
import type { Translator } from "../../locales/translator.js";
import type { Message, ParameterSchema, Question } from "../../types/index.js";
import type { FieldWords } from "../../types/task-words.js";
import type { Choices, Content } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";

/** Values stay as typed: the core reads them. */
export interface ParameterInput {
  schema: ParameterSchema;
  words: FieldWords;
  value: unknown;
  example: string | undefined;
  error: Message | undefined;
  /** For a teacher: the questions that this one could build on. A student's form has nothing random. */
  others: Choices<string> | undefined;
  onChange(value: unknown): void;
}

export interface Showing {
  tr: Translator;
  words: FieldWords;
  /** The sheet that the question is on. */
  questions: readonly Question[];
}

/** `Posed` is the one form that the core gives the parameter. */
export interface Kind<Posed = never> {
  edit(env: Env, input: ParameterInput): Content;
  /** What fills its slot in a sentence. By default, the value itself. */
  slot?(value: Posed, showing: Showing): string | number;
  /** Data that stands on its own. */
  show?(value: Posed, showing: Showing): Content;
  /** Data with a cell for each symbol shares one table, whose symbols the first such parameter gives. */
  symbols?(value: Posed): readonly string[];
  row?(value: Posed, symbols: readonly string[], showing: Showing): { heading: string; cells: readonly string[] };
}
