import type { Phrases } from "../types/phrase.js";

export const rans = {
  state: ["state", "état"],
  states: ["States", "États"],
  firstState: ["First state", "État initial"],
  lastState: ["Last state", "État final"],
  information: ["Information of the text", "Information du texte"],
  label: [
    "The slots of each symbol, and the state’s division. The step’s sentence says the same.",
    "Les cases de chaque symbole et la division de l’état. La phrase de l’étape en donne le contenu.",
  ],
  start: [
    "The M = {total} slots are shared out: a symbol with the count f gets f slots, from slot c on. The state starts at {start}.",
    "Les M = {total} cases sont réparties : un symbole d’effectif f reçoit f cases, à partir de la case c. L’état part de {start}.",
  ],
  encode: [
    "{symbol:symbol} has f = {f} and c = {c}. Dividing {before} by {f} gives {quotient}, remainder {remainder}: the state becomes {quotient} × {total} + {c} + {remainder} = {after}.",
    "Pour {symbol:symbol}, f = {f} et c = {c}. La division de {before} par {f} donne {quotient}, reste {remainder} : l’état devient {quotient} × {total} + {c} + {remainder} = {after}.",
  ],
  encoded: [
    "The whole text is the last state, {state}, which takes {bits} {bits|bit|bits}.",
    "Tout le texte tient dans l’état final, {state}, qui s’écrit sur {bits} {bits|bit|bits}.",
  ],
  decodeStart: [
    "Start from the last state, {state}. The symbols will come out from the last to the first.",
    "On part de l’état final, {state}. Les symboles sortiront du dernier au premier.",
  ],
  decode: [
    "Dividing {after} by {total} gives {quotient}, remainder {slot}: a slot of {symbol:symbol}. The state goes back to {quotient} × {f} + {slot} − {c} = {before}.",
    "La division de {after} par {total} donne {quotient}, reste {slot} : c’est une case de {symbol:symbol}. L’état revient à {quotient} × {f} + {slot} − {c} = {before}.",
  ],
  decoded: [
    "The state is back at {start}, and the text is whole.",
    "L’état est revenu à {start}, et le texte est complet.",
  ],
  tooLarge: [
    "This state is too large to be decoded step by step.",
    "Cet état est trop grand pour être décodé pas à pas.",
  ],
  size: [
    "The last state, in binary. The decoder must also know the counts and the text’s length.",
    "L’état final, en binaire. Le décodeur doit aussi connaître les effectifs et la longueur du texte.",
  ],
} as const satisfies Phrases;

export const ransHelp = {
  source: [
    "The weights give whole counts f, whose sum is M. A symbol’s slots start at c, the sum of the counts above it.",
    "Les poids donnent des effectifs entiers f, de somme M. Les cases d’un symbole commencent à c, la somme des effectifs qui le précèdent.",
  ],
  coder: [
    "The whole text becomes one integer. From a small state, the first symbol of the table leaves the state as it is, so the decoder must be told how many symbols to read. Without that number it stops on reaching the first state.",
    "Le texte entier devient un seul entier. Quand l’état est petit, le premier symbole du tableau le laisse inchangé : il faut donc indiquer au décodeur combien de symboles lire. Sans ce nombre, il s’arrête en retrouvant l’état initial.",
  ],
  tree: [
    "Writing a digit in base M turns x into x·M + digit. rANS gives a symbol f of the M digits, and uses the choice among them to hold part of x: x′ = ⌊x/f⌋·M + c + x mod f. The remainder of x′ by M then tells the symbol, and the step can be undone.",
    "Écrire un chiffre en base M change x en x·M + chiffre. rANS attribue à un symbole f des M chiffres, et se sert du choix entre eux pour loger une partie de x : x′ = ⌊x/f⌋·M + c + x mod f. Le reste de x′ par M désigne alors le symbole, et l’étape peut être défaite.",
  ],
  table: [
    "Each row links two states by one quotient: x = q·f + r and x′ = q·M + c + r. The state is a stack: the last symbol in is the first out.",
    "Chaque ligne relie deux états par un même quotient : x = q·f + r et x′ = q·M + c + r. L’état est une pile : le dernier symbole entré sort le premier.",
  ],
  figures: [
    "A symbol multiplies the state by about M/f, which adds log₂ M/f bits: its information, as in arithmetic coding. The estimate is rough while the state is small.",
    "Un symbole multiplie l’état par environ M/f, ce qui ajoute log₂ M/f bits : son information, comme en codage arithmétique. L’estimation est grossière tant que l’état est petit.",
  ],
} as const satisfies Phrases;
