import { html, nothing } from "lit";
import * as v from "valibot";
import type { Translator } from "../locales/translator.js";
import type { Phrase, Phrases } from "../types/phrase.js";
import type { Content } from "../widgets/controls.js";
import { helpNote, panel } from "../widgets/panel.js";
import { withheld } from "../widgets/steps/withheld.js";
import { type Cargo, input, Widget } from "../widgets/widget.js";

/** What an embedding page can set with attributes. */
export interface LabAttributes {
  source?: string;
  method?: string;
  radix?: number;
  text?: string;
}

/** An assignment, as the Share dialog needs it. */
export interface SharedSheet {
  assignment: object;
  title(language: Translator["language"]): string;
  preview(env: Widget["env"]): Content;
}

export interface LabDefinition<State extends object = object> {
  tag: string;
  /** Reads a stored state. A field that a later release adds needs a default here, so that old links open. */
  schema: v.GenericSchema<unknown, State>;
  /** The example that a newcomer sees. */
  initial(tr: Translator): State;
  fromAttributes?(state: State, attributes: LabAttributes, env: Widget["env"]): State;
  /** The assignment that a state has on show, which is then what is shared. */
  sheet?(state: object | undefined): SharedSheet | undefined;
  /** Takes in data from another lab. */
  receive?(state: State, cargo: Cargo, env: Widget["env"]): State;
  /** What may be kept in the browser until the next visit, given what was. By default, `state`. */
  kept?(state: State, before: State | undefined): object;
  /** The panels that an embedding page can choose among. */
  panels: Readonly<Record<string, Phrase>>;
}

/** A lab draws its state, and asks for changes; the playground owns it and keeps it in the URL. */
export abstract class Lab<State extends object> extends Widget {
  @input() state!: State;
  /** The panels on show; all of them if undefined. */
  @input() panels: readonly string[] | undefined;
  @input() onChange: (state: State) => void = () => {};
  /** Each panel's explanation, by its id. */
  protected readonly help: Phrases = {};

  /** The panels that would give the end away while the reader steps. */
  protected readonly outcomes: readonly string[] = [];

  protected patch(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.onChange(this.state);
  }

  protected shows(panel: string): boolean {
    return this.panels?.includes(panel) ?? true;
  }

  protected panel(id: string, title: Phrase, content: () => Content, tools: Content = nothing): Content {
    if (!this.shows(id)) return nothing;
    // Whoever embeds a few panels has words of their own around them.
    const help = helpNote(this.tr, this.panels ? undefined : this.helpOn(id, title), () => this.wantHelp());
    return panel(this.tr.t(title), [this.outcomes.includes(id) ? this.outcome(content()) : content(), help], tools, id);
  }

  /** For a lab whose help loads only once it is unfolded. */
  protected wantHelp(): void {}

  protected helpOn(id: string, _title: Phrase): Phrase | undefined {
    return this.help[id];
  }

  protected get isStepping(): boolean {
    return "step" in this.state && this.state.step !== null && this.shows("steps");
  }

  /** Content that waits for the end of the steps, unless it is `given`. */
  protected outcome(content: Content, given = false): Content {
    const finish = (): void => this.patch({ step: null } as object);
    return withheld(this.env, content, this.isStepping && !given ? finish : undefined);
  }
}

/** Inputs beside the main picture, figures under the inputs, and the rest below. A narrow page stacks them in that order. */
export function labLayout({
  inputs,
  main,
  figures,
  below,
}: {
  inputs: Content;
  main: Content;
  figures?: Content;
  below?: Content;
}): Content {
  const area = (name: string, content: Content | undefined): Content =>
    isEmpty(content) ? nothing : html`<div class="area ${name}">${content}</div>`;
  const columns =
    isEmpty(main) || isEmpty([inputs, figures ?? nothing])
      ? ""
      : isEmpty(inputs) || isEmpty(figures)
        ? "two-columns"
        : "two-columns two-rows";
  return html`<div class="lab ${columns}">${area("inputs", inputs)}${area("main", main)}${area("side", figures)}${area("below", below)}</div>`;
}

const isEmpty = (content: Content | undefined): boolean =>
  Array.isArray(content) ? content.every(isEmpty) : content === undefined || content === nothing;

export const wholeNumber = (min: number, max: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

/** Null is the finished result. */
export const stepSchema = v.optional(v.nullable(wholeNumber(0, 2 ** 31)), null);

export const rowsSchema = v.array(v.array(v.string()));
