// The statement says all that the marker demands, and tolerances fit the value.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { assignmentOf, outcome } from "./judging.js";
import { codesOf, judges } from "./marking/expect.js";
import { statementText } from "./statements.js";
import { ct } from "./support.js";
import { entries } from "./task-entries.js";

// H = 2.121928.
const ENTROPY = { task: "entropy", source: [4, 2, 2, 1, 1] };
const KRAFT = { task: "kraft-sum", codewords: "0 10 110 1110" };
// [0.244, 0.251).
const INTERVAL = { task: "arithmetic", source: "a 0.2; b 0.1; c 0.7", text: "bcb" };
const comb = (count) => Array.from({ length: count }, (_, ones) => `${"1".repeat(ones)}0`);
const NO_MARK = "wrong|unreadable more-digits";

describe("the rules are stated", () => {
  for (const [question, ...expected] of [
    [ENTROPY, { code: "rule-significant", count: 3 }],
    [{ ...ENTROPY, source: [0.3, 0.3, 0.3] }, { code: "rule-scaled" }],
    [
      { ...ENTROPY, significantDigits: 5 },
      { code: "rule-significant", count: 5 },
    ],
    [
      { ...ENTROPY, decimals: 1 },
      { code: "rule-decimals", count: 1 },
    ],
    [{ ...ENTROPY, tolerance: "5%" }, { code: "rule-relative" }],
    [{ ...ENTROPY, tolerance: 0.05 }, { code: "rule-absolute" }],
    [KRAFT, { code: "rule-side-of-one" }],
    [{ task: "typical-size", source: [0.6, 0.4], length: 25, delta: 0.1 }, { code: "rule-exact" }],
    [INTERVAL, { code: "rule-exact-ends" }],
    [{ ...INTERVAL, tolerance: "2%" }, { code: "rule-share-of-width" }],
    [{ task: "classify", codewords: "0 1" }, { code: "rule-claims-as-a-whole" }],
    [{ task: "lzw-encode", text: "abab" }, { code: "rule-right-start" }],
    [{ task: "lzw-encode", text: "abab", partialCredit: "parts" }, { code: "rule-right-parts" }],
    [{ task: "lzw-encode", text: "abab", partialCredit: "none" }, { code: "rule-all-or-nothing" }],
  ])
    test(JSON.stringify(question), () => {
      const posed = ct.pose({ ...question, format: 2 });
      const rules = ct.rules(posed);
      for (const wanted of expected) {
        const rule = rules.find(({ code }) => code === wanted.code);
        assert.deepEqual({ ...rule, ...wanted }, rule, `${codesOf(rules)}`);
        for (const language of ["en", "fr"])
          assert.ok(statementText(language, posed).includes(ct.describe(rule, { language })));
      }
    });

  test("they do not tell on which side of 1 a Kraft sum lies", () => {
    const [below, ...others] = ["0 10 110", "0 10 11", "0 1 10"].map((codewords) => ct.rules({ ...KRAFT, codewords }));
    assert.deepEqual(others, [below, below]);
  });
});

describe("rounding", () => {
  judges(ENTROPY, "value", {
    correct: ["2.12", "2.122", "2.1219281", "2.1"],
    wrong: ["2.2", "2.15", "3"],
    [NO_MARK]: ["2"],
  });
  judges({ ...ENTROPY, decimals: 4 }, "value", {
    correct: ["2.1219", "2.12193"],
    [NO_MARK]: ["2.12", "2.1", "2.1249"],
  });
  // 0.0114, rounded as asked.
  judges({ task: "entropy", source: [999, 1], decimals: 1 }, "value", { correct: ["0.0", "0.011"], wrong: ["0.1"] });
  test("too few decimals are pointed out while typing, right or wrong", () => {
    const readings = ["2.1", "7.7", "2.12"].map(
      (value) => ct.readAnswer({ ...ENTROPY, decimals: 2 }, { value }).fields[0].reading,
    );
    assert.deepEqual(
      readings.map(({ code }) => code),
      ["read-few-decimals", "read-few-decimals", "read-number"],
    );
  });
  judges({ ...ENTROPY, decimals: 0 }, "value", { correct: ["2", "2.12"], wrong: ["3"] });
  judges({ ...ENTROPY, significantDigits: 1 }, "value", { correct: ["2", "2.1"], wrong: ["3"] });
  judges({ ...ENTROPY, tolerance: "5%" }, "value", { correct: ["2.02", "2.22"], wrong: ["2.01", "2.23"] });
  judges({ ...ENTROPY, tolerance: 0.05 }, "value", { correct: ["2.08", "2.17"], wrong: ["2.07", "2.18"] });
  // 15/16 is halfway between two roundings.
  judges(KRAFT, "value", {
    correct: ["0.938", "0.937", "0.94", "93.75%"],
    wrong: ["0.95", "0.92"],
    [NO_MARK]: ["1", "0.9"],
  });
  // 0.92533.
  judges({ task: "efficiency", source: [6, 3, 1] }, "value", {
    correct: ["93%", "92,5 %", "0.93", "92.5"],
    wrong: ["94%", "0.91", "0.925%"],
  });
  // 0.011408.
  judges({ task: "entropy", source: [999, 1] }, "value", {
    correct: ["0.0114", "0.011", "1.14e-2"],
    wrong: ["0.0079", "0.0034"],
    [NO_MARK]: ["0"],
  });
  // Format 1 keeps its absolute tolerance, since its marks do not fall.
  judges({ task: "entropy", source: [999, 1], format: 2 }, "value", { wrong: ["0.02", "0.014"] });
  judges({ task: "typical-size", source: [0.6, 0.4], length: 25, delta: 0.1 }, "value", {
    correct: ["26366510"],
    wrong: ["26366511", "26366510.4"],
    [NO_MARK]: ["2.6e7"],
  });
  judges({ task: "typical-size", source: [0.6, 0.4], length: 25, delta: 0.1, significantDigits: 3 }, "value", {
    correct: ["2.64e7", "26 400 000", "26366510"],
    wrong: ["2.74e7"],
  });
  judges({ ...INTERVAL, format: 2 }, null, {
    correct: [{ low: "61/250", high: "0,2510" }],
    [NO_MARK]: [
      { low: "0.24", high: "0.25" },
      { low: "0.24401", high: "0.251" },
    ],
    "wrong ends-out-of-order": [{ low: "0.251", high: "0.244" }],
    "wrong ends-out-of-range": [
      { low: "-0.1", high: "0.251" },
      { low: "0.244", high: "1.5" },
    ],
  });
  // The tied cuts A|BCDE and AB|CDE.
  judges({ task: "mean-length", method: "shannon-fano", source: [3, 1, 1, 1, 1] }, "value", {
    correct: ["15/7", "16/7", "2.14", "2.29"],
    wrong: ["2.21", "17/7"],
  });
});

