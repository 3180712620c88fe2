import type { Clause, TaskFamily } from "../../types/task-words.js";

const statement: Clause[] = [
  {
    when: { topic: "prefix-decoding" },
    text: [
      "Explain why a prefix code is always uniquely decodable, and show that the converse is false.",
      "Expliquez pourquoi un code préfixe est toujours uniquement décodable, et montrez que la réciproque est fausse.",
    ],
  },
  {
    when: { topic: "no-universal-coder" },
    text: [
      "Explain why no lossless coder can shorten every file.",
      "Expliquez pourquoi aucun codeur sans perte ne peut raccourcir tous les fichiers.",
    ],
  },
  {
    when: { topic: "longer-blocks" },
    text: [
      "Explain why coding a memoryless source in long blocks brings the mean length per symbol close to the entropy.",
      "Expliquez pourquoi coder une source sans mémoire par longs blocs rapproche de l’entropie la longueur moyenne par symbole.",
    ],
  },
  {
    when: { topic: "longest-words" },
    text: [
      "Explain why an optimal binary prefix code, for two or more symbols that all occur, has at least two words of the greatest length.",
      "Expliquez pourquoi un code préfixe binaire optimal, pour au moins deux symboles de probabilités non nulles, a au moins deux mots de longueur maximale.",
    ],
  },
];

export default {
  tasks: {
    essay: {
      name: ["Written answer", "Réponse rédigée"],
      keywords: [
        "essay, open question, explain, justify, prove, comment, marked by hand, own question",
        "rédaction, question ouverte, expliquer, justifier, démontrer, commenter, correction manuelle, question libre",
      ],
      statement,
      essentials: statement,
      hint: [
        "Start from the definitions, and try the smallest example first.",
        "Partez des définitions, et essayez d’abord le plus petit exemple.",
      ],
      parameters: {
        modelAnswer: { label: ["Model answer", "Réponse type"] },
        topic: {
          label: ["Ready question", "Question toute faite"],
          choices: {
            "": ["—", "—"],
            "prefix-decoding": ["prefix codes can be decoded", "un code préfixe est décodable"],
            "no-universal-coder": ["no coder shortens every file", "aucun codeur ne raccourcit tout"],
            "longer-blocks": ["blocks near the entropy", "les blocs approchent l’entropie"],
            "longest-words": ["the two longest words", "les deux mots les plus longs"],
          },
        },
      },
      answer: { text: { label: ["Your answer", "Votre réponse"] } },
    },
  },
  messages: {
    "essay-to-mark": [
      "This written answer waits for the teacher’s mark.",
      "Cette réponse rédigée attend la note de l’enseignant.",
    ],
    "no-model-answer": ["This question has no model answer.", "Cette question n’a pas de réponse type."],
    "model-prefix-decoding": [
      "If two codewords both started the message, the shorter would start the longer. So only one does: take it off, and go on in the same way. Conversely, the code 0, 01 is not prefix-free, yet it is decoded in one way, from the right.",
      "Si deux mots de code commençaient le message, le plus court serait le début du plus long. Un seul convient donc : on le retire, et on recommence. Inversement, le code 0, 01 n’est pas préfixe, mais se décode d’une seule façon, par la droite.",
    ],
    "model-no-universal-coder": [
      "There are 2ⁿ files of n bits, but only 2ⁿ − 1 shorter ones. If all were shortened, two would have the same output, and could not both be restored.",
      "Il y a 2ⁿ fichiers de n bits, mais seulement 2ⁿ − 1 fichiers plus courts. S’ils étaient tous raccourcis, deux auraient la même sortie, et ne pourraient pas être tous deux restitués.",
    ],
    "model-longer-blocks": [
      "A block of n symbols has the entropy nH, so its best binary code takes from nH to less than nH + 1 bits on average. Per symbol, H ≤ L < H + 1/n: the bit lost to rounding is shared among n symbols.",
      "Un bloc de n symboles a pour entropie nH : son meilleur code binaire prend donc en moyenne de nH à moins de nH + 1 bits. Par symbole, H ≤ L < H + 1/n : le bit perdu par l’arrondi est partagé entre n symboles.",
    ],
    "model-longest-words": [
      "Suppose that one word is longer than all the others, and drop its last bit. What remains starts no other word, since none is longer and none started the whole word. The code is still prefix-free and is shorter on average, so it was not optimal.",
      "Supposons un mot plus long que tous les autres, et retirons son dernier bit. Ce qui reste ne commence aucun autre mot, car aucun n’est plus long et aucun ne commençait le mot entier. Le code reste préfixe et sa longueur moyenne diminue : il n’était pas optimal.",
    ],
  },
} satisfies TaskFamily;
