import type { Phrase } from "../../types/phrase.js";
import type { TaskFamily } from "../../types/task-words.js";

const typical: Phrase = [
  "A sequence of n = {length} symbols from this memoryless source is typical if its probability P has |\u2060−(1/n)·log₂\u00a0P\u00a0−\u00a0H|\u00a0≤\u00a0{delta}, where H is the entropy in bits.",
  "Une suite de n = {length} symboles de cette source sans mémoire est typique si sa probabilité P vérifie |\u2060−(1/n)·log₂\u00a0P\u00a0−\u00a0H|\u00a0≤\u00a0{delta}, où H est l’entropie en bits.",
];
const classHint: Phrase = [
  "Group the sequences by their counts of each letter: within a group, all are equally probable.",
  "Regroupez les suites selon le nombre de chaque lettre : dans un groupe, toutes ont la même probabilité.",
];

export default {
  tasks: {
    "typical-size": {
      name: ["Size of the typical set", "Taille de l’ensemble typique"],
      statement: [typical, ["How many sequences are typical?", "Combien de suites sont typiques ?"]],
      essentials: [typical],
      keywords: [
        "AEP, asymptotic equipartition, typical sequences, cardinality",
        "AEP, équipartition asymptotique, suites typiques, séquences typiques, cardinal",
      ],
      hint: classHint,
      parameters: { delta: { label: ["δ", "δ"] } },
    },
    "typical-probability": {
      name: ["Probability of the typical set", "Probabilité de l’ensemble typique"],
      statement: [
        typical,
        [
          "What is the probability that a sequence is typical?",
          "Quelle est la probabilité qu’une suite soit typique ?",
        ],
      ],
      essentials: [typical],
      keywords: [
        "AEP, asymptotic equipartition, typical sequences, large numbers",
        "AEP, équipartition asymptotique, suites typiques, séquences typiques, grands nombres",
      ],
      hint: classHint,
      parameters: { delta: { label: ["δ", "δ"] } },
    },
    "smallest-set": {
      name: ["Smallest probable set", "Plus petit ensemble probable"],
      statement: [
        [
          "Among the sets of sequences of {length} symbols from this memoryless source whose probability is at least 1 − {epsilon}, how many sequences does the smallest hold? Of equally probable sequences, it may hold some and not others. Do not round the probability of one sequence.",
          "Parmi les ensembles de suites de {length} symboles de cette source sans mémoire dont la probabilité est au moins 1 − {epsilon}, combien de suites contient le plus petit ? Parmi des suites équiprobables, il peut contenir les unes sans les autres. N’arrondissez pas la probabilité d’une suite.",
        ],
      ],
      essentials: [
        [
          "The source is memoryless, the sequences have {length} symbols, and the set’s probability must be at least 1 − {epsilon}. Of equally probable sequences, it may hold some and not others. Do not round the probability of one sequence.",
          "La source est sans mémoire, les suites ont {length} symboles, et la probabilité de l’ensemble doit être au moins 1 − {epsilon}. Parmi des suites équiprobables, il peut contenir les unes sans les autres. N’arrondissez pas la probabilité d’une suite.",
        ],
      ],
      keywords: [
        "sufficient subset, essential bit content, lossy, fixed-length block coding, error probability",
        "sous-ensemble suffisant, avec perte, codage par blocs de longueur fixe, probabilité d’erreur",
      ],
      hint: classHint,
      parameters: { epsilon: { label: ["ε", "ε"] } },
    },
  },
  messages: {
    "slip-counted-classes": [
      "This counts the type classes. Count the sequences in them.",
      "Ceci compte les classes de types. Comptez les suites qu’elles contiennent.",
    ],
    "slip-equally-likely": [
      "This takes all sequences as equally likely.",
      "Ceci suppose toutes les suites équiprobables.",
    ],
    "slip-complement": [
      "This is the probability of not being typical.",
      "C’est la probabilité de ne pas être typique.",
    ],
    "slip-whole-class": [
      "This takes all of the last class, where a part of it is enough.",
      "Ceci prend toute la dernière classe, alors qu’une partie suffit.",
    ],
    "slip-bits-for-size": [
      "This is the number of bits. The size of the set is asked for.",
      "C’est le nombre de bits. On demande la taille de l’ensemble.",
    ],
    "step-typical-class": [
      "The counts ({counts}) give −(1/n)·log₂ p = {rate}: typical, with size {size} and probability {probability}.",
      "Les effectifs ({counts}) donnent −(1/n)·log₂ p = {rate} : classe typique, de taille {size} et de probabilité {probability}.",
    ],
    "step-atypical-class": [
      "The counts ({counts}) give {rate}: too far from H.",
      "Les effectifs ({counts}) donnent {rate} : trop loin de H.",
    ],
    "step-typical-total": [
      "In all, the typical set has size {size} and probability {probability}.",
      "Au total, l’ensemble typique a pour taille {size} et pour probabilité {probability}.",
    ],
    "step-target": [
      "Take the most probable sequences until they reach {target:exact}.",
      "On prend les suites les plus probables jusqu’à atteindre {target:exact}.",
    ],
    "step-take-class": [
      "With the counts ({counts}), take {taken} of {size}: the probability is now {probability}.",
      "Avec les effectifs ({counts}), on en prend {taken} sur {size} : la probabilité atteint {probability}.",
    ],
    "step-set-size": ["The set has size {size}.", "L’ensemble a pour taille {size}."],
  },
} satisfies TaskFamily;
