import type { Clause, TaskFamily } from "../../types/task-words.js";

/** The French for a code includes its "de". */
const code: Clause[] = [
  { when: { uses: true }, text: ["your own code from question {uses}", "de votre code de la question {uses}"] },
  { when: { codewords: true }, text: ["this radix-{radix} code", "de ce code de base {radix}"] },
  {
    when: { method: "fixed" },
    text: [
      "a fixed-length code in radix {radix} for this source, as short as can be",
      "d’un code de longueur fixe en base {radix} pour cette source, aussi court que possible",
    ],
  },
  {
    when: { method: "shannon" },
    text: [
      "a Shannon code in radix {radix} for this source, whose lengths are ⌈log 1/p⌉ in that base",
      "d’un code de Shannon en base {radix} pour cette source, dont les longueurs sont ⌈log 1/p⌉ dans cette base",
    ],
  },
  {
    when: { method: "shannon-fano-elias" },
    text: [
      "the Shannon-Fano-Elias code in radix {radix} for this source, whose lengths are ⌈log 1/p⌉ + 1 in that base",
      "du code de Shannon-Fano-Elias en base {radix} de cette source, dont les longueurs sont ⌈log 1/p⌉ + 1 dans cette base",
    ],
  },
  {
    when: { method: "shannon-fano" },
    text: [
      "a Shannon-Fano code in radix {radix} for this source (cut where the two sums are closest; ties are yours to break)",
      "d’un code de Shannon-Fano en base {radix} pour cette source (coupez là où les deux sommes sont les plus proches ; les égalités sont à votre choix)",
    ],
  },
  ["a Huffman code in radix {radix} for this source", "d’un code de Huffman en base {radix} pour cette source"],
];

const letters: Clause = [
  "H is the entropy in bits and L the mean length in digits, both per source symbol, and D = {radix}.",
  "H est l’entropie en bits et L la longueur moyenne en chiffres, toutes deux par symbole de la source, et D = {radix}.",
];

export default {
  tasks: {
    "mean-length": {
      name: ["Mean length", "Longueur moyenne"],
      statement: [
        [
          "Find the mean length, in code digits per source symbol, of {code}.",
          "Calculez la longueur moyenne, en chiffres de code par symbole de la source, {code}.",
        ],
      ],
      hint: ["Weight each length by its probability.", "Pondérez chaque longueur par sa probabilité."],
      slots: { code },
    },
    efficiency: {
      name: ["Efficiency", "Efficacité"],
      statement: [
        ["Find the efficiency, H / (L·log₂ D), of {code}.", "Calculez l’efficacité, H / (L·log₂ D), {code}."],
        letters,
        ["Give it as a number or as a percentage.", "Donnez-la sous forme de nombre ou de pourcentage."],
      ],
      hint: ["Divide H by L·log₂ D.", "Divisez H par L·log₂ D."],
      slots: { code },
    },
    redundancy: {
      name: ["Redundancy", "Redondance"],
      statement: [
        ["Find the redundancy, L − H / log₂ D, of {code}.", "Calculez la redondance, L − H / log₂ D, {code}."],
        letters,
      ],
      hint: ["Find the mean length and the entropy first.", "Calculez d’abord la longueur moyenne et l’entropie."],
      slots: { code },
    },
    "kraft-sum": {
      name: ["Kraft sum", "Somme de Kraft"],
      statement: [
        [
          "Find the Kraft sum, ∑ 1/D^ℓ with D = {radix}, of {code}.",
          "Calculez la somme de Kraft, ∑ 1/D^ℓ avec D = {radix}, {code}.",
        ],
      ],
      hint: ["Add D to the power of minus each length.", "Additionnez les D puissance moins la longueur."],
      slots: { code },
    },
  },
  messages: {
    "slip-per-block": [
      "This is the length per block. Divide by the block length.",
      "C’est la longueur par bloc. Divisez par la longueur des blocs.",
    ],
    "slip-entropy-for-length": [
      "This is the entropy, not the code’s mean length.",
      "C’est l’entropie, et non la longueur moyenne du code.",
    ],
    "slip-radix": [
      "This treats the code as binary. Take its radix into account.",
      "Ceci traite le code comme binaire. Tenez compte de sa base.",
    ],
    "slip-relative-redundancy": [
      "This is 1 − efficiency. Here the redundancy is the difference L − H.",
      "C’est 1 − efficacité. Ici, la redondance est la différence L − H.",
    ],
    "step-lengths": ["The lengths are {lengths}.", "Les longueurs sont {lengths}."],
    "step-mean-length": [
      "Weighted by the probabilities, they give L = {length:exact} per symbol.",
      "Pondérées par les probabilités, elles donnent L = {length:exact} par symbole.",
    ],
    "step-efficiency": [
      "The efficiency is H / (L·log₂ {radix}) = {value}.",
      "L’efficacité vaut H / (L·log₂ {radix}) = {value}.",
    ],
    "step-redundancy": [
      "The redundancy is L − H / log₂ {radix} = {value}.",
      "La redondance vaut L − H / log₂ {radix} = {value}.",
    ],
    "step-kraft-sum": [
      "Adding {radix} to the power of minus each length gives {sum}.",
      "La somme des {radix} puissance moins la longueur vaut {sum}.",
    ],
  },
} satisfies TaskFamily;
