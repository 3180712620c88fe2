// The reader that format 1 was released with still serves its assignments, and so can stand witness for today's.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { plainTables } from "./reference/plain-tables.js";
import { ct } from "./support.js";

const QUESTIONS = {
  parseSource: (source) => ({ task: "entropy", source }),
  parseCode: (codewords) => ({ task: "kraft-sum", codewords }),
  parseJoint: (matrix) => ({ task: "joint", matrix }),
};

const posed = (question) =>
  ct.variant({ codetree: 1, id: "golden", questions: [{ id: "q", ...question }] }, "s").questions[0];

test("typed tables of format 1 are read as they were released, right or wrong", () => {
  for (const line of String(readFileSync("tests/golden/v1/typed-tables.jsonl")).trim().split("\n")) {
    const { question, read } = JSON.parse(line);
    const now = posed(question);
    assert.deepEqual(now, { ...now, ...read }, line);
  }
});

function valuesRead(read) {
  try {
    return JSON.stringify(read());
  } catch (error) {
    assert.equal(error.name, "CodetreeError");
    return error;
  }
}

test("what the release read rightly is read the same, or after one choice", () => {
  const changed = [];
  let [compared, asked] = [0, 0];
  for (const { reader, text, values } of plainTables(7, 20_000)) {
    const wanted = JSON.stringify(values);
    const released = () => {
      const { source, codewords, matrix } = posed(QUESTIONS[reader](text));
      return codewords ?? matrix ?? source.map(([, weight]) => weight);
    };
    if (valuesRead(released) !== wanted) continue;
    compared++;
    const today = (options) =>
      valuesRead(() => {
        const { codewords, matrix, weights } = ct[reader](text, options);
        return codewords ?? matrix ?? weights;
      });
    const found = today();
    if (found === wanted) continue;
    if (found.details?.alternatives?.some(({ options }) => today(options) === wanted)) asked++;
    else changed.push(`${JSON.stringify(text)} gave ${found.code ?? found}`);
  }
  assert.deepEqual(changed, []);
  assert.ok(compared > 10_000 && asked < compared / 1000, `${asked} of ${compared} need a choice`);
});
