import type { Phrases } from "../../types/phrase.js";

export const codeMessages: Phrases = {
  "zero-weight": [
    "“{symbol:symbol}” has weight 0, so it gets no codeword.",
    "« {symbol:symbol} » a un poids nul : il ne reçoit pas de mot de code.",
  ],
  "binary-only": ["{what} is defined for radix 2 only.", "{what} n’est défini qu’en base 2."],
  "invalid-choice": [
    "The choice at step {step} is not among the tied nodes.",
    "Le choix fait à l’étape {step} ne fait pas partie des nœuds à égalité.",
  ],
  "length-limited": [
    "Huffman’s code has words longer than {maxLength}. This is the best code without any, found by package-merge.",
    "Le code de Huffman a des mots de plus de {maxLength} bits. Voici le meilleur code qui n’en a pas, obtenu par package-merge.",
  ],
  "max-length-too-short": [
    "{symbols} symbols need a maximum length of at least {minimum}.",
    "Pour {symbols} symboles, la longueur maximale doit valoir au moins {minimum}.",
  ],
  "max-length-needs-huffman": [
    "A maximum length applies only to Huffman’s method in radix 2.",
    "La longueur maximale ne s’applique qu’à la méthode de Huffman en base 2.",
  ],
  "kraft-exceeded": [
    "No prefix code has these lengths: their Kraft sum is {sum}, which exceeds 1.",
    "Aucun code préfixe n’a ces longueurs : leur somme de Kraft vaut {sum}, ce qui dépasse 1.",
  ],
  "invalid-length": [
    "Length {position}, “{value}”, must be a whole number, at least 1.",
    "La longueur nº {position}, « {value} », doit être un entier au moins égal à 1.",
  ],
  "empty-codeword": ["The codeword is missing.", "Il manque le mot de code."],
  "too-many-signs": [
    "The codewords use {count} different signs, more than the {radix} allowed.",
    "Les mots de code utilisent {count} signes différents, plus que les {radix} permis.",
  ],
  "invalid-digit": [
    "“{digit:symbol}” at position {position} is not one of the digits {signs:symbol}.",
    "« {digit:symbol} », à la position {position}, ne fait pas partie des chiffres {signs:symbol}.",
  ],
  "unknown-symbol": [
    "“{symbol:literal}” at position {position} is not a symbol of the source.",
    "« {symbol:literal} », à la position {position}, n’est pas un symbole de la source.",
  ],
  "no-codeword": [
    "“{symbol:symbol}” at position {position} has no codeword, because its weight is 0.",
    "« {symbol:symbol} », à la position {position}, n’a pas de mot de code, car son poids est nul.",
  ],
  "no-word": [
    "No word of the dictionary fits the text at position {position}, from “{symbol:symbol}”.",
    "Aucun mot du dictionnaire ne convient à la position {position}, à partir de « {symbol:symbol} ».",
  ],
  "incomplete-codeword": [
    "The digits stop inside codeword {token}: {digits}, from position {position}, is only the start of one.",
    "Les chiffres s’arrêtent au milieu du mot nº {token} : {digits}, à partir de la position {position}, n’en est que le début.",
  ],
  "unused-codeword": [
    "Word {token} cannot be read: no codeword starts with {digits}, found at position {position}.",
    "Le mot nº {token} est illisible : aucun mot de code ne commence par {digits}, lu à la position {position}.",
  ],
  "ambiguous-digits": [
    "These digits are ambiguous: they have {count} readings.",
    "Ces chiffres sont ambigus : ils ont {count} lectures.",
  ],
  "count-too-large": [
    "{count} symbols were asked for, but the digits hold only {available}.",
    "{count} symboles sont demandés, mais les chiffres n’en contiennent que {available}.",
  ],
};
