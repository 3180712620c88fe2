// What a kind of answer field can do: be edited, and be shown.
import { type Fillings, type Inline, readInline } from "../../documents/markdown.js";
import { wordingIn } from "../../documents/wording.js";
import type { Translator } from "../../locales/translator.js";
import type { Answer, PosedQuestion, Wording } from "../../types/index.js";
import type { FieldWords } from "../../types/task-words.js";
import type { Content } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";

export interface AnswerField {
  question: PosedQuestion;
  words: FieldWords;
  /** It may come from a student's file, and so hold anything. */
  value: unknown;
  /** What the placeholders in the question's options stand for. */
  fillings?: Fillings;
}

/** The symbols that the student has found in an earlier part, and that part's label. */
export interface Counted {
  symbols: readonly string[];
  label: string;
}

export interface AnswerInput extends AnswerField {
  name: string;
  answer: Answer;
  /** All of the student's answers, by question id. */
  answers?: Readonly<Record<string, Answer>>;
  counted?: Counted;
  example: string | undefined;
  /** The student has said that there is no such thing. */
  moot: boolean;
  onChange(changes: Answer): void;
}

export interface Kind {
  edit(env: Env, input: AnswerInput): Content;
  show(tr: Translator, field: AnswerField): Content;
}

export function spelled(value: unknown): string {
  if (Array.isArray(value)) return value.map(spelled).join(", ");
  return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
}

/** What a question offers to choose from, if anything, with its placeholders filled. */
export const optionsOf = (tr: Translator, question: PosedQuestion, fillings?: Fillings): Inline[][] =>
  ((question.options ?? []) as Wording[]).map((option) => readInline(wordingIn(tr.language, option), fillings));

/** The question shows a code as a tree and asks for its words, so a tree would be no answer. */
export function givesTheCode({ codewords, shownAs }: PosedQuestion): boolean {
  return codewords !== undefined || shownAs === "tree";
}
