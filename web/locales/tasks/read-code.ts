import type { Phrase } from "../../types/phrase.js";
import type { TaskFamily } from "../../types/task-words.js";

const fromTheRoot: Phrase = [
  "A word is read from the root to its symbol.",
  "Un mot se lit de la racine jusqu’à son symbole.",
];

export default {
  tasks: {
    "read-tree": {
      name: ["Read a tree", "Lire un arbre"],
      statement: [
        [
          "Give the codeword of each symbol of this tree in radix {radix}.",
          "Donnez le mot de code de chaque symbole de cet arbre en base {radix}.",
        ],
        fromTheRoot,
      ],
      essentials: [fromTheRoot],
      hint: [
        "Follow the path down to each symbol, and note the digit on each branch.",
        "Suivez le chemin jusqu’à chaque symbole, en notant le chiffre de chaque branche.",
      ],
      keywords: [
        "tree, codewords, code table, path, leaf, Huffman",
        "arbre, mots de code, table de codage, chemin, feuille, Huffman",
      ],
    },
    readings: {
      name: ["Every reading of a string", "Toutes les lectures d’une suite"],
      statement: [
        [
          "Give every text that this code in radix {radix} encodes as these digits, in any order.",
          "Donnez, dans n’importe quel ordre, tous les textes que ce code en base {radix} code par ces chiffres.",
        ],
      ],
      essentials: [["Give every reading, in any order.", "Donnez toutes les lectures, dans n’importe quel ordre."]],
      hint: [
        "Try each codeword that starts the digits, then do the same with what is left. Keep the cuts that reach the end.",
        "Essayez chaque mot de code qui commence la suite, puis recommencez avec le reste. Gardez les découpages qui vont jusqu’au bout.",
      ],
      keywords: [
        "ambiguous, decode, all decodings, parse, interpretations",
        "ambigu, décoder, tous les décodages, découpage, interprétations",
      ],
      answer: {
        texts: { heading: ["Readings", "Lectures"], label: ["Readings, one to a line", "Lectures, une par ligne"] },
      },
    },
  },
  messages: {
    "step-tree-path": [
      "The path from the root to {symbol:symbol} reads {codeword}.",
      "Le chemin de la racine à {symbol:symbol} se lit {codeword}.",
    ],
    "wrong-tree-words": [
      "The {count|word|words} of {symbols:symbol} {count|is|are} wrong or missing.",
      "{count|Le mot|Les mots} de {symbols:symbol} {count|est faux ou absent|sont faux ou absents}.",
    ],
    "slip-leaf-to-root": [
      "The words are backwards: read them from the root.",
      "Les mots sont à l’envers : lisez-les à partir de la racine.",
    ],
    "key-tree-words": [
      "Write the words of {symbols:symbol}, in this order, with one space between them.",
      "Écrivez les mots de {symbols:symbol}, dans cet ordre, séparés par une seule espace.",
    ],
    "too-many-readings": [
      "These digits have more than {maximum} readings. Take fewer digits.",
      "Ces chiffres ont plus de {maximum} lectures. Prenez une suite plus courte.",
    ],
    "read-readings": [
      "Read as {count} {count|text|texts}: {texts:symbol}",
      "Lu comme {count} {count|texte|textes} : {texts:symbol}",
    ],
    "readings-missing": [
      "What you give is right, but {count} {count|reading is|readings are} missing.",
      "Ce que vous donnez est juste, mais il manque {count} {count|lecture|lectures}.",
    ],
    "kind-readings-missing": ["The list is not complete.", "La liste est incomplète."],
    "not-a-reading": [
      "{text:symbol} is not a reading: it is encoded as {digits}.",
      "{text:symbol} n’est pas une lecture : ce texte est codé par {digits}.",
    ],
    "kind-not-a-reading": [
      "One of the texts is not encoded as these digits.",
      "L’un des textes n’est pas codé par ces chiffres.",
    ],
    "rule-right-readings": [
      "Each right reading earns its share of the points; a wrong one counts as one more to find.",
      "Chaque lecture juste rapporte sa part des points ; une lecture fausse compte comme une de plus à trouver.",
    ],
    "key-readings": [
      "Here, write the readings in dictionary order, the symbols being ranked as in the table, with one space between two readings and none inside them.",
      "Ici, écrivez les lectures dans l’ordre du dictionnaire, les symboles étant rangés comme dans le tableau, avec une seule espace entre deux lectures et aucune à l’intérieur.",
    ],
  },
} satisfies TaskFamily;
