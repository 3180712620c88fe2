import type { Clause, TaskFamily } from "../../types/task-words.js";

const accepted: Clause[] = [
  {
    when: { accept: "lengths" },
    text: ["Any prefix code with these lengths is right.", "Tout code préfixe ayant ces longueurs convient."],
  },
  {
    when: { accept: "cumulative" },
    text: [
      "Sort by falling probability; a symbol’s word is the first ℓ digits after the point, without rounding, of the sum of the probabilities before it.",
      "Triez par probabilité décroissante ; le mot d’un symbole est formé des ℓ premiers chiffres après la virgule, sans arrondi, de la somme des probabilités qui le précèdent.",
    ],
  },
];

export default {
  tasks: {
    shannon: {
      name: ["Shannon code", "Code de Shannon"],
      statement: [
        [
          "Give a Shannon code in radix {radix} for this source: a prefix code with the lengths ℓ = ⌈log 1/p⌉, the logarithm being to base {radix}.",
          "Donnez un code de Shannon en base {radix} pour cette source : un code préfixe de longueurs ℓ = ⌈log 1/p⌉, le logarithme étant en base {radix}.",
        ],
        ...accepted,
      ],
      essentials: [
        [
          "The code is in radix {radix}, with the lengths ℓ = ⌈log 1/p⌉, the logarithm being to that base.",
          "Le code est en base {radix}, de longueurs ℓ = ⌈log 1/p⌉, le logarithme étant dans cette base.",
        ],
        ...accepted,
      ],
      keywords: [
        "cumulative, ceiling, lengths, first theorem",
        "cumulées, partie entière, longueurs, premier théorème",
      ],
      hint: [
        "Sort by falling probability, and write each cumulative sum in the code’s radix.",
        "Triez par probabilité décroissante, et écrivez chaque somme cumulée dans la base du code.",
      ],
      parameters: {
        accept: {
          label: ["Accept", "Accepter"],
          choices: {
            lengths: ["any prefix code with Shannon’s lengths", "tout code préfixe aux longueurs de Shannon"],
            cumulative: ["only the words of the cumulative sums", "seulement les mots des sommes cumulées"],
          },
        },
      },
    },
    "shannon-fano-elias": {
      name: ["Shannon-Fano-Elias code", "Code de Shannon-Fano-Elias"],
      statement: [
        [
          "Give the Shannon-Fano-Elias code in radix {radix} for this source. The symbols share out [0, 1) in the order shown; each word is the first ⌈log 1/p⌉ + 1 digits after the point, without rounding, of the midpoint of its interval, the logarithm being to base {radix}.",
          "Donnez le code de Shannon-Fano-Elias en base {radix} de cette source. Les symboles se partagent [0 ; 1[ dans l’ordre indiqué ; chaque mot est formé des ⌈log 1/p⌉ + 1 premiers chiffres après la virgule, sans arrondi, du milieu de son intervalle, le logarithme étant en base {radix}.",
        ],
      ],
      essentials: [
        [
          "The code is in radix {radix}. The symbols share out [0, 1) in the order shown; each word is the first ⌈log 1/p⌉ + 1 digits of its interval’s midpoint, without rounding, the logarithm being to that base.",
          "Le code est en base {radix}. Les symboles se partagent [0 ; 1[ dans l’ordre indiqué ; chaque mot est formé des ⌈log 1/p⌉ + 1 premiers chiffres du milieu de son intervalle, sans arrondi, le logarithme étant dans cette base.",
        ],
      ],
      keywords: [
        "midpoint, interval, distribution function, Gilbert-Moore",
        "milieu, intervalle, fonction de répartition, Gilbert-Moore",
      ],
      hint: [
        "Take the first ⌈log 1/p⌉ + 1 digits of the midpoint of each interval.",
        "Prenez les ⌈log 1/p⌉ + 1 premiers chiffres du milieu de chaque intervalle.",
      ],
    },
    "code-from-lengths": {
      name: ["Code from lengths", "Code de longueurs données"],
      statement: [
        [
          "Give a prefix code in radix {radix} with these lengths, or say that there is none.",
          "Donnez un code préfixe en base {radix} ayant ces longueurs, ou dites qu’il n’en existe pas.",
        ],
      ],
      essentials: [
        [
          "The code must be a prefix code, in radix {radix}. If there is none, say so.",
          "Le code doit être préfixe, en base {radix}. S’il n’en existe pas, dites-le.",
        ],
      ],
      keywords: [
        "Kraft, McMillan, inequality, existence, instantaneous, canonical",
        "Kraft, McMillan, inégalité, existence, instantané, canonique",
      ],
      hint: [
        "Work out the Kraft sum first. Then place the shortest words first.",
        "Calculez d’abord la somme de Kraft. Placez ensuite les mots les plus courts en premier.",
      ],
      parameters: { lengths: { label: ["Lengths", "Longueurs"], heading: ["Length", "Longueur"] } },
    },
  },
  messages: {
    "wrong-length": [
      "The word of {symbol:symbol} has length {length}, not the one asked for.",
      "Le mot de {symbol:symbol} est de longueur {length}, et non de celle demandée.",
    ],
    "wrong-shannon-length": [
      "The word of {symbol:symbol} has length {length}, not ⌈log 1/p⌉.",
      "Le mot de {symbol:symbol} est de longueur {length}, et non ⌈log 1/p⌉.",
    ],
    "wrong-elias-length": [
      "The word of {symbol:symbol} has length {length}, not ⌈log 1/p⌉ + 1.",
      "Le mot de {symbol:symbol} est de longueur {length}, et non ⌈log 1/p⌉ + 1.",
    ],
    "wrong-cumulative-word": [
      "The lengths are right, but the word of {symbol:symbol} is not the start of the sum of the probabilities before it.",
      "Les longueurs sont justes, mais le mot de {symbol:symbol} n’est pas le début de la somme des probabilités qui le précèdent.",
    ],
    "wrong-midpoint-word": [
      "The word of {symbol:symbol} is not the start of its interval’s midpoint. Keep the source’s order, and cut off without rounding.",
      "Le mot de {symbol:symbol} n’est pas le début du milieu de son intervalle. Gardez l’ordre de la source, et tronquez sans arrondir.",
    ],
    "kraft-holds": [
      "The Kraft sum is {sum}, at most 1, so a prefix code exists.",
      "La somme de Kraft vaut {sum}, au plus 1 : un code préfixe existe.",
    ],
    "step-cumulative": [
      "{symbol:symbol}: p = {probability:exact} gives length {length}; the sum before it, {point:exact}, gives {codeword}.",
      "{symbol:symbol} : p = {probability:exact} donne la longueur {length} ; la somme précédente, {point:exact}, donne {codeword}.",
    ],
    "step-midpoint": [
      "{symbol:symbol}: p = {probability:exact} gives length {length}; the midpoint, {point:exact}, gives {codeword}.",
      "{symbol:symbol} : p = {probability:exact} donne la longueur {length} ; le milieu, {point:exact}, donne {codeword}.",
    ],
    "step-smallest-free": [
      "{symbol:symbol} takes the smallest free word of length {length}, {codeword}.",
      "{symbol:symbol} prend le plus petit mot libre de longueur {length}, {codeword}.",
    ],
    "kind-words": [
      "The lengths are right, but not all the words.",
      "Les longueurs sont justes, mais pas tous les mots.",
    ],
  },
} satisfies TaskFamily;
