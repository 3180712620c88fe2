// What the files of tasks/ say of each task, by its name:
//   solve(posed, earlier)  a right answer, found without the product; `earlier` answers the question that it `uses`
//   examples               [{question, answer, outcome}]; an outcome is "correct" or "VERDICT first-feedback-code"
//   variations             parameters to try besides the defaults
//   binaryOnly             true if it builds only on a code in radix 2
// and, for audit.test.js, where a number stands for the answer {value}:
//   work                   {unit, measure(posed), least, most}, or a list of them, each with an optional when(posed)
//   slips(posed, earlier)  {name: answer} for the known mistakes; undefined where one cannot be made
//   routes(posed, earlier) {name: number}, reached through intermediate values rounded to three decimals
//   exact                  true if the statement asks for an exact value
//   shortcuts              {name: (posed, earlier) => answer}: neighbouring methods, and ways round the work
//   shapes(copies)         [[name, posed => answer]]: the trees in a class's {posed, right}, the commonest first
//   ceilings               {shortcut: mean score}, for one that provably cannot be held to 35%
//   degenerate(posed)      {flaw: whether the question has it}
//   audited                parameters to audit besides the defaults
//   markedByHand           true if the marker gives no points, so that there is nothing to audit
// Of these, only `work` and `slips` are required.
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
