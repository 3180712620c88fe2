// What changing an answer does to the parts that follow it, and what a platform is sent of an essay.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./page-source.js";

const { Checks, mergeWork, newWork, interactions, slotsOf } = await importSource(
  "web/documents/checks.ts",
  "web/documents/merge.ts",
  "web/documents/work.ts",
  "web/hosts/scorm-data.ts",
);

const [a, b, c] = [{ id: "a" }, { id: "b", follows: { counts: "a" } }, { id: "c", follows: { H: "b" } }];
const variant = { questions: [a, b, c], posed: { a: "1", b: "2", c: "3" } };
const on = (work) => new Checks({ attempts: 1 }, variant, work);
const answered = (work, question, value) => on(work).withAnswer(question, { value });
const checked = (work, question) => on(work).withCheck(question, () => "wrong");
const start = { ...newWork("w", "s"), follows: { b: ["a"], c: ["b"] } };

test("a locked part reopens when the one that it follows changes", () => {
  const locked = checked(answered(answered(start, b, "1"), c, "2"), c);
  assert.ok(on(locked).isLocked(c));
  const changed = answered(locked, b, "3");
  assert.deepEqual([on(changed).left(c), changed.stale, changed.checked], [1, ["c"], []]);
});

test("the whole feedback waits until nothing up the chain can change", () => {
  const lastTwo = checked(checked(answered(answered(start, b, "1"), c, "2"), b), c);
  assert.ok(!on(lastTwo).isOver(c));
  assert.ok(on(checked(lastTwo, a)).isOver(c));
});

test("a check made on another copy does not outlive a later change to what it follows", () => {
  const both = answered(answered(start, b, "1"), c, "2");
  const [here, there] = [checked(both, c), answered(both, b, "3")];
  for (const merged of [mergeWork(here, there), mergeWork(there, here)])
    assert.deepEqual([merged.checked, merged.stale], [[], ["c"]]);
});

test("a platform is sent the whole of a long essay, in fields that fit, and not as a wrong answer", () => {
  const text = Array.from({ length: 300 }, (_, number) => `word${number}`).join(" ");
  const work = { ...newWork("w", "s"), answers: { e: { text } } };
  const mark = { questions: [{ id: "e", verdict: "to-mark" }] };
  const sent = (field) =>
    interactions(slotsOf(work, mark), work, mark).flatMap(([name, value]) => (name.endsWith(field) ? value : []));
  assert.equal(sent(".student_response").join(" "), text);
  assert.ok(sent(".student_response").every(({ length }) => length <= 255));
  assert.deepEqual(sent(".id").slice(0, 2), ["e", "e_2"]);
  assert.deepEqual(new Set(sent(".result")), new Set(["neutral"]));
});
