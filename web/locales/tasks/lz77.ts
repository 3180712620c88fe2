import type { Phrase } from "../../types/phrase.js";
import type { Clause, TaskFamily } from "../../types/task-words.js";

const triples: Clause = [
  "In a triple (distance, length, symbol), the distance counts back from 1 for the symbol just before, and the match may run on into the text that it codes. With no match, the triple is (0,0,symbol).",
  "Dans un triplet (distance, longueur, symbole), la distance se compte en arrière, 1 désignant le symbole précédent, et la correspondance peut déborder sur le texte qu’elle code. Sans correspondance, le triplet est (0,0,symbole).",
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
        triples,
        longest,
      ],
      essentials: [["The window starts empty.", "La fenêtre est d’abord vide."], triples, longest],
      keywords,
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
      statement: [["Decode this LZ77 code.", "Décodez ce code LZ77."], triples],
      essentials: [triples],
      keywords,
      hint: [
        "Copy one symbol at a time, so that a copy can run into itself.",
        "Copiez un symbole à la fois : une copie peut se relire elle-même.",
      ],
    },
  },
  messages: {},
} satisfies TaskFamily;
