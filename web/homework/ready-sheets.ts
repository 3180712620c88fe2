// Whole sheets of exercises: one for school, and one for each chapter of the labs. See ready.ts before changing one.
import type { Assignment, Exercise, Question } from "../types/index.js";

type Bilingual = { en: string; fr: string };
export type ReadyAssignment = Assignment & { title: Bilingual };

type Part = [task: string, points: number, settings?: Partial<Question>];
type Written = [exercise: Omit<Exercise, "id">, ...parts: Part[]];

const both = (en: string, fr: string): Bilingual => ({ en, fr });
const drawn = (random: object = {}): object => ({ random });

/** Parts get the ids 1a, 1b… */
function sheet(id: string, title: Bilingual, ...written: Written[]): ReadyAssignment {
  return {
    codetree: 2,
    id,
    title,
    attempts: 2,
    exercises: written.map(([exercise], index) => ({ ...exercise, id: `e${index + 1}` })),
    questions: written.flatMap(([, ...parts], index) =>
      parts.map(([task, points, settings], place) => ({
        ...settings,
        id: `${index + 1}${"abcdefgh"[place]}`,
        exercise: `e${index + 1}`,
        task,
        points,
      })),
    ),
  };
}

const WHOLE = { partialCredit: "none" };
const ONE_CHECK = { attempts: 1 };
/** Two digits of a ratio hardly differ from one student to the next. */
const THREE_DIGITS = { significantDigits: 3 };

const school = (id: string, words: string, title: Bilingual): ReadyAssignment =>
  sheet(
    id,
    title,
    [
      {
        title: both("Making a message shorter", "Raccourcir un message"),
        prompt: both(
          "In ASCII, every character takes 8 bits. Huffman’s idea is to give the **commonest** characters the **shortest** codes.",
          "En ASCII, chaque caractère occupe 8 bits. L’idée de Huffman est de donner les codes les plus **courts** aux caractères les plus **fréquents**.",
        ),
        text: drawn({ words }),
      },
      ["count-symbols", 3],
      ["coded-size", 1, { bitsPerSymbol: 8 }],
      ["huffman", 6],
      ["coded-size", 3, { uses: "1c" }],
      ["compression-ratio", 2, { uses: "1c", formula: "saved-bits" }],
    ],
    [
      {
        title: both("Reading a tree", "Lire un arbre"),
        prompt: both(
          "A letter’s code is made of the digits met on the way from the root to its leaf.",
          "Le code d’une lettre est formé des chiffres rencontrés de la racine à sa feuille.",
        ),
        codewords: drawn(),
        shownAs: "tree",
      },
      ["read-tree", 2, WHOLE],
      ["decode", 3],
    ],
  );

