import type { Translator } from "../../locales/translator.js";
import type { PartExample } from "../parts.js";
import { tableSource } from "../shared/source-input.js";

function twoLaws(tr: Translator, p: string, q: string): string[][] {
  return p
    .split(" ")
    .map((weight, index) => [String.fromCharCode(97 + index), tr.typed(weight), tr.typed(q.split(" ")[index] ?? "")]);
}

export const entropyExamples: PartExample[] = [
  {
    name: ["Four symbols", "Quatre symboles"],
    state: (tr) => ({ source: tableSource(tr, "A B C D", "1/2 1/4 1/8 1/8"), groups: ["1", "2", "2", "2"] }),
  },
  { name: ["A biased coin", "Une pièce biaisée"], state: (tr) => ({ source: tableSource(tr, "0 1", "0.25 0.75") }) },
  {
    name: ["Six letters", "Six lettres"],
    state: (tr) => ({
      source: tableSource(tr, "A E S T U Y", "21% 48% 12% 8% 6% 5%"),
      groups: ["1", "1", "2", "2", "1", "1"],
    }),
  },
];

export const lawExamples: PartExample[] = [
  {
    name: ["The wrong code", "Le mauvais code"],
    state: (tr) => ({ rows: twoLaws(tr, "1/2 1/4 1/8 1/8", "1/8 1/2 1/4 1/8") }),
  },
  { name: ["Two coins", "Deux pièces"], state: (tr) => ({ rows: twoLaws(tr, "3/4 1/4", "1/2 1/2") }) },
  {
    name: ["An infinite divergence", "Une divergence infinie"],
    state: (tr) => ({ rows: twoLaws(tr, "0.5 0.5", "0 1") }),
  },
];

export const jointExamples: PartExample[] = [
  {
    name: ["Four by four", "Quatre sur quatre"],
    state: () => ({ table: "1/8  1/16 1/16 1/4\n1/16 1/8  1/16 0\n1/32 1/32 1/16 0\n1/32 1/32 1/16 0" }),
  },
  {
    name: ["Independent variables", "Variables indépendantes"],
    state: (tr) => ({ table: tr.typed("0.16 0.04\n0.64 0.16") }),
  },
  {
    name: ["A noisy channel", "Un canal bruité"],
    state: (tr) => ({ table: tr.typed("X\\Y 0    1\n0   0.45 0.05\n1   0.05 0.45") }),
  },
];

export const SAMPLE_SEQUENCE = "abaabbaaabaababbaaabbaaba";

export const typicalExamples: PartExample[] = [
  {
    name: ["Two letters, n = 25", "Deux lettres, n = 25"],
    state: (tr) => ({
      source: tableSource(tr, "a b", "0.6 0.4"),
      length: 25,
      delta: tr.typed("0.1"),
      sequence: SAMPLE_SEQUENCE,
    }),
  },
  {
    name: ["Three letters, n = 100", "Trois lettres, n = 100"],
    state: (tr) => ({ source: tableSource(tr, "a b c", "1/2 1/4 1/4"), length: 100, delta: tr.typed("0.1") }),
  },
  {
    name: ["A uniform source, δ = 0", "Une source uniforme, δ = 0"],
    state: (tr) => ({ source: tableSource(tr, "a b c", "1 1 1"), length: 10, delta: "0" }),
  },
];

export const lossyExamples: PartExample[] = [10, 100].map((length) => ({
  name: [`Blocks of ${length}`, `Blocs de ${length}`],
  state: (tr) => ({ source: tableSource(tr, "a b", "0.9 0.1"), length, epsilon: tr.typed("0.05") }),
}));

export const testExamples: PartExample[] = [
  {
    name: ["Two coins, k = 20", "Deux pièces, k = 20"],
    state: (tr) => ({
      rows: twoLaws(tr, "3/4 1/4", "1/2 1/2"),
      length: 20,
      epsilon: tr.typed("0.1"),
      delta: tr.typed("0.1"),
    }),
  },
  {
    name: ["A letter that q never gives", "Une lettre que q ne produit jamais"],
    state: (tr) => ({
      rows: twoLaws(tr, "0.6 0.35 0.05", "0.5 0.5 0"),
      length: 20,
      epsilon: tr.typed("0.1"),
      delta: tr.typed("0.1"),
    }),
  },
];
