import * as v from "valibot";
import { sidewaysSchema } from "../../trees/direction.js";
import { wholeNumber } from "../lab.js";
import type { PartExample } from "../parts.js";
import { bytesSchema, textCoderSchema, textExample } from "./text-coder-setup.js";

export const WIDEST_WINDOW = 65_536;
export const WIDEST_FIELD = 24;

/** Null is as much as the fields of bits can hold, or the coder's own default. */
const reach = v.optional(v.nullable(wholeNumber(1, WIDEST_WINDOW)), 8);
const fieldWidth = (usual: number) => v.optional(wholeNumber(1, WIDEST_FIELD), usual);

/** The Lempel-Ziv coders each use some of these. */
export const lzSchema = v.object({
  ...textCoderSchema.entries,
  indexWidth: v.optional(v.picklist(["fixed", "growing"]), "fixed"),
  firstIndex: v.optional(wholeNumber(0, 1_000_000), 0),
  bytes: bytesSchema,
  reserved: v.optional(wholeNumber(0, 1_000_000), 0),
  hexadecimal: v.optional(v.boolean(), false),
  window: reach,
  lookahead: reach,
  overlap: v.optional(v.boolean(), true),
  /** The position of the first symbol, if matches are named by position and not by distance. */
  firstPosition: v.optional(v.nullable(wholeNumber(0, 1)), null),
  asBits: v.optional(v.boolean(), false),
  distanceBits: fieldWidth(8),
  lengthBits: fieldWidth(5),
  symbolBits: fieldWidth(8),
  minMatch: v.optional(wholeNumber(1, WIDEST_WINDOW), 2),
  literalFlag: v.optional(wholeNumber(0, 1), 1),
  flagged: v.optional(v.boolean(), false),
  endMark: v.optional(v.boolean(), false),
  sideways: sidewaysSchema,
  law: v.optional(v.string(), "7 3"),
  repeat: v.optional(v.string(), "90%"),
  seed: v.optional(wholeNumber(0, 1_000_000), 1),
});

export type LzState = v.InferOutput<typeof lzSchema>;

export const lz78Examples: PartExample[] = [
  textExample(["Bits, fixed width", "Bits, largeur fixe"], "1011010100010"),
  textExample(["Bits, growing width", "Bits, largeur croissante"], "1011010100010", { indexWidth: "growing" }),
  textExample(["Decoding bits", "Décoder des bits"], "100011101100001000010", { typed: "bits", indexWidth: "growing" }),
  textExample(["An unfinished phrase", "Une phrase inachevée"], "aba"),
  textExample("abracadabra", "abracadabra abracadabra"),
];

export const lzwExamples: PartExample[] = [
  textExample("TOBEORNOT…", "TOBEORNOTTOBEORTOBEORNOT"),
  textExample(["An entry used before it is known", "Une entrée utilisée avant d’être connue"], "0 1 2 4", {
    typed: "tokens",
    alphabet: "xy",
  }),
  textExample(["Bytes", "Octets"], "ananas et bananes", { bytes: true }),
  textExample("DAD DADA DADDY", "DAD DADA DADDY", { bytes: true }),
  textExample(["ASCII, in hexadecimal", "ASCII, en hexadécimal"], "42 41 4E 82 41 80", {
    typed: "tokens",
    bytes: "ascii",
    reserved: 1,
    hexadecimal: true,
  }),
  textExample(
    ["Start and stop marks", "Marques de début et de fin"],
    "256 119 101 114 101 258 104 259 261 264 258 116 263 260 257",
    { typed: "tokens", bytes: true, reserved: 2 },
  ),
];

export const lz77Examples: PartExample[] = [
  textExample("cabracadabra…", "cabracadabrarrarrad", { window: 7, lookahead: 6 }),
  textExample(["An overlapping match", "Une correspondance qui déborde"], "xyxyxyxyz"),
  textExample(["The same, without overlap", "La même, sans débordement"], "xyxyxyxyz", { overlap: false }),
  textExample(["As bits", "En bits"], "cabracadabrarrarrad", {
    window: 7,
    lookahead: 6,
    asBits: true,
    distanceBits: 3,
    lengthBits: 3,
  }),
];

const byFields = { window: null, lookahead: null };

export const lzssExamples: PartExample[] = [
  textExample("abracadabra", "abracadabra abracadabra", byFields),
  textExample(["By position, with flags", "Par position, avec drapeaux"], "AIDE-TOI-LE-CIEL-T-AIDERA", {
    ...byFields,
    firstPosition: 0,
    flagged: true,
    distanceBits: 12,
    lengthBits: 3,
  }),
  textExample(
    ["Decoding bits, with an end mark", "Décoder des bits, avec marque de fin"],
    "1 01100001 1 01100010 0 00000010 00010 1 01100100 0 00000101 00011 0 00000000 00000",
    { ...byFields, typed: "bits", endMark: true },
  ),
];
