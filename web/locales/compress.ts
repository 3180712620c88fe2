import type { Phrases } from "../types/phrase.js";

export const compress = {
  file: ["File", "Fichier"],
  dropHint: [
    "Drop any file here to compress it, or a .ctz file to get the original back. It never leaves this browser.",
    "Déposez ici un fichier pour le compresser, ou un fichier .ctz pour retrouver l’original. Il ne quitte pas ce navigateur.",
  ],
  byteCount: ["{count} {count|byte|bytes}", "{count} {count|octet|octets}"],
  restored: ["Decompressed, and its checksum matches.", "Décompressé ; sa somme de contrôle est la bonne."],
  downloadRestored: ["Download the original", "Télécharger l’original"],
  sizes: ["Compressed sizes", "Tailles compressées"],
  sizesHint: [
    "Real files, header included. Coders that look at one byte at a time cannot pass far below the entropy; those that learn phrases can.",
    "De vrais fichiers, en-tête compris. Les codeurs qui prennent les octets un à un ne peuvent guère passer sous l’entropie ; ceux qui apprennent des phrases le peuvent.",
  ],
  original: ["Original", "Original"],
  bound: ["Entropy bound (order 0)", "Borne d’entropie (ordre 0)"],
  gzip: ["This browser’s gzip", "gzip de ce navigateur"],
  stored: ["stored as it is, since this method would enlarge it", "stocké tel quel, car cette méthode l’agrandirait"],
  bitsPerByte: ["bits per byte", "bits par octet"],
  downloadAs: ["Download the {method} file", "Télécharger le fichier {method}"],
  histogram: ["Byte histogram", "Histogramme des octets"],
  byteValue: ["byte value", "valeur de l’octet"],
  order0: ["Entropy, order 0", "Entropie d’ordre 0"],
  order1: ["Entropy, order 1", "Entropie d’ordre 1"],
  order2: ["Entropy, order 2", "Entropie d’ordre 2"],
  orderRemark: [
    "Counted on the file itself, so a short file looks more predictable than its source is.",
    "Mesurée sur le fichier lui-même : un fichier court paraît donc plus prévisible que sa source.",
  ],
  english: ["An English text", "Un texte anglais"],
  french: ["A French text", "Un texte français"],
  skewed: ["Nine zeros in ten", "Neuf zéros sur dix"],
  noise: ["Random bytes", "Des octets aléatoires"],
  textFile: ["text.txt", "texte.txt"],
} as const satisfies Phrases;

export const compressHelp = {
  source: [
    "Any file is a sequence of bytes, taken here as the symbols of a source. It never leaves your device. Drop a .ctz file made here to get the original back.",
    "Tout fichier est une suite d’octets, pris ici comme les symboles d’une source. Il ne quitte jamais votre appareil. Déposez un fichier .ctz créé ici pour retrouver l’original.",
  ],
  plot: [
    "Huffman, Tunstall and arithmetic coding use only the bytes’ frequencies, so the entropy bound is about the best that they can do. Lempel-Ziv and gzip use repetitions, and can go below it. Real files also carry a header and a table, so a very short text grows.",
    "Huffman, Tunstall et le codage arithmétique n’utilisent que les fréquences des octets : la borne entropique est à peu près leur limite. Lempel-Ziv et gzip exploitent les répétitions et peuvent passer dessous. Un vrai fichier contient aussi un en-tête et une table : un texte très court grossit donc.",
  ],
  histogram: [
    "How often each of the 256 byte values occurs. A few tall bars mean a low entropy. A flat histogram, as for noise or a file that is already compressed, leaves nothing to gain from frequencies.",
    "Le nombre d’occurrences de chacune des 256 valeurs d’octet. Quelques barres hautes signalent une faible entropie. Un histogramme plat, comme celui d’un bruit ou d’un fichier déjà compressé, ne laisse rien à gagner sur les fréquences.",
  ],
  figures: [
    "How uncertain a byte is by itself, then knowing the one before, then the two before. The fall from one line to the next is the file’s memory. On a short file, most contexts occur once, and the last figures are too low.",
    "L’incertitude sur un octet pris seul, puis connaissant le précédent, puis les deux précédents. La baisse d’une ligne à l’autre traduit la mémoire du fichier. Dans un fichier court, la plupart des contextes n’apparaissent qu’une fois, et les dernières valeurs sont sous-estimées.",
  ],
} as const satisfies Phrases;
