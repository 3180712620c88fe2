// A task that lacks any of its parts fails here.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assignmentOf } from "./judging.js";
import { page, statementText, textOf } from "./statements.js";
import { ct } from "./support.js";
import { entries, templatesOf } from "./task-entries.js";

const pinned = String(readFileSync("tests/golden/v2/variants.jsonl"))
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line).questions[0].task);

function assertWording(task, schema) {
  const { name, hint, statement } = page.wordsOfTask(task) ?? {};
  assert.ok(name?.every(Boolean) && hint?.every(Boolean) && statement?.length > 0, "no name, hint or statement");
  for (const { name, kind, choices = [] } of schema.parameters) {
    const words = page.wordsOfParameter(task, name);
    assert.ok(page.parameterKinds[kind], `no editor for the kind ${kind}`);
    assert.notDeepEqual(words.label, [name, name], `no label for ${name}`);
    for (const choice of choices) assert.ok(words.choices?.[choice], `no words for ${name}: ${choice}`);
  }
  for (const { name, kind } of schema.answer) {
    assert.ok(page.answerKinds[kind], `no editor for the kind ${kind}`);
    assert.notDeepEqual(page.wordsOfAnswer(task, name).label, [name, name], `no label for ${name}`);
  }
}

/** Another value of the same form. */
function altered(value) {
  if (Array.isArray(value)) return value.with(-1, altered(value.at(-1)));
  return typeof value === "boolean" ? !value : typeof value === "number" ? value + 1 : value + value.at(-1);
}

/** The marker has no rules for an altered question that is no longer valid. */
const withoutRules = (language, question) =>
  statementText(language, question, undefined, { ...ct, rules: () => [] }) + optionsText(language, question);

/** Options are read in the field that picks among them. */
function optionsText(language, question) {
  if (!question.options) return "";
  const words = page.wordsOfAnswer(question.task, "chosen");
  return textOf(page.answerKinds.chosen.edit({ tr: new page.Translator(language) }, { question, words }));
}

/** A parameter is visible if changing it changes what the student reads. */
function assertVisible(task, schema) {
  for (const template of templatesOf(task)) {
    const [question] = ct.variant(assignmentOf(template), "s1").questions;
    for (const language of ["en", "fr"]) {
      const text = withoutRules(language, question);
      assert.doesNotMatch(statementText(language, question), /undefined|\[object|NaN|\{[a-z]{2,}/);
      for (const { name, role, choices } of schema.parameters) {
        if (question[name] === undefined || !["data", "setting"].includes(role)) continue;
        if (question.derived?.includes(name)) continue;
        const other = choices?.find((choice) => choice !== question[name]) ?? altered(question[name]);
        assert.notEqual(withoutRules(language, { ...question, [name]: other }), text, `${name} is not shown`);
      }
    }
  }
}

for (const { task, schema } of ct.tasks()) {
  test(`${task} has its wording, visible data, pinned variants, and a right and a wrong answer`, () => {
    assertWording(task, schema);
    assertVisible(task, schema);
    assert.ok(pinned.includes(task), "no line in tests/golden/v2/variants.jsonl");
    const outcomes = (entries.get(task)?.examples ?? []).map(({ outcome }) => outcome);
    const best = entries.get(task)?.markedByHand ? "to-mark essay-to-mark" : "correct";
    assert.ok(outcomes.includes(best), "no right example in tests/api/tasks/");
    assert.ok(
      outcomes.some((each) => !/^(correct|unreadable|to-mark)/.test(each)),
      "no wrong example in tests/api/tasks/",
    );
  });
}
