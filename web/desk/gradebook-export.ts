import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { joinChunks } from "../api/bytes.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import type { Copy } from "../documents/copies.js";
import { titleOf } from "../documents/wording.js";
import { toCsv } from "../exports/table.js";
import { CanvasGradebook } from "../hosts/canvas.js";
import { gradeComment } from "../hosts/comments.js";
import { gradesByPerson, marksRows, moodleCsv, readScale } from "../hosts/gradebooks.js";
import { Worksheet } from "../hosts/worksheet.js";
import { desk } from "../locales/desk.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment, ClassMarks, Message } from "../types/index.js";
import { button, type Content, errorNotice, noteList, select, textField } from "../widgets/controls.js";
import { download, fileButton, fileName } from "../widgets/files.js";
import { LongTask } from "../widgets/long-task.js";
import { TextOpener } from "../widgets/text-opener.js";
import { element, input, Widget } from "../widgets/widget.js";
import type { Gradebook } from "./intake.js";
import type { Change } from "./kept-marking.js";
import { zipOfCopies } from "./returned-copy.js";

@element("ct-gradebook-export")
export class GradebookExport extends Widget {
  @input() assignment!: Assignment;
  @input() marks!: ClassMarks;
  @input() copies: Copy[] = [];
  @input() gradebook: Gradebook | undefined;
  @input() onChange: (change: Change) => void = () => {};
  @state() private column: string | undefined;
  @state() private scale = "";
  @state() private scaleError: Message | undefined;
  readonly #zipping = new LongTask(this);
  readonly #worksheetOpener = this.#openerOf(Worksheet);
  readonly #canvasOpener = this.#openerOf(CanvasGradebook);

  #openerOf(Kind: new (text: string) => Gradebook): TextOpener {
    const opener: TextOpener = new TextOpener(this, (text) => {
      const gradebook = attempt(() => new Kind(text));
      if (gradebook instanceof CodetreeError) opener.error = messageOf(gradebook);
      else this.onChange(() => ({ gradebook: text }));
    });
    return opener;
  }

  get #title(): string {
    return titleOf(this.tr.language, this.assignment);
  }

  #save(kind: string, csv: string): void {
    download(`${fileName(`${this.#title}-${kind}`)}.csv`, csv, "text/csv");
  }

  async #saveCopies(): Promise<void> {
    const hasList = this.gradebook instanceof Worksheet;
    // A copy that the worksheet does not know would go to whoever has its number there.
    const copies = this.copies
      .filter(({ mark }) => mark)
      .map((copy) =>
        hasList && !copy.person && copy.file ? { ...copy, file: { ...copy.file, from: undefined } } : copy,
      );
    const chunks: Uint8Array[] = [];
    if (await this.#zipping.run(zipOfCopies(this.env, this.assignment, copies, chunks)))
      download(
        `${fileName(`${this.#title}-${this.tr.t(desk.correctedCopy).toLowerCase()}`)}.zip`,
        joinChunks(chunks) as BlobPart,
      );
  }

  #saveMoodleCsv(): void {
    const scale = attempt(() => readScale(this.scale));
    this.scaleError = scale instanceof CodetreeError ? messageOf(scale) : undefined;
    if (scale instanceof CodetreeError) return;
    this.#save("moodle", moodleCsv(this.#title, this.copies, scale).csv);
  }

  #filledWorksheet(worksheet: Worksheet): Content {
    const { env, tr, copies } = this;
    const { grades, notes } = gradesByPerson(copies);
    const save = (): void =>
      this.#save(tr.t(desk.worksheet), worksheet.fill(copies, (copy) => gradeComment(tr, this.assignment, copy)).csv);
    return html`<div class="row">${button(env, desk.downloadWorksheet, save, "primary")}<span>${tr.t(desk.worksheetScale, { count: grades.size, maximum: worksheet.maximum })}</span></div>${noteList(env, notes)}`;
  }

  #moodleSteps(): Content {
    const { env, tr, gradebook } = this;
    return html`<ol class="steps">
      <li><p>${tr.t(desk.stepSettings)}</p></li>
      <li><p>${tr.t(desk.stepDownload)}</p><div class="row">${fileButton(env, this.#worksheetOpener.open, desk.openWorksheet)}</div>${errorNotice(env, this.#worksheetOpener.error)}</li>
      <li><p>${tr.t(desk.stepUpload)}</p>${gradebook instanceof Worksheet ? this.#filledWorksheet(gradebook) : nothing}</li>
      <li><p>${tr.t(desk.stepCopies)}</p><div class="row">${button(env, desk.downloadCopies, () => this.#saveCopies())}</div>${this.#zipping.view()}</li>
    </ol>`;
  }

  #canvas(gradebook: CanvasGradebook): Content {
    const { env } = this;
    const choices = { "": teacher.newColumn, ...Object.fromEntries(gradebook.columns.map((each) => [each, each])) };
    const column = (Object.hasOwn(choices, this.column ?? "?") ? this.column : gradebook.columnFor(this.#title)) ?? "";
    const choose = (chosen: string): void => {
      this.column = chosen;
    };
    const save = (): void =>
      this.#save("canvas", gradebook.fill(column || this.#title, this.copies, this.marks.maxPoints).csv);
    return html`<div class="row">${select<string>(env, { label: teacher.canvasColumn, choices, value: column, onChange: choose })}
      ${button(env, teacher.downloadCanvas, save, "primary")}</div>${noteList(env, gradesByPerson(this.copies).notes)}`;
  }

  protected override render(): TemplateResult {
    const { env, tr, gradebook } = this;
    const saveMarks = (): void =>
      this.#save(
        tr.t(teacher.marks).toLowerCase(),
        toCsv(marksRows(tr, this.assignment, this.marks, this.copies), tr.language),
      );
    const setScale = (typed: string): void => {
      [this.scale, this.scaleError] = [typed, undefined];
    };
    return html`<h3>Moodle</h3>${this.#moodleSteps()}
      <h3>${tr.t(desk.otherWays)}</h3>
      <div class="row">${button(env, teacher.csv, saveMarks)}${fileButton(env, this.#canvasOpener.open, teacher.canvas)}</div>
      ${errorNotice(env, this.#canvasOpener.error)}${gradebook instanceof CanvasGradebook ? this.#canvas(gradebook) : nothing}
      <div class="row">${textField(env, { label: desk.scale, value: this.scale, look: "short", onChange: setScale })}${button(env, teacher.moodle, () => this.#saveMoodleCsv())}</div>
      ${errorNotice(env, this.scaleError)}<p class="hint">${tr.t(desk.scaleHint)}</p>${noteList(env, moodleCsv("", this.copies).notes)}`;
  }
}
