import { readFileSync } from "node:fs";
import { SMALL_ASSIGNMENT as assignment } from "./site.js";
import {
  example,
  expect,
  field,
  figure,
  fragment,
  open,
  panel,
  press,
  siteOnDisk,
  tableSource,
  test,
} from "./support.js";

const DYADIC = { source: tableSource({ w: "1/2", x: "1/4", y: "1/8", z: "1/8" }) };
const counted = (text) => ({ source: { mode: "text", text } });
const stored = (page) => page.evaluate(() => ({ ...localStorage }));
const goOn = (page, name) => press(page.locator(".onward"), name);

async function comeBack(page, lab) {
  await page.goto("about:blank");
  await open(page, lab);
}

test("a source goes through Inspect, Measure, Sequences and Check my work, and back", async ({ page }) => {
  await open(page, "build", DYADIC);
  await goOn(page, "Inspect the code");
  await expect(field(page, "Codeword, row 4")).toHaveValue(/^[01]{3}$/);
  await expect(panel(page, "optimality").locator(".badge").first()).toHaveText("✓ yes");
  await goOn(page, "Measure entropy");
  await expect(page.locator("ct-entropy")).toBeVisible();
  await expect(figure(page, "Entropy")).toHaveText("1.75");
  await goOn(page, "Code in sequences");
  await expect(field(page.locator("ct-tunstall"), "Weight, row 2")).toHaveValue("1/4");
  await expect(page.locator(".error")).toHaveCount(0);
  await goOn(page, "Check my answer");
  for (const [index, word] of ["1", "01", "001", "000"].entries())
    await page.locator("ct-answer [type=text]").nth(index).fill(word);
  await press(page, "Check");
  await expect(page.locator(".judgement")).toContainText("Correct");
  await goOn(page, "Build a code");
  await expect(field(page.locator("ct-build"), "Symbol, row 1")).toHaveValue("w");
  await expect(figure(page, "Mean length")).toHaveText("1.75");
});

test("a text goes to Compress and to Lempel-Ziv, and what it replaced can come back", async ({ page }) => {
  await open(page, "build", counted("été, été"));
  await goOn(page, "Compress the text");
  await expect(panel(page, "source")).toContainText("12 bytes");
  await goOn(page, "Code in sequences");
  await expect(field(page.locator("ct-lz78"), "Text")).toHaveValue("été, été");
  await press(page, "Undo");
  await expect(field(page.locator("ct-tunstall"), "Weight, row 1")).toHaveValue("0.7");
});

const openTab = (page, name) => page.locator(".tabs").getByText(name, { exact: true }).click();
const goOnWith = (page, law, name) => press(page.getByRole("group", { name: `Go on with ${law}` }), name);

test("a source reaches the two laws, the test and the joint law, and each hands its laws on", async ({ page }) => {
  await open(page, "build", DYADIC);
  await goOn(page, "Measure entropy");
  await openTab(page, "Joint table");
  await expect(figure(page, "Mutual information I(X;Y)")).toHaveText("1.75");
  await openTab(page, "Entropy");
  await goOn(page, "Compare with another law");
  // Against the uniform law, log₂ 4 − 1.75.
  await expect(figure(page, "Divergence D(p‖q)")).toHaveText("0.25");
  for (const [row, weight] of ["5", "1", "1", "1"].entries()) await field(page, `q, row ${row + 1}`).fill(weight);
  await goOnWith(page, "q", "Measure entropy");
  await expect(field(page, "Weight, row 1")).toHaveValue("5");
  await openTab(page, "Hypothesis test");
  await expect(field(page, "p, row 2")).toHaveValue("1/4");
  await expect(field(page, "q, row 1")).toHaveValue("5");
  await goOnWith(page, "p", "Build a code");
  await expect(figure(page, "Mean length")).toHaveText("1.75");

  const table = "X\\Y u v\nr 1/8 3/8\ns 1/8 3/8";
  await open(page, "measure", { method: "joint", joint: { table } });
  await goOnWith(page, "Y", "Measure entropy");
  await expect(field(page, "Symbol, row 2")).toHaveValue("v");
  await expect(field(page, "Weight, row 2")).toHaveValue("3/4");
  await openTab(page, "Joint table");
  await expect(page.locator("ct-joint textarea")).toHaveValue(table);
});

