// Each task's name, statement and hint. A statement's slots are the question's parameters.
import type { Phrase, Phrases } from "../types/phrase.js";

export interface TaskWords {
  name: Phrase;
  statement: Phrase;
  hint: Phrase;
}

const mergeHint: Phrase = [
  "Merge the lightest trees until one is left. Above radix 2, the first merge may have to take fewer.",
  "Fusionnez les arbres les plus légers jusqu’à n’en avoir qu’un. Au-delà de la base 2, la première fusion doit parfois en prendre moins.",
];
const suffixHint: Phrase = [
  "When a word starts another, note what is left. Compare each such suffix with the codewords again, in both directions.",
  "Quand un mot en commence un autre, notez ce qui reste. Comparez de nouveau chaque suffixe aux mots de code, dans les deux sens.",
];
const splitHint: Phrase = [
  "Split the most probable word for as long as the dictionary still fits the codewords.",
  "Développez le lexème le plus probable tant que le dictionnaire tient dans les mots de code.",
];
const classHint: Phrase = [
  "Group the sequences by their counts of each letter: within a group, all are equally probable.",
  "Regroupez les suites selon le nombre de chaque lettre : dans un groupe, toutes ont la même probabilité.",
];

export const taskWords: Record<string, TaskWords> = {
  huffman: {
    name: ["Huffman code", "Code de Huffman"],
    statement: [
      "Give a Huffman code in radix {radix} for this source. It must be a prefix code; any choice among ties and any labelling is right.",
      "Donnez un code de Huffman en base {radix} pour cette source. Il doit être préfixe ; tout choix aux égalités et tout étiquetage conviennent.",
    ],
    hint: mergeHint,
  },
  "optimal-code": {
    name: ["Optimal code", "Code optimal"],
    statement: [
      "Give a prefix code in radix {radix} with the least mean length for this source.",
      "Donnez un code préfixe en base {radix} de longueur moyenne minimale pour cette source.",
    ],
    hint: mergeHint,
  },
  "shannon-fano": {
    name: ["Shannon-Fano code", "Code de Shannon-Fano"],
    statement: [
      "Give a Shannon-Fano code for this source. It must be a prefix code; any choice among ties and any labelling is right.",
      "Donnez un code de Shannon-Fano pour cette source. Il doit être préfixe ; tout choix aux égalités et tout étiquetage conviennent.",
    ],
    hint: [
      "Sort by falling probability, and cut where the two sums are closest.",
      "Triez par probabilité décroissante, et coupez là où les deux sommes sont les plus proches.",
    ],
  },
  shannon: {
    name: ["Shannon code", "Code de Shannon"],
    statement: [
      "Give a Shannon code in radix {radix} for this source: a prefix code with the lengths ⌈log 1/p⌉.",
      "Donnez un code de Shannon en base {radix} pour cette source : un code préfixe de longueurs ⌈log 1/p⌉.",
    ],
    hint: [
      "Sort by falling probability, and write each cumulative sum in the code’s radix.",
      "Triez par probabilité décroissante, et écrivez chaque somme cumulée dans la base du code.",
    ],
  },
  "shannon-fano-elias": {
    name: ["Shannon-Fano-Elias code", "Code de Shannon-Fano-Elias"],
    statement: [
      "Give the Shannon-Fano-Elias code in radix {radix} for this source, in the order shown.",
      "Donnez le code de Shannon-Fano-Elias en base {radix} de cette source, dans l’ordre indiqué.",
    ],
    hint: [
      "Take the first ⌈log 1/p⌉ + 1 digits of the midpoint of each interval.",
      "Prenez les ⌈log 1/p⌉ + 1 premiers chiffres du milieu de chaque intervalle.",
    ],
  },
  "code-from-lengths": {
    name: ["Code from lengths", "Code de longueurs données"],
    statement: [
      "Give a prefix code in radix {radix} with these lengths, or say that there is none.",
      "Donnez un code préfixe en base {radix} ayant ces longueurs, ou dites qu’il n’en existe pas.",
    ],
    hint: [
      "Work out the Kraft sum first. Then place the shortest words first.",
      "Calculez d’abord la somme de Kraft. Placez ensuite les mots les plus courts en premier.",
    ],
  },
  classify: {
    name: ["Classify a code", "Nature d’un code"],
    statement: ["Which properties does this code have?", "Quelles propriétés ce code possède-t-il ?"],
    hint: suffixHint,
  },
  "ambiguous-string": {
    name: ["Ambiguous string", "Suite ambiguë"],
    statement: [
      "Give a string that has two readings in this code, or say that there is none.",
      "Donnez une suite qui a deux lectures dans ce code, ou dites qu’il n’en existe pas.",
    ],
    hint: suffixHint,
  },
  "sardinas-patterson": {
    name: ["Sardinas-Patterson sets", "Ensembles de Sardinas-Patterson"],
    statement: [
      "List the sets U₁, U₂… of dangling suffixes, until one holds the empty word, is empty, or repeats.",
      "Donnez les ensembles U₁, U₂… de suffixes résiduels, jusqu’à ce que l’un contienne le mot vide, soit vide ou se répète.",
    ],
    hint: suffixHint,
  },
  encode: {
    name: ["Encode", "Coder"],
    statement: ["Encode this text.", "Codez ce texte."],
    hint: ["Write the symbols’ words one after another.", "Écrivez les mots des symboles les uns après les autres."],
  },
  decode: {
    name: ["Decode", "Décoder"],
    statement: ["Decode these digits.", "Décodez ces chiffres."],
    hint: [
      "Read digits until they make a codeword, then start again.",
      "Lisez les chiffres jusqu’à former un mot de code, puis recommencez.",
    ],
  },
  tunstall: {
    name: ["Tunstall dictionary", "Dictionnaire de Tunstall"],
    statement: [
      "Give the words of a Tunstall dictionary for this source, with codewords of length {length} in radix {radix}.",
      "Donnez les lexèmes d’un dictionnaire de Tunstall pour cette source, avec des mots de code de longueur {length} en base {radix}.",
    ],
    hint: splitHint,
  },
  "judge-dictionary": {
    name: ["Judge a dictionary", "Juger un dictionnaire"],
    statement: [
      "With codewords of length {length} in radix {radix}, which properties does this dictionary have?",
      "Avec des mots de code de longueur {length} en base {radix}, quelles propriétés ce dictionnaire possède-t-il ?",
    ],
    hint: [
      "Draw its tree. Look for a missing branch and for a word on an inner node, then count the words.",
      "Dessinez son arbre. Cherchez une branche manquante et un lexème sur un nœud interne, puis comptez les lexèmes.",
    ],
  },
  "lz78-encode": {
    name: ["LZ78: encode", "LZ78 : coder"],
    statement: [
      "Encode this text with LZ78. The empty phrase is number 0, and an unfinished last phrase is its index alone.",
      "Codez ce texte par LZ78. La phrase vide porte le numéro 0, et une dernière phrase inachevée se réduit à son indice.",
    ],
    hint: [
      "Cut the text into the shortest phrases not seen before.",
      "Découpez le texte en phrases aussi courtes que possible et jamais vues.",
    ],
  },
  "lz78-decode": {
    name: ["LZ78: decode", "LZ78 : décoder"],
    statement: [
      "Decode this LZ78 code. The empty phrase is number 0.",
      "Décodez ce code LZ78. La phrase vide porte le numéro 0.",
    ],
    hint: [
      "Number the phrases from 1 as you write them.",
      "Numérotez les phrases à partir de 1 à mesure que vous les écrivez.",
    ],
  },
  "lzw-encode": {
    name: ["LZW: encode", "LZW : coder"],
    statement: [
      "Encode this text with LZW. The alphabet is numbered from {firstIndex}.",
      "Codez ce texte par LZW. L’alphabet est numéroté à partir de {firstIndex}.",
    ],
    hint: [
      "Send the longest known phrase, then add it followed by the next letter.",
      "Émettez la plus longue phrase connue, puis ajoutez-la suivie de la lettre suivante.",
    ],
  },
  "lzw-decode": {
    name: ["LZW: decode", "LZW : décoder"],
    statement: [
      "Decode these LZW indices. The alphabet is numbered from {firstIndex}.",
      "Décodez ces indices LZW. L’alphabet est numéroté à partir de {firstIndex}.",
    ],
    hint: [
      "Each new entry is the phrase before, followed by the first letter of the current one.",
      "Chaque nouvelle entrée est la phrase précédente, suivie de la première lettre de la phrase courante.",
    ],
  },
  "lz77-encode": {
    name: ["LZ77: encode", "LZ77 : coder"],
    statement: [
      "Encode this text with LZ77 as (distance, length, symbol), with a window of {window} and matches shorter than {lookahead}. Every triple ends in a symbol.",
      "Codez ce texte par LZ77 en (distance, longueur, symbole), avec une fenêtre de {window} et des correspondances de moins de {lookahead} symboles. Chaque triplet finit par un symbole.",
    ],
    hint: [
      "Take a longest match; it may overlap the text being coded. With none, send (0,0,symbol).",
      "Prenez une plus longue correspondance ; elle peut déborder sur le texte à coder. À défaut, émettez (0,0,symbole).",
    ],
  },
  "lz77-decode": {
    name: ["LZ77: decode", "LZ77 : décoder"],
    statement: [
      "Decode these LZ77 triples (distance, length, symbol).",
      "Décodez ces triplets LZ77 (distance, longueur, symbole).",
    ],
    hint: [
      "Copy one symbol at a time, so that a copy can run into itself.",
      "Copiez un symbole à la fois : une copie peut se relire elle-même.",
    ],
  },
  arithmetic: {
    name: ["Arithmetic interval", "Intervalle du codage arithmétique"],
    statement: [
      "Give the final interval of arithmetic coding for this text, with the symbols in the order shown.",
      "Donnez l’intervalle final du codage arithmétique de ce texte, les symboles étant dans l’ordre indiqué.",
    ],
    hint: [
      "Each symbol keeps its own share of the current interval.",
      "Chaque symbole garde sa part de l’intervalle courant.",
    ],
  },
  entropy: {
    name: ["Entropy", "Entropie"],
    statement: ["Find the entropy of this source, in {unit}.", "Calculez l’entropie de cette source, en {unit}."],
    hint: ["H = −∑ p·log p.", "H = −∑ p·log p."],
  },
  "mean-length": {
    name: ["Mean length", "Longueur moyenne"],
    statement: ["Find the mean length per symbol of {code}.", "Calculez la longueur moyenne par symbole {code}."],
    hint: ["Weight each length by its probability.", "Pondérez chaque longueur par sa probabilité."],
  },
  efficiency: {
    name: ["Efficiency", "Efficacité"],
    statement: ["Find the efficiency of {code}.", "Calculez l’efficacité {code}."],
    hint: ["Divide H by L·log₂ D.", "Divisez H par L·log₂ D."],
  },
  redundancy: {
    name: ["Redundancy", "Redondance"],
    statement: ["Find the redundancy, L − H/log₂ D, of {code}.", "Calculez la redondance, L − H/log₂ D, {code}."],
    hint: ["Find the mean length and the entropy first.", "Calculez d’abord la longueur moyenne et l’entropie."],
  },
  "kraft-sum": {
    name: ["Kraft sum", "Somme de Kraft"],
    statement: ["Find the Kraft sum of {code}.", "Calculez la somme de Kraft {code}."],
    hint: ["Add D to the power of minus each length.", "Additionnez les D puissance moins la longueur."],
  },
  "tunstall-rate": {
    name: ["Tunstall rate", "Facteur de compression de Tunstall"],
    statement: [
      "Find the rate, in digits per symbol, of Tunstall’s code for this source, with codewords of length {length} in radix {radix}.",
      "Calculez le facteur de compression, en chiffres par symbole, du code de Tunstall de cette source, avec des mots de longueur {length} en base {radix}.",
    ],
    hint: splitHint,
  },
  divergence: {
    name: ["Divergence", "Entropie relative"],
    statement: ["Find D(p‖q), in bits.", "Calculez D(p‖q), en bits."],
    hint: ["D(p‖q) = ∑ p·log₂(p/q).", "D(p‖q) = ∑ p·log₂(p/q)."],
  },
  joint: {
    name: ["Joint measures", "Grandeurs d’une loi jointe"],
    statement: [
      "Find {measure}, in bits, for this joint law. The rows are X.",
      "Calculez {measure}, en bits, pour cette loi jointe. X est en lignes.",
    ],
    hint: [
      "Find the margins, then H(X), H(Y) and H(X,Y): the rest are differences.",
      "Calculez les marges, puis H(X), H(Y) et H(X,Y) : le reste s’obtient par différence.",
    ],
  },
  "typical-size": {
    name: ["Size of the typical set", "Taille de l’ensemble typique"],
    statement: [
      "How many sequences of length {length} have |−(1/n)·log₂ p − H| ≤ {delta}?",
      "Combien de suites de longueur {length} vérifient |−(1/n)·log₂ p − H| ≤ {delta} ?",
    ],
    hint: classHint,
  },
  "typical-probability": {
    name: ["Probability of the typical set", "Probabilité de l’ensemble typique"],
    statement: [
      "What is the probability that a sequence of length {length} has |−(1/n)·log₂ p − H| ≤ {delta}?",
      "Quelle est la probabilité qu’une suite de longueur {length} vérifie |−(1/n)·log₂ p − H| ≤ {delta} ?",
    ],
    hint: classHint,
  },
  "smallest-set": {
    name: ["Smallest set s(k,ε)", "Plus petit ensemble s(k,ε)"],
    statement: [
      "What is the size of the smallest set of sequences of length {length} with probability at least 1 − {epsilon}?",
      "Quelle est la taille du plus petit ensemble de suites de longueur {length} de probabilité au moins 1 − {epsilon} ?",
    ],
    hint: classHint,
  },
};

