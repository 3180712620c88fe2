// What the command gives to autograders and to SCORM players.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { ct } from "./support.js";
import { entries } from "./task-entries.js";
import { workspace } from "./workspace.js";

const assignment = { codetree: 2, id: "w", questions: [{ id: "q", task: "decode", points: 4, partialCredit: "none" }] };

function rightWorkOf(student) {
  const [question] = ct.variant(assignment, student).questions;
  return { codetree: 2, assignment: "w", student, answers: { q: entries.get("decode").solve(question) } };
}

test("Gradescope: a group gets the mark whichever member did the work, and no users still gives results", (t) => {
  const { run, folder } = workspace(t, { "a.json": assignment });
  run("export a.json");
  for (const name of ["source", "submission"]) mkdirSync(join(folder, name));
  const files = unzipSync(readFileSync(join(folder, "a-gradescope.zip")));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, "source", name), bytes);
  writeFileSync(join(folder, "run_autograder"), files.run_autograder);
  const grade = (users, author) => {
    writeFileSync(join(folder, "submission_metadata.json"), JSON.stringify({ users }));
    writeFileSync(join(folder, "submission/work.json"), JSON.stringify(rightWorkOf(author)));
    execFileSync("bash", [join(folder, "run_autograder")]);
    return JSON.parse(readFileSync(join(folder, "results/results.json")));
  };
  const group = [{ email: "a@example.org" }, { email: null }, { email: "B@example.org" }];
  for (const member of ["a@example.org", "b@example.org"]) {
    const { score, output } = grade(group, member);
    assert.deepEqual([score, output], [4, ""]);
  }
  assert.equal(grade(group, "outsider@example.org").score, 0);
  for (const users of [[], undefined]) {
    const { score, output } = grade(users, "a@example.org");
    assert.equal(score, 0);
    assert.match(output, /does not say whose work this is/);
  }
});

test("PrairieLearn: the identity comes from data.json, not from the file", (t) => {
  const { run } = workspace(t, {
    "a.json": assignment,
    "own.json": rightWorkOf("pl-17"),
    "copied.json": rightWorkOf("pl-99"),
    "data.json": { params: { student: "pl-17" }, variant_seed: 17, submitted_answers: { student: "pl-99" } },
    "bare.json": { params: {}, variant_seed: 17 },
  });
  const grade = (file, data) => JSON.parse(run(`mark a.json ${file} --format prairielearn --metadata ${data}`).stdout);
  assert.equal(grade("own.json", "data.json").score, 1);
  const copied = grade("copied.json", "data.json");
  assert.deepEqual([copied.score, copied.output.includes("written as “pl-99”")], [0, true]);
  const bare = grade("own.json", "bare.json");
  assert.deepEqual([bare.gradable, bare.format_errors[0].includes("params.student")], [false, true]);
  assert.match(run("mark a.json own.json --format prairielearn").stderr, /Give --metadata/);
});

test("a SCORM package carries --max-grade, which must be from 1 to 100", (t) => {
  const { run } = workspace(t, { "a.json": assignment });
  const { stdout } = run("export a.json --format scorm --max-grade 20 -o -", undefined, "buffer");
  assert.match(strFromU8(unzipSync(stdout)["index.html"]), / max-grade="20"/);
  for (const grade of ["0", "101", "12.5", "twenty"]) {
    const { status, stderr } = run(`export a.json --format scorm --max-grade ${grade}`);
    assert.deepEqual([status, stderr], [1, "codetree: “--max-grade” must be a whole number from 1 to 100.\n"]);
  }
  assert.match(run("export a.json --max-grade 20").stderr, /only with --format scorm/);
});
