import type { Phrase } from "../../types/phrase.js";
import type { Clause, TaskFamily, TaskWords } from "../../types/task-words.js";
import { inBits, matchingWords, mayOverlap, overlapping, references } from "../matching.js";

const keywords: Phrase = [
  "Lempel-Ziv, sliding window, flag, literal, Storer, Szymanski",
  "Lempel-Ziv, fenêtre glissante, drapeau, littéral, Storer, Szymanski",
];

const tokens: Clause[] = [
  {
    when: { fields: false, positions: false },
    text: [
      "A token is a symbol alone, or a match (distance, length).",
      "Un élément est un symbole seul, ou une correspondance (distance, longueur).",
    ],
  },
  {
    when: { fields: false, positions: true },
    text: [
      "A token is a symbol alone, or a match (position, length).",
      "Un élément est un symbole seul, ou une correspondance (position, longueur).",
    ],
  },
  ...references,
  {
    when: { fields: false },
    text: [
      "A flag may come before each token: {literalFlag} for a symbol, and the other bit for a match.",
      "Un drapeau peut précéder chaque élément : {literalFlag} pour un symbole, et l’autre bit pour une correspondance.",
    ],
  },
  inBits,
  {
    when: { fields: true, literalFlag: false },
    text: [
      "Each token starts with a flag: 1 before a symbol alone, 0 before a match, which has no symbol.",
      "Chaque élément commence par un drapeau : 1 devant un symbole seul, 0 devant une correspondance, qui n’a pas de symbole.",
    ],
  },
  {
    when: { fields: true, literalFlag: true },
    text: [
      "Each token starts with a flag: 0 before a symbol alone, 1 before a match, which has no symbol.",
      "Chaque élément commence par un drapeau : 0 devant un symbole seul, 1 devant une correspondance, qui n’a pas de symbole.",
    ],
  },
];

const encoding: Clause[] = [
  ...tokens,
  ...overlapping,
  [
    "The window holds the last {window} symbols, and starts empty. Take any of the longest matches that start in it, up to a length of {lookahead}. If that length is below {minMatch}, send the symbol alone.",
    "La fenêtre contient les {window} derniers symboles, et elle est d’abord vide. Prenez l’une des plus longues correspondances qui y commencent, de longueur au plus {lookahead}. Si cette longueur est inférieure à {minMatch}, émettez le symbole seul.",
  ],
];

const decoding: Clause[] = [...tokens, mayOverlap];

const parameters = {
  ...matchingWords,
  lookahead: { label: ["Longest match", "Plus longue correspondance"] },
  minMatch: { label: ["Shortest match", "Plus courte correspondance"] },
  literalFlag: { label: ["Flag before a symbol", "Drapeau devant un symbole"] },
  tokens: { label: ["Code", "Code"], example: [["a b (2,3)", "a b (2,3)"]] },
} satisfies TaskWords["parameters"];

export default {
  tasks: {
    "lzss-encode": {
      name: ["LZSS: encode", "LZSS : coder"],
      statement: [["Encode this text with LZSS.", "Codez ce texte par LZSS."], ...encoding],
      essentials: encoding,
      hint: [
        "A match is not followed by a symbol, as it is in LZ77.",
        "Une correspondance n’est pas suivie d’un symbole, contrairement à LZ77.",
      ],
      keywords,
      parameters,
      answer: {
        tokens: { example: [{ when: { fields: true }, text: ["1011…", "1011…"] }, ["x y (2,3) …", "x y (2,3) …"]] },
      },
    },
    "lzss-decode": {
      name: ["LZSS: decode", "LZSS : décoder"],
      statement: [["Decode this LZSS code.", "Décodez ce code LZSS."], ...decoding],
      essentials: decoding,
      hint: [
        "Copy one symbol at a time, so that a copy can run into itself.",
        "Copiez un symbole à la fois : une copie peut se relire elle-même.",
      ],
      keywords,
      parameters,
    },
  },
  messages: {
    "numbers-run-together": ["Put a space between the numbers.", "Séparez les nombres par une espace."],
    "wrong-item": ["Item {number} is the first that is wrong.", "L’élément nº {number} est le premier à être faux."],
    "items-too-few": [
      "This is right so far, but item {number} is missing.",
      "C’est juste jusqu’ici, mais il manque l’élément nº {number}.",
    ],
    "items-too-many": ["Item {number} is one too many.", "L’élément nº {number} est de trop."],
  },
} satisfies TaskFamily;
