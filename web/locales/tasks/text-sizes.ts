import type { Phrase } from "../../types/phrase.js";
import type { Clause, FieldWords, TaskFamily } from "../../types/task-words.js";
import { code } from "../measured-code.js";

const inTokens = (coder: string, text: Phrase): Clause => ({ when: { coder }, text });

/** The French includes its "de". */
const coding: Clause[] = [
  inTokens("run-length", [
    "run lengths, where each run, however long or short, takes {bitsPerToken} bits",
    "du codage par plages, où chaque plage, quelle que soit sa longueur, occupe {bitsPerToken} bits",
  ]),
  inTokens("lz78", [
    "LZ78, where each pair, and an unfinished last phrase too, takes {bitsPerToken} bits",
    "de LZ78, où chaque couple, y compris une dernière phrase inachevée, occupe {bitsPerToken} bits",
  ]),
  inTokens("lzw", [
    "LZW, whose dictionary starts with every single character (those of ASCII, say), and where each index takes {bitsPerToken} bits",
    "de LZW, dont le dictionnaire contient d’abord tous les caractères (ceux d’ASCII, par exemple), et où chaque indice occupe {bitsPerToken} bits",
  ]),
  inTokens("lz77", [
    "LZ77, where each triple takes {bitsPerToken} bits (window of {window}; each match is the longest that is shorter than {lookahead} and leaves a symbol to send, and may overlap what it codes)",
    "de LZ77, où chaque triplet occupe {bitsPerToken} bits (fenêtre de {window} ; chaque correspondance est la plus longue de moins de {lookahead} symboles qui en laisse un à envoyer, et peut chevaucher ce qu’elle code)",
  ]),
  ...code,
];

const unit: Clause[] = [{ when: { radix: false }, text: ["bits", "bits"] }, ["digits", "chiffres"]];

const withoutTable = {
  when: { coder: false },
  text: ["The code’s own table is not counted.", "La table du code n’est pas comptée."],
} as const;

const inBlocks: Clause = {
  when: { blockLength: true, derived: true, uses: false },
  text: [
    "Each codeword stands for a block of {blockLength} characters.",
    "Chaque mot de code représente un bloc de {blockLength} caractères.",
  ],
};

const sizes: Clause = [
  "Before, each character takes {bitsPerSymbol} bits. After, the text is coded by means of {coding}.",
  "Avant, chaque caractère occupe {bitsPerSymbol} bits. Après, le texte est codé au moyen {coding}.",
];

const asShare = (formula: string): Clause => ({
  when: { formula },
  text: ["Give it as a number or as a percentage.", "Donnez un nombre ou un pourcentage."],
});

const ratioTerms: Clause[] = [sizes, inBlocks, withoutTable, asShare("after/before"), asShare("saving")];

const coderWords: Record<string, Partial<FieldWords>> = {
  coder: {
    label: ["Or a coder", "Ou un codeur"],
    choices: {
      "": ["—", "—"],
      lz78: ["LZ78", "LZ78"],
      lzw: ["LZW", "LZW"],
      lz77: ["LZ77", "LZ77"],
      "run-length": ["Run lengths", "Plages (RLE)"],
    },
  },
  bitsPerToken: { label: ["Bits per index, pair, triple or run", "Bits par indice, couple, triplet ou plage"] },
  window: { label: ["LZ77’s window", "Fenêtre de LZ77"] },
  lookahead: { label: ["LZ77’s look-ahead", "Tampon de lecture de LZ77"] },
};

