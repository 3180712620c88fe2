import type { Phrases } from "../../types/phrase.js";

export const sequenceMessages: Phrases = {
  "one-letter-source": [
    "A source with one letter has no Tunstall dictionary: splitting its only word never adds another. Give at least two letters.",
    "Une source à une seule lettre n’a pas de dictionnaire de Tunstall : développer son unique lexème n’en ajoute jamais d’autre. Donnez au moins deux lettres.",
  ],
  "codewords-too-short": [
    "{letters} letters need codewords of at least {minimum} digits.",
    "Pour {letters} lettres, il faut des mots de code d’au moins {minimum} chiffres.",
  ],
  "empty-word": ["A word cannot be empty.", "Un lexème ne peut pas être vide."],
  "uncovered-text": [
    "A text that starts with {text:symbol} starts with none of the words.",
    "Un texte qui commence par {text:symbol} ne commence par aucun des lexèmes.",
  ],
  "word-starts-word": [
    "The word {first:symbol} starts the word {second:symbol}.",
    "Le lexème {first:symbol} est le début du lexème {second:symbol}.",
  ],
  "too-many-words": [
    "There are {count} words for only {capacity} codewords.",
    "Il y a {count} lexèmes pour seulement {capacity} mots de code.",
  ],
  "unreadable-token": [
    "Token {token}, at position {position}, cannot be read: “{text}”.",
    "L’élément nº {token}, à la position {position}, est illisible : « {text} ».",
  ],
  "token-without-symbol": [
    "Token {token} has no symbol, which only the last may lack. Write a space as ␣.",
    "L’élément nº {token} n’a pas de symbole, ce qui n’est permis qu’au dernier. Une espace s’écrit ␣.",
  ],
  "undefined-index": [
    "Token {token}, at position {position}, uses the index {index}, but only {minimum} to {maximum} are defined by then.",
    "L’élément nº {token}, à la position {position}, utilise l’indice {index}, alors que seuls ceux de {minimum} à {maximum} sont définis.",
  ],
  "cut-off-bits": [
    "The bits stop inside token {token}, which starts at position {position}.",
    "Les bits s’arrêtent au milieu de l’élément nº {token}, qui commence à la position {position}.",
  ],
  "extra-bits": [
    "Bits are left from position {position}, after the {count} phrases announced.",
    "Il reste des bits à partir de la position {position}, après les {count} phrases annoncées.",
  ],
  "unused-letter": [
    "Token {token}, at position {position}, names letter {rank}, but the alphabet has only {letters}, counted from 0.",
    "L’élément nº {token}, à la position {position}, désigne la lettre {rank}, mais l’alphabet n’en a que {letters}, numérotées à partir de 0.",
  ],
  "distance-before-start": [
    "Token {token}, at position {position}, goes back {distance}, before the start of the text.",
    "L’élément nº {token}, à la position {position}, recule de {distance}, avant le début du texte.",
  ],
  "distance-past-window": [
    "Token {token}, at position {position}, goes back {distance}, past the window of {maximum}.",
    "L’élément nº {token}, à la position {position}, recule de {distance}, au-delà de la fenêtre de {maximum}.",
  ],
  "zero-distance": [
    "Token {token}, at position {position}, copies from a distance of 0.",
    "L’élément nº {token}, à la position {position}, copie depuis une distance nulle.",
  ],
  "too-few-bits": [
    "The bits are cut off: symbol {token} depends on those from position {position}. If they are an exact value, add zeros.",
    "Les bits sont tronqués : le symbole nº {token} dépend de ceux qui suivraient à partir de la position {position}. S’il s’agit d’une valeur exacte, ajoutez des zéros.",
  ],
  "expected-byte-start": ['true, false or "ascii"', 'true, false ou "ascii"'],
  "not-ascii": [
    "“{symbol:symbol}”, at position {position}, is not in ASCII.",
    "« {symbol:symbol} », en position {position}, n’est pas un caractère ASCII.",
  ],
};
