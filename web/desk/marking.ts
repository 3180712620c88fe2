import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { CodetreeError } from "../api/error.js";
import { copiesOf } from "../documents/copies.js";
import { joinMarkings, type Marking } from "../documents/marking.js";
import { Ownership } from "../documents/ownership.js";
import { readClassList } from "../documents/people.js";
import { EMPTY_PILE, joinPiles, type Pile, PileReader } from "../documents/pile.js";
import { titleOf } from "../documents/wording.js";
import { Worksheet } from "../hosts/worksheet.js";
import { common } from "../locales/common.js";
import { desk } from "../locales/desk.js";
import { teacher } from "../locales/teacher.js";
import type { Assignment, ClassMarks } from "../types/index.js";
import { Computation } from "../widgets/computation.js";
import { button, type Content, result, status, typedValue } from "../widgets/controls.js";
import { download, dropZone, fileButton, fileName } from "../widgets/files.js";
import { panel } from "../widgets/panel.js";
import type { TableModel } from "../widgets/table.js";
import { element, input, Widget } from "../widgets/widget.js";
import "./class-view.js";
import { LongTask } from "../widgets/long-task.js";
import { type Gradebook, type Intake, readGradebook, takeIn } from "./intake.js";
import { type Change, KeptMarking } from "./kept-marking.js";

/** Takes the students' files and marks them. They are kept in this browser, and never go into the page's address. */
@element("ct-marking")
export class MarkingDesk extends Widget {
  @input() assignment!: Assignment;
  @input() active = true;
  /** Called with the assignment of a marking that is resumed from a file. */
  @input() onOpen: (assignment: Assignment) => void = () => {};
  @state() private removed: Pick<Marking, "pile" | "pasted"> | undefined;
  @state() private asksToWipe = false;
  readonly #marks = new Computation<ClassMarks>(this);
  readonly #reading = new LongTask(this);
  /** By assignment, so that one whose storage is refused outlives a look at another. */
  readonly #markings = new Map<string, KeptMarking>();
  /** What the marks on show were made from. */
  #marked: Ownership | undefined;