test("a text's spaces, quotes and line breaks reach the two laws and the joint law", async ({ page }) => {
  await open(page, "build", counted('a ,\n";\t1'));
  await goOn(page, "Measure entropy");
  await openTab(page, "Joint table");
  await expect(figure(page, "Mutual information I(X;Y)")).toHaveText("3");
  await openTab(page, "Two laws");
  await expect(figure(page, "Entropy")).toHaveText("3");
  await expect(figure(page, "Divergence D(p‖q)")).toHaveText("0");
});

test("awkward data arrives in every lab without an error", async ({ page }) => {
  for (const state of [
    { ...counted('a b,\n"1"; b'), blockLength: 2 },
    { source: tableSource({ 1: 3, 2: 0, 3: 1, "no rain": 1 }), radix: 3 },
    counted("the quick brown fox jumps over the lazy dog"),
  ]) {
    for (const name of ["Inspect the code", "Measure entropy", "Code in sequences", "Check my answer"]) {
      await page.goto("about:blank");
      await open(page, "build", state);
      await goOn(page, name);
      await page.locator(".undo-bar").waitFor();
      await expect(page.locator(".onward"), name).toContainText("Build a code");
      await expect(page.locator(".error"), name).toHaveCount(0);
    }
  }
});

test("each lab keeps its last state, once it is changed, and a link wins over it", async ({ page }) => {
  await open(page);
  await page.getByRole("link", { name: "Inspect" }).click();
  await page.locator("textarea").first().fill("{0, 10, 11}");
  await expect.poll(async () => Object.keys(await stored(page))).toEqual(["codetree:lab-1:inspect"]);
  await page.getByRole("link", { name: "Build" }).click();
  await field(page, "Symbol, row 1").fill("mine");

  await page.goto("about:blank");
  await open(page, "build", DYADIC);
  await expect(field(page, "Symbol, row 1")).toHaveValue("w");
  await comeBack(page);
  await expect(field(page, "Symbol, row 1")).toHaveValue("mine");
  await page.getByRole("link", { name: "Inspect" }).click();
  await expect(page.locator("ct-inspect textarea").first()).toHaveValue("{0, 10, 11}");
});

test("states kept by version 1 open, and a damaged one gives way to the example", async ({ page }) => {
  const kept = JSON.parse(readFileSync("tests/golden/v2/lab-states.json", "utf8"));
  await open(page);
  await page.evaluate((all) => Object.assign(localStorage, all), {
    ...kept,
    "codetree:lab-1:measure": '{"method":7}',
  });
  await comeBack(page);
  await expect(field(page, "Text to count")).toHaveValue("mississippi");
  await comeBack(page, "sequences");
  await expect(field(page, "Text")).toHaveValue("abababa");
  await comeBack(page, "measure");
  await expect(figure(page, "Entropy")).toHaveText("1.75");
});

test("neither an embedded lab nor an assignment is kept", async ({ page }) => {
  await page.goto(siteOnDisk + fragment({ lab: "build", state: DYADIC, embed: true }));
  await field(page, "Symbol, row 1").fill("mine");
  await expect(page.locator(".onward")).toHaveCount(0);
  await page.goto("about:blank");
  await open(page, "homework", { method: "assignment", assignment: { assignment, student: "ada" } });
  await press(page, "Check my work");
  await expect.poll(async () => (await stored(page))["codetree:lab-1:homework"]).toContain("huffman");
  expect((await stored(page))["codetree:lab-1:homework"]).not.toMatch(/ada|small/);
  expect(await stored(page)).not.toHaveProperty(["codetree:lab-1:build"]);
});

test("when storage is full the lab works, and an older state does not come back", async ({ page }) => {
  await open(page);
  await field(page, "Symbol, row 1").fill("old");
  await expect.poll(() => stored(page)).not.toEqual({});
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await field(page, "Symbol, row 1").fill("new");
  await expect(page.locator("svg.tree")).toContainText("new");
  await expect.poll(() => stored(page)).toEqual({});
});

