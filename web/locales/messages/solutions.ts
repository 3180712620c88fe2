// The steps of worked solutions.
import type { Phrases } from "../../types/phrase.js";

export const solutionMessages: Phrases = {
  "step-blocks": [
    "The blocks {blocks:symbol} have the probabilities {probabilities:exact}.",
    "Les blocs {blocks:symbol} ont pour probabilités {probabilities:exact}.",
  ],
  "step-unused-leaves": [
    "{unused} {unused|leaf stays|leaves stay} unused, so the first merge takes {merged}.",
    "{unused} {unused|feuille reste inutilisée|feuilles restent inutilisées} : la première fusion en prend {merged}.",
  ],
  "step-merge": [
    "Merge the lightest, {parts:symbol} ({weights:exact}), into {sum:exact}.",
    "On fusionne les plus légers, {parts:symbol} ({weights:exact}), en {sum:exact}.",
  ],
  "step-sort": ["By falling probability: {symbols:symbol}.", "Par probabilité décroissante : {symbols:symbol}."],
  "step-cut": [
    "Cut between {first:symbol} and {second:symbol}, for the sums {sums:exact}.",
    "On coupe entre {first:symbol} et {second:symbol}, pour des sommes de {sums:exact}.",
  ],
  "step-cumulative": [
    "{symbol:symbol}: p = {probability:exact} gives length {length}; the sum before it, {point:exact}, gives {codeword}.",
    "{symbol:symbol} : p = {probability:exact} donne la longueur {length} ; la somme précédente, {point:exact}, donne {codeword}.",
  ],
  "step-midpoint": [
    "{symbol:symbol}: p = {probability:exact} gives length {length}; the midpoint, {point:exact}, gives {codeword}.",
    "{symbol:symbol} : p = {probability:exact} donne la longueur {length} ; le milieu, {point:exact}, donne {codeword}.",
  ],
  "step-read-code": [
    "The mean length is {length:exact} per symbol.",
    "La longueur moyenne vaut {length:exact} par symbole.",
  ],
  "step-smallest-free": [
    "{symbol:symbol} takes the smallest free word of length {length}, {codeword}.",
    "{symbol:symbol} prend le plus petit mot libre de longueur {length}, {codeword}.",
  ],
  "step-dangling-set": ["Set {number} holds {suffixes:symbol}.", "L’ensemble nº {number} contient {suffixes:symbol}."],
  "step-empty-set": ["Set {number} is empty.", "L’ensemble nº {number} est vide."],
  "step-encode": ["{symbol:symbol} is sent as {codeword}.", "{symbol:symbol} est codé par {codeword}."],
  "step-decode": ["{codeword} reads as {symbol:symbol}.", "{codeword} se lit {symbol:symbol}."],
  "step-lzw": [
    "{symbol:symbol} is sent as {codeword}; {entry:symbol} becomes entry {number}.",
    "{symbol:symbol} est codé par {codeword} ; {entry:symbol} devient l’entrée {number}.",
  ],
  "step-bit-widths": [
    "The indices take {widths} bits, and each symbol {letterBits}.",
    "Les indices prennent {widths} bits, et chaque symbole {letterBits}.",
  ],
  "step-letters": [
    "Start from the letters; the dictionary can grow to {count} words.",
    "On part des lettres ; le dictionnaire peut atteindre {count} lexèmes.",
  ],
  "step-split": ["Split {text:symbol} ({probability:exact}).", "On développe {text:symbol} ({probability:exact})."],
  "step-tied-split": [
    "Split {text:symbol} ({probability:exact}), or another as probable.",
    "On développe {text:symbol} ({probability:exact}), ou un autre aussi probable.",
  ],
  "step-tunstall-rate": [
    "The split words and the root sum to E = {mean:exact}, so the rate is {length} / E = {rate:exact}.",
    "Les lexèmes développés et la racine donnent E = {mean:exact}, d’où un facteur {length} / E = {rate:exact}.",
  ],
  "step-interval": [
    "After {symbol:symbol}, the interval is [{low:precise}, {high:precise}).",
    "Après {symbol:symbol}, l’intervalle est [{low:precise} ; {high:precise}[.",
  ],
  "step-lengths": ["The lengths are {lengths}.", "Les longueurs sont {lengths}."],
  "step-mean-length": [
    "Weighted by the probabilities, they give L = {length:exact} per symbol.",
    "Pondérées par les probabilités, elles donnent L = {length:exact} par symbole.",
  ],
  "step-entropy": ["The entropy is H = {entropy} bits.", "L’entropie vaut H = {entropy} bits."],
  "step-efficiency": [
    "The efficiency is H / (L·log₂ {radix}) = {value}.",
    "L’efficacité vaut H / (L·log₂ {radix}) = {value}.",
  ],
  "step-redundancy": [
    "The redundancy is L − H / log₂ {radix} = {value}.",
    "La redondance vaut L − H / log₂ {radix} = {value}.",
  ],
  "step-kraft-sum": [
    "Adding {radix} to the power of minus each length gives {sum}.",
    "La somme des {radix} puissance moins la longueur vaut {sum}.",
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
  "step-typical-class": [
    "The counts ({counts}) give −(1/n)·log₂ p = {rate}: typical, with size {size} and probability {probability}.",
    "Les effectifs ({counts}) donnent −(1/n)·log₂ p = {rate} : classe typique, de taille {size} et de probabilité {probability}.",
  ],
  "step-atypical-class": [
    "The counts ({counts}) give {rate}: too far from H.",
    "Les effectifs ({counts}) donnent {rate} : trop loin de H.",
  ],
  "step-typical-total": [
    "In all, the typical set has size {size} and probability {probability}.",
    "Au total, l’ensemble typique a pour taille {size} et pour probabilité {probability}.",
  ],
  "step-target": [
    "Take the most probable sequences until they reach {target:exact}.",
    "On prend les suites les plus probables jusqu’à atteindre {target:exact}.",
  ],
  "step-take-class": [
    "With the counts ({counts}), take {taken} of {size}: the probability is now {probability}.",
    "Avec les effectifs ({counts}), on en prend {taken} sur {size} : la probabilité atteint {probability}.",
  ],
  "step-set-size": ["The set has size {size}.", "L’ensemble a pour taille {size}."],
};
