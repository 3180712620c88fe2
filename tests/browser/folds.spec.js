// Folds draw what they hold only once they are opened.
import { expect, field, open, test } from "./support.js";

test("a figure's formula opens by keyboard, and follows the data while open or closed", async ({ page }) => {
  await open(page);
  const length = page.locator(".figure", { hasText: "Mean length" });
  await length.locator("summary").press("Enter");
  await expect(length.locator(".formula")).toContainText("2.13");
  await length.locator("summary").press("Enter");
  await page.getByRole("button", { name: "Fixed length" }).click();
  await length.locator("summary").press("Enter");
  // Six symbols take three digits each.
  await expect(length.locator(".formula")).toHaveText(/=\s*3\s*$/);
  await field(page, "Radix").fill("3");
  await expect(length.locator(".formula")).toHaveText(/=\s*2\s*$/);
});

test.describe("on a French phone", () => {
  test.use({ locale: "fr-FR", viewport: { width: 360, height: 640 } });
  test("Build's conventions fit the screen", async ({ page }) => {
    await open(page);
    await page.getByText("Conventions").click();
    await expect(page.locator(".build-options select").first()).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
