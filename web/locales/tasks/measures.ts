import type { TaskFamily } from "../../types/task-words.js";

export default {
  tasks: {
    entropy: {
      name: ["Entropy", "Entropie"],
      statement: [
        [
          "Find the entropy of this source, in {base} per symbol.",
          "Calculez l’entropie de cette source, en {base} par symbole.",
        ],
      ],
      essentials: [["Answer in {base} per symbol.", "Répondez en {base} par symbole."]],
      keywords: [
        "H, Shannon, uncertainty, mean information, lower bound",
        "H, Shannon, incertitude, information moyenne, borne inférieure",
      ],
      hint: ["H = −∑ p·log p.", "H = −∑ p·log p."],
    },
    divergence: {
      name: ["Divergence", "Entropie relative"],
      statement: [["Find D(p‖q) = ∑ p·log₂(p/q), in bits.", "Calculez D(p‖q) = ∑ p·log₂(p/q), en bits."]],
      essentials: [["D(p‖q) = ∑ p·log₂(p/q), in bits.", "D(p‖q) = ∑ p·log₂(p/q), en bits."]],
      keywords: [
        "Kullback-Leibler, KL, relative entropy, distance, wrong code",
        "Kullback-Leibler, KL, divergence, distance",
      ],
      hint: ["D(p‖q) = ∑ p·log₂(p/q).", "D(p‖q) = ∑ p·log₂(p/q)."],
      parameters: {
        p: { label: ["Law p", "Loi p"], heading: ["p", "p"], example: [["0.5; 0.3; 0.2", "0,5; 0,3; 0,2"]] },
        q: { label: ["Law q", "Loi q"], heading: ["q", "q"], example: [["1/3; 1/3; 1/3", "1/3; 1/3; 1/3"]] },
      },
    },
    joint: {
      name: ["Joint measures", "Grandeurs d’une loi jointe"],
      statement: [
        [
          "Find {measure}, in bits, for this joint law of X (the rows) and Y (the columns).",
          "Calculez {measure}, en bits, pour cette loi jointe de X (en lignes) et Y (en colonnes).",
        ],
      ],
      essentials: [
        [
          "Give {measure} in bits, with X in the rows and Y in the columns.",
          "Donnez {measure} en bits, avec X en lignes et Y en colonnes.",
        ],
      ],
      keywords: [
        "mutual information, conditional entropy, joint entropy, marginal, channel, equivocation",
        "information mutuelle, entropie conditionnelle, entropie conjointe, marginale, canal, équivoque",
      ],
      hint: [
        "Find the margins, then H(X), H(Y) and H(X,Y): the rest are differences.",
        "Calculez les lois marginales, puis H(X), H(Y) et H(X,Y) : le reste s’obtient par différence.",
      ],
      parameters: {
        matrix: { label: ["Joint law", "Loi jointe"] },
        measure: {
          label: ["Measure", "Grandeur"],
          choices: {
            mutualInformation: ["I(X;Y)", "I(X;Y)"],
            hxy: ["H(X,Y)", "H(X,Y)"],
            hxGivenY: ["H(X|Y)", "H(X|Y)"],
            hyGivenX: ["H(Y|X)", "H(Y|X)"],
            hx: ["H(X)", "H(X)"],
            hy: ["H(Y)", "H(Y)"],
          },
        },
      },
    },
  },
  messages: {
    "slip-binary-log": [
      "This is the value in bits, and another base was asked for.",
      "C’est la valeur en bits, alors qu’une autre base est demandée.",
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
    "step-term": [
      "{symbol:symbol} adds {probability:exact} × {logarithm} = {term}.",
      "{symbol:symbol} apporte {probability:exact} × {logarithm} = {term}.",
    ],
    "step-sum": ["The sum is {value}.", "La somme vaut {value}."],
    "step-margins": [
      "X has the law {px:exact}, and Y the law {py:exact}.",
      "X a pour loi {px:exact}, et Y a pour loi {py:exact}.",
    ],
    "step-joint-entropies": [
      "H(X) = {hx}, H(Y) = {hy} and H(X,Y) = {hxy}.",
      "H(X) = {hx} ; H(Y) = {hy} ; H(X,Y) = {hxy}.",
    ],
    "step-joint-differences": [
      "H(X|Y) = H(X,Y) − H(Y) = {hxGivenY}, H(Y|X) = H(X,Y) − H(X) = {hyGivenX} and I(X;Y) = H(X) − H(X|Y) = {information}.",
      "H(X|Y) = H(X,Y) − H(Y) = {hxGivenY} ; H(Y|X) = H(X,Y) − H(X) = {hyGivenX} ; I(X;Y) = H(X) − H(X|Y) = {information}.",
    ],
  },
} satisfies TaskFamily;
