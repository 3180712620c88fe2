// The sentences that Build needs. labs.ts adds those of the other labs and index.ts those of homework, which the site
// loads later.
import type { Phrase, Phrases } from "../../types/phrase.js";
import { argumentMessages } from "./arguments.js";
import { codeMessages } from "./codes.js";
import { limitMessages } from "./limits.js";
import { readingMessages } from "./readings.js";
import { tableMessages } from "./tables.js";

export const knownMessages: Record<string, Phrase> = {
  ...argumentMessages,
  ...limitMessages,
  ...tableMessages,
  ...readingMessages,
  ...codeMessages,
};

/** Parameters that say what would work instead, whatever the fault's code. */
export const remedies: Phrases = {
  fileMethod: [
    "It must know compression method {fileMethod}.",
    "Elle doit connaître la méthode de compression {fileMethod}.",
  ],
  alone: [
    "The number {alone} stands alone. If copying has split a fraction, write it as 1/4; if its symbol is the space, write ␣.",
    "Le nombre {alone} est seul. Si la copie a coupé une fraction, écrivez-la sous la forme 1/4 ; si son symbole est l’espace, écrivez ␣.",
  ],
  turned: [
    "The table runs across, so that row is a column of it.",
    "Le tableau est écrit en largeur : cette ligne y est une colonne.",
  ],
  transposed: [
    "The columns sum to 1, so the matrix seems transposed.",
    "La somme de chaque colonne vaut 1 : la matrice semble transposée.",
  ],
  asPercentage: ["It is taken as a percentage.", "La valeur est prise pour un pourcentage."],
  longest: ["A length of up to {longest} would fit.", "Une longueur d’au plus {longest} conviendrait."],
};

/** Parameters that say where a fault is, whatever its code. */
export const places: Phrases = {
  exercise: ["exercise {exercise}", "exercice {exercise}"],
  question: ["question {question}", "question {question}"],
  law: ["law {law}", "loi {law}"],
  token: ["token {token}", "élément nº {token}"],
  word: ["word {word}", "mot nº {word}"],
  row: ["row {row}", "ligne {row}"],
  column: ["column {column}", "colonne {column}"],
};
