import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { downloadOf, expect, figure, file, open, panel, press, test, upload } from "./support.js";

const CONTENT = Buffer.from("aabc".repeat(5000));

test("a file is measured, downloaded by each method, and comes back identical", async ({ page }) => {
  test.slow();
  await open(page, "compress");
  await upload(page, file("<b>é.txt", CONTENT));
  await expect(page.getByText("<b>é.txt", { exact: true })).toBeVisible();
  await expect(figure(page, "Entropy, order 0")).toHaveText("1.5");
  await expect(page.locator(".sizes li", { hasText: "Entropy bound" })).toContainText("3750");
  await expect(page.locator(".sizes li", { hasText: "gzip" })).toContainText("%");
  const buttons = panel(page, "plot").getByRole("button");
  await expect(buttons).toHaveCount(8);
  for (const button of await buttons.all()) {
    const packed = await downloadOf(page, () => button.click());
    await expect(button.locator("xpath=ancestor::li")).toContainText(String(packed.buffer.length));
    await upload(page, packed);
    expect((await downloadOf(page, () => press(page, "Download the original"))).buffer).toEqual(CONTENT);
  }
});

test("the stages of Burrows-Wheeler are shown", async ({ page }) => {
  await open(page, "compress");
  await upload(page, file("a.txt", CONTENT));
  const stages = panel(page, "stages").getByRole("listitem");
  await expect(stages).toHaveText([/transform\s+3750 .*symbol: 1\.5/s, /move-to-front/, /run lengths/, /arithmetic/]);
});

test("a cut file is refused", async ({ page }) => {
  await open(page, "compress");
  const packed = await downloadOf(page, () => press(page, "Download the LZW file"));
  await upload(page, { ...packed, buffer: packed.buffer.subarray(0, -1) });
  await expect(page.getByRole("alert")).toContainText(/cut|altered/);
  await expect(page.getByRole("button", { name: "Download the original" })).toHaveCount(0);
});

test("long work can be cancelled, and the next file works", async ({ page }, info) => {
  writeFileSync(info.outputPath("noise.bin"), randomBytes(100_000_000));
  await open(page, "compress");
  await upload(page, info.outputPath("noise.bin"));
  await expect(page.getByText("noise.bin")).toBeVisible();
  await page.getByRole("button", { name: "Cancel" }).dispatchEvent("click");
  // The bar would also go once the work was done.
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await upload(page, file("small.txt", CONTENT));
  await expect(figure(page, "Entropy, order 0")).toHaveText("1.5");
});
