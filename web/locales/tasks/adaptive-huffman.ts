import type { Phrase } from "../../types/phrase.js";
import type { Clause, TaskFamily } from "../../types/task-words.js";

const keywords: Phrase = [
  "FGK, dynamic Huffman, NYT, sibling property",
  "FGK, Huffman dynamique, NYT, propriété de fratrie",
];

const rules: Clause[] = [
  [
    "The tree starts as one leaf of weight 0, for the letters not yet seen. A new letter is sent as that leaf’s word and then a fixed code; the leaf then gets two children: itself on branch 0, and the letter on branch 1.",
    "L’arbre est d’abord une feuille de poids 0, pour les lettres pas encore vues. Une lettre nouvelle est émise comme le mot de cette feuille, suivi d’un code fixe ; la feuille reçoit alors deux fils : elle-même sur la branche 0, et la lettre sur la branche 1.",
  ],
  [
    "With 2ᵉ + r letters (0 ≤ r < 2ᵉ), the fixed code of the k-th is k − 1 on e + 1 bits if k ≤ 2r, and otherwise k − r − 1 on e bits.",
    "Avec 2ᵉ + r lettres (0 ≤ r < 2ᵉ), le code fixe de la k-ième est k − 1 sur e + 1 bits si k ≤ 2r, et sinon k − r − 1 sur e bits.",
  ],
  [
    "Each new pair of children takes the next two numbers down from the root’s, branch 1 first. After each letter, from its leaf up, a node swaps places and numbers with the highest-numbered node of its weight, unless that is its parent, and then gains 1.",
    "Chaque nouvelle paire de fils prend les deux numéros suivants en descendant depuis celui de la racine, la branche 1 d’abord. Après chaque lettre, en remontant depuis sa feuille, un nœud échange sa place et son numéro avec le nœud de même poids de plus grand numéro, sauf si c’est son père, puis gagne 1.",
  ],
];

export default {
  tasks: {
    "adaptive-huffman-encode": {
      name: ["Adaptive Huffman: encode", "Huffman adaptatif : coder"],
      statement: [
        [
          "Encode this text with adaptive Huffman coding (FGK).",
          "Codez ce texte par le codage de Huffman adaptatif (FGK).",
        ],
        ...rules,
      ],
      essentials: rules,
      hint: [
        "Send a letter with the tree as it is, and only then update the tree.",
        "Émettez une lettre avec l’arbre tel qu’il est, et mettez-le à jour ensuite seulement.",
      ],
      keywords,
    },
    "adaptive-huffman-decode": {
      name: ["Adaptive Huffman: decode", "Huffman adaptatif : décoder"],
      statement: [
        [
          "Decode these bits of adaptive Huffman coding (FGK).",
          "Décodez ces bits du codage de Huffman adaptatif (FGK).",
        ],
        ...rules,
      ],
      essentials: rules,
      hint: [
        "Update the tree after each letter, just as the encoder did.",
        "Mettez l’arbre à jour après chaque lettre, comme l’a fait le codeur.",
      ],
      keywords,
    },
  },
  messages: {
    "step-swap": [
      "The nodes at {first} and {second}, both of weight {weight}, swap.",
      "Les nœuds atteints par {first} et {second}, tous deux de poids {weight}, s’échangent.",
    ],
  },
} satisfies TaskFamily;
