import type { Phrases } from "../types/phrase.js";

export const runLength = {
  runs: ["Runs", "Plages"],
  written: ["Written", "Écriture"],
  kind: ["What to code", "Données à coder"],
  aText: ["A text", "Un texte"],
  aPicture: ["A picture", "Une image"],
  canvas: ["Picture to draw on", "Image à dessiner"],
  howToDraw: [
    "Tap, click or drag to draw. By keyboard: the arrows move, Space changes a pixel, and Shift with an arrow extends it.",
    "Touchez, cliquez ou glissez pour dessiner. Au clavier : les flèches déplacent, Espace change un pixel, et Maj avec une flèche le prolonge.",
  ],
  pixel: ["Row {row}, column {column}: {bit}", "Ligne {row}, colonne {column} : {bit}"],
  columns: ["Pixels in a row", "Pixels par ligne"],
  onlyBits: [
    "A picture is made of 0 and 1, and this text has other symbols.",
    "Une image est faite de 0 et de 1, or ce texte contient d’autres symboles.",
  ],
  firstRows: ["Only the first {count} rows are shown.", "Seules les {count} premières lignes sont affichées."],
  notation: ["Write a run as", "Écriture d’une plage"],
  countFirst: ["count, then symbol", "le nombre, puis le symbole"],
  symbolFirst: ["symbol, then count", "le symbole, puis le nombre"],
  lengths: ["its length alone (bits)", "sa longueur seule (bits)"],
  ones: ["Write a count of 1", "Écrire les nombres égaux à 1"],
  escape: ["Escape sign", "Échappement"],
  shortest: ["Shortest run", "Plage minimale"],
  longest: ["Longest run", "Plage maximale"],
  first: ["First run of", "Première plage de"],
  countBits: ["Count bits", "Bits de longueur"],
  plain: ["Size before", "Taille initiale"],
  label: ["The runs. The table says the same.", "Les plages. Le tableau en donne le contenu."],
  start: [
    "A run is a stretch of equal symbols. Each is written as one item.",
    "Une plage est une suite de symboles égaux. Chacune s’écrit en un seul élément.",
  ],
  startBits: [
    "Runs of 0 and of 1 alternate, starting with {first}, so their lengths are enough.",
    "Les plages de 0 et de 1 alternent, en commençant par {first} : leurs longueurs suffisent.",
  ],
  send: [
    "The symbol {symbol:symbol} comes {count} {count|time|times in a row}: write {item:symbol}.",
    "Le symbole {symbol:symbol} figure {count} {count|fois|fois de suite} : on écrit {item:symbol}.",
  ],
  cut: [
    "The run of {symbol:symbol} is cut at {count}, the longest allowed: write {item:symbol}.",
    "La plage de {symbol:symbol} est coupée à {count}, le maximum permis : on écrit {item:symbol}.",
  ],
  read: [
    "{item:symbol} stands for {symbol:symbol}, {count} {count|time|times}.",
    "{item:symbol} représente {count} fois le symbole {symbol:symbol}.",
  ],
  empty: [
    "It is the turn of {symbol:symbol}, but there is none here: an empty run keeps the turns.",
    "C’est le tour de {symbol:symbol}, mais il n’y en a pas ici : une plage vide préserve l’alternance.",
  ],
  done: [
    "{symbols} {symbols|symbol makes|symbols make} {count} {count|run|runs}.",
    "{symbols} {symbols|symbole forme|symboles forment} {count} {count|plage|plages}.",
  ],
  pairsSize: ["Each run is a count and a symbol.", "Chaque plage comprend une longueur et un symbole."],
  lengthsSize: ["Each run is a count alone.", "Chaque plage se réduit à sa longueur."],
  mixedSize: [
    "Each count that is written takes {countBits} {countBits|bit|bits}, and each symbol or sign {symbolBits}.",
    "Chaque longueur écrite prend {countBits} {countBits|bit|bits}, et chaque symbole ou signe {symbolBits}.",
  ],
} as const satisfies Phrases;

export const runLengthHelp = {
  source: [
    "A black-and-white picture is a text of bits, read row by row, with 1 for ink. A run goes on from the end of one row into the next. The decoder must be told the width: change it, and the same bits make another picture.",
    "Une image en noir et blanc est un texte de bits, lu ligne par ligne, où 1 désigne l’encre. Une plage se poursuit de la fin d’une ligne au début de la suivante. Le décodeur doit connaître la largeur : changez-la, et les mêmes bits forment une autre image.",
  ],
  coder: [
    "Courses write runs in several ways. With an escape sign, only long runs are rewritten, so a text without runs does not grow. A longest run lets every count fit a fixed number of bits.",
    "Les cours écrivent les plages de plusieurs façons. Avec un signe d’échappement, seules les longues plages sont réécrites : un texte sans plages ne grossit pas. Une longueur maximale permet d’écrire chaque nombre sur un nombre fixe de bits.",
  ],
  tree: [
    "Count how many times the symbol repeats, write the count, and go on from the first different symbol. The decoder repeats each symbol as many times as its count says.",
    "On compte les répétitions du symbole, on écrit ce nombre, puis on repart du premier symbole différent. Le décodeur répète chaque symbole autant de fois que l’indique son nombre.",
  ],
  figures: [
    "Run lengths gain only where runs are long, as in a drawing or a fax. Ordinary text has almost none, and grows.",
    "Le codage par plages n’est avantageux que si les plages sont longues, comme dans un dessin ou une télécopie. Un texte ordinaire n’en a presque pas, et grossit.",
  ],
} as const satisfies Phrases;
