import type { Tree } from "./codes.js";
import type { Weight } from "./common.js";
import type { Message } from "./message.js";

/** A teacher's text, in one language or in both. */
export type Wording = string | { en?: string; fr?: string };

/** docs/tasks.md lists each task's parameters. One that is absent or `{random: {…}}` differs between students. */
export interface Question {
  id?: string;
  task: string;
  /** Default 1. */
  points?: Weight;
  prompt?: Wording;
  /** In format 2: the prompt takes the place of the task's statement, but not of its rules. */
  replacesStatement?: boolean;
  /** In format 2: the id of the exercise that it is a part of. An exercise's parts follow each other. */
  exercise?: string;
  /** The id of a question that asks for a code: this one is judged on the student's own. */
  uses?: string;
  /** In format 2: replaces the assignment's limit on checks. */
  attempts?: number;
  /** The assignment format whose defaults apply. `variant` sets it. */
  format?: 1 | 2;
  [parameter: string]: unknown;
}

/** Data that its parts share: any of their parameters, fixed, or `{random: {…}}` to be drawn once for each student. */
export interface Exercise {
  id: string;
  title?: Wording;
  prompt?: Wording;
  [parameter: string]: unknown;
}

type Law = [symbol: string, weight: string][];

/** A question with nothing left open, and each parameter in one form. */
export interface PosedQuestion extends Question {
  source?: Law;
  p?: Law;
  q?: Law;
  /** What each codeword, given or asked for, stands for. */
  symbols?: string[];
  codewords?: string[];
  lengths?: number[];
  words?: string[];
  indices?: number[];
  matrix?: string[][];
  text?: string;
  digits?: string;
  tokens?: string;
  alphabet?: string;
  radix?: number;
  blockLength?: number;
  /** Parameters that were worked out from the others, such as a source counted from a text. They are not shown. */
  derived?: string[];
  /** For each value that it follows through on, the id of the earlier part that asks for it. */
  follows?: Record<string, string>;
}

export interface Assignment {
  codetree: 1 | 2;
  id: string;
  title?: Wording;
  instructions?: Wording;
  /** What students must identify themselves with. */
  identifierLabel?: Wording;
  /** Default immediate. */
  feedback?: "immediate" | "withheld";
  /** How many times each question may be checked. By default, without limit. */
  attempts?: number;
  /** In format 2: choices for every question that does not make its own. docs/tasks.md lists them. */
  conventions?: Readonly<Record<string, unknown>>;
  /** In format 2. */
  exercises?: readonly Exercise[];
  questions: readonly (Question & { id: string })[];
}

export type Answer = Readonly<Record<string, unknown>>;

export interface Submission {
  /** Either answers an assignment of either format. */
  codetree: 1 | 2;
  assignment: string;
  student: string;
  /** ISO 8601. Of two files from one student, the later counts. */
  savedAt?: string;
  answers: Readonly<Record<string, Answer>>;
  /** From the variant: what each question was when it was answered. */
  posed?: Readonly<Record<string, string>>;
}

export interface FollowThrough {
  /** The answer to the question that this one `uses`. */
  earlier?: Answer;
  /** The student's answers by question id, for a part that `follows` others. It can stand for `earlier`. */
  answers?: Readonly<Record<string, Answer>>;
}

export interface Guarding {
  /** Keeps the feedback to what may be said while checks remain: the kind of mistake. Scores are unchanged. */
  guarded?: boolean;
}

export interface AnswerReading {
  /** For each field that is typed and not blank, how it is understood or why it is not. */
  fields: { field: string; readable: boolean; reading: Message }[];
  /** Why the earlier code cannot be built on. */
  notes: Message[];
}

export interface Review {
  assignment: string;
  maxPoints: number;
  /** Parameters that format 1 passes over. */
  notes: Message[];
  /** Questions that fail for some students. */
  faults: Message[];
}

export type Verdict =
  | "correct"
  | "partly-correct"
  | "wrong"
  | "not-prefix-free"
  | "not-optimal"
  | "optimal-not-huffman"
  | "not-shannon-fano"
  | "wrong-lengths"
  | "unreadable"
  | "unanswered"
  | "to-mark";

export interface Judgement {
  /** From 0 to 1. */
  score: number;
  /** Only `mark` gives `unanswered`, and `to-mark` for a question that waits for the teacher. */
  verdict: Verdict;
  feedback: Message[];
}

export interface Solution {
  answer: Answer;
  steps: Message[];
}

export interface Variant {
  assignment: string;
  /** The identifier as it seeds the variant: without case or outer spaces, and in format 2 in one Unicode form. */
  studentKey: string;
  maxPoints: number;
  questions: (PosedQuestion & { id: string; points: number })[];
  /** Each exercise, with its data as drawn for this student and in the form that its parts have it. */
  exercises: Exercise[];
  /** A fingerprint of each question, for a submission to carry. */
  posed: Record<string, string>;
  /** Parameters that format 1 passes over. */
  notes: Message[];
}

export interface QuestionMark extends Judgement {
  id: string;
  task: string;
  points: number;
  maxPoints: number;
}

export interface Mark {
  student: string;
  points: number;
  maxPoints: number;
  /** `points` over `maxPoints`. */
  score: number;
  /** How many questions are `to-mark`. Until there is none, `points` is not a grade. */
  pending: number;
  questions: QuestionMark[];
  notes: Message[];
}

export interface SubmissionFile {
  name: string;
  /** An object, or its JSON text. */
  submission: Submission | string;
  /** Who the platform says handed it in. Files are then grouped by this, and not by the identifier in them. */
  uploader?: string;
}

/** The teacher's own points, as numbers or as typed. Blank ones are passed over. */
export interface Overrides {
  questions?: Readonly<Record<string, number | string>>;
  /** Replaces the questions' sum. */
  total?: number | string;
}

export interface Problem {
  file: string;
  cause: Message;
}

/** `index` is a file's place in the list given. */
export interface ClassMarks {
  students: (Mark & { file: string; index: number; studentKey: string })[];
  maxPoints: number;
  /** Parameters that format 1 passes over. */
  notes: Message[];
  problems: (Problem & { index: number })[];
  /** The commonest mistakes come first; `example` is the place in `students` of one who made it. */
  questions: {
    id: string;
    meanScore: number;
    mistakes: { verdict: Verdict; code: string | null; count: number; example: number }[];
  }[];
}

export interface Forest {
  /** Its probabilities are null while the counts that an earlier part asks for are not given. */
  tree: Tree;
  /** By node, if the source is in counts. */
  weights: string[] | null;
  roots: number[];
  /** Once a single tree is left. */
  codewords: string[] | null;
}
