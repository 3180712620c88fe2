import type { Clause, FieldWords, TaskFamily } from "../../types/task-words.js";

const firstIndex: FieldWords = { label: ["First index", "Premier indice"] };
const bytes: FieldWords = { label: ["Start from the 256 bytes", "Partir des 256 octets"] };

const numbering: Clause[] = [
  {
    when: { bytes: false },
    text: [
      "The dictionary starts as the alphabet, numbered from {firstIndex} in the order shown.",
      "Le dictionnaire contient d’abord l’alphabet, numéroté à partir de {firstIndex} dans l’ordre indiqué.",
    ],
  },
  {
    when: { bytes: true },
    text: [
      "The text is in UTF-8, where A is byte 65 and a is byte 97. The dictionary starts as the 256 bytes, numbered from {firstIndex}.",
      "Le texte est en UTF-8, où A est l’octet 65 et a l’octet 97. Le dictionnaire contient d’abord les 256 octets, numérotés à partir de {firstIndex}.",
    ],
  },
  [
    "New entries take the numbers that follow; none is reserved, and indices are in decimal.",
    "Les nouvelles entrées prennent les numéros suivants ; aucun n’est réservé, et les indices sont en décimal.",
  ],
];

export default {
  tasks: {
    "lzw-encode": {
      name: ["LZW: encode", "LZW : coder"],
      statement: [["Encode this text with LZW.", "Codez ce texte par LZW."], ...numbering],
      hint: [
        "Send the longest known phrase, then add it followed by the next letter.",
        "Émettez la plus longue phrase connue, puis ajoutez-la suivie de la lettre suivante.",
      ],
      parameters: { bytes, firstIndex },
      answer: {
        indices: {
          heading: ["Indices", "Indices"],
          label: ["Indices, separated by spaces", "Indices, séparés par des espaces"],
        },
      },
    },
    "lzw-decode": {
      name: ["LZW: decode", "LZW : décoder"],
      statement: [["Decode these LZW indices.", "Décodez ces indices LZW."], ...numbering],
      hint: [
        "Each new entry is the phrase before, followed by the first letter of the current one.",
        "Chaque nouvelle entrée est la phrase précédente, suivie de la première lettre de la phrase courante.",
      ],
      parameters: { bytes, firstIndex, indices: { label: ["Indices", "Indices"] } },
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
