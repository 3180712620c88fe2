// The tasks whose question is the teacher's own. Expected values are worked by hand.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { assignmentOf, outcome } from "./judging.js";
import { assertRefused, assertWorded, ct } from "./support.js";

const sheetOf = (...questions) => ({ ...assignmentOf(...questions), codetree: 2 });
const posed = (question) => ct.variant(sheetOf(question), "ada").questions[0];
const marked = (assignment, answers) =>
  ct.mark(assignment, { codetree: 2, assignment: "sheet", student: "ada", answers });
const ruleCodes = (question) => ct.rules(posed(question)).map(({ code }) => code);

function judges(question, byVerdict) {
  for (const [verdict, answers] of Object.entries(byVerdict))
    for (const value of answers)
      test(`${question.expected}: ${value} is ${verdict}`, () =>
        assert.equal(outcome(posed(question), { value }).split(" ")[0], verdict));
}

function refuses(task, rows) {
  for (const [fields, code, parameter] of rows)
    test(`${JSON.stringify(fields)} is refused: ${code}`, () =>
      assertRefused(() => posed({ task, ...fields }), code, parameter ? { parameter } : {}));
}

describe("number", () => {
  // H = 2.121928 and L = 2.2.
  const five = (expected, more) => ({ task: "number", source: [4, 2, 2, 1, 1], expected, ...more });
  // Five a, two b and r, one c and d: Huffman's code takes 23 bits.
  const word = (expected) => ({ task: "number", text: "abracadabra", expected });
  judges(five("100*H/L"), { correct: ["96.5", "96,5 %", "96.45 percent"], wrong: ["0.965", "103.7"] });
  judges(five("H/L"), { correct: ["0.965", "96.5%"], wrong: ["1.04"] });
  judges(five("1000 H"), { correct: ["2122 b/s", "2120", "2.12 kbit/s"], wrong: ["2.12", "2200"] });
  judges(
    { ...five("1000 H"), prompt: "Quel débit, en bits par seconde ?" },
    { correct: ["2.12 kbit/s"], wrong: ["2122 kbit/s"] },
  );
  judges(
    { ...five("H"), prompt: { fr: "Quel débit, en kbit/s, pour 1000 mots de 8 bits ?" } },
    { correct: ["2.12 kbit/s"] },
  );
  judges(five("80 L / 8"), { correct: ["22 octets", "22 bytes", "176 bits, soit 22 octets"], wrong: ["22.01"] });
  judges(five("1000 H", { unit: "bit/s" }), {
    correct: ["2122", "2122 bit.s-1", "2,12 kbit·s⁻¹", "265.2 B/s"],
    wrong: ["2122 kbit/s", "2122 octets/s", "2.12"],
  });
  judges(five("H", { unit: "kbit/s" }), {
    correct: ["2.12", "2122 bit/s", "2.12 kb/s"],
    wrong: ["2.12 bit/s", "2.12 kB/s"],
  });
  judges(five("10 L", { unit: "byte" }), { correct: ["22", "176 bits", "22 B = 176 bits"], wrong: ["22 bits", "176"] });
  judges(five("H - L"), { correct: ["-0.0781"], wrong: ["0.0781"] });
  judges(five("1000(L - H)", { decimals: 2 }), { correct: ["78.07", "78.00"], wrong: ["83.00"] });
  judges(five("max(K,3) + min(D, 1.5) + floor(-H)"), { correct: ["3.5"] });
  judges(five("height", { codewords: "0 10 110 1110 1111" }), { correct: ["4"], wrong: ["3"] });
  judges(word("8n - size"), { correct: ["65 bits"], wrong: ["64"] });
  judges({ task: "number", expected: "exp(1) + pi - e" }, { correct: ["3.14"] });
  judges({ task: "number", expected: "ceil(log_5(125)) + floor(log10(1000))" }, { correct: ["6"] });
  // The first cut leaves 3 against 4, or 4 against 3: the lengths are 1, 3, 3, 3, 3 or 2, 2, 2, 3, 3.
  judges(five("7 L", { source: [3, 1, 1, 1, 1], method: "shannon-fano" }), { correct: ["15", "16"], wrong: ["17"] });

  test("a source is drawn only if a variable needs one", () => {
    assert.equal(posed({ task: "number", expected: 12 }).source, undefined);
    assert.equal(posed({ task: "number", expected: "2H" }).source.length, 5);
  });

  test("a whole result is asked exactly, unless the teacher sets a precision", () => {
    assert.equal(ruleCodes(five("1000 L")).at(-1), "rule-exact");
    assert.equal(ruleCodes(five("L")).at(-1), "rule-significant");
    assert.equal(ruleCodes(five("1000 L", { decimals: 1 })).at(-1), "rule-decimals");
  });

  test("it is judged on the student's own code", () => {
    const assignment = sheetOf(
      { task: "huffman", source: [4, 2, 2, 1, 1] },
      { task: "number", uses: "q1", expected: "height" },
    );
    const q1 = { codewords: ["00", "01", "10", "110", "111"] };
    assert.deepEqual(
      ["3", "4"].map((value) => marked(assignment, { q1, q2: { value } }).points),
      [2, 1],
    );
  });

  test("it follows through on the student's entropy", () => {
    const parts = [{ task: "entropy" }, { task: "number", expected: "100*H" }].map((each) => ({
      ...each,
      exercise: "e",
    }));
    const assignment = { ...sheetOf(...parts), exercises: [{ id: "e", source: [4, 2, 2, 1, 1] }] };
    const points = (value) => marked(assignment, { q1: { value: "1.8" }, q2: { value } }).points;
    assert.deepEqual(["180", "212", "190"].map(points), [1, 1, 0]);
  });

  refuses("number", [
    [{ expected: "100*Q" }, "unknown-variable", "expected"],
    [{ expected: "2*(H" }, "unreadable-formula", "expected"],
    [{ expected: "n H", source: [1, 2] }, "variable-needs-text", "expected"],
    [{ expected: "height" }, "variable-needs-code", "expected"],
    [{ expected: "1/(K-2)", source: [1, 2] }, "expected-undefined", "expected"],
    [{ expected: "H", topic: "storage" }, "conflicting-parameters", "topic"],
    [{ prompt: "How many?" }, "missing-option"],
  ]);
});

