import type { Phrases } from "../types/phrase.js";

export const tunstall = {
  origin: ["Dictionary’s origin", "Origine du dictionnaire"],
  built: ["Tunstall’s dictionary", "Dictionnaire de Tunstall"],
  own: ["My own dictionary", "Mon dictionnaire"],
  words: ["Words, separated by commas or spaces", "Lexèmes, séparés par des virgules ou des espaces"],
  codewordLength: ["Codeword length L", "Longueur L des mots de code"],
  dictionary: ["Dictionary", "Dictionnaire"],
  word: ["Word", "Lexème"],
  treeLabel: [
    "The dictionary’s tree, with {count} words. The dictionary’s table says the same.",
    "L’arbre du dictionnaire, à {count} lexèmes. Le tableau du dictionnaire en donne le contenu.",
  ],
  start: [
    "Start from the {count} letters. There is room for {capacity} words.",
    "On part des {count} lettres. Il y a de la place pour {capacity} lexèmes.",
  ],
  split: [
    "Split the most probable word, {word} ({probability:exact}). There are now {count} words.",
    "On développe le lexème le plus probable, {word} ({probability:exact}). Il y a maintenant {count} lexèmes.",
  ],
  tie: [
    "There is a tie: another word is as probable, and as right to take.",
    "Il y a égalité : un autre lexème est aussi probable, et tout aussi juste à prendre.",
  ],
  done: [
    "One more split would pass {capacity} words. Each of the {count} words is sent as its rank in dictionary order.",
    "Un développement de plus dépasserait {capacity} lexèmes. Chacun des {count} lexèmes est codé par son rang dans l’ordre du dictionnaire.",
  ],
  meanWordLength: ["Mean word length", "Longueur moyenne des lexèmes"],
  innerNodes: [
    "The sum runs over the inner nodes, root included.",
    "La somme porte sur les nœuds internes, racine comprise.",
  ],
  letters: ["letters", "lettres"],
  wordEntropy: ["Word entropy", "Entropie des lexèmes"],
  rate: ["Rate", "Facteur de compression"],
  noUpperBound: [
    "It holds only once the logarithm is positive: take longer codewords.",
    "Elle ne vaut que si le logarithme est positif : prenez des mots de code plus longs.",
  ],
  valid: ["Valid", "Valide"],
  validMeans: [
    "Every long enough text starts with one of its words.",
    "Tout texte assez long commence par l’un de ses lexèmes.",
  ],
  instantaneous: ["Instantaneous", "Instantané"],
  instantaneousMeans: [
    "No word starts another. Also “unambiguous”.",
    "Aucun lexème n’est le début d’un autre. On dit aussi « non ambigu ».",
  ],
  admissible: ["Admissible", "Admissible"],
  admissibleMeans: [
    "Valid and instantaneous, with no more words than codewords.",
    "Valide et instantané, sans plus de lexèmes que de mots de code.",
  ],
  needsBoth: ["It must first be valid and instantaneous.", "Il doit d’abord être valide et instantané."],
  plot: ["Rate against codeword length", "Facteur de compression selon la longueur"],
  plotHint: [
    "Beside each rate, Huffman’s on the longest blocks that make a table no larger.",
    "À côté de chaque valeur, celle de Huffman sur les plus longs blocs dont la table n’est pas plus grande.",
  ],
  huffmanBlocks: ["Huffman on blocks", "Huffman par blocs"],
} as const satisfies Phrases;
