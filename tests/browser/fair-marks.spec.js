import { begin, openSheet, question, typeWords } from "./sheet.js";
import { downloadOf, expect, field, open, panel, press, test, upload } from "./support.js";

const SOURCE = "A 0.5; B 0.3; C 0.2";
const sheet = (settings, ...questions) => ({
  codetree: 2,
  id: "fair",
  ...settings,
  questions: questions.map((each, index) => ({ id: `q${index + 1}`, ...each })),
});
const compose = (page, assignment, section) =>
  open(page, "homework", { method: "teacher", teacher: { assignment, section } });

async function check(scope, label, typed) {
  await field(scope, label).fill(typed);
  await press(scope, "Check");
}

test("the statement gives the precision, on screen and on paper", async ({ page }) => {
  const assignment = sheet({}, { task: "entropy" }, { task: "entropy", tolerance: "5%" }, { task: "arithmetic" });
  for (const section of ["preview", "print"]) {
    await page.goto("about:blank");
    await open(page, "homework", { method: "teacher", teacher: { assignment, section, students: "s1" } });
    await expect(page.locator(".rules")).toHaveText([
      /3 significant digits/,
      /off by 5% of the value/,
      /both ends exactly/,
    ]);
  }
});

test("feedback names no place and no score until the last check", async ({ page }) => {
  await openSheet(page, sheet({ attempts: 2 }, { task: "decode", codewords: "0 10 11", digits: "0101100", points: 5 }));
  await begin(page, "s1");
  await check(page, "Text", "A|B|C|B|A");
  await expect(page.locator(".reading")).toHaveText("Read as 5 symbols: ABCBA");
  await expect(page.locator(".judgement")).toHaveText(/^✗ Not correct What is partly right[^\d]*$/);
  await check(page, "Text", "abcac");
  await expect(page.locator(".judgement")).toContainText("Partly correct 4 / 5");
  await expect(page.locator(".judgement")).toContainText("position 5");
});

test("correcting a code reopens what builds on it, but not without end", async ({ page }) => {
  await openSheet(
    page,
    sheet({}, { task: "huffman", source: SOURCE }, { task: "mean-length", uses: "q1", attempts: 1 }),
  );
  await begin(page, "s1");
  const [code, length] = [question(page, 1), question(page, 2)];
  await typeWords(code, "10 11 0");
  await check(length, "Value", "1.8");
  await expect(length.locator(".judgement")).toContainText("Correct");
  await expect(field(length, "Value")).not.toBeEditable();

  await typeWords(code, "0 10 11");
  await expect(length).toContainText("1 check left");
  await expect(length.locator(".judgement")).toHaveCount(0);
  await expect(length).toContainText("changed your code in question 1");
  await expect(page.locator("ct-hand-in")).toContainText("older than those that they build on: 2");
  await check(length, "Value", "1.9");
  await expect(length).not.toContainText("changed your code");
  await expect(length.locator(".judgement")).toHaveText("✗ Not correct");

  await typeWords(code, "1 01 00");
  await field(length, "Value").fill("1.5");
  await expect(length).toContainText("0 checks left");
  await expect(length.locator(".judgement")).toHaveCount(0);
  await typeWords(code, "0 0 0");
  await expect(length).toContainText("cannot be decoded");
});

test("an edited question is shown to the student, and held for the teacher", async ({ page }) => {
  const given = sheet({}, { task: "entropy", source: [1, 1] }, { task: "entropy", source: [1, 1] });
  const edited = sheet({}, { task: "entropy", source: [1, 1] }, { task: "entropy", source: [3, 1] });
  await openSheet(page, given);
  await begin(page, "s1");
  for (const number of [1, 2]) await field(question(page, number), "Value").fill("1");
  const handedIn = await downloadOf(page, () => press(page, "Download my answers"));

  await page.goto("about:blank");
  await openSheet(page, edited);
  await expect(question(page, 2)).toContainText("has changed this question");
  await expect(question(page, 1)).not.toContainText("has changed this question");

  await page.goto("about:blank");
  await compose(page, edited, "mark");
  await upload(panel(page, "submissions"), [handedIn]);
  await expect(panel(page, "marks").locator("tbody tr")).toContainText(/s1\s*to mark\s*1\s*to mark/);
});

test("a setting that fails for some students cannot be given out, and format 1 can be upgraded", async ({ page }) => {
  const questions = [
    { id: "q1", task: "tunstall", length: 1 },
    { id: "q2", task: "entropy", tolerence: 1 },
  ];
  await compose(page, { codetree: 1, id: "old", questions });
  const draft = (number) => panel(page, "draft").nth(number - 1);
  await expect(draft(1).getByRole("alert")).toContainText("fails for some students");
  await expect(draft(2)).toContainText("“tolerence” has no effect");
  await press(page, "Give out");
  await expect(page.getByRole("alert")).toContainText("fails for some students");

  await press(page, "Compose");
  await expect(panel(page, "settings")).toContainText("random data will change");
  await press(page, "Make a copy in format 2");
  await expect(field(page, "Id")).toHaveValue(/^old-\w+$/);
  await expect(draft(1).getByRole("alert")).toContainText("no word to split");
  await field(draft(1), "Length").fill("3");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a practice link from before format 2 keeps its exercise", async ({ page }) => {
  await open(page, "homework", { method: "practice", practice: { task: "huffman", seed: 1 } });
  await expect(page.locator(".word-fields input")).toHaveCount(6);
  await page.getByLabel("Task").selectOption("shannon-fano");
  await expect(page.locator(".word-fields input")).toHaveCount(8);
});

test("a closed question with an unusable code lends a right one to those that build on it", async ({ page }) => {
  await openSheet(
    page,
    sheet({}, { task: "huffman", source: SOURCE, attempts: 1 }, { task: "encode", uses: "q1", text: "CAB" }),
  );
  await begin(page, "s1");
  const [code, encoding] = [question(page, 1), question(page, 2)];
  await typeWords(code, "0 01 10");
  await expect(encoding).not.toContainText("Use this one");
  await code.getByRole("button", { name: "Check" }).click();
  await expect(encoding).toContainText("Use this one");
  const [a, b, c] = (await encoding.locator("div.callout").innerText()).split("Use this one")[1].match(/[01]+/g);
  await check(encoding, "Digits", c + a + b);
  await expect(encoding.locator(".judgement")).toContainText("Correct");
});
