// Drafts, and the lists of what this browser keeps.
import type { Phrases } from "../types/phrase.js";

export const kept = {
  myAssignments: ["My assignments", "Mes devoirs"],
  nothing: ["Nothing is saved in this browser.", "Rien n’est enregistré dans ce navigateur."],
  open: ["Open", "Ouvrir"],
  openNamed: ["Open {name}", "Ouvrir {name}"],
  remove: ["Delete", "Supprimer"],
  removeNamed: ["Delete {name}", "Supprimer {name}"],
  removed: ["Deleted: {name}.", "Supprimé : {name}."],
  undoNamed: ["Undo deleting {name}", "Annuler la suppression de {name}"],
  changeRefused: ["This browser refused the change. Try again.", "Ce navigateur a refusé la modification. Réessayez."],
  answered: ["{count} of {total} answered", "{count} {count|question traitée|questions traitées} sur {total}"],
  answers: ["{count} {count|answer|answers}", "{count} {count|réponse|réponses}"],
  linkNeeded: [
    "To continue, open your teacher’s link or file.",
    "Pour continuer, ouvrez le lien ou le fichier de votre enseignant.",
  ],
  someoneElse: ["Work under another identifier", "Travailler sous un autre identifiant"],
  draft: ["Draft, {count} {count|question|questions}", "Brouillon, {count} {count|question|questions}"],
  marking: ["Marking in progress", "Correction en cours"],

  saving: ["Saving…", "Enregistrement…"],
  saved: ["Draft saved in this browser.", "Brouillon enregistré dans ce navigateur."],
  notSaved: ["Your next change makes this a draft.", "Votre prochaine modification en fera un brouillon."],
  refused: [
    "This browser does not let the page save your draft. Download the assignment’s file under “Give out”.",
    "Ce navigateur ne laisse pas la page enregistrer votre brouillon. Téléchargez le fichier du devoir sous « Distribuer ».",
  ],
  otherVersion: [
    "You have another version of this assignment, from {when}. Changes made here go to a separate draft.",
    "Vous avez une autre version de ce devoir, du {when}. Les modifications faites ici iront dans un brouillon distinct.",
  ],
  openOther: ["Open that version", "Ouvrir cette version"],
  idHint: [
    "Variants and saved answers depend on this id: keep it once the assignment is given out. Drafts stay in this browser only; save the assignment’s file under “Give out”.",
    "Les variantes et les réponses enregistrées dépendent de cet identifiant : gardez-le une fois le devoir distribué. Les brouillons restent dans ce seul navigateur ; enregistrez le fichier du devoir sous « Distribuer ».",
  ],
  exerciseRemoved: [
    "Exercise removed: {count} {count|part|parts}.",
    "Exercice supprimé : {count} {count|question|questions}.",
  ],
  questionRemoved: ["Question removed: {task} ({id}).", "Question supprimée : {task} ({id})."],
} as const satisfies Phrases;
