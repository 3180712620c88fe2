import {
  example,
  expect,
  exported,
  field,
  figure,
  file,
  open,
  panel,
  paste,
  press,
  reloadOnceAddressHas,
  sentence,
  siteOnDisk,
  tableSource,
  test,
  upload,
} from "./support.js";

test("type a source, step through its tree, encode, decode, and reload", async ({ page }) => {
  await open(page, "build", { source: { rows: [] } });
  await field(page, "Symbol, row 1").click();
  for (const [symbol, weight] of Object.entries({ A: 21, E: 48, S: 12, T: 8, U: 6, Y: 5 })) {
    await page.keyboard.type(symbol);
    await page.keyboard.press("Tab");
    await page.keyboard.type(`${weight}%`);
    await page.keyboard.press("Enter");
  }
  await expect(figure(page, "Mean length")).toHaveText("2.13");

  await press(page, "Go to the start");
  await expect(page.locator(".node.inner")).toHaveCount(0);
  await press(page, "Next step");
  await press(page, "Next step");
  await expect(sentence(page)).toHaveText("Step 2 of 5. Merge U·Y (0.11) and T (0.08) into a node of weight 0.19.");
  await expect(page.locator(".node.inner")).toHaveCount(2);
  await expect(panel(page, "reductions").locator("td.made")).toHaveText([/0.19/, /0.11/]);

  await reloadOnceAddressHas(page, '"step":2');
  await expect(sentence(page)).toContainText("Step 2 of 5");
  await press(panel(page, "coder"), "Show the result");
  await field(page, "Text").fill("SET");
  await expect(field(page, "Digits")).toHaveValue("00110001");
  await field(page, "Digits").fill("1 01 0001");
  await expect(field(page, "Text")).toHaveValue("EAT");

  await reloadOnceAddressHas(page, "1 01 0001");
  await expect(field(page, "Weight, row 6")).toHaveValue("5%");
  await expect(field(page, "Text")).toHaveValue("EAT");
});

test("bad input is told beside its cell, and the last result stays", async ({ page }) => {
  await open(page);
  await field(page, "Weight, row 3").fill("12x");
  await expect(page.locator("tr.fault")).toContainText("“12x” is not a number");
  await expect(field(page, "Weight, row 3")).toBeFocused();
  await expect(panel(page, "tree").locator(".stale .node.entry")).toHaveCount(6);
  await press(page, "FR, français");
  await expect(page.locator("tr.fault")).toContainText("n’est pas un nombre");
  await expect(field(page, "Poids, ligne 3")).toHaveValue("12x");
  await expect(figure(page, "Longueur moyenne")).toHaveText("2,13");
});

test("digits that stop early show what was read", async ({ page }) => {
  await open(page);
  await field(page, "Digits").fill("10100");
  await expect(page.getByRole("alert")).toContainText("position 4");
  await expect(field(page, "Text")).toHaveValue("EA");
});

test("equal weights each light their own path", async ({ page }) => {
  await open(page, "build", { source: tableSource({ A: 4, B: 3, C: 3, D: 2 }) });
  for (const [row, symbol] of [
    [2, "B"],
    [3, "C"],
  ]) {
    await field(page, `Symbol, row ${row}`).focus();
    await expect(page.locator(".node.entry.lit .label")).toHaveText([symbol]);
    await expect(page.locator(".strip .lit .top")).toHaveText([symbol]);
    await expect(page.locator(".edge.lit")).toHaveCount(2);
  }
});

test("another choice at a tied step gives another Huffman tree", async ({ page }) => {
  await open(page, "build", { source: tableSource({ A: 2, B: 2, C: 1, D: 1 }) });
  await expect(figure(page, "Variance")).toHaveText("0");
  await press(page, "step 2");
  await press(page, "C·D");
  await press(page, "Go to the end");
  await expect(figure(page, "Variance")).toHaveText("0.6667");
  await expect(figure(page, "Mean length")).toHaveText("2");
});

test("Back undoes an example; fractions and formulas use the user's numbers", async ({ page }) => {
  await open(page);
  await example(page, "Ternary Huffman");
  await expect(figure(page, "Mean length")).toHaveText("1.35");
  await page.goBack();
  await expect(figure(page, "Mean length")).toHaveText("2.13");
  await figure(page, "Mean length").click();
  await expect(page.locator(".figure[open] .formula")).toContainText("0.21×2+0.48×1");
  await press(page, "½ Show exact fractions");
  await expect(figure(page, "Mean length")).toHaveText("213/100");
  await expect(panel(page, "comparison").locator("tbody tr").first()).toContainText(
    /213\/100\s*213\/100\s*147\/50\s*197\/50\s*3/,
  );
});