/** What fills or follows a statement. The French for a code includes its "de". */
export const statementParts = {
  givenCode: ["this code, in radix {radix}", "de ce code, en base {radix}"],
  ownCode: ["your own code from question {number}", "de votre code de la question {number}"],
  builtCode: [
    "a {method} code in radix {radix} for this source",
    "d’un code de {method} en base {radix} pour cette source",
  ],
  useOwnCode: ["Use your own code from question {number}.", "Utilisez votre code de la question {number}."],
  onBlocks: ["Code it in blocks of {blockLength} symbols.", "Codez-la par blocs de {blockLength} symboles."],
  cumulative: ["Read the words off the cumulative sums.", "Lisez les mots dans les sommes cumulées."],
  fixed: [
    "It is in bits: with c phrases, each index takes ⌈log₂ c⌉ bits, and a symbol is its rank in the alphabet.",
    "Il est en bits : avec c phrases, chaque indice prend ⌈log₂ c⌉ bits, et un symbole est son rang dans l’alphabet.",
  ],
  growing: [
    "It is in bits: the index of phrase n takes ⌈log₂ n⌉ bits, and a symbol is its rank in the alphabet.",
    "Il est en bits : l’indice de la phrase n prend ⌈log₂ n⌉ bits, et un symbole est son rang dans l’alphabet.",
  ],
  inBase: ["base {base}", "base {base}"],
  within: ["Tolerance: {tolerance}.", "Tolérance : {tolerance}."],
} as const satisfies Phrases;
