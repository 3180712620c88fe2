import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { assertRefused, ct, words } from "./support.js";

const assignmentOf = (...questions) => ({
  codetree: 1,
  id: "sheet",
  questions: questions.map((question, index) => ({ id: `q${index + 1}`, ...question })),
});
const outcome = (question, answer, options) => {
  const { verdict, feedback } = ct.check(question, answer, options);
  for (const language of ["en", "fr"])
    for (const message of feedback)
      assert.doesNotMatch(ct.describe(message, { language }), /^[\w-]+$|undefined|\[object| {2}| [,.]/);
  return [verdict, ...feedback.slice(0, 1).map(({ code }) => code)].join(" ");
};

/** Makes a right answer wrong, by a rule that does not consult the checker. */
function spoiled(question, answer) {
  const [[name, value]] = Object.entries(answer);
  if (name === "impossible")
    return { codewords: question.lengths.map((length, index) => index.toString(2).padStart(length, "0")) };
  if (typeof value === "boolean") return { ...answer, [name]: !value };
  if (name === "codewords") return { codewords: value.with(0, `${value[0]}0`) };
  if (name === "words") return { words: value.slice(1) };
  if (name === "sets") return { sets: value.replace("{", "{0101010101, ") };
  if (name === "value")
    return {
      value: String(
        value.split("/").reduce((top, bottom) => top / bottom) * 1 + (/size|set/.test(question.task) ? 1 : 0.05),
      ),
    };
  if (name === "low") return { low: answer.high, high: answer.high };
  // A proper start of a shortest ambiguous string is not ambiguous; a code short of its last token is not whole.
  return { [name]: value.includes(" ") ? value.replace(/ \S+$/, "") : value.slice(0, -1) };
}

describe("over hundreds of seeds, the solution earns full marks and a spoiled one does not", () => {
  const variations = [
    ...[3, 4].map((radix) => ({ task: "huffman", radix })),
    { task: "huffman", blockLength: 3 },
    { task: "shannon", accept: "cumulative", radix: 3 },
    { task: "code-from-lengths", radix: 3 },
    { task: "classify", radix: 3 },
    { task: "sardinas-patterson", codewords: { random: { symbols: 8 } } },
    { task: "tunstall", radix: 3 },
    { task: "efficiency", source: { random: { symbols: 7 } }, radix: 3 },
    { task: "entropy", base: "e" },
    ...["lz78-encode", "lz78-decode"].flatMap((task) =>
      ["fixed", "growing"].map((indexWidth) => ({ task, indexWidth })),
    ),
    { task: "lzw-decode", firstIndex: 1, alphabet: "xyz" },
  ];
  for (const template of [...ct.tasks().map(({ task }) => ({ task })), ...variations]) {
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
        if (seed < 5)
          for (const message of [...steps, ...judged.feedback])
            assert.doesNotMatch(ct.describe(message, { language: "fr" }), /^[\w-]+$|undefined|\[object| {2}/);
        if (question.source)
          assert.equal(
            question.source.reduce((total, [, weight]) => total + Math.round(100 * weight), 0),
            100,
          );
        seen.add(JSON.stringify(question));
      }
      assert.ok(seen.size >= 8, `only ${seen.size} different exercises`);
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
  const ties = { task: "huffman", source: [0.4, 0.2, 0.2, 0.1, 0.1] };
  const code = (text) => ({ codewords: words(text) });
  const mean = { task: "mean-length", source: [0.5, 0.3, 0.2], codewords: words("0 10 11") };
  const sets = { task: "sardinas-patterson", codewords: "{1, 011, 01110, 1110, 10011}" };
  const tunstall = { task: "tunstall", source: { a: 0.7, b: 0.3 }, length: 3 };
  const lz77 = { task: "lz77-encode", text: "cabracadabrarrarrad", window: 7, lookahead: 6 };
  const interval = { task: "arithmetic", source: { 1: 0.2, 2: 0.3, 3: 0.5 }, text: "113231" };
  for (const [question, answer, expected] of [
    ...["00 10 11 010 011", "1 01 000 0010 0011", "0 110 10 1111 1110", "0 100 101 110 111", "11 00 01 101 100"].map(
      (each) => [ties, code(each), "correct"],
    ),
    [ties, code("0 100 110 101 111"), "optimal-not-huffman wrong-merge"],
    [huffman, { codewords: "00, 01, 10, 11" }, "correct"],
    [huffman, { codewords: { D: "11", C: "10", B: "0 1", A: "00" } }, "correct"],
    [huffman, code("00 10 01 11"), "optimal-not-huffman wrong-merge"],
    [{ ...huffman, task: "optimal-code" }, code("00 10 01 11"), "correct"],
    [{ ...huffman, task: "optimal-code" }, code("10 0 110 111"), "not-optimal improve-swap"],
    [{ task: "optimal-code", source: [2, 1, 1] }, code("0 01 11"), "not-prefix-free prefix-pair"],
    [
      { task: "huffman", source: [0.35, 0.3, 0.2, 0.15], radix: 3 },
      code("0 10 11 12"),
      "not-optimal missing-unused-leaves",
    ],
    [{ task: "huffman", source: [5, 3, 0] }, { codewords: ["0", "1", null] }, "correct"],
    [huffman, code("00 01 10"), "unreadable codeword-count"],
    [huffman, code("00 01 10 12"), "unreadable invalid-digit"],
    [huffman, code("00 01 10 "), "unreadable blank-codeword"],
    [huffman, null, "unreadable no-answer"],
    [huffman, { codewords: 7 }, "unreadable invalid-argument"],
    [huffman, { codewords: ["0".repeat(1e5), "1", "1", "1"] }, "unreadable limit"],
    ...["00 01 10 110 111", "0 100 101 110 111"].map((each) => [
      { task: "shannon-fano", source: [7, 3, 3, 2, 2] },
      code(each),
      "correct",
    ]),
    [{ task: "shannon-fano", source: [7, 3, 3, 2, 2] }, code("0 10 110 1110 1111"), "not-shannon-fano wrong-cut"],
    [{ task: "shannon", source: [0.9, 0.1] }, code("0 1000"), "correct"],
    [{ task: "shannon", source: [0.9, 0.1], accept: "cumulative" }, code("0 1000"), "wrong wrong-cumulative-word"],
    [{ task: "shannon", source: [0.3, 0.3, 0.4], accept: "cumulative" }, code("10 01 00"), "correct"],
    [{ task: "shannon-fano-elias", source: [2, 4, 1, 1] }, code("001 10 1101 1110"), "wrong wrong-midpoint-word"],
    [{ task: "code-from-lengths", lengths: "1, 2, 2, 3" }, { impossible: true }, "correct"],
    [{ task: "code-from-lengths", lengths: [1, 2, 2] }, { impossible: true }, "wrong kraft-holds"],
    [
      { task: "classify", codewords: "10 00 11 110" },
      { nonSingular: true, uniquelyDecodable: false, prefixFree: "non" },
      "partly-correct decodable-by-test",
    ],
    [{ task: "ambiguous-string", codewords: sets.codewords }, { digits: "011101110011" }, "correct"],
    [{ task: "ambiguous-string", codewords: sets.codewords }, { digits: "1011" }, "wrong one-reading"],
    [sets, { sets: "U1 = {0011, 110, 10}\nU2 = {0,10,011}\nU3 = {ε, 0, 10, 11, 011, 1110}" }, "correct"],
    [sets, { sets: "10 110 0011 ; 0 10 011" }, "wrong stopped-early"],
    [sets, { sets: "{10, 110}" }, "wrong missing-suffix"],
    ...["{0}", "{0} {0}", "0\n0\n0\n0"].map((typed) => [
      { ...sets, codewords: "10 00 11 110" },
      { sets: typed },
      "correct",
    ]),
    ...["∅", "{}", [[]]].map((typed) => [{ ...sets, codewords: "0 1" }, { sets: typed }, "correct"]),
    [{ task: "encode", codewords: "a 0, b 10, c 11", text: "cab" }, { digits: "11|0|10" }, "correct"],
    [{ task: "encode", codewords: "a 0, b 10, c 11", text: "cab" }, { digits: "11110" }, "wrong wrong-digits"],
    [{ task: "decode", codewords: words("0 10 11"), digits: "11010" }, { text: "c a b" }, "correct"],
    [{ task: "decode", codewords: "a 0, A 10, c 11", digits: "010" }, { text: "aa" }, "wrong wrong-symbol"],
    [tunstall, { words: "aaaaa aaaab aaab aab aba abb ba bb" }, "correct"],
    [tunstall, { words: "bb, bab, baa, ab, aab, aaab, aaaab, aaaaa" }, "correct"],
    [tunstall, { words: "aaaaa aaaab aaab aab ab ba bb" }, "wrong room-for-a-split"],
    [tunstall, { words: "aaa aab aba abb baa bab bba bbb" }, "wrong wrong-split"],
    [{ task: "lz78-encode", text: "aba" }, { tokens: "(0,a)(0,b)(1,ε)" }, "correct"],
    [{ task: "lz78-encode", text: "aba" }, { tokens: "(0,a) (0,b)" }, "wrong slip-last-phrase"],
    [
      { task: "lz78-encode", text: "1011010100010", indexWidth: "growing" },
      { tokens: "1 00 011 101 1000 0100 0010" },
      "correct",
    ],
    [{ task: "lzw-encode", text: "xyxyxyx" }, { indices: "1 2 3 5" }, "wrong slip-first-index"],
    ...[2, 5].map((distance) => [
      lz77,
      { tokens: `(0,0,c) (0,0,a) (0,0,b) (0,0,r) (3,1,c) (${distance},1,d) (7,4,r) (3,5,d)` },
      "correct",
    ]),
    [lz77, { tokens: "(0,0,c) (0,0,a) (0,0,b) (0,0,r) (3,1,c) (3,1,d) (7,4,r) (3,5,d)" }, "wrong wrong-token"],
    [lz77, { tokens: "(0,0,c) (0,0,a) (0,0,b) (0,0,r) (0,0,a)" }, "wrong match-too-short"],
    [interval, { low: "0,027", high: "69/2500" }, "correct"],
    [interval, { low: "0.03", high: "0.0306" }, "wrong outside-interval"],
    ...["2,38", "19/8", "2.38 bits", "H ≈ 2.377 bit/symbole", 2.37].map((value) => [
      { task: "entropy", source: words(".3 .25 .2 .1 .08 .07") },
      { value },
      "correct",
    ]),
    [{ task: "entropy", source: [0.7, 0.3] }, { value: "0.611" }, "wrong slip-natural-log"],
    [{ task: "entropy", source: [0.7, 0.3], tolerance: 0.001 }, { value: "0.88" }, "wrong imprecise"],
    [{ task: "entropy", source: [0.7, 0.3] }, { value: "about one" }, "unreadable unreadable-number"],
    [mean, { value: "1.51" }, "correct"],
    [mean, { value: "1.5101" }, "wrong imprecise"],
    [mean, { value: "5/3" }, "wrong slip-unweighted"],
    ...["98.5 %", "0,9856", "98,6"].map((value) => [
      { task: "efficiency", source: [21, 48, 12, 8, 6, 5] },
      { value },
      "correct",
    ]),
    [{ task: "efficiency", source: [21, 48, 12, 8, 6, 5] }, { value: "0.99" }, "wrong imprecise"],
    [{ task: "kraft-sum", codewords: sets.codewords }, { value: "3/4" }, "correct"],
    [{ ...tunstall, task: "tunstall-rate" }, { value: "0.91" }, "correct"],
    [{ task: "divergence", p: [1, 1], q: [0, 1] }, { value: "+∞" }, "correct"],
    [{ task: "divergence", p: [1, 1], q: [3, 1] }, { value: "0.189" }, "wrong slip-reversed"],
    [{ task: "joint", matrix: "1/2 0\n0 1/2", measure: "hxy" }, { value: "2" }, "wrong slip-independence"],
    [{ task: "typical-size", source: [0.6, 0.4], length: 25, delta: 0.1 }, { value: "26 366 510" }, "correct"],
    [{ task: "typical-probability", source: [0.6, 0.4], length: 25, delta: 0.1 }, { value: "93.6%" }, "correct"],
    [
      { task: "smallest-set", source: [0.9, 0.1], length: 10, epsilon: 0.05 },
      { value: "176" },
      "wrong slip-whole-class",
    ],
  ]) {
    test(`${question.task}: ${JSON.stringify(answer).slice(0, 80)}`, () =>
      assert.equal(outcome(question, answer), expected));
  }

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
    assert.equal(outcome(question, { value: "1.5" }, { earlier: { codewords: words("10 11 0") } }), "wrong too-low");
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
    assertRefused(() => ct.variant({ ...chained, codetree: 2 }, "s"), "newer-format");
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
