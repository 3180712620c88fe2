import * as v from "valibot";
import { readOptionsSchema } from "../../widgets/reading.js";
import { rowsSchema, wholeNumber } from "../lab.js";
import { sourceSchema } from "../shared/source-input.js";

const base = v.optional(v.union([wholeNumber(2, 1000), v.literal("e")]), 2);
const length = wholeNumber(1, 100_000);

/** `groups` gives each symbol's group, in the source's order. */
const entropySchema = v.object({ source: sourceSchema, base, groups: v.optional(v.array(v.string()), []) });
const twoLawsSchema = v.object({
  /** Each row is a symbol, p and q. */
  rows: rowsSchema,
  /** The table that was pasted, until a row is edited. `laws` are the places of p and q, if it has more than two. */
  pasted: v.optional(v.object({ text: v.string(), options: readOptionsSchema, laws: v.optional(v.array(v.string())) })),
});
const lawsSchema = v.object({ ...twoLawsSchema.entries, base });
const jointSchema = v.object({ table: v.string(), options: readOptionsSchema, base });
const typicalSchema = v.object({
  source: sourceSchema,
  length,
  delta: v.string(),
  sequence: v.optional(v.string(), ""),
});
const lossySchema = v.object({ source: sourceSchema, length, epsilon: v.string() });
const testSchema = v.object({ ...twoLawsSchema.entries, length, epsilon: v.string(), delta: v.string() });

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
export type TwoLawsState = v.InferOutput<typeof twoLawsSchema>;
export type LawsState = v.InferOutput<typeof lawsSchema>;
export type JointState = v.InferOutput<typeof jointSchema>;
export type TypicalState = v.InferOutput<typeof typicalSchema>;
export type LossyState = v.InferOutput<typeof lossySchema>;
export type TestState = v.InferOutput<typeof testSchema>;
export type Base = EntropyState["base"];