export const readySheets: readonly ReadyAssignment[] = [
  school("sheet-school-en", "en", both("School: compressing English words", "Lycée : compresser des mots anglais")),
  school("sheet-school-fr", "fr", both("School: compressing French words", "Lycée : compresser des mots français")),
  sheet(
    "sheet-building",
    both("Sheet: building codes", "TD : construire un code"),
    [
      {
        title: both("Huffman against Shannon-Fano", "Huffman contre Shannon-Fano"),
        prompt: both("A memoryless source $X$ has this law.", "Une source sans mémoire $X$ suit cette loi."),
        source: drawn(),
      },
      ["entropy", 2, THREE_DIGITS],
      ["shannon-fano", 3],
      ["huffman", 4],
      ["mean-length", 1, { uses: "1c" }],
      ["efficiency", 1, { uses: "1c", ...THREE_DIGITS }],
      ["encode", 1, { uses: "1c" }],
    ],
    [
      {
        title: both("Coding in blocks", "Coder par blocs"),
        prompt: both(
          "Grouping symbols brings the mean length closer to the entropy: $H \\le L < H + 1/k$ for blocks of $k$.",
          "Grouper les symboles rapproche la longueur moyenne de l’entropie : $H \\le L < H + 1/k$ pour des blocs de $k$.",
        ),
        source: drawn(),
      },
      ["entropy", 2, THREE_DIGITS],
      ["huffman", 5, { blockLength: 2 }],
      ["mean-length", 1, { uses: "2b", ...THREE_DIGITS }],
    ],
  ),
  sheet(
    "sheet-inspecting",
    both("Sheet: classes of codes", "TD : classes de codes"),
    [
      {
        title: both("Can it be decoded?", "Peut-on le déchiffrer ?"),
        prompt: both("Here is a binary code $C$.", "Voici un code binaire $C$."),
        codewords: drawn(),
      },
      ["sardinas-patterson", 5, WHOLE],
      ["kraft-sum", 2, THREE_DIGITS],
    ],
    [
      {
        title: both("Ambiguity", "Ambiguïté"),
        prompt: both("Each part has a code of its own.", "Chaque question a son propre code."),
      },
      ["classify", 1, ONE_CHECK],
      ["ambiguous-string", 4],
      ["readings", 3, WHOLE],
    ],
    [
      {
        title: both("Prefix codes and trees", "Codes préfixes et arbres"),
        prompt: both(
          "A prefix code is a tree with its words on the leaves. One with the lengths $\\ell_i$ exists exactly when $\\sum_i 2^{-\\ell_i} \\le 1$.",
          "Un code préfixe est un arbre dont les mots sont les feuilles. Il en existe un de longueurs $\\ell_i$ si et seulement si $\\sum_i 2^{-\\ell_i} \\le 1$.",
        ),
      },
      ["read-tree", 2, WHOLE],
      ["code-from-lengths", 3, ONE_CHECK],
    ],
  ),
  sheet(
    "sheet-sequences",
    both("Sheet: coding sequences", "TD : coder des séquences"),
    [
      {
        title: both("Tunstall’s code", "Code de Tunstall"),
        prompt: both(
          "Words of varying length get codewords of one length.",
          "Des lexèmes de longueur variable reçoivent des mots de code de même longueur.",
        ),
        source: drawn(),
      },
      ["tunstall", 3],
      ["tunstall-rate", 2, THREE_DIGITS],
    ],
    [
      {
        title: both("Lempel-Ziv", "Lempel-Ziv"),
        prompt: both(
          "These coders know no probability: they learn from the text itself.",
          "Ces codeurs ne connaissent aucune probabilité : ils apprennent du texte lui-même.",
        ),
        text: drawn(),
      },
      ["lz78-encode", 3],
      ["lzw-dictionary", 3],
      ["lzw-encode", 3],
    ],
    [
      {
        title: both("Arithmetic coding", "Codage arithmétique"),
        prompt: both(
          "A whole message becomes one interval of $[0, 1)$.",
          "Un message entier devient un intervalle de $[0, 1[$.",
        ),
      },
      ["arithmetic", 3],
      ["arithmetic-decode", 3],
    ],
  ),
  sheet(
    "sheet-measures",
    both("Sheet: measuring information", "TD : mesurer l’information"),
    [
      {
        title: both("One source", "Une source"),
        prompt: both("A memoryless source $X$ has this law.", "Une source sans mémoire $X$ suit cette loi."),
        source: drawn({ symbols: 5 }),
      },
      ["entropy", 3, THREE_DIGITS],
      ["self-information", 2],
      [
        "number",
        2,
        {
          expected: "100*H",
          prompt: both(
            "$X$ emits 100 symbols a second. How many bits of information is that each second?",
            "$X$ émet 100 symboles par seconde. Combien de bits d’information cela fait-il par seconde ?",
          ),
          ...THREE_DIGITS,
        },
      ],
    ],
    [
      {
        title: both("Two variables", "Deux variables"),
        prompt: both("The pair $(X, Y)$ has this joint law.", "Le couple $(X, Y)$ suit cette loi conjointe."),
        matrix: drawn(),
      },
      ["joint", 2, { measure: "hxy", ...THREE_DIGITS }],
      ["joint", 3, { measure: "hxGivenY" }],
      ["joint", 3, { measure: "mutualInformation" }],
    ],
    [
      {
        title: both("Long sequences", "Longues séquences"),
        prompt: both("Each part has a source of its own.", "Chaque question a sa propre source."),
      },
      ["typical-size", 3],
      ["smallest-set", 2],
    ],
  ),
  sheet(
    "sheet-compressing",
    both("Sheet: compressing a text", "TD : compresser un texte"),
    [
      {
        title: both("Letter by letter", "Lettre par lettre"),
        prompt: both("We model this text by a memoryless source.", "On modélise ce texte par une source sans mémoire."),
        text: drawn(),
      },
      ["count-symbols", 2],
      ["entropy", 2, THREE_DIGITS],
      ["huffman", 5],
      ["coded-size", 2, { uses: "1c" }],
      ["compression-ratio", 1, { uses: "1c", ...THREE_DIGITS }],
    ],
    [
      {
        title: both("With a dictionary", "Avec un dictionnaire"),
        prompt: both(
          "LZW starts from the 256 bytes, as in GIF files it starts from the colours, and adds a phrase at each step.",
          "LZW part des 256 octets, comme il part des couleurs dans un fichier GIF, et ajoute une phrase à chaque étape.",
        ),
      },
      ["lzw-encode", 3, { bytes: true }],
      ["lzw-decode", 3, { bytes: true }],
      ["compression-ratio", 2, { coder: "lzw", formula: "before/after" }],
    ],
  ),
];
