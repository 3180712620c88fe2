// Real results are written as literals, in which tsc refuses an extra field as well as a missing or mistyped one.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { test } from "node:test";
import { SAMPLE_CALLS } from "./sample-calls.js";
import { ct } from "./support.js";
import { workspace } from "./workspace.js";

/** JSON would hide infinities and undefined fields. */
function literal(value) {
  if (value instanceof Uint8Array) return `new Uint8Array(${value.length})`;
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  return `{${Object.entries(value).map(([name, field]) => `${literal(name)}: ${literal(field)}`)}}`;
}

const returned = (name, value) => `(${literal(value)}) satisfies ReturnType<Codetree["${name}"]>;`;

/** What tsc says of each claim that it refuses, by the claim's label. */
function refusals(t, claims) {
  const header = `import type { Codetree } from ${literal(resolve("dist/types/api/index.js"))};`;
  const { folder } = workspace(t, { "claims.mts": [header, ...claims.map(([, claim]) => claim)].join("\n") });
  const flags = "--noEmit --strict --exactOptionalPropertyTypes --module node16 --pretty false".split(" ");
  const { status, stdout, stderr } = spawnSync(resolve("node_modules/.bin/tsc"), [...flags, "claims.mts"], {
    cwd: folder,
    encoding: "utf8",
  });
  const found = [...stdout.matchAll(/^claims\.mts\((\d+),\d+\): error (.*)/gm)];
  assert.equal(status === 0, found.length === 0, stdout + stderr);
  return Object.fromEntries(found.map(([, line, text]) => [claims[line - 2]?.[0], text]));
}

test("every public function has a sample call", () => {
  const sampled = Object.keys(SAMPLE_CALLS).filter((name) => SAMPLE_CALLS[name].length > 0);
  assert.deepEqual(sampled.sort(), Object.keys(ct).sort());
});

test("the functions and their results are those of the published types", (t) => {
  const names = Object.fromEntries(Object.keys(ct).map((name) => [name, true]));
  const results = Object.entries(SAMPLE_CALLS).flatMap(([name, calls]) =>
    calls.map((args, index) => [`${name}, sample ${index}`, returned(name, ct[name](...args))]),
  );
  assert.deepEqual(
    refusals(t, [["names", `(${literal(names)}) satisfies Record<keyof Codetree, true>;`], ...results]),
    {},
  );
});

test("a missing, an extra and a mistyped field are each refused, at any depth", (t) => {
  const spoilers = {
    untouched: () => {},
    missing: (code) => delete code.kraftSum,
    extra: (code) => Object.assign(code, { colour: "red" }),
    mistyped: (code) => Object.assign(code, { meanLength: 1.5 }),
    "null for a number": (code) => Object.assign(code, { entropy: null }),
    "missing in a node": (code) => delete code.tree.nodes[1].digit,
    "extra in a node": (code) => Object.assign(code.tree.nodes[1], { colour: "red" }),
    "another step's field": (code) => Object.assign(code.steps[0], { cut: 1 }),
    "mistyped in a step": (code) => code.steps[0].children.push("2"),
  };
  const claims = Object.entries(spoilers).map(([label, spoil]) => {
    const code = ct.buildCode([2, 1, 1]);
    spoil(code);
    return [label, returned("buildCode", code)];
  });
  assert.deepEqual(Object.keys(refusals(t, claims)), Object.keys(spoilers).slice(1));
});
