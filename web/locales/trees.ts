import type { Phrases } from "../types/phrase.js";

export const trees = {
  figure: ["Code tree.", "Arbre du code."],
  root: ["Root", "Racine"],
  node: ["Node {number}", "Nœud {number}"],
  branches: ["{node}: {branches}.", "{node} : {branches}."],
  toNode: ["branch {digit} to node {number}", "branche {digit} vers le nœud {number}"],
  toLeaf: ["branch {digit} to leaf {symbol}", "branche {digit} vers la feuille {symbol}"],
  grow: ["Draw the tree", "Dessiner l’arbre"],
  growHint: [
    "Split the chosen leaf, or put a symbol on it. The next free leaf is then chosen for you.",
    "Divisez la feuille choisie, ou placez-y un symbole. La feuille libre suivante est alors choisie pour vous.",
  ],
  yourTree: ["Your tree. The arrow keys choose a node.", "Votre arbre. Les flèches du clavier choisissent un nœud."],
  split: ["Split", "Diviser"],
  prune: ["Prune", "Élaguer"],
  place: ["Put {symbol:symbol} here", "Placer {symbol:symbol} ici"],
  innerAt: ["Node {path}", "Nœud {path}"],
  leafAt: ["Leaf {path}", "Feuille {path}"],
  freeAt: ["Free leaf {path}", "Feuille libre {path}"],
  chosen: ["Chosen: {node}.", "Sélection : {node}."],
  toPlace: ["{count} {count|symbol|symbols} left to place.", "{count} {count|symbole|symboles} à placer."],
  allPlaced: ["Every symbol is placed.", "Tous les symboles sont placés."],
  unfinished: ["Not finished", "Arbre inachevé"],
  leftUnfinished: [
    "The tree is unfinished, so it does not give every codeword.",
    "L’arbre n’a pas été terminé : il ne donne donc pas tous les mots de code.",
  ],
  keepMerging: [
    "Go on merging until one tree is left.",
    "Continuez à fusionner jusqu’à ce qu’il ne reste qu’un arbre.",
  ],
  keepPlacing: ["Put every symbol on a leaf.", "Placez chaque symbole sur une feuille."],
} satisfies Phrases;
