// What a teacher reads in keys, on paper and in a question bank, and the names that she may use in her wording.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./page-source.js";
import { ct } from "./support.js";

const page = await importSource(
  "web/homework/readable-solution.ts",
  "web/homework/bank-statement.ts",
  "web/homework/paper.ts",
  "web/homework/statement-parts.ts",
  "web/homework/kinds/data-notes.ts",
  "web/documents/markdown.ts",
  "web/locales/placeholders.ts",
  "web/locales/translator.ts",
);
const [en, fr] = ["en", "fr"].map((language) => ({ ct, tr: new page.Translator(language) }));

const sheet = (questions, exercise) => ({
  codetree: 2,
  id: "td",
  exercises: exercise && [{ id: "e", ...exercise }],
  questions: questions.map((question, index) => ({ id: `q${index}`, exercise: exercise && "e", ...question })),
});
const posed = (question, student = "s") => ct.variant(sheet([question]), student).questions[0];
const solved = (question, env = en) => page.readableSolution(env, question, ct.solve(question));
const said = (blocks) => blocks.map(({ content }) => page.plainOf(content ?? [])).join("");

test("a key rounds as its question asks", () => {
  for (const [expected, precision, shown] of [
    ["23/40", { significantDigits: 3 }, "0.575 (23/40)"],
    ["23/40", { decimals: 2 }, "0.58 (23/40)"],
    ["-2/3", { decimals: 0 }, "−1 (−2/3)"],
    ["log(3)", { significantDigits: 3 }, "1.58"],
    ["log(3)", { tolerance: "0.0001" }, "1.5850"],
    ["1/3", { tolerance: "0" }, "1/3"],
    ["1/2", { decimals: 3 }, "0.5 (1/2)"],
    ["123456", {}, "123456"],
  ])
    assert.equal(solved(posed({ task: "number", prompt: "?", expected, ...precision })).answer.value, shown);
});

test("every task's rounded number earns full marks", () => {
  const numeric = ct.tasks().filter(({ schema }) => schema.answer.some(({ kind }) => kind === "number"));
  for (const { task } of numeric) {
    for (const student of ["1", "2", "3"]) {
      const question = posed({ task }, student);
      const answer = Object.entries(solved(question).answer).map(([name, value]) => [
        name,
        value.split?.(" (")[0] ?? value,
      ]);
      assert.equal(ct.check(question, Object.fromEntries(answer)).score, 1, `${task}: ${answer}`);
    }
  }
});

test("a formula has the signs of print, and stays right", () => {
  for (const [expected, shown] of [
    ["1+2*p-p^2", "1 + 2p − p²"],
    ["p*(1-p)^10", "p(1 − p)¹⁰"],
    ["-p*log2(p)", "−p × log₂(p)"],
    ["\\frac{1}{1+p}", "(1 / (1 + p))"],
    ["2^p*(1+p)", "2^p × (1 + p)"],
  ]) {
    const question = posed({ task: "formula", prompt: "?", expected });
    const { answer, steps } = solved(question);
    assert.deepEqual([answer.value, steps[0].text], [shown, shown]);
    assert.equal(ct.check(question, answer).score, 1, shown);
  }
});

test("a merge quotes its punctuation", () => {
  const step = { code: "step-merge", parts: [",", "a· ···."], weights: ["1", "4"], sum: "5" };
  assert.equal(en.tr.message(step), "Merge the lightest, “,”, a·␣·“·”·“.” (1, 4), into 5.");
  assert.match(fr.tr.message(step), /«\s,\s»\s; a·␣·/);
});

test("a placeholder has a name in each language, whatever its accents and case", () => {
  const prompt = "{{texte}} {{TEXTE}} {{Text}} {{fenêtre}} {{Fenetre}} $w={{fenetre}}$ {{txet}}";
  const question = posed({ task: "lz77-encode", text: "abab", window: 7, prompt });
  const parts = page.statementParts(fr, question);
  assert.equal(said(parts.prompt), "abab abab abab 7 7 w={7} {{txet}}");
  assert.ok(parts.data.every(({ text }) => text !== "abab"));
  assert.deepEqual(page.unknownPlaceholders(prompt, page.questionFillings(fr, question)), ["txet"]);
  assert.equal(page.parameterNamed("Mots de code", ["text", "codewords"]), "codewords");
  for (const { schema } of ct.tasks()) {
    const names = schema.parameters.map(({ name }) => name);
    for (const name of names) assert.equal(page.parameterNamed(page.placeholderName("fr", name), names), name);
  }
});

test("weights that are scaled get a note, in a source, a code or a table", () => {
  for (const [kind, value, sum] of [
    ["law", "A 0.7; B 0.5", "6/5"],
    ["law", { A: 0.7, B: 0.5 }, "6/5"],
    ["law", "A 7; B 5", undefined],
    ["code", "A 0.7 0\nB 0.5 1", "6/5"],
    ["matrix", "0.4 0.2\n0.3 0.3", "6/5"],
  ]) {
    const sums = page.dataNotes(ct, kind, value).flatMap((note) => note.sum ?? []);
    assert.deepEqual(sums, sum ? [sum] : [], JSON.stringify(value));
  }
});

test("in a bank, a placeholder shows the exercise's data that the part does not take", () => {
  const parts = [
    { task: "entropy", prompt: "Not {{texte}}." },
    { task: "encode", method: "huffman" },
  ];
  const source = { x: 0.5, y: 0.3, z: 0.2 };
  for (const [data, shape] of [
    [{ source, text: "xyzzy" }, /^xyzzy$/],
    [{ source, text: { random: {} } }, /^[xyz]{4,}$/],
  ]) {
    const assignment = sheet(parts, { prompt: "{{text}}", ...data });
    const [variant] = ct.questionBank(assignment, { variants: 1 })[0].variants;
    const { shared, own } = page.bankStatement(en, assignment, variant, 0);
    assert.match(said(shared.prompt), shape);
    assert.equal(said(own.prompt), `Not ${said(shared.prompt)}.`);
  }
});

test("on paper, a rule that parts share is said once, and options have their data", () => {
  const choice = { task: "choice", prompt: "?", options: ["{{texte}}", "no"], correct: [0] };
  const questions = [
    { task: "entropy", decimals: 2 },
    { task: "mean-length", decimals: 2 },
    { task: "efficiency", decimals: 4 },
    choice,
  ];
  const { parts } = page.paperOf(en, sheet(questions, { text: "aabc" }), "s", "sheets");
  assert.match(parts[0].opens.notes, /^\(1\.a, 1\.b\) Round to the nearest, with at least 2 decimals[^.]*\.$/);
  assert.deepEqual(
    parts.slice(0, 3).map(({ statement }) => statement.rules.map(({ count }) => count)),
    [[], [], [4]],
  );
  assert.match(page.plainOf(parts[3].options[0]), /^A\s+aabc$/);
});
