import type { Clause, TaskFamily } from "../../types/task-words.js";

/** The French for a code includes its "de". */
const code: Clause[] = [
  { when: { uses: true }, text: ["your own code from question {uses}", "de votre code de la question {uses}"] },
  { when: { codewords: true }, text: ["this code, in radix {radix}", "de ce code, en base {radix}"] },
  ["a {method} code in radix {radix} for this source", "d’un code de {method} en base {radix} pour cette source"],
];

export default {
  tasks: {
    "mean-length": {
      name: ["Mean length", "Longueur moyenne"],
      statement: [["Find the mean length per symbol of {code}.", "Calculez la longueur moyenne par symbole {code}."]],
      hint: ["Weight each length by its probability.", "Pondérez chaque longueur par sa probabilité."],
      slots: { code },
    },
    efficiency: {
      name: ["Efficiency", "Efficacité"],
      statement: [["Find the efficiency of {code}.", "Calculez l’efficacité {code}."]],
      hint: ["Divide H by L·log₂ D.", "Divisez H par L·log₂ D."],
      slots: { code },
    },
    redundancy: {
      name: ["Redundancy", "Redondance"],
      statement: [["Find the redundancy, L − H/log₂ D, of {code}.", "Calculez la redondance, L − H/log₂ D, {code}."]],
      hint: ["Find the mean length and the entropy first.", "Calculez d’abord la longueur moyenne et l’entropie."],
      slots: { code },
    },
    "kraft-sum": {
      name: ["Kraft sum", "Somme de Kraft"],
      statement: [["Find the Kraft sum of {code}.", "Calculez la somme de Kraft {code}."]],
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
