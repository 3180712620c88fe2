// Folds draw what they hold only once they are opened.
import { alive, expect, field, test } from "./support.js";

test("a figure's formula opens by keyboard, and follows the data while open or closed", async ({ page, newSite }) => {
  await page.goto((await newSite()).index);
  await alive(page);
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
