import type { TaskFamily } from "../../types/task-words.js";

export default {
  tasks: {
    "self-information": {
      name: ["Self-information", "Information propre"],
      statement: [
        [
          "Find the self-information of the symbol {symbol}, in {base}.",
          "Calculez l’information propre du symbole {symbol}, en {base}.",
        ],
      ],
      essentials: [["Answer for the symbol {symbol}, in {base}.", "Répondez pour le symbole {symbol}, en {base}."]],
      keywords: [
        "surprisal, information content, amount of information",
        "quantité d’information, surprise, auto-information",
      ],
      hint: [
        "I = −log p: the rarer the symbol, the more it tells.",
        "I = −log p : plus le symbole est rare, plus il informe.",
      ],
      parameters: { symbol: { label: ["Symbol", "Symbole"] } },
    },
  },
  messages: {
    "symbol-not-in-source": [
      "“{symbol:symbol}” is not a symbol of the source.",
      "« {symbol:symbol} » n’est pas un symbole de la source.",
    ],
    "step-self-information": [
      "{symbol:symbol} has the probability {probability:exact}, so −log p = {value}.",
      "{symbol:symbol} a pour probabilité {probability:exact}, d’où −log p = {value}.",
    ],
    "slip-entropy-term": [
      "This is the symbol’s term in the entropy. Its own information is not weighted by p.",
      "C’est le terme de ce symbole dans l’entropie. Son information propre n’est pas pondérée par p.",
    ],
  },
} satisfies TaskFamily;
