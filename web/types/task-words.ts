// The shape of a file under locales/tasks/.
import type { Phrase, Phrases } from "./phrase.js";

/**
 * A sentence whose slots are the question's parameters. With `when`, it is said only if each parameter named has the
 * value given there; `true` stands for any but its default, and `false` for its default or none.
 */
export type Clause = Phrase | { when: Readonly<Record<string, string | boolean>>; text: Phrase };

/** The words for a parameter, or for a field of an answer. */
export interface FieldWords {
  label: Phrase;
  /** In a table or a solution, where the label would be too long. */
  heading?: Phrase;
  /** How to type it. The first that applies is shown. */
  example?: readonly Clause[];
  /** The key "" names the choice of leaving it out. */
  choices?: Phrases;
  /** Added to the statement. */
  says?: readonly Clause[];
}

export interface TaskWords {
  name: Phrase;
  statement: readonly Clause[];
  /** Said in its place when a teacher's wording replaces it: each unit, setting and convention that changes the answer. */
  essentials?: readonly Clause[];
  hint: Phrase;
  /** Other words that a teacher may look for it by, separated by commas. */
  keywords?: Phrase;
  /** More slots for the statement, each filled by the first clause that applies. */
  slots?: Readonly<Record<string, readonly Clause[]>>;
  /** These add to, and prevail over, the words that tasks share. */
  parameters?: Readonly<Record<string, Partial<FieldWords>>>;
  answer?: Readonly<Record<string, Partial<FieldWords>>>;
}

export interface TaskFamily {
  tasks: Readonly<Record<string, TaskWords>>;
  /** The feedback and the steps that only these tasks give. */
  messages: Phrases;
}
