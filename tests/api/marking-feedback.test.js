// Feedback does not answer while checks remain, and long answers earn partial credit.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { assignmentOf } from "./judging.js";
import { codesOf, judges } from "./marking/expect.js";
import { assertNear, ct } from "./support.js";
import { entries } from "./task-entries.js";

const GUARDED = { guarded: true };

/** These have details, but only of the student's own answer or of the statement. */
const ECHOES = /^(equal-codewords|prefix-pair|wrong-length|one-reading|no-reading|slip-first-index)$/;

function assertGuarded(question, answer) {
  const [open, guarded] = [ct.check(question, answer), ct.check(question, answer, GUARDED)];
  const shown = JSON.stringify({ question, answer, guarded });
  assert.equal(guarded.score, open.score, shown);
  codesOf(guarded.feedback);
  if (open.verdict === "unreadable") return assert.deepEqual(guarded, open);
  if (/classify|judge/.test(question.task)) assert.deepEqual(guarded.feedback, [], shown);
  for (const { code, ...details } of guarded.feedback.filter(({ code }) => !ECHOES.test(code))) {
    assert.match(code, /^(kind-|slip-|ends-out-of-|out-of-range-value|essay-to-mark)/, shown);
    assert.deepEqual(details, {}, shown);
  }
}

describe("guarded feedback has no direction, place or right value", () => {
  for (const [task, { examples, solve }] of entries)
    test(task, () => {
      for (const { question, answer } of examples) assertGuarded(question, answer);
      for (const codetree of [1, 2]) {
        const posed = Array.from(
          { length: 12 },
          (_, seed) => ct.variant({ ...assignmentOf({ task }), codetree }, `s${seed}`).questions[0],
        );
        // Each student copies their neighbour.
        for (const [index, question] of posed.entries()) assertGuarded(question, solve(posed.at(index - 1)));
      }
    });

  test("too high, too low and nearly right look alike", () => {
    // H = 2.1219.
    const [first, ...others] = ["1.9", "2.105", "2.139", "2.25"].map((value) =>
      ct.check({ task: "entropy", source: [4, 2, 2, 1, 1] }, { value }, GUARDED),
    );
    assert.deepEqual([first, ...others], Array(4).fill({ score: 0, verdict: "wrong", feedback: [] }));
  });

  test("the seven wrong sets of claims look alike", () => {
    const question = { task: "classify", codewords: "10 00 11 110", format: 2 };
    for (const bits of [0, 1, 2, 3, 4, 5, 7]) {
      const answer = { nonSingular: bits > 3, uniquelyDecodable: (bits & 2) > 0, prefixFree: (bits & 1) > 0 };
      assert.deepEqual(ct.check(question, answer, GUARDED), { score: 0, verdict: "wrong", feedback: [] });
    }
  });

  test("mark guards only when asked", () => {
    const feedback = (options) =>
      codesOf(
        ct.mark(
          assignmentOf({ task: "entropy", source: [2, 1, 1] }),
          { codetree: 1, assignment: "sheet", student: "s", answers: { q1: { value: "1.2" } } },
          options,
        ).questions[0].feedback,
      );
    assert.deepEqual([feedback(), feedback(GUARDED)], [["too-low"], []]);
  });
});