test("pasted and opened tables fill the source", async ({ page }) => {
  await open(page);
  await paste(field(page, "Symbol, row 1"), "Symbole\tx\ty\tz\nP(S)\t0,5\t0,3\t0,2");
  await expect(figure(page, "Mean length")).toHaveText("1.5");
  await paste(field(page, "Weight, row 1"), "0,7\n0,2\n0,1\n");
  await expect(figure(page, "Mean length")).toHaveText("1.3");
  await expect(field(page, "Symbol, row 3")).toHaveValue("z");
  await paste(field(page, "Symbol, row 1"), "A;1\nB;-1");
  await expect(page.getByLabel("A table or a list")).toHaveValue("A;1\nB;-1");
  await expect(page.getByRole("alert")).toContainText("Row 2");
  await upload(page, file("loi.csv", Buffer.from("é;0,9\r\nà;0,1", "latin1")));
  await expect(page.locator(".node.entry .label")).toHaveText(["é", "à"]);
});

async function expectLegibleTree(page) {
  const boxes = await page
    .locator(".tree text")
    .evaluateAll((texts) => texts.map((text) => text.getBoundingClientRect().toJSON()));
  expect(boxes.length).toBeGreaterThan(10);
  expect(Math.min(...boxes.map(({ height }) => height))).toBeGreaterThan(9);
  const overlap = (a, b) =>
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 2 && b.top < a.bottom - 2;
  expect(boxes.filter((a, index) => boxes.slice(0, index).some((b) => overlap(a, b)))).toEqual([]);
}

for (const sideways of [false, true]) {
  test(`large trees fold, and no label overlaps another (${sideways ? "left-right" : "top-down"})`, async ({
    page,
  }) => {
    const zipf = Object.fromEntries(
      Array.from({ length: 200 }, (_, index) => ["w".repeat(index % 7) + index, Math.ceil(900 / (index + 1))]),
    );
    for (const [weights, radix] of [
      [zipf, 2],
      [zipf, 16],
    ]) {
      await page.goto("about:blank");
      await open(page, "build", { source: tableSource(weights), radix, sideways });
      await expectLegibleTree(page);
      const before = await page.locator(".node.entry").count();
      await page.locator(".node.fold").first().press("Enter");
      await expect.poll(() => page.locator(".node.entry").count()).toBeGreaterThan(before);
      await press(page, "Unfold all");
      await expect(page.locator(".node.entry")).toHaveCount(Object.keys(weights).length);
      await expectLegibleTree(page);
    }
  });
}

test("a long text goes to digits and back through the worker", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const text = Array.from({ length: 30_000 }, (_, index) => (index * 7919).toString(36).slice(-4)).join(" é😀\n");
  await open(page, "build", { source: { mode: "text" } });
  await paste(field(page, "Text to count"), text);
  await expect(panel(page, "coder")).toContainText("symbols in");
  for (const key of ["ControlOrMeta+a", "ControlOrMeta+x"]) await field(page, "Digits").press(key);
  await expect(field(page, "Text")).toHaveValue("");
  await field(page, "Digits").press("ControlOrMeta+v");
  await expect(field(page, "Text")).not.toHaveValue("");
  for (const key of ["ControlOrMeta+a", "ControlOrMeta+c"]) await field(page, "Text").press(key);
  expect((await page.evaluate(() => navigator.clipboard.readText())) === text).toBe(true);
  expect(page.workers().length).toBeGreaterThan(0);
});

test("exports keep symbols as text", async ({ page }) => {
  await open(page, "build", { source: tableSource({ "<b>&": 5, "=1+1": 4, "%_\\": 3, '"|': 2, "\u0001": 1 }) });
  const tree = panel(page, "tree");
  const svg = String(await exported(tree, "SVG"));
  const labels = await page.evaluate(
    (text) =>
      [...new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll("parsererror, .label")].map(
        (label) => label.textContent,
      ),
    svg,
  );
  expect(labels.sort()).toEqual(['"|', "%_\\", "<b>&", "=1+1", "␁"]);
  expect(String((await exported(tree, "PNG")).subarray(1, 4))).toBe("PNG");
  expect(String(await exported(tree, "TikZ"))).toContain("node[symbol]{\\%\\_\\textbackslash{}}");
  expect(String(await exported(tree, "DOT"))).toContain('label="\\"|\\n');
  const source = panel(page, "source");
  expect(String(await exported(source, "CSV"))).toContain('"\'=1+1"');
  expect(String(await exported(source, "Markdown"))).toContain("| \\<b\\>\\& |");
  expect(String(await exported(source, "LaTeX"))).toContain("{\\textless{}b\\textgreater{}\\&} &");
});

test("a damaged or newer link says so, and the page still works", async ({ page }) => {
  for (const [link, message] of [
    ["#v1.H4sIAAAA", "incomplete or damaged"],
    ["#v2.abc", "newer Codetree"],
  ]) {
    await page.goto(siteOnDisk + link);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(figure(page, "Mean length")).toHaveText("2.13");
  }
});