describe("no tolerance admits", () => {
  judges({ task: "entropy", source: [0.7, 0.3], tolerance: 0.7 }, "value", {
    correct: ["0.9"],
    "wrong slip-natural-log": ["0.6109"],
    "wrong slip-decimal-log": ["0.2653"],
  });
  judges({ task: "entropy", source: [999, 1], tolerance: 0.1 }, "value", { "wrong out-of-range-value": ["-0.05"] });
  // 0.98559.
  judges({ task: "efficiency", source: [21, 48, 12, 8, 6, 5], tolerance: "5%" }, "value", {
    correct: ["0.96"],
    wrong: ["1.005", "101%"],
  });
  judges({ task: "kraft-sum", codewords: comb(12) }, "value", {
    correct: ["4095/4096", "0.9998", "1 - 2^-12"],
    wrong: ["1.0001"],
    [NO_MARK]: ["1", "1.00"],
  });
  judges({ task: "kraft-sum", codewords: ["0", "1", "0".repeat(10)] }, "value", {
    correct: ["1.001"],
    wrong: ["0.9999"],
    [NO_MARK]: ["1"],
  });
  judges({ task: "kraft-sum", codewords: "0 10 11", tolerance: 0.1 }, "value", {
    correct: ["1", "1.00", "100%"],
    wrong: ["0.99", "1.01"],
  });
  // 0.0072498, and 0.0072255 reversed.
  judges({ task: "divergence", p: [1, 1], q: [45, 55], format: 2 }, "value", {
    correct: ["0.00725"],
    "unreadable more-digits": ["0.0072"],
    wrong: ["0.00722555", "-0.001"],
    [NO_MARK]: ["0"],
  });
  judges({ task: "redundancy", source: [2, 1, 1] }, "value", {
    correct: ["0", "0.000", "-0"],
    wrong: ["-0.001", "0.05"],
  });
});

describe("every variant", () => {
  const variants = (codetree, task) =>
    Array.from(
      { length: 40 },
      (_, seed) => ct.variant({ ...assignmentOf({ task }), codetree }, `s${seed}`).questions[0],
    );
  const rounded = ct
    .tasks()
    .filter(({ parameters, answerFields }) => parameters.includes("decimals") && answerFields[0] === "value");

  for (const codetree of [1, 2]) {
    for (const { task } of rounded)
      test(`format ${codetree}, ${task}: three digits are right, two are not wrong, and a tenth more is`, () => {
        for (const question of variants(codetree, task)) {
          const value = Number(entries.get(task).solve(question).value);
          const judged = (typed) => outcome(question, { value: typed });
          const shown = JSON.stringify([question, value]);
          // A Kraft sum must also show its side of 1.
          if (task !== "kraft-sum" || value.toPrecision(3) !== "1.00")
            assert.equal(judged(value.toPrecision(3)), "correct", shown);
          assert.match(judged(value.toPrecision(2)), /^(correct|unreadable more-digits)$/, shown);
          if (codetree === 2) assert.match(judged((value * 1.1).toPrecision(6)), /^wrong/, shown);
        }
      });

    test(`format ${codetree}: an entropy from logarithms, or from terms, rounded to three decimals is right`, () => {
      const round = (value) => Number(value.toFixed(3));
      for (const question of variants(codetree, "entropy"))
        for (const term of [(p) => p * round(-Math.log2(p)), (p) => round(-p * Math.log2(p))]) {
          const value = question.source.reduce((total, [, p]) => total + term(Number(p)), 0).toPrecision(3);
          assert.equal(outcome(question, { value }), "correct", JSON.stringify([question, value]));
        }
    });
  }
});
