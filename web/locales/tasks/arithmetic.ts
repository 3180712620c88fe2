import type { TaskFamily } from "../../types/task-words.js";

export default {
  tasks: {
    arithmetic: {
      name: ["Arithmetic interval", "Intervalle du codage arithmétique"],
      statement: [
        [
          "Give the final interval of arithmetic coding for this text, with the symbols in the order shown.",
          "Donnez l’intervalle final du codage arithmétique de ce texte, les symboles étant dans l’ordre indiqué.",
        ],
      ],
      hint: [
        "Each symbol keeps its own share of the current interval.",
        "Chaque symbole garde sa part de l’intervalle courant.",
      ],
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
  },
} satisfies TaskFamily;
