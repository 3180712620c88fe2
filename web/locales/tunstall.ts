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

export const tunstallHelp = {
  source: [
    "Give each letter’s probability or count, or count them in a text. Letters are taken as independent, so a word’s probability is the product of its letters’.",
    "Donnez la probabilité ou l’effectif de chaque lettre, ou comptez-les dans un texte. Les lettres sont supposées indépendantes : la probabilité d’un mot est le produit de celles de ses lettres.",
  ],
  tree: [
    "Tunstall mirrors Huffman: the codewords all have one length, and stand for pieces of text of varying length. Start from the letters, and split the most probable leaf into one child for each letter, for as long as there are enough codewords.",
    "Tunstall est le miroir de Huffman : les mots de code ont tous la même longueur, et représentent des morceaux de texte de longueur variable. On part des lettres, puis on développe la feuille la plus probable en un fils par lettre, tant qu’il reste assez de mots de code.",
  ],
  coder: [
    "Follow the text down the tree to a leaf, send that leaf’s codeword, and start again from the root. To decode, cut the digits into equal groups. A wrong digit spoils only one piece.",
    "On suit le texte dans l’arbre jusqu’à une feuille, on émet son mot de code et on repart de la racine. Pour décoder, on découpe les chiffres en groupes égaux. Un chiffre erroné n’abîme qu’un seul morceau.",
  ],
  figures: [
    "Each codeword costs L digits, and covers E letters on average. The rate L/E is thus in digits per letter, like a Huffman code’s mean length, and it cannot go below the entropy in that unit.",
    "Chaque mot de code coûte L chiffres et couvre en moyenne E lettres. Le rapport L/E est donc en chiffres par lettre, comme la longueur moyenne d’un code de Huffman, et ne peut pas descendre sous l’entropie exprimée dans cette unité.",
  ],
  table: [
    "These are the leaves of the tree. Any long enough text starts with exactly one of them, so their probabilities sum to 1. The closer these are to equal, the less a fixed length wastes.",
    "Ce sont les feuilles de l’arbre. Tout texte assez long commence par une et une seule d’entre elles : leurs probabilités ont donc pour somme 1. Plus elles sont proches, moins la longueur fixe fait perdre.",
  ],
  plot: [
    "Longer codewords allow a larger dictionary, and the rate tends to the entropy. It need not fall at every step, since some codewords may be left unused.",
    "Des mots de code plus longs permettent un plus grand dictionnaire, et le débit tend vers l’entropie. Il ne baisse pas forcément à chaque pas, car des mots de code peuvent rester inutilisés.",
  ],
} as const satisfies Phrases;
