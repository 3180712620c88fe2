// An assignment's questions as a Moodle question bank. The core gives the variants and their keys.
import { CodetreeError } from "../api/error.js";
import { labelsOf, sectionsOf } from "../documents/numbering.js";
import { titleOf } from "../documents/wording.js";
import { escapeMarkup, tag } from "../hosts/markup.js";
import { type Asking, type Choice, type Gap, moodleText, moodleXml, type NumberAnswer } from "../hosts/moodle-xml.js";
import { blocksHtml, inertText, inlineHtml } from "../hosts/rich-html.js";
import { common } from "../locales/common.js";
import { homework } from "../locales/homework.js";
import { questionBank } from "../locales/question-bank.js";
import { taskName, wordsOfAnswer } from "../locales/task-words.js";
import type { Translator } from "../locales/translator.js";
import type { Assignment, Band, BankQuestion, BankVariant, FieldKey, Question } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import { bankStatement } from "./bank-statement.js";
import type { Shown } from "./kinds/views.js";
import { readableSolution } from "./readable-solution.js";
import type { StatementParts } from "./statement-parts.js";
import { treeSvg } from "./tree-svg.js";

export const VARIANTS = { usual: 20, most: 200 };
const MOST_STEPS = 300;

const element = (name: string, text: string): string => tag(name, {}, moodleText(text));

