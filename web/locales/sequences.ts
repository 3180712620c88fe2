import type { Phrases } from "../types/phrase.js";

export const sequences = {
  coder: ["Coder", "Codeur"],
  arithmetic: ["Arithmetic", "Arithmétique"],
  picture: ["Picture", "Figure"],
  table: ["Table", "Tableau"],
  plot: ["Plot", "Courbe"],
  encoding: ["Encoding", "Codage"],
  decoding: ["Decoding", "Décodage"],
  bothWays: [
    "Edit the text to encode, or the code to decode.",
    "Modifiez le texte pour coder, ou le code pour décoder.",
  ],
  pairs: ["Pairs", "Couples"],
  pair: ["Pair", "Couple"],
  indices: ["Indices", "Indices"],
  index: ["Index", "Indice"],
  triples: ["Triples", "Triplets"],
  triple: ["Triple", "Triplet"],
  phrase: ["Phrase", "Phrase"],
  phrases: ["Phrases", "Phrases"],
  number: ["No.", "Nº"],
  cuts: ["The text, phrase by phrase", "Le texte, phrase par phrase"],
  remaining: ["Still to read:", "Reste à lire :"],
  indexWidth: ["Index width", "Largeur des indices"],
  fixed: ["fixed, in two passes", "fixe, en deux passes"],
  growing: ["growing", "croissante"],
  firstIndex: ["First index", "Premier indice"],
  bytes: ["Bytes (UTF-8) as the alphabet", "Les octets (UTF-8) pour alphabet"],
  newEntry: ["New entry", "Nouvelle entrée"],
  window: ["Window", "Fenêtre"],
  lookahead: ["Look-ahead", "Tampon de lecture"],
  match: ["Match", "Correspondance"],
  windowLabel: [
    "The window and the look-ahead over the text. The step’s sentence says the same.",
    "La fenêtre et le tampon sur le texte. La phrase de l’étape en donne le contenu.",
  ],
  trieLabel: ["The tree of phrases. The table says the same.", "L’arbre des phrases. Le tableau en donne le contenu."],
  trieCut: ["The tree shows the first {count} phrases.", "L’arbre montre les {count} premières phrases."],
  size: ["Size", "Taille"],
  rate: ["Rate", "Débit"],
  lzDone: [
    "{symbols} {symbols|symbol makes|symbols make} {count} {count|phrase|phrases}.",
    "{symbols} {symbols|symbole forme|symboles forment} {count} {count|phrase|phrases}.",
  ],

  lz78Start: [
    "The dictionary holds only the empty phrase, number 0.",
    "Le dictionnaire ne contient que la phrase vide, de numéro 0.",
  ],
  lz78Encode: [
    "The longest known phrase here is {prefix:symbol}, number {index}. Send {token}, and add {phrase:symbol} as number {number}.",
    "La plus longue phrase connue ici est {prefix:symbol}, de numéro {index}. On émet {token} et on ajoute {phrase:symbol} sous le numéro {number}.",
  ],
  lz78Decode: [
    "{token} is phrase {index}, {prefix:symbol}, and one more symbol. Write {phrase:symbol}, and add it as number {number}.",
    "{token} désigne la phrase {index}, {prefix:symbol}, suivie d’un symbole. On écrit {phrase:symbol} et on l’ajoute sous le numéro {number}.",
  ],
  lz78Unfinished: [
    "The text ends on a known phrase, {phrase:symbol}, so its index {index} stands alone.",
    "Le texte se termine sur une phrase connue, {phrase:symbol} : son indice {index} figure seul.",
  ],
  lz78Fixed: [
    "Each of the c indices takes ⌈log₂ c⌉ bits, so the decoder must know c. An unfinished last phrase has no symbol.",
    "Chacun des c indices prend ⌈log₂ c⌉ bits : le décodeur doit connaître c. Une dernière phrase inachevée n’a pas de symbole.",
  ],
  lz78Growing: ["The index of phrase n takes ⌈log₂ n⌉ bits.", "L’indice de la phrase n prend ⌈log₂ n⌉ bits."],
  lzwStart: [
    "The dictionary starts with the {count} letters, numbered from {first}.",
    "Le dictionnaire contient d’abord les {count} lettres, numérotées à partir de {first}.",
  ],
  lzwEncode: [
    "The longest known phrase here is {phrase:symbol}: send {index}.",
    "La plus longue phrase connue ici est {phrase:symbol} : on émet {index}.",
  ],
  lzwDecode: ["Entry {index} is {phrase:symbol}: write it.", "L’entrée {index} est {phrase:symbol} : on l’écrit."],
  lzwEarly: [
    "Entry {index} is still being made. It can only be the last phrase and its own first letter: write {phrase:symbol}.",
    "L’entrée {index} est encore en construction. Ce ne peut être que la phrase précédente suivie de sa première lettre : on écrit {phrase:symbol}.",
  ],
  lzwAdd: ["Add {entry:symbol} as entry {number}.", "On ajoute {entry:symbol} sous le numéro {number}."],
  lzwSize: [
    "With a fixed width that numbers the final dictionary.",
    "Avec une largeur fixe qui numérote le dictionnaire final.",
  ],
  lz77Start: ["The window is empty.", "La fenêtre est vide."],
  lz77Literal: [
    "There is no match to use: send {token}.",
    "Il n’y a pas de correspondance utilisable : on émet {token}.",
  ],
  lz77Encode: [
    "The longest match, {match:symbol}, starts {distance} back. With the next symbol, send {token}.",
    "La plus longue correspondance, {match:symbol}, commence {distance} en arrière. Avec le symbole suivant, on émet {token}.",
  ],
  lz77Decode: [
    "{token} copies {length} {length|symbol|symbols} from {distance} back, then adds one: write {phrase:symbol}.",
    "{token} copie {length} {length|symbole|symboles} depuis {distance} en arrière, puis en ajoute un : on écrit {phrase:symbol}.",
  ],
  lz77Overlap: ["The match runs on into what it copies.", "La correspondance déborde sur ce qu’elle copie."],

  ratePlot: ["LZ78 on ever longer texts", "LZ78 sur des textes de plus en plus longs"],
  rateHint: [
    "Both sources have the same letter probabilities. The one with memory often repeats its last letter, and LZ78 learns that: it passes below the entropy of a letter.",
    "Les deux sources ont les mêmes probabilités de lettres. Celle à mémoire répète souvent sa dernière lettre, ce que LZ78 apprend : il passe sous l’entropie d’une lettre.",
  ],
  law: ["Letter probabilities", "Probabilités des lettres"],
  repeat: ["Chance of a repeat", "Probabilité de répéter"],
  seed: ["Seed", "Graine"],
  textLength: ["text length", "longueur du texte"],
  memoryless: ["LZ78, memoryless source", "LZ78, source sans mémoire"],
  withMemory: ["LZ78, source with memory", "LZ78, source à mémoire"],
  letterEntropy: ["Entropy of a letter", "Entropie d’une lettre"],
  entropyRate: ["Entropy rate, with memory", "Taux d’entropie, avec mémoire"],

  intervals: ["Nested intervals", "Intervalles emboîtés"],
  intervalsLabel: [
    "Each interval, enlarged under the one before. The table says the same.",
    "Chaque intervalle, agrandi sous le précédent. Le tableau en donne le contenu.",
  ],
  symbolCount: ["Symbols to decode", "Symboles à décoder"],
  arithmeticLimit: [
    "Exact fractions allow up to {count} symbols.",
    "Les fractions exactes permettent jusqu’à {count} symboles.",
  ],
  low: ["Low end", "Borne basse"],
  high: ["High end", "Borne haute"],
  width: ["Width", "Largeur"],
  information: ["Information so far", "Information cumulée"],
  codewordLength: ["Codeword length", "Longueur du mot de code"],
  arithmeticStart: [
    "Start from [0, 1), shared among the symbols in the source’s order.",
    "On part de [0 ; 1[, partagé entre les symboles dans l’ordre de la source.",
  ],
  arithmeticEncode: [
    "{symbol:symbol} keeps the part from {from:exact} to {to:exact} of the interval.",
    "{symbol:symbol} garde la partie de l’intervalle qui va de {from:exact} à {to:exact}.",
  ],
  arithmeticDecode: [
    "The value lies {place} of the way along, in the part from {from:exact} to {to:exact}: write {symbol:symbol}.",
    "La valeur se trouve à {place} de l’intervalle, dans la partie qui va de {from:exact} à {to:exact} : on écrit {symbol:symbol}.",
  ],
  nowInterval: ["It is now [{low}, {high}).", "Il devient [{low} ; {high}[."],
  arithmeticDone: [
    "The codeword is the first {length} bits of the last interval’s midpoint.",
    "Le mot de code est formé des {length} premiers bits du milieu du dernier intervalle.",
  ],
} as const satisfies Phrases;
