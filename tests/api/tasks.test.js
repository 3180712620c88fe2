// Every task against the worked examples and the independent solvers of tasks/.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { assignmentOf, outcome } from "./judging.js";
import { ct } from "./support.js";
import { entries, templatesOf } from "./task-entries.js";

const STUDENTS = Array.from({ length: 100 }, (_, index) => `s${index}`);

/** Each student hands in the reference's answers to their own variant. */
function assertFullMarks(codetree, ...templates) {
  const assignment = { ...assignmentOf(...templates), codetree };
  for (const student of STUDENTS) {
    const { questions } = ct.variant(assignment, student);
    const answers = {};
    for (const posed of questions) answers[posed.id] = entries.get(posed.task).solve(posed, answers[posed.uses]);
    const marked = ct.mark(assignment, { codetree, assignment: assignment.id, student, answers });
    const waiting = questions.filter(({ task }) => entries.get(task).markedByHand).length;
    assert.equal(marked.pending, waiting);
    assert.equal(marked.points, questions.length - waiting, JSON.stringify({ student, questions, answers, marked }));
  }
}

test("the entries are those of the product's tasks", () => {
  const names = ct.tasks().map(({ task }) => task);
  assert.deepEqual([...entries.keys()].sort(), names.sort());
});

for (const { task, parameters } of ct.tasks()) {
  describe(task, () => {
    const { solve, examples = [], markedByHand, binaryOnly } = entries.get(task) ?? {};
    const best = markedByHand ? "to-mark essay-to-mark" : "correct";

    for (const { question, answer, outcome: expected } of examples)
      test(`${expected}: ${JSON.stringify(answer).slice(0, 80)}`, () =>
        assert.equal(outcome(question, answer), expected, JSON.stringify(ct.check(question, answer))));

    test("the reference is right on the examples' questions", () => {
      for (const question of new Set(examples.map((each) => each.question)))
        assert.equal(outcome(question, solve(ct.pose(question))), best, JSON.stringify(question));
    });

    for (const format of [1, 2]) {
      for (const template of templatesOf(task))
        test(`in format ${format}, the reference earns full marks on ${JSON.stringify(template)}`, () =>
          assertFullMarks(format, template));

      if (parameters.includes("uses"))
        for (const first of [
          { task: "huffman", radix: binaryOnly ? 2 : 3 },
          { task: "shannon-fano" },
          { task: "shannon" },
        ])
          test(`in format ${format}, the reference earns full marks on its own code from ${JSON.stringify(first)}`, () =>
            assertFullMarks(format, first, { task, uses: "q1" }));
    }
  });
}

test("the examples produce every slip that the locales word", () => {
  const worded = readdirSync("web/locales", { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .flatMap((name) => [...readFileSync(`web/locales/${name}`, "utf8").matchAll(/"(slip-[\w-]+)"\s*:/g)])
    .map(([, code]) => code);
  const produced = [...entries.values()]
    .flatMap(({ examples }) => examples.flatMap(({ question, answer }) => ct.check(question, answer).feedback))
    .map(({ code }) => code)
    .filter((code) => code.startsWith("slip-"));
  assert.deepEqual(new Set(produced), new Set(worded));
});
