// What a statement shows, hides and leaves to its exercise.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importBank, plain } from "./moodle-quiz.js";
import { importSource } from "./page-source.js";
import { ct } from "./support.js";
import { templatesOf } from "./task-entries.js";

const page = await importSource(
  "web/homework/statement-parts.ts",
  "web/homework/moodle-bank.ts",
  "web/locales/task-words.ts",
  "web/locales/translator.ts",
);
const speech = (language = "en", api = ct) => ({ ct: api, tr: new page.Translator(language) });
const env = speech();

const sheetOf = (exercise, ...parts) => ({
  codetree: 2,
  id: "w",
  exercises: exercise ? [{ id: "e", ...exercise }] : [],
  questions: parts.map((part, index) => ({ id: "abcdef"[index], ...(exercise && { exercise: "e" }), ...part })),
});

function partsOf(exercise, ...parts) {
  const { questions, exercises } = ct.variant(sheetOf(exercise, ...parts), "s1");
  const own = questions.map((question) => page.statementParts(env, question, questions, exercises[0]));
  return exercise ? [page.exerciseParts(env, exercises[0], questions), ...own] : own;
}
const codes = ({ rules }) => rules.map(({ code }) => code);

test("an exercise shows its data and the rule on it once, and parts refer to each other by label", () => {
  const [shared, ...parts] = partsOf(
    { text: "a baa" },
    { task: "entropy" },
    { task: "huffman" },
    { task: "mean-length", uses: "b" },
  );
  assert.deepEqual(shared.data, [{ caption: "Text", text: "a␣baa" }]);
  assert.deepEqual(codes(shared), ["rule-counted"]);
  assert.deepEqual(
    parts.flatMap(({ data }) => data),
    [],
  );
  assert.ok(!parts.flatMap(codes).includes("rule-counted"));
  assert.match(parts[2].instruction, /question 1\.b/);
});

test("a part keeps the data and the rules that are its own", () => {
  const [shared, , blocks, , apart] = partsOf(
    { text: "abbaabab" },
    { task: "entropy" },
    { task: "entropy", blockLength: 2 },
    { task: "huffman" },
    { task: "entropy", source: "x 3; y 1" },
  );
  assert.deepEqual(codes(shared), ["rule-counted"]);
  assert.ok(codes(blocks).includes("rule-counted-blocks"));
  assert.deepEqual(apart.data, [
    {
      headings: ["Symbol", "Count"],
      columns: [
        ["x", "3"],
        ["y", "1"],
      ],
    },
  ]);
});

test("placed data is not shown again, and no placeholder gives what is derived or for marking", () => {
  const prompt = "{{text}} {{source}} {{tolerance}}";
  const [question] = ct.variant(
    sheetOf(undefined, { task: "entropy", text: "*aab*", tolerance: "0.05", prompt }),
    "s1",
  ).questions;
  const parts = page.statementParts(env, question);
  assert.deepEqual(parts.data, []);
  assert.equal(parts.prompt[0].content.map(({ text }) => text).join(""), "*aab* {{source}} {{tolerance}}");
  assert.deepEqual(page.unknownPlaceholders(prompt, page.questionFillings(env, question)), ["source", "tolerance"]);
});

test("a code that one part gives as a tree is never spelled out", () => {
  const all = partsOf(
    { source: "x 2; y 1; z 1", codewords: ["0", "10", "11"] },
    { task: "mean-length", prompt: "**{{codewords}}**" },
    { task: "kraft-sum", shownAs: "tree" },
  );
  assert.deepEqual(all[0].data.at(-1).tree.codewords, ["0", "10", "11"]);
  assert.doesNotMatch(
    JSON.stringify(all, (key, value) => (key === "tree" ? undefined : value)),
    /10|11/,
  );
});

test("the bank gives each part its exercise's wording, with the data as a table or a tree", () => {
  const assignment = sheetOf(
    {
      title: "*Title*",
      prompt: "Take $X_{1:n}$ with {{source}} and {{codewords}}",
      source: "x 2; y 1; z 1",
      codewords: ["0", "10", "11"],
    },
    { task: "entropy" },
    { task: "mean-length", shownAs: "tree" },
  );
  const xml = page.moodleBank(env, assignment, ct.questionBank(assignment, { variants: 1 }));
  assert.deepEqual(
    [...importBank(xml).keys()].map((name) => /1\.[ab]/.exec(name)?.[0]),
    ["1.a", "1.b"],
  );
  const [first, second] = [...xml.matchAll(/<questiontext.*?CDATA\[(.*?)\]\]>/g)].map(([, html]) => html);
  assert.match(
    plain(first),
    /^Title Take \\\(X_\{ 1:n\}\\\) with Symbol x y z Count 2 1 1 and 0 x 1 0 y 1 z Find the entropy/,
  );
  assert.match(second, /<svg/);
});

/** Another value of the same form. */
function altered(value) {
  if (Array.isArray(value)) return value.length > 1 ? value.slice(1) : value.map(altered);
  return typeof value === "boolean" ? !value : typeof value === "number" ? value + 1 : `${value}7`;
}

for (const { task, schema } of ct.tasks())
  test(`${task} still says each setting when its statement is replaced`, () => {
    const { essentials, keywords } = page.wordsOfTask(task);
    assert.ok(essentials && keywords?.every(Boolean), "no essentials or keywords");
    for (const template of templatesOf(task)) {
      const [posed] = ct.variant(sheetOf(undefined, template), "s1").questions;
      const question = { ...posed, prompt: "Mine.", replacesStatement: true };
      for (const language of ["en", "fr"]) {
        // The marker has no rules for an altered question that is no longer valid.
        const read = (posed) =>
          JSON.stringify(page.statementParts(speech(language, { ...ct, rules: () => [] }), posed));
        const ruled = (posed) => JSON.stringify(ct.rules(posed));
        assert.doesNotMatch(
          page.statementParts(speech(language), question).instruction,
          /undefined|\[object|NaN|\{[a-z]{2,}/,
        );
        for (const { name, role, choices } of schema.parameters) {
          if (question[name] === undefined || role !== "setting") continue;
          const other = {
            ...question,
            [name]:
              choices && !Array.isArray(question[name])
                ? choices.find((choice) => choice !== question[name])
                : altered(question[name]),
          };
          assert.ok(
            read(other) !== read(question) || ruled(other) !== ruled(question),
            `${name} is not said in ${language}`,
          );
        }
      }
    }
  });