describe("formula", () => {
  const asked = (expected, variables) => ({ task: "formula", expected, variables });
  judges(asked("2p(1-p)"), {
    correct: [
      "2p - 2p²",
      "L = 2 p (1 - p) bits/symbol.",
      "2P(1-P)",
      "2 x p x (1-p)",
      "2.p.(1-p)",
      "(1-p)2p",
      "0,5 - 2(p-1/2)^2",
      "$2p\\left(1-p\\right)$",
      "2p-2p^2 = L",
    ],
    wrong: ["2p(1-p) + 10^-30", "2p", "1/0"],
    unreadable: ["2pq", "2p(1-p", "2p - 2p2", "h(p)", "="],
  });
  judges(asked("-p log2 p - (1-p) log(1-p)"), {
    correct: [
      "p log 1/p + (1-p) log 1/(1-p)",
      "-plog2p-(1-p)log₂(1−p)",
      "-(p ln p + (1-p) ln(1-p))/ln 2",
      "p\\log_2\\frac{1}{p}-(1-p)\\log_{2}(1-p)",
    ],
    wrong: ["-p ln p - (1-p) ln(1-p)", "p log(p-1)"],
    unreadable: ["h(p)"],
  });
  judges(asked("-p log p - (1-p) log(1-p) + 1 - p"), { correct: ["H(p)+1-p"], wrong: ["h(p) + p"] });
  judges(asked("h(p) + p log 3"), { correct: ["H_2(1-p) + log(3^p)"], unreadable: ["h(p) + 1.585p"] });
  judges(asked("x^2 + 2x", { x: [0, 5] }), { correct: ["x(x+2)", "x x + 2 × x"], wrong: ["3x"] });
  judges(asked("n/2^n + p", "p ∈ ]0 ; 0,5[ ; n dans 1..20"), {
    correct: ["n 2^-n + p", "p+n2⁻ⁿ"],
    wrong: ["p + 1/2^n"],
  });
  judges(asked("floor(log n) + 1", { n: "1..1000" }), { correct: ["⌈log₂(n+1)⌉"], wrong: ["\\lceil\\log_2 n\\rceil"] });
  judges(asked("p1 + 2 alpha", "p₁, α in [0, 1]"), { correct: ["p_{1} + 2\\alpha", "2α+p₁"], wrong: ["2p1 + α"] });
  judges(asked("log(K)/log(D)", "K in 2..9; D in 2..5"), { correct: ["log_D K", "\\log_{D}(K)"] });

  test("the echo shows the brackets", () => {
    for (const [value, text] of [
      ["1/2p", "(1 / 2) × p"],
      ["2^2p", "2^2 × p"],
      ["-p log 2p", "−p × log₂(2 × p)"],
      ["\\frac{1}{1-p}", "(1 / (1 − p))"],
    ]) {
      const [{ reading }] = ct.readAnswer(posed(asked("p")), { value }).fields;
      assertWorded(reading);
      assert.equal(reading.text, text);
    }
  });

  test("the rules name the variables, and h only if it may be used", () => {
    assert.deepEqual(ruleCodes(asked("n h(p)", "p in [0, 1]; n in 1..3")), [
      "rule-variable",
      "rule-whole-variable",
      "rule-formula",
      "rule-binary-entropy",
    ]);
    assert.deepEqual(ruleCodes(asked("p")), ["rule-variable", "rule-formula"]);
  });

  test("an answer that is too long or too deep cannot be read", () => {
    for (const value of ["p+".repeat(1000), "(".repeat(40), "ceil ".repeat(40), "min(".repeat(40), "log_{".repeat(40)])
      assert.equal(outcome(posed(asked("p")), { value: `${value}p` }), "unreadable limit");
  });

  refuses("formula", [
    [{ expected: "log(1-2p)" }, "formula-undefined", "expected"],
    [{ expected: "1/(n-1)", variables: "n in 1..9" }, "formula-undefined", "expected"],
    [{ expected: "p + q" }, "unknown-variable", "expected"],
    [{ expected: "p", variables: { p: [1, 0] } }, "unreadable-range", "variables"],
    [{ expected: "p", variables: "p" }, "unreadable-range", "variables"],
    [{ expected: "1", variables: "log in [0, 1]" }, "bad-variable", "variables"],
  ]);
});

