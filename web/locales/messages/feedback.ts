// Why an answer is wrong.
import type { Phrases } from "../../types/phrase.js";

export const feedbackMessages: Phrases = {
  "unanswered-part": ["One part has no answer.", "Une partie est sans réponse."],

  "no-word-starts-another": ["No word starts another.", "Aucun mot n’est le début d’un autre."],

  "wrong-symbol": [
    "The first wrong symbol is {symbol:symbol}, at position {position}.",
    "Le premier symbole faux est {symbol:symbol}, à la position {position}.",
  ],
  "text-too-short": [
    "The text is right so far, but it does not end after {count} {count|symbol|symbols}.",
    "Le texte est juste jusqu’ici, mais il ne s’arrête pas après {count} {count|symbole|symboles}.",
  ],
  "text-too-long": [
    "The text should end before position {position}.",
    "Le texte devrait s’arrêter avant la position {position}.",
  ],
  "wrong-digits": [
    "The digits go wrong at word {number}, that of {symbol:symbol}, from position {position}.",
    "Les chiffres deviennent faux au mot nº {number}, celui de {symbol:symbol}, à partir de la position {position}.",
  ],
  "digits-too-short": [
    "The digits stop before word {number}, that of {symbol:symbol}.",
    "Les chiffres s’arrêtent avant le mot nº {number}, celui de {symbol:symbol}.",
  ],
  "digits-too-long": [
    "The digits should end before position {position}.",
    "Les chiffres devraient s’arrêter avant la position {position}.",
  ],

  "wrong-token": [
    "Token {token} is the first wrong one. It codes the text from position {position}.",
    "L’élément nº {token} est le premier faux. Il code le texte à partir de la position {position}.",
  ],
  "match-too-short": [
    "Token {token} misses a longer match for the text at position {position}. A match may run on into what it copies.",
    "L’élément nº {token} manque une correspondance plus longue à la position {position}. Une correspondance peut déborder sur ce qu’elle copie.",
  ],
  "tokens-too-few": [
    "The tokens stop before token {token}: the text goes on from position {position}.",
    "Il manque l’élément nº {token} et les suivants : le texte continue à la position {position}.",
  ],
  "tokens-too-many": [
    "The text is wholly coded before token {token}.",
    "Le texte est entièrement codé avant l’élément nº {token}.",
  ],

  "kind-text-left": ["The tokens do not cover the whole text.", "Les éléments ne couvrent pas tout le texte."],
  "kind-short-match": ["A token misses a longer match.", "Un élément manque une correspondance plus longue."],
  "out-of-range-value": [
    "This quantity cannot take such a value.",
    "Cette grandeur ne peut pas prendre une telle valeur.",
  ],
  "too-high": ["The value is too high.", "La valeur est trop grande."],
  "too-low": ["The value is too low.", "La valeur est trop petite."],
  imprecise: [
    "This is close, but not within {tolerance:exact}. Keep more decimals along the way.",
    "C’est proche, mais pas à {tolerance:exact} près. Gardez plus de décimales dans les calculs.",
  ],
  "slip-natural-log": [
    "This is what the natural logarithm gives. Use the base asked for, which is 2 for bits.",
    "C’est ce que donne le logarithme népérien. Prenez la base demandée, soit 2 pour des bits.",
  ],
  "slip-decimal-log": [
    "This is what the logarithm to base 10 gives. Use the base asked for, which is 2 for bits.",
    "C’est ce que donne le logarithme décimal. Prenez la base demandée, soit 2 pour des bits.",
  ],
  "slip-sign": ["The sign is wrong.", "Le signe est faux."],
  "slip-unweighted": [
    "This uses a plain mean. Weight each term by its probability.",
    "Ceci utilise une moyenne simple. Pondérez chaque terme par sa probabilité.",
  ],
  "slip-inverted": ["The ratio is upside down.", "Le rapport est inversé."],
  "slip-last-phrase": [
    "The last phrase was dropped: token {token} must send the text from position {position}.",
    "La dernière phrase a été oubliée : l’élément nº {token} doit coder le texte à partir de la position {position}.",
  ],
};
