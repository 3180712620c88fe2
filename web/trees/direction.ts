import * as v from "valibot";

/** `false`, which links hold by default, leaves the choice to the room; "never" keeps the tree upright. */
export const sidewaysSchema = v.optional(v.union([v.boolean(), v.literal("never")]), false);

export type Sideways = v.InferOutput<typeof sidewaysSchema>;
