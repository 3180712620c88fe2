import type { Phrases } from "../types/phrase.js";

export const measure = {
  part: ["What to measure", "Que mesurer"],
  inputs: ["Inputs", "Données"],
  onwardWith: ["Go on with {name}", "Continuer avec {name}"],
  compareIt: ["Compare with another law", "Comparer à une autre loi"],
  twoLaws: ["Two laws", "Deux lois"],
  joint: ["Joint table", "Loi jointe"],
  typical: ["Typical set", "Ensemble typique"],
  lossy: ["Lossy codes", "Codes avec perte"],
  test: ["Hypothesis test", "Test d’hypothèses"],
  unit: ["Unit", "Unité"],
  nats: ["nats", "nats"],
  baseD: ["base D", "base D"],
  inBase: ["in base {base}", "en base {base}"],

  bars: ["Each symbol’s share", "La part de chaque symbole"],
  barsHint: [
    "Drag a bar, or focus it and use the arrow keys: the others keep their proportions.",
    "Faites glisser une barre, ou utilisez les flèches du clavier : les autres gardent leurs proportions.",
  ],
  probabilityOf: ["Probability of {symbol:symbol}", "Probabilité de {symbol:symbol}"],
  information: ["Information, log 1/p", "Information, log 1/p"],
  share: ["Share, p log 1/p", "Part, p log 1/p"],
  maximum: ["Greatest possible", "Maximum possible"],
  maximumRemark: [
    "Reached when all the symbols are equally likely.",
    "Atteint quand tous les symboles sont équiprobables.",
  ],
  grouping: ["The grouping rule", "La règle de regroupement"],
  groupingHint: [
    "Put each symbol in a group. The entropy is that of the choice of a group, plus the weighted entropies within groups.",
    "Placez chaque symbole dans un groupe. L’entropie est celle du choix d’un groupe, plus les entropies internes pondérées.",
  ],
  groupOf: ["Group of {symbol:symbol}", "Groupe de {symbol:symbol}"],
  group: ["Group", "Groupe"],
  entropyWithin: ["Entropy within", "Entropie interne"],
  binaryCurve: ["Binary entropy", "Entropie binaire"],
  firstOrNot: ["{symbol:symbol} or not", "{symbol:symbol} ou non"],

  laws: ["Laws", "Lois"],
  needsTwoColumns: [
    "Paste a table with two columns of weights, p and q.",
    "Collez un tableau à deux colonnes de poids, p et q.",
  ],
  divergence: ["Divergence D(p‖q)", "Entropie relative D(p‖q)"],
  reverseDivergence: ["Divergence D(q‖p)", "Entropie relative D(q‖p)"],
  crossEntropy: ["Cross-entropy", "Entropie croisée"],
  lostBits: ["Lost with q’s Huffman code", "Perte avec le code de Huffman de q"],
  lostRemark: [
    "With ideal lengths, log 1/q, the loss would be exactly D(p‖q). Whole lengths move it up or down.",
    "Avec des longueurs idéales, log 1/q, la perte vaudrait exactement D(p‖q). Des longueurs entières la font varier.",
  ],
  notCodable: [
    "The code for q has no word for a symbol that p gives.",
    "Le code de q n’a pas de mot pour un symbole que p produit.",
  ],
  lengthFor: ["Length for {law}", "Longueur pour {law}"],
  sideBySide: ["The two laws", "Les deux lois"],

  jointInput: [
    "Rows are X, columns are Y; labels are optional",
    "X en lignes, Y en colonnes ; étiquettes facultatives",
  ],
  withMargins: ["The law and its margins", "La loi et ses marginales"],
  diagram: ["How the measures fit together", "Comment les mesures s’emboîtent"],
  hx: ["Entropy H(X)", "Entropie H(X)"],
  hy: ["Entropy H(Y)", "Entropie H(Y)"],
  hxy: ["Joint entropy H(X,Y)", "Entropie jointe H(X,Y)"],
  hxGivenY: ["Conditional entropy H(X|Y)", "Entropie conditionnelle H(X|Y)"],
  hyGivenX: ["Conditional entropy H(Y|X)", "Entropie conditionnelle H(Y|X)"],
  mutualInformation: ["Mutual information I(X;Y)", "Information mutuelle I(X;Y)"],
  independent: ["Independent", "Indépendantes"],
  independentMeans: [
    "Every cell is exactly the product of its two margins.",
    "Chaque case est exactement le produit des deux probabilités marginales.",
  ],
  dependentCell: [
    "p({x:symbol}, {y:symbol}) is {joint:exact}, but its margins give {px:exact} × {py:exact} = {product:exact}.",
    "p({x:symbol}, {y:symbol}) vaut {joint:exact}, mais les lois marginales donnent {px:exact} × {py:exact} = {product:exact}.",
  ],

  lengthN: ["Length n", "Longueur n"],
  lengthK: ["Length k", "Longueur k"],
  delta: ["Tolerance δ", "Tolérance δ"],
  epsilon: ["Error ε", "Erreur ε"],
  histogram: ["Where the probability lies", "Où se trouve la probabilité"],
  typicalHint: [
    "A sequence is typical when −(1/n)·log₂ p is within δ of the entropy. Raise n, and the probability gathers there.",
    "Une suite est typique quand −(1/n)·log₂ p est à au plus δ de l’entropie. Augmentez n : la probabilité s’y concentre.",
  ],
  inside: ["typical", "typique"],
  outside: ["not typical", "non typique"],
  size: ["Size", "Taille"],
  sequences: ["sequences", "suites"],
  allSequences: ["All sequences", "Toutes les suites"],
  classes: ["Type classes", "Classes de types"],
  tooManyClasses: ["There are {count} classes, too many to list.", "Il y a {count} classes, trop pour les lister."],
  isTypical: ["Typical", "Typique"],
  trySequence: ["Is this sequence typical?", "Cette suite est-elle typique ?"],
  sequenceRate: [
    "Its {length} symbols give −(1/n)·log₂ p = {rate}, which is {deviation} from H = {entropy}.",
    "Ses {length} symboles donnent −(1/n)·log₂ p = {rate}, à {deviation} de H = {entropy}.",
  ],

  lossyHint: [
    "Number only the most probable blocks, until their probability reaches 1 − ε. The bits per symbol tend to the entropy.",
    "On ne numérote que les blocs les plus probables, jusqu’à une probabilité de 1 − ε. Le nombre de bits par symbole tend vers l’entropie.",
  ],
  smallestSize: ["Smallest set s(k,ε)", "Plus petit ensemble s(k,ε)"],
  bitsNeeded: ["Bits needed", "Bits nécessaires"],
  perSymbol: ["Bits per symbol", "Bits par symbole"],
  losslessBits: ["Bits with no loss", "Bits sans perte"],
  lossyPlot: ["Bits per symbol against block length", "Bits par symbole selon la longueur des blocs"],

  testHint: [
    "β(k,ε) is the least chance of taking q for p, when p is recognised with probability at least 1 − ε. Finding it exactly is a knapsack problem, so both its sides are given.",
    "β(k,ε) est le plus petit risque de prendre q pour p, quand p est reconnue avec une probabilité d’au moins 1 − ε. Le trouver exactement est un problème de sac à dos : on en donne donc un encadrement.",
  ],
  betaRandomized: ["β at least (randomized test)", "β au moins (test randomisé)"],
  betaRandomizedRemark: [
    "By falling likelihood ratio, with just the needed share of the last.",
    "Par rapport de vraisemblance décroissant, avec juste la part nécessaire du dernier.",
  ],
  betaThreshold: ["β at most (threshold test)", "β au plus (test à seuil)"],
  betaThresholdRemark: ["The same, with all of the last ratio.", "De même, avec la totalité du dernier rapport."],
  exponent: ["Exponent", "Exposant"],
  thresholdExponent: ["Exponent of the threshold test", "Exposant du test à seuil"],
  underP: ["Relative typical set, under p", "Ensemble typique relatif, sous p"],
  underQ: ["Relative typical set, under q", "Ensemble typique relatif, sous q"],
  testPlot: ["The exponent against k", "L’exposant selon k"],
  infiniteDivergence: [
    "q is 0 where p is not, so D(p‖q) is infinite. Once p gives such a letter often enough, β is 0 and the exponent leaves the plot.",
    "q est nulle là où p ne l’est pas : D(p‖q) est infinie. Dès que p produit assez souvent une telle lettre, β vaut 0 et l’exposant sort du graphique.",
  ],
} as const satisfies Phrases;

