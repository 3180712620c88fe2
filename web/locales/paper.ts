import type { Phrases } from "../types/phrase.js";

export const paper = {
  noStudents: ["it lists no student’s identifier", "aucun identifiant d’étudiant n’y figure"],
  plain: ["Questions only", "Énoncés seuls"],
  latex: ["Download as LaTeX", "Télécharger en LaTeX"],
  yourTree: ["Tree and working", "Arbre et calculs"],
  working: ["Working", "Calculs"],
  moreSteps: [
    "{count} more {count|step is|steps are} left out.",
    "{count} {count|autre étape est omise|autres étapes sont omises}.",
  ],
} satisfies Phrases;
