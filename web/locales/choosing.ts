// The words for writing options and choosing among them.
import type { Phrases } from "../types/phrase.js";

/** The core's feedback names the options in the same way. */
export const optionLetter = (index: number): string => String.fromCharCode(65 + index);

export const choosing = {
  option: ["Option {letter}", "Proposition {letter}"],
  right: ["Right", "Juste"],
  isRight: ["Option {letter} is right", "La proposition {letter} est juste"],
  remove: ["Remove option {letter}", "Supprimer la proposition {letter}"],
  add: ["Add an option", "Ajouter une proposition"],
} satisfies Phrases;
