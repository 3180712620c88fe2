import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { CodetreeError } from "../api/error.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment, ClassMarks } from "../types/index.js";
import { Computation } from "../widgets/computation.js";
import { button, type Content, progressBar, result, status } from "../widgets/controls.js";
import { dropZone, fileButton, readFile } from "../widgets/files.js";
import { panel } from "../widgets/panel.js";
import type { TableModel } from "../widgets/table.js";
import { element, input, Widget } from "../widgets/widget.js";
import "./class-view.js";
import { type Pile, PileReader } from "../documents/pile.js";
import { titleOf } from "../documents/wording.js";

const EMPTY: Pile = { files: [], problems: [] };
const TURN_MILLISECONDS = 30;

const joined = (a: Pile, b: Pile): Pile => ({
  files: [...a.files, ...b.files],
  problems: [...a.problems, ...b.problems],
});

/** Takes the students' files and marks them. They stay in memory, and never go into the page's address. */
@element("ct-marking")
export class Marking extends Widget {
  @input() assignment!: Assignment;
  @input() active = true;
  /** Called with the assignment of a marking that is resumed from a file. */
  @input() onOpen: (assignment: Assignment) => void = () => {};
  @state() private dropped = EMPTY;
  @state() private pasted = "";
  /** From 0 to 1 while files are being read. */
  @state() private reading: number | undefined;
  readonly #marks = new Computation<ClassMarks>(this);

  get #pile(): Pile {
    return this.memo("pile", [this.dropped, this.pasted], () => {
      const reader = new PileReader(this.env.ct);
      if (this.pasted.trim() !== "") reader.addText(this.tr.t(teacher.pasted), this.pasted);
      return joined(this.dropped, reader.pile);
    });
  }

  protected override willUpdate(): void {
    if (this.active && this.#pile.files.length > 0)
      this.#marks.run("markAll", [this.assignment, this.#pile.files, {}], true);
  }

  readonly #add = async (files: File[]): Promise<void> => {
    const reader = new PileReader(this.env.ct);
    let turnStarted = performance.now();
    this.reading = 0;
    for (const [index, file] of files.entries()) {
      const bytes = await readFile(this.env, file);
      if (bytes instanceof CodetreeError) reader.setAside(file.name, bytes);
      for (const fraction of bytes instanceof CodetreeError ? [] : reader.add(file.name, bytes)) {
        if (performance.now() - turnStarted < TURN_MILLISECONDS) continue;
        this.reading = (index + fraction) / files.length;
        await new Promise((resume) => setTimeout(resume));
        if (this.reading === undefined) return;
        turnStarted = performance.now();
      }
      if (this.reading === undefined) return;
      this.reading = (index + 1) / files.length;
    }
    this.reading = undefined;
    this.dropped = joined(this.dropped, reader.pile);
  };

  readonly #stopReading = (): void => {
    this.reading = undefined;
  };

  #problems(marks: ClassMarks | undefined): Content {
    const { env, tr } = this;
    const problems = [...this.#pile.problems, ...(marks?.problems ?? [])];
    const model: TableModel = {
      name: tr.t(teacher.problems),
      columns: [teacher.file, teacher.cause].map((title) => ({ title: tr.t(title), look: "wrap" })),
      count: problems.length,
      row: (index) => problems.slice(index, index + 1).flatMap(({ file, cause }) => [file, tr.message(cause)]),
    };
    return html`<p role="status">${marks || problems.length > 0 ? tr.t(teacher.summary, { count: marks?.students.length ?? 0, problems: problems.length }) : nothing}</p>
      ${problems.length > 0 ? html`<ct-table .env=${env} .model=${model}></ct-table>` : nothing}`;
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.active) return nothing;
    const { env, tr } = this;
    const { files, problems } = this.#pile;
    const paste = (text: string): void => {
      this.pasted = text;
    };
    const clear = (): void => {
      [this.dropped, this.pasted] = [EMPTY, ""];
    };
    const intake = dropZone(env, this.#add, [
      html`<div class="drop-target"><p>${tr.t(teacher.dropHint)}</p>
          <div class="row">${fileButton(env, this.#add, teacher.addFiles, true)}${files.length + problems.length > 0 ? button(env, teacher.clear, clear) : nothing}</div></div>
        <ct-text class="mono" .env=${env} .label=${tr.t(teacher.pasteSubmissions)} .rows=${2} .value=${this.pasted} .onChange=${paste}></ct-text>`,
      this.reading === undefined ? nothing : progressBar(env, this.reading, this.#stopReading),
      status(env, this.#marks),
      this.#problems(files.length > 0 ? this.#marks.fresh : undefined),
    ]);
    const classView = (marks: ClassMarks): Content =>
      marks.students.length > 0
        ? html`<ct-class .env=${env} .assignment=${this.#marks.args[0]} .marks=${marks} .files=${this.#marks.args[1]}></ct-class>`
        : nothing;
    return html`<div class="stack">${panel(`${tr.t(teacher.submissions)} · ${titleOf(tr.language, this.assignment)}`, intake, nothing, "submissions")}
      ${files.length > 0 ? result(this.#marks, classView) : nothing}</div>`;
  }
}
