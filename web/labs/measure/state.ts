import * as v from "valibot";
import { rowsSchema, wholeNumber } from "../lab.js";
import { sourceSchema } from "../shared/source-input.js";

const base = v.optional(v.union([wholeNumber(2, 1000), v.literal("e")]), 2);
const length = wholeNumber(1, 100_000);

/** `groups` gives each symbol's group, in the source's order. */
const entropySchema = v.object({ source: sourceSchema, base, groups: v.optional(v.array(v.string()), []) });
/** Each row is a symbol, p and q. */
const lawsSchema = v.object({ rows: rowsSchema, base });
const jointSchema = v.object({ table: v.string(), base });
const typicalSchema = v.object({
  source: sourceSchema,
  length,
  delta: v.string(),
  sequence: v.optional(v.string(), ""),
});
const lossySchema = v.object({ source: sourceSchema, length, epsilon: v.string() });
const testSchema = v.object({ rows: rowsSchema, length, epsilon: v.string(), delta: v.string() });

export const measureSchema = v.object({
  method: v.optional(v.picklist(["entropy", "divergence", "joint", "typical", "lossy", "test"]), "entropy"),
  entropy: v.optional(entropySchema),
  divergence: v.optional(lawsSchema),
  joint: v.optional(jointSchema),
  typical: v.optional(typicalSchema),
  lossy: v.optional(lossySchema),
  test: v.optional(testSchema),
});

export type MeasureState = v.InferOutput<typeof measureSchema>;
export type EntropyState = v.InferOutput<typeof entropySchema>;
export type LawsState = v.InferOutput<typeof lawsSchema>;
export type JointState = v.InferOutput<typeof jointSchema>;
export type TypicalState = v.InferOutput<typeof typicalSchema>;
export type LossyState = v.InferOutput<typeof lossySchema>;
export type TestState = v.InferOutput<typeof testSchema>;
export type Base = EntropyState["base"];
