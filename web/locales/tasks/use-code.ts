import type { TaskFamily } from "../../types/task-words.js";

export default {
  tasks: {
    encode: {
      name: ["Encode", "Coder"],
      statement: [
        ["Encode this text in radix {radix}.", "Codez ce texte en base {radix}."],
        {
          when: { uses: true },
          text: ["Use your own code from question {uses}.", "Utilisez votre code de la question {uses}."],
        },
      ],
      hint: ["Write the symbols’ words one after another.", "Écrivez les mots des symboles les uns après les autres."],
    },
    decode: {
      name: ["Decode", "Décoder"],
      statement: [["Decode these digits in radix {radix}.", "Décodez ces chiffres en base {radix}."]],
      hint: [
        "Read digits until they make a codeword, then start again.",
        "Lisez les chiffres jusqu’à former un mot de code, puis recommencez.",
      ],
    },
  },
  messages: {},
} satisfies TaskFamily;
