// The steps of solutions that read better as the rows of a table.
import type { Phrase } from "../types/phrase.js";
import { terms } from "./terms.js";

/** A cell is worded like a message, from the step's details. */
export type StepColumn = readonly [heading: Phrase, cell: string];

const symbol: StepColumn = [terms.symbol, "{symbol:symbol}"];
const probability: StepColumn = [["p", "p"], "{probability:exact}"];
const length: StepColumn = [terms.length, "{length}"];
const codeword: StepColumn = [terms.codeword, "{codeword}"];
const read: StepColumn = [["Read", "Lu"], "{symbol:symbol}"];
const sent: StepColumn = [["Sent", "Émis"], "{codeword}"];
const index: StepColumn = [["Its index", "Son indice"], "{number}"];
const ends: StepColumn[] = [
  [["Lower end", "Borne inférieure"], "{low:precise}"],
  [["Upper end", "Borne supérieure"], "{high:precise}"],
];

export const stepColumns: Readonly<Record<string, readonly StepColumn[]>> = {
  "step-encode": [read, sent],
  "step-decode": [
    [["Received", "Reçu"], "{codeword}"],
    [["Decoded", "Décodé"], "{symbol:symbol}"],
  ],
  "step-lzw": [read, sent, [["New entry", "Nouvelle entrée"], "{entry:symbol}"], index],
  "step-interval": [symbol, ...ends],
  "step-point-inside": [...ends, symbol],
  "step-new-phrase": [[["Phrase", "Phrase"], "{entry:symbol}"], [["Extends", "Prolonge"], "{prefix}"], index],
  "step-symbol-size": [symbol, [terms.count, "{count}"], length, [["Product", "Produit"], "{size:exact}"]],
  "step-tree-path": [symbol, [["Path from the root", "Chemin depuis la racine"], "{codeword}"]],
  "step-term": [
    symbol,
    probability,
    [["Logarithmic factor", "Facteur logarithmique"], "{logarithm}"],
    [["Product", "Produit"], "{term}"],
  ],
  "step-cumulative": [symbol, probability, length, [["Sum before it", "Somme précédente"], "{point:exact}"], codeword],
  "step-midpoint": [symbol, probability, length, [["Midpoint", "Milieu"], "{point:exact}"], codeword],
  "step-smallest-free": [symbol, length, [["Smallest free word", "Plus petit mot libre"], "{codeword}"]],
};

/** A step that ends the table of another kind of step, with some cells empty. */
export const lastRows: Readonly<Record<string, string>> = { "step-lzw": "step-encode" };

/** The details of a step that are weights of a tree's nodes, and so are written as the tree has them. */
export const nodeWeights: Readonly<Record<string, readonly string[]>> = {
  "step-merge": ["weights", "sum"],
  "step-cut": ["sums"],
};

export const stepNumber: Phrase = ["Step", "Étape"];
