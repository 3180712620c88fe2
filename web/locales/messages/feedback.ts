// Why an answer is wrong.
import type { Phrases } from "../../types/phrase.js";

export const feedbackMessages: Phrases = {
  "unanswered-part": ["One part has no answer.", "Une partie est sans réponse."],
  "mean-length-gap": [
    "Your mean length is {length:exact}, which is {gap:exact} above the best.",
    "Votre longueur moyenne vaut {length:exact}, soit {gap:exact} de plus que la meilleure.",
  ],
  "wrong-length": [
    "The word of {symbol:symbol} has length {length}, not the one asked for.",
    "Le mot de {symbol:symbol} est de longueur {length}, et non de celle demandée.",
  ],
  "wrong-shannon-length": [
    "The word of {symbol:symbol} has length {length}, not ⌈log 1/p⌉.",
    "Le mot de {symbol:symbol} est de longueur {length}, et non ⌈log 1/p⌉.",
  ],
  "wrong-elias-length": [
    "The word of {symbol:symbol} has length {length}, not ⌈log 1/p⌉ + 1.",
    "Le mot de {symbol:symbol} est de longueur {length}, et non ⌈log 1/p⌉ + 1.",
  ],
  "wrong-cumulative-word": [
    "The lengths are right, but the word of {symbol:symbol} is not the start of the sum of the probabilities before it.",
    "Les longueurs sont justes, mais le mot de {symbol:symbol} n’est pas le début de la somme des probabilités qui le précèdent.",
  ],
  "wrong-midpoint-word": [
    "The word of {symbol:symbol} is not the start of its interval’s midpoint. Keep the source’s order, and cut off without rounding.",
    "Le mot de {symbol:symbol} n’est pas le début du milieu de son intervalle. Gardez l’ordre de la source, et tronquez sans arrondir.",
  ],
  "kraft-holds": [
    "The Kraft sum is {sum}, at most 1, so a prefix code exists.",
    "La somme de Kraft vaut {sum}, au plus 1 : un code préfixe existe.",
  ],

  "all-words-differ": [
    "All the words differ, so the code is non-singular.",
    "Tous les mots sont différents : le code est régulier.",
  ],
  "no-word-starts-another": ["No word starts another.", "Aucun mot n’est le début d’un autre."],
  "decodable-as-prefix": [
    "A prefix code is always uniquely decodable.",
    "Un code préfixe est toujours uniquement décodable.",
  ],
  "decodable-by-test": [
    "The Sardinas-Patterson sets never hold the empty word, so the code is uniquely decodable.",
    "Les ensembles de Sardinas-Patterson ne contiennent jamais le mot vide : le code est uniquement décodable.",
  ],
  "has-two-readings": [
    "{digits:symbol} reads as {first:symbol} and as {second:symbol}, so the code is ambiguous.",
    "{digits:symbol} se lit {first:symbol} ou {second:symbol} : le code est ambigu.",
  ],
  "ambiguity-exists": [
    "There is such a string: follow the dangling suffixes to the empty word.",
    "Une telle suite existe : suivez les suffixes résiduels jusqu’au mot vide.",
  ],
  "no-reading": [
    "This string has no reading at all: none gets past position {position}.",
    "Cette suite n’a aucune lecture : aucune ne franchit la position {position}.",
  ],
  "one-reading": [
    "This string has only one reading: {reading:symbol}.",
    "Cette suite n’a qu’une lecture : {reading:symbol}.",
  ],
  "missing-suffix": [
    "Set {number} lacks what remains of {whole:symbol} after {prefix:symbol}.",
    "Il manque à l’ensemble nº {number} ce qui reste de {whole:symbol} après {prefix:symbol}.",
  ],
  "extra-suffix": [
    "{suffix:symbol} does not belong in set {number}.",
    "{suffix:symbol} n’a pas sa place dans l’ensemble nº {number}.",
  ],
  "stopped-early": [
    "The sets are right so far, but the test does not stop at set {number}.",
    "Les ensembles sont justes jusqu’ici, mais le test ne s’arrête pas à l’ensemble nº {number}.",
  ],

  "wrong-symbol": [
    "The first wrong symbol is {symbol:symbol}, at position {position}.",
    "Le premier symbole faux est {symbol:symbol}, à la position {position}.",
  ],
  "text-too-short": [
    "The text is right so far, but it does not end after {count} {count|symbol|symbols}.",
    "Le texte est juste jusqu’ici, mais il ne s’arrête pas après {count} {count|symbole|symboles}.",
  ],
  "text-too-long": [
    "The text should end before position {position}.",
    "Le texte devrait s’arrêter avant la position {position}.",
  ],
  "wrong-digits": [
    "The digits go wrong at word {number}, that of {symbol:symbol}, from position {position}.",
    "Les chiffres deviennent faux au mot nº {number}, celui de {symbol:symbol}, à partir de la position {position}.",
  ],
  "digits-too-short": [
    "The digits stop before word {number}, that of {symbol:symbol}.",
    "Les chiffres s’arrêtent avant le mot nº {number}, celui de {symbol:symbol}.",
  ],
  "digits-too-long": [
    "The digits should end before position {position}.",
    "Les chiffres devraient s’arrêter avant la position {position}.",
  ],

  "every-text-covered": [
    "Every long enough text starts with one of the words.",
    "Tout texte assez long commence par l’un des lexèmes.",
  ],
  "dictionary-fits": [
    "It is valid and instantaneous, and its {count} words fit {capacity} codewords.",
    "Il est valide et instantané, et ses {count} lexèmes tiennent dans {capacity} mots de code.",
  ],
  "dictionary-unsound": [
    "To be admissible it must be both valid and instantaneous.",
    "Pour être admissible, il doit être à la fois valide et instantané.",
  ],
  "wrong-split": [
    "{split:symbol} ({splitProbability:exact}) was split although {kept:symbol} ({keptProbability:exact}) is more probable.",
    "{split:symbol} ({splitProbability:exact}) a été développé alors que {kept:symbol} ({keptProbability:exact}) est plus probable.",
  ],
  "room-for-a-split": [
    "The splits are right so far, but with {count} words there is room for another.",
    "Les développements sont justes, mais avec {count} lexèmes il y a la place d’en faire un autre.",
  ],
  "wrong-token": [
    "Token {token} is the first wrong one. It codes the text from position {position}.",
    "L’élément nº {token} est le premier faux. Il code le texte à partir de la position {position}.",
  ],
  "match-too-short": [
    "Token {token} misses a longer match for the text at position {position}. A match may run on into what it copies.",
    "L’élément nº {token} manque une correspondance plus longue à la position {position}. Une correspondance peut déborder sur ce qu’elle copie.",
  ],
  "tokens-too-few": [
    "The tokens stop before token {token}: the text goes on from position {position}.",
    "Il manque l’élément nº {token} et les suivants : le texte continue à la position {position}.",
  ],
  "tokens-too-many": [
    "The text is wholly coded before token {token}.",
    "Le texte est entièrement codé avant l’élément nº {token}.",
  ],
  "outside-interval": [
    "Your interval is not inside the one for the text up to position {position}: check the step for {symbol:symbol} there.",
    "Votre intervalle n’est pas inclus dans celui du texte jusqu’à la position {position} : vérifiez l’étape de ce {symbol:symbol}.",
  ],
  "interval-too-narrow": [
    "Your interval lies inside the right one, but is too narrow: its width is the product of the probabilities.",
    "Votre intervalle est inclus dans le bon, mais trop étroit : sa largeur est le produit des probabilités.",
  ],

  "too-high": ["The value is too high.", "La valeur est trop grande."],
  "too-low": ["The value is too low.", "La valeur est trop petite."],
  imprecise: [
    "This is close, but not within {tolerance:exact}. Keep more decimals along the way.",
    "C’est proche, mais pas à {tolerance:exact} près. Gardez plus de décimales dans les calculs.",
  ],
  "slip-natural-log": [
    "This is what the natural logarithm gives. Use the base asked for, which is 2 for bits.",
    "C’est ce que donne le logarithme népérien. Prenez la base demandée, soit 2 pour des bits.",
  ],
  "slip-decimal-log": [
    "This is what the logarithm to base 10 gives. Use the base asked for, which is 2 for bits.",
    "C’est ce que donne le logarithme décimal. Prenez la base demandée, soit 2 pour des bits.",
  ],
  "slip-binary-log": [
    "This is the value in bits, and another base was asked for.",
    "C’est la valeur en bits, alors qu’une autre base est demandée.",
  ],
  "slip-sign": ["The sign is wrong.", "Le signe est faux."],
  "slip-unweighted": [
    "This uses a plain mean. Weight each term by its probability.",
    "Ceci utilise une moyenne simple. Pondérez chaque terme par sa probabilité.",
  ],
  "slip-per-block": [
    "This is the length per block. Divide by the block length.",
    "C’est la longueur par bloc. Divisez par la longueur des blocs.",
  ],
  "slip-entropy-for-length": [
    "This is the entropy, not the code’s mean length.",
    "C’est l’entropie, et non la longueur moyenne du code.",
  ],
  "slip-inverted": ["The ratio is upside down.", "Le rapport est inversé."],
  "slip-radix": [
    "This treats the code as binary. Take its radix into account.",
    "Ceci traite le code comme binaire. Tenez compte de sa base.",
  ],
  "slip-relative-redundancy": [
    "This is 1 − efficiency. Here the redundancy is the difference L − H.",
    "C’est 1 − efficacité. Ici, la redondance est la différence L − H.",
  ],
  "slip-word-length": [
    "This is the mean word length E. The rate is L / E.",
    "C’est la longueur moyenne E des lexèmes. Le facteur de compression est L / E.",
  ],
  "slip-reversed": [
    "This is D(q‖p). The divergence is not symmetric.",
    "C’est D(q‖p). L’entropie relative n’est pas symétrique.",
  ],
  "slip-cross-entropy": ["This is the cross-entropy. Subtract H(p).", "C’est l’entropie croisée. Retranchez H(p)."],
  "slip-other-measure": [
    "This is another measure of the table. Check which is asked for; the rows are X.",
    "C’est une autre grandeur du tableau. Vérifiez laquelle est demandée ; X est en lignes.",
  ],
  "slip-independence": [
    "This is H(X) + H(Y), which is the joint entropy only for independent variables.",
    "C’est H(X) + H(Y), qui n’est l’entropie jointe que pour des variables indépendantes.",
  ],
  "slip-counted-classes": [
    "This counts the type classes. Count the sequences in them.",
    "Ceci compte les classes de types. Comptez les suites qu’elles contiennent.",
  ],
  "slip-equally-likely": [
    "This takes all sequences as equally likely.",
    "Ceci suppose toutes les suites équiprobables.",
  ],
  "slip-complement": ["This is the probability of not being typical.", "C’est la probabilité de ne pas être typique."],
  "slip-whole-class": [
    "This takes all of the last class, where a part of it is enough.",
    "Ceci prend toute la dernière classe, alors qu’une partie suffit.",
  ],
  "slip-bits-for-size": [
    "This is the number of bits. The size of the set is asked for.",
    "C’est le nombre de bits. On demande la taille de l’ensemble.",
  ],
  "slip-last-phrase": [
    "The last phrase was dropped: token {token} must send the text from position {position}.",
    "La dernière phrase a été oubliée : l’élément nº {token} doit coder le texte à partir de la position {position}.",
  ],
  "slip-first-index": [
    "Every index is off by one: the dictionary is numbered from {first}.",
    "Tous les indices sont décalés de un : le dictionnaire est numéroté à partir de {first}.",
  ],
};
