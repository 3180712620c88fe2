// Small answers that were once marked unfairly. Their expected outcomes are model-labelled.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertWorded, ct } from "./support.js";

const lines = readFileSync(new URL("marking/cases.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n");

for (const { question, answer, options, want } of lines.map((line) => JSON.parse(line)))
  test(`${question.task}: ${JSON.stringify(answer)}`, () => {
    const judged = ct.check(question, answer, options);
    const shown = JSON.stringify(judged);
    judged.feedback.forEach(assertWorded);
    if (want.verdict) assert.equal(judged.verdict, want.verdict, shown);
    else assert.equal(judged.score, want.score, shown);
    if (want.without)
      assert.ok(
        judged.feedback.every(({ code }) => code !== want.without),
        shown,
      );
  });
