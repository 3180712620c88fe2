import type { Phrases } from "../types/phrase.js";

export const questionBank = {
  download: ["Moodle question bank", "Banque de questions Moodle"],
  hint: [
    "For a Moodle quiz: a category of variants for each question. Moodle marks them, and a text or a string of digits earns all its points or none.",
    "Pour un test Moodle : une catégorie de variantes par question. Moodle les corrige, et un texte ou une suite de chiffres rapporte tous ses points ou aucun.",
  ],
  variants: ["Variants of each question", "Variantes par question"],
  steps: [
    "In the course: More → Question bank → Import → Moodle XML format. In the quiz: Questions → Add → a random question; choose a category and press Apply filters before adding it; then set its mark to the points in the category’s name.",
    "Dans le cours : Plus → Banque de questions → Importer → Format XML Moodle. Dans le test : Questions → Ajouter → une question aléatoire ; choisissez une catégorie et cliquez sur Appliquer les filtres avant de l’ajouter ; donnez-lui ensuite les points indiqués dans le nom de la catégorie.",
  ],
  leftOut: ["Left out of the bank", "Absentes de la banque"],
  needsScorm: [
    "Question {number} ({task}) needs SCORM. {obstacle:message}",
    "La question {number} ({task}) demande SCORM. {obstacle:message}",
  ],
  fewVariants: [
    "Question {number} ({task}) has only {count} {count|variant|different variants}.",
    "La question {number} ({task}) a seulement {count} {count|variante|variantes différentes}.",
  ],
  variant: ["variant {number}", "variante {number}"],
  labelled: ["{label}: {value}", "{label} : {value}"],
} as const satisfies Phrases;
