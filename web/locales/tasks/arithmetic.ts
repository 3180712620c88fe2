import type { Clause, TaskFamily } from "../../types/task-words.js";

const sharing: Clause = [
  "Start from [0, 1); at each step the symbols share the interval from its low end up, in the order shown.",
  "Partez de [0 ; 1[ ; à chaque étape, les symboles se partagent l’intervalle à partir de sa borne basse, dans l’ordre indiqué.",
];

const learning: Clause[] = [
  {
    when: { adaptive: true },
    text: [
      "The coding is adaptive: the weights shown are the first counts, and a symbol’s count gains 1 once it is coded.",
      "Le codage est adaptatif : les poids indiqués sont les effectifs de départ, et l’effectif d’un symbole augmente de 1 une fois celui-ci codé.",
    ],
  },
  {
    when: { order: true },
    text: [
      "The context of a symbol is the {order} before it, or fewer at the start of the text. Each context has its own counts, which start from those shown.",
      "Le contexte d’un symbole est formé {order|du symbole qui le précède|des symboles qui le précèdent} ({order} au plus, moins en début de texte). Chaque contexte a ses propres effectifs, qui partent de ceux indiqués.",
    ],
  },
];

const learningWords = {
  adaptive: { label: ["Adaptive", "Adaptatif"] },
  order: { label: ["Symbols of context", "Symboles de contexte"] },
} as const;

const point: Clause[] = [
  { when: { point: true }, text: ["The code is the number {point}.", "Le code est le nombre {point}."] },
  {
    when: { point: false },
    text: [
      "The digits are the bits of a number after its point: 101 stands for 1/2 + 1/8.",
      "Les chiffres sont les bits d’un nombre après la virgule : 101 représente 1/2 + 1/8.",
    ],
  },
  ["The text has {count} {count|symbol|symbols}.", "Le texte a {count} {count|symbole|symboles}."],
  sharing,
  ...learning,
];

export default {
  tasks: {
    arithmetic: {
      name: ["Arithmetic interval", "Intervalle du codage arithmétique"],
      statement: [
        [
          "Give the ends of the final interval of arithmetic coding for this text.",
          "Donnez les bornes de l’intervalle final du codage arithmétique de ce texte.",
        ],
        sharing,
        ...learning,
      ],
      essentials: [sharing, ...learning],
      keywords: [
        "arithmetic coding, adaptive, context, encode, interval, bounds, tag",
        "codage arithmétique, adaptatif, contexte, coder, intervalle, bornes",
      ],
      hint: [
        "Each symbol keeps its own share of the current interval.",
        "Chaque symbole garde sa part de l’intervalle courant.",
      ],
      parameters: {
        ...learningWords,
        tolerance: {
          label: ["Tolerance (share of the width)", "Tolérance (part de la largeur)"],
          example: [["1%", "1 %"]],
        },
      },
      answer: {
        low: { label: ["Low end", "Borne basse"] },
        high: { label: ["High end", "Borne haute"] },
      },
    },
    "arithmetic-decode": {
      name: ["Arithmetic coding: decode", "Codage arithmétique : décoder"],
      statement: [["Decode this arithmetic code.", "Décodez ce code arithmétique."], ...point],
      essentials: point,
      hint: [
        "Find the symbol whose share holds the number, then share out that part in the same way.",
        "Trouvez le symbole dont la part contient le nombre, puis partagez cette part de la même façon.",
      ],
      keywords: ["arithmetic decoding, interval, tag, real number", "décodage arithmétique, intervalle, nombre réel"],
      parameters: {
        ...learningWords,
        digits: { label: ["Bits", "Bits"] },
        point: { label: ["Or a number", "Ou un nombre"], example: [["0.372", "0,372"]] },
        count: { label: ["Symbols to decode", "Symboles à décoder"] },
      },
    },
  },
  messages: {
    "order-needs-adaptive": [
      "Contexts are only for adaptive coding.",
      "Les contextes ne valent que pour le codage adaptatif.",
    ],
    "point-out-of-range": ["The number must be below 1.", "Le nombre doit être strictement inférieur à 1."],
    "step-point": ["The number is {point:precise}.", "Le nombre vaut {point:precise}."],
    "step-point-inside": [
      "It lies in [{low:precise}, {high:precise}), the share of {symbol:symbol}.",
      "Il est dans [{low:precise} ; {high:precise}[, la part de {symbol:symbol}.",
    ],
    "outside-interval": [
      "Your interval is not inside the one for the text up to position {position}: check the step for {symbol:symbol} there.",
      "Votre intervalle n’est pas inclus dans celui du texte jusqu’à la position {position} : vérifiez l’étape de ce {symbol:symbol}.",
    ],
    "interval-too-narrow": [
      "Your interval lies inside the right one, but is too narrow: its width is the product of the probabilities.",
      "Votre intervalle est inclus dans le bon, mais trop étroit : sa largeur est le produit des probabilités.",
    ],
    "step-interval": [
      "After {symbol:symbol}, the interval is [{low:precise}, {high:precise}).",
      "Après {symbol:symbol}, l’intervalle est [{low:precise} ; {high:precise}[.",
    ],
    "rule-exact-ends": [
      "Give both ends exactly, as fractions or with all their decimals.",
      "Donnez les deux bornes exactement, en fractions ou avec toutes leurs décimales.",
    ],
    "rule-share-of-width": [
      "Each end may be off by {percent:precise}% of the interval’s width.",
      "Chaque borne peut s’écarter de {percent:precise} % de la largeur de l’intervalle.",
    ],
    "ends-out-of-range": ["The interval must lie within [0, 1).", "L’intervalle doit être inclus dans [0 ; 1[."],
    "ends-out-of-order": [
      "The low end must be below the high end.",
      "La borne basse doit être inférieure à la borne haute.",
    ],
  },
} satisfies TaskFamily;
