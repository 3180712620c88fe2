import type { TaskFamily } from "../../types/task-words.js";

export default {
  tasks: {
    encode: {
      name: ["Encode", "Coder"],
      statement: [
        {
          when: { uses: false },
          text: ["Encode this text with this code in radix {radix}.", "Codez ce texte avec ce code en base {radix}."],
        },
        {
          when: { uses: true },
          text: [
            "Encode this text with your own code from question {uses}.",
            "Codez ce texte avec votre code de la question {uses}.",
          ],
        },
      ],
      essentials: [
        { when: { uses: false }, text: ["The code is in radix {radix}.", "Le code est en base {radix}."] },
        {
          when: { uses: true },
          text: ["Use your own code from question {uses}.", "Utilisez votre code de la question {uses}."],
        },
      ],
      keywords: ["message, bits, compress", "encoder, codage, message, bits"],
      hint: ["Write the symbols’ words one after another.", "Écrivez les mots des symboles les uns après les autres."],
    },
    decode: {
      name: ["Decode", "Décoder"],
      statement: [
        [
          "Decode these digits with this code in radix {radix}: give the symbols.",
          "Décodez ces chiffres avec ce code en base {radix} : donnez les symboles.",
        ],
      ],
      essentials: [
        ["The code is in radix {radix}. Give the symbols.", "Le code est en base {radix}. Donnez les symboles."],
      ],
      keywords: ["message, bits, tree, decompress", "décodage, déchiffrer, message, bits, arbre"],
      hint: [
        "Read digits until they make a codeword, then start again.",
        "Lisez les chiffres jusqu’à former un mot de code, puis recommencez.",
      ],
    },
  },
  messages: {
    "needs-own-code": [
      "{cause:message} This answer needs a code that works.",
      "{cause:message} Cette réponse demande un code qui fonctionne.",
    ],
  },
} satisfies TaskFamily;
