import * as v from "valibot";
import { wholeNumber } from "../lab.js";
import type { PartExample } from "../parts.js";
import { textCoderSchema, textExample } from "./text-coder-setup.js";

export const WIDEST_BITMAP = 32;
export const LONGEST_RUN = 1_000_000;
export const WIDEST_COUNT = 32;

/** Null leaves the choice to the coder. */
const optionalNumber = (max: number) => v.optional(v.nullable(wholeNumber(1, max)), null);

export const runLengthSchema = v.object({
  ...textCoderSchema.entries,
  /** The text is a picture's bits, in rows of `columns`. */
  picture: v.optional(v.boolean(), false),
  columns: v.optional(wholeNumber(1, WIDEST_BITMAP), 11),
  notation: v.optional(v.picklist(["count-symbol", "symbol-count", "lengths"]), "count-symbol"),
  ones: v.optional(v.boolean(), true),
  first: v.optional(v.picklist(["0", "1"]), "0"),
  longest: optionalNumber(LONGEST_RUN),
  escape: v.optional(v.string(), ""),
  shortest: v.optional(wholeNumber(1, LONGEST_RUN), 4),
  countBits: optionalNumber(WIDEST_COUNT),
  symbolBits: optionalNumber(WIDEST_COUNT),
});

export type RunLengthState = v.InferOutput<typeof runLengthSchema>;

export const HEART = {
  picture: true,
  notation: "lengths",
  columns: 11,
  value: "00000000000 00110001100 01111011110 01111111110 01111111110 00111111100 00011111000 00001110000 00000100000",
} as const;

export const runLengthExamples: PartExample[] = [
  textExample("AAAAABBBBCCCCCC", "AAAAABBBBCCCCCC"),
  textExample(["A picture to draw on", "Une image à dessiner"], HEART.value, HEART),
  textExample(["A chessboard: the worst case", "Un damier : le pire des cas"], `${"01".repeat(24)}0`, {
    picture: true,
    notation: "lengths",
    columns: 7,
  }),
  textExample(["Symbol, then count", "Le symbole, puis le nombre"], "AAAABBBCCDAA", { notation: "symbol-count" }),
  textExample(["With an escape sign", "Avec un signe d’échappement"], "ABCCCCCCCCDEFFFFFG", { escape: "#" }),
  textExample(["Runs of at most 7", "Des plages d’au plus 7"], "1110000000000110", { notation: "lengths", longest: 7 }),
];
