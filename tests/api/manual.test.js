import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { examplesOf, PAGES } from "./manual.js";
import { ct } from "./support.js";
import { workspace } from "./workspace.js";

for (const page of PAGES) {
  const examples = examplesOf(page);
  const textsIn = (wanted) => examples.filter(({ language }) => language === wanted).map(({ text }) => text);

  if (textsIn("js").length > 0) {
    test(`${page}: the code gives the values after its arrows`, () => {
      const code = textsIn("js")
        .join("")
        .replace(/^(.*); \/\/ → (.*)$/gm, "assert.deepEqual($1, $2);");
      assert.match(code, /assert/);
      execFileSync(process.execPath, ["--input-type=module"], {
        input: `import assert from "node:assert/strict";${code}`,
      });
    });
  }

  if (textsIn("console").length > 0) {
    test(`${page}: the commands print the lines shown`, (t) => {
      const files = examples.filter(({ name }) => name).map(({ name, text }) => [name, text]);
      const { run } = workspace(t, Object.fromEntries(files));
      for (const transcript of textsIn("console").join("").split("$ codetree ").slice(1)) {
        const [command, ...shown] = transcript.trimEnd().split("\n");
        const { status, stdout, stderr } = run(command);
        assert.equal(status, 0, stderr);
        for (const line of shown) assert.ok(stdout.split("\n").includes(line), `${line} is not in ${stdout}`);
      }
    });
  }
}

test("examples of both kinds are found, without which the tests above would not exist", () => {
  const languages = PAGES.flatMap(examplesOf).map(({ language }) => language);
  assert.ok(languages.includes("js") && languages.includes("console"));
});

test("links lead somewhere", () => {
  const targets = PAGES.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\(([\w./-]+)[#)]/g)].map(([, target]) => join(dirname(page), target)),
  );
  assert.ok(targets.includes("docs/api.md"));
  for (const target of targets) assert.ok(existsSync(target), target);
});

test("every function and every task is listed", () => {
  const api = readFileSync("docs/api.md", "utf8");
  for (const name of Object.keys(ct)) assert.ok(api.includes(`\`${name}\``), name);
  const rows = readFileSync("docs/tasks.md", "utf8").replaceAll("`", "");
  for (const { task, schema, answerFields } of ct.tasks()) {
    const listed = schema.parameters.filter(({ role, kind }) => role !== "marking" || kind === "question");
    assert.ok(
      rows.includes(`| ${task} | ${listed.map(({ name }) => name).join(", ")} | ${answerFields.join(", ")} |`),
      task,
    );
    for (const { name } of schema.parameters) assert.ok(rows.includes(name), name);
  }
});
