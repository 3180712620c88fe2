import type { Phrase } from "../../types/phrase.js";
import type { Clause, TaskFamily, TaskWords } from "../../types/task-words.js";

export const parameters: NonNullable<TaskWords["parameters"]> = {
  firstIndex: { label: ["First index", "Premier indice"] },
  bytes: {
    label: ["Start from", "Partir de"],
    choices: {
      "": ["the alphabet", "l’alphabet"],
      true: ["the 256 bytes", "la table des 256 octets"],
      ascii: ["7-bit ASCII (128)", "l’ASCII sur 7 bits (128)"],
    },
  },
  reserved: { label: ["Reserved indices", "Indices réservés"] },
  hexadecimal: { label: ["Indices in hexadecimal", "Indices en hexadécimal"] },
  indices: { label: ["Indices", "Indices"] },
};

export const slots: NonNullable<TaskWords["slots"]> = {
  table: [
    { when: { bytes: "ascii" }, text: ["the 128 characters of ASCII", "les 128 caractères ASCII"] },
    ["the 256 bytes (the text is in UTF-8)", "les 256 octets (le texte est en UTF-8)"],
  ],
};

export const numbering: Clause[] = [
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
      "The dictionary starts as {table}, numbered from {firstIndex}. In that table, the space is 32, A is 65 and a is 97.",
      "Le dictionnaire contient d’abord {table}, numérotés à partir de {firstIndex}. Dans cette table, l’espace est 32, A est 65 et a est 97.",
    ],
  },
  {
    when: { reserved: false },
    text: [
      "New entries take the numbers that follow; none is reserved.",
      "Les nouvelles entrées prennent les numéros suivants ; aucun n’est réservé.",
    ],
  },
  {
    when: { reserved: true },
    text: [
      "Then {reserved} {reserved|number is|numbers are} reserved for marks such as “stop”, which stand for no text. New entries take the numbers that follow.",
      "Ensuite, {reserved} {reserved|numéro est réservé|numéros sont réservés} à des marques comme « fin », qui ne représentent aucun texte. Les nouvelles entrées prennent les numéros suivants.",
    ],
  },
  { when: { hexadecimal: false }, text: ["Indices are in decimal.", "Les indices sont en décimal."] },
  {
    when: { hexadecimal: true },
    text: [
      "These numbers are in decimal, but indices are written in hexadecimal: 65 as 41, and 128 as 80.",
      "Ces nombres sont en décimal, mais les indices s’écrivent en hexadécimal : 65 s’écrit 41, et 128 s’écrit 80.",
    ],
  },
];

const keywords: Phrase = [
  "Lempel-Ziv-Welch, dictionary, indices, ASCII, hexadecimal, GIF",
  "Lempel-Ziv-Welch, dictionnaire, indices, ASCII, hexadécimal, GIF",
];

export default {
  tasks: {
    "lzw-encode": {
      name: ["LZW: encode", "LZW : coder"],
      statement: [["Encode this text with LZW.", "Codez ce texte par LZW."], ...numbering],
      essentials: numbering,
      keywords,
      slots,
      hint: [
        "Send the longest known phrase, then add it followed by the next letter.",
        "Émettez la plus longue phrase connue, puis ajoutez-la suivie de la lettre suivante.",
      ],
      parameters,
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
      essentials: numbering,
      keywords,
      slots,
      hint: [
        "Each new entry is the phrase before, followed by the first letter of the current one.",
        "Chaque nouvelle entrée est la phrase précédente, suivie de la première lettre de la phrase courante.",
      ],
      parameters,
    },
  },
  messages: {
    "rule-character-codes": [
      "The other signs have these numbers in the table: {pairs}.",
      "Les autres signes ont ces numéros dans la table : {pairs}.",
    ],
    "slip-reserved": [
      "New entries are numbered after the reserved indices.",
      "Les nouvelles entrées sont numérotées après les indices réservés.",
    ],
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
