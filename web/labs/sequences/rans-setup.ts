import * as v from "valibot";
import type { Phrase } from "../../types/phrase.js";
import { wholeNumber } from "../lab.js";
import type { PartExample } from "../parts.js";
import { sampleText } from "../shared/coder.js";
import { type SourceState, sourceSchema, tableSource } from "../shared/source-input.js";
import { textCoderSchema } from "./text-coder-setup.js";

export const MOST_DECODED = 1_000_000;

export const ransSchema = v.object({
  ...textCoderSchema.entries,
  source: sourceSchema,
  start: v.optional(v.string(), "0"),
  /** Null decodes until the state is back at its start. */
  count: v.optional(v.nullable(wholeNumber(0, MOST_DECODED)), null),
});

export type RansState = v.InferOutput<typeof ransSchema>;

/** A source that comes without a text gets one of its own symbols. */
export function ransData(source: SourceState, text?: string): Partial<RansState> {
  const symbols = source.rows.flatMap(([symbol = "", weight = ""]) => (/[1-9]/.test(weight) ? symbol : []));
  return { source, typed: "text", value: text ?? sampleText(symbols), count: null, step: null };
}

const example = (name: Phrase, symbols: string, counts: string, state: Partial<RansState>): PartExample => ({
  name,
  state: (tr) => ({ source: tableSource(tr, symbols, counts), ...state }),
});

export const ransExamples: PartExample[] = [
  example(["Counts 3, 3, 2", "Effectifs 3, 3, 2"], "A B C", "3 3 2", { value: "CABA" }),
  example(["abracadabra", "abracadabra"], "a b c d r", "5 2 1 1 2", { value: "abracadabra", start: "11" }),
  example(["A likely letter costs under a bit", "Une lettre probable coûte moins d’un bit"], "a b", "7 1", {
    value: "baaaaaaabaaaaaaa",
  }),
  example(["Decoding", "Décoder"], "A B C", "3 3 2", { typed: "tokens", value: "114", count: 4 }),
];
