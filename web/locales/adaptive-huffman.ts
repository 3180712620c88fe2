import type { Phrases } from "../types/phrase.js";

export const adaptiveHuffman = {
  sent: ["Letter by letter", "Lettre par lettre"],
  path: ["Path", "Chemin"],
  fixed: ["Fixed code", "Code fixe"],
  leaf: ["Leaf", "Feuille"],
  weight: ["weight", "poids"],
  number: ["number", "numéro"],
  treeLabel: [
    "The tree. Each node shows its weight, then its number in brackets.",
    "L’arbre. Chaque nœud porte son poids, puis son numéro entre parenthèses.",
  ],
  siblings: [
    "Each node shows its weight, then its number in brackets. The sibling property: in the order of their numbers, siblings are neighbours and weights never fall.",
    "Chaque nœud porte son poids, puis son numéro entre parenthèses. Propriété de fratrie : dans l’ordre des numéros, les frères sont voisins et les poids ne décroissent jamais.",
  ],
  siblingsLabel: ["The nodes’ weights, by number", "Les poids des nœuds, par numéro"],
  start: [
    "The tree is one leaf, NYT, which stands for every letter not yet seen. Each node shows its weight, then its number in brackets.",
    "L’arbre se réduit à la feuille NYT, qui représente les lettres pas encore vues. Chaque nœud porte son poids, puis son numéro entre parenthèses.",
  ],
  sendFirst: [
    "{symbol:symbol} is the first letter: send its fixed code, {fixed:symbol}. NYT then splits, to give it a leaf.",
    "{symbol:symbol} est la première lettre : on émet son code fixe, {fixed:symbol}. NYT se dédouble ensuite pour lui donner une feuille.",
  ],
  sendNew: [
    "{symbol:symbol} is new: send the path to NYT, {path}, then its fixed code, {fixed:symbol}. NYT then splits, to give it a leaf.",
    "{symbol:symbol} est une nouvelle lettre : on émet le chemin de NYT, {path}, puis son code fixe, {fixed:symbol}. NYT se dédouble ensuite.",
  ],
  sendKnown: [
    "{symbol:symbol} is in the tree: send the path to its leaf, {path}.",
    "{symbol:symbol} est dans l’arbre : on émet le chemin de sa feuille, {path}.",
  ],
  readFirst: [
    "The first bits are a fixed code: {fixed:symbol} is {symbol:symbol}. NYT then splits, to give it a leaf.",
    "Les premiers bits sont un code fixe : {fixed:symbol} désigne {symbol:symbol}. NYT se dédouble ensuite pour lui donner une feuille.",
  ],
  readNew: [
    "The path {path} leads to NYT, so a fixed code follows: {fixed:symbol} is {symbol:symbol}. NYT then splits, to give it a leaf.",
    "Le chemin {path} mène à NYT, donc un code fixe suit : {fixed:symbol} désigne {symbol:symbol}. NYT se dédouble ensuite.",
  ],
  readKnown: [
    "The path {path} leads to the leaf of {symbol:symbol}: write it.",
    "Le chemin {path} mène à la feuille de {symbol:symbol} : on l’écrit.",
  ],
  split: [
    "NYT has split into a new NYT and the leaf of {symbol:symbol}. Counting starts from that leaf.",
    "NYT s’est dédoublé en un nouveau NYT et la feuille de {symbol:symbol}. Le comptage part de cette feuille.",
  ],
  swap: [
    "Node {lower} is to gain 1, but the highest number of weight {weight} is {higher}: the two change places first, with all that hangs from them.",
    "Le nœud {lower} doit gagner 1, mais le plus grand numéro de poids {weight} est {higher} : on les échange d’abord, avec leurs sous-arbres.",
  ],
  count: [
    "{symbol:symbol} is counted: each node from its leaf up to the root has gained 1.",
    "On a compté {symbol:symbol} : chaque nœud, de sa feuille à la racine, a gagné 1.",
  ],
  done: [
    "{count} {count|letter takes|letters take} {bits} {bits|bit|bits}, and no table is sent.",
    "{count} {count|lettre prend|lettres prennent} {bits} {bits|bit|bits}, et aucune table n’est transmise.",
  ],
  size: [
    "The fixed codes of new letters are counted. The decoder needs only the alphabet.",
    "Les codes fixes des nouvelles lettres sont comptés. Le décodeur n’a besoin que de l’alphabet.",
  ],
} as const satisfies Phrases;

export const adaptiveHuffmanHelp = {
  coder: [
    "The alphabet gives the fixed codes. With 2ᵉ + r letters, the first 2r take e + 1 bits and the others e bits: 5 and 4 bits for 26 letters.",
    "L’alphabet fournit les codes fixes. Avec 2ᵉ + r lettres, les 2r premières prennent e + 1 bits et les autres e bits : 5 et 4 bits pour 26 lettres.",
  ],
  tree: [
    "This is the algorithm of Faller, Gallager and Knuth (FGK). A tree is a Huffman tree exactly when it has the sibling property. To keep it, each node from the letter’s leaf up to the root first changes places with the highest-numbered node of its weight, unless that is its parent, and then gains 1. Numbers belong to places, so they do not move.",
    "C’est l’algorithme de Faller, Gallager et Knuth (FGK). Un arbre est de Huffman si et seulement s’il a la propriété de fratrie. Pour la conserver, chaque nœud, de la feuille de la lettre à la racine, est d’abord échangé avec le nœud de même poids qui a le plus grand numéro, sauf si c’est son père, puis gagne 1. Les numéros sont attachés aux places : ils ne bougent pas.",
  ],
  table: [
    "A letter is sent with the tree as it was before that letter, which is all that the decoder knows. So one letter may have different words at different times.",
    "Une lettre est émise avec l’arbre tel qu’il était avant elle, le seul que le décodeur connaisse. Une même lettre peut donc avoir des mots différents au fil du texte.",
  ],
  figures: [
    "One pass is enough, and no table is sent. The price is paid at the start, while the counts still say little.",
    "Une seule passe suffit, et aucune table n’est transmise. Le prix se paie au début, tant que les effectifs sont peu instructifs.",
  ],
} as const satisfies Phrases;
