import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { test } from "node:test";
import { workspace } from "./workspace.js";

function lint(t, files) {
  const { folder } = workspace(t);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, "src", name)), { recursive: true });
    writeFileSync(join(folder, "src", name), text);
  }
  return spawnSync(process.execPath, [resolve("scripts/layers.js"), "src"], { cwd: folder, encoding: "utf8" });
}

test("folders that depend one way pass", (t) => {
  const files = { "a/x.ts": 'import "../b/y.js"; import "./inner/z.js";', "b/y.ts": "", "a/inner/z.ts": "" };
  assert.equal(lint(t, files).status, 0);
});

for (const [kind, files] of Object.entries({
  "through a subfolder": { "a/x.ts": 'import "../b/y.js";', "b/inner/y.ts": 'import type { X } from "../../a/x.js";' },
  "with a parent": { "a/x.ts": 'import "./inner/y.js";', "a/inner/y.ts": 'export * from "../x.js";' },
  "of three": { "a/x.hpp": '#include "b/x.hpp"', "b/x.hpp": '#include "c/x.hpp"', "c/x.cpp": '#include "a/x.hpp"' },
})) {
  test(`a circle ${kind} is refused`, (t) => {
    const { status, stderr } = lint(t, files);
    assert.equal(status, 1);
    assert.match(stderr, /must depend one way: src\/a.* → /);
  });
}
