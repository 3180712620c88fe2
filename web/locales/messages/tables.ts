import type { Phrases } from "../../types/phrase.js";

export const tableMessages: Phrases = {
  "no-rows": ["There is nothing to read: give at least one row.", "Il n’y a rien à lire : donnez au moins une ligne."],
  "empty-text": [
    "The text is empty, so no source can be counted from it.",
    "Le texte est vide : on ne peut pas en tirer une source.",
  ],
  "missing-symbol": ["The symbol is missing.", "Il manque le symbole."],
  "duplicate-symbol": [
    "The symbol “{symbol:symbol}” is already on row {firstRow}.",
    "Le symbole « {symbol:symbol} » figure déjà à la ligne {firstRow}.",
  ],
  "repeated-letter": [
    "The alphabet has “{symbol:symbol}” a second time, at position {position}.",
    "L’alphabet contient « {symbol:symbol} » une seconde fois, à la position {position}.",
  ],
  "missing-weight": ["The weight is missing.", "Il manque le poids."],
  "unreadable-weight": [
    "“{value}” is not a number. Write a weight as 0.25, 25%, 1/4 or a count.",
    "« {value} » n’est pas un nombre. Écrivez un poids sous la forme 0,25, 25 %, 1/4 ou un effectif.",
  ],
  "negative-weight": ["The weight {value} is negative.", "Le poids {value} est négatif."],
  "zero-denominator": ["{value} divides by zero.", "{value} est une division par zéro."],
  "all-weights-zero": ["All the weights are zero.", "Tous les poids sont nuls."],
  normalized: [
    "The weights sum to {sum:exact}, so they were scaled to sum to 1.",
    "La somme des poids vaut {sum:exact} : ils ont été ramenés à une somme de 1.",
  ],
  "two-readings": [
    "This can be read as “{first}” or as “{second}”. Choose one, or write it so.",
    "On peut lire « {first} » ou « {second} ». Choisissez une lecture, ou écrivez-la ainsi.",
  ],
  "two-weight-columns": [
    "Columns {first} and {second} could both be the weights. Choose one, or remove the others.",
    "Les colonnes {first} et {second} peuvent toutes deux être les poids. Choisissez-en une, ou retirez les autres.",
  ],
  "two-codeword-columns": [
    "Columns {first} and {second} could both be the codewords. Choose one, or head it “code”.",
    "Les colonnes {first} et {second} peuvent toutes deux être les mots de code. Choisissez-en une, ou intitulez-la « code ».",
  ],
  "total-mismatch": [
    "The total is given as {value}, but the rows above sum to {sum}.",
    "Le total indiqué est {value}, mais la somme des lignes précédentes vaut {sum}.",
  ],
  "skipped-title": [
    "Row {row} was skipped as a title or remark: “{text}”.",
    "La ligne {row}, lue comme un titre ou une remarque, est ignorée : « {text} ».",
  ],
  "skipped-header": [
    "Row {row} was read as the header: “{text}”.",
    "La ligne {row} a été lue comme l’en-tête : « {text} ».",
  ],
  "skipped-total": [
    "Row {row} was skipped as a total: “{text}”.",
    "La ligne {row}, lue comme un total, est ignorée : « {text} ».",
  ],
  "skipped-column": ["Column {column} was not used.", "La colonne {column} n’a pas été utilisée."],
  "skipped-columns": ["Columns {numbers} were not used.", "Les colonnes {numbers} n’ont pas été utilisées."],
  "no-codewords": ["The table has no column of codewords.", "Le tableau n’a pas de colonne de mots de code."],
  "not-text": [
    "This is not a text file. Open it, copy the table or the text, and paste it here. A spreadsheet can also be saved as CSV.",
    "Ce n’est pas un fichier texte. Ouvrez-le, copiez le tableau ou le texte et collez-le ici. Un classeur peut aussi être enregistré en CSV.",
  ],
  "broken-encoding": [
    "The file is in {encoding}, but it is cut or damaged here.",
    "Le fichier est en {encoding}, mais il est coupé ou abîmé à cet endroit.",
  ],
  "different-symbols": [
    "Only one of the two laws has the symbol “{symbol:literal}”. Give it in both, with weight 0 if need be.",
    "Une seule des deux lois contient le symbole « {symbol:literal} ». Donnez-le dans les deux, au besoin avec un poids nul.",
  ],
};
