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
        when: { blockLength: true, uses: false },
        text: ["Code it in blocks of {blockLength} symbols.", "Codez-la par blocs de {blockLength} symboles."],
      },
    ],
  },
  length: { label: terms.length },
  method: { label: terms.method, choices: methodNames },
  base: { label: ["Logarithm’s base", "Base du logarithme"] },
  tolerance: {
    label: ["Tolerance", "Tolérance"],
    says: [{ when: { tolerance: true }, text: ["Tolerance: {tolerance}.", "Tolérance : {tolerance}."] }],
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
