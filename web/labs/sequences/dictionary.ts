// What a dictionary shows, whether Tunstall's or typed: its table, figures and verdicts.

import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import { tunstall } from "../../locales/tunstall.js";
import type { Dictionary, DictionaryAnalysis, DictionaryFigures, Exact, Tunstall } from "../../types/index.js";
import type { Content } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { math, sum } from "../../widgets/formula.js";
import type { TableModel } from "../../widgets/table.js";
import type { CodeTree } from "../../widgets/tree/code-tree.js";
import type { Env } from "../../widgets/widget.js";
import { entropyFigure, equalsExact } from "../shared/code-figures.js";
import { separatorOf } from "../shared/coder.js";
import { propertyList } from "../shared/properties.js";

export const wordText = (word: readonly string[] = []): string =>
  separatorOf(word) ? word.map(visible).join(" ") : visible(word.join(""));

export function dictionaryTable(
  tr: Translator,
  { words, codewords }: Dictionary,
  tree: CodeTree | undefined,
): TableModel {
  return {
    name: tr.t(tunstall.dictionary),
    columns: [
      { title: tr.t(tunstall.word) },
      ...(tree ? [{ title: "p", look: "number" as const }] : []),
      { title: tr.t(terms.codeword), look: "mono" },
    ],
    count: words.length,
    row: (entry) => {
      const probability = tree?.tree.nodes[tree.nodeOf(entry) ?? -1]?.probability;
      return [
        { text: wordText(words[entry]), verbatim: true },
        ...(tree ? [probability ? tr.exact(probability) : ""] : []),
        codewords[entry] ?? "—",
      ];
    },
  };
}

export function dictionaryFigures(
  tr: Translator,
  code: Dictionary & DictionaryFigures & Partial<Tunstall>,
  letters: readonly Exact[],
): Figure[] {
  const { radix, length, meanWordLength, rate, upperBound } = code;
  const inner = code.tree?.nodes.filter(({ symbol }) => symbol === null) ?? [];
  const innerSum =
    inner.length > 0 ? math`= ${sum(inner, ({ probability }) => math`${tr.exact(probability ?? "0")}`)}` : math``;
  const unit = tr.t(radix === 2 ? terms.bitsPerSymbol : terms.digitsPerSymbol);
  const [mean, entropy, lower] = [tr.exact(meanWordLength), tr.number(code.entropy), tr.number(code.lowerBound)];
  const figures: Figure[] = [
    entropyFigure(tr, letters, code.entropy),
    {
      name: tunstall.meanWordLength,
      value: mean,
      unit: tr.t(tunstall.letters),
      formulas: [math`E = ∑ p(v) ${innerSum} ${equalsExact(tr, meanWordLength)}`],
      remark: tr.t(tunstall.innerNodes),
    },
    {
      name: tunstall.wordEntropy,
      value: tr.number(code.wordEntropy),
      unit: tr.t(terms.bitUnit),
      formulas: [math`E × H = ${mean} × ${entropy} ≈ ${tr.number(code.wordEntropy)}`],
    },
    {
      name: tunstall.rate,
      value: tr.exact(rate),
      unit,
      formulas: [math`κ = frac{L}{E} = frac{${length}}{${mean}} ${equalsExact(tr, rate)}`],
    },
    {
      name: terms.lowerBound,
      value: lower,
      formulas: [math`κ ≥ H_D = frac{${entropy}}{log_2 ${radix}} ≈ ${lower}`],
    },
  ];
  if (upperBound === undefined) return figures;
  const bound = math`κ ≤ frac{H_D L}{log_D (|F| p_min)} = frac{${lower} × ${length}}{log_${radix} (${code.words.length} × ${tr.exact(code.leastProbability ?? "0")})}`;
  return [
    ...figures,
    upperBound === null
      ? { name: terms.upperBound, value: "—", formulas: [bound], remark: tr.t(tunstall.noUpperBound) }
      : {
          name: terms.upperBound,
          value: tr.number(upperBound),
          formulas: [math`${bound} ≈ ${tr.number(upperBound)}`],
        },
  ];
}

export function dictionaryVerdicts(
  env: Env,
  { words, uncovered, prefixPair, capacity, valid, instantaneous, admissible }: DictionaryAnalysis,
): Content {
  const { tr } = env;
  const [first, second] = prefixPair?.map((entry) => words[entry]?.join("")) ?? [];
  return propertyList(env, [
    {
      name: tunstall.valid,
      definition: tr.t(tunstall.validMeans),
      holds: valid,
      witness: tr.message({ code: "uncovered-text", text: uncovered?.join("") }),
    },
    {
      name: tunstall.instantaneous,
      definition: tr.t(tunstall.instantaneousMeans),
      holds: instantaneous,
      witness: tr.message({ code: "word-starts-word", first, second }),
    },
    {
      name: tunstall.admissible,
      definition: tr.t(tunstall.admissibleMeans),
      holds: admissible,
      witness:
        words.length > capacity
          ? tr.message({ code: "too-many-words", count: words.length, capacity })
          : tr.t(tunstall.needsBoth),
    },
  ]);
}