describe("the kind of mistake is named", () => {
  const kinds = (question, field, table) => judges(question, field, table, GUARDED);
  const SOME = "(wrong|partly-correct)";
  kinds({ task: "huffman", source: [4, 3, 2, 2] }, "codewords", {
    "optimal-not-huffman kind-merge": ["00 10 01 11"],
    "not-optimal kind-shorter-code": ["10 0 110 111"],
  });
  kinds({ task: "huffman", source: [7, 6, 4, 3], radix: 3 }, "codewords", {
    "not-optimal kind-unused-leaves": ["0 10 11 12"],
  });
  kinds({ task: "shannon-fano", source: [7, 3, 3, 2, 2] }, "codewords", {
    "not-shannon-fano kind-cut": ["0 10 110 1110 1111"],
    "not-shannon-fano kind-unsorted": ["00 10 110 01 111"],
  });
  kinds({ task: "shannon-fano-elias", source: [2, 4, 1, 1] }, "codewords", {
    "wrong kind-words": ["001 10 1101 1110"],
  });
  kinds({ task: "tunstall", source: "a 0.7; b 0.3", length: 2 }, "words", {
    "wrong kind-split": ["aa ab ba bb"],
    "wrong kind-room": ["aa ab b"],
    "wrong kind-not-admissible": ["aaa aab ab"],
  });
  kinds({ task: "sardinas-patterson", codewords: "0 01 011" }, "sets", {
    [`${SOME} kind-missing-suffix`]: ["{1}"],
    [`${SOME} kind-extra-suffix`]: ["{1, 11, 0}"],
  });
  kinds({ task: "lz77-encode", text: "aab" }, "tokens", {
    [`${SOME} kind-text-left`]: ["(0,0,a)"],
    [`${SOME} kind-short-match`]: ["(0,0,a)(0,0,a)(0,0,b)"],
  });
});

describe("a diagnosis is given only if one slip fits", () => {
  judges({ task: "entropy", source: [999, 1] }, "value", {
    "wrong too-low": ["0"],
    "wrong slip-decimal-log": ["0.00343"],
  });
  // L = 1.625, while the plain mean of the lengths and the entropy are both 2.
  judges({ task: "mean-length", source: [4, 1, 1, 1, 1], codewords: "0 1 00 01 0000" }, "value", {
    "wrong too-high": ["2.00"],
  });
});

describe("partial credit", () => {
  // Four parts each, of which the third is wrong.
  for (const [question, answer] of [
    [{ task: "decode", codewords: "0 10 11", digits: "010110" }, { text: "ABBA" }],
    [{ task: "encode", codewords: "00 01 10 11", text: "ABCD" }, { digits: "00 01 00 11" }],
    [{ task: "lz78-encode", text: "abaaab" }, { tokens: "(0,a)(0,b)(2,a)(1,b)" }],
    [{ task: "lz78-decode", tokens: "(0,a)(0,b)(1,b)" }, { text: "abbb" }],
    [{ task: "lzw-encode", text: "abababa" }, { indices: "0 1 3 4" }],
    [{ task: "lzw-decode", indices: "0 1 2", alphabet: "ab" }, { text: "abbb" }],
    [{ task: "lz77-encode", text: "abcd" }, { tokens: "(0,0,a)(0,0,b)(0,0,a)(0,0,d)" }],
    [{ task: "lz77-decode", tokens: "(0,0,a)(0,0,b)(2,1,b)" }, { text: "abbb" }],
  ]) {
    const score = (more, typed = answer) => ct.check({ ...question, ...more }, typed).score;

    test(`${question.task}: as the teacher chooses`, () => {
      assert.deepEqual(
        ["none", "start", "parts"].map((partialCredit) => score({ partialCredit })),
        [0, 0.5, 0.75],
      );
      assert.deepEqual([score({ format: 1 }), score({ format: 2 })], [0, 0.5]);
    });

    test(`${question.task}: writing more does not earn full marks`, () => {
      const [[field, right]] = Object.entries(entries.get(question.task).solve(ct.pose(question)));
      for (const partialCredit of ["start", "parts"])
        assert.ok(score({ partialCredit }, { [field]: `${right} ${right}` }) < 1);
    });
  }

  test("claims count as a whole in format 2, unless the teacher says otherwise", () => {
    const score = (more) =>
      ct.check(
        { task: "classify", codewords: "0 10 11", ...more },
        { nonSingular: true, uniquelyDecodable: true, prefixFree: false },
      ).score;
    assert.deepEqual([score({ format: 2 }), score({ partialCredit: "none" })], [0, 0]);
    for (const more of [{ format: 1 }, { format: 2, partialCredit: "parts" }]) assertNear(score(more), 2 / 3);
  });
});
