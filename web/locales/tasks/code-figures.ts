import type { Clause, TaskFamily } from "../../types/task-words.js";

import { code } from "../measured-code.js";

/** A text that is counted in blocks has its figures per character. */
const unit: Clause[] = [
  { when: { per: "block", blockLength: true }, text: ["block", "bloc"] },
  { when: { derived: true }, text: ["character of the text", "caractère du texte"] },
  ["source symbol", "symbole de la source"],
];

const letters: Clause = [
  "H is the entropy in bits and L the mean length in digits, both per {unit}, and D = {radix}.",
  "H est l’entropie en bits et L la longueur moyenne en chiffres, toutes deux par {unit}, et D = {radix}.",
];

const asShare: Clause = [
  "Give it as a number or as a percentage.",
  "Donnez-la sous forme de nombre ou de pourcentage.",
];

export default {
  tasks: {
    "mean-length": {
      name: ["Mean length", "Longueur moyenne"],
      statement: [
        [
          "Find the mean length, in code digits per {unit}, of {code}.",
          "Calculez la longueur moyenne, en chiffres de code par {unit}, {code}.",
        ],
      ],
      essentials: [
        [
          "The mean length is in code digits per {unit}, and that of {code}.",
          "La longueur moyenne, en chiffres de code par {unit}, est celle {code}.",
        ],
      ],
      keywords: ["average, expected, bits per symbol, rate", "moyen, bits par symbole, débit"],
      parameters: {
        per: {
          label: ["Length per", "Longueur par"],
          choices: { symbol: ["symbol", "symbole"], block: ["block", "bloc"] },
        },
      },
      hint: ["Weight each length by its probability.", "Pondérez chaque longueur par sa probabilité."],
      slots: { code, unit },
    },
    efficiency: {
      name: ["Efficiency", "Efficacité"],
      statement: [
        ["Find the efficiency, H / (L·log₂ D), of {code}.", "Calculez l’efficacité, H / (L·log₂ D), {code}."],
        letters,
        asShare,
      ],
      essentials: [
        ["The efficiency is H / (L·log₂ D), and that of {code}.", "L’efficacité, H / (L·log₂ D), est celle {code}."],
        letters,
        asShare,
      ],
      keywords: ["yield", "rendement, efficience"],
      hint: ["Divide H by L·log₂ D.", "Divisez H par L·log₂ D."],
      slots: { code, unit },
    },
    redundancy: {
      name: ["Redundancy", "Redondance"],
      statement: [
        ["Find the redundancy, {formula}, of {code}.", "Calculez la redondance, {formula}, {code}."],
        letters,
      ],
      essentials: [
        ["The redundancy is {formula}, and that of {code}.", "La redondance, {formula}, est celle {code}."],
        letters,
      ],
      keywords: ["excess", "excès"],
      parameters: {
        formula: {
          label: ["Redundancy’s formula", "Formule de la redondance"],
          choices: {
            difference: ["L − H / log₂ D", "L − H / log₂ D"],
            relative: ["1 − H / (L·log₂ D)", "1 − H / (L·log₂ D)"],
          },
        },
      },
      hint: ["Find the mean length and the entropy first.", "Calculez d’abord la longueur moyenne et l’entropie."],
      slots: { code, unit },
    },
    "kraft-sum": {
      name: ["Kraft sum", "Somme de Kraft"],
      statement: [
        [
          "Find the Kraft sum, ∑ 1/D^ℓ with D = {radix}, of {code}.",
          "Calculez la somme de Kraft, ∑ 1/D^ℓ avec D = {radix}, {code}.",
        ],
      ],
      essentials: [
        [
          "The sum is ∑ 1/D^ℓ with D = {radix}, and that of {code}.",
          "La somme, ∑ 1/D^ℓ avec D = {radix}, est celle {code}.",
        ],
      ],
      keywords: ["inequality, McMillan", "inégalité, McMillan"],
      hint: ["Add D to the power of minus each length.", "Additionnez les D puissance moins la longueur."],
      slots: { code, unit },
    },
  },
  messages: {
    "slip-per-block": [
      "This is the length per block. Divide by the block length.",
      "C’est la longueur par bloc. Divisez par la longueur des blocs.",
    ],
    "slip-per-symbol": [
      "This is the length per symbol, not per block.",
      "C’est la longueur par symbole, et non par bloc.",
    ],
    "slip-absolute-redundancy": [
      "This is the difference L − H. Here the redundancy is 1 − efficiency.",
      "C’est la différence L − H. Ici, la redondance est 1 − efficacité.",
    ],
    "slip-efficiency": ["This is the efficiency itself.", "C’est l’efficacité elle-même."],
    "step-per-block": [
      "A block of {count} symbols takes {length:exact}.",
      "Un bloc de {count} symboles en prend {length:exact}.",
    ],
    "step-relative-redundancy": [
      "The redundancy is 1 − H / (L·log₂ {radix}) = {value}.",
      "La redondance vaut 1 − H / (L·log₂ {radix}) = {value}.",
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
      "Weighted by the probabilities, they give L = {length:exact} digits per symbol.",
      "Pondérées par les probabilités, elles donnent L = {length:exact} chiffres par symbole.",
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
