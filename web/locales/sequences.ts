import type { Phrases } from "../types/phrase.js";

export const sequences = {
  coder: ["Coder", "Codeur"],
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
  conventions: ["Conventions", "Conventions"],
  stepLimit: [
    "The steps cover only {count} {count|symbol|symbols} of this text.",
    "Les étapes ne portent que sur {count} {count|symbole|symboles} de ce texte.",
  ],
  startsWith: ["Start from", "Symboles de départ"],
  ownLetters: ["an alphabet", "un alphabet"],
  ascii: ["the 128 ASCII characters", "128 caractères ASCII"],
  bytes: ["the 256 bytes (UTF-8)", "256 octets (UTF-8)"],
  reserved: ["Reserved indices", "Indices réservés"],
  hexadecimal: ["In hexadecimal", "En hexadécimal"],
  asBits: ["Write as bits", "Écrire en bits"],
  distance: ["Distance", "Distance"],
  position: ["Position", "Position"],
  distanceBits: ["Distance bits", "Bits de distance"],
  positionBits: ["Position bits", "Bits de position"],
  lengthBits: ["Length bits", "Bits de longueur"],
  symbolBits: ["Symbol bits", "Bits de symbole"],
  matchNamedBy: ["Name a match by", "Repérer une correspondance par"],
  byDistance: ["its distance", "sa distance"],
  fromZero: ["its position, from 0", "sa position, depuis 0"],
  fromOne: ["its position, from 1", "sa position, depuis 1"],
  overlap: ["A match may overlap", "Une correspondance peut déborder"],
  back: ["{distance} back", "{distance} en arrière"],
  atPosition: ["at position {position}", "à la position {position}"],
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
    "The dictionary starts with the {count} {count|letter|letters}, numbered from {first}.",
    "Le dictionnaire contient d’abord {count} {count|lettre, numérotée|lettres, numérotées} à partir de {first}.",
  ],
  lzwReserved: [
    "It then leaves out {count} reserved {count|index|indices}.",
    "Il laisse ensuite de côté {count} {count|indice réservé|indices réservés}.",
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
    "The longest match, {match:symbol}, starts {place}. With the next symbol, send {token}.",
    "La plus longue correspondance, {match:symbol}, commence {place}. Avec le symbole suivant, on émet {token}.",
  ],
  lz77Decode: [
    "{token} copies {length} {length|symbol|symbols}, starting {place}, then adds one: write {phrase:symbol}.",
    "{token} copie {length} {length|symbole|symboles} en commençant {place}, puis en ajoute un : on écrit {phrase:symbol}.",
  ],
  lz77Symbol: ["{token} copies nothing: write {phrase:symbol}.", "{token} ne copie rien : on écrit {phrase:symbol}."],
  lz77Size: ["Every triple has the same three fields.", "Chaque triplet a les trois mêmes champs."],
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
  arithmeticCoding: ["Arithmetic coding", "Codage arithmétique"],
  share: ["Share", "Part"],
  shareEnds: ["[{from:exact}, {to:exact})", "[{from:exact} ; {to:exact}["],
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
  adaptive: ["Adaptive: learn the counts", "Adaptatif : apprendre les effectifs"],
  contextLength: ["Letters of context", "Lettres de contexte"],
  firstCounts: ["The source’s weights are the first counts.", "Les poids de la source sont les effectifs de départ."],
  context: ["Context", "Contexte"],
  widenSymbols: ["Give symbols more bits", "Donner plus de bits aux symboles"],
  afterContext: ["after {context:symbol}", "après {context:symbol}"],
  counts: ["Counts", "Effectifs"],
  countsAfter: ["Counts after {context:symbol}", "Effectifs après {context:symbol}"],
  countGains: ["Its count, {count:exact}, gains 1.", "Son effectif, {count:exact}, augmente de 1."],
  countGainsAfter: [
    "After {context:symbol}, its count was {count:exact}, and gains 1.",
    "Après {context:symbol}, son effectif valait {count:exact} : il augmente de 1.",
  ],
  laterStep: [
    "The symbol is {symbol:symbol}. Counts are shown for the first {count} steps only.",
    "Le symbole est {symbol:symbol}. Les effectifs ne sont montrés que pour les {count} premières étapes.",
  ],
  nowInterval: ["It is now [{low}, {high}).", "Il devient [{low} ; {high}[."],
  arithmeticDone: [
    "The codeword is the last interval’s midpoint, cut to {length} {length|bit|bits}.",
    "Le mot de code est le milieu du dernier intervalle, tronqué à {length} {length|bit|bits}.",
  ],
} as const satisfies Phrases;

export const lzHelp = {
  coder: [
    "Lempel-Ziv coders need no probabilities: they learn from the text as they read it. The decoder learns the same things in the same order, so no table is sent.",
    "Les codeurs de Lempel-Ziv n’ont pas besoin de probabilités : ils apprennent du texte en le lisant. Le décodeur apprend les mêmes choses dans le même ordre ; aucune table n’est donc transmise.",
  ],
  figures: [
    "Fewer phrases mean better compression. On a short text, little has been seen before, and the result is often longer than the original: the gain comes with length.",
    "Moins il y a de phrases, meilleure est la compression. Dans un texte court, peu de choses ont déjà été vues, et le résultat est souvent plus long que l’original : le gain vient avec la longueur.",
  ],
} as const satisfies Phrases;

