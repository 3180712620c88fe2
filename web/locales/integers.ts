import type { Phrases } from "../types/phrase.js";

export const integers = {
  numbers: ["Numbers", "Nombres"],
  divisor: ["Divisor, m", "Diviseur, m"],
  exponent: ["Exponent, k", "Exposant, k"],
  unaryPart: ["Unary part", "Partie unaire"],
  usual: ["as is usual for this code", "selon l’usage de ce code"],
  zeros: ["zeros, then 1", "des 0, puis 1"],
  ones: ["ones, then 0", "des 1, puis 0"],
  picture: [
    "Each number beside its codeword, field by field. The step’s sentence says the same.",
    "Chaque nombre à côté de son mot de code, champ par champ. La phrase de l’étape en donne le contenu.",
  ],
  start: [
    "This code has a word for each whole number from {first}, and needs no table.",
    "Ce code a un mot pour chaque entier à partir de {first}, et se passe de table.",
  ],
  done: [
    "{count} {count|number takes|numbers take} {bits} {bits|bit|bits}.",
    "{count} {count|nombre occupe|nombres occupent} {bits} {bits|bit|bits}.",
  ],
  sideBySide: ["The codes side by side", "Les codes côte à côte"],
  codewords: ["Codewords", "Mots de code"],
  suited: ["The law that each suits", "La loi qui convient à chacun"],
  suitedHint: [
    "A word of L bits suits the probability 1/2ᴸ. That law halves at each number for the unary code, and every m numbers for Golomb and Rice. It falls like 1/n² for gamma and exp-Golomb, like 1/n to the power 1.44 for Fibonacci, and like 1/(n log² n) for delta.",
    "Un mot de L bits convient à la probabilité 1/2ᴸ. Cette loi est divisée par 2 à chaque entier pour le code unaire, et tous les m entiers pour Golomb et Rice. Elle décroît en 1/n² pour gamma et exp-Golomb, en 1/n à la puissance 1,44 pour Fibonacci et en 1/(n log² n) pour delta.",
  ],
  best: ["Golomb’s best m for a geometric law", "Le meilleur m de Golomb pour une loi géométrique"],
  ratio: ["Ratio θ of the law (1 − θ) θⁿ", "Raison θ de la loi (1 − θ) θⁿ"],
  bestDivisor: ["Best divisor", "Meilleur diviseur"],
  useIt: ["Code with this m", "Coder avec ce m"],
  bitsPerNumber: ["bits per number", "bits par nombre"],
} as const satisfies Phrases;

/** `sum` is the number taken apart; `tail` is the codeword's last field, and `head` the rest. */
export const integerEncoding = {
  unary: [
    "In unary, {number} is a run of {number} and a closing bit: {word}.",
    "En unaire, {number} est une plage de longueur {number} suivie d’un bit de fin : {word}.",
  ],
  golomb: [
    "{sum}. Send the quotient in unary, {head}, then the remainder in truncated binary, {tail:symbol}.",
    "{sum}. On émet le quotient en unaire, {head}, puis le reste en binaire tronqué, {tail:symbol}.",
  ],
  gamma: [
    "{sum}. Send the exponent in unary, {head}, then the rest on that many bits, {tail:symbol}.",
    "{sum}. On émet l’exposant en unaire, {head}, puis le reste sur autant de bits, {tail:symbol}.",
  ],
  delta: [
    "{sum}. Send the exponent plus 1 in the gamma code, {head}, then the rest on {a} {a|bit|bits}, {tail:symbol}.",
    "{sum}. On émet l’exposant plus 1 en code gamma, {head}, puis le reste sur {a} {a|bit|bits}, {tail:symbol}.",
  ],
  "exp-golomb": [
    "{sum}. Send the exponent less k in unary, {head}, then the rest on {a} {a|bit|bits}, {tail:symbol}.",
    "{sum}. On émet l’exposant moins k en unaire, {head}, puis le reste sur {a} {a|bit|bits}, {tail:symbol}.",
  ],
  fibonacci: [
    "{sum}. Mark which of 1, 2, 3, 5, 8… are used, {head}, and close with a 1.",
    "{sum}. On marque les termes utilisés parmi 1, 2, 3, 5, 8…, soit {head}, et on termine par un 1.",
  ],
} as const satisfies Phrases;

export const integerDecoding = {
  unary: ["The run in {word} has the length {number}.", "Dans {word}, la plage a pour longueur {number}."],
  golomb: [
    "{head} gives the quotient {a}, and {tail:symbol} the remainder {b}: {sum}.",
    "{head} donne le quotient {a}, et {tail:symbol} le reste {b} : {sum}.",
  ],
  gamma: [
    "{head} gives the exponent {a}, and so how many bits to read next. {tail:symbol} is the rest: {sum}.",
    "{head} donne l’exposant {a}, donc le nombre de bits à lire ensuite. {tail:symbol} est le reste : {sum}.",
  ],
  fibonacci: [
    "Two ones in a row end the word. {head} marks terms among 1, 2, 3, 5, 8…: {sum}.",
    "Deux 1 de suite terminent le mot. {head} marque des termes parmi 1, 2, 3, 5, 8… : {sum}.",
  ],
} as const satisfies Phrases;

export const integersHelp = {
  tree: [
    "These codes serve when there is no largest number, as with the lengths of runs. The first field says how large the number is, and so where its word ends: no word starts another.",
    "Ces codes servent quand il n’y a pas de plus grand nombre, comme pour des longueurs de plages. Le premier champ donne l’ordre de grandeur du nombre, donc la fin de son mot : aucun mot n’en commence un autre.",
  ],
  table: [
    "No code is shortest everywhere: short words for small numbers are paid for with long words for large ones. Elias’s and Fibonacci’s codes start from 1, and the others from 0.",
    "Aucun code n’est le plus court partout : des mots courts pour les petits nombres se paient par des mots longs pour les grands. Les codes d’Elias et de Fibonacci commencent à 1, les autres à 0.",
  ],
  plot: [
    "The length of a run of a letter of probability θ follows this law. Golomb’s code is optimal for it when θ to the power m is near 1/2.",
    "La longueur d’une plage d’une lettre de probabilité θ suit cette loi. Le code de Golomb y est optimal quand θ à la puissance m est proche de 1/2.",
  ],
} as const satisfies Phrases;
