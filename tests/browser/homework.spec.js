import { begin, question, typeWords } from "./sheet.js";
import { downloadOf, example, expect, field, file, open, panel, press, test, upload } from "./support.js";

const SOURCE = "A 0.4; B 0.2; C 0.2; D 0.1; E 0.1";

test("from composing an assignment, through two students, to the exported marks", async ({ page, browser }) => {
  await open(page, "homework");
  await press(page, "Teacher");
  await field(page, "Title").fill("<img src=x onerror=alert(1)> week 2");
  const draft = (number) => panel(page, "draft").nth(number - 1);
  await field(draft(1), "Source").fill("A 0.4; B x");
  await expect(draft(1).getByRole("alert")).toContainText("“x” is not a number");
  await field(draft(1), "Source").fill(SOURCE);
  await field(draft(1), "Points").fill("4");
  await press(page, "Add a question");
  await draft(2).getByLabel("Task").selectOption("mean-length");
  await draft(2).getByLabel("Which code").selectOption("uses");
  await expect(draft(2).getByLabel("Builds on")).toHaveValue("q1");
  await press(page, "Add a question");
  await draft(3).getByLabel("Task").selectOption("entropy");
  await press(page, "Give out");
  await press(panel(page, "give"), "Share");
  const link = await field(page, "Link").inputValue();
  await press(page, "Close");

  const student = async (name, answer) => {
    const own = await (await browser.newContext({ locale: "en-GB" })).newPage();
    await own.goto(link);
    await expect(own.getByRole("heading", { name: "<img src=x onerror=alert(1)> week 2" })).toBeVisible();
    await begin(own, name);
    await answer(own);
    return own;
  };
  const first = await student("s1", async (own) => {
    await press(question(own, 1), "Merge nodes");
    for (const pair of [
      ["D (0.1)", "E (0.1)"],
      ["D·E (0.2)", "B (0.2)"],
      ["C (0.2)", "D·E·B (0.4)"],
      ["A (0.4)", "C·D·E·B (0.6)"],
    ]) {
      for (const name of [...pair, "Merge"]) await own.getByRole("button", { name, exact: true }).press("Enter");
    }
    await press(question(own, 1), "Check");
    await expect(question(own, 1).locator(".judgement")).toContainText("Correct 4 / 4");
    await field(question(own, 2), "Value").fill("2,2 bits");
    const weights = await question(own, 3).locator(".across li > span:last-child").allInnerTexts();
    const entropy = weights
      .map((text) => Number(text.match(/[\d.]+$/)))
      .reduce((total, p) => total - p * Math.log2(p), 0);
    await field(question(own, 3), "Value").fill(entropy.toPrecision(3));
    await own.reload();
    await expect(field(question(own, 2), "Value")).toHaveValue("2,2 bits");
  });
  const firstFile = await downloadOf(first, () => press(first, "Download my answers"));
  const second = await student("=s2", async (own) => {
    await typeWords(question(own, 1), "000 001 01 10 11");
    await field(question(own, 2), "Value").fill("2.6");
    await press(own, "Text to copy");
  });
  const secondText = await field(second, "Text to copy").inputValue();

  await press(page, "Mark");
  await upload(panel(page, "submissions"), [
    firstFile,
    file("mail.txt", secondText),
    file("notes.txt", "hello"),
    { ...firstFile, name: "again.json" },
  ]);
  await expect(panel(page, "submissions")).toContainText("2 students marked, 2 files set aside");
  await expect(panel(page, "mistakes")).toContainText("Not optimal");
  await press(page, "=s2");
  await expect(panel(page, "work").locator(".judgement")).toContainText(["Not optimal", "Correct", "No answer"]);
  const csv = await downloadOf(page, () => press(page, "Marks as CSV"));
  expect(String(csv.buffer)).toBe(
    `\ufeffStudent,Total / 6,q1,q2,q3,File\r\n"'=s2",1,0,1,0,mail.txt\r\ns1,6,4,1,1,${firstFile.name}\r\n`,
  );
});

