import { example, expect, exported, field, figure, open, panel, paste, press, sentence, test } from "./support.js";

async function openCoder(page, name) {
  await open(page, "sequences");
  await press(page, name);
}

test("Tunstall grows, encodes and decodes", async ({ page }) => {
  await openCoder(page, "Tunstall");
  await expect(figure(page, "Rate")).toHaveText("0.9138");
  await press(page, "Previous step");
  await expect(sentence(page)).toContainText(
    "Split the most probable word, ab (0.21). There are now 8 words. There is a tie",
  );
  await press(page, "Go to the start");
  await expect(page.locator(".node.entry .label")).toHaveText(["a", "b"]);
  await press(page, "Go to the end");
  await field(page, "Text").fill("bbaa");
  await expect(field(page, "Digits")).toHaveValue("111000");
  await expect(panel(page, "coder")).toContainText("there are 4 symbols");
  await field(page, "Digits").fill("110 000");
  await field(page, "Symbols to keep").fill("4");
  await expect(field(page, "Text")).toHaveValue("baaa");
  await expect(panel(page, "plot").locator("svg[role=img] .line")).toHaveCount(2);
});

test("a typed dictionary is judged, and a one-letter source refused", async ({ page }) => {
  await openCoder(page, "Tunstall");
  await example(page, "A faulty dictionary");
  await expect(page.locator(".witness")).toContainText([
    "starts with ab",
    "aa starts the word aab",
    "valid and instantaneous",
  ]);
  await example(page, "A course’s dictionary");
  await expect(field(page, "Digits")).toHaveValue("011010101001100000101110");
  await example(page, "Two letters, 3 bits");
  await press(page, "Remove row 2");
  await expect(panel(page, "tree").getByRole("alert")).toContainText("one letter");
});

test("LZ78 both ways, from pairs and from bits", async ({ page }) => {
  await openCoder(page, "LZ78");
  await expect(field(page, "Pairs").first()).toHaveValue("(0,1) (0,0) (1,1) (2,1) (4,0) (2,0) (1,0)");
  await expect(figure(page, "Size")).toHaveText("28");
  await page.getByLabel("Index width").selectOption("growing");
  await expect(field(page, "Bits")).toHaveValue("100011101100001000010");
  await field(page, "Bits").fill("100011");
  await expect(field(page, "Text")).toHaveValue("1011");
  await field(page, "Pairs").first().fill("(0,a) (1,b) (2)");
  await expect(field(page, "Text")).toHaveValue("aabab");
  await press(page, "Go to the start");
  await press(page, "Next step");
  await press(page, "Next step");
  await expect(sentence(page)).toContainText("(1,b) is phrase 1, a, and one more symbol. Write ab");
  await expect(page.locator(".node.entry")).toHaveCount(3);
  await field(page, "Pairs").first().fill("(0,a) (5,b)");
  await expect(page.getByRole("alert")).toContainText("Token 2");
  await expect(panel(page, "plot").locator("svg[role=img] .line")).toHaveCount(2);
});

test("a long text is windowed", async ({ page }) => {
  await openCoder(page, "LZ78");
  await field(page, "Text").fill("");
  await paste(field(page, "Text"), Array.from({ length: 40_000 }, (_, index) => (index * 7919).toString(36)).join(""));
  await expect(panel(page, "table").locator(".pager")).toContainText("1–20 of");
  expect(await page.locator("tr, li, .node").count()).toBeLessThan(600);
});

test("LZW both ways", async ({ page }) => {
  await openCoder(page, "LZW");
  await field(page, "Text").fill("xyxyxyx");
  await expect(field(page, "Indices").first()).toHaveValue("0 1 2 4");
  await field(page, "Indices").first().fill("1 0 2 4");
  await expect(field(page, "Text")).toHaveValue("yxyxyxy");
  await press(page, "Previous step");
  await expect(sentence(page)).toContainText("Entry 4 is still being made");
});

test("LZ77 both ways, with its window", async ({ page }) => {
  await openCoder(page, "LZ77");
  await example(page, "An overlapping match");
  await expect(field(page, "Triples").first()).toHaveValue("(0,0,x) (0,0,y) (2,6,z)");
  await expect(page.locator(".tape .behind")).toHaveText(["x", "y"]);
  await expect(page.locator(".tape .copied")).toHaveCount(6);
  await field(page, "Triples").first().fill("(0,0,a) (1,3,b)");
  await expect(field(page, "Text")).toHaveValue("aaaab");
});

test("arithmetic coding both ways", async ({ page }) => {
  await openCoder(page, "Arithmetic");
  await example(page, "Six digits");
  await expect(figure(page, "Low end")).toHaveText("0.027");
  await expect(figure(page, "High end")).toHaveText("0.0276");
  expect(String(await exported(panel(page, "tree"), "SVG"))).toContain("0.0276");
  await field(page, "Bits").fill("111111");
  await expect(field(page, "Text")).toHaveValue("333333");
  await field(page, "Bits").fill("111");
  await expect(page.getByRole("alert")).toContainText("symbol 4");
});

test("in print, the coder is named and a box shows whether it is ticked", async ({ page }) => {
  await open(page, "sequences", { method: "lz77" });
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".tabs button:visible")).toHaveText(["LZ77"]);
  await expect(page.getByRole("checkbox")).toHaveCSS("appearance", "auto");
});
