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
