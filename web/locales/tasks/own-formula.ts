import type { Clause, TaskFamily } from "../../types/task-words.js";

const statement: Clause[] = [
  {
    when: { topic: true },
    text: [
      "The symbols of a source have, in order, the probabilities ({probabilities}).",
      "Les symboles d’une source ont, dans l’ordre, les probabilités ({probabilities}).",
    ],
  },
  {
    when: { topic: "mean-length" },
    text: [
      "Give the mean length of this code, as a formula.",
      "Donnez la longueur moyenne de ce code, sous forme d’une formule.",
    ],
  },
  {
    when: { topic: "entropy" },
    text: ["Give its entropy in bits, as a formula.", "Donnez son entropie en bits, sous forme d’une formule."],
  },
];

export default {
  tasks: {
    formula: {
      name: ["Formula", "Formule"],
      keywords: [
        "expression, function of p, algebra, symbolic, parameter, infinite code, own question",
        "expression, en fonction de p, algèbre, littéral, paramètre, code infini, question libre",
      ],
      statement,
      essentials: statement,
      hint: [
        "Write the definition out, one term for each symbol. You need not simplify it.",
        "Écrivez la définition, avec un terme par symbole. Il n’est pas nécessaire de simplifier.",
      ],
      parameters: {
        expected: {
          label: ["Expected formula", "Formule attendue"],
          example: [
            ["1 + 2p(1-p)", "1 + 2p(1-p)"],
            [
              "Any equal formula is right. log is to base 2. h(p) is the binary entropy: unless you use it, it is not an answer by itself.",
              "Toute formule égale est juste. log est en base 2. h(p) est l’entropie binaire : si vous ne l’employez pas, elle ne suffit pas comme réponse.",
            ],
          ],
        },
        variables: {
          label: ["Variables", "Variables"],
          example: [
            ["p in [0, 1]", "p dans [0 ; 1]"],
            [
              "Several, or whole numbers: p in [0, 1/2]; n in 1..20",
              "Plusieurs, ou des entiers : p dans [0 ; 1/2] ; n dans 1..20",
            ],
          ],
        },
        topic: {
          label: ["Or a ready question", "Ou une question toute faite"],
          choices: {
            "": ["—", "—"],
            "mean-length": ["a mean length in p", "une longueur moyenne en p"],
            entropy: ["an entropy in p", "une entropie en p"],
          },
        },
        probabilities: {
          label: ["Its probabilities", "Ses probabilités"],
          example: [["p; 2p; 1 − 3p", "p ; 2p ; 1 − 3p"]],
        },
      },
      answer: { value: { label: ["Formula", "Formule"] } },
    },
  },
  messages: {
    "unreadable-range": [
      "“{value}” is not a range. Write p in [0, 1], or n in 1..20 for whole numbers, with the smaller end first and none beyond a million.",
      "« {value} » n’est pas un intervalle. Écrivez p dans [0 ; 1], ou n dans 1..20 pour des entiers, la plus petite borne d’abord et sans dépasser un million.",
    ],
    "bad-variable": [
      "“{letter}” cannot be a variable here. Give up to {maximum} different names, such as p, n or p1, none of them a function’s.",
      "« {letter} » ne peut pas être une variable ici. Donnez au plus {maximum} noms différents, comme p, n ou p1, qui ne soient pas ceux de fonctions.",
    ],
    "formula-undefined": ["The formula has no value at {point}.", "La formule n’a pas de valeur en {point}."],
    "formula-differs": [
      "At {point}, your formula gives {given}, and the right one {right}.",
      "En {point}, votre formule donne {given}, et la bonne {right}.",
    ],
    "entropy-unwritten": [
      "Write this entropy out, with logarithms.",
      "Développez cette entropie, avec des logarithmes.",
    ],
    "formula-rounded": [
      "Write the constants exactly: log(3), not 1.585.",
      "Écrivez les constantes exactement : log(3), et non 1,585.",
    ],
    "read-formula": ["Read as {text}", "Lu comme {text}"],
    "rule-variable": [
      "The variable {letter} lies between {low} and {high}.",
      "La variable {letter} est comprise entre {low} et {high}.",
    ],
    "rule-whole-variable": [
      "The variable {letter} is a whole number from {low} to {high}.",
      "La variable {letter} est un entier de {low} à {high}.",
    ],
    "rule-formula": [
      "Any equal formula is right, with exact constants. log is to base 2, ln to base e, and ^ raises to a power.",
      "Toute formule égale est juste, avec des constantes exactes. log est en base 2, ln en base e, et ^ élève à une puissance.",
    ],
    "rule-binary-entropy": [
      "You may write h(…) for the binary entropy.",
      "Vous pouvez écrire h(…) pour l’entropie binaire.",
    ],
    "step-formula": [
      "One way to write it is {text}. Any equal formula is right.",
      "On peut l’écrire {text}. Toute formule égale est juste.",
    ],
  },
} satisfies TaskFamily;
