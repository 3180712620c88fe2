import { readFileSync } from "node:fs";
import { begin, openSheet, question } from "./sheet.js";
import { downloadOf, expect, field, open, panel, press, test } from "./support.js";

const CHOICE = {
  id: "q1",
  task: "choice",
  prompt: "Which bound holds for a Huffman code?",
  options: ["$L < H$", { en: "**Always** $L < H + 1$", fr: "**Toujours** $L < H + 1$" }, "$L = H$"],
  correct: [1],
};
const SHEET = {
  codetree: 2,
  id: "own",
  questions: [
    CHOICE,
    { ...CHOICE, id: "q2", multiple: true },
    { id: "q3", task: "formula", prompt: "Find $L$.", expected: "1 + p/2" },
    { id: "q4", task: "number", prompt: "How many bits a second?", source: "A 2; B 1; C 1", expected: "100*H" },
    { id: "q5", task: "essay", prompt: "Why?", modelAnswer: { en: "*Because*", fr: "*Parce que*" } },
  ],
};

const compose = (page, questions) =>
  open(page, "homework", { method: "teacher", teacher: { assignment: { ...SHEET, questions } } });

async function expectAccessible(page) {
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  expect(await page.evaluate(async (options) => (await axe.run(options)).violations, { runOnly })).toEqual([]);
}

test("a student answers a choice, a formula, a number and an essay", async ({ page }) => {
  await openSheet(page, SHEET);
  await begin(page, "ada");
  await question(page, 1).getByRole("radio").first().check();
  await page.keyboard.press("ArrowDown");
  await question(page, 2).getByRole("checkbox", { name: "Always" }).check();
  await field(question(page, 3), "Formula").fill("1 + 1/2q");
  await expect(question(page, 3)).toContainText("“q” is not known here");
  await field(question(page, 3), "Formula").fill("L = 1 + 1/2p");
  await expect(question(page, 3)).toContainText("1 + (1 / 2) × p");
  await field(question(page, 4), "Value").fill("150 bit/s");
  await field(question(page, 5), "Your answer").fill("It is so.");
  for (const number of [1, 2, 3, 4]) {
    await press(question(page, number), "Check");
    await expect(question(page, number).locator(".judgement.right")).toBeVisible();
  }
  await expect(question(page, 5)).not.toContainText("Because");
  await expectAccessible(page);
});

test("editing options keeps their ticks and their other language", async ({ page }) => {
  await compose(page, [CHOICE]);
  const draft = panel(page, "draft");
  await press(draft, "Remove option A");
  await field(draft, "Option A").fill("Always");
  await press(draft, "Add an option");
  await expect(draft.getByRole("alert")).toContainText("Option C is empty");
  await field(draft, "Option C").fill("Never");
  await field(draft, "Option C is right").check();
  await expectAccessible(page);
  await press(page, "Give out");
  const { buffer } = await downloadOf(page, () => press(page, "Assignment file"));
  expect(JSON.parse(buffer).questions[0]).toMatchObject({
    options: [{ en: "Always", fr: "**Toujours** $L < H + 1$" }, "$L = H$", "Never"],
    correct: [0, 2],
  });
});

test("a formula's fault is shown beside its field", async ({ page }) => {
  await compose(page, [{ id: "q1", task: "formula", expected: "log(1-2p)", variables: { p: [0, 1] } }]);
  await expect(field(page, "Expected formula")).toHaveAttribute("aria-invalid", "true");
  await expect(field(page, "Variables")).toHaveValue("p in [0, 1]");
  await field(page, "Variables").fill("p in [0, 1/2]");
  await expect(field(page, "Expected formula")).toHaveAttribute("aria-invalid", "false");
});
