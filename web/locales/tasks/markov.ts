import type { Phrase } from "../../types/phrase.js";
import type { Clause, TaskFamily, TaskWords } from "../../types/task-words.js";

const keywords: Phrase = [
  "Markov chain, source with memory, transition matrix, stationary distribution, entropy rate",
  "chaîne de Markov, source avec mémoire, matrice de transition, distribution stationnaire, débit d’entropie",
];

const rows: Clause = ["A row gives the law of the next state.", "Une ligne donne la loi de l’état suivant."];
const asLaw: Clause[] = [
  rows,
  [
    "Give a probability for each state, in the order {states}.",
    "Donnez une probabilité par état, dans l’ordre {states}.",
  ],
];
const later: Clause[] = [
  {
    when: { start: true },
    text: [
      "The chain starts in the state {start}, and takes {steps} {steps|step|steps}.",
      "La chaîne part de l’état {start} et fait {steps} pas.",
    ],
  },
  {
    when: { startLaw: true },
    text: [
      "The chain starts from the law shown, and takes {steps} {steps|step|steps}.",
      "La chaîne part de la loi indiquée et fait {steps} pas.",
    ],
  },
  ...asLaw,
];
const inBits: Clause[] = [
  rows,
  ["Answer in bits per symbol, under the stationary law.", "Répondez en bits par symbole, en régime stationnaire."],
];
const coding: Clause[] = [
  ...inBits,
  [
    "A state with only one possible successor costs no bit.",
    "Un état qui n’a qu’un successeur possible ne coûte aucun bit.",
  ],
];

const parameters = {
  matrix: { label: ["Transition matrix", "Matrice de transition"] },
  states: { label: ["States", "États"], example: [["A, B, C", "A, B, C"]] },
  start: { label: ["First state", "État initial"] },
  startLaw: { label: ["Or a starting law", "Ou une loi initiale"], heading: ["At the start", "Au départ"] },
  steps: { label: ["Steps", "Nombre de pas"] },
} satisfies TaskWords["parameters"];

const answer = {
  law: { label: ["Law", "Loi"], example: [["1/3 ; 0.25 ; …", "1/3 ; 0,25 ; …"]] },
} satisfies TaskWords["answer"];

export default {
  tasks: {
    "markov-stationary": {
      name: ["Markov: stationary law", "Markov : loi stationnaire"],
      statement: [
        ["Find the stationary law of this Markov source.", "Déterminez la loi stationnaire de cette source de Markov."],
        ...asLaw,
      ],
      essentials: asLaw,
      hint: ["Solve μP = μ, where the probabilities sum to 1.", "Résolvez μP = μ, la somme des probabilités valant 1."],
      keywords,
      parameters,
      answer,
    },
    "markov-law": {
      name: ["Markov: law after n steps", "Markov : loi après n pas"],
      statement: [
        [
          "Find the law of the state that this Markov source reaches.",
          "Déterminez la loi de l’état qu’atteint cette source de Markov.",
        ],
        ...later,
      ],
      essentials: later,
      hint: [
        "Multiply the law, as a row, by the matrix once for each step.",
        "Multipliez la loi, écrite en ligne, par la matrice, une fois par pas.",
      ],
      keywords,
      parameters,
      answer,
    },
    "markov-entropy-rate": {
      name: ["Markov: entropy rate", "Markov : taux d’entropie"],
      statement: [
        ["Find the entropy rate of this Markov source.", "Calculez le taux d’entropie de cette source de Markov."],
        ...inBits,
      ],
      essentials: inBits,
      hint: [
        "Weight each row’s entropy by its state’s stationary probability.",
        "Pondérez l’entropie de chaque ligne par la probabilité stationnaire de son état.",
      ],
      keywords,
      parameters,
    },
    "markov-mean-length": {
      name: ["Markov: a code for each state", "Markov : un code par état"],
      statement: [
        [
          "Build a binary Huffman code for each state of this Markov source, and give the mean length.",
          "Construisez un code de Huffman binaire pour chaque état de cette source de Markov, et donnez la longueur moyenne.",
        ],
        ...coding,
      ],
      essentials: coding,
      hint: [
        "Weight each row’s mean length by its state’s stationary probability.",
        "Pondérez la longueur moyenne de chaque ligne par la probabilité stationnaire de son état.",
      ],
      keywords,
      parameters,
    },
  },
  messages: {
    "law-size": [
      "There {count|is|are} {count} {count|value|values}. Give one for each of {states:symbol}, with semicolons between them.",
      "Il y a {count} {count|valeur|valeurs}. Donnez-en une pour chacun des états {states:symbol}, séparées par des points-virgules.",
    ],
    "wrong-share": [
      "The probability of {state:symbol} is the first that is wrong.",
      "La probabilité de {state:symbol} est la première à être fausse.",
    ],
    "step-balance": ["Balance: μ({state:symbol}) = {terms}.", "Équilibre : μ({state:symbol}) = {terms}."],
    "step-stationary": [
      "Since its probabilities sum to 1, the stationary law is {shares:exact}.",
      "La somme des probabilités valant 1, la loi stationnaire est {shares:exact}.",
    ],
    "step-law-after": ["After {count} {count|step|steps}: {shares:exact}.", "Après {count} pas : {shares:exact}."],
    "step-state-entropy": [
      "The row of {state:symbol} has the entropy {value}, and the weight {share:exact}.",
      "La ligne de {state:symbol} a pour entropie {value}, et pour poids {share:exact}.",
    ],
    "step-state-code": [
      "After {state:symbol}, the code ({words:symbol}) has the mean length {value}, and the state weighs {share:exact}.",
      "Après {state:symbol}, le code ({words:symbol}) a pour longueur moyenne {value}, et l’état pèse {share:exact}.",
    ],
    "slip-states-unweighted": [
      "This is the plain mean over the states. Weight each by its stationary probability.",
      "C’est la moyenne simple sur les états. Pondérez chacun par sa probabilité stationnaire.",
    ],
    "slip-letter-entropy": [
      "This is the entropy of the stationary law, which ignores the memory.",
      "C’est l’entropie de la loi stationnaire, qui ignore la mémoire.",
    ],
    "slip-one-code": [
      "This is the mean length of one code for the stationary law, not of a code for each state.",
      "C’est la longueur moyenne d’un seul code pour la loi stationnaire, et non d’un code par état.",
    ],
  },
} satisfies TaskFamily;
