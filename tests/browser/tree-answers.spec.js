import { readFileSync } from "node:fs";
import { begin, openSheet, question, typeWords } from "./sheet.js";
import { expect, press, test } from "./support.js";

const sheet = (...questions) => ({
  codetree: 2,
  id: "trees",
  questions: questions.map((each, index) => ({ id: `q${index}`, ...each })),
});
const HUFFMAN = { task: "huffman", source: { a: 4, b: 2, c: 1, d: 1 } };

async function drawing(page, asked) {
  await openSheet(page, sheet(asked));
  await begin(page, "s1");
  await press(question(page, 1), "Draw the tree");
  return question(page, 1);
}

async function tap(scope, taps) {
  for (const each of taps.split(" ")) await press(scope, each.length > 1 ? each : `Put ${each} here`);
}

const expectWords = (scope, words) =>
  expect(scope.locator("ct-tree-grower .across li > :last-child")).toHaveText(
    words.split(" ").map((word) => `Codeword ${word}`),
  );

test("a tree takes one tap for each node, and is marked as its words", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const scope = await drawing(page, HUFFMAN);
  await tap(scope, "a Split b Split c d");
  await expectWords(scope, "0 10 110 111");
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  expect(await page.evaluate(async (options) => (await axe.run(options)).violations, { runOnly })).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await press(scope, "Check");
  await expect(scope.locator(".judgement")).toContainText("✓");
});

test("typed words show as a tree, to be swapped, pruned and restored", async ({ page }) => {
  const scope = await drawing(page, { task: "code-from-lengths", radix: 3, lengths: [1, 2, 2] });
  await press(scope, "Type the words");
  await typeWords(scope, "2 01 7");
  await press(scope, "Draw the tree");
  await expect(scope.getByRole("radio")).toHaveCount(7);
  await scope.getByRole("radio", { name: "Leaf 01 (B)" }).click();
  await tap(scope, "A");
  await expectWords(scope, "01 2 7");
  await scope.getByRole("radio", { name: "Node 0" }).click();
  await tap(scope, "Prune");
  await expectWords(scope, "— 2 7");
  await expect(scope.getByRole("radio")).toHaveCount(4);
  await tap(scope, "Undo Undo");
  await expectWords(scope, "2 01 7");
});

test("the keyboard chooses nodes, and an unfinished tree is kept", async ({ page }) => {
  const scope = await drawing(page, HUFFMAN);
  await scope.getByRole("radio", { checked: true }).press("ArrowRight");
  await expect(scope.getByRole("radio", { name: "Free leaf 1" })).toBeFocused();
  await scope.getByRole("button", { name: "Split" }).press("Enter");
  await page.keyboard.press("Enter");
  await expect(scope.getByRole("radio", { checked: true })).toHaveAccessibleName("Free leaf 100");
  await expect(async () => {
    await page.reload();
    await expect(question(page, 1).getByRole("radio")).toHaveCount(7);
  }).toPass();
});

test("merging shows the student's own counts, and none before they are given", async ({ page }) => {
  const parts = ["count-symbols", "huffman"].map((task) => ({ task, exercise: "e" }));
  await openSheet(page, { ...sheet(...parts), exercises: [{ id: "e", text: "aaaabbc" }] });
  await begin(page, "s1");
  await expect(question(page, 2)).toContainText("as you count them");
  await expect(page.locator("ct-codewords")).toHaveCount(0);
  await page.locator("ct-answer textarea").fill("a 6\nb 2\nc 2");
  await press(page, "Merge nodes");
  const chips = page.locator("ct-merge-builder .chip");
  await expect(chips).toHaveText(["a (6)", "b (2)", "c (2)"]);
});

test("a code that is shown as a tree is described without its words, which are typed", async ({ page }) => {
  await openSheet(page, sheet({ task: "read-tree", codewords: ["0", "10", "11"] }));
  await begin(page, "s1");
  await expect(question(page, 1).getByRole("img")).toHaveAccessibleName(
    "Code tree. Root: branch 0 to leaf A, branch 1 to node 1. Node 1: branch 0 to leaf B, branch 1 to leaf C.",
  );
  await expect(question(page, 1).locator(".word-fields input")).toHaveCount(3);
  await expect(page.getByRole("button", { name: "Draw the tree" })).toHaveCount(0);
});
