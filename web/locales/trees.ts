import type { Phrases } from "../types/phrase.js";

export const trees = {
  figure: ["Code tree.", "Arbre du code."],
  root: ["Root", "Racine"],
  node: ["Node {number}", "Nœud {number}"],
  branches: ["{node}: {branches}.", "{node} : {branches}."],
  toNode: ["branch {digit} to node {number}", "branche {digit} vers le nœud {number}"],
  toLeaf: ["branch {digit} to leaf {symbol}", "branche {digit} vers la feuille {symbol}"],
} satisfies Phrases;
