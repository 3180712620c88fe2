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
      "Flags may be left out; {literalFlag} is the one before a symbol.",
      "Les drapeaux peuvent être omis ; {literalFlag} est celui qui précède un symbole.",
    ],
  },
  inBits,
  {
    when: { fields: true },
    text: [
      "Each token starts with one bit: {literalFlag} before a symbol alone, and the other before a match, which has no symbol.",
      "Chaque élément commence par un bit : {literalFlag} devant un symbole seul, et l’autre devant une correspondance, qui n’a pas de symbole.",
    ],
  },
];

const encoding: Clause[] = [
  ...tokens,
  ...overlapping,
  [
    "The window starts empty. Take any of the longest matches that start at most {window} back and have at most {lookahead} symbols; if it has fewer than {minMatch}, send the symbol.",
    "La fenêtre est d’abord vide. Prenez l’une des plus longues correspondances qui commencent au plus {window} symboles en arrière et en ont au plus {lookahead} ; si elle en a moins de {minMatch}, émettez le symbole.",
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
    "wrong-item": ["Item {number} is the first that is wrong.", "L’élément nº {number} est le premier à être faux."],
    "items-too-few": [
      "This is right so far, but item {number} is missing.",
      "C’est juste jusqu’ici, mais il manque l’élément nº {number}.",
    ],
    "items-too-many": ["Item {number} is one too many.", "L’élément nº {number} est de trop."],
  },
} satisfies TaskFamily;
