// One student's trouble is theirs alone, and nothing that the teacher set is passed over.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { assignmentOf, outcome } from "./judging.js";
import { codesOf, judges } from "./marking/expect.js";
import { assertRefused, ct } from "./support.js";
import { entries } from "./task-entries.js";
import { workspace } from "./workspace.js";

const second = (...questions) => ({ ...assignmentOf(...questions), codetree: 2 });
const submission = (student, answers, rest) => ({ codetree: 1, assignment: "sheet", student, answers, ...rest });
const markAll = (assignment, submissions) =>
  ct.markAll(
    assignment,
    submissions.map((each, index) => ({ name: `f${index}`, submission: each })),
  );
const verdicts = (mark) => mark.questions.map(({ verdict }) => verdict);
const COIN = { task: "entropy", source: [1, 1] };

/** The reference's answers to a student's own variant. */
function solved(assignment, student) {
  const { questions, posed } = ct.variant(assignment, student);
  return submission(
    student,
    Object.fromEntries(questions.map((each) => [each.id, entries.get(each.task).solve(each)])),
    { posed },
  );
}

describe("a setting that fails for some students", () => {
  // Two codewords are too few for the students who draw three letters.
  const assignment = assignmentOf(COIN, { task: "tunstall", length: 1 });

  test("is found by the review", () => {
    const { faults } = ct.review(assignment);
    assert.deepEqual([codesOf(faults), faults[0].question], [["fails-for-some"], "q2"]);
    assert.deepEqual(ct.review(assignmentOf(COIN, { task: "tunstall" })).faults, []);
  });

  test("leaves every other mark standing", () => {
    const { students, problems } = markAll(
      assignment,
      Array.from({ length: 30 }, (_, seed) => submission(`s${seed}`, { q1: { value: "1" }, q2: { words: "a b" } })),
    );
    assert.deepEqual([students.length, problems], [30, []]);
    assert.deepEqual(new Set(students.map(({ pending }) => pending)), new Set([0, 1]));
    for (const { questions, pending } of students) {
      assert.equal(questions[0].points, 1);
      if (pending)
        assert.deepEqual([questions[1].verdict, codesOf(questions[1].feedback)], ["to-mark", ["faulty-variant"]]);
    }
  });

  test("is refused in format 2", () =>
    assertRefused(() => ct.review(second({ task: "tunstall", length: 1 })), "no-room-to-split"));
});

test("a malformed file stops no other", () => {
  const odd = [null, 7, "x", [], { q1: 7 }, { q1: { value: {} } }, { q1: { value: "9^9^9^9" } }];
  const pile = odd.flatMap((each, index) => [
    submission(`a${index}`, each),
    submission(`b${index}`, {}, { posed: each, savedAt: each }),
  ]);
  const { students, problems } = markAll(assignmentOf(COIN), [...pile, submission("ada", { q1: { value: "1" } })]);
  assert.equal(students.length + problems.length, pile.length + 1);
  assert.deepEqual(
    students.filter(({ points }) => points > 0).map(({ student }) => student),
    ["ada"],
  );
});

test("nor does half of a character, in a file or in an object", () => {
  const pile = [submission("eve", { q1: { value: "\ud800" } }), submission("ada", { q1: { value: "1" } })];
  for (const files of [pile.map((each) => JSON.stringify(each)), pile])
    assert.equal(markAll(assignmentOf(COIN), files).students.find(({ student }) => student === "ada").points, 1);
});

for (const make of [assignmentOf, second])
  describe(`an assignment of format ${make().codetree} edited after hand-out`, () => {
    const handed = solved(make(COIN, { task: "entropy" }), "ada");

    test("the changed question waits for the teacher", () => {
      for (const change of [{ base: 3 }, { source: [3, 1] }, { task: "mean-length" }]) {
        const mark = ct.mark(make(COIN, { task: "entropy", ...change }), handed);
        assert.deepEqual([verdicts(mark), mark.points, mark.pending], [["correct", "to-mark"], 1, 1]);
        assert.deepEqual(codesOf(mark.questions[1].feedback), ["question-changed"]);
      }
    });

    test("points, wording and tolerance can be mended", () => {
      for (const change of [{ points: 3 }, { prompt: "Read well." }, { tolerance: "5%" }])
        assert.deepEqual(
          verdicts(ct.mark(make(COIN, { task: "entropy", ...change }), handed)),
          ["correct", "correct"],
          JSON.stringify(change),
        );
    });

    test("a removed question is noted", () =>
      assert.deepEqual(codesOf(ct.mark(make(COIN), handed).notes), ["question-removed"]));

    test("an added question is not a mark of 0", () =>
      assert.deepEqual(verdicts(ct.mark(make(COIN, { task: "entropy" }, COIN), handed)), [
        "correct",
        "correct",
        "to-mark",
      ]));
  });

