import type { AnswerKind } from "../../types/index.js";
import { chosen } from "./chosen.js";
import { codewords, mergedCodewords } from "./codewords.js";
import { counts } from "./counts.js";
import { essay } from "./essay.js";
import type { Kind } from "./kind.js";
import { formula, line, lines, number } from "./typed.js";
import { none, yesNo } from "./yes-no.js";

export const answerKinds: Readonly<Record<AnswerKind, Kind>> = {
  codewords,
  "merged-codewords": mergedCodewords,
  none,
  "yes-no": yesNo,
  number,
  formula,
  chosen,
  essay,
  digits: line,
  text: line,
  sets: lines,
  words: line,
  tokens: line,
  indices: line,
  counts,
  texts: lines,
  entries: line,
};
