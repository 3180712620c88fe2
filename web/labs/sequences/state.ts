import * as v from "valibot";
import { sidewaysSchema } from "../../trees/direction.js";
import { stepSchema, wholeNumber } from "../lab.js";
import { coderSchema } from "../shared/coder-state.js";
import { sourceSchema } from "../shared/source-input.js";

const tunstallSchema = v.object({
  source: sourceSchema,
  length: v.optional(wholeNumber(1, 20), 3),
  radix: v.optional(wholeNumber(2, 36), 2),
  origin: v.optional(v.picklist(["built", "own"]), "built"),
  words: v.optional(v.string(), ""),
  step: stepSchema,
  sideways: sidewaysSchema,
  coder: v.optional(coderSchema, {}),
});

/** The three Lempel-Ziv coders each use some of these. */
const lzSchema = v.object({
  /** Which field the user typed last; the others are computed. */
  typed: v.optional(v.picklist(["text", "tokens", "bits"]), "text"),
  value: v.optional(v.string(), ""),
  alphabet: v.optional(v.string(), ""),
  /** That of the last text encoded, for decoding when none is typed. */
  lastAlphabet: v.optional(v.array(v.string()), []),
  indexWidth: v.optional(v.picklist(["fixed", "growing"]), "fixed"),
  firstIndex: v.optional(wholeNumber(0, 1_000_000), 0),
  bytes: v.optional(v.boolean(), false),
  window: v.optional(wholeNumber(1, 65_536), 8),
  lookahead: v.optional(wholeNumber(1, 65_536), 8),
  step: stepSchema,
  sideways: sidewaysSchema,
  law: v.optional(v.string(), "7 3"),
  repeat: v.optional(v.string(), "90%"),
  seed: v.optional(wholeNumber(0, 1_000_000), 1),
});

const arithmeticSchema = v.object({ source: sourceSchema, coder: v.optional(coderSchema, {}), step: stepSchema });

export const CODERS = ["tunstall", "lz78", "lzw", "lz77", "arithmetic"] as const;

/** A coder that has not been opened has no state. */
export const sequencesSchema = v.object({
  method: v.optional(v.picklist(CODERS), "tunstall"),
  tunstall: v.optional(tunstallSchema),
  lz78: v.optional(lzSchema),
  lzw: v.optional(lzSchema),
  lz77: v.optional(lzSchema),
  arithmetic: v.optional(arithmeticSchema),
});

export type SequencesState = v.InferOutput<typeof sequencesSchema>;
export type TunstallState = v.InferOutput<typeof tunstallSchema>;
export type LzState = v.InferOutput<typeof lzSchema>;
export type ArithmeticState = v.InferOutput<typeof arithmeticSchema>;
