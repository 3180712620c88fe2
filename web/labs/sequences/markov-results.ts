// What follows from a chain: its figures, its codes, and the plot of its block codes.
import { html } from "lit";
import { markov } from "../../locales/markov.js";
import { approximate } from "../../locales/numbers.js";
import { sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { CountedChain, MarkovBlockRate, MarkovSource } from "../../types/index.js";
import type { ChartModel, XY } from "../../widgets/chart.js";
import type { Figure } from "../../widgets/figures.js";
import { math, sum } from "../../widgets/formula.js";
import { symbolCell, type TableModel } from "../../widgets/table.js";
import { entropyFigure, equalsExact } from "../shared/code-figures.js";
import { lawText } from "./markov-walks.js";

export function chainFigures(tr: Translator, chain: MarkovSource, order: number): Figure[] {
  const { states, matrix, stationary, entropyRate, letterEntropy, meanLength, letterMeanLength } = chain;
  if (!stationary || entropyRate === null || letterEntropy === null || !meanLength || !letterMeanLength) return [];
  const unit = tr.t(terms.bitsPerSymbol);
  const indices = [...states.keys()];
  const mu = (state: number) => math`μ_${visible(states[state] ?? "")}`;
  const mean = (value: (state: number) => string) =>
    sum(indices, (state) => math`${tr.exact(stationary[state] ?? "0")} × ${value(state)}`);
  const balance = (to: number) => {
    const sources = indices.filter((from) => matrix[from]?.[to] !== "0");
    const inflow = sum(sources, (from) => math`${tr.exact(matrix[from]?.[to] ?? "0")} ${mu(from)}`);
    return math`${mu(to)} ${sources.length > 0 ? math`= ${inflow}` : math``} ${equalsExact(tr, stationary[to] ?? "0")}`;
  };
  return [
    {
      name: markov.stationary,
      value: lawText(tr, stationary),
      formulas: [math`μ P = μ`, math`∑ μ_i = 1`, ...indices.slice(0, 8).map(balance)],
    },
    {
      name: markov.entropyRate,
      value: tr.number(entropyRate),
      unit,
      formulas: [
        math`H_∞ = ∑ μ_i H_i = ${mean((state) => tr.number(chain.rowEntropies[state] ?? 0))} ≈ ${tr.number(entropyRate)}`,
      ],
    },
    // At order 2 a state is two letters, and its entropy and its code are not those of a letter.
    order === 1
      ? { ...entropyFigure(tr, stationary, letterEntropy, { unit }), name: sequences.letterEntropy }
      : { ...entropyFigure(tr, stationary, letterEntropy), name: markov.stateEntropy },
    {
      name: markov.perState,
      value: tr.exact(meanLength),
      unit,
      formulas: [
        math`L = ∑ μ_i L_i = ${mean((state) => tr.exact(chain.rowMeanLengths[state] ?? "0"))} ${equalsExact(tr, meanLength)}`,
      ],
    },
    ...(order === 1
      ? [
          {
            name: markov.oneCode,
            value: tr.exact(letterMeanLength),
            unit,
            formulas: [math`L = ∑ μ_i ℓ_i ${equalsExact(tr, letterMeanLength)}`],
            remark: tr.t(markov.oneCodeRemark),
          },
        ]
      : []),
  ];
}

/** The entropies of a text's letter, at the orders that are wanted. */
export function textFigures(tr: Translator, { entropies }: CountedChain, orders: number[]): Figure[] {
  const givens = [math``, math`| X_{n − 1}`, math`| X_{n − 1}, X_{n − 2}`];
  return orders.map((count) => {
    const value = tr.number(entropies[count] ?? 0);
    return {
      name: count === 0 ? sequences.letterEntropy : tr.t(markov.given, { count }),
      value,
      unit: tr.t(terms.bitsPerSymbol),
      formulas: [math`H(X_n ${givens[count] ?? ""}) ≈ ${value}`],
    };
  });
}

export function codeTable(tr: Translator, chain: MarkovSource): TableModel {
  const { states, matrix, codes, stationary, rowEntropies, rowMeanLengths } = chain;
  return {
    name: tr.t(markov.codes),
    columns: [
      { title: tr.t(markov.state) },
      ...["μ", "H", "L"].map((title) => ({ title, look: "number" as const })),
      { title: `${tr.t(markov.next)} (p) → ${tr.t(terms.codeword).toLowerCase()}`, look: "wrap" },
    ],
    count: states.length,
    row: (state) => {
      const words = (codes[state] ?? []).flatMap((word, next) =>
        word === null ? [] : [[visible(states[next] ?? ""), tr.exact(matrix[state]?.[next] ?? "0"), word || "ε"]],
      );
      return [
        symbolCell(states[state]),
        stationary ? tr.exact(stationary[state] ?? "0") : "—",
        tr.number(rowEntropies[state] ?? 0),
        tr.exact(rowMeanLengths[state] ?? "0"),
        {
          text: tr.list(words.map(([next, share, word]) => `${next} (${share}) → ${word}`)),
          content: html`${words.map(([next, share, word]) => html`<span class="successor"><b>${next}</b> <small>(${share})</small> → <span class="digit">${word}</span></span> `)}`,
        },
      ];
    },
  };
}

export function blockChart(tr: Translator, rates: MarkovBlockRate[], entropyRate: number): ChartModel {
  const curve = (value: (rate: MarkovBlockRate) => number): XY[] =>
    rates.map((rate) => [rate.blockLength, value(rate)]);
  return {
    name: tr.t(markov.blocks),
    xTitle: tr.t(markov.blockLength),
    yTitle: tr.t(terms.bitsPerSymbol),
    wholeX: true,
    series: [
      { name: tr.t(markov.blockCode), kind: "line", points: curve(({ meanLength }) => approximate(meanLength)) },
      { name: tr.t(markov.blockEntropy), kind: "line", tone: 1, points: curve(({ entropy }) => entropy) },
      { name: tr.t(markov.entropyRate), kind: "level", tone: 3, points: curve(() => entropyRate) },
    ],
  };
}
