import type { Phrase } from "../../types/phrase.js";
import type { TaskFamily } from "../../types/task-words.js";

const freeChoices: Phrase = [
  "Ties may be broken, and branches labelled, in any way.",
  "Départagez les égalités et étiquetez les branches comme vous voulez.",
];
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
          "Give a Huffman code in radix {radix} for this source.",
          "Donnez un code de Huffman en base {radix} pour cette source.",
        ],
        freeChoices,
      ],
      essentials: [
        ["Give a Huffman code in radix {radix}.", "Donnez un code de Huffman en base {radix}."],
        freeChoices,
      ],
      hint: mergeHint,
      keywords: ["tree, merge, build", "arbre, fusion, construire, codage"],
      parameters: {
        optimalCredit: {
          label: ["Credit if only optimal", "Part des points si seulement optimal"],
          says: [
            [
              "An optimal prefix code that the algorithm cannot produce earns {optimalCredit} of the points.",
              "Un code préfixe optimal que l’algorithme ne peut pas produire rapporte {optimalCredit} des points.",
            ],
          ],
        },
      },
    },
    "optimal-code": {
      name: ["Optimal code", "Code optimal"],
      statement: [
        [
          "Give a prefix code in radix {radix} with the least mean length for this source.",
          "Donnez un code préfixe en base {radix} de longueur moyenne minimale pour cette source.",
        ],
      ],
      essentials: [
        ["Any optimal prefix code in radix {radix} is right.", "Tout code préfixe optimal en base {radix} convient."],
      ],
      hint: mergeHint,
      keywords: ["tree, compact, shortest", "arbre, compact, minimal"],
    },
    "shannon-fano": {
      name: ["Shannon-Fano code", "Code de Shannon-Fano"],
      statement: [
        [
          "Give a Shannon-Fano code in radix {radix} for this source: sort by falling probability, cut where the two sums are closest, and repeat on each part.",
          "Donnez un code de Shannon-Fano en base {radix} pour cette source : triez par probabilité décroissante, coupez là où les deux sommes sont les plus proches, et recommencez sur chaque partie.",
        ],
        freeChoices,
      ],
      essentials: [
        [
          "In radix {radix}, with falling probabilities cut where the two sums are closest.",
          "En base {radix}, avec des probabilités décroissantes coupées là où les deux sommes sont les plus proches.",
        ],
        freeChoices,
      ],
      keywords: ["tree, split, cut", "arbre, coupe, partage"],
      hint: [
        "Sort by falling probability, and cut where the two sums are closest.",
        "Triez par probabilité décroissante, et coupez là où les deux sommes sont les plus proches.",
      ],
    },
  },
  messages: {
    "rule-zero-heavier": [
      "By convention, 0 goes to the more probable branch. Another labelling loses no point.",
      "Par convention, 0 va à la branche la plus probable. Un autre étiquetage ne fait perdre aucun point.",
    ],
    "rule-zero-lighter": [
      "By convention, 0 goes to the less probable branch. Another labelling loses no point.",
      "Par convention, 0 va à la branche la moins probable. Un autre étiquetage ne fait perdre aucun point.",
    ],
    "mean-length-gap": [
      "Your mean length is {length:exact}, which is {gap:exact} above the best.",
      "Votre longueur moyenne vaut {length:exact}, soit {gap:exact} de plus que la meilleure.",
    ],
    "step-blocks": [
      "The blocks {blocks:group} have the probabilities {probabilities:exact}.",
      "Les blocs {blocks:group} ont pour probabilités {probabilities:exact}.",
    ],
    "step-unused-leaves": [
      "{unused} {unused|leaf stays|leaves stay} unused, so the first merge takes {merged}.",
      "{unused} {unused|feuille reste inutilisée|feuilles restent inutilisées} : la première fusion en prend {merged}.",
    ],
    "step-merge": [
      "Merge the lightest, {parts:group} ({weights:exact}), into {sum:exact}.",
      "On fusionne les plus légers, {parts:group} ({weights:exact}), en {sum:exact}.",
    ],
    "step-sort": ["By falling probability: {symbols:group}.", "Par probabilité décroissante : {symbols:group}."],
    "step-cut": [
      "Cut between {first:group} and {second:group}, for the sums {sums:exact}.",
      "On coupe entre {first:group} et {second:group}, pour des sommes de {sums:exact}.",
    ],
    "kind-unused-leaves": [
      "Above radix 2, think of how many trees the first merge must take.",
      "Au-delà de la base 2, réfléchissez au nombre d’arbres que doit prendre la première fusion.",
    ],
    "kind-shorter-code": [
      "It is a prefix code, but another has a smaller mean length.",
      "C’est un code préfixe, mais un autre a une longueur moyenne plus petite.",
    ],
    "kind-merge": [
      "One of the merges does not take the lightest trees.",
      "L’une des fusions ne prend pas les arbres les plus légers.",
    ],
    "kind-unsorted": [
      "One of the cuts does not keep to the order of the probabilities.",
      "L’une des coupes ne respecte pas l’ordre des probabilités.",
    ],
    "kind-cut": [
      "One of the cuts is not where the two sums are closest.",
      "L’une des coupes n’est pas là où les deux sommes sont les plus proches.",
    ],
  },
} satisfies TaskFamily;
