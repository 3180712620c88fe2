// The composer: exercises, templates, wording, and the search for a task.
import type { Phrases } from "../types/phrase.js";

export const composer = {
  exercise: ["Exercise {number}", "Exercice {number}"],
  exerciseTitle: ["Heading (optional)", "Intitulé (facultatif)"],
  exercisePrompt: ["Introduction (optional)", "Introduction (facultative)"],
  shared: ["The parts share", "Données communes"],
  sharedSettings: ["Settings for every part", "Réglages communs aux questions"],
  blankIsShared: ["blank: the exercise’s", "vide : comme dans l’exercice"],
  followed: ["default: {choice}", "par défaut : {choice}"],
  more: ["More options", "Autres options"],
  codeWay: ["Which code", "Quel code"],
  givenAs: ["Data given as", "Forme des données"],
  inCounts: ["in counts", "en effectifs"],
  differentSymbols: ["different characters", "caractères différents"],
  madeOf: ["made of", "à partir de"],
  anyLetters: ["letters at random", "lettres au hasard"],
  frenchWords: ["real words in French", "vrais mots français"],
  englishWords: ["real words in English", "vrais mots anglais"],

  addExercise: ["Add an exercise", "Ajouter un exercice"],
  addPart: ["Add a part", "Ajouter une sous-question"],
  startFrom: ["Start from a usual exercise", "Partir d’un exercice type"],
  addFrom: ["Add a usual exercise", "Ajouter un exercice type"],
  readySheets: ["Or open a ready sheet", "Ou ouvrir une feuille toute prête"],
  duplicateQuestion: ["Duplicate question {number}", "Dupliquer la question {number}"],
  duplicateExercise: ["Duplicate exercise {number}", "Dupliquer l’exercice {number}"],
  exerciseUp: ["Move exercise {number} up", "Monter l’exercice {number}"],
  exerciseDown: ["Move exercise {number} down", "Descendre l’exercice {number}"],
  removeExercise: ["Remove exercise {number}", "Supprimer l’exercice {number}"],
  moveTo: ["Move to", "Déplacer vers"],
  onItsOwn: ["A question on its own", "Une question isolée"],
  newExercise: ["A new exercise", "Un nouvel exercice"],

  find: ["Find by a word", "Chercher par un mot"],
  findToAdd: ["Add by a word", "Ajouter par un mot"],
  found: ["{count} found", "{count} {count|résultat|résultats}"],

  conventions: ["Conventions of your course", "Conventions de votre cours"],
  conventionsHint: [
    "Statements, marking and solutions follow them, unless a question makes its own choice.",
    "Les énoncés, la correction et les solutions les suivent, sauf si une question fait un autre choix.",
  ],

  replacesStatement: ["replaces the stock statement", "remplace l’énoncé type"],
  syntax: [
    "**bold**, *italic*, `code`, - list, [link](https://…), $H(X)$, $\\frac{1}{2}$",
    "**gras**, *italique*, `code`, - liste, [lien](https://…), $H(X)$, $\\frac{1}{2}$",
  ],
  insert: ["Insert:", "Insérer :"],
  badTex: [
    "The formula {source} cannot be read: check its braces.",
    "La formule {source} est illisible : vérifiez ses accolades.",
  ],
  badCommand: ["In {source}, {command} is not understood.", "Dans {source}, {command} n’est pas compris."],
  unknownPlaceholder: [
    "{placeholder} stands for nothing here, and would be shown as typed.",
    "{placeholder} ne désigne rien ici, et serait affiché tel quel.",
  ],

  anotherStudent: ["Another student", "Autre étudiant"],
  sampleOf: ["Student’s view of number {number}", "Vue de l’étudiant pour le numéro {number}"],
  showSolutions: ["Solutions", "Solutions"],
  noSample: ["Shown once the fault is put right.", "S’affichera une fois l’erreur corrigée."],
} as const satisfies Phrases;

/** Out of their questions, several conventions would have the same label. */
export const conventionNames: Phrases = {
  ratio: ["Compression ratio", "Taux de compression"],
  redundancy: ["Redundancy", "Redondance"],
  lzwFirstIndex: ["LZW’s first index", "Premier indice de LZW"],
  lz78FirstIndex: ["LZ78’s first index", "Premier indice de LZ78"],
};

/** The ways to give a question its code, in the order of their menu. */
export const codeWays = {
  usual: ["by default", "par défaut"],
  codewords: ["a given code", "un code donné"],
  method: ["one that a method builds", "un code construit par une méthode"],
  uses: ["the student’s own", "celui de l’étudiant"],
  coder: ["a dictionary coder", "un codeur à dictionnaire"],
  bitsPerSymbol: ["so many bits a character", "tant de bits par caractère"],
} satisfies Phrases;

/** Under that menu, these fields are no longer alternatives. */
export const wayFields: Phrases = {
  method: ["Method", "Méthode"],
  coder: ["Coder", "Codeur"],
};
