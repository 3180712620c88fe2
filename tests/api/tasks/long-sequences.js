import { threeDecimals } from "../audit/answers.js";
import { band } from "../audit/bands.js";
import { byEachRoute, probabilities, total } from "../audit/routes.js";
import { casesOf } from "../examples.js";
import { compare, parse, sum, toNumber } from "../reference/fractions.js";
import { entropy, lawOf } from "../reference/laws.js";
import { smallestSetSize, typeClasses, typicalClasses } from "../reference/type-classes.js";
import { decimal } from "../reference/typing.js";

const classesOf = ({ source, length, delta }) => typicalClasses(lawOf(source), length, parse(delta));
const values = casesOf("value");
const THREE_LETTERS = { source: { random: { symbols: 3 } } };
const variations = [{ length: 40 }, { length: 12, delta: 0.15 }, THREE_LETTERS];

// The nine classes with 11 to 19 of the first letter: 26,366,510 of the 2²⁵ sequences.
const COURSE = { source: [0.6, 0.4], length: 25, delta: 0.1 };

const allClasses = ({ source, length }) => typeClasses(lawOf(source), length);
const count = (classes) => total(classes.map(({ size }) => Number(size)));
const mass = (classes, round = (p) => p) => total(classes.map(({ probability }) => round(toNumber(probability))));

/** `figure` of the classes that are found typical when the entropy and the rates are rounded. */
function withRoundedRates(posed, figure) {
  const [law, classes] = [probabilities(posed.source), allClasses(posed)];
  return byEachRoute((entropyOf, logSum) => {
    const rate = ({ counts }) => logSum(counts.map((times, rank) => [times / posed.length, 1 / law[rank]]));
    return figure(classes.filter((each) => Math.abs(rate(each) - entropyOf(law)) <= Number(posed.delta) + 1e-12));
  });
}

const typicalAudit = {
  work: band("classes", (posed) => classesOf(posed).length, 2, 3),
  degenerate: (posed) => ({
    "no sequence or every one is typical": [0, allClasses(posed).length].includes(classesOf(posed).length),
  }),
};

/** The classes that the smallest set draws on, the most probable sequences first. */
function drawnOn(posed) {
  const size = Number(smallestSetSize(lawOf(posed.source), posed.length, parse(posed.epsilon)));
  const classes = allClasses(posed).sort((a, b) => compare(b.each, a.each));
  return { size, classes: classes.filter((_, at) => count(classes.slice(0, at)) < size) };
}

export default {
  "typical-size": {
    ...typicalAudit,
    exact: true,
    routes: (posed) => withRoundedRates(posed, count),
    slips: (posed) => ({
      "the classes counted": classesOf(posed).length,
      "the atypical sequences": count(allClasses(posed)) - count(classesOf(posed)),
    }),
    shortcuts: { "2 to the nH": ({ source, length }) => Math.round(2 ** (length * entropy(lawOf(source)))) },
    solve: (posed) => ({ value: String(classesOf(posed).reduce((total, { size }) => total + size, 0n)) }),
    variations,
    examples: [
      ...values({ task: "typical-size", ...COURSE }, ["26 366 510", "correct"], ["9", "wrong slip-counted-classes"]),
      ...values({ task: "typical-size", source: [1, 1, 1], length: 4, delta: 0 }, ["81", "correct"]),
    ],
  },

  "typical-probability": {
    ...typicalAudit,
    routes: (posed) => withRoundedRates(posed, (classes) => mass(classes, threeDecimals)),
    slips: (posed) => ({
      "the complement": 1 - mass(classesOf(posed)),
      "all sequences equally likely": count(classesOf(posed)) / count(allClasses(posed)),
    }),
    shortcuts: { "1 − δ": ({ delta }) => 1 - Number(delta) },
    solve: (posed) => decimal(toNumber(sum(classesOf(posed).map(({ probability }) => probability)))),
    variations,
    examples: values(
      { task: "typical-probability", ...COURSE },
      ["93.6%", "correct"],
      ["0.063754", "wrong slip-complement"],
      ["0.78578", "wrong slip-equally-likely"],
    ),
  },

  "smallest-set": {
    work: band("classes", (posed) => drawnOn(posed).classes.length, 3, 4),
    exact: true,
    routes(posed) {
      const { classes } = drawnOn(posed);
      const whole = classes.slice(0, -1);
      const lacking = 1 - Number(posed.epsilon) - mass(whole, threeDecimals);
      return {
        "each whole class's probability rounded":
          count(whole) + Math.ceil(lacking / toNumber(classes.at(-1).each) - 1e-9),
      };
    },
    slips(posed) {
      const { size, classes } = drawnOn(posed);
      return {
        "all of the last class": count(classes),
        "rounded down": size - 1,
        "the number of bits": Math.ceil(Math.log2(size)),
      };
    },
    shortcuts: {
      "all sequences equally likely": (posed) => Math.ceil((1 - Number(posed.epsilon)) * count(allClasses(posed))),
    },
    solve: ({ source, length, epsilon }) => ({ value: String(smallestSetSize(lawOf(source), length, parse(epsilon))) }),
    variations: [{ length: 40 }, { length: 12, epsilon: "1/3" }, THREE_LETTERS],
    examples: [
      ...values(
        { task: "smallest-set", source: [0.9, 0.1], length: 10, epsilon: 0.05 },
        ["99", "correct"],
        ["176", "wrong slip-whole-class"],
        ["7", "wrong slip-bits-for-size"],
      ),
      ...values({ task: "smallest-set", source: [0.9, 0.1], length: 100, epsilon: 0.05 }, [
        "227483673445292519",
        "correct",
      ]),
    ],
  },
};
