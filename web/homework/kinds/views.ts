// How each kind of parameter is shown in a statement, as plain data: the page and exports both lay it out.
import { labelsOf } from "../../documents/numbering.js";
import { homework } from "../../locales/homework.js";
import { measure } from "../../locales/measure.js";
import { subscript } from "../../locales/numbers.js";
import { legible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { ParameterKind, Question } from "../../types/index.js";
import type { FieldWords } from "../../types/task-words.js";

/** A line after its name, a table whose first column holds the headings, or a code to be drawn as a tree. */
export type Shown =
  | { caption: string; text: string }
  | { headings: readonly string[]; columns: readonly (readonly string[])[] }
  | { tree: { symbols: readonly string[]; codewords: readonly string[]; radix?: number } };

export interface Showing {
  tr: Translator;
  words: FieldWords;
  /** The sheet that the question is on. */
  questions: readonly Question[];
  /** Those of the question's source or code. */
  symbols?: readonly string[];
}

/** `Posed` is the one form that the core gives the parameter. */
export interface View<Posed = never> {
  /** What fills its slot in a sentence. By default, the value itself. */
  slot?(value: Posed, showing: Showing): string | number;
  /** Data that stands on its own. */
  show?(value: Posed, showing: Showing): Shown;
  /** Data with a cell for each symbol shares one table, whose symbols the first such parameter gives. */
  symbols?(value: Posed): readonly string[];
  row?(value: Posed, symbols: readonly string[], showing: Showing): { heading: string; cells: readonly string[] };
}

function line<Posed>(write: (value: Posed, showing: Showing) => string): View<Posed> {
  return {
    slot: write,
    show: (value, showing) => ({ caption: showing.tr.t(showing.words.label), text: write(value, showing) }),
  };
}

const listed = (items: Iterable<string>): string => Array.from(items, legible).join(", ");

const law: View<[symbol: string, weight: string][]> = {
  symbols: (rows) => rows.map(([symbol]) => symbol),
  row(rows, symbols, { tr, words }) {
    const weights = new Map(rows);
    const isCounted = rows.every(([, weight]) => /^\d+$/.test(weight));
    return {
      heading: tr.t(words.heading ?? (isCounted ? terms.count : terms.probability)),
      cells: symbols.map((symbol, place) => tr.typed(weights.get(symbol) ?? rows[place]?.[1] ?? "")),
    };
  },
};

const bySymbol: View<(string | number)[]> = {
  row: (items, _symbols, { tr, words }) => ({
    heading: tr.t(words.heading ?? words.label),
    cells: items.map((item) => legible(String(item))),
  }),
};

const matrix: View<string[][]> = {
  show: (rows, { tr }) => ({
    headings: ["X \\ Y", ...rows.map((_, row) => `x${subscript(row + 1)}`)],
    columns: (rows[0] ?? []).map((_, column) => [
      `y${subscript(column + 1)}`,
      ...rows.map((row) => tr.typed(row[column] ?? "")),
    ]),
  }),
};

const transitions: View<string[][]> = {
  show: (rows, { tr, symbols = [] }) => ({
    headings: [tr.t(homework.fromAndTo), ...symbols.map(legible)],
    columns: symbols.map((state, column) => [legible(state), ...rows.map((row) => tr.typed(row[column] ?? ""))]),
  }),
};

const amount: View<string> = {
  slot: (value, { tr }) => tr.typed(String(value)).replace(/\s*%/, tr.language === "fr" ? "\u202f%" : "%"),
};

/** A logarithm's base is said as the unit that it gives. */
const base: View<string> = {
  slot: (value, { tr }) =>
    tr.t(String(value) === "2" ? terms.bitUnit : value === "e" ? measure.nats : homework.inBase, { base: value }),
};

const choice: View<string> = {
  slot(value, { tr, words }) {
    const name = words.choices?.[value];
    return name ? tr.t(name) : value;
  },
};

/** Another question of the sheet is said by its label. */
const question: View<string> = {
  slot: (id, { questions }) => labelsOf(questions)[questions.findIndex((each) => each.id === id)] ?? id,
};

export const parameterViews: Readonly<Record<ParameterKind, View>> = {
  // Every character of a text is a symbol. In a message, spaces may only set symbols apart.
  text: line(legible),
  message: line((typed: string, { symbols }) =>
    typed.trim() === typed && !symbols?.some((symbol) => symbol.includes(" "))
      ? typed.split(" ").map(legible).join(" ")
      : legible(typed),
  ),
  symbol: { slot: legible },
  alphabet: line(listed),
  dictionary: line(listed),
  digits: line(String),
  pairs: line(String),
  triples: line(String),
  indices: line((numbers: number[]) => numbers.join(" ")),
  law,
  code: bySymbol,
  lengths: bySymbol,
  symbols: { symbols: (names: string[]) => names },
  matrix,
  transitions,
  states: { slot: listed },
  widths: { slot: (widths: number[]) => widths.join(", ") },
  integer: { slot: String },
  amount,
  probability: amount,
  base,
  choice,
  layout: {},
  claims: {
    slot: (names: string[], showing) => showing.tr.list(names.map((name) => String(choice.slot?.(name, showing)))),
  },
  flag: {},
  expression: {},
  variables: {},
  options: {},
  picks: {},
  prose: {},
  question,
};
