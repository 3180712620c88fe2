// scripts/setup.sh on made-up machines, whose PATH has only a few utilities, a fake apt and a fake npm.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { workspace } from "./workspace.js";

const UTILITIES = "bash env cut grep mkdir touch chmod cp cmp ln echo".split(" ");
const PATHS = execFileSync("bash", ["-c", 'type -P "$@"', "-", ...UTILITIES], { encoding: "utf8" }).split("\n");

const FAKES = {
  id: "echo 0",
  "apt-cache": '[[ " $OFFERED " = *" $2 "* ]] && echo "  Candidate: 1.0" || echo "  Candidate: (none)"',
  // Like the real one, it installs nothing when one name is unknown.
  "apt-get": `[ "$2" = install ] || { echo update >>calls; exit; }
    echo "install \${*:5}" >>calls
    for name in "\${@:5}"; do [[ " $OFFERED " = *" $name "* && $name != "$BROKEN" ]] || exit 100; done
    for name in "\${@:5}"; do touch "bin/$name" && chmod +x "bin/$name"; done`,
};

function machine(t, commands = {}) {
  const { folder } = workspace(t, { calls: "" });
  const bin = join(folder, "bin");
  mkdirSync(bin);
  cpSync("scripts", join(folder, "scripts"), { recursive: true });
  for (const [index, name] of UTILITIES.entries()) symlinkSync(PATHS[index], join(bin, name));
  for (const [name, script] of Object.entries({ ...FAKES, ...commands }))
    writeFileSync(join(bin, name), `#!/usr/bin/env bash\n${script}\n`, { mode: 0o755 });
  return {
    folder,
    calls: () => readFileSync(join(folder, "calls"), "utf8").split("\n").filter(Boolean),
    run: (script, variables) =>
      spawnSync(join(bin, "bash"), ["--norc", "-euo", "pipefail", "-c", `source scripts/setup.sh; ${script}`], {
        cwd: folder,
        env: { PATH: bin, ...variables },
        encoding: "utf8",
      }),
  };
}

const BROWSERS = "set_up chromium firefox";

test("Debian's browsers are installed once", (t) => {
  const { run, calls } = machine(t);
  for (const _ of [1, 2]) {
    const { status, stderr } = run(BROWSERS, { OFFERED: "chromium firefox-esr", CI: "true" });
    assert.deepEqual([status, stderr], [0, ""]);
  }
  assert.deepEqual(calls(), ["update", "install chromium", "install firefox-esr"]);
});

test("Ubuntu's snaps do not count, are reported each time, and apt is asked once", (t) => {
  const stub = (name) => `exec /snap/bin/${name} "$@"`;
  const { run, calls } = machine(t, { firefox: stub("firefox"), "chromium-browser": stub("chromium") });
  for (const _ of [1, 2]) {
    const { status, stderr } = run(BROWSERS);
    assert.equal(status, 0);
    assert.match(stderr, /No chromium was found.*\n.*skipped\.\nNo firefox was found.*\n.*skipped/);
  }
  assert.deepEqual(calls(), ["update"]);
});

test("a browser that fails to install stops nothing, except in CI", (t) => {
  const { run, folder } = machine(t);
  const variables = { OFFERED: "chromium firefox-esr", BROKEN: "chromium" };
  assert.equal(run(BROWSERS, variables).status, 0);
  assert.ok(existsSync(join(folder, "bin/firefox-esr")));
  const { status, stderr } = run(BROWSERS, { ...variables, CI: "true" });
  assert.equal(status, 1);
  assert.match(stderr, /No chromium was found.*\nCI is set/);
});

test("a browser under another name, or named by its variable, is used as it is", (t) => {
  const { run, calls, folder } = machine(t, { "google-chrome": "", nightly: "" });
  const script = `${BROWSERS}; scripts/find-browser.sh chromium; scripts/find-browser.sh firefox`;
  assert.equal(run(script, { FIREFOX: "nightly" }).stdout, `${folder}/bin/google-chrome\n${folder}/bin/nightly\n`);
  assert.deepEqual(calls(), []);
});

test("LaTeX is installed where it lacks, and is done without except in CI", (t) => {
  const { run, calls } = machine(t, {
    pdflatex: "",
    kpsewhich: '[ "$1" = lmodern.sty ] || [ -e bin/texlive-pictures ]',
  });
  for (const _ of [1, 2]) {
    const { status, stderr } = run("set_up latex", { OFFERED: "texlive-pictures lmodern" });
    assert.equal(status, 0);
    assert.match(stderr, /missing \(Debian: poppler-utils\)\.\n.*skipped/);
  }
  assert.deepEqual(calls(), ["update", "install texlive-pictures"]);
  assert.equal(run("set_up latex", { CI: "true" }).status, 1);
});

test("a needed tool that apt lacks is named, and the others are installed", (t) => {
  const { run, calls } = machine(t);
  const script = "tools() { need cmake cmake has cmake; need zopfli Zopfli has zopfli; }; require_tools tools";
  const { status, stderr } = run(script, { OFFERED: "cmake" });
  assert.deepEqual([status, stderr], [1, "Install these, then run the command again:\n  Zopfli (Debian: zopfli)\n"]);
  assert.deepEqual(calls(), ["update", "install cmake"]);
});

for (const [version, expected, installs] of [
  ["18.20.4", "build/node/node_modules/node-here/bin/node", 1],
  ["20.0.0", "bin/node", 0],
]) {
  test(`with Node ${version}, the one that runs is ${expected}`, (t) => {
    const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
    const { run, calls, folder } = machine(t, {
      node: `exec "${process.execPath}" --import "data:text/javascript,${pretend}" "$@"`,
      npm: `echo "npm $*" >>../../calls; mkdir -p node_modules/node-here/bin
        ln -s "${process.execPath}" node_modules/node-here/bin/node`,
    });
    for (const _ of [1, 2]) {
      const { stdout, stderr } = run("require_node; command -v node");
      assert.equal(stdout.trim().split("\n").at(-1), join(folder, expected), stderr);
    }
    assert.equal(calls().filter((call) => call.startsWith("npm ci --ignore-scripts")).length, installs);
  });
}

test("the lock files name no registry", () => {
  for (const file of ["package-lock.json", "scripts/node/package-lock.json"])
    assert.doesNotMatch(readFileSync(file, "utf8"), /"resolved":/, file);
});
