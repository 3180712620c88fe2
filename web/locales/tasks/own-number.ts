import type { Clause, TaskFamily } from "../../types/task-words.js";

/** With a teacher's own question, only which code it is about. */
const statement: Clause[] = [
  {
    when: { topic: "bit-rate" },
    text: [
      "This memoryless source emits {rate} symbols a second. On average, how many bits a second does it take, at the least, to send them without loss?",
      "Cette source sans mémoire émet {rate} symboles par seconde. Combien de bits par seconde faut-il au minimum, en moyenne, pour les transmettre sans perte ?",
    ],
  },
  {
    when: { topic: "storage" },
    text: [
      "This memoryless source emits {rate} symbols a second. On average, how many bytes does it take, at the least, to store one minute of them without loss?",
      "Cette source sans mémoire émet {rate} symboles par seconde. Combien d’octets faut-il au minimum, en moyenne, pour en stocker une minute sans perte ?",
    ],
  },
  {
    when: { uses: true },
    text: ["Use your own code from question {uses}.", "Utilisez votre code de la question {uses}."],
  },
  { when: { unit: true }, text: ["Give the answer in {unit}.", "Donnez la réponse en {unit}."] },
  { when: { method: true, uses: false }, text: ["Method of coding: {method}.", "Méthode de codage : {method}."] },
  { when: { radix: true, uses: false }, text: ["The code is in radix {radix}.", "Le code est en base {radix}."] },
];

export default {
  tasks: {
    number: {
      name: ["Numeric answer", "Réponse numérique"],
      keywords: [
        "number, value, calculation, bit rate, bits a second, throughput, height, own question",
        "nombre, valeur, calcul, débit, bits par seconde, hauteur, question libre",
      ],
      statement,
      essentials: statement,
      hint: [
        "Find the figures of one symbol first, such as the entropy, then scale them to the unit asked for.",
        "Calculez d’abord ce qui vaut pour un symbole, comme l’entropie, puis passez à l’unité demandée.",
      ],
      parameters: {
        expected: {
          label: ["Expected value", "Valeur attendue"],
          example: [
            ["100*H", "100*H"],
            [
              "A number, or a formula in H (entropy in bits), L (mean length), K (number of symbols), D (radix), n (the text’s length), size (its coded length) and height (longest codeword), with log, ceil, floor, min, max…",
              "Un nombre, ou une formule en H (entropie en bits), L (longueur moyenne), K (nombre de symboles), D (base), n (longueur du texte), size (sa longueur une fois codé) et height (plus long mot de code), avec log, ceil, floor, min, max…",
            ],
          ],
        },
        unit: {
          label: ["Its unit", "Son unité"],
          choices: {
            "": ["as the wording says", "celle de l’énoncé"],
            bit: ["bits", "bits"],
            kbit: ["kbit (1,000 bits)", "kbit (1 000 bits)"],
            Mbit: ["Mbit (10⁶ bits)", "Mbit (10⁶ bits)"],
            byte: ["bytes", "octets"],
            kbyte: ["kB (1,000 bytes)", "ko (1 000 octets)"],
            Mbyte: ["MB (10⁶ bytes)", "Mo (10⁶ octets)"],
            "bit/s": ["bit/s", "bit/s"],
            "kbit/s": ["kbit/s", "kbit/s"],
            "Mbit/s": ["Mbit/s", "Mbit/s"],
          },
        },
        topic: {
          label: ["Or a ready question", "Ou une question toute faite"],
          choices: {
            "": ["—", "—"],
            "bit-rate": ["bits a second", "bits par seconde"],
            storage: ["bytes a minute", "octets par minute"],
          },
        },
        rate: { label: ["Its symbols a second", "Ses symboles par seconde"] },
      },
    },
  },
  messages: {
    "expected-undefined": [
      "The expected value does not exist for these data. Look for a division by zero, or the logarithm of zero.",
      "La valeur attendue n’existe pas pour ces données. Cherchez une division par zéro ou un logarithme de zéro.",
    ],
    "variable-needs-text": [
      "“{letter}” needs a text: give one in place of the source.",
      "« {letter} » demande un texte : donnez-en un à la place de la source.",
    ],
    "variable-needs-code": [
      "“{letter}” depends on how ties are broken. Give the codewords, or build on the student’s code.",
      "« {letter} » dépend du choix fait en cas d’égalité. Donnez les mots de code, ou appuyez-vous sur le code de l’étudiant.",
    ],
    "step-figure": ["{letter} = {value}.", "{letter} = {value}."],
    "step-expected": ["The value asked for is {text} = {value}.", "La valeur demandée est {text} = {value}."],
  },
} satisfies TaskFamily;