export default {
  tasks: {
    "count-symbols": {
      name: ["Count the symbols", "Compter les symboles"],
      statement: [
        {
          when: { blockLength: false },
          text: [
            "Count how many times each character comes in this text.",
            "Comptez les occurrences de chaque caractère de ce texte.",
          ],
        },
        {
          when: { blockLength: true },
          text: [
            "Count how many times each block of {blockLength} characters comes in this text.",
            "Comptez les occurrences de chaque bloc de {blockLength} caractères de ce texte.",
          ],
        },
      ],
      essentials: [
        ["Give each symbol with its number of occurrences.", "Donnez chaque symbole avec son nombre d’occurrences."],
        {
          when: { blockLength: true },
          text: [
            "A symbol is a block of {blockLength} characters.",
            "Un symbole est un bloc de {blockLength} caractères.",
          ],
        },
      ],
      hint: [
        "Go through the text once, with a tally. The counts must add up to its length.",
        "Parcourez le texte une fois, avec des bâtons. La somme des effectifs doit être sa longueur.",
      ],
      keywords: [
        "letters, frequencies, occurrences, histogram, text",
        "lettres, fréquences, occurrences, effectifs, texte",
      ],
      answer: {
        counts: {
          label: ["Each symbol and its count (_ for the space)", "Chaque symbole et son effectif (_ pour l’espace)"],
          heading: ["Count", "Effectif"],
          example: [["X 4, Y 2, _ 1", "X 4 ; Y 2 ; _ 1"]],
        },
      },
    },
    "coded-size": {
      name: ["Size in bits", "Taille en bits"],
      statement: [
        {
          when: { bitsPerSymbol: true },
          text: [
            "How many bits does this text take, at {bitsPerSymbol} bits a character?",
            "Combien de bits ce texte occupe-t-il, à raison de {bitsPerSymbol} bits par caractère ?",
          ],
        },
        {
          when: { bitsPerSymbol: false },
          text: [
            "How many {unit} does this text take, once coded by means of {coding}?",
            "Combien de {unit} ce texte occupe-t-il, une fois codé au moyen {coding} ?",
          ],
        },
        { when: { bitsPerSymbol: false, coder: false }, text: withoutTable.text },
        inBlocks,
      ],
      essentials: [
        {
          when: { bitsPerSymbol: true },
          text: [
            "Give the size in bits, at {bitsPerSymbol} bits a character.",
            "Donnez la taille en bits, à raison de {bitsPerSymbol} bits par caractère.",
          ],
        },
        {
          when: { bitsPerSymbol: false },
          text: [
            "Give the size in {unit} of the text coded by means of {coding}.",
            "Donnez la taille en {unit} du texte codé au moyen {coding}.",
          ],
        },
        { when: { bitsPerSymbol: false, coder: false }, text: withoutTable.text },
        inBlocks,
      ],
      hint: [
        "Multiply each symbol’s count by the length of its word, and add.",
        "Multipliez l’effectif de chaque symbole par la longueur de son mot, puis additionnez.",
      ],
      keywords: ["length, ASCII, fixed length, cost, text", "longueur, ASCII, longueur fixe, coût, poids, texte"],
      slots: { coding, unit },
      parameters: {
        ...coderWords,
        bitsPerSymbol: { label: ["Or bits per character", "Ou bits par caractère"], example: [["8", "8"]] },
      },
    },
    "compression-ratio": {
      name: ["Compression ratio", "Taux de compression"],
      statement: [["For this text, find {ratio}.", "Pour ce texte, calculez {ratio}."], ...ratioTerms],
      essentials: [["Give {ratio}.", "Donnez {ratio}."], ...ratioTerms],
      hint: [
        "Find both sizes in bits, then apply the statement’s formula.",
        "Calculez les deux tailles en bits, puis appliquez la formule de l’énoncé.",
      ],
      keywords: [
        "saving, gain, bits saved, rate, factor, text",
        "gain, économie, bits gagnés, ratio, facteur, quotient, texte",
      ],
      slots: {
        coding,
        ratio: [
          { when: { formula: "saving" }, text: ["the saving, {formula}", "le gain, {formula}"] },
          {
            when: { formula: "saved-bits" },
            text: ["the number of bits saved, {formula}", "le nombre de bits gagnés, {formula}"],
          },
          ["the compression ratio, {formula}", "le taux de compression, {formula}"],
        ],
      },
      parameters: {
        ...coderWords,
        bitsPerSymbol: { label: ["Bits per character before coding", "Bits par caractère avant codage"] },
        formula: {
          label: ["Compression ratio’s formula", "Formule du taux de compression"],
          choices: {
            "after/before": ["size after / size before", "taille après / taille avant"],
            "before/after": ["size before / size after", "taille avant / taille après"],
            saving: ["1 − size after / size before", "1 − taille après / taille avant"],
            "saved-bits": ["size before − size after", "taille avant − taille après"],
          },
        },
      },
    },
  },
  messages: {
    "not-a-count": [
      "“{symbol:symbol}” needs a whole number of occurrences, not “{value}”.",
      "Il faut pour « {symbol:symbol} » un nombre entier d’occurrences, et non « {value} ».",
    ],
    "counted-twice": ["“{symbol:symbol}” is listed twice.", "« {symbol:symbol} » figure deux fois."],
    "count-without-symbol": [
      "Write each symbol before its count, as in X 4, Y 2. Write _ for the space.",
      "Écrivez chaque symbole avant son effectif, comme dans X 4 ; Y 2. Notez l’espace _.",
    ],
    "not-in-text": [
      "“{symbol:symbol}” is not a symbol of the text.",
      "« {symbol:symbol} » n’est pas un symbole du texte.",
    ],
    miscounted: ["The count is wrong for {symbols:symbol}.", "L’effectif est faux pour {symbols:symbol}."],
    "ratio-needs-bits": [
      "A ratio compares bits, so it needs a binary code.",
      "Un taux compare des bits : il lui faut un code binaire.",
    ],
    "slip-spaces": [
      "The spaces are left out. They are characters too.",
      "Les espaces sont oubliés. Ce sont aussi des caractères.",
    ],
    "slip-each-word-once": [
      "Each codeword is counted once. Count it as often as its symbol comes.",
      "Chaque mot de code n’est compté qu’une fois. Comptez-le autant de fois que son symbole apparaît.",
    ],
    "slip-other-ratio": [
      "This is the value by another formula. Use the one in the statement.",
      "C’est la valeur selon une autre formule. Prenez celle de l’énoncé.",
    ],
    "step-counted": [
      "The text has {total} symbols, of which {count} are different.",
      "Le texte compte {total} symboles, dont {count} différents.",
    ],
    "step-symbol-size": [
      "{symbol:symbol} takes {count} × {length} = {size}.",
      "{symbol:symbol} occupe {count} × {length} = {size}.",
    ],
    "step-size-after": ["In all, the coded text has {size} digits.", "En tout, le texte codé compte {size} chiffres."],
    "step-size-in-tokens": [
      "The code has {count} items of {bits} bits, so {size} bits.",
      "Le code compte {count} éléments de {bits} bits, soit {size} bits.",
    ],
    "step-size-before": [
      "{count} characters of {bits} bits make {size} bits.",
      "{count} caractères de {bits} bits font {size} bits.",
    ],
    "step-after-over-before": [
      "The ratio is {after} / {before} = {value:exact}.",
      "Le taux vaut {after} / {before} = {value:exact}.",
    ],
    "step-before-over-after": [
      "The ratio is {before} / {after} = {value:exact}.",
      "Le taux vaut {before} / {after} = {value:exact}.",
    ],
    "step-saving": [
      "The saving is 1 − {after} / {before} = {value:exact}.",
      "Le gain vaut 1 − {after} / {before} = {value:exact}.",
    ],
    "step-saved-bits": [
      "{before} − {after} = {value:exact} bits are saved.",
      "On gagne {before} − {after} = {value:exact} bits.",
    ],
  },
} satisfies TaskFamily;
