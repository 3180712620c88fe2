// An exercise with parts and an essay, from the student's sheet to the teacher's desk.
import { readFileSync } from "node:fs";
import { begin, openSheet, question } from "./sheet.js";
import { downloadOf, expect, field, file, open, panel, press, test, upload } from "./support.js";

/** The counts are 4, 2, 1 and 1, so H = 1.75. */
const assignment = {
  codetree: 2,
  id: "parts",
  attempts: 1,
  exercises: [{ id: "e", title: "A *text*", prompt: "Let $X$ be a letter of this text.", text: "aa bbaac" }],
  questions: [
    { id: "a", exercise: "e", task: "entropy" },
    { id: "b", exercise: "e", task: "huffman" },
    { id: "c", exercise: "e", task: "efficiency", uses: "b" },
    { id: "d", exercise: "e", task: "essay", prompt: "Why?", points: 3, modelAnswer: "The law is dyadic." },
  ],
};

async function expectAccessible(page) {
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  const runOnly = { type: "tag", values: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] };
  const { violations } = await page.evaluate((options) => axe.run(options), { runOnly, resultTypes: ["violations"] });
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test("an exercise is one card, whose data is shown once and stays at hand", async ({ page }) => {
  await page.setViewportSize({ width: 1100, height: 620 });
  await openSheet(page, assignment);
  await begin(page, "s1");
  const card = panel(page, "exercise");
  await expect(card.getByRole("heading")).toHaveText([/^Exercise 1 · A text$/, /^1\.a/, /^1\.b/, /^1\.c/, /^1\.d/]);
  const data = card.getByText("aa␣bbaac").filter({ visible: true });
  await question(page, 4).getByRole("textbox").focus();
  await expect(data).toBeInViewport();
  await expectAccessible(page);

  await page.setViewportSize({ width: 360, height: 620 });
  await question(page, 4).getByText("The exercise’s data").click();
  await expect(data).toHaveCount(2);
  await expectAccessible(page);
});

test("changing an answer reopens the part that follows it; an essay has no check", async ({ page }) => {
  await openSheet(page, assignment);
  await begin(page, "s1");
  const efficiency = question(page, 3).getByRole("textbox");
  await efficiency.fill("0.5");
  await efficiency.press("Enter");
  await expect(question(page, 3)).toContainText("0 checks left");
  await question(page, 1).getByRole("textbox").fill("1.75");
  await expect(question(page, 3)).toContainText("1 check left");
  await expect(question(page, 3)).toContainText("may build on (1.a, 1.b)");

  await expect(question(page, 4).getByRole("button", { name: "Check" })).toHaveCount(0);
  await question(page, 4).getByRole("textbox").fill("Because.");
  await expect(panel(page, "hand-in")).toContainText("Your teacher will mark question 1.d, worth 3 points.");
});

test("essays wait at the desk, hold the grade back, and are marked from the keyboard", async ({ page }) => {
  await open(page, "homework", { method: "teacher", teacher: { assignment, section: "give" } });
  await expect(panel(page, "give")).toContainText("You mark question 1.d yourself.");

  await open(page, "homework", { method: "teacher", teacher: { assignment, section: "mark" } });
  const handIn = (student) => {
    const answers = { a: { value: "1.75" }, d: { text: `Thus\nwrote ${student}.` } };
    return file(`${student}.json`, JSON.stringify({ codetree: 1, assignment: "parts", student, answers }));
  };
  await upload(panel(page, "submissions"), [handIn("s1"), handIn("s2")]);
  const csv = async () => String((await downloadOf(page, () => press(page, "Marks as CSV"))).buffer);
  expect(await csv()).toMatch(/,1\.a,1\.b,1\.c,1\.d,.*\r\ns1,to mark,1,0,0,to mark,/);
  await expect(panel(page, "marks").getByRole("row", { name: /^s1/ }).getByRole("cell").last()).toHaveText(
    /^Question 1\.d\. [^.]* waits for the teacher’s mark\.$/,
  );
  await expect(panel(page, "mistakes")).not.toContainText("1.d");

  await press(page, "Mark question 1.d (2 waiting)");
  const work = panel(page, "work");
  await expect(work).toContainText(/aa␣bbaac.*wrote s1.*The law is dyadic/s);
  await expect(field(work, "Points, out of 3")).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.type("2\n");
  await expect(work).toContainText("wrote s2");
  await expect(field(work, "Points, out of 3")).toHaveValue("");
  await page.keyboard.type("0.5");
  await expect(page.getByRole("button", { name: /waiting/ })).toHaveCount(0);
  expect(await csv()).toMatch(/\r\ns1,3,.*\r\ns2,1\.5,/);
});

test("a code lists only the symbols that the student has counted, and keeps its words and merges", async ({ page }) => {
  const parts = ["count-symbols", "huffman"].map((task) => ({ id: task, exercise: "e", task }));
  await openSheet(page, { ...assignment, questions: parts });
  await begin(page, "s1");
  const [counts, code] = [question(page, 1).getByRole("textbox"), question(page, 2)];
  const rows = code.locator(".word-fields label");
  await expect(code).toContainText("as you count them in question 1.a");
  await expect(rows).toHaveCount(0);
  await counts.fill("c 1");
  await rows.getByRole("textbox").fill("111");
  await expect(code.locator(".reading")).toContainText("count them first");
  await counts.fill("b 2");
  await expect(rows).toHaveText(["b", "c"]);
  await expect(rows.getByRole("textbox").last()).toHaveValue("111");

  await counts.fill("a 4, b 2, c 1");
  await code.locator(".segmented button").last().click();
  for (const name of ["b (2)", "c (1)", "Merge"]) await press(code, name);
  await counts.fill("a 4, b 2, c 1, _ 1");
  await expect(code.locator(".chip")).toHaveText(["a (4)", "␣ (1)", "b·c (3)"]);

  // Once the counts are closed, a symbol that was missed can still get its word.
  await counts.fill("a 4");
  await press(question(page, 1), "Check");
  await code.locator(".segmented button").first().click();
  await expect(rows).toHaveText(["a", "␣", "b", "c"]);
});

test("a table that wraps has its headings beside each line", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 620 });
  const source = Array.from({ length: 12 }, (_, index) => [`s${index}`, index + 1]);
  await openSheet(page, { codetree: 2, id: "wide", questions: [{ id: "q", task: "entropy", source }] });
  await begin(page, "s1");
  const [lines, headings] = await page.locator(".across").evaluate((table) => {
    const tops = (selector) => [...table.querySelectorAll(selector)].map((each) => each.getBoundingClientRect().top);
    const { bottom } = table.getBoundingClientRect();
    return [[...new Set(tops("li"))], tops(".row-headings > div").filter((top) => top < bottom)];
  });
  expect(lines.length).toBeGreaterThan(1);
  expect(headings).toEqual(lines);
});
