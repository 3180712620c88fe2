// What the files of tasks/ say of each task, by its name:
//   solve(posed, earlier)  a right answer, found without the product; `earlier` answers the question that it `uses`
//   examples               [{question, answer, outcome}]; an outcome is "correct" or "VERDICT first-feedback-code"
//   variations             parameters to try besides the defaults
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";

const folder = new URL("tasks/", import.meta.url);

export const entries = new Map();
for (const file of readdirSync(folder).filter((name) => name.endsWith(".js"))) {
  for (const [task, entry] of Object.entries((await import(new URL(file, folder))).default)) {
    assert.ok(!entries.has(task), `${file} gives ${task} a second entry`);
    entries.set(task, entry);
  }
}

/** A task's question with the default parameters, then with each variation. */
export const templatesOf = (task) => [{}, ...(entries.get(task)?.variations ?? [])].map((each) => ({ task, ...each }));
