// What can be said of a code once its words have probabilities.

import { inspect } from "../../locales/inspect.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { Analysis, Optimality } from "../../types/index.js";
import type { Content } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { math, sum } from "../../widgets/formula.js";
import { symbolCell, type TableModel } from "../../widgets/table.js";
import type { Env } from "../../widgets/widget.js";
import { codeFigures, kraftFigure, lengthOf, unitOf } from "../shared/code-figures.js";
import { propertyList } from "../shared/properties.js";

export function isWeighted(code: Analysis): code is Analysis & Optimality {
  return code.reasons !== undefined;
}

export function verdicts(env: Env, code: Analysis & Optimality): Content {
  return propertyList(
    env,
    (["optimal", "huffman", "shannonFano"] as const).map((name) => {
      const reason = code.reasons[name];
      return {
        name: inspect[name],
        definition: env.tr.t(inspect[`${name}Means`], { best: code.bestMeanLength }),
        holds: code[name],
        witness: reason ? env.tr.message(reason) : "",
      };
    }),
  );
}

export function figuresOf(tr: Translator, code: Analysis): Figure[] {
  if (!isWeighted(code)) return [kraftFigure(tr, code)];
  const { radix, mismatch, unusedRoom } = code;
  const unit = unitOf(tr, radix);
  const used = code.probabilities.flatMap((p, index) =>
    p === "0" ? [] : { p: tr.exact(p), q: code.impliedLaw[index] ?? "0" },
  );
  const divergence = sum(used, ({ p, q }) => math`${p} log_${radix} frac{${p}}{${tr.exact(q)}}`);
  return codeFigures(tr, code).toSpliced(
    -2,
    0,
    {
      name: inspect.mismatch,
      value: tr.number(mismatch),
      unit,
      formulas: [
        math`q_i = frac{D^{−ℓ_i}}{∑ D^{−ℓ_j}}`,
        math`∑ p_i log_D frac{p_i}{q_i} = ${divergence} ≈ ${tr.number(mismatch)}`,
      ],
      remark: tr.t(inspect.mismatchRemark),
    },
    {
      name: inspect.unusedRoom,
      value: tr.number(unusedRoom),
      unit,
      formulas: [math`− log_D ∑ D^{−ℓ_i} = − log_${radix} ${tr.exact(code.kraftSum)} ≈ ${tr.number(unusedRoom)}`],
    },
  );
}

export function wordTable(
  tr: Translator,
  code: Pick<Analysis, "symbols" | "codewords" | "probabilities" | "impliedLaw">,
): TableModel {
  const laws = code.probabilities && code.impliedLaw ? [code.probabilities, code.impliedLaw] : [];
  return {
    name: tr.t(terms.code),
    columns: [
      { title: tr.t(terms.symbol) },
      { title: tr.t(terms.codeword), look: "mono" },
      ...["ℓ", "p", tr.t(inspect.impliedLaw)]
        .slice(0, 1 + laws.length)
        .map((title) => ({ title, look: "number" as const })),
    ],
    count: code.symbols.length,
    row: (index) => {
      const word = code.codewords[index] ?? "";
      return [
        symbolCell(code.symbols[index]),
        symbolCell(word),
        String(lengthOf(word)),
        ...laws.map((law) => tr.exact(law[index] ?? "0")),
      ];
    },
  };
}
