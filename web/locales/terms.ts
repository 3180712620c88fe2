// The course's words, shared by the labs and the homework.
import type { Phrases } from "../types/phrase.js";

export const terms = {
  source: ["Source", "Source"],
  symbol: ["Symbol", "Symbole"],
  block: ["Block", "Bloc"],
  weight: ["Weight", "Poids"],
  probability: ["Probability", "Probabilité"],
  count: ["Count", "Effectif"],
  code: ["Code", "Code"],
  codeword: ["Codeword", "Mot de code"],
  length: ["Length", "Longueur"],
  radix: ["Radix", "Base"],
  method: ["Method", "Méthode"],
  text: ["Text", "Texte"],
  digits: ["Digits", "Chiffres"],
  bits: ["Bits", "Bits"],
  alphabet: ["Alphabet", "Alphabet"],
  figures: ["Figures", "Grandeurs"],
  entropy: ["Entropy", "Entropie"],
  meanLength: ["Mean length", "Longueur moyenne"],
  efficiency: ["Efficiency", "Efficacité"],
  redundancy: ["Redundancy", "Redondance"],
  variance: ["Variance", "Variance"],
  kraftSum: ["Kraft sum", "Somme de Kraft"],
  lowerBound: ["Lower bound", "Borne inférieure"],
  upperBound: ["Upper bound", "Borne supérieure"],
  coding: ["Encode and decode", "Coder et décoder"],
  bitUnit: ["bits", "bits"],
  digitUnit: ["digits", "chiffres"],
  bitsPerSymbol: ["bits per symbol", "bits par symbole"],
  digitsPerSymbol: ["digits per symbol", "chiffres par symbole"],
} as const satisfies Phrases;

export const methodNames = {
  huffman: ["Huffman", "Huffman"],
  "shannon-fano": ["Shannon-Fano", "Shannon-Fano"],
  shannon: ["Shannon", "Shannon"],
  "shannon-fano-elias": ["Shannon-Fano-Elias", "Shannon-Fano-Elias"],
  fixed: ["Fixed length", "Longueur fixe"],
} as const satisfies Phrases;
