// Markov sources, and the coders beyond Tunstall's and Lempel and Ziv's first ones.
import type { Phrases } from "../../types/phrase.js";

export const coderMessages: Phrases = {
  "not-square": [
    "This row has {count} {count|value|values}, but there are {rows} states. A transition matrix is square.",
    "Cette ligne a {count} {count|valeur|valeurs}, mais il y a {rows} états. Une matrice de transition est carrée.",
  ],
  "row-sum": [
    "This row sums to {sum:precise}. Each row is the law of the next state, and must sum to 1.",
    "La somme de cette ligne vaut {sum:precise}. Chaque ligne est la loi de l’état suivant : sa somme doit valoir 1.",
  ],
  "labels-differ": [
    "The rows are {rows:symbol}, but the columns are {columns:symbol}. Give both the same states.",
    "Les lignes sont {rows:symbol}, mais les colonnes {columns:symbol}. Donnez-leur les mêmes états.",
  ],
  "start-size": [
    "The starting law has {count} {count|value|values} for {states} states.",
    "La loi initiale a {count} {count|valeur|valeurs} pour {states} états.",
  ],
  "several-stationary-laws": [
    "The stationary law is not unique: the chain never leaves any of the closed classes {classes}.",
    "La loi stationnaire n’est pas unique : la chaîne ne quitte aucune des classes fermées {classes}.",
  ],
  "periodic-chain": [
    "The chain has period {period}. It has one stationary law, but the law after n steps need not tend to it.",
    "La chaîne est de période {period}. Elle a une seule loi stationnaire, mais la loi après n pas ne tend pas forcément vers elle.",
  ],
  "impossible-step": [
    "“{symbol:symbol}”, at position {position}, cannot follow “{state:symbol}”.",
    "« {symbol:symbol} », à la position {position}, ne peut pas suivre « {state:symbol} ».",
  ],
  "extra-digits": [
    "Bits are left from position {position}, after {count} {count|symbol|symbols}.",
    "Il reste des bits à partir de la position {position}, après {count} {count|symbole|symboles}.",
  ],

  "expected-fields": [
    "three widths in bits: of a distance, a length and a symbol",
    "trois largeurs en bits : d’une distance, d’une longueur et d’un symbole",
  ],
  "field-too-narrow": [
    "Token {token} has the {field:message} {value}, which does not fit in {bits} {bits|bit|bits}.",
    "L’élément nº {token} a pour {field:message} {value}, qui ne tient pas sur {bits} {bits|bit|bits}.",
  ],
  "reference-field": ["distance or position", "distance ou position"],
  "length-field": ["length", "longueur"],
  "symbol-field": ["symbol number", "numéro de symbole"],
  "position-not-reached": [
    "Token {token} copies from position {start}, but only {count} {count|symbol is|symbols are} decoded by then, numbered from {first}.",
    "L’élément nº {token} copie depuis la position {start}, alors que {count} {count|symbole seulement est décodé|symboles seulement sont décodés}, à compter de {first}.",
  ],

  "expected-one-sign": ["one character", "un seul caractère"],
  "expected-escape": [
    "a sign other than a digit, a space or a quote",
    "un signe autre qu’un chiffre, une espace ou un guillemet",
  ],
  "expected-power-of-two": ["a power of 2", "une puissance de 2"],
  "expected-ratio": ["a number strictly between 0 and 1", "un nombre strictement compris entre 0 et 1"],
  "expected-whole": ["a whole number, at least 0", "un entier positif ou nul"],
  "not-in-code": [
    "“{value}”, at position {position}, has no codeword: this code takes the whole numbers from {first} to 2⁵³ − 1.",
    "« {value} », à la position {position}, n’a pas de mot de code : ce code prend les entiers de {first} à 2⁵³ − 1.",
  ],
  "number-too-large": [
    "Token {token}, at position {position}, stands for a number above 2⁵³ − 1.",
    "L’élément nº {token}, à la position {position}, représente un nombre supérieur à 2⁵³ − 1.",
  ],
  "letter-not-new": [
    "Token {token}, at position {position}, sends as new a letter that is already in the tree.",
    "L’élément nº {token}, à la position {position}, envoie comme nouvelle une lettre qui est déjà dans l’arbre.",
  ],
  "scaled-to-counts": [
    "rANS needs whole counts, so the weights were multiplied by {factor}.",
    "rANS demande des effectifs entiers : les poids ont été multipliés par {factor}.",
  ],
  "start-not-reached": [
    "After {count} {count|symbol|symbols}, the state cannot come back to {start}. Check it, or give the number of symbols.",
    "Après {count} {count|symbole|symboles}, l’état ne peut pas revenir à {start}. Vérifiez-le, ou donnez le nombre de symboles.",
  ],
  "state-left": [
    "Decoding ends at the state {state}, not {start}.",
    "Le décodage se termine à l’état {state}, et non {start}.",
  ],
  "free-first-symbol": [
    "Any “{symbol:symbol}” at the start of the text leaves the state as it is. Give the number of symbols to get those back.",
    "Les « {symbol:symbol} » en début de texte ne changent pas l’état. Donnez le nombre de symboles pour les retrouver.",
  ],
  "mark-in-text": [
    "The text has the end mark “{symbol:symbol}” at position {position}. Choose another.",
    "Le texte contient la marque de fin « {symbol:symbol} » à la position {position}. Choisissez-en une autre.",
  ],
  "mark-not-once": [
    "The end mark “{symbol:symbol}” must come once, and comes {count} times.",
    "La marque de fin « {symbol:symbol} » doit figurer une fois, et figure {count} fois.",
  ],
  "row-or-mark": ["Give the text’s row, or its end mark.", "Donnez le rang du texte, ou sa marque de fin."],
  "not-a-transform": [
    "No text has this last column: reading it comes back to the first row before every letter is used.",
    "Aucun texte n’a cette dernière colonne : la lecture revient à la ligne de départ avant d’avoir pris toutes les lettres.",
  ],

  "counted-bytes": ["8 bits for each byte of UTF-8.", "8 bits par octet d’UTF-8."],
  "counted-words": [
    "{count} {count|word|words} of {bits} {bits|bit|bits}.",
    "{count} {count|mot|mots} de {bits} {bits|bit|bits}.",
  ],
  "counted-codewords": ["A codeword for each letter.", "Un mot de code par lettre."],
  "counted-interval": ["The bits that name the last interval.", "Les bits qui désignent le dernier intervalle."],
  "counted-state": [
    "The last state in binary, from the state {start}.",
    "Le dernier état en binaire, à partir de l’état {start}.",
  ],
  "counted-state-codes": [
    "The first letter at a fixed length, then a Huffman code for each letter before.",
    "La première lettre en longueur fixe, puis un code de Huffman par lettre précédente.",
  ],
  "counted-adaptive": [
    "A codeword for each letter, and a fixed code for each new one.",
    "Un mot de code par lettre, et un code fixe par lettre nouvelle.",
  ],
  "counted-learnt": [
    "The last interval, with counts that start at 1.",
    "Le dernier intervalle, avec des effectifs qui partent de 1.",
  ],
  "counted-contexts": [
    "The last interval, with counts that start at 1 for each letter before.",
    "Le dernier intervalle, avec des effectifs qui partent de 1 pour chaque lettre précédente.",
  ],
  "counted-runs": [
    "{count} {count|run|runs} of {length} + {symbol} bits: a length and a letter.",
    "{count} {count|plage|plages} de {length} + {symbol} bits : une longueur et une lettre.",
  ],
  "counted-triples": [
    "{count} {count|triple|triples} of {distance} + {length} + {symbol} bits.",
    "{count} {count|triplet|triplets} de {distance} + {length} + {symbol} bits.",
  ],
  "counted-flagged": [
    "{count} {count|flag|flags}, each before a letter ({symbol} {symbol|bit|bits}) or a match ({distance} + {length} bits).",
    "{count} {count|drapeau|drapeaux}, chacun devant une lettre ({symbol} {symbol|bit|bits}) ou une copie ({distance} + {length} bits).",
  ],
  "counted-phrases": [
    "{count} {count|phrase|phrases}: an index of growing width and a letter of {symbol} {symbol|bit|bits}.",
    "{count} {count|phrase|phrases} : un indice de largeur croissante et une lettre de {symbol} {symbol|bit|bits}.",
  ],
  "counted-transform": [
    "The row in {bits} {bits|bit|bits}, then move-to-front’s places by adaptive arithmetic coding.",
    "Le rang sur {bits} {bits|bit|bits}, puis les places du move-to-front par codage arithmétique adaptatif.",
  ],
};
