// What the reader of tables doubts, and the other readings that it offers.
import type { Phrases } from "../../types/phrase.js";

export const readingMessages: Phrases = {
  "odd-symbol": [
    "“{symbol}” does not look like a symbol, so the table was not understood. Write one symbol and its value to a line, and put such a symbol in quotes.",
    "« {symbol} » ne ressemble pas à un symbole : le tableau n’a pas été compris. Écrivez un symbole et sa valeur par ligne, et mettez un tel symbole entre guillemets.",
  ],
  "odd-codeword": [
    "“{value}” does not look like a codeword. Write one symbol and its codeword to a line, and put such a codeword in quotes.",
    "« {value} » ne ressemble pas à un mot de code. Écrivez un symbole et son mot par ligne, et mettez un tel mot entre guillemets.",
  ],
  "uneven-row": [
    "This row has more values than the others, and “{value}” would be left out. Write one symbol to a line.",
    "Cette ligne a plus de valeurs que les autres, et « {value} » serait ignoré. Écrivez un symbole par ligne.",
  ],
  "mostly-unread": [
    "Only {used} of the {count} values would be used, so the table was not understood. Write one symbol and its value to a line.",
    "Sur {count} valeurs, {used} seulement {used|serait utilisée|seraient utilisées} : le tableau n’a pas été compris. Écrivez un symbole et sa valeur par ligne.",
  ],
  "unequal-lists": [
    "The lists do not match: one has {first} {first|item|items} and the other {second}.",
    "Les listes ne se correspondent pas : l’une a {first} {first|élément|éléments} et l’autre {second}.",
  ],
  "several-lists": ["There are {count} codes here. Choose one.", "Il y a ici {count} codes. Choisissez-en un."],
  ellipsis: [
    "Dots stand for symbols that are not named. Write each one out.",
    "Des points de suspension remplacent des symboles. Écrivez-les tous.",
  ],
  "unnamed-symbols": [
    "The condition “{text}” does not name its symbols. Give each, as in “x = a”.",
    "La condition « {text} » ne nomme pas ses symboles. Donnez-les tous, comme dans « x = a ».",
  ],
  "size-for-value": [
    "MATLAB printed the size “{value}” in place of the values. Write one symbol and its value to a line.",
    "MATLAB a affiché la taille « {value} » à la place des valeurs. Écrivez un symbole et sa valeur par ligne.",
  ],
  "flattened-power": [
    "“{value}” looks like a power whose exponent was lost in copying. Write {power}.",
    "« {value} » ressemble à une puissance dont l’exposant s’est perdu à la copie. Écrivez {power}.",
  ],
  "date-for-weight": [
    "“{value}” looks like a date. A spreadsheet makes one of a fraction: type it there after an equals sign.",
    "« {value} » ressemble à une date. Un tableur en fait une d’une fraction : saisissez-la après un signe égal.",
  ],
  "rows-are-laws": [
    "Each row sums to 1, as in a conditional law. As a joint law, it gives each row the same probability.",
    "Chaque ligne a pour somme 1, comme dans une loi conditionnelle. Lue comme une loi jointe, elle donne à chaque ligne la même probabilité.",
  ],
  "unknown-column": [
    "The table has no column “{name}”. It has {count}.",
    "Le tableau n’a pas de colonne « {name} ». Il en a {count}.",
  ],
  "foreign-encoding": [
    "This file is neither in Unicode nor, it seems, in Windows-1252. Choose its encoding, or save it as UTF-8.",
    "Ce fichier n’est ni en Unicode ni, semble-t-il, en Windows-1252. Choisissez son codage, ou enregistrez-le en UTF-8.",
  ],
  "unknown-encoding": [
    "The encoding “{encoding}” is not known. Some that are: {choices}.",
    "Le codage « {encoding} » est inconnu. En voici de connus : {choices}.",
  ],
  "wrong-encoding": ["The file is not in {encoding}.", "Le fichier n’est pas en {encoding}."],
  "skipped-count": [
    "Row {row} was skipped as the number of rows: “{text}”.",
    "La ligne {row}, lue comme le nombre de lignes, est ignorée : « {text} ».",
  ],
  "skipped-text": ["Some text was skipped: “{text}”.", "Du texte a été ignoré : « {text} »."],
  "joined-blocks": [
    "The table was read as {count} blocks, one after the other.",
    "Le tableau a été lu comme {count} blocs, l’un à la suite de l’autre.",
  ],
  "skipped-spaces": [
    "{count} blank {count|character|characters} that {count|is|are} not in the alphabet {count|was|were} left out. The first is “{symbol:symbol}”, at position {position}.",
    "{count} {count|blanc absent|blancs absents} de l’alphabet {count|a été ignoré|ont été ignorés}. Le premier est « {symbol:symbol} », à la position {position}.",
  ],

  "from-column": ["Use column {number}: {name}", "Utiliser la colonne {number} : {name}"],
  "symbols-from-column": ["Symbols from column {number}: {name}", "Symboles de la colonne {number} : {name}"],
  "with-header": ["The first row is a header", "La première ligne est un en-tête"],
  "without-header": ["The first row is data", "La première ligne fait partie des données"],
  "read-across": ["The symbols run along a row", "Les symboles sont sur une ligne"],
  "read-down": ["The symbols run down a column", "Les symboles sont en colonne"],
  "as-reading": ["Read “{text}”", "Lire « {text} »"],
  "as-written": ["Read it as written", "Lire tel quel"],
  "in-encoding": ["{encoding}: {sample}", "{encoding} : {sample}"],
};
