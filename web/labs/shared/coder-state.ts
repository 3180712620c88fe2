// What is typed into a coder, on either side.
import * as v from "valibot";
import { attempt, CodetreeError } from "../../api/error.js";
import { wholeNumber } from "../lab.js";

export const coderSchema = v.object({
  /** Which side the user typed last; the other is computed. */
  typed: v.optional(v.picklist(["text", "digits"]), "text"),
  /** Null follows the lab's own sample. */
  value: v.optional(v.nullable(v.string()), null),
  count: v.optional(v.nullable(wholeNumber(0, 2 ** 31)), null),
  /** The value came with an example, and the reader has not touched it. */
  preset: v.optional(v.boolean()),
});

export type CoderState = v.InferOutput<typeof coderSchema>;

export const encoding = (value: string | null = null): CoderState => ({ typed: "text", value, count: null });
export const decoding = (value: string): CoderState => ({ typed: "digits", value, count: null });
export const preset = (state: CoderState): CoderState => ({ ...state, preset: true });

/** An example's message gives way to the lab's own sample once `code` refuses it. Ambiguity is a finding, and stays. */
export function withoutStalePreset(state: CoderState, code: (value: string) => unknown): CoderState {
  const outcome = state.preset ? attempt(() => code(state.value ?? "")) : undefined;
  return outcome instanceof CodetreeError && outcome.code !== "ambiguous-digits" ? encoding() : state;
}
