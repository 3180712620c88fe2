// Exercises with parts: shared data, conventions, and follow-through on the student's own values.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { outcome } from "./judging.js";
import { countsOf } from "./reference/counts.js";
import { assertWorded, ct } from "./support.js";
import { entries } from "./task-entries.js";

/** The parts get the ids a, b… A part may be just its task. */
const exerciseOf = (data, parts, more) => ({
  codetree: 2,
  id: "sheet",
  exercises: [{ id: "e", ...data }],
  questions: parts.map((part, index) => ({
    id: "abcdefgh"[index],
    exercise: "e",
    ...(part.task ? part : { task: part }),
  })),
  ...more,
});
const alone = (question, more) =>
  ct.variant({ codetree: 2, id: "sheet", questions: [{ id: "a", ...question }], ...more }, "1").questions[0];
const markOf = (assignment, answers, options) =>
  ct.mark(assignment, { codetree: 1, assignment: "sheet", student: "1", answers }, options);
const scores = (assignment, answers) => markOf(assignment, answers).questions.map(({ score }) => score);
const STUDENTS = Array.from({ length: 25 }, (_, index) => `s${index}`);

function faultOf(assignment) {
  try {
    ct.variant(assignment, "1");
  } catch ({ code, details }) {
    assertWorded({ code, ...details });
    return [code, details.exercise, details.question, details.parameter ?? details.convention]
      .filter(Boolean)
      .join(" ");
  }
  assert.fail("it was accepted");
}

const SIX_PARTS = [
  "count-symbols",
  "entropy",
  "huffman",
  ...["mean-length", "efficiency", "compression-ratio"].map((task) => ({ task, uses: "c" })),
];

