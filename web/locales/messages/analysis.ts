import type { Phrases } from "../../types/phrase.js";

export const analysisMessages: Phrases = {
  "codeword-count": [
    "There {symbols|is|are} {symbols} {symbols|symbol|symbols} but {codewords} {codewords|codeword|codewords}.",
    "Il y a {symbols} {symbols|symbole|symboles} mais {codewords} {codewords|mot|mots} de code.",
  ],
  "equal-codewords": [
    "{first:symbol} and {second:symbol} have the same codeword, {firstWord:symbol}.",
    "{first:symbol} et {second:symbol} ont le même mot de code, {firstWord:symbol}.",
  ],
  "prefix-pair": [
    "The word of {first:symbol}, {firstWord:symbol}, starts the word of {second:symbol}, {secondWord:symbol}: this is not a prefix code.",
    "Le mot de {first:symbol}, {firstWord:symbol}, est le début du mot de {second:symbol}, {secondWord:symbol} : ce code n’est pas préfixe.",
  ],
  "ambiguous-code": [
    "The code is not uniquely decodable: {digits:symbol} has two readings.",
    "Le code n’est pas uniquement décodable : {digits:symbol} a deux lectures.",
  ],
  "improve-swap": [
    "{first:symbol} is more probable than {second:symbol} but has the longer word. Swapping their words saves {gain:exact} on average.",
    "{first:symbol} est plus probable que {second:symbol} mais a le mot le plus long. Échanger leurs mots fait gagner {gain:exact} en moyenne.",
  ],
  "improve-swap-branches": [
    "The branch of {first:symbol} is heavier than that of {second:symbol} but lies deeper. Swapping them saves {gain:exact} on average.",
    "La branche de {first:symbol} est plus lourde que celle de {second:symbol} mais plus profonde. Les échanger fait gagner {gain:exact} en moyenne.",
  ],
  "improve-shorten": [
    "The Kraft sum leaves room to give {symbol:symbol} a word of length {length}, which saves {gain:exact} on average.",
    "La somme de Kraft laisse la place de donner à {symbol:symbol} un mot de longueur {length}, ce qui fait gagner {gain:exact} en moyenne.",
  ],
  "improve-drop": [
    "{symbol:symbol} never occurs, and its word takes room that would shorten the others.",
    "{symbol:symbol} n’apparaît jamais, et son mot occupe une place qui permettrait de raccourcir les autres.",
  ],
  "improve-lengths": [
    "No single swap is enough, but the lengths {lengths} save {gain:exact} on average.",
    "Un seul échange ne suffit pas, mais les longueurs {lengths} font gagner {gain:exact} en moyenne.",
  ],
  "idle-digit": [
    "The last digit of {path:symbol}, on the way to {symbols:symbol}, separates nothing: its node has a single branch, and it can be dropped.",
    "Le dernier chiffre de {path:symbol}, sur le chemin de {symbols:symbol}, ne sépare rien : son nœud n’a qu’une branche, on peut le supprimer.",
  ],
  "missing-unused-leaves": [
    "With {symbols} symbols in radix {radix}, {unused} {unused|leaf|leaves} must stay unused at the bottom of the tree: the first merge takes only {merged} symbols.",
    "Avec {symbols} symboles en base {radix}, {unused} {unused|feuille doit rester inutilisée|feuilles doivent rester inutilisées} au bas de l’arbre : la première fusion ne prend que {merged} symboles.",
  ],
  "wrong-merge": [
    "Merge {step} must join the lightest trees, {lightest:symbol} (weights {weights:exact}), or others of the same weights. This code joins {siblings:symbol} (weights {siblingWeights:exact}) instead.",
    "La fusion nº {step} doit réunir les arbres les plus légers, {lightest:symbol} (poids {weights:exact}), ou d’autres de mêmes poids. Ce code réunit plutôt {siblings:symbol} (poids {siblingWeights:exact}).",
  ],
  "unsorted-cut": [
    "Parting {first:symbol} from {second:symbol} is not a cut of the list sorted by probability.",
    "Séparer {first:symbol} de {second:symbol} n’est pas une coupure de la liste triée par probabilité.",
  ],
  "wrong-cut": [
    "The cut between {first:symbol} and {second:symbol} gives the sums {sums:exact}, but another gives closer ones: {bestSums:exact}.",
    "La coupure entre {first:symbol} et {second:symbol} donne les sommes {sums:exact}, mais une autre en donne de plus proches : {bestSums:exact}.",
  ],
  "shape-lone-branch": [
    "The branch that leads to {path:symbol} is alone at its node, but a merge joins at least two trees.",
    "La branche qui mène à {path:symbol} est seule à son nœud, or une fusion réunit au moins deux arbres.",
  ],
  "shape-high-gap": [
    "The branch {path:symbol} is unused, and a longer word could take its place.",
    "La branche {path:symbol} est inutilisée, et un mot plus long pourrait prendre sa place.",
  ],
  "shape-two-gaps": [
    "The branches {first:symbol} and {second:symbol} are unused, at two nodes, but only the first merge may leave any.",
    "Les branches {first:symbol} et {second:symbol} sont inutilisées, à deux nœuds différents, or seule la première fusion peut en laisser.",
  ],
};
