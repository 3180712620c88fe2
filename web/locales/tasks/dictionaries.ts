import type { Phrase } from "../../types/phrase.js";
import type { TaskFamily } from "../../types/task-words.js";

const splitHint: Phrase = [
  "Split the most probable word for as long as the dictionary still fits the codewords.",
  "Développez le lexème le plus probable tant que le dictionnaire tient dans les mots de code.",
];

export default {
  tasks: {
    tunstall: {
      name: ["Tunstall dictionary", "Dictionnaire de Tunstall"],
      statement: [
        [
          "Give the source words of a Tunstall dictionary for this source, as large as codewords of length {length} in radix {radix} allow. Ties may be broken in any way, and the codewords are not asked for.",
          "Donnez les lexèmes d’un dictionnaire de Tunstall pour cette source, aussi grand que le permettent des mots de code de longueur {length} en base {radix}. Les égalités sont à votre choix, et les mots de code ne sont pas demandés.",
        ],
      ],
      essentials: [
        [
          "The codewords have length {length}, in radix {radix}. Give only the source words, as many as fit; ties may be broken in any way.",
          "Les mots de code sont de longueur {length}, en base {radix}. Donnez seulement les lexèmes, aussi nombreux que possible ; les égalités sont à votre choix.",
        ],
      ],
      keywords: ["variable-to-fixed, parsing, source words", "longueur variable à fixe, découpage, lexèmes"],
      hint: splitHint,
      answer: {
        words: {
          heading: ["Words", "Lexèmes"],
          label: ["Words, separated by commas", "Lexèmes, séparés par des virgules"],
        },
      },
    },
    "judge-dictionary": {
      name: ["Judge a dictionary", "Juger un dictionnaire"],
      statement: [
        [
          "Is this dictionary valid (every long enough text starts with one of its words)? Instantaneous (no word starts another)? Admissible (valid, instantaneous, and with no more words than there are codewords of length {length} in radix {radix})?",
          "Ce dictionnaire est-il valide (tout texte assez long commence par l’un de ses lexèmes) ? Instantané (aucun lexème n’est le début d’un autre) ? Admissible (valide, instantané, et sans plus de lexèmes qu’il n’y a de mots de code de longueur {length} en base {radix}) ?",
        ],
      ],
      essentials: [
        [
          "Valid: every long enough text starts with one of the words. Instantaneous: no word starts another. Admissible: both, with no more words than there are codewords of length {length} in radix {radix}.",
          "Valide : tout texte assez long commence par l’un des lexèmes. Instantané : aucun lexème n’est le début d’un autre. Admissible : les deux, sans plus de lexèmes qu’il n’y a de mots de code de longueur {length} en base {radix}.",
        ],
      ],
      keywords: [
        "Tunstall, valid, instantaneous, admissible, proper, complete",
        "Tunstall, valide, instantané, admissible, lexèmes",
      ],
      hint: [
        "Draw its tree. Look for a missing branch and for a word on an inner node, then count the words.",
        "Dessinez son arbre. Cherchez une branche manquante et un lexème sur un nœud interne, puis comptez les lexèmes.",
      ],
      parameters: { words: { label: ["Dictionary", "Dictionnaire"] } },
      answer: {
        valid: { label: ["Valid", "Valide"] },
        instantaneous: { label: ["Instantaneous", "Instantané"] },
        admissible: { label: ["Admissible", "Admissible"] },
      },
    },
    "tunstall-rate": {
      name: ["Tunstall rate", "Facteur de compression de Tunstall"],
      statement: [
        [
          "Find the rate, in code digits per source symbol, of Tunstall’s code for this source, with the largest dictionary that codewords of length {length} in radix {radix} allow: that length over the mean length of a source word.",
          "Calculez le facteur de compression, en chiffres de code par symbole de la source, du code de Tunstall de cette source, avec le plus grand dictionnaire que permettent des mots de code de longueur {length} en base {radix} : cette longueur divisée par la longueur moyenne d’un lexème.",
        ],
      ],
      essentials: [
        [
          "The codewords have length {length}, in radix {radix}, and the dictionary is as large as they allow. The rate is in code digits per source symbol.",
          "Les mots de code sont de longueur {length}, en base {radix}, et le dictionnaire est aussi grand qu’ils le permettent. Le facteur de compression est en chiffres de code par symbole de la source.",
        ],
      ],
      keywords: [
        "variable-to-fixed, compression, mean word length",
        "longueur variable à fixe, taux, débit, longueur moyenne des lexèmes",
      ],
      hint: splitHint,
    },
  },
  messages: {
    "every-text-covered": [
      "Every long enough text starts with one of the words.",
      "Tout texte assez long commence par l’un des lexèmes.",
    ],
    "dictionary-fits": [
      "It is valid and instantaneous, and its {count} words fit {capacity} codewords.",
      "Il est valide et instantané, et ses {count} lexèmes tiennent dans {capacity} mots de code.",
    ],
    "dictionary-unsound": [
      "To be admissible it must be both valid and instantaneous.",
      "Pour être admissible, il doit être à la fois valide et instantané.",
    ],
    "wrong-split": [
      "{split:symbol} ({splitProbability:exact}) was split although {kept:symbol} ({keptProbability:exact}) is more probable.",
      "{split:symbol} ({splitProbability:exact}) a été développé alors que {kept:symbol} ({keptProbability:exact}) est plus probable.",
    ],
    "room-for-a-split": [
      "The splits are right so far, but with {count} words there is room for another.",
      "Les développements sont justes, mais avec {count} lexèmes il y a la place d’en faire un autre.",
    ],
    "slip-word-length": [
      "This is the mean word length E. The rate is L / E.",
      "C’est la longueur moyenne E des lexèmes. Le facteur de compression est L / E.",
    ],
    "step-letters": [
      "Start from the letters; the dictionary can grow to {count} words.",
      "On part des lettres ; le dictionnaire peut atteindre {count} lexèmes.",
    ],
    "step-split": ["Split {text:symbol} ({probability:exact}).", "On développe {text:symbol} ({probability:exact})."],
    "step-tied-split": [
      "Split {text:symbol} ({probability:exact}), or another as probable.",
      "On développe {text:symbol} ({probability:exact}), ou un autre aussi probable.",
    ],
    "step-tunstall-rate": [
      "The split words and the root sum to E = {mean:exact}, so the rate is {length} / E = {rate:exact}.",
      "Les lexèmes développés et la racine donnent E = {mean:exact}, d’où un facteur {length} / E = {rate:exact}.",
    ],
    "no-room-to-split": [
      "With {count} letters, {capacity} codewords leave no word to split. Choose a greater length.",
      "Avec {count} lettres, {capacity} mots de code ne permettent de développer aucun lexème. Choisissez une longueur plus grande.",
    ],
    "read-words": [
      "Read as {count} {count|word|words}: {words:symbol}.",
      "Lu comme {count} {count|lexème|lexèmes} : {words:symbol}.",
    ],
    "kind-not-admissible": ["This dictionary is not admissible.", "Ce dictionnaire n’est pas admissible."],
    "kind-split": [
      "A word was split although another was more probable.",
      "Un lexème a été développé alors qu’un autre était plus probable.",
    ],
    "kind-room": [
      "The dictionary is not as large as it can be.",
      "Le dictionnaire n’est pas aussi grand que possible.",
    ],
  },
} satisfies TaskFamily;