export const entropyHelp = {
  source: [
    "Give probabilities or counts, or count the characters of a text. The unit is the base of the logarithm: 2 for bits, e for nats.",
    "Donnez des probabilités ou des effectifs, ou comptez les caractères d’un texte. L’unité est fixée par la base du logarithme : 2 pour les bits, e pour les nats.",
  ],
  plot: [
    "A symbol of probability p brings log 1/p of information: the rarer, the more. Its share of the entropy is that times p, which is small both for a very rare symbol and for an almost certain one.",
    "Un symbole de probabilité p apporte une information log 1/p, d’autant plus grande qu’il est rare. Sa part dans l’entropie est cette information multipliée par p : elle est faible pour un symbole très rare comme pour un symbole presque certain.",
  ],
  curve: [
    "h(p) is the entropy of a yes-or-no question whose answer is yes with probability p. It is 0 when the answer is known, and greatest, one bit, at p = 1/2.",
    "h(p) est l’entropie d’une question dont la réponse est oui avec la probabilité p, et non sinon. Elle est nulle quand la réponse est connue, et maximale, un bit, en p = 1/2.",
  ],
  figures: [
    "The entropy is the mean information of a symbol. In bits, it is the least mean number of binary digits per symbol that a lossless code can approach. It lies between 0, for a certain symbol, and log K, for K equally likely ones.",
    "L’entropie est l’information moyenne d’un symbole. En bits, c’est le plus petit nombre moyen de chiffres binaires par symbole dont un code sans perte puisse s’approcher. Elle va de 0, pour un symbole certain, à log K, pour K symboles équiprobables.",
  ],
  table: [
    "Learning a symbol in two stages, its group and then which member it is, tells just as much as learning it at once. Change the groups: the terms move, and their sum does not.",
    "Apprendre un symbole en deux temps, son groupe puis sa place dans le groupe, renseigne autant que l’apprendre d’un coup. Changez les groupes : les termes varient, mais pas leur somme.",
  ],
} as const satisfies Phrases;

