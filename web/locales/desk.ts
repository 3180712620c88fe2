// The marking desk.
import type { Phrases } from "../types/phrase.js";

export const desk = {
  classAndDate: ["Class list and due date", "Liste de la classe et date limite"],
  classList: [
    "Class list, one student to a line: name, and e-mail or number",
    "Liste de la classe, un étudiant par ligne : nom, et courriel ou numéro",
  ],
  listFromGradebook: [
    "The class is that of the platform’s file: {count} {count|student|students}.",
    "La classe est celle du fichier de la plateforme : {count} {count|étudiant|étudiants}.",
  ],
  removeGradebook: ["Remove the platform’s file", "Retirer le fichier de la plateforme"],
  due: ["Due date", "Date limite"],
  kept: [
    "This marking is saved in this browser. On a shared computer, wipe it when you have finished.",
    "Cette correction est enregistrée dans ce navigateur. Sur un ordinateur partagé, effacez-la quand vous avez fini.",
  ],
  notKept: [
    "This browser does not let the page save. Save the marking to a file before you leave.",
    "Ce navigateur ne laisse pas la page enregistrer. Enregistrez la correction dans un fichier avant de partir.",
  ],
  save: ["Save the marking to a file", "Enregistrer la correction dans un fichier"],
  resumeHint: [
    "Moodle’s grading worksheet, or a marking saved to a file, can be dropped here too.",
    "Vous pouvez aussi déposer ici le formulaire d’évaluation de Moodle, ou une correction enregistrée.",
  ],
  wipe: ["Wipe from this computer…", "Effacer de cet ordinateur…"],
  wipeWarning: [
    "The files, the class list and your marks and comments for this assignment will be gone for good.",
    "Les fichiers, la liste de la classe, vos notes et vos commentaires pour ce devoir seront effacés définitivement.",
  ],
  wipeNow: ["Wipe", "Effacer"],
  putBack: ["Put the files back", "Remettre les fichiers"],

  show: ["Show", "Afficher"],
  everyone: ["everyone ({count})", "tout le monde ({count})"],
  needingLook: ["to look at ({count})", "à regarder ({count})"],
  missingOnes: ["not handed in ({count})", "non rendu ({count})"],
  lateOnes: ["late ({count})", "en retard ({count})"],
  remarks: ["Remarks", "Remarques"],
  missing: ["Not handed in.", "Non rendu."],
  unreadable: ["Handed in nothing that can be marked.", "N’a rien rendu qui puisse être corrigé."],
  unlisted: ["Not in the class list: assign it by hand.", "Absent de la liste : attribuez la copie à la main."],
  ambiguous: [
    "The identifier fits several students, or one who handed in on the platform: assign it by hand.",
    "L’identifiant convient à plusieurs étudiants, ou à un étudiant qui a rendu sur la plateforme : attribuez la copie à la main.",
  ],
  late: ["Late.", "En retard."],
  "saved-late": ["Late, by the student’s own clock.", "En retard, d’après l’horloge de l’étudiant."],
  changedByHand: ["Changed by hand.", "Modifié à la main."],
  goThrough: ["Go through the copies", "Parcourir les copies"],

  markQuestion: ["Mark question {number} ({count} waiting)", "Corriger la question {number} ({count} en attente)"],
  modelAnswer: ["Model answer", "Réponse attendue"],
  allQuestions: ["all questions", "toutes les questions"],
  place: ["{number} of {count}", "{number} sur {count}"],
  previous: ["Previous student", "Étudiant précédent"],
  next: ["Next student", "Étudiant suivant"],
  keys: [
    "Page Down and Page Up change student. Enter goes to the next points.",
    "Les touches Page suivante et Page précédente changent d’étudiant. Entrée passe aux points suivants.",
  ],
  answeredAs: ["Answered as {student}, in {file}.", "A répondu sous l’identifiant {student}, dans {file}."],
  owner: ["This copy belongs to", "Cette copie appartient à"],
  nobody: ["nobody in the list", "personne dans la liste"],
  pointsOutOf: ["Points, out of {maxPoints}", "Points, sur {maxPoints}"],
  totalOutOf: ["Total, out of {maxPoints}", "Total, sur {maxPoints}"],
  comment: ["Comment", "Commentaire"],
  overallComment: ["Comment on the whole", "Appréciation générale"],
  asTree: ["The code as a tree", "Le code sous forme d’arbre"],
  noTree: ["These words do not make a tree.", "Ces mots ne forment pas un arbre."],

  grades: ["Grades and corrected copies", "Notes et copies corrigées"],
  worksheet: ["worksheet", "formulaire"],
  openWorksheet: ["Open Moodle’s worksheet…", "Ouvrir le formulaire de Moodle…"],
  downloadWorksheet: ["Download the filled worksheet", "Télécharger le formulaire rempli"],
  worksheetScale: [
    "{count} {count|grade|grades}, out of {maximum}, with comments that replace those in Moodle.",
    "{count} {count|note|notes}, sur {maximum}, avec des commentaires qui remplacent ceux de Moodle.",
  ],
  stepSettings: [
    "In the Moodle assignment’s settings, under Feedback types, tick Offline grading worksheet, Feedback comments and Feedback files.",
    "Dans les paramètres du devoir Moodle, sous Types de feedback, cochez Formulaire d’évaluation hors ligne, Feedback par commentaires et Fichiers de feedback.",
  ],
  stepDownload: [
    "In View all submissions, choose the grading action Download grading worksheet, and open that file here.",
    "Dans Consulter tous les travaux remis, choisissez l’action Télécharger le formulaire d’évaluation, et ouvrez ce fichier ici.",
  ],
  stepUpload: [
    "Download it filled, and give it to Upload grading worksheet, with Moodle in the same language. To replace earlier grades, tick “Allow updating records…”.",
    "Téléchargez-le rempli, et donnez-le à Déposer un formulaire d’évaluation, Moodle étant dans la même langue. Pour remplacer des notes, cochez « Autorise la modification de données… ».",
  ],
  stepCopies: [
    "After that, give the zip of corrected copies to Upload multiple feedback files in a zip.",
    "Ensuite, donnez l’archive des copies corrigées à Déposer plusieurs fichiers de feedback dans un ZIP.",
  ],
  downloadCopies: ["Corrected copies, as a zip", "Copies corrigées, en zip"],
  downloadCopy: ["Download this corrected copy", "Télécharger cette copie corrigée"],
  otherWays: ["Other gradebooks", "Autres carnets de notes"],
  scale: ["Maximum grade in Moodle", "Note maximale dans Moodle"],
  scaleHint: [
    "For Moodle’s Grades › Import, which does not rescale, and does not record the work as graded.",
    "Pour Notes › Importer de Moodle, qui ne change pas d’échelle et ne marque pas le travail comme évalué.",
  ],
  correctedCopy: ["Corrected copy", "Copie corrigée"],
  fromTeacher: ["Your teacher:", "Votre enseignant :"],
  workedSolution: ["Worked solution", "Corrigé"],
} as const satisfies Phrases;
