import { band, sizeOf } from "../audit/bands.js";
import { byEachRoute, logSlips, mapValues, probabilities, total } from "../audit/routes.js";
import { casesOf } from "../examples.js";
import { toNumber } from "../reference/fractions.js";
import { entropy, lawOf } from "../reference/laws.js";
import { codeOf } from "../reference/posed-code.js";
import { meanLength } from "../reference/symbol-codes.js";
import { decimal } from "../reference/typing.js";

const values = casesOf("value");
const picks = casesOf("chosen");

const perBit = ({ topic, rate, expected }) => (expected === "100*H" ? 100 : topic === "storage" ? 7.5 * rate : rate);
const H = ({ source }) => entropy(lawOf(source));
const L = (posed) => toNumber(meanLength(lawOf(posed.source), codeOf({ radix: 2, ...posed })));
const NUMBERS = {
  "100*H": (posed) => 100 * H(posed),
  "L - H": (posed) => L(posed) - H(posed),
  "ceil(log2(K))": ({ source }) => (source.length - 1).toString(2).length,
  "2^10": () => 1024,
};
// H = 2.121928 and L = 2.2.
const FIVE = { task: "number", source: [4, 2, 2, 1, 1], format: 2 };

const number = {
  work: sizeOf("source", "symbols", 5),
  solve: (posed) => decimal(posed.topic ? perBit(posed) * H(posed) : NUMBERS[posed.expected](posed)),
  routes: (posed) => byEachRoute((entropyOf) => perBit(posed) * entropyOf(probabilities(posed.source))),
  slips: (posed) => mapValues(logSlips(H(posed)), (bits) => perBit(posed) * bits),
  shortcuts: { "three bits a symbol": (posed) => 3 * perBit(posed), "the entropy": H },
  variations: [{ expected: "100*H" }, { expected: "L - H", source: { random: { symbols: 6 } } }],
  examples: [
    ...values(
      { ...FIVE, expected: "100*H" },
      ["212 bits/s", "correct"],
      ["147", "wrong slip-natural-log"],
      ["220", "wrong too-high"],
    ),
    ...values({ ...FIVE, expected: "L - H" }, ["0.0781", "correct"], ["0,078", "correct"], ["0.1", "wrong too-high"]),
    ...values({ ...FIVE, expected: "ceil(log2(K))" }, ["3", "correct"], ["2.32", "wrong too-low"]),
    ...values({ task: "number", expected: "2^10", format: 2 }, ["1 024", "correct"], ["1020", "wrong too-low"]),
  ],
};

/** Each probability as [a, b], for a + bp. */
const linesOf = (posed) =>
  posed.probabilities.split("; ").map((share) => {
    const [, rest, factor] = share.match(/^(1 − )?(\d*)p$/);
    return rest ? [1, -factor] : [0, Number(factor || 1)];
  });
const meanOf = (posed, lengths) => {
  const [a, b] = [0, 1].map((part) => total(linesOf(posed).map((line, rank) => line[part] * lengths[rank])));
  return { value: `${b}*p + ${a}` };
};
const natsOf = (posed) =>
  linesOf(posed)
    .map(([a, b]) => `(${a}+${b}*p)*ln(1/(${a}+${b}*p))`)
    .join("+");
const lengthsOf = ({ codewords }) => codewords.map((word) => word.length);
const FORMULAS = { "1 + 2p(1-p)": "1+2*p-2*p*p", "n(n+1)/2": "0.5n^2 + 0.5n" };

const formula = {
  work: band("symbols", (posed) => linesOf(posed).length, 3, 5),
  exact: true,
  solve(posed) {
    if (!posed.topic) return { value: FORMULAS[posed.expected] };
    return posed.topic === "entropy" ? { value: `(${natsOf(posed)})/ln(2)` } : meanOf(posed, lengthsOf(posed));
  },
  slips: (posed) =>
    posed.topic === "entropy"
      ? { nats: { value: natsOf(posed) }, "the sign": { value: `-(${natsOf(posed)})/ln(2)` } }
      : { "unweighted lengths": { value: `${total(lengthsOf(posed))}/5` } },
  shortcuts: { "a coin's entropy": () => ({ value: "-p log p - (1-p) log(1-p)" }) },
  variations: [{ topic: "mean-length", codewords: { random: { symbols: 6 } } }],
  examples: [
    ...values(
      { task: "formula", expected: "1 + 2p(1-p)", variables: { p: [0, 1] } },
      ["L = p² + 4p(1−p) + (1−p)²", "correct"],
      ["1 + 2p", "wrong formula-differs"],
      ["1 + 2pq", "unreadable unknown-variable"],
    ),
    ...values(
      { task: "formula", expected: "n(n+1)/2", variables: "n in 1..20" },
      ["\\frac{n^2+n}{2}", "correct"],
      ["n(n-1)/2", "wrong formula-differs"],
    ),
  ],
};

const wordsOf = (option) => option.split(", ");
const chosenBy = (holds) => (posed) => ({
  chosen: [...posed.options.keys()].filter((index) => holds(wordsOf(posed.options[index]), posed)),
});
const roomOf = (words, { topic }) => total(words.map((word) => 2 ** -(topic === "kraft" ? word : word.length)));
const isPrefixFree = (words) => words.every((word) => words.filter((other) => other.startsWith(word)).length === 1);
const rightOptions = chosenBy((words, posed) =>
  posed.topic === "kraft" ? roomOf(words, posed) <= 1 : isPrefixFree(words),
);
const FOUR = { task: "choice", options: ["a", "b", { en: "c", fr: "ç" }, "$d$"], format: 2 };

const choice = {
  work: sizeOf("options", "options", 5),
  solve: (posed) => (posed.topic ? rightOptions(posed) : { chosen: posed.correct }),
  slips: (posed) => ({ "every option": chosenBy(() => true)(posed) }),
  shortcuts: {
    "the complete ones": chosenBy((words, posed) => roomOf(words, posed) === 1),
    "those without a one-digit word": chosenBy((words, { topic }) =>
      words.every((word) => (topic === "kraft" ? word : word.length) > 1),
    ),
  },
  audited: [{ partialCredit: "parts" }],
  examples: [
    ...picks(
      { ...FOUR, correct: [2] },
      [[2], "correct"],
      [[1], "wrong wrong-options"],
      [[4], "unreadable unknown-option"],
    ),
    ...picks({ ...FOUR, correct: [0, 2] }, [[2, 0], "correct"], ["A et C", "correct"], [[0], "wrong missed-options"]),
    ...picks(
      { ...FOUR, correct: [0, 2], partialCredit: "parts" },
      [[0], "partly-correct missed-options"],
      [[0, 1, 2, 3], "wrong wrong-options"],
    ),
  ],
};

const essay = {
  // The marker gives an essay no points, so nothing can be lost or come without the work; nor has it data to draw.
  markedByHand: true,
  solve: () => ({ text: "Because no word starts another." }),
  variations: [{ prompt: "Why?", modelAnswer: { en: "Because.", fr: "Parce que." } }],
  examples: casesOf("text")(
    { task: "essay", prompt: "Why?" },
    ["Because.", "to-mark essay-to-mark"],
    [" \n", "unanswered"],
  ),
};

export default { number, formula, choice, essay };
