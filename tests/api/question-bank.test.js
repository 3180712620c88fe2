import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { importBank, plain } from "./moodle-quiz.js";
import { importSource } from "./page-source.js";
import { ct } from "./support.js";
import { entries, templatesOf } from "./task-entries.js";
import { workspace } from "./workspace.js";

const { moodleBank, Translator } = await importSource("web/homework/moodle-bank.ts", "web/locales/translator.ts");

const sheetOf = (...questions) => ({
  codetree: 2,
  id: "w",
  questions: questions.map((question, index) => ({ id: `q${index + 1}`, ...question })),
});
const imported = (assignment, bank) => [
  ...importBank(moodleBank({ ct, tr: new Translator("en") }, assignment, bank)).values(),
];
function inMoodle(question, codetree = 2) {
  const assignment = { ...sheetOf(question), codetree };
  return imported(assignment, ct.questionBank(assignment, { variants: 1 }))[0][0];
}
function assertScores(question, right, wrong, codetree = 2) {
  const { score } = inMoodle(question, codetree);
  assert.deepEqual(
    [right.filter((typed) => score(typed) !== 1), wrong.filter((typed) => score(typed) !== 0)],
    [[], []],
  );
}
const obstacleOf = (...questions) => ct.questionBank(sheetOf(...questions)).at(-1).obstacle?.code;

test("numbers pass at the precision that the statement gives", () => {
  // H(1/4, 3/4) = 2 - (3/4) log2 3 = 0.811278.
  const entropy = { task: "entropy", source: [1, 3] };
  assertScores(entropy, ["0.811", "0.8113", "0.81"], ["0.8", "0.815", "0.82", "0,811"]);
  assertScores({ ...entropy, tolerance: "0.05" }, ["0.77", "0.86"], ["0.76", "0.87"]);
  assertScores({ ...entropy, tolerance: "10%" }, ["0.74", "0.89"], ["0.73", "0.9"]);
  assertScores({ ...entropy, tolerance: 0 }, ["0.811278"], ["0.8113"]);
  assertScores(entropy, ["0.82"], ["0.83"], 1);
  const { html, feedback, solution, answers } = inMoodle(entropy);
  assert.match(plain(html), /Count 1 3 .*3 significant digits.*fractions and expressions are not read/);
  assert.match(feedback("0.562"), /natural|nats/);
  assert.match(answers[0].text, /^0\.811278/, "Moodle shows the first answer as the right one");
  assert.match(solution, /Value 0\.811$/);
  assert.match(plain(inMoodle({ task: "entropy", source: [0.1, 0.3] }).html), /divide each by their sum/);
});

test("shares may be percentages, a Kraft sum keeps its side of 1, and a count is exact", () => {
  // H = 1.5 and L = 2.
  assertScores({ task: "efficiency", source: [2, 1, 1], method: "fixed" }, ["0.75", "75%", "75"], ["7.5", "1.333"]);
  assertScores({ task: "kraft-sum", codewords: ["0", "10", "11"] }, ["1", "1.00"], ["0.999", "1.001"]);
  assertScores({ task: "kraft-sum", codewords: ["0", "1", "000000000000"] }, ["1.0002"], ["1"]);
  // All 2^n sequences of a fair coin are typical.
  const coin = { task: "typical-size", source: [1, 1], delta: "0.1" };
  assertScores({ ...coin, length: 10 }, ["1024"], ["1023", "1020"]);
  assertScores({ ...coin, length: 60 }, [String(2n ** 60n)], [String(2n ** 60n + 1n)]);
});

test("either side of a tie is right", () => {
  // Cutting after the first symbol gives 15/7, and after the second 16/7.
  assertScores({ task: "mean-length", source: [3, 1, 1, 1, 1], method: "shannon-fano" }, ["2.14", "2.29"], ["2.21"]);
});

test("texts and digits: stars, case and leading zeros", () => {
  const code = { codewords: ["0", "10", "11"] };
  assertScores({ task: "decode", ...code, symbols: ["a", "*", "b"], digits: "01011" }, ["a*b", "A * B"], ["ab", "aab"]);
  assertScores({ task: "decode", ...code, symbols: ["a", "A", "b"], digits: "01011" }, ["aAb"], ["aab", "Aab"]);
  assertScores({ task: "decode", ...code, symbols: ["]", ">", "&"], digits: "001011" }, ["]]>&", "] ] > &"], ["]>&"]);
  assertScores({ task: "encode", ...code, text: "AAB" }, ["0010", "0 0 10"], ["10", "010", "00100"]);
  assertScores({ task: "lzw-encode", text: "ababa", alphabet: "ab" }, ["0 1 2 0", "0, 1, 2, 0"], ["0120", "0 1 2"]);
});

test("claims count as a whole or one by one, and each end of an interval earns half", () => {
  const suffixCode = { task: "classify", codewords: ["0", "01", "11"] };
  const { answers } = inMoodle(suffixCode);
  assert.equal(answers.length, 8);
  assert.deepEqual(
    answers.filter(({ score }) => score > 0).map(({ text }) => plain(text).toLowerCase()),
    ["non-singular: yes · uniquely decodable: yes · prefix-free: no"],
  );
  const { score } = inMoodle({ ...suffixCode, partialCredit: "parts" });
  assert.deepEqual([score("yes", "yes", "no"), score("yes", "yes", "yes")], [1, 2 / 3]);
  // a takes [0, 1/3), and b the upper two thirds of that.
  const interval = inMoodle({ task: "arithmetic", source: { a: 1, b: 2 }, text: "ab" });
  assert.match(plain(interval.html), /at least 5 decimals/);
  assert.deepEqual([interval.score("0.11111", "0.33333"), interval.score("0.11111", "0.34")], [1, 0.5]);
});

