import type { Phrases } from "../types/phrase.js";

export const inspect = {
  listMode: ["List or file", "Liste, fichier"],
  lengthsMode: ["From lengths", "Par longueurs"],
  codewords: ["Codewords, as a list or a pasted table", "Mots de code, en liste ou en tableau collé"],
  lengths: ["Codeword lengths", "Longueurs des mots de code"],
  optional: ["Symbols and weights are optional.", "Les symboles et les poids sont facultatifs."],
  radixFound: ["Radix {radix}, with the signs {signs:symbol}", "Base {radix}, avec les signes {signs:symbol}"],
  radixOverride: ["Radix, if larger", "Base, si plus grande"],
  inspectThis: ["Inspect this code", "Examiner ce code"],
  construction: ["Kraft’s construction", "Construction de Kraft"],
  constructed: [
    "Every length has its word, and no word starts another.",
    "Chaque longueur a son mot, et aucun mot n’est le début d’un autre.",
  ],

  properties: ["What kind of code it is", "Nature du code"],
  nonSingular: ["Non-singular", "Régulier"],
  nonSingularMeans: [
    "No two symbols share a codeword. Some courses say “unambiguous”.",
    "Deux symboles n’ont jamais le même mot de code. On dit aussi « non singulier », et dans certains cours « non ambigu ».",
  ],
  uniquelyDecodable: ["Uniquely decodable", "Uniquement décodable"],
  uniquelyDecodableMeans: [
    "No string of digits has two readings. Also “decipherable”, and in other courses “unambiguous”.",
    "Aucune suite de chiffres n’a deux lectures. On dit aussi « déchiffrable », et dans d’autres cours « non ambigu ».",
  ],
  prefixFree: ["Prefix-free", "Préfixe"],
  prefixFreeMeans: [
    "No codeword starts another. Also “instantaneous” or “irreducible”, which sometimes asks for a full tree too.",
    "Aucun mot n’est le début d’un autre. On dit aussi « instantané » ou « irréductible », ce dernier exigeant parfois un arbre complet.",
  ],
  complete: ["Complete", "Complet"],
  completeMeans: [
    "Uniquely decodable, with a Kraft sum of exactly 1.",
    "Uniquement décodable, avec une somme de Kraft égale à 1.",
  ],
  twoReadings: [
    "A shortest string with two readings is {digits:symbol}:",
    "Une plus courte suite à deux lectures est {digits:symbol} :",
  ],
  kraftBelow: ["The Kraft sum is only {sum:exact}.", "La somme de Kraft ne vaut que {sum:exact}."],
  kraftAbove: ["The Kraft sum is {sum:exact}, above 1.", "La somme de Kraft vaut {sum:exact}, plus que 1."],
  kraftOneButAmbiguous: [
    "The Kraft sum is 1, but the code is ambiguous.",
    "La somme de Kraft vaut 1, mais le code est ambigu.",
  ],
  freeBranch: ["The branch {branch:symbol} is free.", "La branche {branch:symbol} est libre."],
  budget: ["Kraft’s budget", "Budget de Kraft"],
  budgetLabel: ["The words use {sum:exact} of a budget of 1.", "Les mots utilisent {sum:exact} d’un budget de 1."],

  test: ["Sardinas-Patterson test", "Test de Sardinas-Patterson"],
  set: ["Set", "Ensemble"],
  suffixes: ["Dangling suffixes", "Suffixes résiduels"],
  origins: ["Where the suffixes of {set} come from", "Origine des suffixes de {set}"],
  suffix: ["Suffix", "Suffixe"],
  whole: ["is what remains of", "est ce qui reste de"],
  removed: ["after", "après"],
  aCodeword: ["the codeword {word:symbol}", "le mot de code {word:symbol}"],
  aSuffix: ["{word:symbol}, from {set}", "{word:symbol}, de {set}"],
  testStart: [
    "When a codeword starts another, a suffix is left dangling. The code is ambiguous if such suffixes can lead to the empty word ε.",
    "Quand un mot de code en commence un autre, il reste un suffixe. Le code est ambigu si ces suffixes peuvent mener au mot vide ε.",
  ],
  firstSet: [
    "U₁ holds what remains of a codeword after another that starts it: {count} {count|suffix|suffixes}.",
    "U₁ contient ce qui reste d’un mot de code après un autre qui le commence : {count} {count|suffixe|suffixes}.",
  ],
  nextSet: [
    "{set} holds what remains when a codeword starts a word of {previous}, or the reverse: {count} {count|suffix|suffixes}.",
    "{set} contient ce qui reste quand un mot de code commence un mot de {previous}, ou l’inverse : {count} {count|suffixe|suffixes}.",
  ],
  "empty-word": [
    "{set} holds the empty word, so the code is not uniquely decodable.",
    "{set} contient le mot vide : le code n’est pas uniquement décodable.",
  ],
  "empty-set": [
    "{set} is empty, so the empty word can never appear.",
    "{set} est vide : le mot vide ne peut plus apparaître.",
  ],
  repeat: [
    "{set} repeats {earlier}, so the empty word can never appear.",
    "{set} répète {earlier} : le mot vide ne peut plus apparaître.",
  ],
  "cut-short": [
    "The list is cut short at {set}; the verdict comes from following every suffix.",
    "La liste est interrompue à {set} ; le verdict vient de l’examen de tous les suffixes.",
  ],
  isDecodable: ["The code is uniquely decodable.", "Le code est uniquement décodable."],
  isSingular: [
    "But the test is for non-singular codes, and this one has two equal words.",
    "Mais le test vaut pour les codes réguliers, et celui-ci a deux mots égaux.",
  ],

  optimality: ["Is it the best?", "Est-il le meilleur ?"],
  needsWeights: [
    "Give a weight to each word to see its mean length, and whether it is an optimal, Huffman or Shannon-Fano code.",
    "Donnez un poids à chaque mot pour connaître la longueur moyenne, et savoir si le code est optimal, de Huffman ou de Shannon-Fano.",
  ],
  optimal: ["Optimal", "Optimal"],
  optimalMeans: [
    "Uniquely decodable, with Huffman’s mean length, {best:exact}.",
    "Uniquement décodable, de même longueur moyenne que Huffman, {best:exact}.",
  ],
  huffman: ["A Huffman code", "Code de Huffman"],
  huffmanMeans: [
    "Huffman’s algorithm gives it, for some choice among ties and some labelling.",
    "L’algorithme de Huffman le produit, si l’on départage les égalités et étiquette les branches comme il faut.",
  ],
  shannonFano: ["A Shannon-Fano code", "Code de Shannon-Fano"],
  shannonFanoMeans: [
    "Fano’s cuts give it, for some choice among ties and some labelling. Binary only.",
    "Les coupures de Fano le produisent, si l’on départage les égalités et étiquette les branches comme il faut. En binaire seulement.",
  ],
  mismatch: ["Redundancy from mismatch", "Redondance due à la loi"],
  mismatchRemark: [
    "The code suits best the implied law q, in the table.",
    "Le code convient le mieux à la loi implicite q, donnée dans le tableau.",
  ],
  unusedRoom: ["Redundancy from unused room", "Redondance due à la place libre"],
  impliedLaw: ["Implied law q", "Loi implicite q"],
} as const satisfies Phrases;

