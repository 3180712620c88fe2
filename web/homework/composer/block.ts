import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import type { Entry } from "../../documents/draft.js";
import { asideKey, type Block } from "../../documents/outline.js";
import { composer } from "../../locales/composer.js";
import { homework } from "../../locales/homework.js";
import { teacher } from "../../locales/teacher.js";
import type { Exercise, Review } from "../../types/index.js";
import { Computation } from "../../widgets/computation.js";
import { button, type Content, checkbox } from "../../widgets/controls.js";
import { panel } from "../../widgets/panel.js";
import { AfterPause } from "../../widgets/pause.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { exerciseOf } from "../statement.js";
import { exerciseFillings } from "../statement-parts.js";
import { taskSearch } from "../task-search.js";
import type { Edits } from "./edits.js";
import { questionFields } from "./question-fields.js";
import { sampleOf, sampleView } from "./sample.js";
import { sharedData } from "./shared-data.js";
import { arrangeTools, undoNotice } from "./tools.js";
import { reviewed, sheetFor, type Trial, tried } from "./trial.js";
import { wordingField } from "./wording-field.js";

/** An exercise or a lone question: its form, and beside it what a student gets. */
@element("ct-block")
export class BlockEditor extends Widget {
  @input() edits!: Edits;
  @input() block!: Block;
  @input() place = 0;
  @state() private student = 1;
  @state() private showsSolutions = true;
  readonly #trial = new AfterPause<Trial>(this);
  readonly #review = new Computation<Review>(this);

  protected override willUpdate(): void {
    const { env, edits, student } = this;
    const sheet = sheetFor(edits.assignment, edits.blocks, this.block);
    this.#trial.run([sheet, student], () => tried(env.ct, sheet, String(student)));
    const toReview = this.#trial.value?.toReview;
    // An exercise is drawn again until it suits all its parts, which for several students is too slow for this thread.
    if (toReview) this.#review.run("review", [toReview], toReview.exercises !== undefined);
  }

  get #findings(): Trial | undefined {
    return this.#trial.value && reviewed(this.#trial.value, this.#review.fresh);
  }

  #fields(question: Entry, index: number): Content {
    return questionFields(this.env, { edits: this.edits, place: this.place, index, question }, this.#findings);
  }

  /** Brings a part's sample level with the top of its pane, without moving the page. */
  #follow(index: number): void {
    const pane = this.querySelector<HTMLElement>(".sample-pane");
    const sample = pane?.querySelectorAll<HTMLElement>(".sample-part")[index];
    pane?.scrollTo({ top: sample?.offsetTop ?? 0 });
  }

  #part(question: Entry, index: number): Content {
    const { env, edits, place } = this;
    const name = this.tr.t(homework.question, { number: edits.labelOf(question) });
    return html`${undoNotice(env, edits, place, index)}
      <div class="part-form" role="group" aria-label=${name} @focusin=${() => this.#follow(index)}>
        <div class="panel-head"><h3>${name} <span class="caption">(${question.id})</span></h3>${arrangeTools(env, edits, place, index)}</div>
        ${this.#fields(question, index)}
      </div>`;
  }

  #exercise(exercise: Exercise): Content {
    const { env, edits, place } = this;
    const { parts } = this.block;
    const { faults, variant } = this.#trial.value ?? {};
    const key = asideKey(exercise);
    const patch = (changes: Partial<Exercise>): void =>
      edits.setBlock(place, { parts, exercise: { ...exercise, ...changes } }, key);
    const drawn = variant && exerciseOf(variant, exercise.id);
    const fillings = drawn && exerciseFillings(env, drawn, variant.questions);
    const data = sharedData(env, {
      exercise,
      parts,
      assignment: edits.assignment,
      error: faults?.find((fault) => fault.exercise === String(exercise.id) && fault.question === undefined),
      setAside: edits.composition.setAside[key] ?? {},
      onChange: (block, aside) => edits.setBlock(place, block, key, aside),
    });
    return html`<div class="exercise-form" @focusin=${() => this.#follow(-1)}>
        ${wordingField(env, { label: composer.exerciseTitle, wording: exercise.title, fillings, onChange: (title) => patch({ title }) })}
        ${wordingField(env, { label: composer.exercisePrompt, wording: exercise.prompt, fillings, onChange: (prompt) => patch({ prompt }) })}
        ${data}
      </div>
      ${repeat(
        parts,
        ({ id }) => id,
        (question, index) => this.#part(question, index),
      )}
      ${undoNotice(env, edits, place, parts.length)}
      ${env.readOnly ? nothing : html`<div class="row">${button(env, composer.addPart, () => edits.addPart(place))}${taskSearch(env, composer.findToAdd, (task) => edits.addPart(place, task))}</div>`}`;
  }

  #sample(): Content {
    const { env, tr, edits, block, showsSolutions } = this;
    const trial = this.#trial.value;
    const wordings = [block.exercise, ...block.parts].map((each) => [
      each?.title,
      each?.prompt,
      each?.replacesStatement,
    ]);
    const labels = edits.assignment.questions.map((question) => [question.id, edits.labelOf(question)]);
    const view = this.memo("sample", [env, trial, showsSolutions, JSON.stringify([wordings, labels])], () =>
      trial ? sampleView(env, edits, block, sampleOf(edits, block, trial.variant), showsSolutions) : nothing,
    );
    const toggle = (checked: boolean): void => {
      this.showsSolutions = checked;
    };
    return html`<div class="sample">
      <div class="panel-head"><span class="caption">${tr.t(teacher.sample)}</span>
        <div class="row">${checkbox({ ...env, readOnly: false }, composer.showSolutions, showsSolutions, toggle)}${button(env, composer.anotherStudent, () => this.student++)}</div>
      </div>
      <div class="sample-pane" tabindex="0" role="group" aria-label=${tr.t(composer.sampleOf, { number: this.place + 1 })}>${view}</div>
    </div>`;
  }

  protected override render(): Content {
    const { env, tr, place } = this;
    const { exercise, parts } = this.block;
    const number = place + 1;
    const form = exercise ? this.#exercise(exercise) : parts.map((question) => this.#fields(question, 0));
    return panel(
      exercise ? tr.t(composer.exercise, { number }) : `${tr.t(homework.question, { number })} (${parts[0]?.id})`,
      html`<div class="block-columns"><div class="block-form">${form}</div>${this.#sample()}</div>`,
      arrangeTools(env, this.edits, place),
      "draft",
    );
  }
}