export const divergenceHelp = {
  source: [
    "p is the law that the symbols really follow, and q the law that we believe they follow. Each column is scaled to sum to 1.",
    "p est la loi que suivent vraiment les symboles, et q celle qu’on leur suppose. Chaque colonne est ramenée à une somme de 1.",
  ],
  plot: [
    "A code made for q spends about log 1/q on a symbol. Under p, its mean cost is the cross-entropy: the entropy of p, which no code avoids, plus the divergence, which is the price of the wrong law.",
    "Un code conçu pour q dépense environ log 1/q par symbole. Sous p, son coût moyen est l’entropie croisée : l’entropie de p, inévitable, plus l’entropie relative, qui est le prix de l’erreur sur la loi.",
  ],
  figures: [
    "D(p‖q) is never negative, and is 0 only if p = q. It is not a distance: D(q‖p) usually differs. It is infinite if q rules out a symbol that p can give.",
    "D(p‖q) n’est jamais négative, et ne s’annule que si p = q. Ce n’est pas une distance : D(q‖p) en diffère en général. Elle est infinie si q exclut un symbole que p peut produire.",
  ],
} as const satisfies Phrases;

export const jointHelp = {
  source: [
    "Each cell is the probability, or the count, of one pair (x, y). The whole table sums to 1, and not each row: multiply a channel’s rows by the law of X first.",
    "Chaque case est la probabilité, ou l’effectif, d’un couple (x, y). C’est le tableau entier qui a pour somme 1, et non chaque ligne : multipliez d’abord les lignes d’un canal par la loi de X.",
  ],
  plot: [
    "The bars of H(X) and H(Y) together cover H(X,Y). Their overlap is the mutual information: what either variable tells about the other. What sticks out is the conditional entropy.",
    "Les barres de H(X) et de H(Y) recouvrent ensemble H(X,Y). Leur partie commune est l’information mutuelle : ce que chaque variable apprend sur l’autre. Ce qui dépasse est l’entropie conditionnelle.",
  ],
  table: [
    "Sum a row for p(x), and a column for p(y). A row divided by its sum is the law of Y given that x; its entropy stands at the end of the row.",
    "La somme d’une ligne donne p(x), et celle d’une colonne p(y). Une ligne divisée par sa somme est la loi de Y sachant ce x ; son entropie figure au bout de la ligne.",
  ],
  figures: [
    "The chain rule says H(X,Y) = H(X) + H(Y|X). On average, knowing X never makes Y less certain: H(Y|X) ≤ H(Y), with equality exactly when they are independent.",
    "La règle de chaînage s’écrit H(X,Y) = H(X) + H(Y|X). En moyenne, connaître X ne rend jamais Y plus incertaine : H(Y|X) ≤ H(Y), avec égalité si et seulement si elles sont indépendantes.",
  ],
} as const satisfies Phrases;

