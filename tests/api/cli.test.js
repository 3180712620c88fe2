import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import { strToU8, unzipSync, zipSync } from "fflate";
import { ct } from "./support.js";
import { workspace } from "./workspace.js";

const TABLE = "Symbole;Probabilité\nA;0,5\nB;0,3\nC;0,2\n";
const ASSIGNMENT = {
  codetree: 1,
  id: "sheet-2",
  title: "Final Score <b>",
  questions: [
    { id: "q1", task: "huffman", points: 4, source: { random: { symbols: 6 } } },
    {
      id: "q2",
      task: "entropy",
      points: 1,
      source: [
        ["a", "0.7"],
        ["b", "0.3"],
      ],
    },
  ],
};

/** Right on the first question only. */
function submission(student, answersOf = student) {
  const [question] = ct.variant(ASSIGNMENT, answersOf).questions;
  return {
    codetree: 1,
    assignment: "sheet-2",
    student,
    answers: { q1: ct.solve(question).answer, q2: { value: "0,61 bits per symbol" } },
  };
}

test("help, version and misuse", (t) => {
  const { run } = workspace(t);
  assert.equal(run("--version").stdout.trim(), JSON.parse(readFileSync("package.json")).version);
  assert.match(run("--help").stdout, /codetree mark ASSIGNMENT SUBMISSION/);
  assert.match(run("build --help").stdout, /--radix/);
  for (const args of ["", "plant", "build", "build a --colour"])
    assert.deepEqual([run(args).status, run(args).stdout], [2, ""]);
  assert.match(run("build missing.csv").stderr, /missing.csv: no such file/);
});

test("build, analyze, encode and decode", (t) => {
  const { run } = workspace(t, {
    "t.csv": Buffer.from(`\ufeff${TABLE}`, "utf16le"),
    "c.txt": "{1, 011, 01110, 1110, 10011}",
  });
  assert.match(run("build t.csv").stdout, /B +3\/10 +10\n[\s\S]*Mean length +3\/2 = 1.5/);
  assert.deepEqual(
    JSON.parse(run("build - --json --radix 3", TABLE).stdout),
    ct.buildCode([0.5, 0.3, 0.2], { radix: 3 }),
  );
  assert.match(run("analyze c.txt --language fr").stdout, /Uniquement décodable +non +111011 = 1·1·1·011 = 1110·1·1/);
  assert.equal(run("encode t.csv CAB").stdout, "11010\n");
  run("build t.csv --method shannon --json -o code.json");
  assert.equal(run("decode code.json", "110 0 10\n").stdout, "CAB");
  const failed = run("encode t.csv CAX");
  assert.deepEqual([failed.status, failed.stdout, failed.stderr.includes("“X” at position 3")], [1, "", true]);
});

