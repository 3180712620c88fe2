// Picking a task, from a menu or by a word.
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { composer } from "../locales/composer.js";
import { homework } from "../locales/homework.js";
import { taskName } from "../locales/task-words.js";
import type { Phrase } from "../types/phrase.js";
import { type Content, select, typedValue } from "../widgets/controls.js";
import { type Env, element, input, uniqueId, Widget } from "../widgets/widget.js";
import { findTasks } from "./find-task.js";
import { allTasks } from "./schema.js";

const MOST_SHOWN = 10;

/** A combo box: the arrows walk through what is found, Enter picks, and Escape gives up. */
@element("ct-task-search")
export class TaskSearch extends Widget {
  @input() label: Phrase = composer.find;
  @input() onPick: (task: string) => void = () => {};
  @state() private typed = "";
  @state() private active = 0;
  readonly #id = uniqueId();

  #type(text: string): void {
    this.typed = text;
    this.active = 0;
  }

  #pick(task: string | undefined): void {
    if (task === undefined) return;
    this.#type("");
    this.onPick(task);
  }

  #onKey(event: KeyboardEvent, found: readonly string[]): void {
    if (this.typed === "" || event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (step !== undefined) this.active = (this.active + step) % found.length || 0;
    else if (event.key === "Enter") this.#pick(found[this.active]);
    else if (event.key === "Escape") this.#type("");
    else return;
    event.preventDefault();
  }

  protected override render(): TemplateResult {
    const { tr, typed, active } = this;
    const id = this.#id;
    const tasks = allTasks(this.env).map(({ task }) => task);
    const matches = typed ? findTasks(tasks, typed) : [];
    const found = matches.slice(0, MOST_SHOWN);
    const isOpen = found.length > 0;
    const count = typed.trim() ? tr.t(composer.found, { count: matches.length }) : "";
    // A press on the list must not take the focus, which would close it before the click.
    return html`<input type="text" role="combobox" aria-label=${tr.t(this.label)} placeholder="${tr.t(this.label)}…" .value=${live(typed)}
        aria-autocomplete="list" aria-expanded=${isOpen} aria-controls=${id} aria-activedescendant=${isOpen ? `${id}-${active}` : nothing}
        autocomplete="off" autocapitalize="off" spellcheck="false" @input=${(event: Event) => this.#type(typedValue(event))}
        @keydown=${(event: KeyboardEvent) => this.#onKey(event, found)} @blur=${() => this.#type("")} />
      <div class=${count ? "found" : ""} @mousedown=${(event: Event) => event.preventDefault()}>
        <ul id=${id} role="listbox" aria-label=${count || nothing} ?hidden=${!isOpen}>${found.map(
          (task, place) =>
            html`<li id="${id}-${place}" role="option" aria-selected=${place === active} @click=${() => this.#pick(task)}>${taskName(tr, task)}</li>`,
        )}</ul>
        <p class="hint" aria-live="polite">${count}</p>
      </div>`;
  }
}

export function taskSearch(env: Env, label: Phrase, onPick: (task: string) => void): Content {
  return env.readOnly ? nothing : html`<ct-task-search .env=${env} .label=${label} .onPick=${onPick}></ct-task-search>`;
}

export function taskSelect(env: Env, task: string, onChange: (task: string) => void): Content {
  const choices = Object.fromEntries(allTasks(env).map((each) => [each.task, taskName(env.tr, each.task)]));
  return [
    select<string>(env, { label: homework.task, choices, value: task, onChange }),
    taskSearch(env, composer.find, onChange),
  ];
}