test("abracadabra takes 88 bits in ASCII, 33 with a fixed length and 23 with Huffman", async ({ page }) => {
  await open(page, "build", counted("abracadabra"));
  await expect(figure(page, "In ASCII")).toHaveText("88");
  await expect(figure(page, "With a fixed length")).toHaveText("33");
  await expect(figure(page, "With Huffman")).toHaveText("23");
  await expect(figure(page, "Saving")).toHaveText("73.86%");
  await page.getByRole("button", { name: "½" }).click();
  await expect(figure(page, "Ratio, after / before")).toHaveText("23/88");
});

test("a ternary code's mean length stands under the entropy in ternary digits", async ({ page }) => {
  await open(page, "build", { source: tableSource({ a: 1, b: 1, c: 1 }), radix: 3 });
  const lines = panel(page, "figures").locator(".figure > summary");
  await expect(lines.nth(1)).toHaveText("Entropy in base 3 1 digit per symbol");
  await expect(lines.nth(2)).toHaveText("Mean length 1 digit per symbol");
});

const PARTS = [
  ["build"],
  ["inspect"],
  ["compress"],
  ...["tunstall", "lz78", "lzw", "lz77", "arithmetic"].map((method) => ["sequences", method]),
  ...["entropy", "divergence", "joint", "typical", "lossy", "test"].map((method) => ["measure", method]),
  ...["practice", "check", "assignment"].map((method) => ["homework", method]),
];

for (const [lab, method] of PARTS) {
  test(`${method ?? lab} explains each panel, and shows no error in any tab, filled or empty`, async ({ page }) => {
    await open(page, lab, method && { method });
    await page.locator(".help").first().waitFor();
    await expect(page.locator(".panel:not(:has(> .help))")).toHaveCount(0);
    const red = page.locator(".error, [aria-invalid=true]");
    await expect(red).toHaveCount(0);
    const tabs = await page.getByRole("group", { name: "How to give it" }).getByRole("button").all();
    for (const tab of tabs.length > 0 ? tabs : [undefined]) {
      await tab?.click();
      await expect(red).toHaveCount(0);
      const clear = page.getByRole("button", { name: "Clear", exact: true });
      if (await clear.count()) {
        await clear.click();
        await expect(page.locator(".invitation")).toBeVisible();
      }
      for (const text of await page.locator("textarea:visible, .inputs .wide [type=text]").all())
        if (await text.isVisible()) await text.fill("");
      await expect(red).toHaveCount(0);
    }
  });
}

test("an example's message goes with its symbols, and the reader's own stays", async ({ page }) => {
  for (const [lab, state] of [
    ["build"],
    ["sequences"],
    ["sequences", { method: "arithmetic" }],
    ["measure", { method: "typical" }],
  ]) {
    await open(page, lab, state);
    await field(page, "Symbol, row 1").fill("Q");
    await expect(page.locator(".error")).toHaveCount(0);
  }
  await open(page, "build");
  await example(page, "Huffman: six letters");
  await field(page, "Text").fill("TASSE");
  await field(page, "Symbol, row 1").fill("Q");
  await expect(field(page, "Text")).toHaveValue("TASSE");
  await expect(panel(page, "coder").getByRole("alert")).toBeVisible();
});

test("Build's help unfolds, and follows the method and the language", async ({ page }) => {
  await open(page);
  const help = panel(page, "tree").locator(".help");
  await help.getByText("Explain this").click();
  await expect(help).toContainText("merges the lightest trees");
  await press(page, "Shannon-Fano");
  await press(page, "FR, français");
  await expect(help).toContainText("on coupe la liste");
});

test("a code typed in Inspect arrives in Check my work as the answer", async ({ page }) => {
  await open(page, "inspect", {
    mode: "table",
    rows: [
      ["a", "1", "2"],
      ["b", "00", "1"],
      ["c", "01", "1"],
    ],
  });
  await goOn(page, "Check my answer");
  await press(page, "Check");
  await expect(page.locator(".judgement")).toContainText("Correct");
});
