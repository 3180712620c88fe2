import { example, expect, exported, field, figure, open, panel, press, sentence, test } from "./support.js";

const MATRIX = "Transitions, a row for each present state";
const openChain = (page, markov) => open(page, "sequences", { method: "markov", markov });

test("a published chain has its stationary law, its rate and its law after two steps", async ({ page }) => {
  await openChain(page);
  await press(page, "½ Show exact fractions");
  // Cover and Thomas, chapter 5.
  await expect(figure(page, "Length, a code per state")).toHaveText("4/3");
  await expect(panel(page, "plot").locator("svg[role=img] .line")).toHaveCount(2);
  await example(page, "Four states, two steps");
  await expect(figure(page, "Stationary law")).toHaveText("(5/19, 4/19, 4/19, 6/19)");
  await expect(figure(page, "Entropy rate")).toHaveText("0.9507");
  await expect(sentence(page)).toContainText("After 2 steps, the law is (5/32, 3/32, 3/8, 3/8)");
  await expect(page.locator(".states .arrow")).toHaveCount(8);
  expect(String(await exported(panel(page, "tree"), "SVG"))).toContain(">5/8<");
  await field(page, "First state, or law").fill("0 0 1/2 1/2");
  await page.getByLabel("State to follow").selectOption({ label: "A" });
  await press(page, "Go to the start");
  await press(page, "Next step");
  await expect(sentence(page)).toContainText("A receives 1/2 × 5/8 = 5/16");
});

test("a faulty row is named, and a transposed matrix is turned in one click", async ({ page }) => {
  await openChain(page, { matrix: "0.5 0.5\n0.5 0.6" });
  await expect(page.getByRole("alert")).toContainText(/Row 2.*1\.1/);
  await expect(page.getByRole("button", { name: "Transpose the matrix" })).toHaveCount(0);
  await field(page, MATRIX).fill("0 0.5\n1 0.5");
  await press(page, "Transpose the matrix");
  await expect(figure(page, "Stationary law")).toHaveText("(0.3333, 0.6667)");
  await field(page, MATRIX).fill("0 1\n1/4 3/4");
  await expect(figure(page, "Stationary law")).toHaveText("(0.2, 0.8)");
  await field(page, MATRIX).fill("1 0\n0 1");
  await expect(panel(page, "source")).toContainText("not unique");
});

test("a text is coded state by state, both ways and at both orders", async ({ page }) => {
  await openChain(page, { typed: "text", value: "abracadabra", before: "r" });
  await field(page, "Text").fill("abra");
  await press(page, "Previous step");
  await expect(sentence(page)).toContainText("Only a can follow r, so it costs no bit");
  await field(page, "Text").fill("abb");
  await expect(page.getByRole("alert")).toContainText("position 3, cannot follow");
  await field(page, "Order").fill("2");
  await field(page, "Text").fill("cadabrac");
  const bits = await field(page, "Bits").inputValue();
  await field(page, "Text").fill("ab");
  await field(page, "Bits").fill(bits);
  await expect(field(page, "Text")).toHaveValue("cadabrac");
});

test("a chain of many states is drawn around one, and has samples at three orders", async ({ page }) => {
  await openChain(page);
  await example(page, "A fable");
  await page.getByLabel("State to follow").selectOption({ label: "q" });
  await expect(page.locator(".states .name")).toHaveText(["u", "q"]);
  await expect(page.locator(".drawn-text code")).toHaveCount(3);
  const drawn = await page.locator(".drawn-text code").last().textContent();
  const text = await field(page, "Text to count").inputValue();
  for (let at = 0; at + 3 <= drawn.length; at++) expect(text + text).toContain(drawn.slice(at, at + 3));
});
