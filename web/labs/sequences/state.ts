import * as v from "valibot";
import { sidewaysSchema } from "../../trees/direction.js";
import { stepSchema, wholeNumber } from "../lab.js";
import { coderSchema } from "../shared/coder-state.js";
import { sourceSchema } from "../shared/source-input.js";
import { adaptiveHuffmanSchema } from "./adaptive-huffman-setup.js";
import { compareSchema } from "./compare-setup.js";
import { integersSchema } from "./integers-setup.js";
import { lzSchema } from "./lz-setup.js";
import { markovSchema } from "./markov-setup.js";
import { ransSchema } from "./rans-setup.js";
import { runLengthSchema } from "./run-length-setup.js";
import { bwtSchema, moveToFrontSchema } from "./transform-setup.js";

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

export const MOST_CONTEXT = 3;

const arithmeticSchema = v.object({
  source: sourceSchema,
  coder: v.optional(coderSchema, {}),
  step: stepSchema,
  adaptive: v.optional(v.boolean(), false),
  order: v.optional(wholeNumber(0, MOST_CONTEXT), 0),
});

export const CODERS = [
  "tunstall",
  "lz78",
  "lzw",
  "lz77",
  "lzss",
  "run-length",
  "adaptive-huffman",
  "rans",
  "bwt",
  "move-to-front",
  "arithmetic",
  "markov",
  "integers",
  "compare",
] as const;

/** A coder that has not been opened has no state. */
export const sequencesSchema = v.object({
  method: v.optional(v.picklist(CODERS), "tunstall"),
  tunstall: v.optional(tunstallSchema),
  lz78: v.optional(lzSchema),
  lzw: v.optional(lzSchema),
  lz77: v.optional(lzSchema),
  lzss: v.optional(lzSchema),
  "run-length": v.optional(runLengthSchema),
  "adaptive-huffman": v.optional(adaptiveHuffmanSchema),
  rans: v.optional(ransSchema),
  bwt: v.optional(bwtSchema),
  "move-to-front": v.optional(moveToFrontSchema),
  arithmetic: v.optional(arithmeticSchema),
  markov: v.optional(markovSchema),
  integers: v.optional(integersSchema),
  compare: v.optional(compareSchema),
});

export type SequencesState = v.InferOutput<typeof sequencesSchema>;
export type TunstallState = v.InferOutput<typeof tunstallSchema>;
export type ArithmeticState = v.InferOutput<typeof arithmeticSchema>;
