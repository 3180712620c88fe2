import type { Clause, TaskFamily } from "../../types/task-words.js";

const statement: Clause[] = [
  {
    when: { topic: "prefix-free" },
    text: ["Which of these binary codes are prefix-free?", "Parmi ces codes binaires, lesquels sont préfixes ?"],
  },
  {
    when: { topic: "kraft" },
    text: [
      "Which of these lists can be the lengths of a binary prefix code?",
      "Parmi ces listes, lesquelles peuvent être les longueurs d’un code préfixe binaire ?",
    ],
  },
  {
    when: { multiple: true },
    text: ["One or more options may be right.", "Une ou plusieurs propositions peuvent être justes."],
  },
  { when: { multiple: false }, text: ["Only one option is right.", "Une seule proposition est juste."] },
];

export default {
  tasks: {
    choice: {
      name: ["Multiple choice", "QCM"],
      keywords: [
        "MCQ, quiz, options, tick, true or false, yes or no, own question",
        "choix multiple, quiz, propositions, cocher, vrai ou faux, oui ou non, question libre",
      ],
      statement,
      essentials: statement,
      hint: [
        "Test each option on its own against the definition, and look for a counterexample.",
        "Confrontez chaque proposition à la définition, et cherchez un contre-exemple.",
      ],
      parameters: {
        options: { label: ["Options", "Propositions"] },
        correct: { label: ["Right options", "Propositions justes"] },
        multiple: {
          label: [
            "Say that several may be right, even if only one is",
            "Annoncer plusieurs réponses possibles, même s’il n’y en a qu’une",
          ],
        },
        topic: {
          label: ["Or a ready question", "Ou une question toute faite"],
          choices: {
            "": ["—", "—"],
            "prefix-free": ["which codes are prefix-free", "quels codes sont préfixes"],
            kraft: ["which lengths are possible", "quelles longueurs sont possibles"],
          },
        },
      },
      answer: { chosen: { label: ["Your choice", "Votre choix"] } },
    },
  },
  messages: {
    "empty-option": ["Option {letter} is empty.", "La proposition {letter} est vide."],
    "option-count": ["Give from 2 to {maximum} options.", "Donnez de 2 à {maximum} propositions."],
    "unknown-option": [
      "“{value}” is not one of the options, which are counted from 0 or lettered from A.",
      "« {value} » n’est pas l’une des propositions, qui sont comptées à partir de 0 ou de A.",
    ],
    "no-right-option": [
      "At least one option must be right. Tick it, or add one such as “None of these”.",
      "Il faut au moins une proposition juste. Cochez-la, ou ajoutez par exemple « Aucune de ces réponses ».",
    ],
    "wrong-options": [
      "{count|Option|Options} {letters} {count|is|are} not right.",
      "{count|La proposition|Les propositions} {letters} {count|est fausse|sont fausses}.",
    ],
    "missed-options": ["At least one right option is missing.", "Il manque au moins une proposition juste."],
    "rule-options-as-a-whole": [
      "Only all the right options, and no other, earn the points.",
      "Pour avoir les points, il faut toutes les propositions justes, et aucune autre.",
    ],
    "rule-options-each": [
      "You earn the share of the right options that you tick, less the share of the wrong ones, and never less than 0.",
      "Vous gagnez la part des propositions justes que vous cochez, moins la part des fausses, sans descendre sous 0.",
    ],
    "step-right-options": [
      "The right {count|option is|options are} {letters}.",
      "{count|La proposition juste est|Les propositions justes sont} {letters}.",
    ],
    "step-option-fits": [
      "{letter}: yes. The Kraft sum is {sum}, at most 1.",
      "{letter} : oui. La somme de Kraft vaut {sum}, au plus 1.",
    ],
    "step-option-exceeds": [
      "{letter}: no. The Kraft sum is {sum}, more than 1.",
      "{letter} : non. La somme de Kraft vaut {sum}, plus que 1.",
    ],
    "step-option-prefix-free": [
      "{letter}: yes. No word starts another.",
      "{letter} : oui. Aucun mot n’est le début d’un autre.",
    ],
    "step-option-prefix": ["{letter}: no. {start} starts {word}.", "{letter} : non. {start} est le début de {word}."],
  },
} satisfies TaskFamily;