test("a teacher's text stays text, and opens no gap", () => {
  const prompt = "<b>x</b> & ]]> {1:NUMERICAL:=5:0} _____ (n)";
  const { html, score } = inMoodle({ task: "arithmetic", source: { a: 1, b: 1 }, text: "ab", prompt });
  assert.ok(plain(html).startsWith(prompt) && !/<b>|_|\(n\)/.test(html));
  assert.equal(score("0.25", "0.5"), 1);
});

test("what has no key says why", () => {
  for (const task of ["huffman", "ambiguous-string", "tunstall", "lz77-encode", "lz78-encode"])
    assert.equal(obstacleOf({ task }), "key-not-unique", task);
  assert.equal(obstacleOf({ task: "huffman" }, { task: "mean-length", uses: "q1" }), "key-own-code");
  assert.equal(obstacleOf({ task: "divergence", p: [1, 1], q: [1, 0] }), "key-infinite");
  assert.equal(obstacleOf({ task: "arithmetic", source: { a: 1, b: 9 }, text: "a".repeat(12) }), "key-too-fine");
  assert.equal(obstacleOf({ task: "lz78-encode", indexWidth: "fixed" }), undefined);
  assert.throws(() => obstacleOf({ task: "entropy", source: [1, -1] }), { code: "negative-weight" });
});

const decimalOf = (typed) =>
  String(
    String(typed)
      .replace(",", ".")
      .split("/")
      .map(Number)
      .reduce((top, bottom) => top / bottom),
  );

for (const { task } of ct.tasks()) {
  const assignment = sheetOf(...templatesOf(task));
  const bank = ct.questionBank(assignment, { variants: 4 }).filter(({ obstacle }) => !obstacle);
  if (bank.length === 0) continue;
  test(`${task}: Moodle takes the reference's answers and its roundings`, () => {
    const { solve, routes } = entries.get(task);
    for (const [index, questions] of imported(assignment, bank).entries()) {
      for (const [place, { type, score, answers }] of questions.entries()) {
        const { question, fields } = bank[index].variants[place];
        const right = solve(question);
        const typed = fields.map(({ field, kind }) => {
          if (kind === "yes-no") return right[field] ? "yes" : "no";
          return kind === "number" ? decimalOf(right[field]) : [right[field]].flat().join(" ");
        });
        const about = JSON.stringify({ question, typed });
        if (type === "multichoice") {
          const { text } = answers.find((answer) => answer.score === 1);
          assert.deepEqual(
            plain(text)
              .split(" · ")
              .map((part) => part.split(": ")[1]),
            typed,
            about,
          );
        } else assert.equal(score(...typed), 1, about);
        if (type !== "numerical") continue;
        // Whatever the page would accept, on a grid around the value, and nothing far from it.
        const grid = Array.from({ length: 41 }, (_, step) => (typed[0] * (1 + (step - 20) / 2000)).toPrecision(4));
        for (const value of [...grid, ...Object.values(routes?.(question) ?? {}).map((each) => each.toFixed(3))]) {
          if (ct.check(question, { value }).score === 1) assert.equal(score(value), 1, `${value} for ${about}`);
        }
        assert.equal(score(String(typed[0] * 1.5 + 0.25)), 0, about);
      }
    }
  });
}

test("the command writes a category of different variants for each question, and names what needs SCORM", (t) => {
  const questions = [
    { task: "huffman" },
    { task: "mean-length", uses: "q1" },
    { task: "entropy", points: 3 },
    { task: "entropy", source: [1, 1] },
  ];
  const { run, folder } = workspace(t, { "a.json": { ...sheetOf(...questions), title: { en: "A/B", fr: "TD" } } });
  const { status, stderr } = run("export a.json --format moodle-xml --variants 7");
  assert.equal(status, 0);
  assert.match(
    stderr,
    /Question 1 .* needs SCORM. Its answer is not unique.*\nQuestion 2 .* own code.\nQuestion 4 .* only 1 variant/,
  );
  const bank = importBank(readFileSync(join(folder, "a-moodle.xml"), "utf8"));
  assert.deepEqual(
    [...bank].map(([path, variants]) => [path, new Set(variants.map(({ html }) => html)).size, variants[0].points]),
    [
      ["$course$/top/A//B/3. Entropy (3 points)", 7, 3],
      ["$course$/top/A//B/4. Entropy (1 point)", 1, 1],
    ],
  );
  const [[path, variants]] = importBank(run("export a.json --format moodle-xml --language fr -o -").stdout);
  assert.deepEqual([path, variants.length], ["$course$/top/TD/3. Entropie (3 points)", 20]);
  assert.match(plain(variants[0].html), /Écrivez un nombre décimal/);
});

test("the command refuses a bad count, and writes no empty bank", (t) => {
  const { run, folder } = workspace(t, { "a.json": sheetOf({ task: "huffman" }) });
  for (const count of ["0", "201", "2.5", "x"])
    assert.match(run(`export a.json --format moodle-xml --variants ${count}`).stderr, /“--variants” .* from 1 to 200/);
  const { status, stderr } = run("export a.json --format moodle-xml");
  assert.deepEqual([status, existsSync(join(folder, "a-moodle.xml"))], [1, false]);
  assert.match(stderr, /Use SCORM/);
});
