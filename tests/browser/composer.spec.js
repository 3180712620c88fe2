import { readFileSync } from "node:fs";
import { begin, openSheet, question, typeWords } from "./sheet.js";
import { downloadOf, expect, field, open, panel, press, test, upload } from "./support.js";

const SOURCE = "A 0.5; B 0.25; C 0.25";
const SHEET = {
  codetree: 2,
  id: "td",
  exercises: [{ id: "e1", source: SOURCE }],
  questions: [
    { id: "q1", exercise: "e1", task: "huffman" },
    { id: "q2", exercise: "e1", task: "mean-length", uses: "q1" },
    { id: "q3", task: "entropy", source: "A 1; B 1" },
  ],
};

const compose = (page, assignment) =>
  open(page, "homework", { method: "teacher", teacher: assignment && { assignment } });
const block = (page, number) => panel(page, "draft").nth(number - 1);
const head = (page) => page.locator(".exercise-form");
const part = (page, label) => page.getByRole("group", { name: `Question ${label}`, exact: true });
const sample = (page, number) => block(page, number).locator(".sample-pane");
const textbox = (scope, name) => scope.getByRole("textbox", { name, exact: true });
const unfold = (scope, summary = "More options") => scope.locator("summary", { hasText: summary }).click();

async function givenOut(page) {
  await press(page, "Give out");
  const { buffer } = await downloadOf(page, () => press(page, "Assignment file"));
  await press(page, "Compose");
  return JSON.parse(buffer);
}

async function find(box, words) {
  await box.fill(words);
  await box.press("Enter");
}

/** A Huffman code, as a map from symbols to words. */
function huffman(counts) {
  const words = new Map([...counts.keys()].map((symbol) => [symbol, ""]));
  const trees = [...counts].map(([symbol, weight]) => ({ symbols: [symbol], weight }));
  while (trees.length > 1) {
    const pair = trees.sort((a, b) => a.weight - b.weight).splice(0, 2);
    for (const [digit, { symbols }] of pair.entries())
      for (const symbol of symbols) words.set(symbol, digit + words.get(symbol));
    trees.push({ symbols: pair.flatMap(({ symbols }) => symbols), weight: pair[0].weight + pair[1].weight });
  }
  return words;
}

test("in six parts on a drawn text, a slip in part b costs only part b", async ({ page }) => {
  await compose(page);
  await field(page, "Id").fill("six-parts");
  await press(page, "Add an exercise");
  await head(page).getByRole("checkbox", { name: "Text" }).check();
  await head(page).getByLabel("made of").selectOption({ label: "real words in French" });
  await part(page, "1.a").getByLabel("Task").selectOption("count-symbols");
  for (const words of ["entropie", "huffman", "mean length", "efficacite", "compression ratio"])
    await find(field(block(page, 1), "Add by a word"), words);
  await expect(part(page, "1.f").getByLabel("Builds on").locator(":checked")).toHaveText("Question 1.c");
  const assignment = await givenOut(page);
  expect(assignment.exercises).toEqual([{ id: "e1", text: { random: { words: "fr" } } }]);

  await openSheet(page, assignment);
  await begin(page, "ada");
  const text = [...(await page.locator("ct-sheet .given code").first().innerText())];
  const counts = new Map();
  for (const symbol of text) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  const sum = (term) => [...counts].reduce((total, [symbol, count]) => total + term(count / text.length, symbol), 0);
  const code = huffman(counts);
  const nats = sum((p) => -p * Math.log(p)).toPrecision(3);
  const length = sum((p, symbol) => p * code.get(symbol).length);

  await question(page, 1)
    .getByRole("textbox")
    .fill([...counts].map((row) => row.join(" ")).join("\n"));
  const symbols = await question(page, 3).locator(".word-fields label").allInnerTexts();
  await typeWords(question(page, 3), symbols.map((symbol) => code.get(symbol.trim())).join(" "));
  for (const [number, value] of [
    [2, nats],
    [4, length.toPrecision(3)],
    [5, (nats / length).toPrecision(3)],
    [6, (length / 8).toPrecision(3)],
  ])
    await question(page, number).getByRole("textbox").fill(value);
  for (const number of [1, 2, 3, 4, 5, 6]) await press(question(page, number), "Check");
  await expect(page.locator(".judgement")).toHaveText(["✓", "✗", "✓", "✓", "✓", "✓"].map((sign) => new RegExp(sign)));
  await expect(question(page, 2)).toContainText("natural logarithm");

  const handedIn = await downloadOf(page, () => press(page, "Download my answers"));
  await compose(page, assignment);
  await press(page, "Mark");
  await upload(panel(page, "submissions"), [handedIn]);
  const csv = await downloadOf(page, () => press(page, "Marks as CSV"));
  expect(String(csv.buffer)).toContain("\nada,5,1,0,1,1,1,1,");
});

