// What every coder of a typed text keeps.
import * as v from "valibot";
import type { Phrase } from "../../types/phrase.js";
import { stepSchema } from "../lab.js";
import type { PartExample } from "../parts.js";

export const textCoderSchema = v.object({
  /** Which field the user typed last; the others are computed. */
  typed: v.optional(v.picklist(["text", "tokens", "bits"]), "text"),
  value: v.optional(v.string(), ""),
  alphabet: v.optional(v.string(), ""),
  /** That of the last text encoded, for decoding when none is typed. */
  lastAlphabet: v.optional(v.array(v.string()), []),
  step: stepSchema,
});

export type TextCoderState = v.InferOutput<typeof textCoderSchema>;

/** The alphabet is the text's own, all 256 bytes, or the first 128. */
export const bytesSchema = v.optional(v.union([v.boolean(), v.literal("ascii")]), false);

export const textExample = (name: Phrase | string, value: string, settings: object = {}): PartExample => ({
  name: typeof name === "string" ? [name, name] : name,
  state: () => ({ value, ...settings }),
});
