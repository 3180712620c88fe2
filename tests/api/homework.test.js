import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { assignmentOf, outcome } from "./judging.js";
import { assertExact, assertNear, assertRefused, assertWorded, ct, words } from "./support.js";
import { entries, templatesOf } from "./task-entries.js";
import { workspace } from "./workspace.js";

/** Makes a right answer wrong, by a rule that does not consult the checker. */
function spoiled(question, answer) {
  if (answer.counts) return { counts: Object.fromEntries(Object.entries(answer.counts).slice(1)) };
  const [[name, value]] = Object.entries(answer);
  if (name === "impossible")
    return { codewords: question.lengths.map((length, index) => index.toString(2).padStart(length, "0")) };
  if (typeof value === "boolean") return { ...answer, [name]: !value };
  if (name === "codewords") return { codewords: value.with(0, `${value[0]}0`) };
  if (name === "words") return { words: value.slice(1) };
  if (name === "sets") return { sets: value.replace("{", "{0101010101, ") };
  if (name === "law") return { law: value.replace(/^\S+/, "0.999") };
  if (name === "chosen") return { chosen: question.options.map((_, index) => index) };
  if (question.task === "formula") return { value: `${value} + p^2` };
  if (question.task === "number") return { value: `1.25 × (${value}) + 0.02` };
  // Another choice among Fano's ties may cost a few bits more.
  if (question.task === "coded-size") return { value: String(2 * value) };
  // Further than rounding to two significant digits can go.
  if (name === "value")
    return {
      value: String(
        value.split("/").reduce((top, bottom) => top / bottom) * 1 + (/size|set/.test(question.task) ? 1 : 0.25),
      ),
    };
  if (question.task === "decode") return { text: value + question.symbols[0] };
  if (name === "low") return { low: answer.high, high: answer.high };
  // A proper start of a shortest ambiguous string is not ambiguous; a code short of its last token is not whole.
  return { [name]: value.includes(" ") ? value.replace(/ \S+$/, "") : value.slice(0, -1) };
}

describe("over hundreds of seeds, the solution earns full marks and a spoiled one does not", () => {
  const automatic = ct.tasks().filter(({ task }) => !entries.get(task).markedByHand);
  for (const template of automatic.flatMap(({ task }) => templatesOf(task))) {
    test(JSON.stringify(template), () => {
      const seen = new Set();
      for (let seed = 0; seed < 200; seed++) {
        const [question] = ct.variant(assignmentOf(template), `s${seed}`).questions;
        const { answer, steps } = ct.solve(question);
        assert.deepEqual(
          ct.check(question, answer),
          { score: 1, verdict: "correct", feedback: [] },
          JSON.stringify(question),
        );
        const judged = ct.check(question, spoiled(question, answer));
        assert.ok(
          judged.score < 1 && judged.verdict !== "unreadable" && judged.feedback.length > 0,
          JSON.stringify([question, judged]),
        );
        assert.ok(steps.length > 0);
        if (seed < 5) [...steps, ...judged.feedback].forEach(assertWorded);
        if (question.source?.some(([, weight]) => weight.includes(".")))
          assert.equal(
            question.source.reduce((total, [, weight]) => total + Math.round(100 * weight), 0),
            100,
          );
        seen.add(JSON.stringify(question));
      }
      const isFixed = [template.text, template.source, template.codewords, template.matrix].some(
        (data) => data && !data.random,
      );
      assert.ok(isFixed || seen.size >= 8, `only ${seen.size} different exercises`);
    });
  }
});

test("yes/no tasks have a balanced mix of verdicts", () => {
  const share = (task, field) => {
    const answers = Array.from(
      { length: 400 },
      (_, seed) => ct.solve(ct.variant(assignmentOf({ task }), String(seed)).questions[0]).answer,
    );
    return answers.filter((answer) => answer[field]).length / 400;
  };
  for (const [task, field, expected] of [
    ["classify", "nonSingular", 0.75],
    ["classify", "uniquelyDecodable", 0.5],
    ["classify", "prefixFree", 0.25],
    ["judge-dictionary", "admissible", 0.5],
    ["judge-dictionary", "valid", 0.71],
    ["code-from-lengths", "impossible", 0.5],
  ]) {
    assert.ok(Math.abs(share(task, field) - expected) < 0.08, `${task} ${field}`);
  }
});

