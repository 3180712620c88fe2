import type { Copy } from "../documents/copies.js";
import { homework } from "../locales/homework.js";
import type { Translator } from "../locales/translator.js";
import { escapeMarkup, tag } from "./markup.js";

/** What a gradebook shows beside a grade, as HTML: the teacher's comment, then a line for each question. */
export function gradeComment(tr: Translator, { mark, correction, file }: Copy): string {
  const lines = (mark?.questions ?? []).flatMap((question, index) => {
    const remark = correction?.questions[question.id];
    if (!file && !remark) return [];
    const heading = `${tr.t(homework.question, { number: index + 1 })} (${tr.t(homework.outOf, { ...question })})`;
    const said = [`${tr.message({ code: question.verdict })}.`, ...question.feedback.map((each) => tr.message(each))];
    return [[`${heading} —`, ...said, remark?.comment ?? ""].join(" ").trim()];
  });
  return [...(correction?.comment.split("\n") ?? []), ...lines]
    .filter((line) => line.trim() !== "")
    .map((line) => tag("p", {}, escapeMarkup(line)))
    .join("");
}
