import * as v from "valibot";
import { sidewaysSchema } from "../../trees/direction.js";
import type { PartExample } from "../parts.js";
import { textCoderSchema, textExample } from "./text-coder-setup.js";

export const adaptiveHuffmanSchema = v.object({ ...textCoderSchema.entries, sideways: sidewaysSchema });

export type AdaptiveHuffmanState = v.InferOutput<typeof adaptiveHuffmanSchema>;

const alphabet = "abcdefghijklmnopqrstuvwxyz";

export const adaptiveHuffmanExamples: PartExample[] = [
  textExample("abracadabra", "abracadabra"),
  textExample(["aardvark, among 26 letters", "aardvark, parmi 26 lettres"], "aardvark", { alphabet }),
  textExample(["A letter that overtakes the others", "Une lettre qui dépasse les autres"], "aabbcccccc"),
  textExample(["Decoding", "Décoder"], "00000 1 010001 0000011 0001011", { typed: "bits", alphabet }),
];
