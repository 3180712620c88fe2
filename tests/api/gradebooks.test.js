// From a platform's zip to the file that its gradebook takes.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { strToU8, Zip, ZipDeflate, ZipPassThrough } from "fflate";
import Papa from "papaparse";
import { assignment, folder, handIn, LANGUAGES, moodleZip, worksheet, zip } from "./class-fixture.js";
import { ct } from "./support.js";
import { workspace } from "./workspace.js";

const rowsOf = ({ stdout }) => Papa.parse(stdout, { delimiter: ",", skipEmptyLines: true }).data;
const gradesOf = (result) =>
  rowsOf(result)
    .map((row) => row[4])
    .slice(1);
const FILL = "mark a.json all.zip --format moodle-worksheet --gradebook w.csv";
const desk = (t, files) => workspace(t, { "a.json": assignment, "all.zip": moodleZip, ...files }).run;

describe("Moodle's worksheet", () => {
  for (const language of Object.keys(LANGUAGES))
    test(`in ${language}: grades go to the uploader, scaled, and nothing else changes`, (t) => {
      const result = desk(t, { "w.csv": worksheet(language) })(FILL);
      assert.deepEqual(gradesOf(result), ["100", "25", "", ""]);
      const others = (rows) => rows.map((row) => row.filter((_, column) => column !== 4 && column !== 10));
      assert.deepEqual(others(rowsOf(result)), others(rowsOf({ stdout: worksheet(language) })));
      assert.match(rowsOf(result)[2][10], /^<p>Question 1 \(0 \/ 15\) — Not correct/);
      assert.match(result.stderr, /Answered as “one@example.org”, as did Student Two/);
    });

  test("its online texts are marked", (t) => {
    const sheet = worksheet("en", { onlineText: { 9: handIn("x", "1", "0") } });
    assert.deepEqual(gradesOf(desk(t, { "w.csv": sheet })(FILL)), ["100", "25", "", "75"]);
  });

  test("that of another assignment, which numbers people otherwise, gives no grade to the wrong one", (t) => {
    const people = [
      [3, "Élève Un", "one@example.org"],
      [7, "Somebody Else", "else@example.org"],
    ];
    const result = desk(t, { "w.csv": worksheet("en", { people }) })(FILL);
    assert.deepEqual(gradesOf(result), ["100", ""]);
    assert.match(result.stderr, /“Student Two” is not in the gradebook/);
  });

  test("blind, out of 20, and without comments or online text", (t) => {
    const run = desk(t, {
      "w.csv": 'Id,Status,Grade,Max,Open,Sent,Graded\nParticipant 5,Sent,"7,00","20,00",Yes,-,-\n',
      "all.zip": zip({ [`${folder("Participant", 5)}_a.json`]: handIn("x", "1", "0") }),
    });
    assert.deepEqual(rowsOf(run(FILL))[1], ["Participant 5", "Sent", "15", "20,00", "Yes", "-", "-"]);
  });

  test("a student cannot name a file so as to pass for another uploader", (t) => {
    const path = `${folder("Student Two", 3)}_${folder("Élève Un", 7)}_a.json`;
    const run = desk(t, { "w.csv": worksheet("en"), "all.zip": zip({ [path]: handIn("x", "0", "2") }) });
    assert.deepEqual(gradesOf(run(FILL)), ["", "25", "", ""]);
  });

  test("a loose file goes by its identifier, but never over an upload", (t) => {
    const later = (student) => handIn(student, "0", "0", "2027-01-01T00:00:00Z");
    const run = desk(t, {
      "w.csv": worksheet("en"),
      "x.json": later("ONE@example.org"),
      "y.json": later("four@example.org"),
    });
    assert.deepEqual(gradesOf(run(`${FILL} x.json y.json`)), ["100", "25", "", "0"]);
  });

  test("a scale, or another table, is refused", (t) => {
    for (const text of [worksheet("en").replaceAll("100.00", "Poor\nGood"), "a,b\n1,2\n"])
      assert.match(desk(t, { "w.csv": text })(FILL).stderr, /not a Moodle grading worksheet/);
  });
});

test("the plain Moodle CSV is scaled, and a borrowed identifier overwrites no grade", (t) => {
  const run = desk(t, { "s.json": handIn("s", "1", "0") });
  const result = run("mark a.json all.zip s.json --format moodle --max-grade 100");
  assert.deepEqual(rowsOf(result).slice(1), [["s", "75"]]);
  assert.match(result.stderr, /“Student Two” matches several rows/);
  assert.match(result.stderr, /go to the identifiers that students typed/);
  assert.match(run("mark a.json s.json --format moodle --max-grade 0").stderr, /not a maximum grade/);
});

