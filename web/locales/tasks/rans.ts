import type { Phrase } from "../../types/phrase.js";
import type { Clause, TaskFamily } from "../../types/task-words.js";

const keywords: Phrase = ["asymmetric numeral systems, ANS, state", "systèmes de numération asymétriques, ANS, état"];

const rule: Clause = [
  "A symbol of count f takes the state x to ⌊x/f⌋·M + c + (x mod f), where M is the sum of all the counts and c that of the counts before it, in the order shown.",
  "Un symbole d’effectif f fait passer l’état de x à ⌊x/f⌋·M + c + (x mod f), où M est la somme de tous les effectifs et c celle des effectifs qui le précèdent, dans l’ordre indiqué.",
];
const encoding: Clause[] = [
  rule,
  [
    "Start from x = {start}, and take the symbols from left to right.",
    "Partez de x = {start}, et prenez les symboles de gauche à droite.",
  ],
];
const decoding: Clause[] = [
  rule,
  [
    "The text has {count} {count|symbol|symbols}. Give them in the order in which they were encoded.",
    "Le texte a {count} {count|symbole|symboles}. Donnez-les dans l’ordre où ils ont été codés.",
  ],
];

export default {
  tasks: {
    "rans-encode": {
      name: ["rANS: encode", "rANS : coder"],
      statement: [
        ["Give the last state of rANS for this text.", "Donnez le dernier état de rANS pour ce texte."],
        ...encoding,
      ],
      essentials: encoding,
      hint: [
        "Divide the state by the symbol’s count: the quotient is multiplied by M, and the remainder is added.",
        "Divisez l’état par l’effectif du symbole : le quotient est multiplié par M, et le reste s’ajoute.",
      ],
      keywords,
      parameters: { start: { label: ["First state", "État initial"] } },
    },
    "rans-decode": {
      name: ["rANS: decode", "rANS : décoder"],
      statement: [
        ["Find the text that rANS took to this state.", "Retrouvez le texte qui a mené rANS à cet état."],
        ...decoding,
      ],
      essentials: decoding,
      hint: ["x mod M tells the symbol that was encoded last.", "x mod M désigne le symbole codé en dernier."],
      keywords,
      parameters: {
        state: { label: ["State", "État"], example: [["114", "114"]] },
        count: { label: ["Symbols to decode", "Symboles à décoder"] },
      },
    },
  },
  messages: {
    "step-push-state": [
      "{symbol:symbol}: ⌊{before}/{count}⌋ × {total} + {cumulative} + ({before} mod {count}) = {after}.",
      "{symbol:symbol} : ⌊{before}/{count}⌋ × {total} + {cumulative} + ({before} mod {count}) = {after}.",
    ],
    "step-pop-state": [
      "{after} mod {total} = {slot}, which is in the share of {symbol:symbol}. The state before was {before}.",
      "{after} mod {total} = {slot}, qui est dans la part de {symbol:symbol}. L’état précédent était {before}.",
    ],
    "slip-backwards": [
      "This is the state for the text taken from right to left.",
      "C’est l’état obtenu en prenant le texte de droite à gauche.",
    ],
  },
} satisfies TaskFamily;
