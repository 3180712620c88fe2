// The conventions of LZ77 and LZSS, as statements give them.
import type { Phrase } from "../types/phrase.js";
import type { Clause, FieldWords } from "../types/task-words.js";

export const references: Clause[] = [
  {
    when: { positions: false },
    text: [
      "A match is found by its distance, which counts back from 1 for the symbol just before.",
      "Une correspondance est repérée par sa distance, comptée en arrière, 1 désignant le symbole précédent.",
    ],
  },
  {
    when: { positions: true },
    text: [
      "A match is found by the position where it starts, the text’s first symbol being at {firstPosition}.",
      "Une correspondance est repérée par la position où elle commence, le premier symbole du texte étant en {firstPosition}.",
    ],
  },
];

export const mayOverlap: Phrase = [
  "A match may run on into the text that it codes.",
  "Une correspondance peut déborder sur le texte qu’elle code.",
];

export const overlapping: Clause[] = [
  { when: { overlap: false }, text: mayOverlap },
  {
    when: { overlap: true },
    text: [
      "A match must lie wholly before the text that it codes.",
      "Une correspondance doit se trouver tout entière avant le texte qu’elle code.",
    ],
  },
];

export const inBits: Clause = {
  when: { fields: true },
  text: [
    "The code is in bits. The distance or position, the length and the symbol take, in that order, these numbers of bits: {fields}. A symbol is its ASCII code if it takes 7 bits or more, and otherwise its rank in the alphabet, from 0.",
    "Le code est en bits. La distance ou la position, la longueur et le symbole occupent, dans cet ordre, ces nombres de bits : {fields}. Un symbole est son code ASCII s’il occupe 7 bits ou plus, et sinon son rang dans l’alphabet, à partir de 0.",
  ],
};

export const matchingWords: Record<string, FieldWords> = {
  window: { label: ["Window", "Fenêtre"] },
  lookahead: { label: ["Look-ahead", "Tampon de lecture"] },
  overlap: { label: ["A match may overlap", "Débordement permis"] },
  positions: {
    label: ["A match is found by", "Correspondance repérée par"],
    choices: { distance: ["its distance", "sa distance"], absolute: ["its position", "sa position"] },
  },
  firstPosition: { label: ["Positions start at", "Positions à partir de"] },
  fields: {
    label: ["In bits: distance, length, symbol", "En bits : distance, longueur, symbole"],
    example: [["12 4 8", "12 4 8"]],
  },
};
