// Verdicts, and faults in assignments and submissions.
import type { Phrases } from "../../types/phrase.js";

export const homeworkMessages: Phrases = {
  correct: ["Correct", "Juste"],
  "partly-correct": ["Partly correct", "En partie juste"],
  wrong: ["Not correct", "Faux"],
  "not-prefix-free": ["Not a prefix code", "Code non préfixe"],
  "not-optimal": ["Not optimal", "Non optimal"],
  "optimal-not-huffman": ["Optimal, but not a Huffman code", "Optimal, mais pas un code de Huffman"],
  "not-shannon-fano": ["Not a Shannon-Fano code", "Pas un code de Shannon-Fano"],
  "wrong-lengths": ["Wrong lengths", "Longueurs fausses"],
  unreadable: ["Cannot be read", "Illisible"],
  "to-mark": ["To be marked by hand", "À corriger à la main"],
  unanswered: ["No answer", "Sans réponse"],

  "no-answer": ["The answer is missing or incomplete.", "La réponse est absente ou incomplète."],
  "blank-codeword": ["The codeword of {symbol:symbol} is missing.", "Il manque le mot de code de {symbol:symbol}."],
  "unreadable-number": [
    "“{value}” is not understood as one number. Write it as 2.38, 19/8, 98.5%, 7.2×10^-3 or log2(5) − 1/5.",
    "« {value} » n’est pas compris comme un seul nombre. Écrivez par exemple 2,38 ; 19/8 ; 98,5 % ; 7,2×10^-3 ou log2(5) − 1/5.",
  ],
  "unreadable-choice": ["{value} is neither yes nor no.", "{value} n’est ni oui ni non."],

  "needs-variant": [
    "“{name}” is still random: take the question from a variant.",
    "« {name} » est encore aléatoire : prenez la question dans une variante.",
  ],
  "unknown-parameter": [
    "“{name}” is not known here. What can be set: {choices}.",
    "« {name} » est inconnu ici. On peut indiquer : {choices}.",
  ],
  "ignored-parameter": [
    "“{name}” has no effect in an assignment of format 1.",
    "« {name} » est sans effet dans un devoir au format 1.",
  ],
  "conflicting-parameters": [
    "“{name}” and “{other}” cannot both be given: one of them would be ignored.",
    "« {name} » et « {other} » ne peuvent pas être indiqués ensemble : l’un des deux serait ignoré.",
  ],
  "unmet-parameter": [
    "“{name}” would be ignored, since the question’s other data already settle it. Remove it, or change them.",
    "« {name} » serait ignoré, car les autres données de la question le déterminent déjà. Retirez-le, ou modifiez-les.",
  ],
  "fails-for-some": [
    "It fails for some students ({failing} of {tried} tried). {cause:message}",
    "Elle échoue pour certains étudiants ({failing} sur {tried} essayés). {cause:message}",
  ],
  "faulty-variant": [
    "This student’s variant is faulty, so it has no mark yet. {cause:message}",
    "La variante de cet étudiant est défectueuse : elle n’a pas encore de note. {cause:message}",
  ],
  "question-changed": [
    "The question was changed after it was answered, so it has no mark yet. Mark it with the assignment as it was given out.",
    "La question a été modifiée après la réponse : elle n’a pas encore de note. Corrigez-la avec le devoir tel qu’il a été distribué.",
  ],
  "question-added": [
    "The question was added after this was handed in, so it has no mark yet.",
    "La question a été ajoutée après la remise de cette copie : elle n’a pas encore de note.",
  ],
  "question-removed": [
    "It was answered, but is no longer in the assignment.",
    "Elle a été traitée, mais ne figure plus dans le devoir.",
  ],
  "grade-held": [
    "“{student}” has no grade here, since a question is still to be marked by hand.",
    "« {student} » n’a pas de note ici, car une question reste à corriger à la main.",
  ],
  "points-out-of-range": [
    "“{value}” is not a number of points from 0 to {maximum}.",
    "« {value} » n’est pas un nombre de points entre 0 et {maximum}.",
  ],
  "not-an-assignment": ["This is not a Codetree assignment.", "Ce n’est pas un devoir Codetree."],
  "not-a-submission": ["This is not a Codetree submission.", "Ce n’est pas une copie Codetree."],
  "no-submission": ["No submission could be marked.", "Aucune copie n’a pu être corrigée."],
  "no-questions": ["The assignment has no question yet.", "Le devoir n’a pas encore de question."],
  "duplicate-question": ["Two questions have the id “{question}”.", "Deux questions ont l’identifiant « {question} »."],
  "cannot-build-on": [
    "It cannot build on “{other}”, which must still be on the sheet, and ask for a code for a source (of single symbols, to encode with).",
    "Elle ne peut pas s’appuyer sur « {other} », qui doit figurer dans le devoir et demander un code pour une source (symbole par symbole, s’il s’agit de coder).",
  ],
  "wrong-assignment": [
    "This answers the assignment “{found}”, not “{expected}”.",
    "Cette copie répond au devoir « {found} », et non à « {expected} ».",
  ],
  "duplicate-submission": [
    "“{student}” handed in more than once. “{kept}” counts in its place.",
    "« {student} » a rendu plusieurs copies. « {kept} » est retenue à sa place.",
  ],
  "other-student": [
    "The answers were written as “{found}”, but are marked on the questions of “{expected}”. Open the assignment with that identifier.",
    "Les réponses ont été écrites sous l’identifiant « {found} », mais sont corrigées sur les questions de « {expected} ». Ouvrez le devoir avec cet identifiant.",
  ],
  "damaged-text": [
    "The copied text is incomplete or was altered. Copy all of it again.",
    "Le texte copié est incomplet ou a été modifié. Recopiez-le en entier.",
  ],
  "damaged-archive": ["The zip file is cut or damaged.", "L’archive zip est tronquée ou abîmée."],
  "damaged-entry": [
    "This file is damaged or encrypted inside the zip.",
    "Ce fichier est abîmé ou chiffré dans l’archive zip.",
  ],
  "archive-too-deep": [
    "Zips are opened {maximum} deep, and this one lies deeper.",
    "Les archives sont ouvertes sur {maximum} niveaux, et celle-ci est plus profonde.",
  ],
  "not-a-worksheet": [
    "This is not a Moodle grading worksheet with grades in points. Download it from the assignment’s table of submissions; a scale cannot be filled.",
    "Ce n’est pas un formulaire d’évaluation Moodle noté en points. Téléchargez-le depuis le tableau des travaux remis ; un barème ne peut pas être rempli.",
  ],
  "not-a-scale": [
    "“{value}” is not a maximum grade. Give a number above 0, such as 20.",
    "« {value} » n’est pas une note maximale. Indiquez un nombre supérieur à 0, par exemple 20.",
  ],
  "not-a-gradebook": [
    "This is neither a Moodle grading worksheet with grades in points nor a Canvas export. A plain list of students goes under “Class list”.",
    "Ce n’est ni un formulaire d’évaluation Moodle noté en points, ni un export Canvas. Une simple liste d’étudiants se colle sous « Liste de la classe ».",
  ],
  "not-a-marking": [
    "This is not a marking saved by Codetree.",
    "Ce n’est pas une correction enregistrée par Codetree.",
  ],
  "shared-identifier": [
    "Answered as “{student}”, as did {others}.",
    "A répondu sous l’identifiant « {student} », tout comme {others}.",
  ],
  "identical-file": ["Handed in the same file as {others}.", "A rendu le même fichier que {others}."],
  "borrowed-identifier": [
    "Answered as “{student}”, which is {other} in the class list.",
    "A répondu sous l’identifiant « {student} », que la liste attribue à {other}.",
  ],
  "answer-since-changed": [
    "The answer to question {number} has changed since you marked it.",
    "La réponse à la question {number} a changé depuis votre correction.",
  ],
  "scale-since-changed": [
    "You gave {points} out of {outOf}, and that is now out of {maxPoints}: type the points again.",
    "Vous avez mis {points} sur {outOf}, et le maximum est maintenant {maxPoints} : saisissez de nouveau les points.",
  ],
  "sum-since-changed": [
    "The questions’ points have changed since you set the total.",
    "Les points des questions ont changé depuis que vous avez fixé le total.",
  ],
  "graded-by-typing": [
    "These grades go to the identifiers that students typed, which may be a classmate’s. With Moodle’s worksheet, they go to those who uploaded.",
    "Ces notes vont aux identifiants saisis par les étudiants, qui peuvent être ceux d’un camarade. Avec le formulaire de Moodle, elles vont à ceux qui ont déposé.",
  ],
  "no-scale": ["Give the maximum grade, such as 20.", "Indiquez la note maximale, par exemple 20."],
  "not-a-canvas-export": [
    "This is not a Canvas gradebook export: it needs the columns Student and ID.",
    "Ce n’est pas un export du carnet de notes Canvas : il lui faut les colonnes Student et ID.",
  ],
  "not-in-gradebook": ["“{student}” is not in the gradebook.", "« {student} » ne figure pas dans le carnet de notes."],
  "twice-in-gradebook": [
    "“{student}” matches several rows of the gradebook, or shares one with another submission, so the mark was not entered.",
    "« {student} » correspond à plusieurs lignes du carnet, ou à la même qu’une autre copie : la note n’a pas été inscrite.",
  ],
};