describe("shared data", () => {
  const shared = {
    "real words": [{ text: { random: { words: "fr" } } }, SIX_PARTS],
    "a source in counts": [
      { source: { random: { symbols: 6, counts: true } } },
      ["entropy", "shannon-fano", "huffman", { task: "encode", uses: "c" }],
    ],
    "a code": [{ codewords: { random: {} } }, ["kraft-sum", "decode", "encode", "mean-length"]],
    "a named code and its source": [
      { codewords: "x 0, y 10, z 11", source: "z 1; x 5; y 2" },
      ["decode", "mean-length"],
    ],
    "a table": [
      { matrix: { random: {} } },
      [
        { task: "joint", measure: "hxy" },
        { task: "joint", measure: "hxGivenY" },
      ],
    ],
    "a text to compress": [
      { text: { random: { length: 18 } } },
      ["lz78-encode", "lzw-encode", { task: "compression-ratio", coder: "lzw" }],
    ],
    blocks: [{ source: { random: { symbols: 2 } }, blockLength: 3 }, ["huffman", { task: "mean-length", uses: "a" }]],
  };
  for (const [name, [data, parts]] of Object.entries(shared))
    test(`${name}: every part has it, stands alone, and is right by the reference`, () => {
      const assignment = exerciseOf(data, parts);
      for (const student of STUDENTS) {
        const { questions, exercises } = ct.variant(assignment, student);
        const answers = {};
        for (const posed of questions) {
          for (const key of Object.keys(data)) if (key in posed) assert.deepEqual(posed[key], exercises[0][key]);
          assert.deepEqual(ct.pose(posed).source, posed.source);
          answers[posed.id] = entries.get(posed.task).solve(posed, answers[posed.uses]);
          assert.equal(outcome(posed, answers[posed.id], { answers }), "correct", JSON.stringify(posed));
        }
        const marked = ct.mark(assignment, { codetree: 1, assignment: "sheet", student, answers });
        assert.equal(marked.points, parts.length);
      }
    });

  test("a code is paired with its source by name", () => {
    const posed = alone({ task: "mean-length", codewords: "x 0, y 10, z 11", source: "z 1; x 5; y 2" });
    assert.equal(outcome(posed, { value: "11/8" }), "correct");
  });

  test("drawn words and counts have the size asked", () => {
    for (const words of ["en", "fr"])
      for (const length of [5, 12, 24, 60, 200]) {
        const { text } = alone({ task: "huffman", text: { random: { words, length } } });
        assert.match(text, /^[A-Z]{2,}( [A-Z]{2,})*$/);
        assert.equal(text.length, length);
      }
    assert.equal(
      countsOf(alone({ task: "entropy", text: { random: { words: "fr", length: 20, symbols: 6 } } })).size,
      6,
    );
    const { source } = alone({ task: "huffman", source: { random: { symbols: 9, counts: true } } });
    assert.equal(source.filter(([, weight]) => /^[1-9]\d*$/.test(weight)).length, 9);
  });

  test("a part's own data prevails", () => {
    const [first, second] = ct.variant(
      exerciseOf({ source: "a 1; b 3" }, ["entropy", { task: "entropy", text: "xyz" }]),
      "1",
    ).questions;
    assert.deepEqual([first.source.length, second.source.length], [2, 3]);
  });

  test("a fault names the exercise or the part, and its field", () => {
    const cases = {
      "negative-weight e source": exerciseOf({ source: "a 1; b -1" }, ["entropy"]),
      "unused-data e matrix": exerciseOf({ matrix: "1 1\n1 2" }, ["entropy"]),
      "no-such-words e text": exerciseOf({ text: { random: { words: "fr", length: 1 } } }, ["huffman"]),
      "symbol-not-in-source a symbol": exerciseOf({ text: "abc" }, [{ task: "self-information", symbol: "z" }]),
      "blocks-need-text a blockLength": exerciseOf({ source: "a 1; b 2" }, [{ task: "entropy", blockLength: 2 }]),
      "conflicting-parameters a text": exerciseOf({}, [{ task: "entropy", text: "ab", source: "a 1; b 2" }]),
      "no-tree-of-equal-words a shownAs": exerciseOf({}, [{ task: "kraft-sum", codewords: "0 0 1", shownAs: "tree" }]),
      "ratio-needs-bits a radix": exerciseOf({}, [{ task: "compression-ratio", radix: 3 }]),
      "unknown-exercise a": exerciseOf({}, [{ task: "entropy", exercise: "f" }]),
      "scattered-parts c": exerciseOf({}, ["entropy", { task: "entropy", exercise: "" }, "entropy"]),
      "no-parts e": exerciseOf({}, [{ task: "entropy", exercise: "" }]),
      "duplicate-exercise e": exerciseOf({}, ["entropy"], { exercises: [{ id: "e" }, { id: "e" }] }),
      "unknown-choice ratio": exerciseOf({}, ["entropy"], { conventions: { ratio: "best" } }),
      "unknown-parameter": exerciseOf({}, ["entropy"], { conventions: { ration: "saving" } }),
    };
    for (const [expected, assignment] of Object.entries(cases)) assert.equal(faultOf(assignment), expected);
  });
});

describe("a text in place of a source", () => {
  test("every task that takes a source counts it", () => {
    for (const { task, schema } of ct.tasks()) {
      if (!schema.parameters.some(({ name, role }) => name === "source" && role === "data")) continue;
      if (["classify", "formula", "choice", "essay"].includes(task)) continue;
      const posed = alone({ task, text: "abacabaaba", ...(task === "number" && { expected: "H" }) });
      assert.deepEqual(Object.fromEntries(posed.source), { a: "6", b: "3", c: "1" }, task);
      assert.ok(
        ct.rules(posed).some(({ code }) => code === "rule-counted"),
        task,
      );
    }
  });

  // aa, aa, ab, bb: 1.5 bits a block, by Huffman's code and in entropy.
  test("with blocks, figures are per character unless asked per block", () => {
    const text = { text: "aaaaabbb", blockLength: 2 };
    assert.equal(outcome({ task: "entropy", ...text }, { value: "1.5" }), "correct");
    assert.equal(outcome({ task: "mean-length", ...text }, { value: "3/4" }), "correct");
    assert.equal(outcome({ task: "mean-length", ...text, per: "block" }, { value: "1.5" }), "correct");
    assert.equal(outcome({ task: "efficiency", ...text }, { value: "1" }), "correct");
    assert.equal(outcome({ task: "compression-ratio", ...text }, { value: "6/64" }), "correct");
  });

  test("a decomposed letter is one symbol", () =>
    assert.equal(outcome({ task: "count-symbols", text: "e\u0301te\u0301" }, { counts: "é 2, t 1" }), "correct"));

  test("a text is encoded with the student's own code on blocks", () => {
    const assignment = exerciseOf({ source: "a 0.9; b 0.1" }, [
      { task: "huffman", blockLength: 2 },
      { task: "encode", uses: "a", text: "aabaaabb" },
    ]);
    assert.deepEqual(
      scores(assignment, { a: { codewords: ["1", "00", "011", "010"] }, b: { digits: "1 011 1 010" } }),
      [1, 1],
    );
  });
});

