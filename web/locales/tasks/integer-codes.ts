import type { Phrase } from "../../types/phrase.js";
import type { Clause, TaskFamily, TaskWords } from "../../types/task-words.js";

const keywords: Phrase = [
  "Elias gamma, delta, Golomb, Rice, unary, Fibonacci, universal code, geometric law",
  "Elias gamma, delta, Golomb, Rice, unaire, Fibonacci, code universel, loi géométrique",
];

const rules: Clause[] = [
  {
    when: { method: "gamma" },
    text: [
      "Elias’s gamma code of n ≥ 1 is ⌊log₂ n⌋ in unary, then n in binary without its leading 1.",
      "Le code gamma d’Elias de n ≥ 1 est ⌊log₂ n⌋ en unaire, puis n en binaire sans son 1 de tête.",
    ],
  },
  {
    when: { method: "delta" },
    text: [
      "Elias’s delta code of n ≥ 1 is the gamma code of its number of bits, then n in binary without its leading 1. The gamma code of k is ⌊log₂ k⌋ in unary, then k without its leading 1.",
      "Le code delta d’Elias de n ≥ 1 est le code gamma de son nombre de bits, puis n en binaire sans son 1 de tête. Le code gamma de k est ⌊log₂ k⌋ en unaire, puis k sans son 1 de tête.",
    ],
  },
  {
    when: { method: "unary" },
    text: ["Each number n ≥ 0 is written in unary.", "Chaque nombre n ≥ 0 s’écrit en unaire."],
  },
  {
    when: { method: "golomb" },
    text: [
      "Golomb’s code of n ≥ 0 is the quotient of n by {m} in unary, then the remainder r in truncated binary: with b = ⌈log₂ {m}⌉ and t = 2ᵇ − {m}, it is r on b − 1 bits if r < t, and otherwise r + t on b bits.",
      "Le code de Golomb de n ≥ 0 est le quotient de n par {m} en unaire, puis le reste r en binaire tronqué : avec b = ⌈log₂ {m}⌉ et t = 2ᵇ − {m}, c’est r sur b − 1 bits si r < t, et sinon r + t sur b bits.",
    ],
  },
  {
    when: { method: "rice" },
    text: [
      "Rice’s code of n ≥ 0 is the quotient of n by {m} in unary, then the remainder on log₂ {m} bits.",
      "Le code de Rice de n ≥ 0 est le quotient de n par {m} en unaire, puis le reste sur log₂ {m} bits.",
    ],
  },
  {
    when: { method: "exp-golomb" },
    text: [
      "With m = {m}, the exp-Golomb code of n ≥ 0 is ⌊log₂(1 + n/m)⌋ in unary, then n + m in binary without its leading 1.",
      "Avec m = {m}, le code de Golomb exponentiel de n ≥ 0 est ⌊log₂(1 + n/m)⌋ en unaire, puis n + m en binaire sans son 1 de tête.",
    ],
  },
  {
    when: { method: "fibonacci" },
    text: [
      "Fibonacci’s code of n ≥ 1 has a bit for each of 1, 2, 3, 5, 8…, in that order, which says whether it is in n’s sum of non-neighbouring terms; a 1 follows the last term.",
      "Le code de Fibonacci de n ≥ 1 a un bit pour chacun de 1, 2, 3, 5, 8…, dans cet ordre, qui dit s’il figure dans la somme de termes non consécutifs égale à n ; un 1 suit le dernier terme.",
    ],
  },
  {
    when: { unary: "zeros" },
    text: ["In unary, k is k zeros and then a 1.", "En unaire, k s’écrit par k zéros suivis d’un 1."],
  },
  {
    when: { unary: "ones" },
    text: ["In unary, k is k ones and then a 0.", "En unaire, k s’écrit par k uns suivis d’un 0."],
  },
];

const geometric: Clause[] = [
  [
    "The law is P(n) = (1 − θ)θⁿ on n = 0, 1, 2…, with θ = {ratio}.",
    "La loi est P(n) = (1 − θ)θⁿ pour n = 0, 1, 2…, avec θ = {ratio}.",
  ],
];

const parameters = {
  numbers: { label: ["Numbers", "Nombres"], example: [["13 5 42", "13 5 42"]] },
  method: {
    label: ["Code", "Code"],
    choices: {
      gamma: ["Elias gamma", "Gamma d’Elias"],
      delta: ["Elias delta", "Delta d’Elias"],
      unary: ["Unary", "Unaire"],
      golomb: ["Golomb", "Golomb"],
      rice: ["Rice", "Rice"],
      "exp-golomb": ["Exp-Golomb", "Golomb exponentiel"],
      fibonacci: ["Fibonacci", "Fibonacci"],
    },
  },
  m: { label: ["Divisor m", "Diviseur m"] },
  unary: {
    label: ["Unary part", "Partie unaire"],
    choices: { zeros: ["zeros, then 1", "des zéros, puis 1"], ones: ["ones, then 0", "des uns, puis 0"] },
  },
} satisfies TaskWords["parameters"];

export default {
  tasks: {
    "integer-encode": {
      name: ["Integer codes: encode", "Codes d’entiers : coder"],
      statement: [
        ["Encode these numbers, one after the other.", "Codez ces nombres, l’un à la suite de l’autre."],
        ...rules,
      ],
      essentials: rules,
      hint: [
        "Write each codeword on its own, then join them.",
        "Écrivez chaque mot de code à part, puis mettez-les bout à bout.",
      ],
      keywords,
      parameters,
    },
    "integer-decode": {
      name: ["Integer codes: decode", "Codes d’entiers : décoder"],
      statement: [
        ["Find the numbers that these bits stand for.", "Retrouvez les nombres que représentent ces bits."],
        ...rules,
      ],
      essentials: rules,
      hint: ["The start of a codeword says where it ends.", "Le début d’un mot de code indique où il s’arrête."],
      keywords,
      parameters,
      answer: { numbers: { label: ["Numbers", "Nombres"], example: [["13 5 …", "13 5 …"]] } },
    },
    "golomb-divisor": {
      name: ["Golomb’s best divisor", "Meilleur diviseur de Golomb"],
      statement: [
        [
          "Find the divisor m for which Golomb’s code is optimal.",
          "Trouvez le diviseur m pour lequel le code de Golomb est optimal.",
        ],
        ...geometric,
      ],
      essentials: geometric,
      hint: ["It is the least m with θᵐ + θᵐ⁺¹ ≤ 1.", "C’est le plus petit m tel que θᵐ + θᵐ⁺¹ ≤ 1."],
      keywords,
      parameters: { ratio: { label: ["Ratio θ", "Raison θ"], example: [["0.9", "0,9"]] } },
    },
  },
  messages: {
    "step-divisor": [
      "With θ = {ratio:exact}, the least m with θᵐ(1 + θ) ≤ 1 is {value}.",
      "Avec θ = {ratio:exact}, le plus petit m tel que θᵐ(1 + θ) ≤ 1 est {value}.",
    ],
    "key-whole-numbers": [
      "Write the numbers with one space between them, and nothing else.",
      "Écrivez les nombres séparés par une seule espace, et rien d’autre.",
    ],
  },
} satisfies TaskFamily;
