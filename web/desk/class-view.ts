import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { type Copy, corrected, lateness } from "../documents/copies.js";
import type { Correction, Marking } from "../documents/marking.js";
import { columnNames, labelsOf } from "../documents/numbering.js";
import type { Person } from "../documents/people.js";
import { desk } from "../locales/desk.js";
import { shorten } from "../locales/signs.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment, ClassMarks } from "../types/index.js";
import { button, type Content, segmented } from "../widgets/controls.js";
import { panel } from "../widgets/panel.js";
import type { Cell, Column, TableModel } from "../widgets/table.js";
import { element, input, Widget } from "../widgets/widget.js";
import "./copy-view.js";
import type { CopyView } from "./copy-view.js";
import "./gradebook-export.js";
import type { Gradebook } from "./intake.js";
import type { Change } from "./kept-marking.js";
import { mistakesTable } from "./mistakes.js";
import { needsLook, remarksOn } from "./remarks.js";

type Filter = "everyone" | "needingLook" | "missingOnes" | "lateOnes";

/** The class's marks, one student's work, the ways to the gradebook, and the commonest mistakes. */
@element("ct-class")
export class ClassView extends Widget {
  @input() assignment!: Assignment;
  @input() marks!: ClassMarks;
  /** As the marker left them. */
  @input() copies: Copy[] = [];
  @input() people: readonly Person[] = [];
  @input() marking!: Marking;
  @input() gradebook: Gradebook | undefined;
  @input() onChange: (change: Change) => void = () => {};
  @state() private filter: Filter = "everyone";
  /** The copies being gone through. They stay so even when a correction takes one out of the filter. */
  @state() private round: { keys: string[]; at: number } | undefined;
  readonly #corrected = new WeakMap<Correction, { from: Copy; copy: Copy }>();

