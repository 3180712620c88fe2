import { example, expect, field, figure, open, panel, press, sentence, tableSource, test } from "./support.js";

const badges = (page, id) => panel(page, id).locator(".badge");

test("an ambiguous code shows its witness and its sets", async ({ page }) => {
  await open(page, "inspect");
  await expect(badges(page, "properties")).toHaveText([/yes/, /no/, /no/, /no/]);
  await expect(page.getByRole("img", { name: "1 · 1 · 1 · 011 = 1110 · 1 · 1" })).toBeVisible();
  await expect(page.locator(".reading")).toHaveCount(2);
  const steps = panel(page, "steps");
  await press(steps, "Go to the start");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(steps.locator("tr.marked")).toContainText("{0, 10, 011}");
  await expect(steps.getByRole("row", { name: "011 the codeword 10011 10, from U₁" })).toBeVisible();
  await page.keyboard.press("End");
  await expect(sentence(steps)).toContainText("U₃ holds the empty word");
});

test("a typed code that needs look-ahead decodes", async ({ page }) => {
  await open(page, "inspect");
  await page.getByLabel("Codewords, as a list").fill("{10, 00, 11, 110}");
  await expect(badges(page, "properties")).toHaveText([/yes/, /yes/, /no/, /no/]);
  await expect(panel(page, "properties")).toContainText("The branch 01 is free");
  await expect(page.locator(".node.unused")).toHaveCount(2);
  await field(page, "Digits").fill("1100000");
  await expect(field(page, "Text")).toHaveValue("DBB");
});

test("weights bring the three verdicts, and a bad cell its message", async ({ page }) => {
  await open(page, "inspect");
  await example(page, "Optimal, not Huffman");
  await expect(badges(page, "optimality")).toHaveText([/yes/, /no/, /no/]);
  await expect(panel(page, "optimality")).toContainText("Merge 1 must join the lightest trees, C, D");
  await field(page, "Codeword, row 2").fill("");
  await expect(page.locator("tr.fault")).toContainText("codeword is missing");
  await field(page, "Codeword, row 2").fill("01");
  await field(page, "Codeword, row 3").fill("10");
  await expect(badges(page, "optimality")).toHaveText([/yes/, /yes/, /yes/]);
});

test("Morse needs its pause", async ({ page }) => {
  await open(page, "inspect");
  await example(page, "Morse, without its pause");
  // The first example has the same badges.
  await expect(field(page, "Digits")).toHaveValue("...---...");
  await expect(badges(page, "properties")).toHaveText([/yes/, /no/, /no/, /no/]);
  await example(page, "Morse, with its pause /");
  await expect(badges(page, "properties")).toHaveText([/yes/, /yes/, /yes/, /no/]);
  await expect(field(page, "Digits")).toHaveValue(".../---/.../");
});

test("Kraft's construction, and lengths that forbid it", async ({ page }) => {
  await open(page, "inspect", { mode: "lengths", step: 2 });
  await expect(sentence(page)).toContainText("A needs 3 digits, and takes the smallest free string, 010");
  await field(page, "Codeword lengths").fill("1 2 2 3");
  await expect(panel(page, "tree")).toContainText("their Kraft sum is 9/8");
});

test("blocks and a maximum length in the Build lab", async ({ page }) => {
  await open(page, "build", { source: tableSource({ a: 0.9, b: 0.1 }), coder: { value: "aab" } });
  await field(page, "Block length").fill("2");
  await expect(figure(page, "Mean length")).toHaveText("0.645");
  await expect(panel(page, "coder")).toContainText("padded");
  await page.getByText("The numbers").click();
  await expect(page.getByRole("row", { name: /^4 0.4925/ })).toBeVisible();
  await page.getByText("Conventions", { exact: true }).click();
  await field(page, "Maximum length").fill("2");
  await expect(figure(page, "Mean length")).toHaveText("1");
  await field(page, "Block length").fill("21");
  await expect(panel(page, "tree").getByRole("alert")).toContainText("1,048,576 blocks");
});
