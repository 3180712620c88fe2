import type { Copy } from "../documents/copies.js";
import { labelsOf } from "../documents/numbering.js";
import { homework } from "../locales/homework.js";
import type { Translator } from "../locales/translator.js";
import type { Assignment } from "../types/index.js";
import { escapeMarkup, tag } from "./markup.js";

/** What a gradebook shows beside a grade, as HTML: the teacher's comment, then a line for each question. */
export function gradeComment(tr: Translator, { questions }: Assignment, { mark, correction, file }: Copy): string {
  const labels = labelsOf(questions);
  const lines = (mark?.questions ?? []).flatMap((question, index) => {
    const remark = correction?.questions[question.id];
    if (!file && !remark) return [];
    const heading = `${tr.t(homework.question, { number: labels[index] })}${question.verdict === "to-mark" ? "" : ` (${tr.t(homework.outOf, { ...question })})`}`;
    const said = [`${tr.message({ code: question.verdict })}.`, ...question.feedback.map((each) => tr.message(each))];
    return [[`${heading} —`, ...said, remark?.comment ?? ""].join(" ").trim()];
  });
  return [...(correction?.comment.split("\n") ?? []), ...lines]
    .filter((line) => line.trim() !== "")
    .map((line) => tag("p", {}, escapeMarkup(line)))
    .join("");
}