export const inspectHelp = {
  code: [
    "List the codewords, or give a table with their symbols and weights. Any signs can serve as digits. With weights, the code is also compared with the best possible. With lengths alone, a prefix code is made for them, if one exists.",
    "Listez les mots de code, ou donnez un tableau avec leurs symboles et leurs poids. Tout signe peut servir de chiffre. Avec des poids, le code est aussi comparé au meilleur possible. Avec les longueurs seules, un code préfixe est construit, s’il en existe un.",
  ],
  properties: [
    "The classes are nested: a prefix code is uniquely decodable, and a uniquely decodable code is non-singular. Neither converse holds. One example is enough to prove a “no”, and it is shown under each.",
    "Les classes sont emboîtées : un code préfixe est uniquement décodable, et un code uniquement décodable est régulier. Les réciproques sont fausses. Un exemple suffit à prouver un « non » : il est donné sous chacun.",
  ],
  optimality: [
    "Every Huffman code is optimal, but not every optimal code is Huffman’s: swapping two words of equal length keeps the mean length, and may give a tree that no merging makes.",
    "Tout code de Huffman est optimal, mais un code optimal n’est pas toujours de Huffman : échanger deux mots de même longueur conserve la longueur moyenne, et peut donner un arbre qu’aucune suite de fusions ne produit.",
  ],
  tree: [
    "Each codeword is a path from the root. The code is prefix-free when every symbol is at a leaf. A word of length ℓ uses D to the power −ℓ of a budget of 1: short words are dear, and a uniquely decodable code cannot overspend.",
    "Chaque mot de code est un chemin depuis la racine. Le code est préfixe quand tous les symboles sont sur des feuilles. Un mot de longueur ℓ consomme D puissance −ℓ d’un budget de 1 : les mots courts coûtent cher, et un code uniquement décodable ne peut pas dépasser ce budget.",
  ],
  construction: [
    "A prefix code with these lengths exists exactly when their Kraft sum is at most 1. Take the lengths in rising order, and give each the first free node at its depth: this closes all the branches below it.",
    "Il existe un code préfixe ayant ces longueurs si et seulement si leur somme de Kraft est au plus 1. On prend les longueurs par ordre croissant, et on donne à chacune le premier nœud libre à sa profondeur : cela condamne toutes les branches issues de ce nœud.",
  ],
  figures: [
    "The Kraft sum depends on the lengths alone. Above 1, the code cannot be uniquely decodable. At 1 or below, some prefix code has these lengths, but this code may still be ambiguous.",
    "La somme de Kraft ne dépend que des longueurs. Au-dessus de 1, le code ne peut pas être uniquement décodable. Sinon, il existe un code préfixe de mêmes longueurs, mais ce code-ci peut tout de même être ambigu.",
  ],
  steps: [
    "Picture two readings of the same digits, one ahead of the other. A dangling suffix is its lead. If the lead can become empty, both readings end together and the code is ambiguous. There are only finitely many suffixes, so the test always stops.",
    "Imaginez deux lectures des mêmes chiffres, l’une en avance sur l’autre. Un suffixe résiduel est cette avance. Si elle peut devenir vide, les deux lectures finissent ensemble et le code est ambigu. Les suffixes étant en nombre fini, le test s’arrête toujours.",
  ],
  coder: [
    "Type digits to see how they can be cut into codewords. A prefix code is read as it comes. Another uniquely decodable code may need to look ahead, and an ambiguous one gives some strings several readings.",
    "Saisissez des chiffres pour voir comment ils se découpent en mots de code. Un code préfixe se lit au fur et à mesure. Un autre code uniquement décodable peut demander d’anticiper, et un code ambigu donne plusieurs lectures à certaines suites.",
  ],
} as const satisfies Phrases;
