import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ct } from "./support.js";
import { workspace } from "./workspace.js";

const released = (name) => readFileSync(`tests/golden/${name}`);

test("each student's variant is the one that was released", () => {
  for (const line of String(released("variants.jsonl")).trim().split("\n")) {
    const { student, question, posed } = JSON.parse(line);
    const [now] = ct.variant({ codetree: 1, id: "golden", questions: [question] }, student).questions;
    assert.deepEqual(now, { ...now, ...posed }, line);
  }
});

test("so is each variant of format 2, and its fingerprint", () => {
  for (const line of String(released("v2/variants.jsonl")).trim().split("\n")) {
    const { student, assignment, questions, posed } = JSON.parse(line);
    const now = ct.variant(assignment, student);
    assert.deepEqual(now.posed, posed, line);
    assert.deepEqual(
      now.questions,
      now.questions.map((question, index) => ({ ...question, ...questions[index] })),
      line,
    );
  }
});

test("compressed files of version 1 open", () => {
  const content = Array.from({ length: 700 }, (_, n) => (n * n) % 1000).join(" ");
  for (const method of ["huffman", "tunstall", "lz78", "lzw", "arithmetic"])
    assert.equal(String(Buffer.from(ct.decompress(released(`v1/${method}.ctz`)))), content, method);
});

test("files of the methods ans, bwt and context open", () => {
  const words = Array.from({ length: 3000 }, (_, n) => `${["Été", "arbre", "CODE"][n % 3]} ${(n * n) % 1009}`).join(
    ", ",
  );
  // The long ones pin what depends on the length: the size of a block, and the largest tables.
  const contents = { "": Buffer.from(words), "-long": Buffer.alloc(1_100_000, words) };
  for (const name of ["ans", "bwt", "context", "bwt-long", "context-long"]) {
    const file = released(`v2/${name}.ctz`);
    const [method] = name.split("-");
    const content = contents[name.slice(method.length)];
    assert.deepEqual(ct.containerInfo(file), { method, stored: false, length: content.length });
    assert.ok(content.equals(ct.decompress(file)), name);
  }
});

test("assignments, submissions and hand-in texts of version 1 are marked", (t) => {
  const names = ["assignment.json", "submission.json", "hand-in.txt"];
  const { run } = workspace(t, Object.fromEntries(names.map((name) => [name, released(`v1/${name}`)])));
  for (const name of names.slice(1)) {
    const { student, questions } = JSON.parse(run(`mark assignment.json ${name} --json`).stdout);
    assert.deepEqual([student, ...questions.map(({ verdict }) => verdict)], ["s1042", "correct", "wrong"]);
  }
});
