// How each kind of parameter is edited. views.ts says how it is shown.
import type { ParameterKind } from "../../types/index.js";
import { choice, claims, flag, question } from "./choice.js";
import { asTyped, dataField } from "./data-field.js";
import { expression, variables } from "./formulas.js";
import type { Kind } from "./kind.js";
import { options, picks, prose } from "./options.js";
import { shortField } from "./setting.js";

const data = (...example: Parameters<typeof dataField>): Kind => ({ edit: dataField(...example) });
const asRows = (value: unknown): string =>
  Array.isArray(value) ? value.map((row) => [row].flat().join("; ")).join("\n") : asTyped(value);
const short: Kind = { edit: shortField };

export const parameterKinds: Readonly<Record<ParameterKind, Kind>> = {
  text: data("abaabab"),
  message: data("abaabab"),
  symbol: short,
  alphabet: short,
  dictionary: data("aa, ab, b"),
  digits: data("01011"),
  pairs: data("(0,a) (1,b)"),
  triples: data("(0,0,a) (1,2,b)"),
  indices: data("0 1 2 4"),
  law: data("A 0.5; B 0.3; C 0.2", asTyped, "parseSource"),
  code: data("0, 10, 11", asTyped, "parseCode"),
  lengths: data("1, 2, 3, 3"),
  symbols: data("A, B, C"),
  states: short,
  widths: short,
  matrix: data("0.4 0.1\n0.2 0.3", asRows, "parseJoint"),
  transitions: data("0.9 0.1; 0.5 0.5", asRows, "parseJoint"),
  integer: short,
  amount: short,
  probability: short,
  base: short,
  choice,
  layout: choice,
  claims,
  flag,
  expression,
  prose,
  variables,
  options,
  picks,
  question,
};