export const lz78Help = {
  ...lzHelp,
  tree: [
    "Read the longest phrase that is already in the dictionary, and one more symbol. Send the phrase’s index with that symbol, and add the two together as a new phrase. The dictionary is a tree, in which each phrase hangs from the one that it extends.",
    "On lit la plus longue phrase déjà dans le dictionnaire, plus un symbole. On émet l’indice de cette phrase avec ce symbole, et leur réunion devient une nouvelle phrase. Le dictionnaire est un arbre, où chaque phrase descend de celle qu’elle prolonge.",
  ],
  table: [
    "Each row is a new phrase: an earlier one, named by its index, and one symbol. The dictionary starts with the empty phrase alone. The last row may lack its symbol, if the text ends on a known phrase.",
    "Chaque ligne est une nouvelle phrase : une phrase antérieure, désignée par son indice, suivie d’un symbole. Au départ, le dictionnaire ne contient que la phrase vide. La dernière ligne peut être sans symbole, si le texte finit sur une phrase connue.",
  ],
  plot: [
    "LZ78 is universal: on a stationary ergodic source its rate tends to the entropy rate, without knowing the law. It gets there slowly. With memory, that limit is below the entropy of single letters.",
    "LZ78 est universel : sur une source stationnaire ergodique, son débit tend vers le taux d’entropie, sans connaître la loi. La convergence est lente. Avec de la mémoire, cette limite est inférieure à l’entropie des lettres isolées.",
  ],
} as const satisfies Phrases;

export const lzwHelp = {
  ...lzHelp,
  tree: [
    "The dictionary starts with every symbol, so only indices are sent. Send the index of the longest known phrase, add that phrase followed by the next symbol, and start again at that symbol.",
    "Le dictionnaire contient d’emblée tous les symboles : on n’émet donc que des indices. On émet l’indice de la plus longue phrase connue, on ajoute cette phrase suivie du symbole suivant, et on repart de ce symbole.",
  ],
  table: [
    "The decoder is one entry behind, since it needs the next phrase’s first symbol to finish an entry. If it receives the index of that unfinished entry, the phrase is the previous one followed by its own first symbol.",
    "Le décodeur a une entrée de retard, car il lui faut le premier symbole de la phrase suivante pour achever une entrée. S’il reçoit l’indice de cette entrée inachevée, la phrase est la précédente suivie de son propre premier symbole.",
  ],
} as const satisfies Phrases;

export const lz77Help = {
  ...lzHelp,
  tree: [
    "The dictionary is the text just read, seen through a sliding window. Find the longest match for what comes next, send how far back it starts, its length and the following symbol, and slide past them.",
    "Le dictionnaire est le texte qu’on vient de lire, vu par une fenêtre glissante. On y cherche la plus longue correspondance avec la suite, on émet sa distance, sa longueur et le symbole suivant, puis on fait glisser la fenêtre.",
  ],
  table: [
    "To decode a row, go back by the distance, copy as many symbols as the length says, and add the symbol. The length may exceed the distance: the copy then reads what it has just written.",
    "Pour décoder une ligne, on recule de la distance, on recopie autant de symboles que l’indique la longueur, puis on ajoute le symbole. La longueur peut dépasser la distance : la copie relit alors ce qu’elle vient d’écrire.",
  ],
} as const satisfies Phrases;

export const arithmeticHelp = {
  source: [
    "The symbols share [0, 1) in the table’s order, each with a width equal to its probability. Another order gives other bits, but just as many.",
    "Les symboles se partagent [0, 1[ dans l’ordre du tableau, chacun sur une largeur égale à sa probabilité. Un autre ordre donne d’autres bits, mais en même nombre.",
  ],
  coder: [
    "The whole message becomes one number, written in binary. That number does not say where the message ends, so the decoder must be told how many symbols to read. An adaptive coder counts each symbol once it is coded, as the decoder will; with contexts, it keeps separate counts for what follows each.",
    "Le message entier devient un seul nombre, écrit en binaire. Ce nombre ne dit pas où le message s’arrête : il faut indiquer au décodeur combien de symboles lire. Un codeur adaptatif compte chaque symbole une fois codé, comme le fera le décodeur ; avec des contextes, il tient des effectifs distincts pour ce qui suit chacun.",
  ],
  tree: [
    "Cut the current interval in proportion to the probabilities, and keep the next symbol’s part. A likely symbol narrows it little, and so costs few bits. The decoder makes the same cuts, and sees in which part the number falls.",
    "On découpe l’intervalle courant en proportion des probabilités, et on garde la part du symbole suivant. Un symbole probable le réduit peu, et coûte donc peu de bits. Le décodeur fait les mêmes découpes et regarde dans quelle part tombe le nombre.",
  ],
  table: [
    "If a symbol owns [a, b) and the interval has the width w, the new interval runs from low + w·a to low + w·b. Each row lies inside the one above.",
    "Si un symbole occupe [a, b[ et que l’intervalle a pour largeur w, les nouvelles bornes sont l’ancienne borne inférieure plus w·a, et plus w·b. Chaque ligne est incluse dans la précédente.",
  ],
  figures: [
    "The final width is the message’s probability. Naming a point safely inside takes less than 2 bits more than log₂ 1/w. That loss is paid once for the message, and not once for each symbol.",
    "La largeur finale est la probabilité du message. Désigner sans ambiguïté un point de l’intervalle demande moins de 2 bits de plus que log₂ 1/w. Cette perte est payée une fois par message, et non à chaque symbole.",
  ],
} as const satisfies Phrases;
