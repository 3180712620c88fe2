import { SMALL_ASSIGNMENT as assignment } from "./site.js";
import { expect, field, figure, open, panel, test } from "./support.js";

test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

const tap = (scope, name) => scope.getByRole("button", { name, exact: true }).first().tap();

for (const locale of ["en-GB", "fr-FR"]) {
  test.describe(locale, () => {
    test.use({ locale });
    test("the first screen shows every lab's name and the whole tree", async ({ page }) => {
      await open(page);
      await expect(page.locator("svg.tree")).toBeInViewport({ ratio: 0.95 });
      for (const link of await page.locator("nav a").all()) await expect(link).toBeInViewport({ ratio: 1 });
    });
  });
}

test("one tap clears the example, and typing starts in the first cell", async ({ page }) => {
  await open(page);
  await tap(page, "Clear");
  await expect(field(page, "Symbol, row 1")).toBeFocused();
  await expect(page.locator(".error")).toHaveCount(0);
  for (const key of ["x", "Tab", "1", "Enter", "y", "Tab", "1"]) await page.keyboard.press(key);
  await expect(figure(page, "Mean length")).toHaveText("1");
  await expect(page.locator(".error")).toHaveCount(0);
});

test("a tap selects a cell, and a second one places the caret", async ({ page }) => {
  await open(page);
  const cell = field(page, "Weight, row 1");
  await cell.tap();
  await page.keyboard.type("0,3");
  await expect(cell).toHaveValue("0,3");
  await cell.tap({ position: { x: 60, y: 15 } });
  await page.keyboard.type("5");
  await expect(cell).toHaveValue("0,35");
});

test("no field is small enough for the phone to zoom in on it", async ({ page }) => {
  for (const lab of ["build", "inspect", "sequences", "measure", "homework"]) {
    await open(page, lab);
    const fields = page.locator("select, textarea, [type=text], [type=number], [type=search]");
    await fields.first().waitFor({ state: "attached" });
    const sizes = await fields.evaluateAll((all) => all.map((each) => parseFloat(getComputedStyle(each).fontSize)));
    expect(Math.min(...sizes), lab).toBeGreaterThanOrEqual(16);
  }
});

for (const [name, state] of [
  ["practice", { method: "practice" }],
  ["Check my work", { method: "check" }],
  ["a sheet", { method: "assignment", assignment: { assignment, student: "ada" } }],
]) {
  test(`in ${name}, the verdict comes into sight`, async ({ page }) => {
    await open(page, "homework", state);
    await page.locator("ct-answer [type=text]").first().fill("0");
    const check = page.getByRole("button", { name: "Check", exact: true }).first();
    await check.evaluate((button) => button.scrollIntoView({ block: "end" }));
    await check.tap();
    await expect(page.locator(".judgement").first()).toBeInViewport({ ratio: 1 });
  });
}

test("Undo is in sight after a row is removed", async ({ page }) => {
  await open(page);
  await tap(panel(page, "source"), "Remove row 1");
  await expect(page.locator(".undo-bar")).toBeInViewport({ ratio: 1 });
  await tap(page, "Undo");
  await expect(field(page, "Symbol, row 1")).toHaveValue("A");
});
