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
} as const satisfies Phrases;
