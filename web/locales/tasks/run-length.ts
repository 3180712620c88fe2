import type { Phrase } from "../../types/phrase.js";
import type { Clause, TaskFamily, TaskWords } from "../../types/task-words.js";

const keywords: Phrase = ["RLE, runs, run-length encoding, picture, fax", "RLE, plages, codage par plages, image, fax"];

const forms: Clause[] = [
  {
    when: { lengthsOnly: false, order: false },
    text: [
      "A run is written as its length and then its symbol, as in 3X; if the symbol is a digit, as in (3,0).",
      "Une plage s’écrit par sa longueur puis son symbole, comme 3X ; si le symbole est un chiffre, comme (3,0).",
    ],
  },
  {
    when: { lengthsOnly: false, order: true },
    text: [
      "A run is written as its symbol and then its length, as in X3; if the symbol is a digit, as in (0,3).",
      "Une plage s’écrit par son symbole puis sa longueur, comme X3 ; si le symbole est un chiffre, comme (0,3).",
    ],
  },
  {
    when: { lengthsOnly: true },
    text: [
      "Only the lengths are written. The runs alternate, and the first is of {first}s, even if its length is 0.",
      "Seules les longueurs sont écrites. Les plages alternent, et la première est faite de {first}, même si sa longueur est 0.",
    ],
  },
  {
    when: { escape: true },
    text: [
      "The sign {escape} comes before each run that is written so. Other symbols stand for themselves.",
      "Le signe {escape} précède chaque plage ainsi écrite. Les autres symboles se représentent eux-mêmes.",
    ],
  },
];

const encoding: Clause[] = [
  ...forms,
  {
    when: { escape: true },
    text: [
      "Only runs of {shortest} or more, and those of that sign, are written so.",
      "Seules les plages d’au moins {shortest} symboles, et celles de ce signe, s’écrivent ainsi.",
    ],
  },
  {
    when: { longest: true },
    text: [
      "A run has at most {longest} symbols: cut a longer one from its start.",
      "Une plage a au plus {longest} symboles : coupez les plus longues en partant de leur début.",
    ],
  },
  {
    when: { longest: true, lengthsOnly: true },
    text: [
      "Its pieces then have a run of length 0 between them.",
      "Ses morceaux sont alors séparés par une plage de longueur 0.",
    ],
  },
];

const parameters = {
  runs: { label: ["Runs", "Plages"], example: [["5A 4B", "5A 4B"]] },
  order: {
    label: ["A run is written", "Une plage s’écrit"],
    choices: { "count-symbol": ["5A", "5A"], "symbol-count": ["A5", "A5"] },
  },
  longest: { label: ["Longest run", "Plus longue plage"] },
  escape: { label: ["Escape sign", "Signe d’échappement"] },
  shortest: { label: ["Shortest escaped run", "Plus courte plage échappée"] },
  lengthsOnly: { label: ["Bits, by lengths alone", "Bits, par les seules longueurs"] },
  first: { label: ["First bit", "Premier bit"] },
} satisfies TaskWords["parameters"];

export default {
  tasks: {
    "run-length-encode": {
      name: ["Run lengths: encode", "Codage par plages : coder"],
      statement: [["Encode this text by run lengths.", "Codez ce texte par plages (RLE)."], ...encoding],
      essentials: encoding,
      hint: ["The lengths add up to that of the text.", "La somme des longueurs est celle du texte."],
      keywords,
      parameters,
      answer: {
        runs: {
          label: ["Runs", "Plages"],
          example: [
            { when: { lengthsOnly: true }, text: ["3 2 …", "3 2 …"] },
            { when: { order: true }, text: ["X3 Y2 …", "X3 Y2 …"] },
            ["3X 2Y …", "3X 2Y …"],
          ],
        },
      },
    },
    "run-length-decode": {
      name: ["Run lengths: decode", "Codage par plages : décoder"],
      statement: [
        ["Write out the text that these runs stand for.", "Écrivez le texte que représentent ces plages."],
        ...forms,
      ],
      essentials: forms,
      hint: [
        "Repeat each symbol as often as its length says.",
        "Répétez chaque symbole autant de fois que l’indique sa longueur.",
      ],
      keywords,
      parameters,
    },
  },
  messages: {},
} satisfies TaskFamily;
