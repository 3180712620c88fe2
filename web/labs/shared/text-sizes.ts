// What a text weighs before and after coding, each size with its formula.

import { approximate } from "../../locales/numbers.js";
import { shared } from "../../locales/shared.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { TextSizes } from "../../types/index.js";
import type { Figure } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import { equalsExact, unitOf } from "./code-figures.js";

/** `method` names the code, if it has a name. */
export function sizeFigures(tr: Translator, sizes: TextSizes, radix: number, method: string | undefined): Figure[] {
  const { characters, plainName, fixedLength, ratio, saving } = sizes;
  const [plain, fixed, coded] = [tr.number(sizes.plain), tr.number(sizes.fixed), tr.number(sizes.coded)];
  const unit = unitOf(tr, radix);
  const isAscii = plainName === "ascii";
  const figures: Figure[] = [
    {
      name: isAscii ? shared.inAscii : shared.inUtf8,
      value: plain,
      unit: tr.t(terms.bitUnit),
      formulas: isAscii ? [math`${tr.number(characters)} × 8 = ${plain}`] : [],
      remark: tr.t(isAscii ? shared.asciiRemark : shared.utf8Remark),
    },
    {
      name: shared.withFixedLength,
      value: fixed,
      unit,
      formulas: [math`${tr.number(characters)} × ${fixedLength} = ${fixed}`],
      remark: tr.t(shared.fixedRemark),
    },
    {
      name: method ? tr.t(shared.withMethod, { method }) : shared.withThisCode,
      value: coded,
      unit,
      formulas: [math`∑ n_i ℓ_i = ${coded}`],
      remark: tr.t(shared.codedRemark),
    },
  ];
  if (ratio === null || saving === null) return figures;
  return [
    ...figures,
    {
      name: shared.ratio,
      value: tr.exact(ratio),
      formulas: [math`frac{${coded}}{${plain}} ${equalsExact(tr, ratio)}`],
      remark: tr.t(shared.ratioRemark),
    },
    {
      name: shared.saving,
      value: tr.percent(approximate(saving)),
      formulas: [math`1 − frac{${coded}}{${plain}} ${equalsExact(tr, saving)}`],
    },
  ];
}