test("Canvas gets the identity columns and the target alone, by the uploader in its zip", (t) => {
  const run = desk(t, {
    "c.csv":
      "LastName,FirstName,ID,Section,Notes,Old (5),Desk (6),Final Score\nPoints Possible,,,,,3,10,\nOne,Student,11,A,kind,2,,50\n",
    "submissions.zip": zip({ "onestudent_LATE_11_900_a.json": handIn("whoever", "1", "0") }),
  });
  assert.deepEqual(rowsOf(run("mark a.json submissions.zip --format canvas --gradebook c.csv")), [
    ["LastName", "FirstName", "ID", "Section", "Desk (6)"],
    ["Points Possible", "", "", "", "10"],
    ["One", "Student", "11", "A", "7.5"],
  ]);
});

describe("zips", () => {
  const marked = (t, archive) => {
    const { stdout, stderr } = desk(t, { "all.zip": archive })("mark a.json all.zip --json");
    return {
      files: JSON.parse(stdout)
        .students.map(({ file }) => file)
        .sort(),
      stderr,
    };
  };
  const work = (student) => handIn(student, "1", "2");

  test("a streamed zip that holds another zip and a document", (t) => {
    const chunks = [];
    const streamed = new Zip((_, chunk) => chunks.push(chunk));
    const entries = {
      "inner.zip": zip({ "a.json": work("a") }),
      "report.docx": zip({ "word/document.xml": "<w/>" }),
      "b.json": strToU8(work("b")),
    };
    for (const [name, bytes] of Object.entries(entries)) {
      const entry = name === "b.json" ? new ZipDeflate(name) : new ZipPassThrough(name);
      streamed.add(entry);
      entry.push(bytes, true);
    }
    streamed.end();
    assert.deepEqual(marked(t, Buffer.concat(chunks)), {
      files: ["b.json", "inner.zip/a.json"],
      stderr: "report.docx: This is not a Codetree submission.\n",
    });
  });

  test("three deep, and no deeper", (t) => {
    const third = zip({ "a.json": work("a"), "4.zip": zip({ "b.json": work("b") }) });
    const { files, stderr } = marked(t, zip({ "2.zip": zip({ "3.zip": third }) }));
    assert.deepEqual(files, ["2.zip/3.zip/a.json"]);
    assert.match(stderr, /^2.zip\/3.zip\/4.zip: Zips are opened 3 deep/);
  });

  test("a damaged entry, a cut inner zip and an inner bomb each cost only themselves", (t) => {
    const bomb = zip(Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`${n}`, new Uint8Array(4e6)])));
    const archive = Buffer.from(
      zip({ "bad.json": work("x"), "cut.zip": zip({ a: "a" }).slice(0, 40), "bomb.zip": bomb, "z.json": work("z") }),
    );
    // Block type 3 does not exist.
    archive[30 + "bad.json".length] = 7;
    const { files, stderr } = marked(t, archive);
    assert.deepEqual(files, ["z.json"]);
    for (const said of [/bad.json: This file is damaged/, /cut.zip: The zip file is cut/, /bomb.zip\/19: Too large/])
      assert.match(stderr, said);
  });

  test("names in CP437, and in UTF-8 that is not marked so", (t) => {
    const archive = Buffer.from(zip({ "Zo1.json": work("a"), "L22o.json": work("b") }))
      .toString("latin1")
      .replaceAll("Zo1", "Zo\x82")
      .replaceAll("L22o", "L\xc3\xa9o");
    assert.deepEqual(marked(t, Buffer.from(archive, "latin1")).files, ["Léo.json", "Zoé.json"]);
  });
});

describe("the teacher's own points", () => {
  const submission = JSON.parse(handIn("s", "9", "2"));
  const marked = (overrides, given = submission) => ct.mark(assignment, given, { overrides });

  test("replace a question's, or the total", () => {
    const { points, score, questions } = marked({ questions: { q1: "7,5", q2: "", gone: 3 } });
    assert.deepEqual([points, score, questions[0].verdict, questions[1].points], [12.5, 0.625, "partly-correct", 5]);
    assert.equal(marked({ questions: { q1: "1/3" }, total: 11 }).points, 11);
  });

  test("release a grade that was held", () => {
    const changed = { ...submission, posed: { q1: "old", q2: "old" } };
    assert.equal(marked({}, changed).pending, 1);
    const { pending, notes, points } = marked({ questions: { q1: 0 } }, changed);
    assert.deepEqual([pending, notes, points], [0, [], 5]);
  });

  test("are refused out of range", () => {
    for (const q1 of ["16", "-1", "good"])
      assert.throws(() => marked({ questions: { q1 } }), { code: "points-out-of-range" });
  });
});