  get #due(): number {
    // The due minute itself is still in time.
    return new Date(this.marking.due).getTime() + 59_999;
  }

  /** Only the copy whose correction has changed is marked again. */
  get #finalCopies(): Copy[] {
    const { corrections } = this.marking;
    const sorted = this.memo("sorted", [this.copies, this.tr], () => {
      const { compare } = new Intl.Collator(this.tr.language, { numeric: true });
      return this.copies.toSorted((a, b) => compare(a.name, b.name));
    });
    return this.memo("final", [sorted, corrections], () =>
      sorted.map((from) => {
        const correction = corrections[from.key] ?? corrections[from.person?.key ?? ""];
        if (!correction) return from;
        const known = this.#corrected.get(correction);
        const copy = known?.from === from ? known.copy : corrected(this.env.ct, this.assignment, from, correction);
        this.#corrected.set(correction, { from, copy });
        return copy;
      }),
    );
  }

  #groups(copies: Copy[]): Record<Filter, Copy[]> {
    const late = this.memo(
      "late",
      [this.copies, this.marking.due],
      () => new Set(this.copies.flatMap((copy) => (lateness(copy, this.#due) ? copy.key : []))),
    );
    return {
      everyone: copies,
      needingLook: copies.filter(needsLook),
      missingOnes: copies.filter(({ gap }) => gap === "missing"),
      lateOnes: copies.filter(({ key }) => late.has(key)),
    };
  }

  async #open(shown: Copy[], at: number, only?: string): Promise<void> {
    this.round = { keys: shown.map(({ key }) => key), at };
    await this.updateComplete;
    await this.querySelector<CopyView>("ct-copy-view")?.takeFocus(only);
  }

  async #close(): Promise<void> {
    this.round = undefined;
    await this.updateComplete;
    this.querySelector<HTMLElement>("[data-panel=marks] button.primary")?.focus();
  }

  #row(shown: Copy[], index: number): Cell[] {
    const { tr } = this;
    const copy = shown[index] as Copy;
    const { name, mark, correction } = copy;
    const points = (value: number, isPending: boolean, byHand = ""): Cell => {
      const text = isPending ? tr.t(teacher.pending) : tr.number(Number(value.toFixed(2)));
      return byHand.trim() === "" ? text : { text, content: html`<u title=${tr.t(desk.changedByHand)}>${text}</u>` };
    };
    const opener = html`<button type="button" class="quiet is-name" @click=${() => this.#open(shown, index)}>${shorten(name, 40)}</button>`;
    return [
      { text: name, content: opener },
      mark ? points(mark.points, mark.pending > 0, correction?.total) : "",
      ...this.marks.questions.map(({ id }, column) => {
        const question = mark?.questions[column];
        return question
          ? points(question.points, question.verdict === "to-mark", correction?.questions[id]?.points)
          : "";
      }),
      remarksOn(tr, this.assignment, copy, this.#due).join(" "),
    ];
  }

  /** A way through the copies for each question that still waits in some. */
  #waiting(copies: Copy[]): Content {
    const labels = labelsOf(this.assignment.questions);
    return this.marks.questions.map(({ id }, index) => {
      const waiting = copies.filter(({ mark }) => mark?.pending && mark.questions[index]?.verdict === "to-mark");
      const name = this.tr.t(desk.markQuestion, { number: labels[index], count: waiting.length });
      return waiting.length > 0
        ? html`<button type="button" @click=${() => this.#open(waiting, 0, id)}>${name}</button>`
        : nothing;
    });
  }

  #marksPanel(copies: Copy[]): Content {
    const { env, tr, marks } = this;
    const groups = this.#groups(copies);
    const filters = (Object.keys(groups) as Filter[]).filter((name) => groups[name].length > 0);
    const filter = filters.includes(this.filter) ? this.filter : "everyone";
    const shown = groups[filter];
    const numbers = [
      `${tr.t(teacher.total)} / ${tr.number(marks.maxPoints)}`,
      ...columnNames(this.assignment.questions),
    ];
    const model: TableModel = {
      name: tr.t(teacher.marks),
      columns: [
        { title: tr.t(teacher.student) },
        ...numbers.map((title): Column => ({ title, look: "number" })),
        { title: tr.t(desk.remarks), look: "wrap" },
      ],
      count: shown.length,
      row: (index) => this.#row(shown, index),
    };
    const choices = Object.fromEntries(filters.map((name) => [name, tr.t(desk[name], { count: groups[name].length })]));
    const choose = (chosen: Filter): void => {
      this.filter = chosen;
    };
    const content = html`<div class="row">${button(env, desk.goThrough, () => this.#open(shown, 0, ""), "primary")}${this.#waiting(copies)}
        ${filters.length > 1 ? segmented<Filter>(env, { label: desk.show, choices, value: filter, onChange: choose }) : nothing}</div>
      <ct-table .env=${env} .model=${model} .exportable=${false}></ct-table>`;
    return panel(tr.t(teacher.marks), content, nothing, "marks");
  }

  #work(copies: Copy[]): Content {
    const { round } = this;
    const copy = copies.find(({ key }) => key === round?.keys[round.at]);
    if (!round || !copy) return nothing;
    const move = (step: number): void => {
      this.round = { ...round, at: Math.min(round.keys.length - 1, Math.max(0, round.at + step)) };
    };
    const free = this.memo(
      "free",
      [this.copies],
      () => new Set(this.copies.flatMap(({ file, person }) => (file ? [] : person))),
    );
    return html`<ct-copy-view .env=${this.env} .assignment=${this.assignment} .copy=${copy} .people=${this.people} .free=${free} .due=${this.#due} .maxPoints=${this.marks.maxPoints}
      .place=${{ number: round.at + 1, count: round.keys.length }} .onMove=${move} .onClose=${() => this.#close()} .onChange=${this.onChange}></ct-copy-view>`;
  }

  protected override render(): TemplateResult {
    const { env, tr, marks, assignment } = this;
    const copies = this.#finalCopies;
    const grades = html`<ct-gradebook-export .env=${env} .assignment=${assignment} .marks=${marks} .copies=${copies} .gradebook=${this.gradebook} .onChange=${this.onChange}></ct-gradebook-export>`;
    const mistakes = this.memo("mistakes", [marks, tr], () => mistakesTable(env, assignment, marks, this.copies));
    return html`<div class="stack">${this.#marksPanel(copies)}${this.#work(copies)}${panel(tr.t(desk.grades), grades, nothing, "grades")}
      ${marks.students.length > 0 ? panel(tr.t(teacher.mistakes), html`<ct-table .env=${env} .model=${mistakes}></ct-table>`, nothing, "mistakes") : nothing}</div>`;
  }
}
