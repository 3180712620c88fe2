import type { Phrases } from "../types/phrase.js";

export const markov = {
  name: ["Markov source", "Source de Markov"],
  matrix: ["Matrix", "Matrice"],
  counted: ["Counted from a text", "Comptée sur un texte"],
  matrixInput: ["Transitions, a row for each present state", "Transitions, une ligne par état présent"],
  textInput: ["Text to count", "Texte à compter"],
  transpose: ["Transpose the matrix", "Transposer la matrice"],
  order: ["Order", "Ordre"],
  joined: [
    "The text’s end is joined to its start, so that every state has a successor.",
    "La fin du texte est reliée à son début, pour que chaque état ait un successeur.",
  ],
  tooMany: [
    "This text has {count} states at this order, too many for a chain. Its entropies and samples are still given.",
    "À cet ordre, ce texte a {count} états, trop pour une chaîne. Ses entropies et ses tirages restent donnés.",
  ],
  state: ["State", "État"],
  next: ["Next", "Suivant"],
  graph: ["State graph", "Graphe des états"],
  graphLabel: [
    "The states, and an arrow for each transition. The table says the same.",
    "Les états, et une flèche par transition. Le tableau en donne le contenu.",
  ],
  around: [
    "Of {count} states, the graph shows {state:symbol} and its likeliest successors.",
    "Sur {count} états, le graphe montre {state:symbol} et ses successeurs les plus probables.",
  ],
  follow: ["State to follow", "État à suivre"],
  automatic: ["automatic", "automatique"],
  lawWalk: ["Law after n steps", "Loi après n pas"],
  codingWalk: ["Coding the text", "Codage du texte"],
  start: ["First state, or law", "État ou loi de départ"],
  stepCount: ["Steps, n", "Nombre de pas, n"],
  lawStart: ["The states start with the probabilities {law}.", "Au départ, les états ont pour probabilités {law}."],
  lawStep: [
    "Each state shares its probability along its arrows. {state:symbol} receives {sum}.",
    "Chaque état répartit sa probabilité le long de ses flèches. {state:symbol} reçoit {sum}.",
  ],
  lawDone: ["After {count} {count|step|steps}, the law is {law}.", "Après {count} pas, la loi est {law}."],
  lawLimit: ["The stationary law is {law}.", "La loi stationnaire est {law}."],
  before: ["State before the text", "État avant le texte"],
  none: ["none", "aucun"],
  codingStart: [
    "Each state has its own Huffman code for what follows it: the words on its arrows.",
    "Chaque état a son propre code de Huffman pour ce qui le suit : les mots portés par ses flèches.",
  ],
  first: [
    "No state comes before: in Huffman’s code for the stationary law, {next:symbol} is {codeword:symbol}.",
    "Aucun état ne précède : dans le code de Huffman de la loi stationnaire, {next:symbol} s’écrit {codeword:symbol}.",
  ],
  encode: [
    "After {state:symbol}, {next:symbol} has the probability {probability:exact}: send {codeword}.",
    "Après {state:symbol}, {next:symbol} a pour probabilité {probability:exact} : on émet {codeword}.",
  ],
  decode: [
    "In the code of {state:symbol}, the bits {codeword} stand for {next:symbol}, which is the new state.",
    "Dans le code de {state:symbol}, les bits {codeword} désignent {next:symbol}, qui devient l’état présent.",
  ],
  certain: [
    "Only {next:symbol} can follow {state:symbol}, so it costs no bit.",
    "Seul {next:symbol} peut suivre {state:symbol} : il ne coûte aucun bit.",
  ],
  codingDone: [
    "{count} {count|state takes|states take} {bits} {bits|bit|bits}.",
    "{count} {count|état occupe|états occupent} {bits} {bits|bit|bits}.",
  ],
  codes: ["A Huffman code for each state", "Un code de Huffman par état"],
  stationary: ["Stationary law", "Loi stationnaire"],
  entropyRate: ["Entropy rate", "Taux d’entropie"],
  stateEntropy: ["Entropy of a state", "Entropie d’un état"],
  given: ["Entropy given {count} {count|letter|letters}", "Entropie sachant {count} {count|lettre|lettres}"],
  perState: ["Length, a code per state", "Longueur, un code par état"],
  oneCode: ["Length, one code for all", "Longueur, un code unique"],
  oneCodeRemark: [
    "Huffman’s code for the stationary law, which ignores the memory.",
    "Le code de Huffman de la loi stationnaire, qui ignore la mémoire.",
  ],
  blocks: ["Block codes fall towards the rate", "Les codes par blocs tendent vers le taux"],
  blockLength: ["block length", "longueur des blocs"],
  blockCode: ["Huffman on blocks", "Huffman par blocs"],
  blockEntropy: ["Entropy of a block, per symbol", "Entropie d’un bloc, par symbole"],
  samples: ["Sample text", "Texte tiré au hasard"],
  sampleOrder: ["Order {order}", "Ordre {order}"],
  again: ["Draw again", "Tirer de nouveau"],
} as const satisfies Phrases;

export const markovHelp = {
  source: [
    "The next letter’s law depends on the present state. Row i gives that law after state i, so each row sums to 1. In a counted text, a state is the last letter or two, and the end is joined to the start.",
    "La loi de la lettre suivante dépend de l’état présent. La ligne i donne cette loi après l’état i : chaque ligne a donc pour somme 1. Dans un texte compté, un état est la dernière lettre ou les deux dernières, et la fin est reliée au début.",
  ],
  coder: [
    "The decoder knows the state, which it has just decoded, and so knows which code to read with. A letter that is certain costs no bit: give the number of symbols to get those at the end.",
    "Le décodeur connaît l’état, qu’il vient de décoder, et sait donc avec quel code lire. Une lettre certaine ne coûte aucun bit : donnez le nombre de symboles pour obtenir celles de la fin.",
  ],
  tree: [
    "One step multiplies the law, as a row, by the matrix. The stationary law μ is the one that a step leaves unchanged. If it is unique and the chain is not periodic, every start tends to it.",
    "Un pas multiplie la loi, écrite en ligne, par la matrice. La loi stationnaire μ est celle qu’un pas laisse inchangée. Si elle est unique et que la chaîne n’est pas périodique, tout départ tend vers elle.",
  ],
  figures: [
    "The entropy rate is the mean uncertainty of a letter once the state is known. It is never above the entropy of a state alone, and the gap is what the memory can save.",
    "Le taux d’entropie est l’incertitude moyenne sur une lettre quand l’état est connu. Il ne dépasse jamais l’entropie d’un état isolé, et l’écart est ce que la mémoire permet de gagner.",
  ],
  plot: [
    "Only the first letter of a block is coded without its past, so the cost per symbol tends to the entropy rate as blocks grow.",
    "Seule la première lettre d’un bloc est codée sans son passé : le coût par symbole tend donc vers le taux d’entropie quand les blocs s’allongent.",
  ],
  sample: [
    "At order 0, letters are drawn independently. At orders 1 and 2, each is drawn given the one or two before it, and the text looks more and more like its model.",
    "À l’ordre 0, les lettres sont tirées indépendamment. Aux ordres 1 et 2, chacune est tirée sachant la précédente ou les deux précédentes, et le texte ressemble de plus en plus à son modèle.",
  ],
} as const satisfies Phrases;
