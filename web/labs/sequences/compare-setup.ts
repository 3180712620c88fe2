import * as v from "valibot";
import type { PartExample } from "../parts.js";
import { FABLE } from "./fable.js";

export const compareSchema = v.object({
  value: v.optional(v.string(), ""),
  /** Whether the bars and their order count what the decoder must be told. */
  withSide: v.optional(v.boolean(), true),
});

export type CompareState = v.InferOutput<typeof compareSchema>;

export const compareExamples: PartExample[] = [
  { name: ["A fable", "Une fable"], state: (tr) => ({ value: tr.t(FABLE) }) },
  { name: ["ABRACADABRA", "ABRACADABRA"], state: () => ({ value: "ABRACADABRA", withSide: false }) },
  { name: ["A repeated phrase", "Une phrase répétée"], state: () => ({ value: "abracadabra ".repeat(40) }) },
  {
    name: ["Long runs", "De longues plages"],
    state: () => ({
      value: [60, 9, 45, 14, 70, 5, 52].map((count, index) => (index % 2 ? "B" : "W").repeat(count)).join(""),
    }),
  },
];
