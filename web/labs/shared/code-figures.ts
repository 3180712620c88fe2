// A code's figures, each with its worked formula.
import { html } from "lit";
import { approximate } from "../../locales/numbers.js";
import { shared } from "../../locales/shared.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { CodeFigures, Exact } from "../../types/index.js";
import type { Content } from "../../widgets/controls.js";
import { type Figure, gauge } from "../../widgets/figures.js";
import { type Formula, math, operator, sum } from "../../widgets/formula.js";

export interface MeasuredCode extends CodeFigures {
  probabilities: readonly Exact[];
  codewords: readonly (string | null)[];
  radix: number;
  kraftSum: Exact;
  blockLength?: number;
}

/** `= 2.13` or `≈ 1.6667`, whichever is true. */
export function equalsExact(tr: Translator, value: Exact): Formula {
  return math`${operator(tr.equals(value))} ${tr.exact(value)}`;
}

export function unitOf(tr: Translator, radix: number): string {
  return tr.t(radix === 2 ? terms.bitUnit : terms.digitUnit);
}

export const lengthOf = (codeword: string): number => [...codeword].length;

export function entropyFigure(
  tr: Translator,
  probabilities: readonly Exact[],
  entropy: number,
  { base = "2", unit = tr.t(terms.bitUnit) } = {},
): Figure {
  const logarithm = base === "e" ? math`ln` : math`log_${base}`;
  const products = sum(
    probabilities.filter((each) => each !== "0"),
    (p) => math`${tr.exact(p)} ${logarithm} ${tr.exact(p)}`,
  );
  return {
    name: terms.entropy,
    value: tr.number(entropy),
    unit,
    formulas: [math`H = − ∑ p_i ${logarithm} p_i = − (${products}) ≈ ${tr.number(entropy)}`],
  };
}

export function kraftFigure(
  tr: Translator,
  { codewords, radix, kraftSum }: Pick<MeasuredCode, "codewords" | "radix" | "kraftSum">,
): Figure {
  const powers = sum(
    codewords.filter((word) => word !== null),
    (word) => math`${radix}^{−${lengthOf(word)}}`,
  );
  return {
    name: terms.kraftSum,
    value: tr.exact(kraftSum),
    formulas: [math`∑ D^{−ℓ_i} = ${powers} ${equalsExact(tr, kraftSum)}`],
    remark: tr.t(shared.kraftRemark),
  };
}

/** Above radix 2, lengths are in digits, and the entropy in bits cannot be compared with them. */
function entropyInDigits(tr: Translator, { radix, entropy, lowerBound }: MeasuredCode): Figure[] {
  const value = tr.number(lowerBound);
  const formulas = [math`frac{H}{log_2 D} = frac{${tr.number(entropy)}}{log_2 ${radix}} ≈ ${value}`];
  return radix === 2
    ? []
    : [{ name: tr.t(shared.entropyIn, { radix }), value, unit: tr.t(terms.digitsPerSymbol), formulas }];
}

/** `letters` are the source's own probabilities, which differ from the code's when it is on blocks. */
export function codeFigures(tr: Translator, code: MeasuredCode, letters = code.probabilities): Figure[] {
  const { radix, blockLength = 1 } = code;
  const unit = tr.t(radix === 2 ? terms.bitsPerSymbol : terms.digitsPerSymbol);
  const used = code.codewords.flatMap((word, index) => (word === null ? [] : index));
  const term = (index: number): [string, number] => [
    tr.exact(code.probabilities[index] ?? "0"),
    lengthOf(code.codewords[index] ?? ""),
  ];
  const products = sum(used, (index) => math`${term(index)[0]} × ${term(index)[1]}`);
  const [mean, entropy] = [tr.exact(code.meanLength), tr.number(code.entropy)];
  const perWord = blockLength === 1 ? math`${mean}` : math`${blockLength} × ${mean}`;
  const inDigits = radix === 2 ? math`H` : math`frac{H}{log_2 D}`;
  return [
    {
      ...entropyFigure(tr, letters, code.entropy, { unit: tr.t(terms.bitsPerSymbol) }),
      remark: tr.t(shared.entropyRemark),
    },
    ...entropyInDigits(tr, code),
    {
      name: terms.meanLength,
      value: mean,
      unit,
      formulas: [
        blockLength === 1
          ? math`L = ∑ p_i ℓ_i = ${products} ${equalsExact(tr, code.meanLength)}`
          : math`L = frac{1}{k} ∑ p_i ℓ_i = frac{1}{${blockLength}} (${products}) ${equalsExact(tr, code.meanLength)}`,
      ],
    },
    {
      name: terms.efficiency,
      value: tr.percent(code.efficiency),
      formulas: [
        math`η = frac{H}{L log_2 D} = frac{${entropy}}{${mean} × log_2 ${radix}} ≈ ${tr.number(code.efficiency)}`,
      ],
    },
    {
      name: terms.redundancy,
      value: tr.number(code.redundancy),
      unit,
      formulas: [math`R = L − ${inDigits} = ${mean} − ${tr.number(code.lowerBound)} ≈ ${tr.number(code.redundancy)}`],
    },
    {
      name: terms.variance,
      value: tr.exact(code.variance),
      formulas: [
        math`σ^2 = ∑ p_i {(ℓ_i − ${blockLength === 1 ? math`L` : math`k L`})}^2 = ${sum(used, (index) => math`${term(index)[0]} {(${term(index)[1]} − ${perWord})}^2`)} ${equalsExact(tr, code.variance)}`,
      ],
    },
    kraftFigure(tr, code),
  ];
}

/** The mean length between the bounds of the source coding theorem. */
export function boundsGauge(tr: Translator, code: MeasuredCode & { upperBound: number }): Content {
  const entropy = code.radix === 2 ? "H" : `H/log₂${code.radix}`;
  const slack = (code.blockLength ?? 1) === 1 ? "1" : `1/${code.blockLength}`;
  return html`${gauge({
    low: code.lowerBound,
    high: code.upperBound,
    value: approximate(code.meanLength),
    lowLabel: `${entropy} = ${tr.number(code.lowerBound, 3)}`,
    highLabel: `${entropy} + ${slack} = ${tr.number(code.upperBound, 3)}`,
    valueLabel: `L ${tr.equals(code.meanLength)} ${tr.exact(code.meanLength)}`,
  })}`;
}
