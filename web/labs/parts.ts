// A lab made of parts, each a small lab of its own under a tab.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { html as staticHtml, unsafeStatic } from "lit/static-html.js";
import * as v from "valibot";
import type { Translator } from "../locales/translator.js";
import type { Phrase } from "../types/phrase.js";
import { type Content, examplesMenu, segmented, typedValue } from "../widgets/controls.js";
import { Lab } from "./lab.js";

export interface PartExample {
  name: Phrase;
  /** The fields that differ from the schema's defaults. */
  state(tr: Translator): object;
}

export interface Part {
  title: Phrase | string;
  tag: string;
  /** The first is what a newcomer sees. */
  examples: readonly PartExample[];
}

/** `method` names the part on show, and each part's state lies under its own name. */
export type PartsState = { method: string };

export interface Parts<State extends PartsState> {
  label: Phrase;
  schema: v.GenericSchema<unknown, State>;
  parts: Readonly<Record<State["method"], Part>>;
  /** Groups the tabs of a lab that has many. */
  families?: readonly { title: Phrase; methods: readonly string[] }[];
}

/** Opens a part, at an example and with some changes to it. */
export function withPart<State extends PartsState>(
  { schema, parts }: Parts<State>,
  tr: Translator,
  state: Partial<State>,
  method: string,
  example?: PartExample,
  changes: object = {},
): State {
  const kept = (state as Record<string, object | undefined>)[method];
  const first = (parts as Record<string, Part | undefined>)[method]?.examples[0];
  return v.parse(schema, {
    ...state,
    method,
    [method]: { ...(example?.state(tr) ?? kept ?? first?.state(tr)), ...changes },
  });
}

export abstract class PartsLab<State extends PartsState> extends Lab<State> {
  protected abstract readonly definition: Parts<State>;

  #open(method: string): void {
    this.patch(withPart(this.definition, this.tr, this.state, method));
  }

  /** A narrow page has a menu in place of the families' tabs. */
  #chooser(): Content {
    const { env, tr } = this;
    const { label, families } = this.definition;
    const parts: Record<string, Part | undefined> = this.definition.parts;
    const value = this.state.method;
    const titles = (methods: readonly string[]): [string, string][] =>
      methods.flatMap((name) => {
        const title = parts[name]?.title;
        return title ? [[name, typeof title === "string" ? title : tr.t(title)]] : [];
      });
    const tabs = (group: Phrase, methods: readonly string[]): Content =>
      segmented<string>(env, {
        label: group,
        choices: Object.fromEntries(titles(methods)),
        value,
        viewOnly: true,
        onChange: (name) => this.#open(name),
      });
    if (!families) return tabs(label, Object.keys(parts));
    const filled = families.filter(({ methods }) => titles(methods).length > 0);
    return html`${filled.map(({ title, methods }) => html`<div class="family"><span aria-hidden="true">${tr.t(title)}</span>${tabs(title, methods)}</div>`)}
      <select class="families" aria-label=${tr.t(label)} @change=${(event: Event) => this.#open(typedValue(event))}>
        ${filled.map(({ title, methods }) => html`<optgroup label=${tr.t(title)}>${titles(methods).map(([name, text]) => html`<option value=${name} .selected=${live(name === value)}>${text}</option>`)}</optgroup>`)}
      </select>`;
  }

  protected override render(): Content {
    const { env, tr, state, definition } = this;
    const method: State["method"] = state.method;
    const part = definition.parts[method];
    const tabs = html`<div class="row tabs no-print">
      ${this.#chooser()}
      ${part.examples.length > 1 ? examplesMenu(env, part.examples, (example) => this.patch(withPart(definition, tr, state, method, example))) : nothing}
    </div>`;
    const partState = this.memo(
      "part",
      [state],
      () => (state[method as keyof State] ? state : withPart(definition, tr, state, method))[method as keyof State],
    );
    const tag = unsafeStatic(part.tag);
    return html`<div class="stack">${this.shows("tabs") ? tabs : nothing}
      ${staticHtml`<${tag} .env=${env} .state=${partState} .panels=${this.panels} .onChange=${(changed: object) => this.patch({ [method]: changed } as Partial<State>)}></${tag}>`}
    </div>`;
  }
}

/** A link holds one part, and must not wipe the others that the browser has kept. */
export const keptParts = <State extends PartsState>(state: State, before: State | undefined): State => ({
  ...before,
  ...state,
});