test("a template takes the place of the blank question, and the next is added", async ({ page }) => {
  await compose(page);
  await page.getByRole("button", { name: /^A text, from counts/ }).click();
  await expect(sample(page, 1).getByRole("heading", { name: "One right answer" })).toHaveCount(6);
  const text = sample(page, 1).locator(".given code").first();
  const before = await text.innerText();
  await press(page, "Another student");
  await expect(text).not.toHaveText(before);
  await expect(head(page).getByRole("checkbox", { name: "Source" })).not.toBeChecked();
  await page.getByRole("button", { name: /^A joint table/ }).click();
  await expect(part(page, "2.a").getByLabel("Task")).toBeFocused();
  expect((await givenOut(page)).questions).toHaveLength(10);
});

test("each fault shows beside its field, and a part can have its own data", async ({ page }) => {
  await compose(page, SHEET);
  await expect(textbox(part(page, "1.a"), "Source")).toBeHidden();
  await textbox(head(page), "Source").fill("A 0.5; B x");
  await expect(head(page).locator("ct-text").getByRole("alert")).toContainText("“x” is not a number");
  await expect(page.getByRole("alert")).toHaveCount(1);
  await textbox(head(page), "Source").fill(SOURCE);
  await expect(sample(page, 1)).toContainText("1.5");
  await unfold(part(page, "1.b"));
  await field(part(page, "1.b"), "Decimals").fill("two");
  await expect(part(page, "1.b").locator(".field-box").getByRole("alert")).toBeVisible();
  await field(part(page, "1.b"), "Decimals").fill("");
  await unfold(part(page, "1.a"));
  await textbox(part(page, "1.a"), "Source").pressSequentially("K 1; M 1; Z 1");
  await expect(head(page).getByRole("alert")).toContainText("No part of this exercise uses");
  await find(field(block(page, 1), "Add by a word"), "entropy");
  await expect(sample(page, 1).locator(".sample-part").first()).toContainText("Z");
});

test("exercises and parts are copied, moved, removed and put back", async ({ page }) => {
  await compose(page, SHEET);
  const outline = async () =>
    (await givenOut(page)).questions.map(({ id, exercise, uses }) => [id, exercise, uses].join(" ").trim());
  await press(page, "Duplicate exercise 1");
  await press(page, "Move exercise 2 down");
  await expect(page.getByRole("button", { name: "Move exercise 3 down" })).toBeFocused();
  await press(page, "Duplicate question 1.b");
  await press(page, "Move question 1.c up");
  const arranged = ["q1 e1", "q6 e1 q1", "q2 e1 q1", "q3", "q4 e2", "q5 e2 q4"];
  expect(await outline()).toEqual(arranged);
  await press(page, "Remove question 1.b");
  await press(page, "Remove exercise 1");
  expect((await givenOut(page)).exercises).toEqual([{ id: "e2", source: SOURCE }]);
  await press(page, "Undo");
  await press(page, "Undo");
  expect(await outline()).toEqual(arranged);
});

test("a question moves into an exercise, and leaves one with its data", async ({ page }) => {
  await compose(page, SHEET);
  await unfold(block(page, 2));
  await press(block(page, 2), "Exercise 1");
  await expect(part(page, "1.c").getByLabel("Task")).toHaveValue("entropy");
  await unfold(part(page, "1.c"));
  await textbox(part(page, "1.c"), "Source").fill("");
  await press(part(page, "1.c"), "A question on its own");
  expect((await givenOut(page)).questions.at(-1)).toEqual({ id: "q3", task: "entropy", source: SOURCE });
});

test("a convention is the default of every question, and a draft keeps it", async ({ page }) => {
  const ratio = { id: "q1", task: "compression-ratio", text: "aabc", codewords: "a 0; b 10; c 11" };
  await compose(page, { codetree: 2, id: "td", questions: [ratio] });
  // 6 bits in place of 32.
  await expect(sample(page, 1)).toContainText("0.1875");
  await unfold(page, "Conventions");
  await panel(page, "settings").getByLabel("Compression ratio").selectOption("saving");
  const chosen = await panel(page, "settings").getByLabel("Compression ratio").locator(":checked").innerText();
  await expect(block(page, 1).locator("option:checked", { hasText: `default: ${chosen}` })).toHaveCount(1);
  await expect(sample(page, 1)).toContainText("0.8125");
  await expect(page.getByText("Draft saved in this browser.")).toBeVisible();
  await compose(page);
  await page.getByText("My assignments", { exact: true }).click();
  await press(page, "Open td");
  expect((await givenOut(page)).conventions).toEqual({ ratio: "saving" });
});

