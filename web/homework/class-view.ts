import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { marksRows } from "../hosts/gradebooks.js";
import { common } from "../locales/common.js";
import { homework } from "../locales/homework.js";
import { shorten } from "../locales/signs.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment, ClassMarks, Submission } from "../types/index.js";
import type { Content } from "../widgets/controls.js";
import { iconButton } from "../widgets/icons.js";
import { panel } from "../widgets/panel.js";
import type { TableModel } from "../widgets/table.js";
import { element, input, Widget } from "../widgets/widget.js";
import "./gradebook-export.js";
import type { Pile } from "../documents/pile.js";
import { titleOf } from "../documents/wording.js";
import { answerTo } from "../documents/work.js";
import { taskName } from "../locales/task-words.js";
import { answerText } from "./answer-editor.js";
import { judgementView } from "./judgement.js";
import { statement } from "./statement.js";

const MISTAKES_PER_QUESTION = 3;

/** The class's marks, one student's work, and the commonest mistakes. */
@element("ct-class")
export class ClassView extends Widget {
  @input() assignment!: Assignment;
  @input() marks!: ClassMarks;
  @input() files: Pile["files"] = [];
  @state() private opened: string | undefined;

  async #open(student: string | undefined): Promise<void> {
    this.opened = student;
    await this.updateComplete;
    this.querySelector<HTMLElement>("[data-panel=work] button")?.focus();
  }

  #marksTable(): TableModel {
    const [header = [], ...rows] = this.memo("rows", [this.marks, this.tr], () => marksRows(this.tr, this.marks));
    return {
      name: this.tr.t(teacher.marks),
      columns: header.map((title, column) => ({
        title,
        look: column === 0 || column === header.length - 1 ? undefined : "number",
      })),
      count: rows.length,
      row: (index) => {
        const [student = "", total = "", ...rest] = rows[index] ?? [];
        const opener = html`<button type="button" class="quiet" @click=${() => this.#open(student)}>${shorten(student, 40)}</button>`;
        return [{ text: student, content: opener }, { text: total, look: "made" }, ...rest];
      },
    };
  }

  #mistakesTable(): TableModel {
    const { tr, marks } = this;
    const rows = marks.questions.flatMap(({ id, meanScore, mistakes }, index) => {
      const name = `${id} · ${taskName(tr, this.assignment.questions[index]?.task ?? "")}`;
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

  #work(): Content {
    const { env, tr } = this;
    const mark = this.marks.students.find(({ student }) => student === this.opened);
    const file = this.files[mark?.index ?? -1];
    if (!mark || !file) return nothing;
    const submission: Submission = JSON.parse(file.submission);
    const { questions } = env.ct.variant(this.assignment, mark.student);
    const content = questions.map((question, index) => {
      const marked = mark.questions[index];
      return html`<div class="paper-question"><h3>${tr.t(homework.question, { number: index + 1 })}</h3>
        ${statement(env, question, questions)}${answerText(env, question, answerTo(submission, question.id))}${marked ? judgementView(tr, marked, tr.t(homework.outOf, { ...marked })) : nothing}</div>`;
    });
    return panel(
      `${tr.t(teacher.workOf, { student: mark.student })} · ${tr.t(homework.outOf, { ...mark })}`,
      content,
      iconButton("close", tr.t(common.close), () => this.#open(undefined)),
      "work",
    );
  }

  protected override render(): TemplateResult {
    const { env, tr, marks } = this;
    const table = html`<ct-gradebook-export .env=${env} .marks=${marks} .assignmentTitle=${titleOf(tr.language, this.assignment)}></ct-gradebook-export>
      <ct-table .env=${env} .model=${this.#marksTable()} .exportable=${false}></ct-table>`;
    return html`<div class="stack">${panel(tr.t(teacher.marks), table, nothing, "marks")}${this.#work()}
      ${panel(tr.t(teacher.mistakes), html`<ct-table .env=${env} .model=${this.#mistakesTable()}></ct-table>`, nothing, "mistakes")}</div>`;
  }
}
