import type { TaskFamily } from "../../types/task-words.js";

export default {
  tasks: {
    arithmetic: {
      name: ["Arithmetic interval", "Intervalle du codage arithmétique"],
      statement: [
        [
          "Give the ends of the final interval of arithmetic coding for this text. Start from [0, 1); at each step the symbols share the interval from its low end up, in the order shown.",
          "Donnez les bornes de l’intervalle final du codage arithmétique de ce texte. Partez de [0 ; 1[ ; à chaque étape, les symboles se partagent l’intervalle à partir de sa borne basse, dans l’ordre indiqué.",
        ],
      ],
      hint: [
        "Each symbol keeps its own share of the current interval.",
        "Chaque symbole garde sa part de l’intervalle courant.",
      ],
      parameters: {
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
  },
  messages: {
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
