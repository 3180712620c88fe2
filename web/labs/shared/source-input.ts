// A source as the user gives it: a table, a text to count, or pasted text in any form.

import { html, type TemplateResult } from "lit";
import * as v from "valibot";
import { attempt, CodetreeError } from "../../api/error.js";
import type { Translator } from "../../locales/translator.js";
import type { ParsedSource, Source } from "../../types/index.js";
import { Computation } from "../../widgets/computation.js";
import { filledRows, fitGrid, trimSymbol } from "../../widgets/grid-editor.js";
import { readOptionsSchema } from "../../widgets/reading.js";
import type { Env } from "../../widgets/widget.js";
import { rowsSchema } from "../lab.js";

export const sourceSchema = v.object({
  mode: v.optional(v.picklist(["table", "text", "paste"]), "table"),
  rows: v.optional(rowsSchema, []),
  text: v.optional(v.string(), ""),
  pasted: v.optional(v.string(), ""),
  /** How `pasted` is read. */
  options: readOptionsSchema,
});

export type SourceState = v.InferOutput<typeof sourceSchema>;

/** From symbols and weights as they are written in examples: `"A B C"`, `"0.5 0.3 0.2"`. */
export function tableSource(tr: Translator, symbols: string, weights: string): SourceState {
  const names = symbols.split(" ");
  return {
    mode: "table",
    rows: weights.split(" ").map((weight, index) => [names[index] ?? "", tr.typed(weight)]),
    text: "",
    pasted: "",
  };
}

export function rowsOf({ symbols, weights }: Pick<ParsedSource, "symbols" | "weights">): string[][] {
  return symbols.map((symbol, index) => [symbol, weights[index] ?? ""]);
}

/** From an element's `source` attribute. One that cannot be read is shown as typed, beside its error. */
export function attributeSource({ ct }: Env, typed: string): SourceState {
  const parsed = attempt(() => ct.parseSource(typed));
  const readable = !(parsed instanceof CodetreeError) && fitGrid(parsed.symbols);
  return { mode: readable ? "table" : "paste", rows: readable ? rowsOf(parsed) : [], text: "", pasted: typed };
}

export class SourceInput extends Computation<ParsedSource> {
  #source: { parsed: ParsedSource; source: Source } | undefined;

  read(state: SourceState): void {
    if (state.mode === "text") {
      this.run("countSymbols", [state.text], state.text.length > 200_000);
    } else if (state.mode === "paste") {
      this.run("parseSource", [state.pasted, state.options], state.pasted.length > 8000);
    } else {
      const pairs = filledRows(state.rows).map(
        (row) => [trimSymbol(state.rows[row]?.[0] ?? ""), state.rows[row]?.[1] ?? ""] as const,
      );
      this.run("normalizeSource", [pairs], pairs.length > 2000);
    }
  }

  /** To hand on to the core, if the input is good. The source's own notes stay behind, to be shown once. */
  get source(): Source | undefined {
    const parsed = this.fresh;
    if (parsed && parsed !== this.#source?.parsed)
      this.#source = { parsed, source: { symbols: parsed.symbols, probabilities: parsed.probabilities } };
    return parsed && this.#source?.source;
  }

  /** The symbols that a message can hold. */
  get possible(): string[] {
    const { symbols = [], probabilities = [] } = this.value ?? {};
    return symbols.filter((_, index) => probabilities[index] !== "0");
  }

  get size(): number {
    return this.value?.symbols.length ?? 0;
  }
}

export function sourceEditor(
  env: Env,
  state: SourceState,
  reading: SourceInput,
  onChange: (state: SourceState) => void,
): TemplateResult {
  return html`<ct-source .env=${env} .state=${state} .reading=${reading} .onChange=${onChange}></ct-source>`;
}
