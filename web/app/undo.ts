// Offers back what a change took away: a row, a whole table, or data that an example, a paste or a file replaced.
import { html, nothing, type ReactiveController, type ReactiveElement } from "lit";
import { losses, undo } from "../locales/app.js";
import { common } from "../locales/common.js";
import { sameData } from "../widgets/computation.js";
import { button, type Content } from "../widgets/controls.js";
import { iconButton } from "../widgets/icons.js";
import { isUndoKey, LOSS_EVENT, type Loss } from "../widgets/loss.js";
import type { Env } from "../widgets/widget.js";

const MOST_STEPS = 50;

interface Step {
  loss: Loss;
  state: object;
}

/** Undoing keeps the state that it leaves, so that what was typed since the loss can come back too. */
type Steps = Record<"undo" | "redo", Step[]>;

export interface Undoable {
  /** Where keys are heard. */
  keys(): EventTarget;
  lab(): string;
  state(): object | undefined;
  restore(state: object): void;
}

export class UndoHistory implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #subject: Undoable;
  readonly #labs = new Map<string, Steps>();
  #announced: Loss | undefined;
  /** The last thing done, for as long as its state is on show. */
  #latest: { action: Loss | "undone"; state: object } | undefined;

  constructor(host: ReactiveElement, subject: Undoable) {
    [this.#host, this.#subject] = [host, subject];
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.renderRoot.addEventListener(LOSS_EVENT, this.#onLoss);
    for (const capture of [true, false]) this.#subject.keys().addEventListener("keydown", this.#onKey, capture);
  }

  hostDisconnected(): void {
    for (const capture of [true, false]) this.#subject.keys().removeEventListener("keydown", this.#onKey, capture);
  }

  get #steps(): Steps {
    const steps = this.#labs.get(this.#subject.lab()) ?? { undo: [], redo: [] };
    this.#labs.set(this.#subject.lab(), steps);
    return steps;
  }

  get #fresh(): Loss | "undone" | undefined {
    return this.#latest?.state === this.#subject.state() ? this.#latest?.action : undefined;
  }

  readonly #onLoss = (event: Event): void => this.expect((event as CustomEvent<Loss>).detail);

  /** Holds for a change that is made at once. */
  expect(loss: Loss): void {
    this.#announced = loss;
    queueMicrotask(() => {
      this.#announced = undefined;
    });
  }

  /** To call before every change of the lab's state. */
  willChange(next: object): void {
    const [loss, state, steps] = [this.#announced, this.#subject.state(), this.#steps];
    this.#announced = undefined;
    if (!loss || !state || sameData(state, next)) return;
    // Walking through the examples is one step away from the reader's own data.
    if (loss !== "example" || this.#fresh !== loss) steps.undo = [...steps.undo.slice(1 - MOST_STEPS), { loss, state }];
    steps.redo = [];
    this.#latest = loss === "dragged" ? undefined : { action: loss, state: next };
  }

  forget(): void {
    this.#labs.clear();
  }

  #move(way: keyof Steps): boolean {
    const state = this.#subject.state();
    const step = state && this.#steps[way].pop();
    if (!step) return false;
    this.#steps[way === "undo" ? "redo" : "undo"].push({ loss: step.loss, state });
    this.#subject.restore(step.state);
    this.#latest = { action: way === "undo" ? "undone" : step.loss, state: step.state };
    return true;
  }

  /** Just after a loss the keys are ours. Later, a text field or a widget with its own undo comes first. */
  readonly #onKey = (event: Event): void => {
    const { shiftKey, defaultPrevented, eventPhase } = event as KeyboardEvent;
    if (defaultPrevented || event.composedPath().some((each) => each instanceof HTMLDialogElement)) return;
    const isFresh = this.#fresh !== undefined;
    if (!isFresh && eventPhase === Event.CAPTURING_PHASE) return;
    if (isUndoKey(event as KeyboardEvent, isFresh) && this.#move(shiftKey ? "redo" : "undo")) event.preventDefault();
  };

  /** It floats over the lab until the reader goes on, and then waits at its foot. */
  bar(env: Env): Content {
    const { tr } = env;
    const steps = this.#steps;
    const fresh = this.#fresh;
    const action = fresh ?? steps.undo.at(-1)?.loss ?? (steps.redo.length > 0 ? "undone" : undefined);
    const text = action && tr.t(action === "undone" ? undo.undone : losses[action]);
    const dismiss = (): void => {
      this.#latest = undefined;
      this.#host.requestUpdate();
    };
    return html`<span class="unseen" aria-live="polite">${fresh ? text : ""}</span>${
      text
        ? html`<div class="undo-bar ${fresh ? "fresh" : ""}"><span>${text}</span>
          <button type="button" aria-disabled=${steps.undo.length === 0} @click=${() => this.#move("undo")}>${tr.t(undo.undo)}</button>
          ${steps.redo.length > 0 ? button(env, undo.redo, () => this.#move("redo")) : nothing}
          ${fresh ? iconButton("close", tr.t(common.close), dismiss) : nothing}</div>`
        : nothing
    }`;
  }
}
