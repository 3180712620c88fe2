// What a question in a platform's bank asks for, and why a question cannot go there.
import type { Phrases } from "../../types/phrase.js";

export const keyMessages: Phrases = {
  "key-significant": [
    "Give at least {count} significant {count|digit|digits}, rounded to the nearest, unless fewer are exact.",
    "Donnez au moins {count} {count|chiffre significatif|chiffres significatifs}, en arrondissant au plus proche, sauf si la valeur exacte en a moins.",
  ],
  "key-decimals": [
    "Give at least {count} {count|decimal|decimals}, rounded to the nearest, unless fewer are exact.",
    "Donnez au moins {count} {count|décimale|décimales}, en arrondissant au plus proche, sauf si la valeur exacte en a moins.",
  ],
  "key-decimal-number": [
    "Write a decimal number, with a point: fractions and expressions are not read.",
    "Écrivez un nombre décimal, avec un point (la virgule n’est lue que si la plateforme est en français) : les fractions et les expressions ne sont pas lues.",
  ],
  "key-whole-number": [
    "Write a whole number, in digits alone: expressions are not read.",
    "Écrivez un entier, en chiffres seulement : les expressions ne sont pas lues.",
  ],
  "key-text": [
    "Write the symbols one after another, and nothing else.",
    "Écrivez les symboles les uns à la suite des autres, et rien d’autre.",
  ],
  "key-digits": [
    "Write all the digits, leading zeros included, with nothing between them.",
    "Écrivez tous les chiffres, y compris les zéros de tête, sans rien entre eux.",
  ],
  "key-indices": [
    "Write the indices with one space between them, and nothing else.",
    "Écrivez les indices séparés par une seule espace, et rien d’autre.",
  ],
  "key-case": ["Capitals and small letters differ.", "Les majuscules et les minuscules sont distinctes."],

  "key-not-unique": [
    "Its answer is not unique, or can be written in too many ways.",
    "Sa réponse n’est pas unique, ou peut s’écrire de trop de façons.",
  ],
  "key-own-code": ["It builds on the student’s own code.", "Elle s’appuie sur le code de l’étudiant."],
  "key-infinite": ["Its answer is infinite.", "Sa réponse est infinie."],
  "key-too-fine": [
    "Its answer needs more digits than a platform compares.",
    "Sa réponse demande plus de chiffres qu’une plateforme n’en compare.",
  ],
  "key-cannot-be-typed": [
    "Its answer cannot be typed on one line.",
    "Sa réponse ne peut pas être saisie sur une ligne.",
  ],
  "empty-bank": [
    "No question of this assignment can go into a question bank. Use SCORM.",
    "Aucune question de ce devoir ne peut aller dans une banque de questions. Utilisez SCORM.",
  ],
};