test("check my work accepts other ties, and explains a wrong code", async ({ page }) => {
  await open(page, "homework");
  await press(page, "Check my work");
  await typeWords(page, "1 01 000 0010 0011");
  await press(page, "Check");
  await expect(page.locator(".judgement")).toContainText("Correct");
  await typeWords(page, "0 01");
  await page.keyboard.press("Enter");
  await expect(page.locator(".judgement")).toContainText("The word of A, 0, starts the word of");
});

test("every task can be practised, with hints and a solution", async ({ page }) => {
  test.slow();
  await open(page, "homework");
  const menu = page.getByLabel("Task");
  await menu.waitFor();
  const tasks = await menu.locator("option").evaluateAll((options) => options.map(({ value }) => value));
  expect(tasks).toEqual(expect.arrayContaining(["huffman", "entropy"]));
  for (const task of tasks) {
    await menu.selectOption(task);
    await press(page, "Hint");
    await press(page, "Show the solution");
    // A stock essay's model is its one step.
    const end = task === "essay" ? page.locator(".worked") : page.getByRole("heading", { name: "One right answer" });
    await expect(end).toBeVisible();
    expect(await page.locator("ct-exercise").innerText(), task).not.toMatch(/undefined|\[object|NaN|\{[a-z]{2,}/);
  }
});

test("another one has other data", async ({ page }) => {
  // The next seed is drawn, and a few seeds give the same source.
  await page.addInitScript(() => {
    Math.random = () => 0.5;
  });
  await open(page, "homework", { method: "practice", practice: { task: "entropy" } });
  const source = page.locator("ct-exercise .across");
  await expect(source).toContainText("0.");
  const before = await source.textContent();
  await press(page, "Another one");
  await expect.poll(() => source.textContent()).not.toBe(before);
});

const limited = (settings) => ({
  method: "assignment",
  assignment: {
    assignment: { codetree: 1, id: "t", ...settings, questions: [{ id: "q1", task: "entropy", source: [1, 1] }] },
  },
});

test("an unreadable answer costs no attempt", async ({ page }) => {
  await open(page, "homework", limited({ attempts: 1 }));
  await begin(page, "s1");
  for (const [value, verdict, left] of [
    ["one", "Cannot be read", "1 check left"],
    ["0.69", "natural logarithm", "0 checks left"],
  ]) {
    await field(page, "Value").fill(value);
    await press(page, "Check");
    await expect(question(page, 1)).toContainText(verdict);
    await expect(question(page, 1)).toContainText(left);
  }
  await expect(field(page, "Value")).not.toBeEditable();
});

test("withheld feedback tells only what cannot be read", async ({ page }) => {
  await open(page, "homework", limited({ feedback: "withheld" }));
  await begin(page, "s1");
  await field(page, "Value").fill("one");
  await page.keyboard.press("Tab");
  await expect(page.locator(".reading")).toContainText("Cannot be read");
  await field(page, "Value").fill("ln 2 bits");
  await expect(page.locator(".reading")).toContainText("Read as 0.693147");
  await page.keyboard.press("Enter");
  // Typing clears a judgement in any mode; it is Enter that would ask for a new one.
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await expect(page.locator(".judgement")).toHaveCount(0);
  await expect(question(page, 1).getByRole("button")).toHaveCount(0);
});

test("the ready assignments preview, and print with their key", async ({ page }) => {
  await open(page, "homework", { method: "teacher" });
  for (const [title, count] of [
    ["Symbol codes", 10],
    ["Sequence codes", 8],
    ["Measures of information", 7],
  ]) {
    await example(page, title);
    await press(page, "Preview");
    await expect(panel(page, "question")).toHaveCount(count);
    await press(page, "Print");
    await page.getByLabel("Students’ identifiers").fill("s1\ns2");
    await press(page, "Answer key");
    await expect(page.locator(".paper-answer:has(*)")).toHaveCount(2 * count);
  }
  await page.emulateMedia({ media: "print" });
  await expect(page.getByLabel("Students’ identifiers")).toBeHidden();
});
