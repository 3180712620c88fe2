import type { Phrase } from "../../types/phrase.js";
import type { Clause, TaskFamily } from "../../types/task-words.js";
import { inBits, matchingWords, mayOverlap, overlapping, references } from "../matching.js";

const triples: Clause[] = [
  {
    when: { positions: false },
    text: [
      "A triple is (distance, length, symbol), and (0,0,symbol) with no match.",
      "Un triplet s’écrit (distance, longueur, symbole), et (0,0,symbole) sans correspondance.",
    ],
  },
  {
    when: { positions: true },
    text: [
      "A triple is (position, length, symbol), and (0,0,symbol) with no match.",
      "Un triplet s’écrit (position, longueur, symbole), et (0,0,symbole) sans correspondance.",
    ],
  },
  ...references,
  inBits,
];

const keywords: Phrase = [
  "Lempel-Ziv, sliding window, triples, dictionary",
  "Lempel-Ziv, fenêtre glissante, triplets, dictionnaire",
];

const longest: Clause = [
  "Take any of the longest matches whose distance is at most {window} and whose length is strictly less than {lookahead}. Every triple ends in a symbol, the last one too: shorten the last match if need be.",
  "Prenez l’une des plus longues correspondances de distance au plus {window} et de longueur strictement inférieure à {lookahead}. Chaque triplet finit par un symbole, le dernier aussi : raccourcissez au besoin la dernière correspondance.",
];

export default {
  tasks: {
    "lz77-encode": {
      name: ["LZ77: encode", "LZ77 : coder"],
      statement: [
        [
          "Encode this text with LZ77, starting from an empty window.",
          "Codez ce texte par LZ77, en partant d’une fenêtre vide.",
        ],
        ...triples,
        ...overlapping,
        longest,
      ],
      essentials: [["The window starts empty.", "La fenêtre est d’abord vide."], ...triples, ...overlapping, longest],
      keywords,
      hint: [
        "Take a longest match. With none, send (0,0,symbol).",
        "Prenez une plus longue correspondance. À défaut, émettez (0,0,symbole).",
      ],
      parameters: matchingWords,
      answer: {
        tokens: {
          example: [{ when: { fields: true }, text: ["0001…", "0001…"] }, ["(0,0,x) (1,2,y) …", "(0,0,x) (1,2,y) …"]],
        },
      },
    },
    "lz77-decode": {
      name: ["LZ77: decode", "LZ77 : décoder"],
      statement: [["Decode this LZ77 code.", "Décodez ce code LZ77."], ...triples, mayOverlap],
      essentials: [...triples, mayOverlap],
      parameters: matchingWords,
      keywords,
      hint: [
        "Copy one symbol at a time, so that a copy can run into itself.",
        "Copiez un symbole à la fois : une copie peut se relire elle-même.",
      ],
    },
  },
  messages: {},
} satisfies TaskFamily;
