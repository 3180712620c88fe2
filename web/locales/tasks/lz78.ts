import type { FieldWords, TaskFamily } from "../../types/task-words.js";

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
        "It is in bits: with c phrases, each index takes ⌈log₂ c⌉ bits, and a symbol is its rank in the alphabet.",
        "Il est en bits : avec c phrases, chaque indice prend ⌈log₂ c⌉ bits, et un symbole est son rang dans l’alphabet.",
      ],
    },
    {
      when: { indexWidth: "growing" },
      text: [
        "It is in bits: the index of phrase n takes ⌈log₂ n⌉ bits, and a symbol is its rank in the alphabet.",
        "Il est en bits : l’indice de la phrase n prend ⌈log₂ n⌉ bits, et un symbole est son rang dans l’alphabet.",
      ],
    },
  ],
};

export default {
  tasks: {
    "lz78-encode": {
      name: ["LZ78: encode", "LZ78 : coder"],
      statement: [
        [
          "Encode this text with LZ78. The empty phrase is number 0, and an unfinished last phrase is its index alone.",
          "Codez ce texte par LZ78. La phrase vide porte le numéro 0, et une dernière phrase inachevée se réduit à son indice.",
        ],
      ],
      hint: [
        "Cut the text into the shortest phrases not seen before.",
        "Découpez le texte en phrases aussi courtes que possible et jamais vues.",
      ],
      parameters: { indexWidth },
      answer: { tokens: { example: [{ when: { indexWidth: false }, text: ["(0,x) (1,y) …", "(0,x) (1,y) …"] }] } },
    },
    "lz78-decode": {
      name: ["LZ78: decode", "LZ78 : décoder"],
      statement: [
        [
          "Decode this LZ78 code. The empty phrase is number 0.",
          "Décodez ce code LZ78. La phrase vide porte le numéro 0.",
        ],
      ],
      hint: [
        "Number the phrases from 1 as you write them.",
        "Numérotez les phrases à partir de 1 à mesure que vous les écrivez.",
      ],
      parameters: { indexWidth },
    },
  },
  messages: {
    "step-bit-widths": [
      "The indices take {widths} bits, and each symbol {letterBits}.",
      "Les indices prennent {widths} bits, et chaque symbole {letterBits}.",
    ],
  },
} satisfies TaskFamily;
