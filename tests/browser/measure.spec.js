import { example, expect, field, figure, open, panel, paste, press, test } from "./support.js";

async function openPart(page, name) {
  await open(page, "measure");
  await press(page, name);
}

test("entropy follows a bar, by pointer and by keyboard, in any unit", async ({ page }) => {
  await openPart(page, "Entropy");
  await expect(figure(page, "Entropy")).toHaveText("1.75");
  await expect(panel(page, "table").locator(".formula")).toContainText("1+0.75");
  await example(page, "A biased coin");
  const bar = field(page, "Probability of 0");
  await bar.press("ArrowRight");
  await expect(field(page, "Weight, row 2")).toHaveValue("0.74");
  await bar.click();
  await expect(figure(page, "Entropy")).toHaveText("1");
  await press(page, "nats");
  await expect(figure(page, "Entropy")).toHaveText("0.6931");
});

test("two laws", async ({ page }) => {
  await openPart(page, "Two laws");
  await paste(field(page, "Symbol, row 1"), "x\t1/2\t3/4\ny\t1/2\t1/4");
  await expect(figure(page, "Divergence D(p‖q)")).toHaveText("0.2075");
  await expect(figure(page, "Divergence D(q‖p)")).toHaveText("0.1887");
  await field(page, "q, row 2").fill("0");
  await expect(figure(page, "Cross-entropy")).toHaveText("∞");
  await field(page, "q, row 2").fill("-1");
  await expect(field(page, "q, row 2")).toHaveAttribute("aria-invalid", "true");
});

test("a joint table", async ({ page }) => {
  await openPart(page, "Joint table");
  await expect(figure(page, "Mutual information I(X;Y)")).toHaveText("0.375");
  await expect(page.getByRole("row", { name: "H(X|Y=y) 1.75 1.75 2 0" })).toBeVisible();
  await page.getByLabel("Rows are X").fill("0,16;0,04\n0,64;0,16");
  await expect(page.locator(".badge")).toHaveText(/yes/);
  await expect(figure(page, "Mutual information I(X;Y)")).toHaveText("0");
});

test("the typical set, a typed sequence, and too large an n", async ({ page }) => {
  await openPart(page, "Typical set");
  await expect(figure(page, "Size")).toHaveText("26,366,510");
  await expect(figure(page, "Probability")).toHaveText("0.936246");
  await field(page, "Is this sequence typical?").fill("aaaaaaa");
  await expect(page.locator(".badge")).toHaveText(/no/);
  await page.getByRole("slider", { name: "Length n" }).fill("1000");
  await expect(figure(page, "Probability")).toHaveText("1");
  await page.getByRole("spinbutton", { name: "Length n" }).fill("99999");
  await expect(page.getByRole("alert")).toContainText("would fit");
});

test("lossy codes fill their plot in, and can be cancelled", async ({ page }) => {
  await openPart(page, "Lossy codes");
  await expect(figure(page, "Smallest set s(k,ε)")).toHaveText("99");
  await example(page, "Blocks of 100");
  await expect(figure(page, "Smallest set s(k,ε)")).toHaveText("227,483,673,445,292,519");
  await expect(page.locator("svg[role=img] .line")).toHaveAttribute("d", /(L[^L]+){29}/);
  await page.getByRole("spinbutton", { name: "Length k" }).fill("11000");
  await page.getByRole("button", { name: "Cancel" }).last().click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
});

test("a hypothesis test", async ({ page }) => {
  await openPart(page, "Hypothesis test");
  await expect(figure(page, "β at least (randomized test)")).toHaveText("0.135163");
  await expect(figure(page, "β at most (threshold test)")).toHaveText("0.251722");
  await field(page, "Error ε").fill("2");
  await expect(page.getByRole("alert")).toContainText("“ε” must be a number from 0 to 1");
  await example(page, "A letter that q never gives");
  await expect(figure(page, "Divergence D(p‖q)")).toHaveText("∞");
});
