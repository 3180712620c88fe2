import * as v from "valibot";
import { sidewaysSchema } from "../../trees/direction.js";
import type { BuildOptions } from "../../types/index.js";
import { stepSchema, wholeNumber } from "../lab.js";
import { coderSchema } from "../shared/coder-state.js";
import { sourceSchema } from "../shared/source-input.js";

export const METHODS = ["huffman", "shannon-fano", "shannon", "shannon-fano-elias", "fixed"] as const;

export const buildSchema = v.object({
  source: sourceSchema,
  method: v.optional(v.picklist(METHODS), "huffman"),
  radix: v.optional(wholeNumber(2, 36), 2),
  blockLength: v.optional(wholeNumber(1, 64), 1),
  ties: v.optional(v.picklist(["min-variance", "max-variance"]), "min-variance"),
  zeroBranch: v.optional(v.picklist(["heavier", "lighter"]), "heavier"),
  cut: v.optional(v.picklist(["earlier", "later"]), "earlier"),
  shannonWords: v.optional(v.picklist(["cumulative", "kraft"]), "cumulative"),
  canonical: v.optional(v.boolean(), false),
  maxLength: v.optional(v.nullable(wholeNumber(1, 64)), null),
  choices: v.optional(v.array(v.object({ step: v.number(), nodes: v.array(v.number()) })), []),
  step: stepSchema,
  sideways: sidewaysSchema,
  coder: v.optional(coderSchema, {}),
});

export type BuildState = v.InferOutput<typeof buildSchema>;

export function buildOptions(state: BuildState, method = state.method): BuildOptions {
  const { radix, blockLength, ties, zeroBranch, cut, shannonWords, canonical } = state;
  const huffman =
    method === "huffman" ? { choices: state.choices, maxLength: (radix === 2 && state.maxLength) || undefined } : {};
  return { method, radix, blockLength, ties, zeroBranch, cut, shannonWords, canonical, ...huffman };
}
