import { importBank } from "../api/moodle-quiz.js";
import { downloadOf, expect, field, open, panel, press, test } from "./support.js";

async function giveOut(page, questions) {
  await open(page, "homework", { method: "teacher", teacher: { assignment: { codetree: 2, id: "w", questions } } });
  await press(page, "Give out");
  return panel(page, "give");
}

test("Give out downloads a well-formed bank, and says what needs SCORM", async ({ page }) => {
  const give = await giveOut(page, [
    { id: "a", task: "huffman" },
    { id: "b", task: "mean-length", uses: "a" },
    { id: "c", task: "decode" },
    { id: "d", task: "entropy", source: { "<a>": 1, "&": 1 }, prompt: "]]> \u0001" },
  ]);
  await expect(give.getByRole("group", { name: "Left out of the bank" }).locator("p")).toHaveText([
    /Question 1 .* needs SCORM. Its answer is not unique/,
    /Question 2 .* needs SCORM. It builds on the student’s own code/,
  ]);
  await field(give, "Variants of each question").fill("3");
  const { name, buffer } = await downloadOf(page, () => press(give, "Moodle question bank"));
  const [decoding, entropy] = importBank(String(buffer)).values();
  expect([name, decoding.length, entropy[0].score("1")]).toEqual(["w-moodle.xml", 3, 1]);
  const count = (xml) =>
    new DOMParser().parseFromString(xml, "application/xml").querySelectorAll("parsererror, question").length;
  expect(await page.evaluate(count, String(buffer))).toBe(2 + 3 + 1);
  await expect(give).toContainText("Question 4 (Entropy) has only 1 variant.");
});

test("an assignment with nothing to export says so", async ({ page }) => {
  const give = await giveOut(page, [{ id: "a", task: "huffman" }]);
  await expect(give).toContainText("No question of this assignment can go into a question bank");
  await expect(give.getByRole("button", { name: "Moodle question bank" })).toHaveCount(0);
});
