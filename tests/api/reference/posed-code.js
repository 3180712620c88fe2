// The code that a posed question is about.
import { blockLaw, lawOf } from "./laws.js";
import { methods } from "./symbol-codes.js";

/** The one given, else the student's own from the `earlier` answer, else the one that `method` builds. */
export const codeOf = ({ codewords, source, method = "huffman", radix, blockLength }, earlier) =>
  codewords ?? earlier?.codewords ?? methods[method](blockLaw(lawOf(source), blockLength), radix);