describe("answers", () => {
  const huffman = { task: "huffman", source: [4, 3, 2, 2] };
  const code = (text) => ({ codewords: words(text) });

  test("an optimal code that is not Huffman's earns half, or what the teacher set", () => {
    assert.deepEqual(
      [huffman, { ...huffman, optimalCredit: "75%" }].map((question) => ct.check(question, code("00 10 01 11")).score),
      [0.5, 0.75],
    );
    assert.deepEqual(ct.check(huffman, code("10 0 110 111")).feedback[1], {
      code: "mean-length-gap",
      length: "23/11",
      gap: "1/11",
    });
  });

  test("a fault in the question is not blamed on the answer", () => {
    assertRefused(() => ct.check({ task: "tunstall", source: [1], length: 3 }, { words: "A" }), "one-letter-source");
    assertRefused(() => ct.check({ task: "huffman", source: { random: {} } }, code("0 1")), "needs-variant");
  });
});

describe("the steps of a worked solution", () => {
  /** Reads one field of every step that has a given code. */
  function stepsOf(question) {
    const { steps } = ct.solve(question);
    steps.forEach(assertWorded);
    return (code, field) => steps.filter((step) => step.code === code).map((step) => step[field]);
  }
  function assertEach(assertion, actual, expected) {
    assert.equal(actual.length, expected.length, `${actual} against ${expected}`);
    for (const [index, value] of expected.entries()) assertion(actual[index], value);
  }

  test("ternary Huffman, with an unused leaf", () => {
    const step = stepsOf({ task: "huffman", source: [0.4, 0.3, 0.2, 0.05, 0.03, 0.02], radix: 3 });
    assert.deepEqual([step("step-unused-leaves", "unused"), step("step-unused-leaves", "merged")], [[1], [2]]);
    assertEach(assertExact, step("step-merge", "sum"), [0.05, 0.3, 1]);
    assertEach(assertExact, step("step-read-code", "length"), [1.35]);
  });

  test("Sardinas-Patterson", () => {
    const step = stepsOf({ task: "sardinas-patterson", codewords: "1 011 01110 1110 10011" });
    assert.deepEqual(step("step-dangling-set", "number"), [1, 2, 3]);
    assert.deepEqual(
      step("step-dangling-set", "suffixes").map((set) => new Set(set)),
      [words("10 110 0011"), words("0 10 011"), ["", ...words("0 10 11 011 1110")]].map((set) => new Set(set)),
    );
    assert.deepEqual(step("has-two-readings", "digits"), ["111011"]);
  });

  test("decoding", () => {
    const step = stepsOf({ task: "decode", codewords: "0 10 110 111", symbols: [..."1234"], digits: "0110111100110" });
    assert.deepEqual(step("step-decode", "codeword"), words("0 110 111 10 0 110"));
    assert.deepEqual(step("step-decode", "symbol"), words("1 3 4 2 1 3"));
  });

  test("efficiency", () => {
    const step = stepsOf({ task: "efficiency", source: [21, 48, 12, 8, 6, 5] });
    assert.deepEqual(step("step-lengths", "lengths"), [[2, 1, 3, 4, 5, 5]]);
    assertEach(assertExact, step("step-mean-length", "length"), [2.13]);
    assertEach(assertNear, step("step-entropy", "entropy"), [2.0993]);
    assertEach(assertNear, step("step-efficiency", "value"), [2.0993 / 2.13]);
  });

  test("Tunstall's rate, whose last split is a tie", () => {
    const step = stepsOf({ task: "tunstall-rate", source: { a: 0.7, b: 0.3 }, length: 3 });
    assert.deepEqual(step("step-letters", "count"), [8]);
    assert.deepEqual([step("step-split", "text"), step("step-tied-split", "text")], [words("a aa aaa b aaaa"), ["ab"]]);
    assertEach(assertExact, step("step-split", "probability"), [0.7, 0.49, 0.343, 0.3, 0.2401]);
    assertEach(assertExact, step("step-tunstall-rate", "mean"), [3.2831]);
    assertEach(assertNear, step("step-tunstall-rate", "rate"), [0.9138]);
  });

  test("LZ78, in bits of growing width", () => {
    const step = stepsOf({ task: "lz78-encode", text: "1011010100010", indexWidth: "growing" });
    assert.deepEqual(step("step-encode", "symbol"), words("1 0 11 01 010 00 10"));
    assert.deepEqual(step("step-encode", "codeword"), words("(0,1) (0,0) (1,1) (2,1) (4,0) (2,0) (1,0)"));
    assert.deepEqual(step("step-bit-widths", "widths"), [[0, 1, 2, 2, 3, 3, 3]]);
    assert.deepEqual(step("step-bit-widths", "letterBits"), [1]);
  });

  test("LZW", () => {
    const step = stepsOf({ task: "lzw-encode", text: "xyxyxyx" });
    assert.deepEqual([...step("step-lzw", "codeword"), ...step("step-encode", "codeword")], words("0 1 2 4"));
    assert.deepEqual(step("step-lzw", "entry"), words("xy yx xyx"));
    assert.deepEqual(step("step-lzw", "number"), [2, 3, 4]);
  });

  test("LZ77, with a match that overlaps", () => {
    const step = stepsOf({ task: "lz77-encode", text: "abababc" });
    assert.deepEqual(step("step-encode", "symbol"), words("a b ababc"));
    assert.deepEqual(step("step-encode", "codeword"), words("(0,0,a) (0,0,b) (2,4,c)"));
  });

  test("arithmetic coding", () => {
    const step = stepsOf({ task: "arithmetic", source: { 1: 0.2, 2: 0.3, 3: 0.5 }, text: "113231" });
    assertEach(assertExact, step("step-interval", "low"), [0, 0, 0.02, 0.024, 0.027, 0.027]);
    assertEach(assertExact, step("step-interval", "high"), [0.2, 0.04, 0.04, 0.03, 0.03, 0.0276]);
  });

  test("a divergence", () => {
    const step = stepsOf({ task: "divergence", p: [3, 1], q: [1, 1] });
    assertEach(assertExact, step("step-term", "probability"), [0.75, 0.25]);
    assertEach(assertNear, step("step-term", "logarithm"), [0.584963, -1]);
    assertEach(assertNear, step("step-term", "term"), [0.438722, -0.25]);
    assertEach(assertNear, step("step-sum", "value"), [0.188722]);
  });

  test("the smallest set, which takes part of a class", () => {
    const step = stepsOf({ task: "smallest-set", source: [0.9, 0.1], length: 10, epsilon: 0.05 });
    assertEach(assertExact, step("step-target", "target"), [0.95]);
    assert.deepEqual(step("step-take-class", "size"), words("1 10 45 120"));
    assert.deepEqual(step("step-take-class", "taken"), words("1 10 45 43"));
    assertEach(assertNear, step("step-take-class", "probability"), [0.348678, 0.736099, 0.929809, 0.950376]);
    assert.deepEqual(step("step-set-size", "size"), ["99"]);
  });
});

