// Markov chains by their definitions. A matrix is rows of fractions.
import { add, divide, isZero, multiply, ONE, parse, subtract, sum, toNumber, ZERO } from "./fractions.js";

export const matrixOf = (rows) => rows.map((row) => row.map((cell) => parse(String(cell))));

export const stepped = (matrix, law) =>
  matrix.map((_, to) => sum(law.map((share, from) => multiply(share, matrix[from][to]))));

/** By the Markov chain tree theorem: a state weighs as much as all the trees of steps that lead to it. Null if none does. */
export function stationary(matrix) {
  const states = [...matrix.keys()];
  const leadsTo = (root, next) => (start) =>
    states.reduce((state) => (state === root ? root : next[state]), start) === root;
  function trees(root, next = []) {
    const from = next.length;
    if (from === matrix.length) return states.every(leadsTo(root, next)) ? ONE : ZERO;
    if (from === root) return trees(root, [...next, root]);
    return sum(
      states.map((to) => (isZero(matrix[from][to]) ? ZERO : multiply(matrix[from][to], trees(root, [...next, to])))),
    );
  }
  const weights = states.map((root) => trees(root));
  return isZero(sum(weights)) ? null : weights.map((weight) => divide(weight, sum(weights)));
}

export const entropyOf = (law) => law.map(toNumber).reduce((bits, p) => (p > 0 ? bits - p * Math.log2(p) : bits), 0);

/** The sum of the merged weights, which is 0 for a law with one outcome. */
export function huffmanLength(law) {
  const trees = law.filter((share) => !isZero(share));
  let length = ZERO;
  while (trees.length > 1) {
    trees.sort((a, b) => toNumber(subtract(b, a)));
    trees.push(add(trees.pop(), trees.pop()));
    length = add(length, trees.at(-1));
  }
  return length;
}

export const entropyRate = (matrix) =>
  stationary(matrix).reduce((bits, share, state) => bits + toNumber(share) * entropyOf(matrix[state]), 0);

export const meanLength = (matrix) =>
  sum(stationary(matrix).map((share, state) => multiply(share, huffmanLength(matrix[state]))));