/** In a formula, a brace and a colon could open a gap. */
const WRITING = {
  text: (text: string) => moodleText(inertText(text)),
  tex: (tex: string) => escapeMarkup(tex).replace(/\{(?=\d*:)/g, "{ "),
};

function lineHtml(caption: string, text: string): string {
  const code = tag("code", { class: "nolink", style: "overflow-wrap: anywhere" }, moodleText(text));
  return tag("p", {}, `${element("strong", caption)} ${code}`);
}

function shownHtml(env: Speech, shown: Shown): string {
  // A symbol's brace must not open a gap.
  if ("tree" in shown)
    return tag("div", { style: "overflow-x: auto" }, treeSvg(env, shown.tree).replace(/[{}\\$]/g, moodleText));
  if ("caption" in shown) return lineHtml(shown.caption, shown.text);
  const rows = shown.headings.map((heading, row) => {
    const cells = shown.columns.map((column) => element("td", column[row] ?? ""));
    return tag("tr", {}, tag("th", { scope: "row" }, moodleText(heading)) + cells.join(""));
  });
  const table = tag("table", { class: "table table-bordered w-auto" }, rows.join(""));
  return tag("div", { style: "overflow-x: auto" }, table);
}

/** The class keeps Moodle's filters from making links of the data. */
const unfiltered = (parts: string[]): string => tag("div", { class: "nolink" }, parts.join(""));

function partsHtml(env: Speech, { prompt, figures, instruction, data, rules }: StatementParts): string[] {
  const figure = (name: string): string =>
    [figures.get(name) ?? []]
      .flat()
      .map((shown) => shownHtml(env, shown))
      .join("");
  const paragraph = (text: string): string[] => (text === "" ? [] : [element("p", text)]);
  return [
    blocksHtml(prompt, { ...WRITING, figure }),
    ...paragraph(instruction),
    ...data.map((shown) => shownHtml(env, shown)),
    ...paragraph(rules.map((rule) => env.tr.message(rule)).join(" ")),
  ];
}

function statementHtml(env: Speech, assignment: Assignment, variant: BankVariant, place: number): string {
  const { shared, own } = bankStatement(env, assignment, variant, place);
  return unfiltered([
    shared?.title.length ? tag("h4", {}, inlineHtml(shared.title, WRITING)) : "",
    ...(shared ? partsHtml(env, shared) : []),
    ...partsHtml(env, own),
  ]);
}

const labelOf = (tr: Translator, { question }: BankVariant, { field }: FieldKey): string => {
  const { heading, label } = wordsOfAnswer(question.task, field);
  return tr.t(heading ?? label);
};

const yesOrNo = (tr: Translator, said: boolean): string => tr.t(said ? common.yes : common.no);

function solutionHtml(env: Speech, variant: BankVariant): string {
  const { tr } = env;
  const { steps, answer } = readableSolution(env, variant.question, variant.solution);
  const written = (key: FieldKey): string => {
    const value = String(answer[key.field]);
    return key.kind === "yes-no" ? yesOrNo(tr, key.truth) : key.kind === "number" ? tr.typed(value) : value;
  };
  return unfiltered([
    tag(
      "ol",
      {},
      steps
        .slice(0, MOST_STEPS)
        .map((step) => element("li", tr.message(step)))
        .join(""),
    ),
    ...variant.fields.map((key) => lineHtml(labelOf(tr, variant, key), written(key))),
  ]);
}

const numbersOf = (tr: Translator, bands: Band[]): NumberAnswer[] =>
  bands.map(({ value, tolerance, slip }) => ({ value, tolerance, feedback: slip ? tr.message(slip) : undefined }));

/** Moodle cannot mark several fields as a whole, so each way to answer them all is one choice. */
function combinations(tr: Translator, variant: BankVariant): Choice[] {
  let choices: Choice[] = [{ text: "", isRight: true }];
  for (const key of variant.fields) {
    choices = choices.flatMap(({ text, isRight }) =>
      [true, false].map((said) => ({
        text: `${text}${text && " · "}${tr.t(questionBank.labelled, { label: labelOf(tr, variant, key), value: yesOrNo(tr, said) })}`,
        isRight: isRight && key.kind === "yes-no" && key.truth === said,
      })),
    );
  }
  return choices;
}

function askingOf(tr: Translator, variant: BankVariant): Asking {
  const [first] = variant.fields;
  if (first?.kind === "text") return first;
  if (variant.allOrNothing)
    return first?.kind === "number" ? { numbers: numbersOf(tr, first.bands) } : { choices: combinations(tr, variant) };
  const gaps = variant.fields.map((key): Gap => {
    const label = labelOf(tr, variant, key);
    if (key.kind === "number") return { label, numbers: numbersOf(tr, key.bands) };
    const isTrue = key.kind === "yes-no" && key.truth;
    return { label, choices: [true, false].map((said) => ({ text: yesOrNo(tr, said), isRight: said === isTrue })) };
  });
  return { gaps };
}

/** A sentence for each question that is left out. */
export function needingScorm(
  tr: Translator,
  bank: readonly BankQuestion[],
  questions: readonly Question[] = [],
): string[] {
  const labels = labelsOf(questions);
  return bank.flatMap(({ task, obstacle }, index) =>
    obstacle
      ? tr.t(questionBank.needsScorm, { number: labels[index] ?? index + 1, task: taskName(tr, task), obstacle })
      : [],
  );
}

/** A sentence for each question that has fewer variants than were asked for. */
export function shortOfVariants(
  tr: Translator,
  bank: readonly BankQuestion[],
  asked: number,
  questions: readonly Question[] = [],
): string[] {
  const labels = labelsOf(questions);
  return bank.flatMap(({ task, variants: { length: count } }, index) =>
    count > 0 && count < asked
      ? tr.t(questionBank.fewVariants, { number: labels[index] ?? index + 1, task: taskName(tr, task), count })
      : [],
  );
}

export function moodleBank(env: Speech, assignment: Assignment, bank: readonly BankQuestion[]): string {
  const { tr } = env;
  // Moodle sorts by name.
  const padded = (number: number, most: number): string => String(number).padStart(String(most).length, "0");
  const sections = sectionsOf(assignment.questions);
  const labels = sections.flatMap(({ number, parts }) =>
    parts.map(({ label }) => label.replace(/\d+/, padded(number, sections.length))),
  );
  const categories = bank.flatMap(({ task, points, variants }, index) => {
    const name = `${labels[index]}. ${taskName(tr, task)}`;
    const questions = variants.map((variant, place) => ({
      name: `${name}, ${tr.t(questionBank.variant, { number: padded(place + 1, variants.length) })}`,
      points,
      statement: statementHtml(env, assignment, variant, place),
      solution: solutionHtml(env, variant),
      asking: askingOf(tr, variant),
    }));
    const path = [titleOf(tr.language, assignment), `${name} (${tr.t(homework.points, { points })})`];
    return questions.length > 0 ? { path, questions } : [];
  });
  if (categories.length === 0) throw new CodetreeError("empty-bank");
  return moodleXml(categories);
}
