import type { Phrase } from "../../types/phrase.js";
import type { TaskFamily } from "../../types/task-words.js";

const suffixHint: Phrase = [
  "When a word starts another, note what is left. Compare each such suffix with the codewords again, in both directions.",
  "Quand un mot en commence un autre, notez ce qui reste. Comparez de nouveau chaque suffixe aux mots de code, dans les deux sens.",
];

export default {
  tasks: {
    classify: {
      name: ["Classify a code", "Nature d’un code"],
      statement: [
        [
          "Is this code, in radix {radix}, non-singular (all its words differ)? Uniquely decodable (no string has two readings)? Prefix-free (no word starts another, or equals it)?",
          "Ce code en base {radix} est-il régulier (ses mots sont tous différents) ? Uniquement décodable (aucune suite n’a deux lectures) ? Préfixe (aucun mot n’est le début d’un autre, ni ne lui est égal) ?",
        ],
      ],
      hint: suffixHint,
      answer: {
        nonSingular: { label: ["Non-singular", "Régulier"] },
        uniquelyDecodable: { label: ["Uniquely decodable", "Uniquement décodable"] },
        prefixFree: { label: ["Prefix-free", "Préfixe"] },
      },
    },
    "ambiguous-string": {
      name: ["Ambiguous string", "Suite ambiguë"],
      statement: [
        [
          "Give a string of digits that has two readings in this code in radix {radix}, or say that there is none. It need not be the shortest.",
          "Donnez une suite de chiffres qui a deux lectures dans ce code en base {radix}, ou dites qu’il n’en existe pas. Il n’est pas nécessaire que ce soit la plus courte.",
        ],
      ],
      hint: suffixHint,
      parameters: {
        maxDigits: {
          label: ["Most digits", "Chiffres au plus"],
          says: [["It must have at most {maxDigits} digits.", "Elle doit avoir au plus {maxDigits} chiffres."]],
        },
      },
    },
    "sardinas-patterson": {
      name: ["Sardinas-Patterson sets", "Ensembles de Sardinas-Patterson"],
      statement: [
        [
          "List the Sardinas-Patterson sets of this code in radix {radix}. U₁ holds what remains of a codeword after another that starts it. To get Uₙ₊₁, pair each word of Uₙ with each codeword: if one starts or equals the other, keep what remains of the longer. End with the first set that holds the empty word, is empty, or repeats an earlier one.",
          "Donnez les ensembles de Sardinas-Patterson de ce code en base {radix}. U₁ contient ce qui reste d’un mot de code après un autre qui en est le début. Pour obtenir Uₙ₊₁, comparez chaque mot de Uₙ à chaque mot de code : si l’un est le début de l’autre ou lui est égal, gardez ce qui reste du plus long. Terminez par le premier ensemble qui contient le mot vide, est vide ou en répète un précédent.",
        ],
      ],
      hint: suffixHint,
      answer: {
        sets: {
          heading: ["Sets", "Ensembles"],
          label: [
            "One set to a line, such as {0, 11}; write e for the empty word and {} for the empty set",
            "Un ensemble par ligne, comme {0, 11} ; écrivez e pour le mot vide et {} pour l’ensemble vide",
          ],
        },
      },
    },
  },
  messages: {
    "all-words-differ": [
      "All the words differ, so the code is non-singular.",
      "Tous les mots sont différents : le code est régulier.",
    ],
    "decodable-as-prefix": [
      "A prefix code is always uniquely decodable.",
      "Un code préfixe est toujours uniquement décodable.",
    ],
    "decodable-by-test": [
      "The Sardinas-Patterson sets never hold the empty word, so the code is uniquely decodable.",
      "Les ensembles de Sardinas-Patterson ne contiennent jamais le mot vide : le code est uniquement décodable.",
    ],
    "has-two-readings": [
      "{digits:symbol} reads as {first:symbol} and as {second:symbol}, so the code is ambiguous.",
      "{digits:symbol} se lit {first:symbol} ou {second:symbol} : le code est ambigu.",
    ],
    "ambiguity-exists": [
      "There is such a string: follow the dangling suffixes to the empty word.",
      "Une telle suite existe : suivez les suffixes résiduels jusqu’au mot vide.",
    ],
    "no-reading": [
      "This string has no reading at all: none gets past position {position}.",
      "Cette suite n’a aucune lecture : aucune ne franchit la position {position}.",
    ],
    "one-reading": [
      "This string has only one reading: {reading:symbol}.",
      "Cette suite n’a qu’une lecture : {reading:symbol}.",
    ],
    "missing-suffix": [
      "Set {number} lacks what remains of {whole:symbol} after {prefix:symbol}.",
      "Il manque à l’ensemble nº {number} ce qui reste de {whole:symbol} après {prefix:symbol}.",
    ],
    "extra-suffix": [
      "{suffix:symbol} does not belong in set {number}.",
      "{suffix:symbol} n’a pas sa place dans l’ensemble nº {number}.",
    ],
    "stopped-early": [
      "The sets are right so far, but the test does not stop at set {number}.",
      "Les ensembles sont justes jusqu’ici, mais le test ne s’arrête pas à l’ensemble nº {number}.",
    ],
    "step-dangling-set": [
      "Set {number} holds {suffixes:symbol}.",
      "L’ensemble nº {number} contient {suffixes:symbol}.",
    ],
    "step-empty-set": ["Set {number} is empty.", "L’ensemble nº {number} est vide."],
    "string-too-long": [
      "This has {count} digits, and at most {maximum} are allowed.",
      "Cette suite a {count} chiffres, pour {maximum} permis au plus.",
    ],
    "no-string-so-short": [
      "The shortest ambiguous string has {count} digits.",
      "La plus courte suite ambiguë a {count} chiffres.",
    ],
    "went-on-wrongly": [
      "Set {number} does not follow from the one before.",
      "L’ensemble nº {number} ne découle pas du précédent.",
    ],
    "kind-extra-suffix": [
      "A set holds a suffix that does not belong in it.",
      "Un ensemble contient un suffixe qui n’y a pas sa place.",
    ],
    "kind-missing-suffix": ["A set lacks a suffix.", "Il manque un suffixe à un ensemble."],
  },
} satisfies TaskFamily;
