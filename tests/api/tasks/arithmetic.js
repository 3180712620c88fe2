import { band, sizeOf } from "../audit/bands.js";
import { ranking } from "../audit/shapes.js";
import { cases, casesOf } from "../examples.js";
import { adaptiveInterval } from "../reference/coders.js";
import {
  add,
  compare,
  divide,
  multiply,
  ONE,
  parse,
  ratio,
  subtract,
  sum,
  toText,
  ZERO,
} from "../reference/fractions.js";
import { lawOf, symbolsOf } from "../reference/laws.js";
import { readText, writeText } from "../reference/typing.js";

function interval({ source, text, adaptive, order }) {
  if (adaptive) {
    const [start, size] = adaptiveInterval(source, text, order);
    return { low: toText(start), high: toText(add(start, size)) };
  }
  const law = lawOf(source);
  let [low, width] = [ZERO, ONE];
  for (const rank of readText(text, symbolsOf(source))) {
    low = add(low, multiply(width, sum(law.slice(0, rank))));
    width = multiply(width, law[rank]);
  }
  return { low: toText(low), high: toText(add(low, width)) };
}

/** Stretches the share that holds the point back to [0, 1), again and again. */
function decoded({ source, digits, point, count, adaptive, order }) {
  const law = lawOf(source);
  let at = point ? parse(point) : ratio(`0b${digits}`, 2n ** BigInt(digits.length));
  const extended = (text) =>
    symbolsOf(source)
      .map((symbol) => text + symbol)
      .findLast((each) => compare(adaptiveInterval(source, each, order)[0], at) <= 0);
  if (adaptive) return { text: Array.from({ length: count }).reduce(extended, "") };
  const ranks = Array.from({ length: count }, () => {
    const rank = law.findIndex((_, place) => compare(at, sum(law.slice(0, place + 1))) < 0);
    at = divide(subtract(at, sum(law.slice(0, rank))), law[rank]);
    return rank;
  });
  return { text: writeText(ranks, symbolsOf(source)) };
}

export default {
  "arithmetic-decode": {
    work: band("symbols", ({ count }) => count, 5),
    slips: (posed) => ({ "last symbol left out": decoded({ ...posed, count: posed.count - 1 }) }),
    shortcuts: {
      "symbols from the top down": (posed) => decoded({ ...posed, source: posed.source.toReversed() }),
      "the first symbol again and again": (posed) => ({
        text: decoded({ ...posed, count: 1 }).text.repeat(posed.count),
      }),
    },
    solve: decoded,
    variations: [
      { adaptive: true },
      { adaptive: true, order: 1 },
      { point: { random: {} } },
      { count: 12, source: { random: { symbols: 5 } } },
      { point: "1/3", count: 4 },
    ],
    audited: [{ adaptive: true }, { point: { random: {} } }],
    examples: [
      // Nelson and Gailly's example, at the low end of its interval.
      ...casesOf("text")(
        {
          task: "arithmetic-decode",
          source: [..." ABEGILST"].map((symbol) => [symbol, symbol === "L" ? 2 : 1]),
          point: "0.2572167752",
          count: 10,
        },
        ["BILL GATES", "correct"],
        ["bill_gates", "correct"],
        ["BILL GATE", "wrong text-too-short"],
      ),
      // 3/8 is in [0, 1/2), [1/4, 1/2), [3/8, 1/2) and [3/8, 7/16).
      ...casesOf("text")(
        { task: "arithmetic-decode", source: { a: 1, b: 1 }, digits: "011", count: 4 },
        ["a b b a", "correct"],
        ["abbb", "wrong wrong-symbol"],
      ),
    ],
  },

  arithmetic: {
    work: sizeOf("text", "symbols", 4),
    exact: true,
    slips: (posed) => ({ "last symbol left out": interval({ ...posed, text: posed.text.slice(0, -1) }) }),
    shortcuts: {
      "the text backwards": (posed) => interval({ ...posed, text: [...posed.text].reverse().join("") }),
      "symbols from the top down": (posed) => interval({ ...posed, source: posed.source.toReversed() }),
      "symbols by falling probability": (posed) =>
        interval({ ...posed, source: ranking(posed).map((place) => posed.source[place]) }),
    },
    solve: interval,
    variations: [
      { adaptive: true },
      { adaptive: true, order: 1 },
      { source: { random: { symbols: 5 } } },
      { text: { random: { length: 12 } } },
    ],
    // [0, .2), [0, .04), [.02, .04), [.024, .03), [.027, .03), [.027, .0276).
    examples: cases(
      { task: "arithmetic", source: { 1: 0.2, 2: 0.3, 3: 0.5 }, text: "113231" },
      [{ low: "0,027", high: "69/2500" }, "correct"],
      [{ low: "0.03", high: "0.0306" }, "wrong outside-interval"],
      [{ low: "0.0271", high: "0.0273" }, "wrong interval-too-narrow"],
      [{ low: "0.027" }, "unreadable no-answer"],
    ),
  },
};
