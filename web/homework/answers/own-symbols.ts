// While an earlier part asks for a text's counts, a code's fields list only the symbols that the student has found.
import type { Answer, Message, PosedQuestion } from "../../types/index.js";
import type { Speech } from "../../widgets/widget.js";
import { type AnswerInput, type Counted, spelled } from "./kind.js";

/** Those of `question` that the core reads in the answer to `counting`. */
export function countedSymbols(
  { ct }: Speech,
  { symbols = [] }: PosedQuestion,
  counting: PosedQuestion,
  answer: Answer | undefined,
): string[] {
  const [field] = ct.readAnswer(counting, answer).fields;
  const rows = field?.readable ? [field.reading.text].flat().map((row) => String(row).replace(/→\d+$/, "")) : [];
  return symbols.filter((symbol) => rows.includes(symbol.replaceAll(" ", "␣")));
}

/** The message, unless it would name a symbol that is still to be found. */
export function discreet(message: Message, counted: Counted | undefined): Message {
  const tells = counted && message.code === "blank-codeword" && !counted.symbols.includes(String(message.symbol));
  return tells ? { code: "uncounted-symbols", number: counted.label } : message;
}

const narrowQuestions = new WeakMap<PosedQuestion, PosedQuestion>();

/** The same object for the same symbols, since trees are laid out again when it changes. */
function withSymbols(question: PosedQuestion, symbols: string[]): PosedQuestion {
  const known = narrowQuestions.get(question);
  if (known && JSON.stringify(known.symbols) === JSON.stringify(symbols)) return known;
  const narrow = { ...question, symbols, source: question.source?.filter(([symbol]) => symbols.includes(symbol)) };
  narrowQuestions.set(question, narrow);
  return narrow;
}

/**
 * The field as if the source had only the symbols that are counted, or that have a word or a merge already.
 * The answer is still saved for all of them, so that changing the counts loses nothing.
 */
export function narrowed(field: AnswerInput): AnswerInput {
  const { name, question, answer, value, counted, onChange } = field;
  if (!counted) return field;
  const all = question.symbols ?? [];
  const words = all.map((_, place) => (Array.isArray(value) ? spelled(value[place]) : ""));
  const merged = [answer.merges].flat(2);
  const places = all.flatMap((symbol, place) =>
    counted.symbols.includes(symbol) || words[place] || merged.includes(place) ? place : [],
  );
  // Nodes are numbered leaves first.
  const hidden = all.length - places.length;
  const inward = (node: number): number => (node < all.length ? places.indexOf(node) : node - hidden);
  const outward = (node: number): number => places[node] ?? node + hidden;
  const renumbered = (merges: unknown, number: (node: number) => number): unknown =>
    Array.isArray(merges) ? merges.map((nodes) => [nodes].flat().map(number)) : undefined;
  const shown = Array.isArray(value) ? places.map((place) => words[place]) : undefined;
  return {
    ...field,
    question: withSymbols(
      question,
      all.filter((_, place) => places.includes(place)),
    ),
    value: shown,
    answer: { ...answer, [name]: shown, merges: renumbered(answer.merges, inward) },
    onChange(changes) {
      const typed = changes[name];
      onChange({
        ...changes,
        ...(Array.isArray(typed) && { [name]: all.map((_, place) => typed[places.indexOf(place)] ?? "") }),
        ...("merges" in changes && { merges: renumbered(changes.merges, outward) }),
      });
    },
  };
}
