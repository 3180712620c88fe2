import type { Phrases } from "../../types/phrase.js";

export const limitMessages: Phrases = {
  limit: [
    "Too large: the limit is {maximum} {what:message}.",
    "Trop grand : la limite est de {maximum} {what:message}.",
  ],
  "limit-symbols": ["symbols", "symboles"],
  "limit-blocks": ["blocks", "blocs"],
  "limit-block-length": ["symbols in a block", "symboles par bloc"],
  "limit-text": ["characters of text", "caractères de texte"],
  "limit-digits": ["code digits", "chiffres de code"],
  "limit-lookahead-digits": ["digits for a code that is not prefix-free", "chiffres pour un code non préfixe"],
  "limit-file": ["bytes in a file", "octets par fichier"],
  "limit-container": ["bytes in a compressed file", "octets par fichier compressé"],
  "limit-table": ["bytes or cells in a table", "octets ou cases par tableau"],
  "limit-unpacked": ["bytes in a link or an archive, once unpacked", "octets par lien ou archive, après décompression"],
  "limit-weight-digits": ["digits in a number, its exponent included", "chiffres par nombre, exposant compris"],
  "limit-denominator-digits": [
    "digits in the weights’ common denominator",
    "chiffres pour le dénominateur commun des poids",
  ],
  "limit-source-digits": ["digits for all the exact weights together", "chiffres pour l’ensemble des poids exacts"],
  "limit-tree-nodes": [
    "nodes for a tree with its steps; “detail: false” goes further",
    "nœuds pour un arbre avec ses étapes ; « detail: false » va plus loin",
  ],
  "limit-trie-nodes": ["nodes in a code’s tree", "nœuds dans l’arbre d’un code"],
  "limit-codeword-length": ["digits in a codeword", "chiffres par mot de code"],
  "limit-analyzed-digits": ["digits in a code to analyse", "chiffres pour un code à analyser"],
  "limit-package-merge": [
    "for the symbols times the maximum length",
    "pour le produit des symboles par la longueur maximale",
  ],
  "limit-decodability-work": [
    "digit comparisons in the test of unique decodability",
    "comparaisons de chiffres dans le test de décodabilité",
  ],
  "limit-dictionary-words": ["codewords for a dictionary", "mots de code pour un dictionnaire"],
  "limit-dictionary-letters": [
    "letters in all of a dictionary’s words",
    "lettres pour l’ensemble des mots d’un dictionnaire",
  ],
  "limit-window": ["symbols in an LZ77 window", "symboles par fenêtre LZ77"],
  "limit-arithmetic": ["symbols for exact arithmetic coding", "symboles pour le codage arithmétique exact"],
  "limit-interval-digits": ["digits in an exact probability", "chiffres par probabilité exacte"],
  "limit-type-letters": ["letters for work on type classes", "lettres pour un calcul par classes de types"],
  "limit-type-classes": ["type classes", "classes de types"],
  "limit-type-digits": ["digits for all the type classes together", "chiffres pour l’ensemble des classes de types"],
  "limit-questions": ["questions in an assignment", "questions par devoir"],
  "limit-answer": ["bytes in an answer", "octets par réponse"],
  "limit-json-depth": ["levels of nesting", "niveaux d’imbrication"],
  "limit-memory": ["bytes of memory", "octets de mémoire"],
};
