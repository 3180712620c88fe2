import type { Phrase } from "../../types/phrase.js";
import type { Clause, FieldWords, TaskFamily } from "../../types/task-words.js";

export const numbering: Clause = [
  "The empty phrase has index {firstIndex}, and the others take the numbers that follow.",
  "La phrase vide a l’indice {firstIndex}, et les autres prennent les numéros suivants.",
];

const pairs: Clause[] = [
  [
    "Each phrase is an earlier one and one more symbol, sent as (index, symbol).",
    "Chaque phrase est une phrase antérieure suivie d’un symbole, émise sous la forme (indice, symbole).",
  ],
  numbering,
  ["An unfinished last phrase is its index alone.", "Une dernière phrase inachevée se réduit à son indice."],
];

export const firstIndex: FieldWords = { label: ["Index of the empty phrase", "Indice de la phrase vide"] };

const keywords: Phrase = [
  "Lempel-Ziv, dictionary, pairs, phrases, parsing",
  "Lempel-Ziv, dictionnaire, couples, phrases, découpage",
];

const indexWidth: FieldWords = {
  label: ["Written as", "Écrit en"],
  choices: {
    "": ["pairs", "couples"],
    fixed: ["bits, fixed width", "bits, largeur fixe"],
    growing: ["bits, growing width", "bits, largeur croissante"],
  },
  says: [
    {
      when: { indexWidth: "fixed" },
      text: [
        "The code is in bits: with c phrases in all, an unfinished one included, each index takes ⌈log₂ c⌉ bits.",
        "Le code est en bits : avec c phrases en tout, y compris une phrase inachevée, chaque indice prend ⌈log₂ c⌉ bits.",
      ],
    },
    {
      when: { indexWidth: "growing" },
      text: [
        "The code is in bits: the index sent for the n-th phrase takes ⌈log₂ n⌉ bits, so none for the first.",
        "Le code est en bits : l’indice émis pour la n-ième phrase prend ⌈log₂ n⌉ bits, donc aucun pour la première.",
      ],
    },
    {
      when: { indexWidth: true },
      text: [
        "The symbol follows as its rank, from 0, in the alphabet of K letters shown, on ⌈log₂ K⌉ bits and at least one. The high bit comes first.",
        "Le symbole suit, sous la forme de son rang, à partir de 0, dans l’alphabet de K lettres indiqué, sur ⌈log₂ K⌉ bits et au moins un. Le bit de poids fort vient en premier.",
      ],
    },
  ],
};

export default {
  tasks: {
    "lz78-encode": {
      name: ["LZ78: encode", "LZ78 : coder"],
      statement: [["Encode this text with LZ78.", "Codez ce texte par LZ78."], ...pairs],
      essentials: pairs,
      keywords,
      hint: [
        "Cut the text into the shortest phrases not seen before.",
        "Découpez le texte en phrases aussi courtes que possible et jamais vues.",
      ],
      parameters: { indexWidth, firstIndex },
      answer: {
        tokens: {
          example: [
            { when: { firstIndex: true }, text: ["(1,x) (2,y) …", "(1,x) (2,y) …"] },
            { when: { indexWidth: false }, text: ["(0,x) (1,y) …", "(0,x) (1,y) …"] },
          ],
        },
      },
    },
    "lz78-decode": {
      name: ["LZ78: decode", "LZ78 : décoder"],
      statement: [["Decode this LZ78 code.", "Décodez ce code LZ78."], ...pairs],
      essentials: pairs,
      keywords,
      hint: ["Number the phrases as you write them.", "Numérotez les phrases à mesure que vous les écrivez."],
      parameters: { indexWidth, firstIndex },
    },
  },
  messages: {
    "slip-empty-phrase": [
      "Every index is off by one: check the index of the empty phrase.",
      "Tous les indices sont décalés de un : vérifiez l’indice de la phrase vide.",
    ],
    "step-bit-widths": [
      "The indices take {widths} bits, and each symbol {letterBits}.",
      "Les indices prennent {widths} bits, et chaque symbole {letterBits}.",
    ],
  },
} satisfies TaskFamily;
