// The Burrows-Wheeler transform, and move-to-front.
import * as v from "valibot";
import { wholeNumber } from "../lab.js";
import type { PartExample } from "../parts.js";
import { bytesSchema, textCoderSchema, textExample } from "./text-coder-setup.js";

export const LAST_ROW = 2 ** 31;

export const bwtSchema = v.object({
  ...textCoderSchema.entries,
  endMark: v.optional(v.string(), ""),
  /** The text's own, for decoding without an end mark. */
  row: v.optional(wholeNumber(0, LAST_ROW), 0),
});

export const moveToFrontSchema = v.object({
  ...textCoderSchema.entries,
  bytes: bytesSchema,
  firstIndex: v.optional(wholeNumber(0, 1), 0),
});

export type BwtState = v.InferOutput<typeof bwtSchema>;
export type MoveToFrontState = v.InferOutput<typeof moveToFrontSchema>;

export const bwtExamples: PartExample[] = [
  textExample(["BANANA, with an end mark", "BANANA, avec marque de fin"], "BANANA", { endMark: "~" }),
  textExample(["abracadabra, with its row", "abracadabra, avec sa ligne"], "abracadabra"),
  textExample(["Decoding", "Décoder"], "TGCA~AA", { typed: "tokens", endMark: "~" }),
  {
    name: ["Repeated words make runs", "Des mots répétés donnent des plages"],
    state: (tr) => ({
      value: tr.t(["she sells sea shells on the sea shore", "un chasseur sachant chasser sait chasser sans son chien"]),
    }),
  },
];

export const moveToFrontExamples: PartExample[] = [
  textExample("abracadabra", "abracadabra"),
  textExample(["bananaaa, among 26 letters", "bananaaa, parmi 26 lettres"], "bananaaa", {
    alphabet: "abcdefghijklmnopqrstuvwxyz",
  }),
  textExample(["Among the 256 bytes", "Parmi les 256 octets"], "aaabbbaaacccaaa", { bytes: true }),
  textExample(["Decoding", "Décoder"], "2 0 0 1 0 3 1", { typed: "tokens", alphabet: "abcd" }),
];
