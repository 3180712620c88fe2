import type { FieldWords, TaskFamily } from "../../types/task-words.js";

const firstIndex: FieldWords = { label: ["First index", "Premier indice"] };

export default {
  tasks: {
    "lzw-encode": {
      name: ["LZW: encode", "LZW : coder"],
      statement: [
        [
          "Encode this text with LZW. The alphabet is numbered from {firstIndex}.",
          "Codez ce texte par LZW. L’alphabet est numéroté à partir de {firstIndex}.",
        ],
      ],
      hint: [
        "Send the longest known phrase, then add it followed by the next letter.",
        "Émettez la plus longue phrase connue, puis ajoutez-la suivie de la lettre suivante.",
      ],
      parameters: { firstIndex },
      answer: {
        indices: {
          heading: ["Indices", "Indices"],
          label: ["Indices, separated by spaces", "Indices, séparés par des espaces"],
        },
      },
    },
    "lzw-decode": {
      name: ["LZW: decode", "LZW : décoder"],
      statement: [
        [
          "Decode these LZW indices. The alphabet is numbered from {firstIndex}.",
          "Décodez ces indices LZW. L’alphabet est numéroté à partir de {firstIndex}.",
        ],
      ],
      hint: [
        "Each new entry is the phrase before, followed by the first letter of the current one.",
        "Chaque nouvelle entrée est la phrase précédente, suivie de la première lettre de la phrase courante.",
      ],
      parameters: { firstIndex, indices: { label: ["Indices", "Indices"] } },
    },
  },
  messages: {
    "slip-first-index": [
      "Every index is off by one: the dictionary is numbered from {first}.",
      "Tous les indices sont décalés de un : le dictionnaire est numéroté à partir de {first}.",
    ],
    "step-lzw": [
      "{symbol:symbol} is sent as {codeword}; {entry:symbol} becomes entry {number}.",
      "{symbol:symbol} est codé par {codeword} ; {entry:symbol} devient l’entrée {number}.",
    ],
  },
} satisfies TaskFamily;