describe("choice", () => {
  const options = ["a", "b", "c", "d", "e"];

  test("each right option earns its share, and each wrong one costs its own", () => {
    const question = posed({ task: "choice", options, correct: [0, 1], partialCredit: "parts" });
    const scores = [[0], [0, 1, 2], [0, 2, 3], [0, 1, 2, 3, 4]].map((chosen) => ct.check(question, { chosen }).score);
    assert.deepEqual(scores, [1 / 2, 2 / 3, 0, 0]);
  });

  test("several may be right if several are, or if the teacher says so", () => {
    const several = (more) => posed({ task: "choice", options, ...more }).multiple;
    assert.deepEqual([{ correct: [1] }, { correct: [1, 3] }, { correct: [1], multiple: true }].map(several), [
      undefined,
      true,
      true,
    ]);
  });

  refuses("choice", [
    [{ options }, "no-right-option", "correct"],
    [{ options, correct: [5] }, "unknown-option", "correct"],
    [{ options: ["a"], correct: [0] }, "option-count", "options"],
    [{ options: ["a", { en: " " }], correct: [0] }, "empty-option", "options"],
  ]);
});

describe("essay", () => {
  const modelAnswer = { en: "Because.", fr: "Parce que." };
  const assignment = sheetOf({ task: "essay", prompt: "Why?", modelAnswer });

  test("it waits for the teacher, unless it is blank", () => {
    const marks = ["So.", " "].map((text) => marked(assignment, { q1: { text } }));
    assert.deepEqual(
      marks.map(({ pending, questions }) => [pending, questions[0].verdict]),
      [
        [1, "to-mark"],
        [0, "unanswered"],
      ],
    );
  });

  test("the solution is the model answer", () => {
    assert.deepEqual(ct.solve(posed(assignment.questions[0])).answer, { text: modelAnswer });
    for (const topic of ["prefix-decoding", "no-universal-coder", "longer-blocks", "longest-words"]) {
      const [step] = ct.solve(posed({ task: "essay", topic })).steps;
      assertWorded(step);
      assert.equal(step.code, `model-${topic}`);
    }
  });
});