export const typicalHelp = {
  source: [
    "Sequences are drawn from this source one letter at a time, independently. A sequence’s probability then depends only on how often each letter occurs in it.",
    "Les suites sont tirées de cette source lettre par lettre, de façon indépendante. La probabilité d’une suite ne dépend alors que du nombre d’occurrences de chaque lettre.",
  ],
  plot: [
    "−(1/n)·log₂ p is the mean information of a sequence’s letters, so the law of large numbers draws it to the entropy. The most probable sequence is often not typical: it is alone, while the typical ones are very many.",
    "−(1/n)·log₂ p est l’information moyenne des lettres d’une suite : la loi des grands nombres la fait tendre vers l’entropie. La suite la plus probable n’est souvent pas typique : elle est seule, alors que les suites typiques sont très nombreuses.",
  ],
  table: [
    "A type class holds all the sequences with the same count of each letter. They are equally probable, so they are all typical or none is.",
    "Une classe de type réunit les suites qui ont le même effectif de chaque lettre. Elles sont équiprobables : elles sont donc toutes typiques, ou aucune ne l’est.",
  ],
  figures: [
    "For large n, about 2 to the power nH sequences carry nearly all the probability. Numbering them takes about nH bits, which is why H bits a symbol are enough.",
    "Pour n grand, environ 2 puissance nH suites portent presque toute la probabilité. Les numéroter demande environ nH bits : voilà pourquoi H bits par symbole suffisent.",
  ],
} as const satisfies Phrases;

export const lossyHelp = {
  source: [
    "Sequences are drawn from this source one letter at a time, independently. A sequence’s probability then depends only on how often each letter occurs in it.",
    "Les suites sont tirées de cette source lettre par lettre, de façon indépendante. La probabilité d’une suite ne dépend alors que du nombre d’occurrences de chaque lettre.",
  ],
  plot: [
    "This code has a fixed length, and gives up on the rarest blocks, whose probabilities total at most ε. Whatever ε is, strictly between 0 and 1, the curve tends to the entropy: accepting more errors gains nothing in the long run.",
    "Ce code est de longueur fixe, et renonce aux blocs les plus rares, de probabilité totale au plus ε. Quel que soit ε strictement entre 0 et 1, la courbe tend vers l’entropie : tolérer plus d’erreurs ne fait rien gagner à la limite.",
  ],
  figures: [
    "s(k,ε) is the least number of blocks whose probabilities sum to at least 1 − ε. Numbering them takes ⌈log₂ s⌉ bits; compare that with numbering every block.",
    "s(k,ε) est le plus petit nombre de blocs dont les probabilités totalisent au moins 1 − ε. Les numéroter demande ⌈log₂ s⌉ bits ; comparez avec la numérotation de tous les blocs.",
  ],
} as const satisfies Phrases;

export const testHelp = {
  source: [
    "We see k independent letters, all drawn from p or all from q, and must say which. The more the laws differ, the easier it is.",
    "On observe k lettres indépendantes, toutes tirées selon p ou toutes selon q, et il faut dire selon quelle loi. Plus les lois diffèrent, plus c’est facile.",
  ],
  plot: [
    "Stein’s lemma: when the chance of missing p is held to ε, the chance β of the other error falls exponentially with k, and its exponent tends to D(p‖q).",
    "Lemme de Stein : quand le risque de manquer p est limité à ε, le risque β de l’autre erreur décroît exponentiellement avec k, et son exposant tend vers D(p‖q).",
  ],
  figures: [
    "The best tests answer p for the sequences with the largest ratio p/q, by the Neyman-Pearson lemma. Drawing lots at the threshold gives a lower bound on β, and accepting all of the threshold gives an upper one.",
    "D’après le lemme de Neyman-Pearson, les meilleurs tests répondent p pour les suites de plus grand rapport p/q. Tirer au sort au seuil donne un minorant de β, et accepter tout le seuil un majorant.",
  ],
} as const satisfies Phrases;