test("a grade that waits is not entered in the gradebook", (t) => {
  const { run } = workspace(t, {
    "a.json": assignmentOf({ ...COIN, base: 3 }),
    "s.json": solved(assignmentOf(COIN), "12"),
    "c.csv": "Student,ID,SIS User ID,Quiz (7)\nAda,11,12,\n",
  });
  const { stdout, stderr } = run("mark a.json s.json --format canvas --gradebook c.csv --column Quiz");
  assert.match(stderr, /“Ada” has no grade here/);
  assert.equal(stdout.trim().split("\r\n").at(-1), "Ada,11,12,");
});

describe("identifiers", () => {
  const questions = [{ task: "huffman" }, { task: "entropy" }];
  for (const names of [
    ["Zoé", "Zoe\u0301"],
    ["Ștefan", "ștefan"],
    ["Ada King", "ada  king"],
    ["Ada King", "Ada\u00a0King"],
    ["NGUYỄN", "nguye\u0302\u0303n"],
    ["ΟΔΟΣ", "οδος"],
    ["Иван", "иван"],
    ["ab12", "ＡＢ１２"],
    ["O'Neil", "O’Neil"],
  ])
    test(`${names.join(" and ")} are one student`, () => {
      assert.deepEqual(...names.map((name) => ct.variant(second(...questions), name)));
      const assignment = assignmentOf(...questions);
      for (const order of [names, names.toReversed()]) {
        const { students, problems } = markAll(
          assignment,
          order.map((name, day) => ({ ...solved(assignment, name), savedAt: `2026-01-0${day + 1}T00:00:00Z` })),
        );
        assert.deepEqual(
          [students.map(({ file, points }) => [file, points]), codesOf(problems.map(({ cause }) => cause))],
          [[["f1", 2]], ["duplicate-submission"]],
        );
      }
    });

  test("different names stay different", () => {
    const names = ["Zoe", "Zoé", "Zoè", "ada king", "adaking", "007", "7"];
    assert.equal(
      markAll(
        second(COIN),
        names.map((name) => submission(name, {})),
      ).students.length,
      names.length,
    );
  });

  test("a file named by another spelling is marked on the variant that its student saw", () => {
    const assignment = assignmentOf(...questions);
    const { points, notes } = ct.mark(assignment, solved(assignment, "Zoe\u0301"), { student: "Zoé" });
    assert.deepEqual([points, notes], [2, []]);
  });
});

describe("parameters", () => {
  for (const { task } of ct.tasks())
    test(`${task}: an unknown one is noted in format 1, and refused in format 2`, () => {
      const assignment = assignmentOf({ task, radxi: 3 });
      for (const { notes } of [ct.variant(assignment, "s"), markAll(assignment, [submission("s", {})])])
        assert.deepEqual([codesOf(notes), notes[0].name], [["ignored-parameter"], "radxi"]);
      assertRefused(() => ct.variant(second({ task, radxi: 3 }), "s"), "unknown-parameter", {
        name: "radxi",
        question: "q1",
      });
    });

  for (const [code, ...questions] of [
    ["conflicting-parameters", { ...COIN, decimals: 2, significantDigits: 3 }],
    ["conflicting-parameters", { ...COIN, decimals: 2, tolerance: 0.1 }],
    ["conflicting-parameters", { task: "mean-length", source: [1, 1], codewords: "0 1", method: "shannon" }],
    ["conflicting-parameters", { task: "lzw-encode", bytes: true, alphabet: "ab" }],
    ["unmet-parameter", { task: "huffman" }, { task: "mean-length", uses: "q1", source: [1, 1] }],
    ["unmet-parameter", { task: "huffman" }, { task: "encode", uses: "q1", codewords: "0 1" }],
    ["unknown-parameter", { task: "huffman", source: { random: { symbol: 6 } } }],
    ["unknown-parameter", { task: "huffman", tolerance: 0.1 }],
    ["unmet-parameter", { task: "divergence", p: [1, 1], q: { random: { symbols: 4 } } }],
  ])
    test(`${code}: ${JSON.stringify(questions)}`, () =>
      assertRefused(() => ct.variant(second(...questions), "s"), code));

  test("format 1 notes the parameters that it passes over", () => {
    for (const [task, name, value] of [
      ["lzw-encode", "bytes", true],
      ["entropy", "decimals", 4],
      ["decode", "partialCredit", "parts"],
      ["kraft-sum", "method", "shannon"],
      ["entropy", "attempts", 2],
    ])
      assert.deepEqual(ct.review(assignmentOf({ task, [name]: value })).notes, [
        { code: "ignored-parameter", question: "q1", name },
      ]);
  });

  test("an alphabet is made of single characters", () =>
    assertRefused(() => ct.pose({ task: "lzw-encode", text: "abc", alphabet: ["ab", "c"] }), "invalid-argument", {
      expected: "expected-letters",
    }));

  test("a misspelled field of the assignment is refused in format 2", () =>
    assertRefused(() => ct.variant({ ...second(COIN), atempts: 2 }, "s"), "unknown-parameter", { name: "atempts" }));

  test("a question keeps its own limit on checks", () =>
    assert.equal(ct.variant(second({ ...COIN, attempts: 2 }), "s").questions[0].attempts, 2));

  // Shannon's words are 0 and 1110.
  judges({ task: "kraft-sum", source: [9, 1], method: "shannon", format: 2 }, "value", {
    correct: ["9/16"],
    wrong: ["1"],
  });
  judges({ task: "encode", source: [9, 1], method: "shannon", text: "AB", format: 2 }, "digits", {
    correct: ["01110"],
  });
});

