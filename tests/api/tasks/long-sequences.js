import { casesOf } from "../examples.js";
import { parse, sum, toNumber } from "../reference/fractions.js";
import { lawOf } from "../reference/laws.js";
import { smallestSetSize, typicalClasses } from "../reference/type-classes.js";
import { decimal } from "../reference/typing.js";

const classesOf = ({ source, length, delta }) => typicalClasses(lawOf(source), length, parse(delta));
const values = casesOf("value");
const THREE_LETTERS = { source: { random: { symbols: 3 } } };
const variations = [{ length: 40 }, { length: 12, delta: 0.15 }, THREE_LETTERS];

// The nine classes with 11 to 19 of the first letter: 26,366,510 of the 2²⁵ sequences.
const COURSE = { source: [0.6, 0.4], length: 25, delta: 0.1 };

export default {
  "typical-size": {
    solve: (posed) => ({ value: String(classesOf(posed).reduce((total, { size }) => total + size, 0n)) }),
    variations,
    examples: [
      ...values({ task: "typical-size", ...COURSE }, ["26 366 510", "correct"], ["9", "wrong slip-counted-classes"]),
      ...values({ task: "typical-size", source: [1, 1, 1], length: 4, delta: 0 }, ["81", "correct"]),
    ],
  },

  "typical-probability": {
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
