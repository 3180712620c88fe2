// The steps of worked solutions.
import type { Phrases } from "../../types/phrase.js";

export const solutionMessages: Phrases = {
  "step-read-code": [
    "The mean length is {length:exact} code digits per symbol.",
    "La longueur moyenne, en chiffres de code par symbole, vaut {length:exact}.",
  ],
  "step-encode": ["{symbol:symbol} is sent as {codeword}.", "{symbol:symbol} est codé par {codeword}."],
  "step-decode": ["{codeword} reads as {symbol:symbol}.", "{codeword} se lit {symbol:symbol}."],
  "step-entropy": ["The entropy is H = {entropy} bits.", "L’entropie vaut H = {entropy} bits."],
};
