// What a statement says of the marking, and what a field says of how it is read.
import type { Phrases } from "../../types/phrase.js";

export const ruleMessages: Phrases = {
  "rule-significant": [
    "Give at least {count} significant {count|digit|digits}, rounded to the nearest, or the exact value.",
    "Donnez au moins {count} {count|chiffre significatif|chiffres significatifs}, en arrondissant au plus proche, ou la valeur exacte.",
  ],
  "rule-decimals": [
    "Round to the nearest, with at least {count} {count|decimal|decimals}, or give the exact value.",
    "Arrondissez au plus proche, avec au moins {count} {count|décimale|décimales}, ou donnez la valeur exacte.",
  ],
  "rule-exact": ["Give the exact value.", "Donnez la valeur exacte."],
  "rule-relative": [
    "The answer may be off by {percent:precise}% of the value.",
    "La réponse peut s’écarter de {percent:precise} % de la valeur.",
  ],
  "rule-absolute": [
    "The answer may be off by {tolerance:precise}.",
    "La réponse peut s’écarter de {tolerance:precise}.",
  ],
  "rule-side-of-one": [
    "Rounding must leave the sum on the same side of 1.",
    "L’arrondi doit laisser la somme du même côté de 1.",
  ],
  "rule-scaled": [
    "The weights do not sum to 1: divide each by their sum.",
    "La somme des poids n’est pas 1 : divisez chacun par cette somme.",
  ],
  "rule-all-or-nothing": [
    "Only a wholly right answer earns points.",
    "Seule une réponse entièrement juste rapporte des points.",
  ],
  "rule-right-start": [
    "What is right up to the first mistake earns its share of the points.",
    "Ce qui est juste jusqu’à la première erreur rapporte sa part des points.",
  ],
  "rule-right-parts": [
    "Each right part earns its share of the points.",
    "Chaque partie juste rapporte sa part des points.",
  ],
  "rule-claims-as-a-whole": [
    "Answer yes or no to each: the points need them all right.",
    "Répondez par oui ou non à chaque question : tout doit être juste pour avoir les points.",
  ],

  "read-as": ["Read as: {text}", "Lu ainsi : {text}"],
  "read-number": ["Read as {value:precise}.", "Lu comme {value:precise}."],
  "read-short-number": [
    "Read as {value:precise}. Unless that is exact, give {count} significant {count|digit|digits}.",
    "Lu comme {value:precise}. Sauf si c’est exact, donnez {count} {count|chiffre significatif|chiffres significatifs}.",
  ],
  "read-few-decimals": [
    "Read as {value:precise}. Unless that is exact, give {count} {count|decimal|decimals}.",
    "Lu comme {value:precise}. Sauf si c’est exact, donnez {count} {count|décimale|décimales}.",
  ],
  "read-text": [
    "Read as {count} {count|symbol|symbols}: {text:symbol}",
    "Lu comme {count} {count|symbole|symboles} : {text:symbol}",
  ],
  "read-digits": [
    "Read as {count} {count|digit|digits}: {digits:symbol}",
    "Lu comme {count} {count|chiffre|chiffres} : {digits:symbol}",
  ],
  "read-none": ["Read as: there is none.", "Lu ainsi : il n’en existe pas."],
  "foreign-symbol": [
    "“{symbol:symbol}” is not among the symbols, which are {symbols:symbol}. Write the symbols themselves.",
    "« {symbol:symbol} » ne fait pas partie des symboles, qui sont {symbols:symbol}. Écrivez les symboles eux-mêmes.",
  ],
  "more-digits": [
    "This is rounded too much to be judged. Give more digits.",
    "C’est trop arrondi pour être corrigé. Donnez plus de chiffres.",
  ],
  "judged-on-model": [
    "{cause:message} Until it is mended, this answer is judged on a right code for that question.",
    "{cause:message} Tant qu’il n’est pas corrigé, cette réponse est jugée sur un code juste pour cette question.",
  ],
  "own-code-missing": [
    "The code that this question builds on is missing.",
    "Le code sur lequel s’appuie cette question manque.",
  ],
  "own-code-incomplete": [
    "The code that this question builds on has a word that is missing or cannot be read.",
    "Le code sur lequel s’appuie cette question a un mot absent ou illisible.",
  ],
  "own-code-unusable": [
    "The code that this question builds on cannot be decoded.",
    "Le code sur lequel s’appuie cette question n’est pas décodable.",
  ],
};
