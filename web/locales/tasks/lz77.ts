import type { TaskFamily } from "../../types/task-words.js";

export default {
  tasks: {
    "lz77-encode": {
      name: ["LZ77: encode", "LZ77 : coder"],
      statement: [
        [
          "Encode this text with LZ77 as (distance, length, symbol), with a window of {window} and matches shorter than {lookahead}. Every triple ends in a symbol.",
          "Codez ce texte par LZ77 en (distance, longueur, symbole), avec une fenêtre de {window} et des correspondances de moins de {lookahead} symboles. Chaque triplet finit par un symbole.",
        ],
      ],
      hint: [
        "Take a longest match; it may overlap the text being coded. With none, send (0,0,symbol).",
        "Prenez une plus longue correspondance ; elle peut déborder sur le texte à coder. À défaut, émettez (0,0,symbole).",
      ],
      parameters: {
        window: { label: ["Window", "Fenêtre"] },
        lookahead: { label: ["Look-ahead", "Tampon de lecture"] },
      },
      answer: { tokens: { example: [["(0,0,x) (1,2,y) …", "(0,0,x) (1,2,y) …"]] } },
    },
    "lz77-decode": {
      name: ["LZ77: decode", "LZ77 : décoder"],
      statement: [
        [
          "Decode these LZ77 triples (distance, length, symbol).",
          "Décodez ces triplets LZ77 (distance, longueur, symbole).",
        ],
      ],
      hint: [
        "Copy one symbol at a time, so that a copy can run into itself.",
        "Copiez un symbole à la fois : une copie peut se relire elle-même.",
      ],
    },
  },
  messages: {},
} satisfies TaskFamily;
