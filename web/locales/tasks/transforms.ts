import type { Phrase } from "../../types/phrase.js";
import type { Clause, TaskFamily, TaskWords } from "../../types/task-words.js";

const keywords: Phrase = [
  "BWT, Burrows-Wheeler, rotations, MTF, move-to-front, bzip2",
  "BWT, Burrows-Wheeler, rotations, MTF, move-to-front, bzip2",
];

const sorting: Clause[] = [
  [
    "The transform is the last column of the sorted rotations, where characters come in this order: {sorted}.",
    "La transformée est la dernière colonne des rotations triées, les caractères étant rangés dans cet ordre : {sorted}.",
  ],
  {
    when: { endMark: true },
    text: [
      "The end mark {endMark} is first added after the text.",
      "La marque de fin {endMark} est d’abord ajoutée après le texte.",
    ],
  },
];

const forwards: Clause[] = [
  ...sorting,
  {
    when: { endMark: false },
    text: [
      "Also give the text’s row among the sorted rotations, counted from {firstIndex}.",
      "Donnez aussi le rang du texte parmi les rotations triées, compté à partir de {firstIndex}.",
    ],
  },
];
const backwards: Clause[] = [
  ...sorting,
  {
    when: { endMark: false },
    text: [
      "The text is on row {row}, counted from {firstIndex}.",
      "Le texte est au rang {row}, compté à partir de {firstIndex}.",
    ],
  },
];
const moving: Clause[] = [
  [
    "The list starts as the alphabet. Each letter is sent as its place in the list, counted from {firstIndex}, and then moves to the front.",
    "La liste est d’abord l’alphabet. Chaque lettre est émise comme sa place dans la liste, comptée à partir de {firstIndex}, puis passe en tête.",
  ],
];

const parameters = {
  endMark: { label: ["End mark", "Marque de fin"], example: [["$", "$"]] },
  firstIndex: { label: ["Count from", "Compter à partir de"] },
  column: { label: ["Last column", "Dernière colonne"], example: [["nnbaaa", "nnbaaa"]] },
  row: { label: ["The text’s row", "Rang du texte"] },
  indices: { label: ["Places", "Places"] },
  sorted: { label: ["Order of the characters", "Ordre des caractères"] },
  asks: {
    label: ["Asked for", "Demandé"],
    choices: { text: ["the last column", "la dernière colonne"], row: ["the row", "le rang"] },
  },
} satisfies TaskWords["parameters"];

export default {
  tasks: {
    "bwt-encode": {
      name: ["Burrows-Wheeler: transform", "Burrows-Wheeler : transformer"],
      statement: [
        ["Give the Burrows-Wheeler transform of this text.", "Donnez la transformée de Burrows-Wheeler de ce texte."],
        ...forwards,
      ],
      essentials: forwards,
      hint: [
        "Write every rotation, and sort them as in a dictionary.",
        "Écrivez toutes les rotations, et triez-les comme dans un dictionnaire.",
      ],
      keywords,
      parameters,
      answer: { text: { label: parameters.column.label }, row: parameters.row },
    },
    "bwt-decode": {
      name: ["Burrows-Wheeler: invert", "Burrows-Wheeler : inverser"],
      statement: [
        [
          "Find the text that has this Burrows-Wheeler transform.",
          "Retrouvez le texte dont voici la transformée de Burrows-Wheeler.",
        ],
        ...backwards,
      ],
      essentials: backwards,
      hint: [
        "Sorting gives the first column. The n-th copy of a letter there is its n-th copy in the last.",
        "Le tri donne la première colonne. La n-ième occurrence d’une lettre y est sa n-ième occurrence dans la dernière.",
      ],
      keywords,
      parameters,
    },
    "move-to-front-encode": {
      name: ["Move-to-front: encode", "Move-to-front : coder"],
      statement: [["Encode this text by move-to-front.", "Codez ce texte par move-to-front."], ...moving],
      essentials: moving,
      hint: ["Write the list again after each letter.", "Récrivez la liste après chaque lettre."],
      keywords,
      parameters,
      answer: { indices: { label: ["Places", "Places"], example: [["2 0 1 …", "2 0 1 …"]] } },
    },
    "move-to-front-decode": {
      name: ["Move-to-front: decode", "Move-to-front : décoder"],
      statement: [["Decode these places of move-to-front.", "Décodez ces places du move-to-front."], ...moving],
      essentials: moving,
      hint: ["Write the list again after each letter.", "Récrivez la liste après chaque lettre."],
      keywords,
      parameters,
    },
  },
  messages: {
    "step-rotation": ["Row {number}: {text:symbol}", "Rang {number} : {text:symbol}"],
    "wrong-row": [
      "The last column is right, but the text is not on that row.",
      "La dernière colonne est juste, mais le texte n’est pas à ce rang.",
    ],
    "step-to-front": [
      "In the list {list:symbol}, {symbol:symbol} has the place {place}.",
      "Dans la liste {list:symbol}, {symbol:symbol} a la place {place}.",
    ],
  },
} satisfies TaskFamily;
