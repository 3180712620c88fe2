// The words for the parameters and the answer fields that several families of tasks share.
import type { FieldWords } from "../types/task-words.js";
import { methodNames, terms } from "./terms.js";

export const parameterWords: Readonly<Record<string, FieldWords>> = {
  source: { label: terms.source },
  codewords: { label: ["Codewords", "Mots de code"], heading: terms.codeword },
  symbols: { label: ["Symbols", "Symboles"] },
  text: { label: terms.text },
  digits: { label: terms.digits },
  tokens: { label: terms.code },
  alphabet: { label: terms.alphabet },
  radix: { label: terms.radix },
  blockLength: {
    label: ["Block length", "Longueur des blocs"],
    says: [
      {
        when: { blockLength: true, uses: false, derived: false },
        text: [
          "The source is memoryless, and coded in blocks of {blockLength} symbols.",
          "La source est sans mémoire, et codée par blocs de {blockLength} symboles.",
        ],
      },
    ],
  },
  length: { label: terms.length },
  method: { label: ["Or a code built by", "Ou un code construit par"], choices: { "": ["—", "—"], ...methodNames } },
  base: { label: ["Logarithm’s base", "Base du logarithme"] },
  tolerance: { label: ["Tolerance", "Tolérance"], example: [["0.01 or 5%", "0,01 ou 5 %"]] },
  decimals: { label: ["Decimals", "Décimales"] },
  significantDigits: { label: ["Significant digits", "Chiffres significatifs"] },
  partialCredit: {
    label: ["Partial credit", "Points partiels"],
    choices: {
      none: ["none", "aucun"],
      start: ["for the right start", "pour le début juste"],
      parts: ["for each right part", "pour chaque partie juste"],
    },
  },
  zeroBranch: {
    label: ["Which branch is 0", "Branche notée 0"],
    choices: {
      heavier: ["the more probable", "la plus probable"],
      lighter: ["the less probable", "la moins probable"],
    },
  },
  shownAs: {
    label: ["Show the code as", "Montrer le code sous forme de"],
    choices: { table: ["a table", "tableau"], tree: ["a tree", "arbre"] },
  },
  uses: { label: ["Builds on the student’s code from", "S’appuie sur le code de l’étudiant à la"] },
};

export const answerWords: Readonly<Record<string, FieldWords>> = {
  impossible: { label: ["There is none", "Il n’en existe pas"] },
  codewords: { label: ["Codewords", "Mots de code"] },
  digits: { label: terms.digits },
  text: { label: terms.text },
  tokens: { label: terms.code },
  value: { label: ["Value", "Valeur"] },
};
