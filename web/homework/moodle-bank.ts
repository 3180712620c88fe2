// An assignment's questions as a Moodle question bank. The core gives the variants and their keys.
import { CodetreeError } from "../api/error.js";
import { titleOf } from "../documents/wording.js";
import { tag } from "../hosts/markup.js";
import { type Asking, type Choice, type Gap, moodleText, moodleXml, type NumberAnswer } from "../hosts/moodle-xml.js";
import { blocksHtml } from "../hosts/rich-html.js";
import { common } from "../locales/common.js";
import { homework } from "../locales/homework.js";
import { questionBank } from "../locales/question-bank.js";
import { taskName, wordsOfAnswer } from "../locales/task-words.js";
import type { Translator } from "../locales/translator.js";
import type { Assignment, Band, BankQuestion, BankVariant, FieldKey } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import type { Shown } from "./kinds/views.js";
import { statementParts } from "./statement-parts.js";

export const VARIANTS = { usual: 20, most: 200 };
const MOST_STEPS = 300;

const element = (name: string, text: string): string => tag(name, {}, moodleText(text));

function shownHtml(shown: Shown): string {
  if ("tree" in shown) return "";
  if ("caption" in shown) {
    const text = tag("code", { class: "nolink", style: "overflow-wrap: anywhere" }, moodleText(shown.text));
    return tag("p", {}, `${element("strong", shown.caption)} ${text}`);
  }
  const rows = shown.headings.map((heading, row) => {
    const cells = shown.columns.map((column) => element("td", column[row] ?? ""));
    return tag("tr", {}, tag("th", { scope: "row" }, moodleText(heading)) + cells.join(""));
  });
  const table = tag("table", { class: "table table-bordered w-auto" }, rows.join(""));
  return tag("div", { style: "overflow-x: auto" }, table);
}

/** The class keeps Moodle's filters from making links of the data. */
const unfiltered = (parts: string[]): string => tag("div", { class: "nolink" }, parts.join(""));

function statementHtml(env: Speech, { question, rules }: BankVariant): string {
  const { prompt, instruction, data } = statementParts(env, question);
  return unfiltered([
    blocksHtml(prompt, { text: moodleText }),
    element("p", instruction),
    ...data.map(shownHtml),
    element("p", rules.map((rule) => env.tr.message(rule)).join(" ")),
  ]);
}

const labelOf = (tr: Translator, { question }: BankVariant, { field }: FieldKey): string => {
  const { heading, label } = wordsOfAnswer(question.task, field);
  return tr.t(heading ?? label);
};

const yesOrNo = (tr: Translator, said: boolean): string => tr.t(said ? common.yes : common.no);

function solutionHtml(tr: Translator, variant: BankVariant): string {
  const { steps, answer } = variant.solution;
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
    ...variant.fields.map((key) => shownHtml({ caption: labelOf(tr, variant, key), text: written(key) })),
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
export function needingScorm(tr: Translator, bank: readonly BankQuestion[]): string[] {
  return bank.flatMap(({ task, obstacle }, index) =>
    obstacle ? tr.t(questionBank.needsScorm, { number: index + 1, task: taskName(tr, task), obstacle }) : [],
  );
}

/** A sentence for each question that has fewer variants than were asked for. */
export function shortOfVariants(tr: Translator, bank: readonly BankQuestion[], asked: number): string[] {
  return bank.flatMap(({ task, variants: { length: count } }, index) =>
    count > 0 && count < asked
      ? tr.t(questionBank.fewVariants, { number: index + 1, task: taskName(tr, task), count })
      : [],
  );
}

export function moodleBank(env: Speech, assignment: Assignment, bank: readonly BankQuestion[]): string {
  const { tr } = env;
  // Moodle sorts by name.
  const padded = (number: number, most: number): string => String(number).padStart(String(most).length, "0");
  const categories = bank.flatMap(({ task, points, variants }, index) => {
    const name = `${padded(index + 1, bank.length)}. ${taskName(tr, task)}`;
    const questions = variants.map((variant, place) => ({
      name: `${name}, ${tr.t(questionBank.variant, { number: padded(place + 1, variants.length) })}`,
      points,
      statement: statementHtml(env, variant),
      solution: solutionHtml(tr, variant),
      asking: askingOf(tr, variant),
    }));
    const path = [titleOf(tr.language, assignment), `${name} (${tr.t(homework.points, { points })})`];
    return questions.length > 0 ? { path, questions } : [];
  });
  if (categories.length === 0) throw new CodetreeError("empty-bank");
  return moodleXml(categories);
}
