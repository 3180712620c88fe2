import type { Phrases } from "../types/phrase.js";

export const build = {
  construction: ["Construction", "Construction"],
  options: ["Method and conventions", "Méthode et conventions"],
  conventions: ["Conventions", "Conventions"],
  blockLength: ["Block length", "Longueur des blocs"],
  ties: ["At equal weights, merge", "À poids égal, fusionner"],
  minVariance: ["merged nodes last (least variance)", "les nœuds fusionnés en dernier (variance minimale)"],
  maxVariance: ["merged nodes first", "les nœuds fusionnés en premier"],
  zeroBranch: ["0 goes to", "0 va à"],
  heavier: ["the heavier branch", "la branche la plus lourde"],
  lighter: ["the lighter branch", "la branche la plus légère"],
  cut: ["Of two equal cuts, take", "Entre deux coupures égales, prendre"],
  earlier: ["the earlier", "la première"],
  later: ["the later", "la seconde"],
  shannonWords: ["Codewords from", "Mots de code tirés"],
  cumulative: ["the cumulative sums", "des sommes cumulées"],
  kraft: ["Kraft’s construction", "de la construction de Kraft"],
  canonical: ["Relabel canonically", "Réétiqueter en code canonique"],
  maxLength: ["Maximum length", "Longueur maximale"],
  awaitsSource: [
    "The tree appears here once the source can be read.",
    "L’arbre apparaîtra ici dès que la source sera lisible.",
  ],
  tooLargeToDraw: [
    "With {count} words the tree is not drawn. The figures and the codewords are exact all the same.",
    "Avec {count} mots, l’arbre n’est pas dessiné. Les grandeurs et les mots de code restent exacts.",
  ],

  mergeStart: [
    "Each of the {count} symbols is a tree of its own. The lightest trees will be merged until one is left.",
    "Chacun des {count} symboles forme un arbre. On fusionne les plus légers jusqu’à n’en avoir plus qu’un.",
  ],
  merge: [
    "Merge {parts} into a node of weight {weight:exact}.",
    "On fusionne {parts} en un nœud de poids {weight:exact}.",
  ],
  and: [" and ", " et "],
  mergeUnused: [
    "The first merge leaves {count} {count|leaf|leaves} unused, so that every later one is full.",
    "La première fusion laisse {count} {count|feuille inutilisée|feuilles inutilisées}, pour que les suivantes soient complètes.",
  ],
  mergeTie: [
    "There is a tie at {weight:exact}: another choice is just as right.",
    "Il y a égalité à {weight:exact} : un autre choix est tout aussi juste.",
  ],
  cutStart: [
    "Sort the symbols by falling probability. Each cut will make two sums as close as they can be.",
    "On trie les symboles par probabilité décroissante. Chaque coupure rend deux sommes aussi proches que possible.",
  ],
  cutStep: [
    "Cut into {first} ({firstSum:exact}), which gets 0, and {second} ({secondSum:exact}), which gets 1.",
    "On coupe en {first} ({firstSum:exact}), qui reçoit 0, et {second} ({secondSum:exact}), qui reçoit 1.",
  ],
  cutTie: [
    "There is a tie: the next cut over is just as good.",
    "Il y a égalité : la coupure voisine est tout aussi bonne.",
  ],
  cumulativeStart: [
    "Take the symbols by falling probability. Each reads its word off the sum of the probabilities before it.",
    "On prend les symboles par probabilité décroissante. Chacun lit son mot dans la somme des probabilités qui le précèdent.",
  ],
  cumulativeStep: [
    "{symbol:symbol} has probability {probability:exact}, so its length is {length}. The sum before it is {point:exact}, which in base {radix} begins 0.{codeword}.",
    "{symbol:symbol} a pour probabilité {probability:exact}, d’où la longueur {length}. La somme qui le précède vaut {point:exact}, qui commence en base {radix} par 0,{codeword}.",
  ],
  midpointStart: [
    "Keep the source’s order. Each symbol reads its word off the middle of its interval.",
    "On garde l’ordre de la source. Chaque symbole lit son mot dans le milieu de son intervalle.",
  ],
  midpointStep: [
    "{symbol:symbol} has probability {probability:exact}, so its length is {length}. The middle of its interval is {point:exact}, which in base {radix} begins 0.{codeword}.",
    "{symbol:symbol} a pour probabilité {probability:exact}, d’où la longueur {length}. Le milieu de son intervalle vaut {point:exact}, qui commence en base {radix} par 0,{codeword}.",
  ],
  loneStep: ["A lone symbol gets the word 0.", "Un symbole seul reçoit le mot 0."],
  countStart: [
    "Number the symbols from 0, with just enough digits for them all.",
    "On numérote les symboles à partir de 0, avec juste assez de chiffres pour tous.",
  ],
  countStep: [
    "{symbol:symbol} is number {rank}, written {codeword}.",
    "{symbol:symbol} porte le numéro {rank}, qui s’écrit {codeword}.",
  ],
  packageStart: [
    "Package-merge finds the lengths, depth by depth; Kraft’s construction then gives the words.",
    "Package-merge trouve les longueurs, profondeur par profondeur ; la construction de Kraft donne ensuite les mots.",
  ],
  packageStep: [
    "Depth {depth} lists the symbols and {packages} {packages|package|packages} paired from the depth below. Among its {taken} lightest items are {symbols} symbols: their words reach this depth.",
    "La profondeur {depth} range les symboles et {packages} {packages|paquet formé|paquets formés} à la profondeur suivante. Parmi ses {taken} éléments les plus légers figurent {symbols} symboles : leurs mots atteignent cette profondeur.",
  ],
  done: [
    "Read each codeword from the root down to its symbol. The mean length, in digits per symbol, is {length:exact}.",
    "Chaque mot de code se lit de la racine jusqu’à son symbole. Longueur moyenne en chiffres par symbole : {length:exact}.",
  ],
  relabelled: [
    "The words were then relabelled canonically.",
    "Les mots ont ensuite été réétiquetés en code canonique.",
  ],

  severalTrees: [
    "Ties allow several Huffman trees, all with the same mean length. Choose otherwise at:",
    "Des égalités permettent plusieurs arbres de Huffman, de même longueur moyenne. Choisir autrement à :",
  ],
  tiedStep: ["step {step}", "l’étape {step}"],
  chooseTied: ["Merge {count} of the tied nodes:", "Fusionner {count} des nœuds à égalité :"],
  forgetChoices: ["Undo my choices", "Annuler mes choix"],

  reductions: ["Successive reductions", "Réductions successives"],
  reductionsHint: [
    "Each column is sorted. The underlined weights merge into the bold one of the next column, and each takes the digit beside it.",
    "Chaque colonne est triée. Les poids soulignés fusionnent en celui, en gras, de la colonne suivante, et chacun reçoit le chiffre indiqué.",
  ],
  reductionsWindow: [
    "Steps {first} to {last} are shown; the table follows the tree.",
    "Étapes {first} à {last} ; le tableau suit l’arbre.",
  ],
  reduction: ["Step {step}", "Étape {step}"],
  comparedWords: ["Codewords by method", "Mots de code par méthode"],
  comparison: ["All the methods", "Toutes les méthodes"],
  blocks: ["Blocks", "Blocs"],
  blockCode: ["The code on blocks", "Le code par blocs"],
  blockPlot: ["Mean length against block length", "Longueur moyenne selon la longueur des blocs"],
  blockAxis: ["block length k", "longueur des blocs k"],
  blockBand: ["from H to H + 1/k", "de H à H + 1/k"],
  blockHint: [
    "Longer blocks share the rounding among more symbols. Huffman’s and Shannon’s codes always lie in the band.",
    "Des blocs plus longs répartissent l’arrondi sur plus de symboles. Les codes de Huffman et de Shannon sont toujours dans la bande.",
  ],
} as const satisfies Phrases;
