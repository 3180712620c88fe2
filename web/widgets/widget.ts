import { LitElement } from "lit";
import { property } from "lit/decorators.js";
import type { Runner } from "../api/runner.js";
import type { Translator } from "../locales/translator.js";
import type { CoderComparison, Codetree, Method } from "../types/index.js";

/** What one lab hands to another. */
export interface Cargo {
  source?: { symbols: string[]; weights: string[] };
  /** A message from `source`; without one, a text whose characters are to be counted. */
  text?: string;
  code?: { codewords: readonly (string | null)[]; symbols: readonly string[]; weights?: readonly string[] };
  /** How the code was built, or is to be. */
  method?: Method;
  radix?: number;
  blockLength?: number;
  /** The one coder of Sequences that is to take the text, as its row of a comparison. */
  compared?: CoderComparison["coders"][number];
  /** Rows of a symbol, p and q, when `source` is one of two laws. */
  laws?: string[][];
  /** The tab of Measure that it comes from, which keeps its own data. */
  tab?: string;
}

export type Destination = "build" | "inspect" | "sequences" | "measure" | "compress" | "homework";

/** What every part of one playground shares. It is replaced, never changed. */
export interface Env {
  ct: Codetree;
  runner: Runner;
  tr: Translator;
  readOnly: boolean;
  /** Opens another lab with this data. An embedded lab has no others. */
  carry?: (destination: Destination, cargo: Cargo) => void;
  /** The address at which an audience finds what is on show. Undefined if the state is too large for a link. An embedded lab has none. */
  link?: () => string | undefined;
}

/** The part of it that wording needs, which the command has too. */
export type Speech = Pick<Env, "ct" | "tr">;

/** A property that the parent's template sets. */
export const input = (): ReturnType<typeof property> => property({ attribute: false });

/** Registers an element, unless another copy of the script already has. */
export function element(name: string): (type: CustomElementConstructor) => void {
  return (type) => {
    if (!customElements.get(name)) customElements.define(name, type);
  };
}

let idCount = 0;

export function uniqueId(): string {
  return `ct${++idCount}`;
}

/** Widgets draw into the playground's one shadow root, so that they share its styles and can refer to ids. */
export class Widget extends LitElement {
  @input() env!: Env;
  readonly #memos = new Map<string, { inputs: readonly unknown[]; value: unknown }>();

  protected get tr(): Translator {
    return this.env.tr;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  redrawNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  /** The result of `compute`, kept until one of `inputs` is no longer the same object. */
  protected memo<T>(name: string, inputs: readonly unknown[], compute: () => T): T {
    const kept = this.#memos.get(name);
    if (kept?.inputs.every((each, index) => each === inputs[index])) return kept.value as T;
    const value = compute();
    this.#memos.set(name, { inputs, value });
    return value;
  }
}
