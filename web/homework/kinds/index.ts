import type { ParameterKind } from "../../types/index.js";
import { choice, flag, question } from "./choice.js";
import { code, lengths, symbols } from "./code.js";
import type { Kind } from "./kind.js";
import { law } from "./law.js";
import * as lines from "./line.js";
import { matrix } from "./matrix.js";
import { amount, base, integer } from "./setting.js";

export const parameterKinds: Readonly<Record<ParameterKind, Kind>> = {
  ...lines,
  law,
  code,
  lengths,
  symbols,
  matrix,
  integer,
  amount,
  probability: amount,
  base,
  choice,
  flag,
  question,
};
