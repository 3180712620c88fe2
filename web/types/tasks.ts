// How a task describes itself. Forms, statements and answer editors follow from the kinds.

export type ParameterKind =
  | "law"
  | "code"
  | "symbols"
  | "lengths"
  | "dictionary"
  | "matrix"
  | "transitions"
  | "states"
  | "widths"
  | "symbol"
  | "message"
  | "text"
  | "alphabet"
  | "digits"
  | "pairs"
  | "triples"
  | "indices"
  | "integer"
  | "flag"
  | "amount"
  | "probability"
  | "base"
  | "choice"
  | "layout"
  | "claims"
  | "expression"
  | "variables"
  | "options"
  | "picks"
  | "prose"
  | "question";

export type AnswerKind =
  | "codewords"
  | "merged-codewords"
  | "none"
  | "yes-no"
  | "number"
  | "formula"
  | "chosen"
  | "essay"
  | "digits"
  | "text"
  | "sets"
  | "words"
  | "tokens"
  | "indices"
  | "counts"
  | "texts"
  | "entries";

export interface ParameterSchema {
  name: string;
  kind: ParameterKind;
  /**
   * `data` is shown under the statement, and drawn for each student when left out. A `setting` is said in the
   * statement. `marking` is the teacher's alone. `derived` is filled in from the others, and offered by no form.
   */
  role: "data" | "setting" | "marking" | "derived";
  default?: string | number | boolean | string[];
  minimum?: number;
  maximum?: number;
  choices?: string[];
  /** What `{random: {…}}` can ask for. */
  size?: { name: "symbols" | "length"; minimum: number; maximum: number };
  /** It comes from the question that this one `uses`, if there is one. */
  inherited?: boolean;
  /** The key of an assignment's `conventions` that sets it, where a question does not. */
  convention?: string;
  /** The parameter that this one can be given in place of, by counting it. */
  standsFor?: string;
}

export interface AnswerSchema {
  name: string;
  kind: AnswerKind;
  /** The field is asked only where this parameter, or its default, lists its name. */
  listedIn?: string;
}

export interface TaskInfo {
  task: string;
  parameters: string[];
  answerFields: string[];
  schema: { parameters: ParameterSchema[]; answer: AnswerSchema[] };
  /** Whether another question can build on the code that answers this one. */
  offersCode: boolean;
}
