// Apart from build.ts, so that the site's first script does without it.
import type { Phrases } from "../types/phrase.js";

export const buildHelp = {
  source: [
    "A source sends symbols one after another, each with its own probability. Give weights as 0.35, 35%, 7/20 or counts: they are scaled to sum to 1. From a text, each character’s weight is its count.",
    "Une source émet des symboles l’un après l’autre, chacun avec sa probabilité. Donnez les poids sous la forme 0,35, 35 %, 7/20 ou en effectifs : ils sont ramenés à une somme de 1. Depuis un texte, le poids d’un caractère est son effectif.",
  ],
  huffman: [
    "Huffman’s algorithm merges the lightest trees until one is left, so rare symbols end up deepest. A codeword is the path from the root to its symbol. No prefix code has a smaller mean length. Your tree may differ and still be right: ties and the labels of branches are free.",
    "L’algorithme de Huffman fusionne les arbres les plus légers jusqu’à n’en avoir qu’un : les symboles rares finissent au plus profond. Un mot de code est le chemin de la racine à son symbole. Aucun code préfixe n’a de longueur moyenne plus petite. Votre arbre peut être différent et juste : on départage les égalités et on étiquette les branches librement.",
  ],
  "shannon-fano": [
    "Sort the symbols by falling probability, cut the list where the two sums are closest, give 0 to one side and 1 to the other, and start again on each side. The tree grows from the root. The code is prefix-free, but not always optimal.",
    "On trie les symboles par probabilité décroissante, on coupe la liste là où les deux sommes sont les plus proches, on donne 0 à un côté et 1 à l’autre, puis on recommence de chaque côté. L’arbre pousse depuis la racine. Le code est préfixe, mais pas toujours optimal.",
  ],
  shannon: [
    "A symbol of probability p gets the length ⌈log 1/p⌉, in the code’s radix. These lengths satisfy Kraft’s inequality, so a prefix code has them. Rounding up costs less than one digit a symbol, which proves the source coding theorem.",
    "Un symbole de probabilité p reçoit la longueur ⌈log 1/p⌉, dans la base du code. Ces longueurs vérifient l’inégalité de Kraft : un code préfixe les réalise donc. L’arrondi coûte moins d’un chiffre par symbole, ce qui démontre le théorème du codage de source.",
  ],
  "shannon-fano-elias": [
    "Each symbol owns a part of [0, 1) as wide as its probability. Its codeword is the first ⌈log 1/p⌉ + 1 digits of that part’s middle. Nothing needs sorting, at the price of one more digit. Arithmetic coding does the same to a whole message.",
    "Chaque symbole occupe une part de [0, 1[ aussi large que sa probabilité. Son mot de code est formé des ⌈log 1/p⌉ + 1 premiers chiffres du milieu de cette part. Aucun tri n’est nécessaire, au prix d’un chiffre de plus. Le codage arithmétique fait de même pour un message entier.",
  ],
  fixed: [
    "All the words have the same length: ⌈log K⌉ digits for K symbols, in the code’s radix. Probabilities play no part, so this is the length that the other methods have to beat.",
    "Tous les mots ont la même longueur : ⌈log K⌉ chiffres pour K symboles, dans la base du code. Les probabilités n’interviennent pas : c’est la longueur que les autres méthodes doivent battre.",
  ],
  coder: [
    "To encode, put each symbol’s codeword end to end. To decode, walk down from the root, write the symbol that you reach, and go back to the root. No separator is needed, since no codeword starts another. Type on either side.",
    "Pour coder, on met bout à bout les mots de code des symboles. Pour décoder, on descend depuis la racine, on écrit le symbole atteint et on repart de la racine. Aucun séparateur n’est nécessaire, car aucun mot n’est le début d’un autre. Vous pouvez écrire des deux côtés.",
  ],
  reductions: [
    "This is the tree written as a table, with one merge from each column to the next. To read a codeword, follow its symbol’s weight to the right, note each digit that you meet, and reverse them.",
    "C’est l’arbre écrit en tableau, avec une fusion d’une colonne à la suivante. Pour lire un mot de code, suivez le poids du symbole vers la droite, notez chaque chiffre rencontré, puis lisez-les à l’envers.",
  ],
  figures: [
    "The entropy H is what a symbol tells on average, and the mean length L is what the code spends on it. In the same unit, L is never below H; the two are equal only if every probability is exactly D to the power −ℓ. Open a line to see its formula with your numbers.",
    "L’entropie H est l’information moyenne d’un symbole, et la longueur moyenne L ce que le code dépense pour lui. Dans la même unité, L n’est jamais inférieure à H ; il n’y a égalité que si chaque probabilité vaut exactement D puissance −ℓ. Ouvrez une ligne pour voir sa formule avec vos nombres.",
  ],
  blockCode: [
    "Each block of k symbols is coded as one symbol. The source has no memory, so a block’s probability is the product of its symbols’. The lengths here are per block: the figures divide their mean by k, to compare it with the entropy of one symbol.",
    "Chaque bloc de k symboles est codé comme un seul symbole. La source étant sans mémoire, la probabilité d’un bloc est le produit de celles de ses symboles. Ici, les longueurs sont par bloc : les grandeurs divisent leur moyenne par k, pour la comparer à l’entropie d’un symbole.",
  ],
  comparison: [
    "The same source, coded by each method. Huffman’s mean length is never beaten. A Kraft sum below 1 shows unused branches. At equal mean length, a smaller variance gives a steadier flow of digits.",
    "La même source, codée par chaque méthode. La longueur moyenne de Huffman n’est jamais battue. Une somme de Kraft inférieure à 1 révèle des branches inutilisées. À longueur moyenne égale, une variance plus faible donne un débit plus régulier.",
  ],
  blocks: [
    "A codeword has a whole number of digits, which wastes up to one digit a word. With k symbols to a word, that is at most 1/k a symbol, so the mean length tends to the entropy, though not always steadily. The price is a table of K to the power k words.",
    "Un mot de code a un nombre entier de chiffres, ce qui fait perdre jusqu’à un chiffre par mot. Avec k symboles par mot, la perte est d’au plus 1/k par symbole : la longueur moyenne tend vers l’entropie, pas toujours de façon monotone. Le prix à payer est une table de K puissance k mots.",
  ],
} as const satisfies Phrases;
