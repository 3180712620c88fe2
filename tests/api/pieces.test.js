// The site loads in pieces, so an element that a piece draws must be defined by that piece or by the first script.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { build } from "esbuild";

const { inputs } = (
  await build({
    entryPoints: ["web/app/start.ts"],
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    packages: "external",
    external: ["codetree:*"],
  })
).metafile;

const importsOf = (file, kind) =>
  inputs[file].imports.filter((each) => each.kind === kind && !each.external).map(({ path }) => path);

function loadedWith(file, found = new Set()) {
  if (!found.has(file)) for (const used of importsOf(file, "import-statement")) loadedWith(used, found.add(file));
  return found.add(file);
}

const namesIn = (files, pattern) =>
  [...files].flatMap((file) => [...readFileSync(file, "utf8").matchAll(pattern)].map(([, name]) => name));

const first = loadedWith("web/app/start.ts");
const entries = new Set(Object.keys(inputs).flatMap((file) => importsOf(file, "dynamic-import")));

for (const entry of ["web/app/start.ts", ...entries])
  test(entry, () => {
    const files = loadedWith(entry, new Set(first));
    const defined = new Set(namesIn(files, /@element\("([\w-]+)"\)/g));
    // Such an element is drawn only once its own piece has been asked for.
    for (const file of files)
      for (const later of importsOf(file, "dynamic-import").filter(() => !file.endsWith("start.ts")))
        for (const name of namesIn([later], /@element\("([\w-]+)"\)/g)) defined.add(name);
    assert.deepEqual(
      [...new Set(namesIn(files, /<(ct-[\w-]+)/g))].filter((name) => !defined.has(name)),
      [],
    );
  });