describe("conventions", () => {
  const conventions = { ratio: "before/after", bitsPerSymbol: 7, redundancy: "relative", zeroBranch: "lighter" };

  test("they reach each question that does not choose for itself", () => {
    const ratio = { task: "compression-ratio", text: "ABRACADABRA" };
    assert.equal(outcome(alone(ratio, { conventions }), { value: "77/23" }), "correct");
    assert.equal(outcome(alone({ ...ratio, formula: "saved-bits" }, { conventions }), { value: "54" }), "correct");
    const redundancy = alone({ task: "redundancy", source: [4, 2, 1, 1], method: "fixed" }, { conventions });
    assert.equal(outcome(redundancy, { value: "1/8" }), "correct");
  });

  test("the branch that is 0 changes solutions, and no mark", () => {
    for (const task of ["huffman", "shannon-fano"])
      for (const [zeroBranch, codewords] of [
        ["heavier", ["0", "10", "11"]],
        ["lighter", ["1", "01", "00"]],
      ]) {
        const posed = alone({ task, source: [6, 3, 1] }, { conventions: { zeroBranch } });
        assert.deepEqual(ct.solve(posed).answer, { codewords });
        assert.deepEqual(
          ct.rules(posed).map(({ code }) => code),
          [`rule-zero-${zeroBranch}`],
        );
        assert.equal(outcome(posed, { codewords: ["1", "00", "01"] }), "correct");
      }
  });
});

