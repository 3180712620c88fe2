import type { Phrase } from "../../types/phrase.js";
import type { TaskFamily } from "../../types/task-words.js";

const suffixHint: Phrase = [
  "When a word starts another, note what is left. Compare each such suffix with the codewords again, in both directions.",
  "Quand un mot en commence un autre, notez ce qui reste. Comparez de nouveau chaque suffixe aux mots de code, dans les deux sens.",
];

/** Each claim's name, then its definition. */
const claims = {
  nonSingular: [
    ["Non-singular", "Régulier"],
    ["all its words differ", "ses mots sont tous différents"],
  ],
  uniquelyDecodable: [
    ["Uniquely decodable", "Uniquement décodable"],
    ["no string has two readings", "aucune suite n’a deux lectures"],
  ],
  prefixFree: [
    ["Prefix-free", "Préfixe"],
    ["no word starts another, or equals it", "aucun mot n’est le début d’un autre, ni ne lui est égal"],
  ],
  suffixFree: [
    ["Suffix-free", "Suffixe"],
    ["no word ends another, or equals it", "aucun mot n’est la fin d’un autre, ni ne lui est égal"],
  ],
  complete: [
    ["Complete", "Complet"],
    ["uniquely decodable, with a Kraft sum of exactly 1", "uniquement décodable, et de somme de Kraft égale à 1"],
  ],
  optimal: [
    ["Optimal", "Optimal"],
    [
      "uniquely decodable, with the least possible mean length for this source",
      "uniquement décodable, et de longueur moyenne minimale pour cette source",
    ],
  ],
  huffman: [
    ["Huffman’s for this source", "De Huffman pour cette source"],
    [
      "the algorithm gives it, for some choice among ties and some labelling of the branches",
      "l’algorithme le donne, pour un certain choix entre ex æquo et un certain étiquetage des branches",
    ],
  ],
  huffmanShape: [
    ["Huffman’s for some source", "De Huffman pour une certaine source"],
    [
      "some probabilities make the algorithm give it",
      "il existe des probabilités pour lesquelles l’algorithme le donne",
    ],
  ],
} satisfies Record<string, [Phrase, Phrase]>;

const defined = ([name, meaning]: [Phrase, Phrase], stop = ""): Phrase => [
  `${name[0]} (${meaning[0]})${stop}`,
  `${name[1]} (${meaning[1]})${stop}`,
];

const eachClaim = <Words>(word: (claim: [Phrase, Phrase]) => Words): Record<string, Words> =>
  Object.fromEntries(Object.entries(claims).map(([name, claim]) => [name, word(claim)]));

const inRadix: Phrase = ["The code is in radix {radix}.", "Le code est en base {radix}."];

const setRules: Phrase = [
  "U₁ holds what remains of a codeword after another that starts it. To get Uₙ₊₁, pair each word of Uₙ with each codeword: if one starts or equals the other, keep what remains of the longer. End with the first set that holds the empty word, is empty, or repeats an earlier one.",
  "U₁ contient ce qui reste d’un mot de code après un autre qui en est le début. Pour obtenir Uₙ₊₁, comparez chaque mot de Uₙ à chaque mot de code : si l’un est le début de l’autre ou lui est égal, gardez ce qui reste du plus long. Terminez par le premier ensemble qui contient le mot vide, est vide ou en répète un précédent.",
];