describe("assignments", () => {
  const source = { a: 0.5, b: 0.3, c: 0.2 };
  const chained = assignmentOf(
    { task: "mean-length", uses: "q2" },
    { task: "huffman", source, points: 4 },
    { task: "encode", uses: "q2", text: "abc" },
  );
  const submission = (answers, rest) => ({ codetree: 1, assignment: "sheet", student: "s1", answers, ...rest });

  test("later questions are judged on the student's own code", () => {
    const marked = ct.mark(
      chained,
      submission({ q1: { value: "1.8" }, q2: { codewords: words("10 11 0") }, q3: { digits: "10110" } }),
    );
    assert.deepEqual(
      [marked.points, marked.maxPoints, marked.questions.map(({ verdict }) => verdict)],
      [2, 6, ["correct", "not-optimal", "correct"]],
    );
    assert.deepEqual(
      ct.mark(chained, submission({ q1: { value: "1.5" } })).questions.map(({ verdict }) => verdict),
      ["correct", "unanswered", "unanswered"],
    );
    const [question] = ct.variant(chained, "s1").questions;
    assert.equal(outcome(question, { value: "1.6" }, { earlier: { codewords: words("10 11 0") } }), "wrong too-low");
  });

  test("scores and questions inside a submission are ignored", () => {
    const forged = submission(
      { q2: { codewords: words("0 0 0"), score: 1, verdict: "correct" } },
      { points: 6, questions: [{ id: "q2", task: "huffman", source: [1] }] },
    );
    assert.equal(ct.mark(chained, forged).points, 0);
  });

  test("a variant depends on the assignment, the question's id and the student, and on nothing else", () => {
    const [first, second] = [
      { id: "a", task: "huffman" },
      { id: "b", task: "lz78-encode" },
    ];
    const variant = (questions, student, id = "sheet") =>
      ct.variant({ codetree: 1, id, questions }, student).questions.find((each) => each.id === "a");
    const reference = variant([first, second], "Élodie");
    assert.deepEqual(variant([{ id: "new", task: "classify" }, second, first], "  éLODIE\u00a0"), reference);
    assert.notDeepEqual(variant([first], "Elodie"), reference);
    assert.notDeepEqual(variant([first], "Élodie", "other"), reference);
  });

  test("faults name the question", () => {
    assertRefused(() => ct.variant(assignmentOf({ task: "huffman", source: "A 1\nB x" }), "s"), "unreadable-weight", {
      question: "q1",
      parameter: "source",
      row: 2,
    });
    assertRefused(() => ct.variant(assignmentOf({ task: "morse" }), "s"), "unknown-choice", { question: "q1" });
    assertRefused(
      () => ct.variant(assignmentOf({ task: "entropy" }, { task: "encode", uses: "q1" }), "s"),
      "cannot-build-on",
      { question: "q2" },
    );
    assertRefused(
      () => ct.variant(assignmentOf({ task: "entropy" }, { id: "q1", task: "entropy" }), "s"),
      "duplicate-question",
    );
    assertRefused(() => ct.variant({ ...chained, codetree: 3 }, "s"), "newer-format");
  });

  test("an empty assignment, or another kind of file, is refused", () => {
    assertRefused(() => ct.variant(assignmentOf(), "s"), "no-questions");
    for (const other of [{ hello: 1 }, submission({})])
      assertRefused(() => ct.variant(other, "s"), "not-an-assignment");
  });

  test("a question cannot build on a missing one, nor encode with a code for blocks", () => {
    const refused = (...questions) => ct.variant(assignmentOf(...questions), "s");
    assertRefused(() => refused({ task: "mean-length", uses: "q9" }), "cannot-build-on", { other: "q9" });
    assertRefused(
      () => refused({ task: "huffman", blockLength: 2 }, { task: "encode", uses: "q1" }),
      "cannot-build-on",
      {
        question: "q2",
        other: "q1",
      },
    );
  });

  test("answers written under another identifier are noted", () => {
    const notes = (student) => ct.mark(chained, submission({}), { student }).notes;
    assert.deepEqual(notes("s2"), [{ code: "other-student", found: "s1", expected: "s2" }]);
    assertWorded(notes("s2")[0]);
    assert.deepEqual(notes(" S1"), []);
  });

  test("the command says why nothing could be marked", (t) => {
    const { run } = workspace(t, { "a.json": chained, "s.json": submission({}), "notes.txt": "Name,Mark\ns1,3\n" });
    for (const [args, reason] of [
      ["mark notes.txt s.json", /not a Codetree assignment/],
      ["mark a.json notes.txt", /No submission could be marked/],
      ["mark a.json s.json --format canvas --gradebook notes.txt", /not a Canvas gradebook export/],
    ]) {
      const { status, stdout, stderr } = run(args);
      assert.match(stderr, reason);
      assert.deepEqual([status, stdout], [1, ""]);
    }
  });

  test("a mark that could go to two rows of a gradebook goes to neither", (t) => {
    const { run } = workspace(t, {
      "a.json": chained,
      "s.json": submission({ q1: { value: "1.5" } }, { student: "12" }),
      "c.csv": "Student,ID,SIS User ID,Quiz (7)\nAda,11,12,\nBob,12,13,\n",
    });
    const { stdout, stderr } = run("mark a.json s.json --format canvas --gradebook c.csv --column Quiz");
    assert.match(stderr, /“12” matches several rows/);
    assert.deepEqual(stdout.trim().split("\r\n").slice(1), ["Ada,11,12,", "Bob,12,13,"]);
  });

  test("a pile: bad files are listed, the later duplicate counts, and mistakes are ranked", () => {
    const wrong = { q2: { codewords: words("0 01 11") } };
    const files = [
      submission(wrong, { savedAt: "2026-01-02T00:00:00Z" }),
      submission({ q2: { codewords: words("0 10 11") } }, { student: " S1", savedAt: "2026-01-03T00:00:00Z" }),
      submission(wrong, { student: "s2" }),
      submission(wrong, { student: "s3" }),
      submission({}, { student: "s4" }),
      submission(wrong, { assignment: "other" }),
      '{"codetree": 1, "answers": ',
      "[".repeat(1000),
      chained,
    ].map((each, index) => ({ name: `f${index}`, submission: each }));
    const { students, problems, questions } = ct.markAll(chained, files);
    assert.deepEqual(
      students.map(({ file, points }) => [file, points]),
      [
        ["f1", 4],
        ["f2", 0],
        ["f3", 0],
        ["f4", 0],
      ],
    );
    assert.deepEqual(
      problems.map(({ file, cause }) => `${file} ${cause.code}`),
      ["f0 duplicate-submission", "f5 wrong-assignment", "f6 invalid-json", "f7 limit", "f8 not-a-submission"],
    );
    assert.deepEqual(
      questions[1].mistakes.map(({ verdict, count }) => [verdict, count]),
      [
        ["not-prefix-free", 2],
        ["unanswered", 1],
      ],
    );
  });
});
