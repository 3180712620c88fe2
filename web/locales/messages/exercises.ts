// Exercises with parts, and the texts that are counted for a source.
import type { Phrases } from "../../types/phrase.js";

export const exerciseMessages: Phrases = {
  "duplicate-exercise": ["Two exercises have the id “{exercise}”.", "Deux exercices ont l’identifiant « {exercise} »."],
  "unknown-exercise": ["No exercise has the id “{value}”.", "Aucun exercice n’a l’identifiant « {value} »."],
  "scattered-parts": [
    "The parts of the exercise “{value}” must follow each other.",
    "Les questions de l’exercice « {value} » doivent se suivre.",
  ],
  "no-parts": ["This exercise has no part yet.", "Cet exercice n’a pas encore de question."],
  "unused-data": [
    "No part of this exercise uses “{name}”. Remove it, or add a part that does.",
    "Aucune question de cet exercice n’utilise « {name} ». Retirez cette donnée, ou ajoutez une question qui s’en sert.",
  ],
  "blocks-need-text": [
    "Here, blocks can only be cut from a text. Give one, or remove the block length.",
    "Ici, les blocs ne peuvent être découpés que dans un texte. Donnez-en un, ou retirez la longueur des blocs.",
  ],
  "no-such-words": [
    "No text of {length} {length|character|characters}, with {count} different ones, could be drawn. Change one of the two.",
    "Aucun texte de {length} {length|caractère|caractères}, dont {count} différents, n’a pu être tiré. Changez l’un des deux nombres.",
  ],
  "no-tree-of-equal-words": [
    "Two symbols have the same word, so this code cannot be shown as a tree.",
    "Deux symboles ont le même mot : ce code ne peut pas être montré sous forme d’arbre.",
  ],
  "uncounted-symbols": [
    "Some symbols of the text have no codeword: count them first, in question {number}.",
    "Des symboles du texte n’ont pas de mot de code : comptez-les d’abord, à la question {number}.",
  ],
  "rule-counted": [
    "Each character of the text is a symbol (spaces too, and A is not a), and its probability is its frequency in the text. Where order matters, it is that of first appearance.",
    "Chaque caractère du texte est un symbole (les espaces aussi, et A n’est pas a), et sa probabilité est sa fréquence dans le texte. Si l’ordre compte, c’est celui de première apparition.",
  ],
  "rule-counted-blocks": [
    "The text is cut from its start into blocks of {count} characters, spaces included; the last may be shorter. The source is made of these blocks, with their frequencies.",
    "Le texte est découpé depuis son début en blocs de {count} caractères, espaces compris ; le dernier peut être plus court. La source est faite de ces blocs, avec leurs fréquences.",
  ],
  "followed-through": [
    "This follows rightly from your own earlier answers, so their mistake is not counted twice.",
    "Ceci découle correctement de vos réponses précédentes : leur erreur n’est pas comptée deux fois.",
  ],
};
