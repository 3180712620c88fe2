// The composer's templates, its search, and its rearranging of a sheet.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./page-source.js";
import { ct } from "./support.js";

const { templates, blockOf, withBlocks, blocksOf, copyOf, newIds, restored, findTasks, tried, CodetreeError } =
  await importSource(
    "web/homework/composer/templates.ts",
    "web/homework/composer/trial.ts",
    "web/homework/find-task.ts",
    "web/documents/outline.ts",
    "web/api/error.ts",
  );

/** The source has its own copy of the error's class. */
const core = {
  variant(...args) {
    try {
      return ct.variant(...args);
    } catch ({ code, details }) {
      throw new CodetreeError(code, details);
    }
  },
};

const sheetOf = (...blocks) => withBlocks({ codetree: 2, id: "t", questions: [] }, blocks);

for (const template of templates) {
  test(`the template “${template.name[0]}” passes review`, () => {
    for (const language of ["en", "fr"]) {
      const { faults, notes, maxPoints } = ct.review(sheetOf(blockOf(template, language)));
      assert.deepEqual({ faults, notes, maxPoints }, { faults: [], notes: [], maxPoints: template.parts.length });
    }
  });
}

test("a task is found in either language, whatever the accents and case", () => {
  const tasks = ct.tasks().map(({ task }) => task);
  for (const [typed, first] of [
    ["ENTROPIE", "entropy"],
    ["efficacite", "efficiency"],
    ["Efficacité", "efficiency"],
    ["moyenne long", "mean-length"],
    ["huff", "huffman"],
    ["kraft", "kraft-sum"],
  ])
    assert.equal(findTasks(tasks, typed)[0], first, typed);
  for (const typed of ["", " ", "(*", "huffman zebra"]) assert.deepEqual(findTasks(tasks, typed), []);
});

const code = { id: "q1", task: "huffman" };
const exercise = { id: "e1", source: [2, 1, 1] };
const parts = [
  { id: "q2", task: "huffman" },
  { id: "q3", task: "mean-length", uses: "q2" },
];

test("a copy has ids that nothing else has had, and builds on its own parts", () => {
  const block = { exercise, parts: [...parts, { id: "q4", task: "mean-length", uses: "q1" }] };
  const assignment = sheetOf({ parts: [code] }, block);
  const removed = [{ index: 0, question: { id: "q5", task: "entropy" } }];
  const copy = copyOf(block, newIds({ assignment, removed, setAside: { "exercise e2": {} } }));
  assert.equal(copy.exercise.id, "e3");
  assert.deepEqual(
    copy.parts.map(({ id, uses }) => [id, uses]),
    [
      ["q6", undefined],
      ["q7", "q6"],
      ["q8", "q1"],
    ],
  );
});

test("what is put back never splits an exercise", () => {
  const blocks = blocksOf(sheetOf({ exercise, parts }));
  const ids = (removal) => sheetOf(...restored(blocks, removal)).questions.map(({ id }) => id);
  assert.deepEqual(ids({ index: 1, question: code }), ["q2", "q3", "q1"]);
  assert.deepEqual(ids({ index: 1, question: code, exercise }), ["q2", "q1", "q3"]);
});

test("one faulty part hides neither another's fault nor the sound parts", () => {
  const faulty = [
    { id: "q4", task: "entropy", decimals: "x" },
    { id: "q5", task: "entropy", tolerance: "x" },
  ];
  const { faults, variant } = tried(core, sheetOf({ exercise, parts: [...parts, ...faulty] }), "1");
  assert.deepEqual(
    faults.map(({ question }) => question),
    ["q4", "q5"],
  );
  assert.deepEqual(
    variant.questions.map(({ id }) => id),
    ["q2", "q3"],
  );
});
