import type { Phrases } from "../types/phrase.js";

export const bwt = {
  rows: ["Rows", "Lignes"],
  row: ["Row", "Ligne"],
  nextRow: ["Next", "Suivante"],
  ownRow: ["The text’s row", "Ligne du texte"],
  rotation: ["Rotation", "Rotation"],
  rotations: ["Rotations", "Rotations"],
  sorted: ["Sorted", "Triées"],
  first: ["First", "Première"],
  last: ["Last", "Dernière"],
  lastColumn: ["Last column", "Dernière colonne"],
  endMark: ["End mark", "Marque de fin"],
  next: ["Code the last column", "Coder la dernière colonne"],
  toFront: ["By move-to-front", "Par move-to-front"],
  toRuns: ["By run lengths", "Par plages"],
  runsBefore: ["Runs in the text", "Plages du texte"],
  runsAfter: ["Runs in the last column", "Plages de la dernière colonne"],
  runsRemark: [
    "A run is a stretch of equal letters. The fewer there are, the better the next coder does.",
    "Une plage est une suite de lettres égales. Moins il y en a, meilleur est le codeur suivant.",
  ],
  rotationsLabel: [
    "The text’s rotations. The table says the same.",
    "Les rotations du texte. Le tableau en donne le contenu.",
  ],
  walkLabel: [
    "The walk between the first and last columns. The table says the same.",
    "Le parcours entre la première et la dernière colonne. Le tableau en donne le contenu.",
  ],
  start: [
    "The text has {count} {count|letter|letters}, and so as many rotations.",
    "Le texte a {count} {count|lettre|lettres}, et donc autant de rotations.",
  ],
  startWithMark: [
    "Add the end mark {endMark:symbol}. The text then has {count} {count|letter|letters}, and as many rotations.",
    "On ajoute la marque de fin {endMark:symbol}. Le texte a alors {count} {count|lettre|lettres}, et autant de rotations.",
  ],
  firstRotation: ["The first rotation is the text itself.", "La première rotation est le texte lui-même."],
  rotate: [
    "Move {symbol:symbol} from the front to the end, which gives {rotation}.",
    "On fait passer {symbol:symbol} du début à la fin, ce qui donne {rotation}.",
  ],
  rotateAll: [
    "Write the {count} rotations. Each moves the first letter of the one before to the end.",
    "On écrit les {count} rotations. Chacune fait passer à la fin la première lettre de la précédente.",
  ],
  sort: [
    "Sort the rotations by their characters’ code points. The text itself lands in row {row}.",
    "On trie les rotations selon les points de code des caractères. Le texte lui-même arrive à la ligne {row}.",
  ],
  readWithRow: [
    "Send the last column, {column:symbol}, with the text’s row, {row}.",
    "On émet la dernière colonne, {column:symbol}, avec la ligne du texte, {row}.",
  ],
  readWithMark: [
    "Send the last column, {column:symbol}. The end mark shows the text’s row.",
    "On émet la dernière colonne, {column:symbol}. La marque de fin y indique la ligne du texte.",
  ],
  done: [
    "The last column has the same letters as the text, in {after} {after|run|runs} where the text has {before}.",
    "La dernière colonne a les mêmes lettres que le texte, en {after} {after|plage|plages} là où le texte en a {before}.",
  ],
  decodeStart: [
    "Only the last column of the sorted rotations is known.",
    "On ne connaît que la dernière colonne des rotations triées.",
  ],
  sortFromRow: [
    "Sorting it gives the first column. Number each letter’s occurrences in both, and start at the text’s row, {row}.",
    "En la triant, on obtient la première colonne. On numérote les occurrences de chaque lettre, et on part de la ligne du texte, {row}.",
  ],
  sortFromMark: [
    "Sorting it gives the first column. Number each letter’s occurrences in both, and start at row {row}, which ends with {endMark:symbol}.",
    "En la triant, on obtient la première colonne. On numérote les occurrences de chaque lettre, et on part de la ligne {row}, qui finit par {endMark:symbol}.",
  ],
  walk: [
    "Row {row} starts with {symbol:symbol}: write it. That is {symbol:symbol} ({rank}), which ends row {next}: go there.",
    "La ligne {row} commence par {symbol:symbol} : on l’écrit. C’est {symbol:symbol} ({rank}), qui termine la ligne {next} : on s’y rend.",
  ],
  lastLetter: [
    "Row {row} starts with {symbol:symbol}, the last letter to write.",
    "La ligne {row} commence par {symbol:symbol}, dernière lettre à écrire.",
  ],
  markReached: [
    "Row {row} starts with the end mark: stop.",
    "La ligne {row} commence par la marque de fin : on s’arrête.",
  ],
  decoded: ["The walk has spelt out the text.", "Le parcours a reconstitué le texte."],
} as const satisfies Phrases;

export const bwtHelp = {
  coder: [
    "The last column gives the text only up to a rotation. To settle which, send the text’s row, or add an end mark that the text lacks. The mark sorts by its code point: $ before the letters, ~ after the unaccented ones.",
    "La dernière colonne ne donne le texte qu’à une rotation près. Pour trancher, on émet la ligne du texte, ou on ajoute une marque de fin absente du texte. Elle est triée selon son point de code : $ avant les lettres, ~ après les lettres sans accent.",
  ],
  tree: [
    "A row’s last letter comes just before its first in the text. Sorting brings together the rows that start alike, and so the letters that precede like passages: they are often equal. Equal letters keep the same order in the first and last columns, which is what lets the decoder walk from one to the other.",
    "Dans le texte, la dernière lettre d’une ligne précède immédiatement sa première. Le tri rapproche les lignes qui commencent pareil, et donc les lettres qui précèdent des passages semblables : elles sont souvent égales. Les lettres égales gardent le même ordre dans la première et la dernière colonne, ce qui permet au décodeur de passer de l’une à l’autre.",
  ],
  figures: [
    "The transform compresses nothing: it only reorders. Move-to-front, run lengths and an entropy coder then profit from the new order, as in bzip2. A short text gains little.",
    "La transformée ne comprime rien : elle ne fait que réordonner. Move-to-front, le codage par plages et un codeur entropique profitent ensuite du nouvel ordre, comme dans bzip2. Un texte court y gagne peu.",
  ],
} as const satisfies Phrases;
