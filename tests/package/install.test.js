import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { workspace } from "../api/workspace.js";

// The compiled module is reused, since a second compilation would take minutes; CODETREE_MODULE= forces one.
const env = { CODETREE_MODULE: resolve("build/wasm"), ...process.env, npm_config_offline: "true" };
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8" }).trim();

const meanLength = "ct.buildCode({ a: '1/2', b: '1/4', c: '1/4' }).meanLength";
const FILES = {
  "package.json": { private: true },
  "table.csv": "a;0,5\nb;0,25\nc;0,25\n",
  "assignment.json": { codetree: 1, id: "a", questions: [{ id: "q", task: "entropy", source: [1, 1], points: 2 }] },
  "ada.json": { codetree: 1, assignment: "a", student: "ada", answers: { q: { value: "1 bit" } } },
  "use.mjs": `const host = () => [Reflect.ownKeys(globalThis), process.eventNames()].flat().map(String);
    const before = host();
    const ct = await (await import("codetree")).load();
    console.log(${meanLength}, ...host().filter((name) => !before.includes(name)));`,
  "use.cjs": `require("codetree").load().then((ct) => console.log(${meanLength}));`,
  "use.mts": `import { type Code, load } from "codetree";
    const ct = await load();
    const code: Code = ct.buildCode([1, 2], { method: "huffman" });
    // @ts-expect-error
    ct.buildCode(code, { method: "morse" });`,
  "use.cts": `import codetree = require("codetree");
    codetree.load().then((ct): number => ct.entropy([1, 2]));`,
};

async function checkInstall(t, address) {
  const { folder } = workspace(t, FILES);
  run(folder, "npm", "install", address);
  const command = join(folder, "node_modules/.bin/codetree");
  assert.equal(run(folder, "node", "use.mjs"), "3/2");
  assert.equal(run(folder, "node", "use.cjs"), "3/2");
  run(folder, resolve("node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "node16", "use.mts", "use.cts");
  assert.equal(JSON.parse(run(folder, command, "build", "table.csv", "--json")).meanLength, "3/2");
  assert.equal(JSON.parse(run(folder, command, "mark", "assignment.json", "ada.json", "--json")).points, 2);

  const server = spawn(command, ["serve", "--port", "0"]);
  t.after(() => server.kill());
  const site = String(await once(server.stdout, "data")).trim();
  assert.match(site, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  assert.match(await (await fetch(site)).text(), /<codetree-page/);
  assert.match(await (await fetch(`${site}codetree.js`)).text(), /codetree-playground/);
}

/** A copy of the project's files, and of these built ones. */
function checkout(t, ...built) {
  const { folder } = workspace(t);
  const files = run(".", "git", "ls-files", "--cached", "--others", "--exclude-standard").split("\n");
  for (const file of [...files, ...built].filter(existsSync)) cpSync(file, join(folder, file), { recursive: true });
  return folder;
}

test("installed from a tarball", async (t) => {
  const folder = checkout(t, "dist");
  // Some versions of npm run `prepare` when packing, whatever they are told.
  run(folder, "npm", "pkg", "delete", "scripts.prepare");
  await checkInstall(t, join(folder, run(folder, "npm", "pack", "--silent")));
});

test("installed from a git URL", async (t) => {
  const folder = checkout(t);
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", ".");
  run(folder, "git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "--quiet", "-m", "Copy");
  await checkInstall(t, `git+file://${folder}`);
});
