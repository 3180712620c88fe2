// The coders of a typed text, on published values where there are some.
import { example, expect, exported, field, figure, open, panel, paste, press, sentence, test } from "./support.js";

const openCoder = (page, method, state) => open(page, "sequences", { method, [method]: state });
const area = (page, name) => page.getByRole("textbox", { name, exact: true });

async function stepTo(page, step) {
  await page.getByRole("slider", { name: "Step" }).fill(String(step));
  await expect(sentence(page)).toContainText(`Step ${step} of`);
}

test("LZSS writes flags and positions, and reads bits up to the end mark", async ({ page }) => {
  await openCoder(page, "lzss");
  await example(page, "By position, with flags");
  await expect(area(page, "Tokens")).toHaveValue("1A1I1D1E1-1T1O1I1-1L0(3,2)1C1I1E1L0(4,2)1-0(0,4)1R1A");
  await expect(figure(page, "Size")).toHaveText(String(17 * 9 + 3 * 16));
  await stepTo(page, 11);
  await expect(sentence(page)).toContainText("The longest match, E-, starts at position 3. Send the flag 0");
  expect(String(await exported(panel(page, "tree"), "SVG"))).toContain(">000000000011<");
  await example(page, "Decoding bits, with an end mark");
  await expect(area(page, "Text")).toHaveValue("ababdaba");
  await area(page, "Tokens").fill("a (4,2)");
  await expect(page.getByRole("alert")).toContainText("Token 2");
});

test("LZ77 goes to bits and back, and can refuse to overlap", async ({ page }) => {
  await openCoder(page, "lz77", { value: "aaab", window: 3, lookahead: 4, distanceBits: 2, lengthBits: 2 });
  await field(page, "Write as bits").check();
  await expect(area(page, "Bits")).toHaveValue("00 00 01100001 01 10 01100010");
  await page.getByText("Conventions").click();
  await field(page, "A match may overlap").uncheck();
  await expect(area(page, "Triples")).toHaveValue("(0,0,a) (1,1,a) (0,0,b)");
  await area(page, "Bits").fill("000001100010 010101100011");
  await expect(area(page, "Text")).toHaveValue("bbc");
  await field(page, "Write as bits").uncheck();
  await expect(area(page, "Triples")).toHaveValue("(0,0,b) (1,1,c)");
});

test("LZW starts from ASCII, with reserved indices and in hexadecimal", async ({ page }) => {
  await openCoder(page, "lzw");
  await example(page, "DAD DADA DADDY");
  await expect(area(page, "Indices")).toHaveValue("68 65 68 32 256 256 259 257 68 89");
  await example(page, "ASCII, in hexadecimal");
  await expect(area(page, "Text")).toHaveValue("BANANA");
  await expect(page.locator(".node", { hasText: "82" })).toHaveText("82AN");
});

test("run lengths both ways, in each notation", async ({ page }) => {
  await openCoder(page, "run-length");
  await expect(area(page, "Runs")).toHaveValue("5A 4B 6C");
  await stepTo(page, 2);
  await expect(sentence(page)).toContainText("B comes 4 times in a row: write 4B.");
  await example(page, "Symbol, then count");
  await expect(area(page, "Runs")).toHaveValue("A4 B3 C2 D1 A2");
  await area(page, "Runs").fill("x2y3");
  await expect(area(page, "Text")).toHaveValue("xxyyy");
  await example(page, "Runs of at most 7");
  await expect(area(page, "Runs")).toHaveValue("0 3 7 0 3 2 1");
  await page.getByText("Conventions").click();
  await page.getByLabel("First run of").selectOption("1");
  await expect(area(page, "Runs")).toHaveValue("3 7 0 3 2 1");
  await area(page, "Text").fill("012");
  await expect(page.getByRole("alert")).toContainText("3");
});

test.describe(() => {
  test.use({ hasTouch: true });

  test("a picture is drawn by mouse, finger and keyboard, and redrawn from its runs", async ({ page }) => {
    await openCoder(page, "run-length", { picture: true, notation: "lengths", columns: 4, value: "0".repeat(16) });
    const canvas = page.getByRole("application");
    const pixel = (index) => canvas.locator(".cell").nth(index);
    await pixel(4).dragTo(pixel(7));
    await expect(area(page, "Runs")).toHaveValue("4 4 8");
    await pixel(15).tap();
    await expect(area(page, "Runs")).toHaveValue("4 4 7 1");
    for (const key of ["ArrowUp", "Space", "Shift+ArrowLeft"]) await canvas.press(key);
    await expect(area(page, "Text")).toHaveValue("0000 1111 0011 0001");
    await area(page, "Runs").fill("0 1 14 1");
    await expect(canvas.locator(".black")).toHaveCount(2);
    await expect(pixel(0)).toHaveClass(/black/);
    await press(page, "Clear");
    await expect(area(page, "Runs")).toHaveValue("16");
    await press(page, "Undo");
    await expect(area(page, "Runs")).toHaveValue("0 1 14 1");
  });
});

