import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Composition } from "../../documents/draft.js";
import { wordingIn } from "../../documents/wording.js";
import { composer } from "../../locales/composer.js";
import { taskName } from "../../locales/task-words.js";
import { teacher } from "../../locales/teacher.js";
import type { Assignment, Message, Variant } from "../../types/index.js";
import { Computation } from "../../widgets/computation.js";
import { button, type Content } from "../../widgets/controls.js";
import { afterPaint } from "../../widgets/later.js";
import { isUndoKey } from "../../widgets/loss.js";
import { panel } from "../../widgets/panel.js";
import { AfterPause } from "../../widgets/pause.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { readyAssignments } from "../ready.js";
import { taskSearch } from "../task-search.js";
import "./block.js";
import { Edits, type Focus } from "./edits.js";
import { settingsFields } from "./settings.js";
import { blockOf, type Template, templates } from "./templates.js";
import { undoNotice } from "./tools.js";

/** Edits an assignment without any JSON in sight. */
@element("ct-composer")
export class Composer extends Widget {
  @input() assignment!: Assignment;
  @input() setAside: Composition["setAside"] = {};
  @input() removed: Composition["removed"] = [];
  @input() onChange: (changes: Partial<Composition>) => void = () => {};
  @input() onCopy: (copy: Assignment) => void = () => {};
  @input() onOpen: (assignment: Assignment) => void = () => {};
  readonly #settled = new AfterPause<Assignment>(this);
  readonly #whole = new Computation<Variant>(this);

  /** Looks for what no block can see by itself: a bad setting, an id used twice, too many questions. */
  protected override willUpdate(): void {
    const { title, instructions, questions, exercises, ...settings } = this.assignment;
    const ids = [questions, exercises ?? []].map((items) => items.map(({ id }) => id));
    this.#settled.run([settings, ids, typeof title, typeof instructions], () => this.assignment);
    const settled = this.#settled.value;
    if (settled) this.#whole.run("variant", [settled, "1"], settled.exercises !== undefined);
  }

  get #fault(): Message | undefined {
    const { error } = this.#whole;
    if (!error || error.code === "no-questions") return undefined;
    return (error.question ?? error.exercise) === undefined || error.code.startsWith("duplicate") ? error : undefined;
  }

  readonly #commit = (changes: Partial<Composition>, focus?: Focus): void => {
    // An element that is moved loses the focus.
    const active = (this.getRootNode() as ShadowRoot).activeElement as HTMLElement | null;
    const target = (): HTMLElement | null | undefined => {
      if (typeof focus !== "object") return focus === "same" ? active : this.querySelector(".removed-question button");
      return this.querySelector(`[data-question="${CSS.escape(focus.question)}"] select`);
    };
    this.onChange(changes);
    if (focus) afterPaint(() => target()?.focus());
  };

  #templates(edits: Edits): Content {
    const { tr } = this;
    const card = (template: Template): Content => {
      const block = blockOf(template, tr.language);
      const tasks = new Set(block.parts.map(({ task }) => taskName(tr, task)));
      return html`<button type="button" @click=${() => edits.addExercise(block)}><b>${tr.t(template.name)}</b> <span class="hint">${[...tasks].join(" · ")}</span></button>`;
    };
    return html`<div class="templates">${templates.map(card)}</div>`;
  }

  #start(edits: Edits): Content {
    const { tr } = this;
    const sheets = readyAssignments.map(
      (sheet) =>
        html`<button type="button" class="chip" @click=${() => this.onOpen(sheet)}>${wordingIn(tr.language, sheet.title)}</button>`,
    );
    const content = html`${this.#templates(edits)}<h3>${tr.t(composer.readySheets)}</h3><div class="row chips">${sheets}</div>`;
    return panel(tr.t(composer.startFrom), content, nothing, "templates");
  }

  protected override render(): TemplateResult {
    const { env, tr, assignment, setAside, removed } = this;
    const edits = new Edits(env, { assignment, setAside, removed }, this.#commit);
    const { blocks } = edits;
    const offersExercises = assignment.codetree === 2 && !env.readOnly;
    const isStarting = offersExercises && blocks.length <= 1 && !blocks[0]?.exercise;
    const settings = settingsFields(env, {
      assignment,
      error: this.#fault,
      onChange: (changes) => this.onChange({ assignment: { ...assignment, ...changes } }),
      onCopy: this.onCopy,
    });
    const adding = html`<div class="row">${button(env, teacher.addQuestion, () => edits.addQuestion(), "primary")}
      ${offersExercises ? button(env, composer.addExercise, () => edits.addExercise(), "primary") : nothing}
      ${taskSearch(env, composer.findToAdd, (task) => edits.addQuestion(task))}</div>`;
    const onKey = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || event.shiftKey || !isUndoKey(event) || removed.length === 0) return;
      event.preventDefault();
      edits.undoRemoval();
    };
    return html`<div class="stack" @keydown=${onKey}>
      ${isStarting ? this.#start(edits) : nothing}
      ${panel(tr.t(teacher.settings), settings, nothing, "settings")}
      ${repeat(
        blocks,
        ({ exercise, parts }) => (exercise ? `exercise ${exercise.id}` : parts[0]?.id),
        (block, place) =>
          html`${undoNotice(env, edits, place)}<ct-block .env=${env} .edits=${edits} .block=${block} .place=${place}></ct-block>`,
      )}
      ${undoNotice(env, edits, blocks.length)}
      ${env.readOnly ? nothing : adding}
      ${offersExercises && !isStarting ? panel(tr.t(composer.addFrom), this.#templates(edits), nothing, "templates") : nothing}
    </div>`;
  }
}
