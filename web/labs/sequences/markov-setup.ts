import * as v from "valibot";
import type { Phrase } from "../../types/phrase.js";
import { readOptionsSchema } from "../../widgets/reading.js";
import { stepSchema, wholeNumber } from "../lab.js";
import type { PartExample } from "../parts.js";
import { coderSchema } from "../shared/coder-state.js";
import { FABLE } from "./fable.js";

export const MOST_CHAIN_STEPS = 1000;

export const markovSchema = v.object({
  /** Whether the chain is `matrix`, or is counted from the text in `value`. */
  typed: v.optional(v.picklist(["matrix", "text"]), "matrix"),
  matrix: v.optional(v.string(), ""),
  options: readOptionsSchema,
  value: v.optional(v.string(), "abracadabra"),
  order: v.optional(wholeNumber(1, 2), 1),
  /** What `step` walks through. */
  walk: v.optional(v.picklist(["law", "coding"]), "law"),
  step: stepSchema,
  start: v.optional(v.string(), ""),
  steps: v.optional(wholeNumber(0, MOST_CHAIN_STEPS), 6),
  /** These two name states, and lapse if the chain loses them. */
  focus: v.optional(v.string(), ""),
  before: v.optional(v.string(), ""),
  coder: v.optional(coderSchema, {}),
  seed: v.optional(wholeNumber(0, 2 ** 31), 1),
});

export type MarkovState = v.InferOutput<typeof markovSchema>;

const chain = (name: Phrase, matrix: string, settings: object = {}): PartExample => ({
  name,
  state: (tr) => ({ matrix: tr.typed(matrix), ...settings }),
});

export const markovExamples: PartExample[] = [
  chain(["Three states (Cover and Thomas)", "Trois états (Cover et Thomas)"], "1/2 1/4 1/4\n1/4 1/2 1/4\n0   1/2 1/2"),
  chain(
    ["Four states, two steps", "Quatre états, deux pas"],
    "1/2 1/2 0   0\n0   0   1/4 3/4\n5/8 3/8 0   0\n0   0   1/2 1/2",
    { start: "B", steps: 2 },
  ),
  chain(["Long runs", "De longues plages"], "0.9 0.1\n0.2 0.8", { steps: 12 }),
  chain(["A letter that costs nothing", "Une lettre qui ne coûte rien"], "0   1\n1/2 1/2", { walk: "coding" }),
  chain(["A periodic chain", "Une chaîne périodique"], "0   1 0\n1/2 0 1/2\n0   1 0"),
  { name: ["abracadabra", "abracadabra"], state: () => ({ typed: "text", walk: "coding" }) },
  { name: ["A fable", "Une fable"], state: (tr) => ({ typed: "text", value: tr.t(FABLE), walk: "coding" }) },
];
