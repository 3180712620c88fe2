// For the parts that several labs share: the source's editor, a code's figures, and encoding.
import type { Phrases } from "../types/phrase.js";

export const shared = {
  entryMode: ["How to give it", "Mode de saisie"],
  tableMode: ["Table", "Tableau"],
  textMode: ["From text", "Depuis un texte"],
  pasteMode: ["Paste or file", "Coller, fichier"],
  textToCount: ["Text to count", "Texte à compter"],
  tableToRead: ["A table or a list, in any form", "Un tableau ou une liste, sous toute forme"],
  pasteExample: ["A: 0.5, B: 0.3, C: 0.2", "A : 0,5 ; B : 0,3 ; C : 0,2"],
  editAsTable: ["Edit as a table", "Modifier en tableau"],
  countAsText: ["Count it as a text", "Le compter comme un texte"],
  symbolCount: ["{count} {count|symbol|symbols}", "{count} {count|symbole|symboles}"],
  sumIsOne: ["sum\u00a01\u00a0✓", "somme\u00a01\u00a0✓"],
  fromCounts: ["weights read as counts", "poids lus comme des effectifs"],

  entropyRemark: [
    "No uniquely decodable code has a mean length below the entropy, counted in the code’s digits.",
    "Aucun code uniquement décodable n’a une longueur moyenne inférieure à l’entropie, comptée en chiffres du code.",
  ],
  kraftRemark: [
    "At most 1 for a uniquely decodable code, and exactly 1 when the code is complete.",
    "Au plus 1 pour un code uniquement décodable, et exactement 1 quand le code est complet.",
  ],

  encodingCount: [
    "{count} {count|symbol|symbols} in {digits} {unit}.",
    "{count} {count|symbole|symboles} en {digits} {unit}.",
  ],
  padded: [
    "The last word is padded: to drop the padding, the decoder must know that there {count|is|are} {count} {count|symbol|symbols}.",
    "Le dernier mot est complété : pour retirer ce bourrage, le décodeur doit savoir qu’il y a {count} {count|symbole|symboles}.",
  ],
  symbolsToKeep: ["Symbols to keep", "Symboles à garder"],
  pieces: ["The text, word by word", "Le texte, mot par mot"],
  reading: ["Reading {number}", "Lecture {number}"],
  moreReadings: [
    "The count stops there: there are at least that many.",
    "Le décompte s’arrête là : il y en a au moins autant.",
  ],
  treeLabel: [
    "The code’s tree, with {count} words. The table of codewords says the same.",
    "L’arbre du code, à {count} mots. Le tableau des mots de code en donne le contenu.",
  ],
  kraftStep: [
    "{symbol:symbol} needs {length} {length|digit|digits}, and takes the smallest free string, {codeword}. The Kraft sum is now {used:exact}.",
    "{symbol:symbol} demande {length} {length|chiffre|chiffres} et prend le plus petit mot libre, {codeword}. La somme de Kraft atteint {used:exact}.",
  ],
  kraftStart: [
    "Take the lengths in rising order. Every branch is free.",
    "On prend les longueurs par ordre croissant. Toutes les branches sont libres.",
  ],

  definition: ["Definition:", "Définition :"],
  entropyIn: ["Entropy in base {radix}", "Entropie en base {radix}"],
  inAscii: ["In ASCII", "En ASCII"],
  asciiRemark: ["One byte of 8 bits for each character.", "Un octet de 8 bits par caractère."],
  inUtf8: ["In UTF-8", "En UTF-8"],
  utf8Remark: [
    "A character of ASCII takes one byte of 8 bits, and any other from two to four.",
    "Un caractère ASCII occupe un octet de 8 bits, et tout autre de deux à quatre.",
  ],
  withFixedLength: ["With a fixed length", "En longueur fixe"],
  fixedRemark: [
    "Just enough digits to give each symbol of the alphabet its own word.",
    "Juste assez de chiffres pour donner un mot à chaque symbole de l’alphabet.",
  ],
  withMethod: ["With {method}", "Avec {method}"],
  withThisCode: ["With this code", "Avec ce code"],
  codedRemark: [
    "Each codeword’s length, times its number of uses. The code’s own table is not counted.",
    "La longueur de chaque mot de code, multipliée par son nombre d’emplois. La table du code n’est pas comptée.",
  ],
  ratio: ["Ratio, after / before", "Taux, après / avant"],
  ratioRemark: [
    "Some courses call the inverse, or the saving, the compression ratio.",
    "Certains cours appellent taux de compression son inverse, ou le gain.",
  ],
  saving: ["Saving", "Gain"],

  onward: ["Go on with this data", "Continuer avec ces données"],
  buildIt: ["Build a code", "Construire un code"],
  inspectIt: ["Inspect the code", "Examiner le code"],
  sequencesIt: ["Code in sequences", "Coder par séquences"],
  measureIt: ["Measure entropy", "Mesurer l’entropie"],
  compressIt: ["Compress the text", "Compresser le texte"],
  homeworkIt: ["Check my answer", "Vérifier ma réponse"],
} as const satisfies Phrases;
