// The plainest form of each coder, on strings of single characters.
import { add, multiply, ONE, ratio, ZERO } from "./fractions.js";

const binary = (number, width) => (width === 0 ? "" : number.toString(2).padStart(width, "0"));

/** As [count, symbol]. */
export const runsOf = (text, longest = text.length) =>
  [...text.matchAll(new RegExp(`(.)\\1{0,${Math.max(longest, 1) - 1}}`, "gsu"))].map(([run, symbol]) => [
    [...run].length,
    symbol,
  ]);

export function integerWord(number, { method = "gamma", m = 1, unary }) {
  const [repeated, closing] = (unary ?? (/gamma|delta|exp/.test(method) ? "zeros" : "ones")) === "zeros" ? "01" : "10";
  const inUnary = (count) => repeated.repeat(count) + closing;
  const tail = (value) => value.toString(2).slice(1);
  const gamma = (value) => inUnary(tail(value).length) + tail(value);
  if (method === "unary") return inUnary(number);
  if (method === "gamma") return gamma(number);
  if (method === "delta") return gamma(tail(number).length + 1) + tail(number);
  if (method === "exp-golomb") return gamma(Math.floor(number / m) + 1) + binary(number % m, Math.log2(m));
  if (method === "fibonacci") {
    const terms = [1, 2];
    while (terms.at(-1) <= number) terms.push(terms.at(-1) + terms.at(-2));
    let rest = number;
    const digits = terms.toReversed().map((term) => {
      const fits = term <= rest;
      if (fits) rest -= term;
      return Number(fits);
    });
    return `${digits.reverse().join("").replace(/0*$/, "")}1`;
  }
  // The remainders are the leaves of a complete tree, the shallow ones first.
  const leaves = [""];
  while (leaves.length < m) {
    const shortest = leaves.findLastIndex((word) => word.length === leaves[0].length);
    leaves.splice(shortest, 1, `${leaves[shortest]}0`, `${leaves[shortest]}1`);
  }
  return inUnary(Math.floor(number / m)) + leaves[number % m];
}

/** A word for each letter. The list holds the nodes by falling number, so that its places 2k − 1 and 2k are siblings. */
export function adaptiveHuffmanWords(text, alphabet, { swaps = true } = {}) {
  const places = [{ weight: 0 }];
  const parentOf = (place) => places.findIndex(({ children }) => children?.includes(place));
  const path = (place) => (place === 0 ? "" : path(parentOf(place)) + (place % 2));
  const exponent = Math.floor(Math.log2(Math.max(2, alphabet.length)));
  const rest = Math.max(2, alphabet.length) - 2 ** exponent;
  return [...text].map((letter) => {
    let place = places.findIndex((node) => node.letter === letter);
    let word = path(place < 0 ? places.length - 1 : place);
    if (place < 0) {
      const k = alphabet.indexOf(letter) + 1;
      word += k <= 2 * rest ? binary(k - 1, exponent + 1) : binary(k - rest - 1, exponent);
      place = places.length;
      places.at(-1).children = [place, place + 1];
      places.push({ weight: 0, letter }, { weight: 0 });
    }
    for (; place >= 0; place = parentOf(place)) {
      const leader = places.findIndex(({ weight }) => weight === places[place].weight);
      if (swaps && leader !== parentOf(place)) {
        [places[place], places[leader]] = [places[leader], places[place]];
        place = leader;
      }
      places[place].weight++;
    }
    return word;
  });
}

/** The low end and the width, from whole counts by symbol. */
export function adaptiveInterval(counts, text, order = 0) {
  let [low, width] = [ZERO, ONE];
  const contextAt = (at) => text.slice(Math.max(0, at - order), at);
  for (const [at, letter] of [...text].entries()) {
    const seen = [...text.slice(0, at)].filter((_, place) => contextAt(place) === contextAt(at));
    const now = counts.map(([symbol, count]) => Number(count) + seen.filter((each) => each === symbol).length);
    const rank = counts.findIndex(([symbol]) => symbol === letter);
    const before = (end) => now.slice(0, end).reduce((total, count) => total + count, 0);
    low = add(low, multiply(width, ratio(before(rank), before(now.length))));
    width = multiply(width, ratio(now[rank], before(now.length)));
  }
  return [low, width];
}

const slotsOf = (counts) => counts.flatMap(([symbol, count]) => Array(Number(count)).fill(symbol));

/** The slots repeat for ever, and a state x goes to the x-th place, from 0, that has the symbol. */
export function ransState(counts, text, start = 0) {
  const slots = slotsOf(counts);
  return [...text].reduce((state, letter) => {
    const own = [...slots.keys()].filter((slot) => slots[slot] === letter);
    return (state / BigInt(own.length)) * BigInt(slots.length) + BigInt(own[state % BigInt(own.length)]);
  }, BigInt(start));
}

export function ransText(counts, last, length) {
  const slots = slotsOf(counts);
  let [state, text] = [BigInt(last), ""];
  while (text.length < length) {
    const slot = Number(state % BigInt(slots.length));
    const countBefore = (end) => BigInt(slots.slice(0, end).filter((each) => each === slots[slot]).length);
    [state, text] = [
      (state / BigInt(slots.length)) * countBefore(slots.length) + countBefore(slot),
      slots[slot] + text,
    ];
  }
  return text;
}

export function bwt(text) {
  const rows = [...text].map((_, start) => text.slice(start) + text.slice(0, start)).sort();
  return { text: rows.map((row) => row.at(-1)).join(""), row: Math.max(0, rows.indexOf(text)) };
}

/** The sorted rotations, from their last column. */
export const bwtRows = (column) =>
  [...column].reduce((rows) => rows.map((row, at) => column[at] + row).sort(), [...column].fill(""));

/** Each item is a letter, or a place counted from 0, and gives the other. */
export function moveToFront(items, alphabet) {
  let list = [...alphabet];
  return [...items].map((item) => {
    const isPlace = typeof item === "number";
    const [letter, place] = isPlace ? [list[item], item] : [item, list.indexOf(item)];
    list = [letter, ...list.filter((each) => each !== letter)];
    return isPlace ? letter : place;
  });
}

/** The items whose words, given those before, spell the digits. */
export function decodedBy(digits, candidates, wordsOf) {
  const items = [];
  while (wordsOf(items).join("") !== digits)
    items.push(candidates.find((each) => digits.startsWith(wordsOf([...items, each]).join(""))));
  return items;
}