export default {
  tasks: {
    classify: {
      name: ["Classify a code", "Nature d’un code"],
      statement: [
        [
          "Which of the properties below does this code in radix {radix} have?",
          "Lesquelles des propriétés ci-dessous ce code en base {radix} possède-t-il ?",
        ],
      ],
      essentials: [inRadix],
      hint: suffixHint,
      keywords: [
        "prefix, suffix, instantaneous, uniquely decodable, non-singular, complete, optimal, Huffman, yes or no",
        "préfixe, suffixe, instantané, déchiffrable, uniquement décodable, régulier, complet, optimal, Huffman, vrai ou faux",
      ],
      parameters: {
        claims: { label: ["Properties to judge", "Propriétés à juger"], choices: eachClaim(([name]) => name) },
        source: { label: ["Source (to judge optimality or Huffman)", "Source (pour juger l’optimalité ou Huffman)"] },
      },
      answer: eachClaim((claim) => ({ heading: claim[0], label: defined(claim) })),
    },
    "ambiguous-string": {
      name: ["Ambiguous string", "Suite ambiguë"],
      statement: [
        [
          "Give a string of digits that has two readings in this code in radix {radix}, or say that there is none. It need not be the shortest.",
          "Donnez une suite de chiffres qui a deux lectures dans ce code en base {radix}, ou dites qu’il n’en existe pas. Il n’est pas nécessaire que ce soit la plus courte.",
        ],
      ],
      essentials: [
        [
          "Give any string in radix {radix} that has two readings, or say that there is none.",
          "Donnez n’importe quelle suite en base {radix} qui a deux lectures, ou dites qu’il n’en existe pas.",
        ],
      ],
      hint: suffixHint,
      keywords: [
        "ambiguity, counterexample, two readings, not uniquely decodable",
        "ambiguïté, contre-exemple, deux lectures, non déchiffrable",
      ],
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
          "List the Sardinas-Patterson sets of this code in radix {radix}.",
          "Donnez les ensembles de Sardinas-Patterson de ce code en base {radix}.",
        ],
        setRules,
      ],
      essentials: [setRules],
      keywords: [
        "dangling suffixes, uniquely decodable, test",
        "suffixes résiduels, restes, déchiffrable, uniquement décodable, test",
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
    "means-non-singular": defined(claims.nonSingular, "."),
    "means-decodable": defined(claims.uniquelyDecodable, "."),
    "means-prefix-free": defined(claims.prefixFree, "."),
    "means-suffix-free": defined(claims.suffixFree, "."),
    "means-complete": defined(claims.complete, "."),
    "means-optimal": defined(claims.optimal, "."),
    "means-huffman": defined(claims.huffman, "."),
    "means-huffman-shape": defined(claims.huffmanShape, "."),
    "key-too-many-claims": [
      "It has too many properties to be marked as a whole there.",
      "Elle a trop de propriétés pour y être notée en bloc.",
    ],
    "suffix-pair": [
      "The word of {first:symbol}, {firstWord:symbol}, ends the word of {second:symbol}, {secondWord:symbol}: the code is not suffix-free.",
      "Le mot de {first:symbol}, {firstWord:symbol}, est la fin du mot de {second:symbol}, {secondWord:symbol} : le code n’est pas suffixe.",
    ],
    "no-word-ends-another": [
      "No word ends another, so the code is suffix-free.",
      "Aucun mot n’est la fin d’un autre : le code est suffixe.",
    ],
    "code-complete": [
      "The code is uniquely decodable and its Kraft sum is 1, so it is complete.",
      "Le code est uniquement décodable et sa somme de Kraft vaut 1 : il est complet.",
    ],
    "code-incomplete": [
      "The Kraft sum is {sum:exact}, below 1, so the code is not complete.",
      "La somme de Kraft vaut {sum:exact}, moins de 1 : le code n’est pas complet.",
    ],
    "incomplete-as-ambiguous": [
      "The code is not complete. {cause:message}",
      "Le code n’est pas complet. {cause:message}",
    ],
    "code-optimal": [
      "The code is uniquely decodable and has the mean length of Huffman’s, so it is optimal.",
      "Le code est uniquement décodable et a la longueur moyenne de celui de Huffman : il est optimal.",
    ],
    "claim-not-optimal": ["The code is not optimal. {cause:message}", "Le code n’est pas optimal. {cause:message}"],
    "code-huffman": [
      "Its tree can be built by always merging the lightest trees, so it is a Huffman code for this source.",
      "Son arbre se construit en fusionnant toujours les arbres les plus légers : c’est un code de Huffman pour cette source.",
    ],
    "claim-not-huffman": [
      "It is not a Huffman code for this source. {cause:message}",
      "Ce n’est pas un code de Huffman pour cette source. {cause:message}",
    ],
    "code-huffman-shape": [
      "It is a Huffman code for the source whose weights are the words’ terms in the Kraft sum.",
      "C’est un code de Huffman pour la source dont les poids sont les termes de la somme de Kraft.",
    ],
    "claim-never-huffman": [
      "No source has it as a Huffman code. {cause:message}",
      "Ce n’est le code de Huffman d’aucune source. {cause:message}",
    ],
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
