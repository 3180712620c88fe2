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
    "Real files, header included. Coders that look at one byte at a time cannot pass far below the entropy; those that use what came before can.",
    "De vrais fichiers, en-tête compris. Les codeurs qui prennent les octets un à un ne peuvent guère passer sous l’entropie ; ceux qui exploitent ce qui précède le peuvent.",
  ],
  context: ["Context mixing", "Mélange de contextes"],
  stages: ["Burrows-Wheeler, stage by stage", "Burrows-Wheeler, étape par étape"],
  stagesHint: [
    "The entropy bound (order 0) after each stage, then the real size without the header, in bytes.",
    "La borne d’entropie (ordre 0) après chaque étape, puis la taille réelle sans l’en-tête, en octets.",
  ],
  afterTransform: ["After the transform", "Après la transformée"],
  afterMoveToFront: ["After move-to-front", "Après move-to-front"],
  afterRunLengths: ["After run lengths", "Après le codage des plages"],
  coded: ["After arithmetic coding", "Après le codage arithmétique"],
  stageSymbols: [
    "{count} {count|symbol|symbols}; bits per symbol: {entropy}",
    "{count} {count|symbole|symboles} ; bits par symbole : {entropy}",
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
    "Huffman, Tunstall, arithmetic coding and rANS use only the bytes’ frequencies, so the entropy bound is about the best that they can do. Lempel-Ziv and gzip use repetitions, and can go below it. Burrows-Wheeler and context mixing predict each byte from its neighbours, and usually beat gzip on a long text: the better the model, the smaller the file. Real files also carry a header, and often a table, so a very short text grows.",
    "Huffman, Tunstall, le codage arithmétique et rANS n’utilisent que les fréquences des octets : la borne entropique est à peu près leur limite. Lempel-Ziv et gzip exploitent les répétitions et peuvent passer dessous. Burrows-Wheeler et le mélange de contextes prédisent chaque octet d’après ses voisins, et battent en général gzip sur un long texte : meilleur est le modèle, plus petit est le fichier. Un vrai fichier contient aussi un en-tête, et souvent une table : un texte très court grossit donc.",
  ],
  stages: [
    "The transform only reorders the bytes, so their entropy stays the same; but it brings together those that precede the same text. Move-to-front turns these clusters into small numbers, mostly zeros, and the entropy of a text falls. Each run of zeros then becomes its length, and an adaptive arithmetic coder writes the result. It follows local frequencies, so it can pass below the last bound.",
    "La transformée ne fait que permuter les octets : leur entropie ne change pas, mais ceux qui précèdent un même texte se retrouvent côte à côte. Move-to-front change ces groupes en petits nombres, surtout des zéros, et l’entropie d’un texte chute. Chaque plage de zéros est ensuite remplacée par sa longueur, et un codeur arithmétique adaptatif écrit le résultat. Comme il suit les fréquences locales, il peut passer sous la dernière borne.",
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