describe("marking", () => {
  const files = { "a.json": ASSIGNMENT, "s1.json": submission("s1") };

  test("one submission prints what mark returns", (t) => {
    const { run } = workspace(t, files);
    assert.deepEqual(JSON.parse(run("mark a.json s1.json --json").stdout), ct.mark(ASSIGNMENT, submission("s1")));
    assert.match(
      run("mark a.json s1.json").stdout,
      /q2. Entropy +0\/1 +Not correct. This is what the natural logarithm gives/,
    );
  });

  test("files survive Notepad and mail clients", (t) => {
    const pretty = JSON.stringify(submission("s1"), null, 2);
    const packed = gzipSync(pretty).toString("base64url");
    const copied = `CODETREE1[\n${packed.replace(/.{60}/g, "$&\n")}\n]`;
    const forms = {
      mark: `\ufeff${pretty.replaceAll("\n", "\r\n")}`,
      utf16: Buffer.from(`\ufeff${pretty}`, "utf16le"),
      wrapped: JSON.stringify(submission("s1")).replace("bits per", "bits\r\nper"),
      quoted: pretty.replace(/^/gm, "> "),
      mail: `Hello,\r\n\r\n${copied.replace(/.{25}/g, "$&\r\n").replace(/^/gm, "> ")}\r\nRegards`,
      html: `<p>${copied.replaceAll("\n", "<br>")}</p>`,
    };
    const { run } = workspace(t, {
      "a.json": `\ufeff${JSON.stringify(ASSIGNMENT, null, 1).replaceAll("\n", "\r\n")}`,
      ...forms,
      cut: copied.slice(0, -30),
      altered: copied.replace(packed.slice(30, 34), "AAAA"),
    });
    for (const name of Object.keys(forms))
      assert.equal(JSON.parse(run(`mark a.json ${name} --json`).stdout).points, 4, name);
    for (const name of ["cut", "altered"]) assert.match(run(`mark a.json ${name}`).stderr, /incomplete or was altered/);
  });

  test("a platform's zip, with files that are set aside, and no live formula", (t) => {
    const entry = (value) => strToU8(JSON.stringify(value));
    const zip = zipSync({
      "1_file/a.json": entry(submission("s1")),
      "2_file/a.json": entry(submission("=cmd|x")),
      "3_file/scan.pdf": new Uint8Array(50),
      "__MACOSX/._a.json": entry(0),
    });
    const { run } = workspace(t, {
      ...files,
      "all.zip": zip,
      "cut.zip": zip.subarray(0, 300),
      "bomb.zip": zipSync({ "a.json": new Uint8Array(2 ** 27) }),
    });
    const marked = run("mark a.json all.zip --format moodle");
    assert.equal(marked.stdout, 'identifier,Final Score <b>\r\n"\'=cmd|x",4\r\ns1,4\r\n');
    assert.deepEqual([marked.status, marked.stderr], [3, "3_file/scan.pdf: This is not a Codetree submission.\n"]);
    assert.match(run("mark a.json cut.zip s1.json").stderr, /cut.zip: The zip file is cut/);
    assert.match(run("mark a.json bomb.zip s1.json").stderr, /: Too large/);
  });

  test("the teacher's Canvas export is filled", (t) => {
    const canvas =
      'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (77)\n    Points\u00a0Possible,,,,,10\n"One, Student",11,s1,u1,A,\n"Two, Student",12,s2,u2,A,EX\n"Three, Student",13,s3,u3,A,7\n';
    const { run } = workspace(t, {
      ...files,
      "s2.json": submission("U2"),
      "s9.json": submission("s9"),
      "c.csv": canvas,
    });
    const fill = (more) => run(`mark a.json s1.json s2.json s9.json --format canvas --gradebook c.csv ${more}`);
    const lastCells = ({ stdout }) =>
      stdout
        .trim()
        .split("\r\n")
        .map((row) => row.split(",").at(-1));
    assert.deepEqual(lastCells(fill("--column Quiz")), ["Quiz (77)", "10", "8", "EX", "7"]);
    assert.deepEqual(lastCells(fill("")), ["Final-Score <b>", "5", "4", "4", ""]);
    assert.match(fill("").stderr, /“s9” is not in the gradebook/);
  });

  test("PrairieLearn's results", (t) => {
    const { run } = workspace(t, { ...files, "junk.json": "{" });
    const results = JSON.parse(run("mark a.json s1.json --format prairielearn").stdout);
    assert.deepEqual(
      [results.score, results.tests.map((each) => [each.points, each.max_points])],
      [
        0.8,
        [
          [4, 4],
          [0, 1],
        ],
      ],
    );
    assert.equal(JSON.parse(run("mark a.json junk.json --format prairielearn").stdout).gradable, false);
  });

  test("the Gradescope autograder runs, and takes the identity from the platform", (t) => {
    const { run, folder } = workspace(t, files);
    assert.equal(run("export a.json").status, 0);
    const root = join(folder, "autograder");
    for (const name of ["source", "submission"]) mkdirSync(join(root, name), { recursive: true });
    const entries = unzipSync(readFileSync(join(folder, "a-gradescope.zip")));
    for (const [name, bytes] of Object.entries(entries)) writeFileSync(join(root, "source", name), bytes);
    execFileSync("bash", ["-n", join(root, "source/setup.sh")]);
    cpSync(join(root, "source/run_autograder"), join(root, "run_autograder"));
    writeFileSync(
      join(root, "submission_metadata.json"),
      JSON.stringify({ users: [{ email: "S1@example.org", id: 5, name: "Student" }] }),
    );
    const grade = (upload) => {
      writeFileSync(join(root, "submission/my answers.json"), JSON.stringify(upload));
      execFileSync("bash", [join(root, "run_autograder")]);
      return JSON.parse(readFileSync(join(root, "results/results.json")));
    };
    const own = grade(submission("s1@example.org"));
    assert.deepEqual(
      [own.score, own.output_format, own.tests.map(({ status }) => status)],
      [4, "text", ["passed", "failed"]],
    );
    const borrowed = grade(submission("s2@example.org"));
    assert.deepEqual([borrowed.score, borrowed.output.includes("written as “s2@example.org”")], [0, true]);
    assert.match(grade({ hello: 1 }).output, /not a Codetree submission/);
  });

  test("nothing is overwritten unasked", (t) => {
    const { run, folder } = workspace(t, { ...files, "out.csv": "precious" });
    assert.match(run("mark a.json s1.json -o out.csv").stderr, /already exists/);
    assert.equal(readFileSync(join(folder, "out.csv"), "utf8"), "precious");
    assert.equal(run("mark a.json s1.json -o out.csv --force").status, 0);
    assert.deepEqual(readdirSync(folder).sort(), ["a.json", "out.csv", "s1.json"]);
  });
});
