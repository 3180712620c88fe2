// Finding a coder, integer codes, adaptive arithmetic coding, and the comparison of all.
import { example, expect, field, figure, open, panel, press, sentence, test } from "./support.js";

const pressed = (page, name) => page.getByRole("button", { name, exact: true, pressed: true });

test("the index opens a coder by its name, in any lab, and keeps the data", async ({ page }) => {
  await open(page);
  await field(page, "Symbol, row 1").fill("mine");
  await press(page, "All coders");
  await press(page.getByRole("dialog"), "Golomb");
  await expect(field(page, "Divisor, m")).toBeVisible();
  await press(page, "All coders");
  await press(page.getByRole("dialog"), "Shannon-Fano");
  await expect(pressed(page, "Shannon-Fano")).toBeVisible();
  await expect(field(page, "Symbol, row 1")).toHaveValue("mine");
});

test("a phone has a menu of coders", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, "sequences");
  await page.getByRole("combobox", { name: "Coder" }).selectOption({ label: "LZW" });
  await expect(page.locator("ct-lzw")).toBeVisible();
});

test("integer codes give the published words, both ways", async ({ page }) => {
  await open(page, "sequences", { method: "integers" });
  await example(page, "Delta, from 1 to 9");
  await expect(field(page, "Bits")).toHaveValue(
    "0 1000 1001 10100 10101 10110 10111 11000000 11000001".replaceAll(" ", ""),
  );
  await field(page, "Numbers").fill("3 0");
  await expect(page.getByRole("alert")).toContainText("“0”");
  await example(page, "Golomb, m = 10");
  await field(page, "Bits").fill("11110010");
  await expect(field(page, "Numbers")).toHaveValue("42");
  await press(page, "Previous step");
  await expect(sentence(page)).toContainText("11110 gives the quotient 4, and 010 the remainder 2: 42 = 4 × 10 + 2");
  // 0.8³ + 0.8⁴ ≤ 1 < 0.8² + 0.8³
  await page.getByLabel("Ratio θ").fill("0.8");
  await expect(figure(page, "Best divisor")).toHaveText("3");
  await press(page, "The law that each suits");
  await expect(panel(page, "table").locator("tbody tr").nth(1).locator("td").nth(2)).toHaveText("1/2");
});

test("adaptive arithmetic coding learns its counts, for each context", async ({ page }) => {
  await open(page, "sequences", { method: "arithmetic" });
  await press(page, "½ Show exact fractions");
  await example(page, "Adaptive: the counts start at 1");
  // bccb: 1/3 × 1/4 × 2/5 × 2/6
  await expect(figure(page, "Width")).toHaveText("1/90");
  await example(page, "Adaptive, with contexts");
  // abababab: 1/2, then 1/2 × 2/3 × 3/4 × 4/5 after a, and 1/2 × 2/3 × 3/4 after b.
  await expect(figure(page, "Width")).toHaveText("1/40");
  await field(page, "Bits").fill(`${await field(page, "Bits").inputValue()} `);
  await expect(field(page, "Text")).toHaveValue("abababab");
  await press(page, "Previous step");
  await expect(sentence(page)).toContainText("write b. It is now");
  await expect(sentence(page)).toContainText("After a, its count was 4, and gains 1");
});

test("the comparison has the published sizes, and a row opens its coder with the same count", async ({ page }) => {
  const row = (name) => page.locator(".ranking li").filter({ has: page.getByText(name, { exact: true }) });
  const bits = (name) => row(name).locator(".total b");
  await open(page, "sequences", { method: "compare" });
  await example(page, "ABRACADABRA");
  for (const [name, size] of Object.entries({ "UTF-8": "88", "Fixed length": "33", Huffman: "23" }))
    await expect(bits(name)).toHaveText(size);
  await field(page, "Text").fill("abracadabra, abracadabra");
  await expect(bits("UTF-8")).toHaveText("192");
  for (const [name, title] of [
    ["LZ78", "Size"],
    ["LZW", "Size"],
    ["LZ77", "Size"],
    ["LZSS", "Size"],
    ["Run lengths", "Size"],
    ["rANS", "Size"],
    ["Arithmetic with contexts", "Codeword length"],
  ]) {
    const size = await bits(name).textContent();
    await row(name).getByRole("button").click();
    await expect(figure(page, title)).toHaveText(size);
    await press(page, "Compare all");
  }
  await row("Huffman").getByRole("button").click();
  await expect(page.locator("ct-build textarea").first()).toHaveValue("abracadabra, abracadabra");
});

for (const [method, state, label, typed, said] of [
  ["lzss", { value: "a" }, "Text", "le cœur", "339 (œ)"],
  ["lzw", { bytes: "ascii", reserved: 1, hexadecimal: true }, "Indices", "41 FF", "index FF, but only 00 to 81"],
  ["bwt", { endMark: "", typed: "tokens", value: "rdarcaaaabb", row: 2 }, "Last column", "ba", "“The text’s row”"],
  ["rans", undefined, "Last state", "-4", "“Last state” must be"],
])
  test(`${method}: an error speaks of what the page shows`, async ({ page }) => {
    await open(page, "sequences", { method, [method]: state });
    await page.getByRole("textbox", { name: label, exact: true }).fill(typed);
    await expect(panel(page, "coder")).toContainText(said);
  });

test("one click widens LZSS's symbols for a French text", async ({ page }) => {
  await open(page, "sequences", { method: "lzss", lzss: { value: "œuf" } });
  await press(page, "Give symbols more bits");
  // Three literals, of a flag and 16 bits each.
  await expect(figure(page, "Size")).toHaveText("51");
});