describe("follow-through", () => {
  // A 6, N 4, B 2, space 1, S 1: H = 1.9852 (1.3760 in nats), and Huffman's code takes 28 bits.
  const sheet = exerciseOf({ text: "BANANA BANANAS" }, SIX_PARTS);
  const answersOf = (counts, H, codewords, L, efficiency, ratio) => ({
    a: { counts },
    b: { value: H },
    c: { codewords },
    d: { value: L },
    e: { value: efficiency },
    f: { value: ratio },
  });
  const COUNTS = "A 6, N 4, B 2, _ 1, S 1";
  const CODE = ["110", "0", "10", "1110", "1111"];

  test("all right", () =>
    assert.deepEqual(scores(sheet, answersOf(COUNTS, "1.985", CODE, "2", "0.993", "0.25")), [1, 1, 1, 1, 1, 1]));

  test("a wrong entropy costs its own part, whether it is carried on or not", () => {
    for (const efficiency of ["0.69", "0.688", "0.993"])
      assert.deepEqual(
        scores(sheet, answersOf(COUNTS, "1.38", CODE, "2", efficiency, "0.25")),
        [1, 0, 1, 1, 1, 1],
        efficiency,
      );
    assert.deepEqual(scores(sheet, answersOf(COUNTS, "1.38", CODE, "2", "0.71", "0.25")), [1, 0, 1, 1, 0, 1]);
  });

  test("so does a wrong mean length", () =>
    assert.deepEqual(scores(sheet, answersOf(COUNTS, "1.985", CODE, "2.8", "0.707", "0.35")), [1, 1, 1, 0, 1, 1]));

  test("so does a wrong code", () =>
    assert.deepEqual(
      scores(sheet, answersOf(COUNTS, "1.985", ["00", "01", "10", "110", "111"], "30/14", "0.926", "30/112")),
      [1, 1, 0, 1, 1, 1],
    ));

  // Without the space: H = 1.7381, and the code takes 23 bits for 13 characters.
  test("so does a space that was not counted, which then needs no codeword", () => {
    const answers = answersOf("A 6, N 4, B 2, S 1", "1.74", ["110", "0", "10", "", "111"], "23/13", "0.982", "23/104");
    assert.deepEqual(scores(sheet, answers), [0.8, 1, 1, 1, 1, 1]);
    const { questions } = ct.variant(sheet, "1");
    assert.equal(ct.readAnswer(questions[2], answers.c, { answers }).fields[0].readable, true);
    assert.deepEqual(ct.readAnswer(questions[3], answers.d, { answers }).notes, []);
  });

  test("it is said only once the checks are over", () => {
    const answers = answersOf(COUNTS, "1.38", CODE, "2", "0.69", "0.25");
    const feedback = (options) => markOf(sheet, answers, options).questions[4].feedback.map(({ code }) => code);
    assert.deepEqual([feedback(), feedback({ guarded: true })], [["followed-through"], []]);
  });

  test("values that are no try earn nothing later", () => {
    const flat = answersOf("A 1, N 1, B 1, S 1", "2", ["00", "01", "10", "", "11"], "2", "1", "2/8");
    assert.deepEqual(scores(sheet, flat).slice(1, 5), [1, 0, 1, 0]);
    assert.equal(scores(sheet, answersOf(COUNTS, "1", CODE, "2", "0.5", "0.25"))[4], 0);
    assert.equal(scores(sheet, answersOf(COUNTS, "100", CODE, "200", "0.5", "0.25"))[4], 0);
  });

  test("a figure of Huffman's code is right on the true code or on the student's", () => {
    const assignment = exerciseOf({ source: [4, 2, 1, 1] }, ["huffman", "mean-length"]);
    const code = { codewords: ["00", "01", "10", "11"] };
    for (const [value, score] of [
      ["7/4", 1],
      ["2", 1],
      ["2.25", 0],
    ])
      assert.deepEqual(scores(assignment, { a: code, b: { value } }), [0, score]);
  });

  test("a ratio follows the student's sizes", () => {
    const parts = [
      { task: "coded-size", bitsPerSymbol: 8 },
      "coded-size",
      { task: "compression-ratio", formula: "saved-bits" },
    ];
    const answers = { a: { value: "80" }, b: { value: "25" }, c: { value: "55" } };
    const equal = { b: { value: "88" }, c: { value: "0" } };
    assert.deepEqual(scores(exerciseOf({ text: "ABRACADABRA" }, parts), equal), [0, 0, 0]);
    assert.deepEqual(scores(exerciseOf({ text: "ABRACADABRA" }, parts), answers), [0, 0, 1]);
  });

  // T|O|N|TO|N|_|TON|D|_T|ON is right: 10 indices, for 15 characters.
  test("and the number of their indices", () => {
    const parts = [
      { task: "lzw-encode", bytes: "ascii" },
      { task: "compression-ratio", coder: "lzw", bitsPerToken: 9 },
    ];
    const assignment = exerciseOf({ text: "TONTON_TOND_TON" }, parts);
    const a = { indices: "84 79 78 128 78 95 131 68 133 79 78" };
    for (const [value, score] of [
      ["90/120", 1],
      ["99/120", 1],
      ["108/120", 0],
    ])
      assert.equal(scores(assignment, { a, b: { value } })[1], score);
    assert.match(ct.describe(ct.rules(ct.variant(assignment, "1").questions[0])[0]), /_ → 95/);
  });

  test("the tree of merges shows the student's counts, never the text's", () => {
    const huffman = ct.variant(sheet, "1").questions[2];
    assert.ok(ct.mergeTrees(huffman, []).tree.nodes.every(({ probability }) => probability === null));
    const { weights } = ct.mergeTrees(huffman, [[3, 4]], { answers: { a: { counts: "A 5, N 4, B 2, _ 1, S 1" } } });
    assert.deepEqual(weights, ["2", "5", "4", "1", "1", "2"]);
  });
});
