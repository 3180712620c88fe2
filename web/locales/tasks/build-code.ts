import type { Phrase } from "../../types/phrase.js";
import type { TaskFamily } from "../../types/task-words.js";

const mergeHint: Phrase = [
  "Merge the lightest trees until one is left. Above radix 2, the first merge may have to take fewer.",
  "Fusionnez les arbres les plus légers jusqu’à n’en avoir qu’un. Au-delà de la base 2, la première fusion doit parfois en prendre moins.",
];

export default {
  tasks: {
    huffman: {
      name: ["Huffman code", "Code de Huffman"],
      statement: [
        [
          "Give a Huffman code in radix {radix} for this source. It must be a prefix code; any choice among ties and any labelling is right.",
          "Donnez un code de Huffman en base {radix} pour cette source. Il doit être préfixe ; tout choix aux égalités et tout étiquetage conviennent.",
        ],
      ],
      hint: mergeHint,
      parameters: { optimalCredit: { label: ["Credit if only optimal", "Part des points si seulement optimal"] } },
    },
    "optimal-code": {
      name: ["Optimal code", "Code optimal"],
      statement: [
        [
          "Give a prefix code in radix {radix} with the least mean length for this source.",
          "Donnez un code préfixe en base {radix} de longueur moyenne minimale pour cette source.",
        ],
      ],
      hint: mergeHint,
    },
    "shannon-fano": {
      name: ["Shannon-Fano code", "Code de Shannon-Fano"],
      statement: [
        [
          "Give a Shannon-Fano code in radix {radix} for this source. It must be a prefix code; any choice among ties and any labelling is right.",
          "Donnez un code de Shannon-Fano en base {radix} pour cette source. Il doit être préfixe ; tout choix aux égalités et tout étiquetage conviennent.",
        ],
      ],
      hint: [
        "Sort by falling probability, and cut where the two sums are closest.",
        "Triez par probabilité décroissante, et coupez là où les deux sommes sont les plus proches.",
      ],
    },
    shannon: {
      name: ["Shannon code", "Code de Shannon"],
      statement: [
        [
          "Give a Shannon code in radix {radix} for this source: a prefix code with the lengths ⌈log 1/p⌉.",
          "Donnez un code de Shannon en base {radix} pour cette source : un code préfixe de longueurs ⌈log 1/p⌉.",
        ],
        {
          when: { accept: "cumulative" },
          text: ["Read the words off the cumulative sums.", "Lisez les mots dans les sommes cumulées."],
        },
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
          "Give the Shannon-Fano-Elias code in radix {radix} for this source, in the order shown.",
          "Donnez le code de Shannon-Fano-Elias en base {radix} de cette source, dans l’ordre indiqué.",
        ],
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
      hint: [
        "Work out the Kraft sum first. Then place the shortest words first.",
        "Calculez d’abord la somme de Kraft. Placez ensuite les mots les plus courts en premier.",
      ],
      parameters: { lengths: { label: ["Lengths", "Longueurs"], heading: ["Length", "Longueur"] } },
    },
  },
  messages: {
    "mean-length-gap": [
      "Your mean length is {length:exact}, which is {gap:exact} above the best.",
      "Votre longueur moyenne vaut {length:exact}, soit {gap:exact} de plus que la meilleure.",
    ],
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
    "step-blocks": [
      "The blocks {blocks:symbol} have the probabilities {probabilities:exact}.",
      "Les blocs {blocks:symbol} ont pour probabilités {probabilities:exact}.",
    ],
    "step-unused-leaves": [
      "{unused} {unused|leaf stays|leaves stay} unused, so the first merge takes {merged}.",
      "{unused} {unused|feuille reste inutilisée|feuilles restent inutilisées} : la première fusion en prend {merged}.",
    ],
    "step-merge": [
      "Merge the lightest, {parts:symbol} ({weights:exact}), into {sum:exact}.",
      "On fusionne les plus légers, {parts:symbol} ({weights:exact}), en {sum:exact}.",
    ],
    "step-sort": ["By falling probability: {symbols:symbol}.", "Par probabilité décroissante : {symbols:symbol}."],
    "step-cut": [
      "Cut between {first:symbol} and {second:symbol}, for the sums {sums:exact}.",
      "On coupe entre {first:symbol} et {second:symbol}, pour des sommes de {sums:exact}.",
    ],
    "step-cumulative": [
      "{symbol:symbol}: p = {probability:exact} gives length {length}; the sum before it, {point:exact}, gives {codeword}.",
      "{symbol:symbol} : p = {probability:exact} donne la longueur {length} ; la somme précédente, {point:exact}, donne {codeword}.",
    ],
    "step-midpoint": [
      "{symbol:symbol}: p = {probability:exact} gives length {length}; the midpoint, {point:exact}, gives {codeword}.",
      "{symbol:symbol} : p = {probability:exact} donne la longueur {length} ; le milieu, {point:exact}, donne {codeword}.",
    ],
    "step-read-code": [
      "The mean length is {length:exact} per symbol.",
      "La longueur moyenne vaut {length:exact} par symbole.",
    ],
    "step-smallest-free": [
      "{symbol:symbol} takes the smallest free word of length {length}, {codeword}.",
      "{symbol:symbol} prend le plus petit mot libre de longueur {length}, {codeword}.",
    ],
  },
} satisfies TaskFamily;
