import type { PosedQuestion, Solution } from "./homework.js";
import type { Message } from "./message.js";

/** The numbers within `tolerance` of `value`. They are right, unless `slip` names the mistake that gives them. */
export interface Band {
  value: number;
  tolerance: number;
  slip: Message | null;
}

/**
 * The right answers to one field, for a platform that can only compare. Of `bands`, the first that fits decides,
 * and the very first is the right value itself.
 */
export type FieldKey =
  | { field: string; kind: "number"; bands: Band[] }
  | { field: string; kind: "text"; spellings: string[]; ignoresCase: boolean }
  | { field: string; kind: "yes-no"; truth: boolean };

export interface BankVariant {
  question: PosedQuestion;
  /** In place of what `rules` gives: they ask only for what the keys can match. */
  rules: Message[];
  fields: FieldKey[];
  /** Otherwise each field earns its share. */
  allOrNothing: boolean;
  solution: Solution;
}

export interface BankQuestion {
  id: string;
  task: string;
  points: number;
  /** Why it has no variants. */
  obstacle: Message | null;
  /** All different, so fewer than asked for if the question has little that is random. */
  variants: BankVariant[];
}
