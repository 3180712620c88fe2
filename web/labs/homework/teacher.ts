import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { type Composition, compositionOf } from "../../documents/draft.js";
import { labelsFor } from "../../documents/numbering.js";
import type { Draft } from "../../hosts/drafts.js";
import type { Assignment, Message, Review } from "../../types/index.js";
import { announceLoss } from "../../widgets/loss.js";
import "../../homework/composer/index.js";
import "../../homework/give-out.js";
import "../../desk/marking.js";
import "../../homework/opener.js";
import "../../homework/printing.js";
import { forgetfulHost } from "../../hosts/work-host.js";
import { teacher } from "../../locales/teacher.js";
import { Computation } from "../../widgets/computation.js";
import { button, type Content, errorNotice, segmented, textField } from "../../widgets/controls.js";
import { element } from "../../widgets/widget.js";
import { Lab } from "../lab.js";
import { DraftKeeper } from "./draft-keeper.js";
import type { TeacherState } from "./state.js";
import "./teacher-list.js";

@element("ct-teacher")
export class TeacherPart extends Lab<TeacherState> {
  readonly #trial = new Computation<Review>(this);
  readonly #setAssignment = (assignment: Assignment): void => {
    announceLoss(this, "replaced");
    this.patch(compositionOf(assignment));
  };
  readonly #keeper = new DraftKeeper(this);

  readonly #openDraft = ({ assignment, setAside }: Draft): void =>
    this.patch({ ...compositionOf(assignment), setAside, section: "compose" });

  readonly #openMarking = (assignment: Assignment): void =>
    this.patch({ ...compositionOf(assignment), section: "mark" });

  readonly #edit = (changes: Partial<Composition>): void => {
    this.patch(changes);
    if (!this.env.readOnly) this.#keeper.save(this.state);
  };

  /** The copy is a draft of its own, beside the original's. */
  readonly #copy = (assignment: Assignment): void => {
    this.#keeper.show(assignment);
    this.#edit(compositionOf(assignment));
  };

  protected override willUpdate(): void {
    const { assignment, section } = this.state;
    this.#keeper.show(assignment);
    // The composer reviews each question itself, and only when that one changes.
    if (section !== "compose") this.#trial.run("review", [assignment]);
  }

  #give(): Content {
    const snapshot = (): object => ({ lab: "homework", state: { method: "teacher", teacher: this.state } });
    return html`<ct-give-out .env=${this.env} .assignment=${this.state.assignment} .snapshot=${snapshot}></ct-give-out>`;
  }

  #preview(): Content {
    const { env, tr } = this;
    const { assignment, previewStudent } = this.state;
    const field = textField(env, {
      label: teacher.previewAs,
      value: previewStudent,
      onChange: (student) => this.patch({ previewStudent: student }),
    });
    return html`<div class="stack sheet"><div class="row">${field}<span class="hint">${tr.t(teacher.previewHint)}</span></div>
      ${keyed(assignment, html`<ct-sheet .env=${env} .assignment=${assignment} .student=${previewStudent} .makeHost=${() => forgetfulHost}></ct-sheet>`)}</div>`;
  }

  /** The core knows a question by its id, and the teacher by its number. */
  #faultNotice(fault: Message): Content {
    const [label] = labelsFor(this.state.assignment.questions, [fault.question as string | undefined]);
    const isNamed = label !== undefined && !fault.code.startsWith("duplicate");
    return html`${errorNotice(this.env, isNamed ? { ...fault, question: `${label} (${fault.question})` } : fault)}
      ${this.env.readOnly ? nothing : html`<div class="row">${button(this.env, teacher.backToCompose, () => this.patch({ section: "compose" }))}</div>`}`;
  }

  #section(): Content {
    const { env } = this;
    const { assignment, section, students, setAside, removed } = this.state;
    const { error } = this.#trial;
    if (section === "compose")
      return html`${env.readOnly ? nothing : html`<div class="no-print">${this.#keeper.notice(env, this.#openDraft)}</div>`}
        <ct-composer .env=${env} .assignment=${assignment} .setAside=${setAside} .removed=${removed} .onChange=${this.#edit} .onCopy=${this.#copy} .onOpen=${this.#setAssignment}></ct-composer>`;
    if (error) return this.#faultNotice(error);
    const [fault] = this.#trial.value?.faults ?? [];
    if (fault && section === "give") return this.#faultNotice(fault);
    if (section === "print")
      return html`<ct-printing .env=${env} .assignment=${assignment} .students=${students} .onChange=${(typed: string) => this.patch({ students: typed })}></ct-printing>`;
    return section === "give" ? this.#give() : section === "preview" ? this.#preview() : nothing;
  }

  protected override render(): Content {
    const { env, tr, state } = this;
    const { compose, preview, give, print, mark } = teacher;
    // The marking element stays in place, so that dropped files outlive a look at another section.
    return html`<div class="stack">
      <div class="row tabs sheet no-print">
        ${segmented(env, { label: teacher.section, choices: { compose, preview, give, print, mark }, value: state.section, onChange: (section) => this.patch({ section }) })}
        <details class="folded"><summary>${tr.t(teacher.openAssignment)}</summary><ct-assignment-opener .env=${env} .onOpen=${this.#setAssignment}></ct-assignment-opener></details>
        ${env.readOnly || !this.shows("tabs") ? nothing : html`<ct-teacher-list .env=${env} .onDraft=${this.#openDraft} .onMarking=${this.#openMarking}></ct-teacher-list>`}
      </div>
      ${this.#section()}
      <ct-marking .env=${env} .assignment=${state.assignment} .onOpen=${this.#setAssignment} .active=${state.section === "mark" && !this.#trial.error}></ct-marking>
    </div>`;
  }
}
