import { columnNames } from "../documents/numbering.js";
import { isEssay } from "../homework/essays.js";
import { taskName } from "../locales/task-words.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment, ClassMarks } from "../types/index.js";
import type { TableModel } from "../widgets/table.js";
import type { Speech } from "../widgets/widget.js";

const MISTAKES_PER_QUESTION = 3;

/** As the marker found them, before any change by hand. */
export function mistakesTable(env: Speech, assignment: Assignment, marks: ClassMarks): TableModel {
  const { tr } = env;
  const names = columnNames(assignment.questions);
  const rows = marks.questions.flatMap(({ meanScore, mistakes }, index) => {
    // The marker has no opinion of an essay.
    if (isEssay(env, assignment.questions[index])) return [];
    const name = `${names[index]} · ${taskName(tr, assignment.questions[index]?.task ?? "")}`;
    if (mistakes.length === 0) return [[name, tr.percent(meanScore, 0), "", ""]];
    return mistakes.slice(0, MISTAKES_PER_QUESTION).map(({ verdict, count, example }, rank) => {
      const [reason] = marks.students[example]?.questions[index]?.feedback ?? [];
      return [
        rank === 0 ? name : "",
        rank === 0 ? tr.percent(meanScore, 0) : "",
        String(count),
        `${tr.message({ code: verdict })}. ${reason ? tr.message(reason) : ""}`,
      ];
    });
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
