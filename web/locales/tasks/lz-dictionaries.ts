import type { Phrase } from "../../types/phrase.js";
import type { FieldWords, TaskFamily } from "../../types/task-words.js";
import { firstIndex, numbering as lz78Numbering } from "./lz78.js";
import { numbering as lzwNumbering, parameters, slots } from "./lzw.js";

const entries: FieldWords = {
  heading: ["Entries", "Entrées"],
  label: ["Entries, in order, with or without their numbers", "Entrées, dans l’ordre, avec ou sans leurs numéros"],
  example: [["xy, yx, …", "xy, yx, …"]],
};

const unfinished: Phrase = ["An unfinished last phrase adds nothing.", "Une dernière phrase inachevée n’ajoute rien."];
const lastPhrase: Phrase = ["The last phrase sent adds nothing.", "La dernière phrase émise n’ajoute rien."];
const keywords: Phrase = [
  "Lempel-Ziv, dictionary, table, entries, phrases",
  "Lempel-Ziv, dictionnaire, table, entrées, phrases",
];

export default {
  tasks: {
    "lz78-dictionary": {
      name: ["LZ78: dictionary", "LZ78 : dictionnaire"],
      statement: [
        [
          "List, in order, the phrases that LZ78 adds to its dictionary while it encodes this text.",
          "Donnez, dans l’ordre, les phrases que LZ78 ajoute à son dictionnaire en codant ce texte.",
        ],
        lz78Numbering,
        unfinished,
      ],
      essentials: [lz78Numbering, unfinished],
      hint: [
        "Cut the text into the shortest phrases not seen before.",
        "Découpez le texte en phrases aussi courtes que possible et jamais vues.",
      ],
      keywords,
      parameters: { firstIndex },
      answer: { entries },
    },
    "lzw-dictionary": {
      name: ["LZW: dictionary", "LZW : dictionnaire"],
      statement: [
        [
          "List, in order, the entries that LZW adds to its dictionary while it encodes this text.",
          "Donnez, dans l’ordre, les entrées que LZW ajoute à son dictionnaire en codant ce texte.",
        ],
        ...lzwNumbering,
        lastPhrase,
      ],
      essentials: [...lzwNumbering, lastPhrase],
      hint: [
        "Add the longest known phrase followed by the next letter, and start again from that letter.",
        "Ajoutez la plus longue phrase connue suivie de la lettre suivante, et repartez de cette lettre.",
      ],
      keywords,
      slots,
      parameters,
      answer: { entries },
    },
  },
  messages: {
    "step-new-phrase": [
      "{entry:symbol} extends phrase {prefix}, and becomes phrase {number}.",
      "{entry:symbol} prolonge la phrase {prefix}, et devient la phrase {number}.",
    ],
    "step-known-phrase": [
      "The text ends with {entry:symbol}, which is already phrase {prefix}.",
      "Le texte finit par {entry:symbol}, qui est déjà la phrase {prefix}.",
    ],
    "no-entries": ["This text is too short to add an entry.", "Ce texte est trop court pour ajouter une entrée."],
    "read-entries": [
      "Read as {count} {count|entry|entries}: {entries}",
      "Lu comme {count} {count|entrée|entrées} : {entries}",
    ],
    "unpaired-entries": [
      "Give one number with each entry, as in 4:ab, or no numbers at all.",
      "Donnez un numéro avec chaque entrée, comme dans 4:ab, ou n’en donnez aucun.",
    ],
    "entries-too-few": [
      "The list is right so far, but does not end after {count} {count|entry|entries}.",
      "La liste est juste jusqu’ici, mais ne s’arrête pas après {count} {count|entrée|entrées}.",
    ],
    "entries-too-many": [
      "The list should end before {entry}, in place {number}.",
      "La liste devrait s’arrêter avant {entry}, au rang {number}.",
    ],
    "wrong-entry": [
      "The first wrong entry is {entry}, in place {number}.",
      "La première entrée fausse est {entry}, au rang {number}.",
    ],
    "repeated-entry": [
      "{entry}, in place {number}, is already in the dictionary.",
      "{entry}, au rang {number}, est déjà dans le dictionnaire.",
    ],
    "kind-repeated-entry": [
      "A dictionary never holds a phrase twice.",
      "Un dictionnaire ne contient jamais deux fois la même phrase.",
    ],
    "rule-written-space": ["In an entry, write a space as _ or ␣.", "Dans une entrée, écrivez _ ou ␣ pour une espace."],
    "key-entries": [
      "Write the entries without their numbers, with one space between them. Inside an entry, write a space as _.",
      "Écrivez les entrées sans leurs numéros, séparées par une seule espace. Dans une entrée, écrivez _ pour une espace.",
    ],
  },
} satisfies TaskFamily;