test("wording is previewed, checked, and can replace the statement", async ({ page }) => {
  await compose(page, { ...SHEET, exercises: undefined, questions: [{ id: "q1", task: "lz78-encode", text: "abab" }] });
  await field(page, "Instructions").fill("Give $H(X)$ in **bits**. <img src=x>");
  await expect(page.locator(".wording-preview math")).toBeVisible();
  await expect(page.locator(".wording-preview")).toContainText("<img src=x>");
  const prompt = field(page, "Your own wording (optional)");
  await prompt.fill("$\\frak{$ and {{txet}}");
  await expect(block(page, 1).locator("ct-wording .error")).toContainText(/\\frak.*\{\{txet\}\} stands for nothing/);
  await prompt.fill("Compress ");
  await press(page, "{{text}}");
  await expect(prompt).toBeFocused();
  await expect(sample(page, 1).locator(".rich")).toHaveText("Compress abab");
  await page.getByLabel("replaces the stock statement").check();
  expect((await givenOut(page)).questions[0]).toMatchObject({ prompt: "Compress {{text}}", replacesStatement: true });
});

test("format 1 offers its upgrade in place of exercises", async ({ page }) => {
  await compose(page, { codetree: 1, id: "old", questions: [{ id: "q1", task: "entropy" }] });
  const modern = page.getByText(/^(Add an exercise|in counts|Conventions of your course)$/);
  await expect(sample(page, 1)).toContainText("entropy");
  await expect(modern).toHaveCount(0);
  await press(page, "Make a copy in format 2");
  await expect(modern).toHaveCount(3);
});

test("check my work finds a task from the keyboard, and counts a text in place of a source", async ({ page }) => {
  await open(page, "homework", { method: "check" });
  const search = field(page, "Find by a word");
  await search.fill("ENTROP");
  const second = await page.getByRole("listbox").getByRole("option").nth(1).innerText();
  await search.press("ArrowDown");
  await search.press("Enter");
  await expect(page.getByLabel("Task").locator(":checked")).toHaveText(second);
  await find(search, "entropie");
  await press(page, "Text");
  await textbox(page, "Text").fill("aabc");
  await field(page, "Value").fill("1.5");
  await press(page, "Check");
  await expect(page.locator(".judgement")).toContainText("Correct");
  await press(page, "Source");
  await expect(textbox(page, "Source")).toHaveValue(/^A 0.4/);
});

test("an exercise's form meets WCAG 2.2 AA, and fits 360 px", async ({ page }) => {
  await compose(page, SHEET);
  await expect(sample(page, 2)).toContainText("entropy");
  await unfold(part(page, "1.a"));
  await field(page, "Introduction (optional)").fill("A source $X$");
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  for (const width of [1280, 360]) {
    await page.setViewportSize({ width, height: 800 });
    await field(part(page, "1.a"), "Find by a word").fill("code");
    const violations = await page.evaluate(async () => {
      const values = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
      const found = await axe.run({ runOnly: { type: "tag", values }, resultTypes: ["violations"] });
      return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    });
    expect(violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  }
});

test("check my work asks for what defines a teacher's own question, and not how it is marked", async ({ page }) => {
  const own = { task: "number", source: SOURCE, expected: "100*H" };
  await open(page, "homework", { method: "check", check: { question: own } });
  const typed = await page.getByRole("textbox").evaluateAll((fields) => fields.map(({ value }) => value));
  expect(typed).toContain("100*H");
  await expect(page.getByLabel("Tolerance")).toHaveCount(0);
  await page.locator("ct-answer").getByRole("textbox").fill("150");
  await press(page, "Check");
  await expect(page.locator(".judgement")).toContainText("Correct");
});

test("a code is given in one way at a time, and the other ways keep what was typed", async ({ page }) => {
  const size = { id: "q1", task: "coded-size", text: "aabc", codewords: "a 0; b 10; c 11" };
  await compose(page, { codetree: 2, id: "td", questions: [size] });
  const way = page.getByLabel("Which code");
  await expect(page.getByLabel("Bits per index")).toHaveCount(0);
  await way.selectOption("coder");
  await expect(page.getByLabel("Bits per index")).toBeVisible();
  await expect(field(page, "Codewords")).toHaveCount(0);
  expect((await givenOut(page)).questions).toEqual([{ ...size, codewords: undefined, coder: "lz78" }]);
  await way.selectOption("codewords");
  expect((await givenOut(page)).questions).toEqual([size]);
  await field(page, "Codewords").fill("");
  await expect(way).toHaveValue("codewords");
});

test("scaled weights are noted beside their field, and placeholders are offered in French", async ({ page }) => {
  const exercises = [{ id: "e", source: "A 0.7; B 0.5" }];
  const questions = [
    { id: "a", exercise: "e", task: "entropy" },
    { id: "b", task: "lz78-encode", text: "abab" },
  ];
  await compose(page, { codetree: 2, id: "td", exercises, questions });
  await expect(head(page).locator(".parameter .notes")).toContainText("The weights sum to 1.2");
  await page.getByRole("button", { name: /^(FR|Français)/i }).click();
  await block(page, 2).locator("ct-wording textarea").focus();
  await press(page, "{{texte}}");
  await expect(sample(page, 2).locator(".rich")).toHaveText("abab");
});
