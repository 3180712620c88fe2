import type { Phrase } from "../../types/phrase.js";
import type { TaskFamily } from "../../types/task-words.js";

const classHint: Phrase = [
  "Group the sequences by their counts of each letter: within a group, all are equally probable.",
  "Regroupez les suites selon le nombre de chaque lettre : dans un groupe, toutes ont la même probabilité.",
];

export default {
  tasks: {
    "typical-size": {
      name: ["Size of the typical set", "Taille de l’ensemble typique"],
      statement: [
        [
          "How many sequences of length {length} have |−(1/n)·log₂ p − H| ≤ {delta}?",
          "Combien de suites de longueur {length} vérifient |−(1/n)·log₂ p − H| ≤ {delta} ?",
        ],
      ],
      hint: classHint,
      parameters: { delta: { label: ["δ", "δ"] } },
    },
    "typical-probability": {
      name: ["Probability of the typical set", "Probabilité de l’ensemble typique"],
      statement: [
        [
          "What is the probability that a sequence of length {length} has |−(1/n)·log₂ p − H| ≤ {delta}?",
          "Quelle est la probabilité qu’une suite de longueur {length} vérifie |−(1/n)·log₂ p − H| ≤ {delta} ?",
        ],
      ],
      hint: classHint,
      parameters: { delta: { label: ["δ", "δ"] } },
    },
    "smallest-set": {
      name: ["Smallest set s(k,ε)", "Plus petit ensemble s(k,ε)"],
      statement: [
        [
          "What is the size of the smallest set of sequences of length {length} with probability at least 1 − {epsilon}?",
          "Quelle est la taille du plus petit ensemble de suites de longueur {length} de probabilité au moins 1 − {epsilon} ?",
        ],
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