test("adaptive Huffman swaps nodes one step at a time, and decodes", async ({ page }) => {
  await openCoder(page, "adaptive-huffman");
  await example(page, "aardvark, among 26 letters");
  await expect(figure(page, "Size")).toHaveText("38");
  await expect(figure(page, "Rate")).toHaveText("4.75");
  const bits = await area(page, "Bits").inputValue();
  expect(bits.replaceAll(" ", "")).toBe("00000101000100000110001011010110001010");
  // Four letters take two steps each. Sayood's first swap comes after v is sent.
  await stepTo(page, 9);
  await expect(sentence(page)).toContainText("v is new: send the path to NYT, 000, then its fixed code, 1011.");
  await stepTo(page, 10);
  await expect(page.locator("ct-drawing .cell")).toHaveText([..."000111224"]);
  await stepTo(page, 11);
  await expect(sentence(page)).toContainText("highest number of weight 1");
  await expect(page.locator(".node.marked")).toHaveCount(2);
  await stepTo(page, 13);
  await expect(page.locator("ct-drawing .cell")).toHaveText([..."011112235"]);
  await area(page, "Alphabet").fill("adr");
  await expect(page.getByRole("alert")).toContainText("v");
  await example(page, "Decoding");
  await expect(area(page, "Text")).toHaveValue("aardv");
});

test("rANS divides its state, and decodes from the last symbol", async ({ page }) => {
  await openCoder(page, "rans");
  await expect(area(page, "Last state")).toHaveValue("114");
  await stepTo(page, 3);
  await expect(sentence(page)).toContainText("the state becomes 5 × 8 + 3 + 1 = 44");
  await press(page, "Go to the end");
  await area(page, "Last state").fill("44");
  await field(page, "Symbols to decode").fill("3");
  await expect(area(page, "Text")).toHaveValue("CAB");
  await stepTo(page, 1);
  await expect(sentence(page)).toContainText("Dividing 44 by 8 gives 5, remainder 4: a slot of B");
  await area(page, "Last state").fill("4x");
  await expect(page.getByRole("alert")).toBeVisible();
});

test("the BWT sorts, walks back, and hands its column on", async ({ page }) => {
  await openCoder(page, "bwt");
  await expect(area(page, "Last column")).toHaveValue("BNN~AAA");
  await press(page, "By run lengths");
  await expect(area(page, "Runs")).toHaveValue("1B 2N 1~ 3A");
  await press(page, "BWT");
  await press(page, "By move-to-front");
  await expect(area(page, "Indices")).toHaveValue("1 2 0 3 3 0 0");
  await press(page, "BWT");
  await area(page, "Last column").fill("TGCA~AA");
  await expect(area(page, "Text")).toHaveValue("GATACA");
  await stepTo(page, 2);
  await expect(sentence(page)).toContainText("Row 4 starts with G: write it. That is G (1), which ends row 1");
  await area(page, "Last column").fill("TGCAAA");
  await expect(page.getByRole("alert")).toContainText("~");
  await example(page, "abracadabra, with its row");
  await expect(area(page, "Last column")).toHaveValue("rdarcaaaabb");
  await field(page, "The text’s row").fill("0");
  await expect(area(page, "Text")).toHaveValue("aabracadabr");
});

test("move-to-front both ways", async ({ page }) => {
  await openCoder(page, "move-to-front");
  await example(page, "Among the 256 bytes");
  await expect(area(page, "Indices")).toHaveValue("97 0 0 98 0 0 1 0 0 99 0 0 1 0 0");
  await stepTo(page, 4);
  await expect(page.locator("ct-drawing .cell.now")).toHaveText(["b", "b"]);
  await example(page, "Decoding");
  await expect(area(page, "Text")).toHaveValue("cccaada");
  await area(page, "Indices").fill("0 9");
  await expect(page.getByRole("alert")).toContainText("9");
});

test("each coder shows a window of a long text, and takes an empty one", async ({ page }) => {
  const text = Array.from({ length: 6000 }, (_, index) => (index * 7919).toString(36)).join("");
  await openCoder(page, "lzss");
  for (const name of ["LZSS", "Run lengths", "Adaptive Huffman", "BWT", "Move-to-front"]) {
    await press(page, name);
    await area(page, "Text").fill("");
    await paste(area(page, "Text"), text);
    await expect(panel(page, "table").locator(".pager")).toContainText(" of ");
    expect(await page.locator("tr, li, .node, .cell").count()).toBeLessThan(1800);
  }
});

test("a text carried from another lab reaches every coder", async ({ page }) => {
  await open(page, "build", { source: { mode: "text", text: "mississippi" } });
  await panel(page, "source")
    .locator(".onward")
    .getByRole("button", { name: /sequence/i })
    .click();
  for (const name of ["LZSS", "Run lengths", "Adaptive Huffman", "rANS", "Move-to-front", "BWT"]) {
    await press(page, name);
    await expect(panel(page, "coder").getByRole("textbox").first()).toHaveValue("mississippi");
    await expect(sentence(page)).toContainText("Finished");
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
  await expect(area(page, "Last column")).toHaveValue("pssmipissii");
});
