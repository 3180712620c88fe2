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
  /** The id of a question that asks for a code: this one is judged on the student's own. */
  uses?: string;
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
}

export interface Assignment {
  codetree: 1;
  id: string;
  title?: Wording;
  instructions?: Wording;
  /** What students must identify themselves with. */
  identifierLabel?: Wording;
  /** Default immediate. */
  feedback?: "immediate" | "withheld";
  /** How many times each question may be checked. By default, without limit. */
  attempts?: number;
  questions: readonly (Question & { id: string })[];
}

export type Answer = Readonly<Record<string, unknown>>;

export interface Submission {
  codetree: 1;
  assignment: string;
  student: string;
  /** ISO 8601. Of two files from one student, the later counts. */
  savedAt?: string;
  answers: Readonly<Record<string, Answer>>;
}

export interface FollowThrough {
  /** The answer to the question that this one `uses`. */
  earlier?: Answer;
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
  | "unanswered";

export interface Judgement {
  /** From 0 to 1. */
  score: number;
  /** Only `mark` gives `unanswered`. */
  verdict: Verdict;
  feedback: Message[];
}

export interface Solution {
  answer: Answer;
  steps: Message[];
}

export interface Variant {
  assignment: string;
  /** The identifier without case or outer spaces. */
  studentKey: string;
  maxPoints: number;
  questions: (PosedQuestion & { id: string; points: number })[];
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
  questions: QuestionMark[];
  notes: Message[];
}

export interface SubmissionFile {
  name: string;
  /** An object, or its JSON text. */
  submission: Submission | string;
}

export interface Problem {
  file: string;
  cause: Message;
}

/** `index` is a file's place in the list given. */
export interface ClassMarks {
  students: (Mark & { file: string; index: number })[];
  maxPoints: number;
  problems: (Problem & { index: number })[];
  /** The commonest mistakes come first; `example` is the place in `students` of one who made it. */
  questions: {
    id: string;
    meanScore: number;
    mistakes: { verdict: Verdict; code: string | null; count: number; example: number }[];
  }[];
}

export interface Forest {
  tree: Tree;
  roots: number[];
  /** Once a single tree is left. */
  codewords: string[] | null;
}
