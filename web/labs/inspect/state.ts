import * as v from "valibot";
import { sidewaysSchema } from "../../trees/direction.js";
import { readOptionsSchema } from "../../widgets/reading.js";
import { rowsSchema, stepSchema, wholeNumber } from "../lab.js";
import { coderSchema } from "../shared/coder-state.js";

export const inspectSchema = v.object({
  mode: v.optional(v.picklist(["list", "table", "lengths"]), "list"),
  list: v.optional(v.string(), ""),
  /** How `list` is read. */
  options: readOptionsSchema,
  /** Symbol, codeword, weight. */
  rows: v.optional(rowsSchema, []),
  lengths: v.optional(v.string(), "3, 3, 3, 3, 3, 2, 4, 4"),
  /** Null takes the least that the codewords allow. */
  radix: v.optional(v.nullable(wholeNumber(2, 36)), null),
  step: stepSchema,
  sideways: sidewaysSchema,
  coder: v.optional(coderSchema, {}),
});

export type InspectState = v.InferOutput<typeof inspectSchema>;
