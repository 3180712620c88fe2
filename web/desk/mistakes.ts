import { type Copy, submissionIn } from "../documents/copies.js";
import { columnNames } from "../documents/numbering.js";
import { answerTo } from "../documents/work.js";
import { isEssay } from "../homework/essays.js";
import { isUnfinished } from "../homework/judgement.js";
import { taskName } from "../locales/task-words.js";
import { teacher } from "../locales/teacher.js";
import { trees } from "../locales/trees.js";
import type { Assignment, ClassMarks, Judgement } from "../types/index.js";
import type { TableModel } from "../widgets/table.js";
import type { Speech } from "../widgets/widget.js";

const MISTAKES_PER_QUESTION = 3;

/** As the marker found them, before any change by hand. Unfinished trees are told apart from unreadable answers. */
export function mistakesTable(
  env: Speech,
  assignment: Assignment,
  marks: ClassMarks,
  copies: readonly Copy[],
): TableModel {
  const { tr } = env;
  const names = columnNames(assignment.questions);
  const rows = marks.questions.flatMap(({ meanScore, mistakes }, index) => {
    // The marker has no opinion of an essay.
    if (isEssay(env, assignment.questions[index])) return [];
    const name = `${names[index]} · ${taskName(tr, assignment.questions[index]?.task ?? "")}`;
    if (mistakes.length === 0) return [[name, tr.percent(meanScore, 0), "", ""]];
    const unfinished = copies.flatMap(({ file, mark }) => {
      const marked = mark?.questions[index];
      const isUnread = file && marked?.verdict === "unreadable";
      return isUnread && isUnfinished(marked, answerTo(submissionIn(file), marked.id)) ? marked : [];
    });
    const described = mistakes.map(({ verdict, count, example }) => {
      const [reason] = marks.students[example]?.questions[index]?.feedback ?? [];
      const isAlike = ({ feedback }: Judgement): boolean =>
        verdict === "unreadable" && feedback[0]?.code === reason?.code;
      const text = `${tr.message({ code: verdict })}. ${reason ? tr.message(reason) : ""}`;
      return { count: count - unfinished.filter(isAlike).length, text };
    });
    described.push({ count: unfinished.length, text: `${tr.t(trees.unfinished)}. ${tr.t(trees.leftUnfinished)}` });
    return described
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count)
      .slice(0, MISTAKES_PER_QUESTION)
      .map(({ count, text }, rank) => [
        rank === 0 ? name : "",
        rank === 0 ? tr.percent(meanScore, 0) : "",
        String(count),
        text,
      ]);
  });
  return {
    name: tr.t(teacher.mistakes),
    columns: [
      { title: tr.t(teacher.questionColumn) },
      { title: tr.t(teacher.meanScore), look: "number" },
      { title: tr.t(teacher.howMany), look: "number" },
      { title: tr.t(teacher.example), look: "wrap" },
    ],
    count: rows.length,
    row: (index) => rows[index] ?? [],
  };
}
