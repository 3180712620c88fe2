import type { Phrases } from "../types/phrase.js";

export const compare = {
  sizes: ["Every coder on this text, in bits", "Tous les codeurs sur ce texte, en bits"],
  withSide: ["Add what the decoder must be told", "Ajouter ce qu’il faut fournir au décodeur"],
  side: ["Told beside", "Fourni à part"],
  counted: ["What is counted", "Ce qui est compté"],
  open: ["Open {name} with this text", "Ouvrir {name} avec ce texte"],
  summary: [
    "{length} {length|symbol|symbols}, {letters} different.",
    "{length} {length|symbole|symboles}, dont {letters} {letters|distinct|distincts}.",
  ],
  bound: ["Bound at order {order}", "Borne à l’ordre {order}"],
  boundRemark: [
    "For a coder that looks at {order} {order|letter|letters} before each, and is given the text’s own counts for free.",
    "Pour un codeur qui regarde {order} {order|lettre|lettres} avant chacune, et à qui l’on donne gratuitement les effectifs du texte.",
  ],
  nothing: ["The decoder needs no table.", "Le décodeur n’a besoin d’aucune table."],
  alphabet: [
    "The decoder needs the alphabet: {bits}\u00a0bits.",
    "Le décodeur a besoin de l’alphabet : {bits}\u00a0bits.",
  ],
  counts: [
    "The decoder needs the letters’ counts: {bits}\u00a0bits.",
    "Le décodeur a besoin des effectifs des lettres : {bits}\u00a0bits.",
  ],
  "pair-counts": [
    "The decoder needs the pairs’ counts: {bits}\u00a0bits.",
    "Le décodeur a besoin des effectifs des paires : {bits}\u00a0bits.",
  ],
} as const satisfies Phrases;

export const compareHelp = {
  plot: [
    "A coder that is given the text’s counts looks better than it is, since the decoder must be told them too. That costs 8 bits for each byte of the alphabet, and for each count the bits that the text’s length takes. The length itself is never counted.",
    "Un codeur qui reçoit les effectifs du texte paraît meilleur qu’il n’est, car il faut aussi les fournir au décodeur. Cela coûte 8 bits par octet de l’alphabet et, par effectif, les bits qu’occupe la longueur du texte. Cette longueur elle-même n’est jamais comptée.",
  ],
} as const satisfies Phrases;
