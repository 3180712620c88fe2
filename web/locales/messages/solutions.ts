// The steps of worked solutions.
import type { Phrases } from "../../types/phrase.js";

export const solutionMessages: Phrases = {
  "step-encode": ["{symbol:symbol} is sent as {codeword}.", "{symbol:symbol} est codé par {codeword}."],
  "step-decode": ["{codeword} reads as {symbol:symbol}.", "{codeword} se lit {symbol:symbol}."],
  "step-entropy": ["The entropy is H = {entropy} bits.", "L’entropie vaut H = {entropy} bits."],
};
