// Exporting a SCORM package.
import type { Phrases } from "../types/phrase.js";

export const scorm = {
  maxGrade: ["Maximum grade", "Note maximale"],
  maxGradeHint: [
    "Moodle does not rescale the score. In the activity’s settings, under Grade, set Maximum grade to {maximum} and leave Grading method on Highest grade.",
    "Moodle ne convertit pas la note. Dans les paramètres de l’activité, sous Note, réglez Note maximale sur {maximum} et laissez Méthode d’évaluation sur Note la plus haute.",
  ],
  withheldHint: [
    "Feedback is withheld, so a student has no grade until they press Finish and send. The platform may then show it to them.",
    "La correction est différée : un étudiant n’a de note qu’après Terminer et envoyer. La plateforme peut alors la lui montrer.",
  ],
  essaysLeftOut: [
    "You mark {count|question|questions} {numbers} yourself. A score sent by SCORM or by an embedded sheet cannot include {count|it|them}, and counts 0 there. Have students hand in their file or text as well: it holds all that they wrote, and you give the points under Mark.",
    "Vous corrigez vous-même {count|la question|les questions} {numbers}. Une note envoyée par SCORM ou par un devoir intégré ne peut pas en tenir compte, et y compte 0. Demandez aussi aux étudiants leur fichier ou leur texte à rendre : il contient tout ce qu’ils ont écrit, et vous donnez les points sous Corriger.",
  ],
  badMaxGrade: [
    "The attribute max-grade must be a number above 0, and at most 100.",
    "L’attribut max-grade doit être un nombre supérieur à 0, et au plus égal à 100.",
  ],
} as const satisfies Phrases;