  #keptFor(assignment: Assignment): KeptMarking {
    const kept = this.#markings.get(String(assignment.id)) ?? new KeptMarking(this, assignment);
    this.#markings.set(kept.id, kept);
    kept.follow(assignment);
    return kept;
  }

  get #marking(): Marking {
    return this.#keptFor(this.assignment).marking;
  }

  readonly #change = (change: Change): void => this.#keptFor(this.assignment).change(change);

  get #gradebook(): Gradebook | undefined {
    const text = this.#marking.gradebook;
    const gradebook = this.memo("gradebook", [text], () => readGradebook(text));
    return gradebook instanceof CodetreeError ? undefined : gradebook;
  }

  get #pile(): Pile {
    const { pile, pasted } = this.#marking;
    const gradebook = this.#gradebook;
    return this.memo("pile", [pile, pasted, gradebook], () => {
      const reader = new PileReader(this.env.ct);
      if (pasted.trim() !== "") reader.addText(this.tr.t(teacher.pasted), pasted);
      if (gradebook instanceof Worksheet) gradebook.addOnlineTexts(reader);
      return joinPiles(pile, reader.pile);
    });
  }

  get #ownership(): Ownership {
    const { classList, owners } = this.#marking;
    return this.memo(
      "ownership",
      [this.#pile, this.#gradebook, classList, owners],
      () => new Ownership(this.#pile, this.#gradebook?.people ?? readClassList(classList), owners),
    );
  }

  protected override willUpdate(): void {
    if (!this.active) return;
    const ownership = this.#ownership;
    const files = this.memo("files", [ownership], () =>
      ownership.files.map(({ name, submission, uploader }) => ({ name, submission, uploader })),
    );
    if (files.length + ownership.people.length > 0) this.#marks.run("markAll", [this.assignment, files, {}], true);
    else this.#marks.suspend();
    if (this.#marks.fresh) this.#marked = ownership;
  }

  readonly #add = async (files: File[]): Promise<void> => {
    const intake: Intake = { pile: EMPTY_PILE };
    const dropTarget = this.assignment;
    if (!(await this.#reading.run(takeIn(this.env, files, intake)))) return;
    const { pile, gradebook, saved } = intake;
    const kept = this.#keptFor(saved?.assignment ?? dropTarget);
    if (saved) {
      kept.change((marking) => joinMarkings(marking, saved));
      this.onOpen(saved.assignment);
    }
    kept.change((marking) => ({ pile: joinPiles(marking.pile, pile), gradebook: gradebook ?? marking.gradebook }));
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

  #removal(): Content {
    const { env, removed } = this;
    const { pile, pasted } = this.#marking;
    const remove = (): void => {
      this.removed = { pile, pasted };
      this.#change(() => ({ pile: EMPTY_PILE, pasted: "" }));
    };
    if (pile.files.length + pile.problems.length + pasted.length > 0) return button(env, teacher.clear, remove);
    return removed ? button(env, desk.putBack, () => this.#change(() => removed)) : nothing;
  }

  #classAndDate(): Content {
    const { env, tr } = this;
    const { classList, due } = this.#marking;
    const gradebook = this.#gradebook;
    const list = gradebook
      ? html`<div class="row"><span>${tr.t(desk.listFromGradebook, { count: gradebook.people.length })}</span>${button(env, desk.removeGradebook, () => this.#change(() => ({ gradebook: "" })), "quiet")}</div>`
      : html`<ct-text .env=${env} .label=${tr.t(desk.classList)} .value=${classList} .onChange=${(text: string) => this.#change(() => ({ classList: text }))}></ct-text>`;
    const setDue = (event: Event): void => {
      const typed = typedValue(event);
      this.#change(() => ({ due: typed }));
    };
    return html`<details class="folded"><summary>${tr.t(desk.classAndDate)}</summary><div class="stack">${list}
      <label class="field"><span>${tr.t(desk.due)}</span><input type="datetime-local" .value=${due} @change=${setDue} /></label></div></details>`;
  }

  #keeping(): Content {
    const { env, tr, assignment } = this;
    const kept = this.#keptFor(assignment);
    if (kept.state === "empty") return nothing;
    const save = (): void =>
      download(
        `${fileName(kept.id)}-marking.json`,
        JSON.stringify({ ...kept.marking, assignment }),
        "application/json",
      );
    const ask = (asks: boolean) => async (): Promise<void> => {
      this.asksToWipe = asks;
      await this.updateComplete;
      this.querySelector(".callout[role=alert]")?.scrollIntoView({ block: "nearest" });
    };
    const wipe = (): void => {
      [this.asksToWipe, this.removed, this.#marks.value] = [false, undefined, undefined];
      kept.wipe();
    };
    return html`${kept.state === "kept" ? html`<p class="hint">${tr.t(desk.kept)}</p>` : nothing}
      ${kept.state === "refused" ? html`<p class="callout" role="status">${tr.t(desk.notKept)}</p>` : nothing}
      <div class="row">${button(env, desk.save, save)}${button(env, desk.wipe, ask(true))}</div>
      ${this.asksToWipe ? html`<div class="callout row" role="alert">${tr.t(desk.wipeWarning)} ${button(env, desk.wipeNow, wipe)}${button(env, common.cancel, ask(false))}</div>` : nothing}`;
  }

  #classView(marks: ClassMarks): Content {
    const ownership = this.#marked;
    if (!ownership) return nothing;
    const copies = this.memo("copies", [ownership, marks], () => copiesOf(ownership, marks, this.#pile));
    if (copies.length === 0) return nothing;
    return html`<ct-class .env=${this.env} .assignment=${this.#marks.args[0]} .marks=${marks} .copies=${copies} .people=${ownership.people}
      .marking=${this.#marking} .gradebook=${this.#gradebook} .onChange=${this.#change}></ct-class>`;
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.active) return nothing;
    const { env, tr } = this;
    const { files, people } = this.#ownership;
    const intake = dropZone(env, this.#add, [
      html`<div class="drop-target"><p>${tr.t(teacher.dropHint)} ${tr.t(desk.resumeHint)}</p>
          <div class="row">${fileButton(env, this.#add, teacher.addFiles, true)}${this.#removal()}</div></div>
        <ct-text class="mono" .env=${env} .label=${tr.t(teacher.pasteSubmissions)} .rows=${2} .value=${this.#marking.pasted} .onChange=${(pasted: string) => this.#change(() => ({ pasted }))}></ct-text>`,
      this.#classAndDate(),
      this.#reading.view(),
      status(env, this.#marks),
      this.#problems(files.length > 0 ? this.#marks.fresh : undefined),
      this.#keeping(),
    ]);
    return html`<div class="stack">${panel(`${tr.t(teacher.submissions)} · ${titleOf(tr.language, this.assignment)}`, intake, nothing, "submissions")}
      ${files.length + people.length > 0 ? result(this.#marks, (marks) => this.#classView(marks)) : nothing}</div>`;
  }
}
