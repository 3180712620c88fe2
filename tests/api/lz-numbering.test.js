// LZW from ASCII, with reserved indices or in hexadecimal, and LZ78 numbered from 1.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assignmentOf, outcome } from "./judging.js";
import { lzwSheets } from "./published/sequences.js";
import { statementText } from "./statements.js";
import { assertRefused, ct } from "./support.js";
import { entries } from "./task-entries.js";

const variantOf = (question) => ct.variant({ ...assignmentOf(question), codetree: 2 }, "ada");

for (const { credit, text, options, printed, marks = [] } of lzwSheets)
  test(credit, () => {
    const parts = printed.split(/[ -]/);
    const numbers = parts.map((part) => Number.parseInt(part, options.hexadecimal ? 16 : 10));
    const coded = ct.lzwEncode(text, options);
    assert.deepEqual(
      coded.indices,
      numbers.filter((index) => !marks.includes(index)),
    );
    assert.deepEqual([ct.lzwDecode(coded).text, ct.lzwDecode(parts.join(" "), options).text], [text, text]);
    assert.equal(outcome({ task: "lzw-encode", text, ...options }, { indices: printed }), "correct");
    const [posed] = variantOf({ task: "lzw-decode", indices: parts.join(" "), ...options }).questions;
    assert.deepEqual(ct.solve(posed).answer, { text });
    assert.ok(statementText("fr", posed).includes(parts.join(" ")));
  });

test("reserved indices count in the dictionary's size, and a mark adds no entry", () => {
  const { indices, added, entries } = ct.lzwDecode([2, 0, 1, 4, 3], { alphabet: "xy", reserved: 2, detail: true });
  assert.deepEqual([indices, added.map(({ index }) => index), entries], [[0, 1, 4], [4, 5], 6]);
  assertRefused(() => ct.lzwDecode([2, 0, 5], { alphabet: "xy", reserved: 2 }), "undefined-index", {
    token: 3,
    maximum: 4,
  });
});

test("solutions follow the numbering", () => {
  const { answer, steps } = ct.solve({
    task: "lzw-encode",
    text: "NON",
    bytes: "ascii",
    reserved: 10,
    hexadecimal: true,
  });
  assert.deepEqual([answer.indices, steps[0].codeword, steps[0].number], ["4E 4F 4E", "4E", "8A"]);
  assert.deepEqual(ct.solve({ task: "lz78-encode", text: "aba", firstIndex: 1 }).answer, { tokens: "(1,a) (1,b) (2)" });
  assert.equal(ct.solve({ task: "lz78-dictionary", text: "aba", firstIndex: 1 }).steps[0].number, 2);
});

test("`bytes` means the same from a file and from a menu", () => {
  const prints = (bytes) => variantOf({ task: "lzw-encode", text: "abab", bytes }).posed;
  assert.deepEqual([prints("true"), prints(false)], [prints(true), prints(undefined)]);
});

test("bad data names its field", () => {
  for (const [question, code, details] of [
    [{ task: "lzw-encode", text: "thé", bytes: "ascii" }, "not-ascii", { parameter: "text", position: 3, symbol: "é" }],
    [{ task: "lzw-dictionary", text: "thé", bytes: true }, "not-ascii", { parameter: "text" }],
    [{ task: "lzw-encode", text: "a", bytes: 7 }, "invalid-argument", { parameter: "bytes" }],
    [{ task: "lzw-decode", indices: "41 4E", bytes: true }, "unreadable-token", { parameter: "indices", position: 5 }],
    [
      { task: "lz78-decode", tokens: "(1,a) (0,b)", firstIndex: 1 },
      "undefined-index",
      { parameter: "tokens", minimum: 1, maximum: 2 },
    ],
    [
      { task: "lz78-encode", text: "ab", firstIndex: 1, indexWidth: "fixed" },
      "conflicting-parameters",
      { parameter: "firstIndex" },
    ],
  ])
    assertRefused(() => ct.solve(question), code, details);
});

test("an assignment's conventions reach every task but those in bytes or bits", () => {
  const questions = [
    ...["lzw-encode", "lzw-decode", "lzw-dictionary", "lz78-encode", "lz78-decode", "lz78-dictionary"].map((task) => ({
      task,
    })),
    { task: "lzw-encode", bytes: "ascii" },
    { task: "lz78-encode", indexWidth: "fixed" },
  ];
  const assignment = {
    ...assignmentOf(...questions),
    codetree: 2,
    conventions: { lzwFirstIndex: 5, lz78FirstIndex: 1 },
  };
  assert.deepEqual(
    ct.variant(assignment, "ada").questions.map(({ firstIndex = 0 }) => firstIndex),
    [5, 5, 5, 1, 1, 1, 0, 0],
  );
});

test("a text of real words, shared by an exercise, gives each coder its alphabet", () => {
  const tasks = ["lzw-encode", "lzw-dictionary", "lz78-encode", "lz78-dictionary", "lz77-encode"];
  for (const text of [{ random: { length: 24, words: "fr" } }, "Le chat, le chien : L’été"]) {
    const assignment = {
      ...assignmentOf(...tasks.map((task) => ({ task, exercise: "e" }))),
      codetree: 2,
      exercises: [{ id: "e", text }],
    };
    for (const posed of ct.variant(assignment, "ada").questions) {
      assert.equal(posed.alphabet, [...new Set(posed.text)].sort().join(""));
      for (const answer of [entries.get(posed.task).solve(posed), ct.solve(posed).answer])
        assert.equal(outcome(posed, answer), "correct", JSON.stringify({ posed, answer }));
      assert.match(statementText("en", posed), /Alphabet ␣/);
    }
  }
});
