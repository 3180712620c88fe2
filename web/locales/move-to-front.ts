import type { Phrases } from "../types/phrase.js";

export const moveToFront = {
  listAfter: ["New list", "Nouvelle liste"],
  ofLetters: ["Entropy of the letters", "Entropie des lettres"],
  ofIndices: ["Entropy of the indices", "Entropie des indices"],
  label: [
    "The list before and after the step. The table says the same.",
    "La liste avant et après l’étape. Le tableau en donne le contenu.",
  ],
  start: [
    "The list starts as the alphabet, with its places numbered from {firstIndex}.",
    "Au départ, la liste est l’alphabet, et ses places sont numérotées à partir de {firstIndex}.",
  ],
  send: [
    "{symbol:symbol} is in place {index}: send {index}, and move it to the front.",
    "{symbol:symbol} est à la place {index} : on émet {index}, et on ramène cette lettre en tête.",
  ],
  sendFront: [
    "{symbol:symbol} is already at the front: send {index}. The list stays as it is.",
    "{symbol:symbol} est déjà en tête : on émet {index}. La liste ne change pas.",
  ],
  read: [
    "Place {index} holds {symbol:symbol}: write it, and move it to the front.",
    "La place {index} contient {symbol:symbol} : on l’écrit, et on ramène cette lettre en tête.",
  ],
  readFront: [
    "Place {index} is the front: write {symbol:symbol}. The list stays as it is.",
    "La place {index} est la tête de la liste : on écrit {symbol:symbol}. La liste ne change pas.",
  ],
  done: [
    "Letters that were already at the front: {atFront} of {count}.",
    "Lettres qui étaient déjà en tête : {atFront} sur {count}.",
  ],
} as const satisfies Phrases;

export const moveToFrontHelp = {
  coder: [
    "The encoder and the decoder start from the same list and move it in the same way, so only the places are sent.",
    "Le codeur et le décodeur partent de la même liste et la modifient de la même façon : seules les places sont émises.",
  ],
  tree: [
    "Send the letter’s place in the list, then move the letter to the front. A letter seen lately has a small index, and a run of any letter becomes a run of the first index.",
    "On émet la place de la lettre dans la liste, puis on la ramène en tête. Une lettre vue récemment a un petit indice, et une plage de n’importe quelle lettre devient une plage du premier indice.",
  ],
  figures: [
    "There are as many indices as letters, so nothing is compressed yet. Where equal letters cluster, as after the Burrows-Wheeler transform, the indices have the lower entropy and an entropy coder gains. On ordinary text they often have the higher.",
    "Il y a autant d’indices que de lettres : rien n’est encore comprimé. Quand les lettres égales sont groupées, comme après la transformée de Burrows-Wheeler, les indices ont une entropie plus faible, dont profite un codeur entropique. Sur un texte ordinaire, elle est souvent plus forte.",
  ],
} as const satisfies Phrases;