describe("times are instants", () => {
  for (const [earlier, later] of [
    ["2026-03-01T12:00:00+02:00", "2026-03-01T11:00:00Z"],
    ["2026-03-02T01:00:00Z", "2026-03-01T21:00:00-05:00"],
    ["2026-03-01T12:00:00Z", "2026-03-01T12:00:00.5Z"],
    ["2027-01-01T05:00:00+05:30", "2026-12-31T23:45:00Z"],
    ["2026-03-01T12:00+0200", "2026-03-01T10:01Z"],
    ["yesterday", "2026-03-01T12:00:00Z"],
    [undefined, "2026-03-01T12:00:00Z"],
  ])
    test(`${earlier} is before ${later}`, () => {
      const kept = (...times) =>
        markAll(
          assignmentOf(COIN),
          times.map((savedAt) => submission("ada", {}, { savedAt })),
        ).students[0].index;
      assert.deepEqual([kept(earlier, later), kept(later, earlier)], [1, 0]);
    });
});

describe("follow-through", () => {
  // Huffman's mean length is 1.5.
  const posed = (make, question) =>
    ct.variant(make({ task: "huffman", source: [5, 3, 2] }, { ...question, uses: "q1" }), "s").questions[1];
  const earlier = (...codewords) => ({ earlier: { codewords } });

  for (const make of [assignmentOf, second]) {
    const [length, encode] = [{ task: "mean-length" }, { task: "encode", text: "ABA" }].map((each) =>
      posed(make, each),
    );
    const { format } = length;

    test(`format ${format}: a decodable code is built on, even in its own digits`, () => {
      assert.equal(outcome(length, { value: "1.7" }, earlier("0", "01", "011")), "correct");
      assert.equal(outcome(encode, { digits: "baaba" }, earlier("ba", "a", "bb")), "correct");
    });

    test(`format ${format}: an ambiguous code of distinct words`, () =>
      assert.equal(ct.check(length, { value: "1.2" }, earlier("0", "1", "01")).score, format === 1 ? 1 : 0));

    test(`format ${format}: only the words needed must be there`, () => {
      assert.equal(ct.check(encode, { digits: "11011" }, earlier("11", "0", "")).score, 1);
      assert.equal(outcome(encode, { digits: "1011" }, earlier("1", "", "00")), "unreadable needs-own-code");
    });

    test(`format ${format}: digits that only a model code gives earn nothing, or are said to be judged on it`, () => {
      // The student's A is 1, so their text cannot start with 0.
      assert.match(
        outcome(encode, { digits: "0100" }, earlier("1", "", "00")),
        /^(unreadable needs-own-code|correct judged-on-model)$/,
      );
    });

    for (const [cause, options] of [
      ["own-code-missing", {}],
      ["own-code-incomplete", earlier("0", "", "11")],
      ["own-code-unusable", earlier("0", "0", "0")],
    ])
      test(`format ${format}: a model code is never used in silence (${cause})`, () => {
        for (const value of ["1.5", "1.9"])
          for (const guarded of [false, true]) {
            const { feedback } = ct.check(length, { value }, { ...options, guarded });
            assert.ok(codesOf(feedback).includes("judged-on-model"), JSON.stringify(feedback));
            assert.match(JSON.stringify(feedback), new RegExp(cause));
          }
        assert.match(JSON.stringify(ct.readAnswer(length, { value: "1.5" }, options).notes), new RegExp(cause));
      });
  }
});
