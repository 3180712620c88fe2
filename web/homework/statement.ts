// A question in words, with its data.
import { html, nothing, type TemplateResult } from "lit";
import { wordingIn } from "../documents/wording.js";
import { common } from "../locales/common.js";
import { answerFields, homework } from "../locales/homework.js";
import { measure } from "../locales/measure.js";
import { subscript } from "../locales/numbers.js";
import { visible } from "../locales/signs.js";
import { statementParts, taskWords } from "../locales/tasks.js";
import { parameterNames } from "../locales/teacher.js";
import { methodNames, terms } from "../locales/terms.js";
import type { Translator } from "../locales/translator.js";
import type { Answer, Method, PosedQuestion } from "../types/index.js";
import type { Content } from "../widgets/controls.js";

export const MEASURE_NAMES = {
  mutualInformation: "I(X;Y)",
  hxy: "H(X,Y)",
  hxGivenY: "H(X|Y)",
  hyGivenX: "H(Y|X)",
  hx: "H(X)",
  hy: "H(Y)",
};

export function taskName(tr: Translator, task: string): string {
  return Object.hasOwn(taskWords, task) && taskWords[task] ? tr.t(taskWords[task].name) : task;
}

function instruction(tr: Translator, question: PosedQuestion, usedNumber: number): string {
  const { task, uses, codewords, radix, base = "2", blockLength = 1, indexWidth, tolerance } = question;
  const method = tr.t(methodNames[question.method as Method] ?? methodNames.huffman);
  const code = tr.t(uses ? statementParts.ownCode : codewords ? statementParts.givenCode : statementParts.builtCode, {
    number: usedNumber,
    radix,
    method,
  });
  const unit =
    base === "2" ? tr.t(terms.bitUnit) : base === "e" ? tr.t(measure.nats) : tr.t(statementParts.inBase, { base });
  const typed = (name: string): string => tr.typed(String(question[name]));
  const words = taskWords[task];
  return [
    words &&
      tr.t(words.statement, {
        ...question,
        code,
        unit,
        delta: typed("delta"),
        epsilon: typed("epsilon"),
        measure: MEASURE_NAMES[question.measure as keyof typeof MEASURE_NAMES],
      }),
    uses && task === "encode" && tr.t(statementParts.useOwnCode, { number: usedNumber }),
    !uses && blockLength > 1 && tr.t(statementParts.onBlocks, { blockLength }),
    question.accept === "cumulative" && tr.t(statementParts.cumulative),
    (indexWidth === "fixed" || indexWidth === "growing") && tr.t(statementParts[indexWidth]),
    tolerance !== undefined && tr.t(statementParts.within, { tolerance: typed("tolerance") }),
  ]
    .filter(Boolean)
    .join(" ");
}

/** Columns that wrap like words, so that a long source fits a phone. The first column holds the headings. */
function across(headings: readonly string[], columns: readonly (readonly string[])[]): TemplateResult {
  const column = (cells: readonly string[]): Content =>
    cells.map((cell, row) => html`<span><span class="unseen">${headings[row]} </span>${cell}</span>`);
  return html`<ul class="across"><li aria-hidden="true">${headings.map((heading) => html`<span>${heading}</span>`)}</li>${columns.map((cells) => html`<li>${column(cells)}</li>`)}</ul>`;
}

function symbolTable(tr: Translator, { source, p, q, symbols, codewords, lengths, uses }: PosedQuestion): Content {
  const law = source ?? p;
  if (uses || !(law ?? symbols)) return nothing;
  const names = law?.map(([symbol]) => symbol) ?? symbols ?? [];
  const other = new Map(q);
  const rows: [string, string[] | undefined][] = [
    [tr.t(terms.symbol), names.map(visible)],
    [
      p ? "p" : tr.t(law?.every(([, weight]) => /^\d+$/.test(weight)) ? terms.weight : terms.probability),
      law?.map(([, weight]) => tr.typed(weight)),
    ],
    ["q", q && names.map((name) => tr.typed(other.get(name) ?? ""))],
    [tr.t(terms.codeword), codewords?.map(visible)],
    [tr.t(terms.length), lengths?.map(String)],
  ];
  const shown = rows.filter(([, cells]) => cells);
  return across(
    shown.map(([heading]) => heading),
    names.map((_, index) => shown.map(([, cells]) => cells?.[index] ?? "")),
  );
}

function givens(tr: Translator, question: PosedQuestion): Content {
  const { matrix, words, indices, text, alphabet, digits, tokens, task } = question;
  // Pairs and triples spell their own symbols.
  const needsAlphabet = task.startsWith("lzw") || task === "judge-dictionary" || question.indexWidth !== undefined;
  const lines = {
    alphabet: needsAlphabet && alphabet !== undefined ? [...alphabet].map(visible).join(", ") : undefined,
    words: words?.map(visible).join(", "),
    text:
      text === undefined
        ? undefined
        : task.startsWith("lz") || text.trim() !== text
          ? visible(text)
          : text.split(" ").map(visible).join(" "),
    digits,
    tokens,
    indices: indices?.join(" "),
  };
  return [
    symbolTable(tr, question),
    matrix
      ? across(
          ["X \\ Y", ...matrix.map((_, row) => `x${subscript(row + 1)}`)],
          (matrix[0] ?? []).map((_, column) => [
            `y${subscript(column + 1)}`,
            ...matrix.map((row) => tr.typed(row[column] ?? "")),
          ]),
        )
      : nothing,
    Object.entries(lines).map(([name, value]) =>
      value === undefined
        ? nothing
        : html`<p class="given"><span class="caption">${tr.t(parameterNames[name] ?? terms.text)}</span> <code>${value}</code></p>`,
    ),
  ];
}

/** The teacher's own wording comes first; the task's stays, since it says what counts as right. */
export function statement(tr: Translator, question: PosedQuestion, all: readonly PosedQuestion[] = []): Content {
  const own = wordingIn(tr.language, question.prompt);
  const usedNumber = all.findIndex(({ id }) => id === question.uses) + 1;
  return html`${own ? html`<p class="prose">${own}</p>` : nothing}<p class=${own ? "hint" : ""}>${instruction(tr, question, usedNumber)}</p>${givens(tr, question)}`;
}

/** An answer, to read and not to edit. It may come from a student's file, and so hold anything. */
export function answerText(tr: Translator, question: PosedQuestion, answer: Answer | undefined): Content {
  const show = (value: unknown): string => {
    if (typeof value === "boolean") return tr.t(value ? common.yes : common.no);
    return Array.isArray(value)
      ? value.map(show).join(", ")
      : typeof value === "object"
        ? JSON.stringify(value ?? "—")
        : String(value);
  };
  const field = ([name, value]: [string, unknown]): Content => {
    const label = Object.hasOwn(answerFields, name) ? answerFields[name] : undefined;
    if (!label) return nothing;
    if (name === "codewords" && Array.isArray(value))
      return across(
        [tr.t(terms.symbol), tr.t(terms.codeword)],
        (question.symbols ?? []).map((symbol, index) => [visible(symbol), String(value[index] ?? "—")]),
      );
    const caption = typeof value === "boolean" || name === "low" || name === "high" ? label : homework.answer;
    return html`<p class="given"><span class="caption">${tr.t(caption)}</span> <code class="prose">${["value", "low", "high"].includes(name) ? tr.typed(show(value)) : show(value)}</code></p>`;
  };
  return typeof answer === "object" && answer !== null ? Object.entries(answer).map(field) : nothing;
}
