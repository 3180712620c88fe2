import * as v from "valibot";
import { integerNames } from "../../locales/coder-names.js";
import type { IntegerMethod } from "../../types/index.js";
import type { Phrase } from "../../types/phrase.js";
import { stepSchema, wholeNumber } from "../lab.js";
import type { PartExample } from "../parts.js";

export const INTEGER_METHODS = Object.keys(integerNames) as IntegerMethod[];
export const MOST_DIVISOR = 2 ** 30;

export const integersSchema = v.object({
  /** Which field the user typed last: the numbers, or the bits. */
  typed: v.optional(v.picklist(["text", "bits"]), "text"),
  value: v.optional(v.string(), ""),
  code: v.optional(v.picklist(INTEGER_METHODS), "gamma"),
  /** Golomb's divisor, and the exponents of Rice's and of exp-Golomb's. */
  m: v.optional(wholeNumber(1, MOST_DIVISOR), 3),
  rice: v.optional(wholeNumber(0, 30), 2),
  "exp-golomb": v.optional(wholeNumber(0, 30), 0),
  unary: v.optional(v.picklist(["usual", "zeros", "ones"]), "usual"),
  step: stepSchema,
  shown: v.optional(v.picklist(["codewords", "suited"]), "codewords"),
  ratio: v.optional(v.string(), "9/10"),
});

export type IntegersState = v.InferOutput<typeof integersSchema>;

const example = (name: Phrase, value: string, settings: object = {}): PartExample => ({
  name,
  state: () => ({ value, ...settings }),
});

export const integersExamples: PartExample[] = [
  example(integerNames.gamma, "5 1 13 2 42"),
  example(["Golomb, m = 10", "Golomb, m = 10"], "42 7 0 19", { code: "golomb", m: 10 }),
  example(["Delta, from 1 to 9", "Delta, de 1 à 9"], "1 2 3 4 5 6 7 8 9", { code: "delta", unary: "ones" }),
  example(integerNames.fibonacci, "1 4 11 65", { code: "fibonacci" }),
  example(["Decoding Rice’s code", "Décoder un code de Rice"], "100101111010000", { code: "rice", typed: "bits" }),
];
