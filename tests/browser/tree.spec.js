import { begin, openSheet, question } from "./sheet.js";
import { expect, exported, open, panel, press, reloadOnceAddressHas, sentence, tableSource, test } from "./support.js";

const sourceOf = (weights) => tableSource(Object.fromEntries(weights.map((weight, index) => [`s${index}`, weight])));
const FIBONACCI = [1, 1, 2, 3, 5, 8, 13, 21];
const LETTERS = [82, 15, 28, 43, 127, 22, 20, 61, 70, 2, 8, 40, 24, 67, 75, 19, 1, 60, 63, 91, 28, 10, 24, 2, 20, 1];
const POWERS = [1, ...Array.from({ length: 40 }, (_, power) => 2 ** power)];
const MANY = Array.from({ length: 120 }, (_, index) => Math.ceil(900 / (index + 1)));

const canvas = (page) => page.locator("svg.tree");
const leaf = (scope, label) =>
  scope.locator(".node.entry").filter({ has: scope.page().getByText(label, { exact: true }) });

/** How many leaves are inside the picture's box, and the size of their labels in pixels. */
const shown = (page) =>
  canvas(page).evaluate((svg) => {
    const frame = svg.getBoundingClientRect();
    const inside = [...svg.querySelectorAll(".node.entry")].filter((node) => {
      const { left, right, top, bottom } = node.getBoundingClientRect();
      return left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom;
    });
    const label = svg.querySelector(".label");
    return {
      leaves: inside.length,
      size: Number.parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a,
    };
  });

for (const [width, height] of [
  [360, 640],
  [1280, 720],
])
  test(`small trees are whole and legible at ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    for (const weights of [FIBONACCI, LETTERS, POWERS]) {
      await open(page, "build", { source: sourceOf(weights) });
      await expect.poll(async () => (await shown(page)).leaves).toBe(weights.length);
      expect((await shown(page)).size).toBeGreaterThanOrEqual(14);
      const box = await canvas(page).boundingBox();
      expect(box.x + box.width).toBeLessThanOrEqual(width);
    }
  });

test("a source in counts is told in counts", async ({ page }) => {
  await open(page, "build", { source: { mode: "text", text: "aaaabbc" }, step: 1 });
  await expect(sentence(page)).toContainText("Merge b (2) and c (1) into a node of weight 3.");
  await expect(page.locator(".node.inner")).toHaveText(["3"]);
  await expect(panel(page, "reductions").locator("td.made")).toHaveText(["3"]);
});

test("the reader's direction wins over the room's", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, "build", { source: sourceOf(LETTERS) });
  const { height } = await canvas(page).boundingBox();
  await page.getByRole("button", { name: /top.down/i }).click();
  await expect.poll(async () => (await canvas(page).boundingBox()).height).toBeLessThan(height / 2);
  await reloadOnceAddressHas(page, "never");
  await expect.poll(async () => (await canvas(page).boundingBox()).height).toBeLessThan(height / 2);
  await expect.poll(async () => (await shown(page)).leaves).toBe(26);
});

test("given a height, the tree fills it with large labels", async ({ page }) => {
  await open(page);
  await page.locator("ct-tree").evaluate((tree) => Object.assign(tree, { fitHeight: 520 }).updateComplete);
  expect((await canvas(page).boundingBox()).height).toBe(520);
  expect(await shown(page)).toMatchObject({ leaves: 6 });
  expect((await shown(page)).size).toBeGreaterThanOrEqual(22);
});

test("print, exports and Unfold all hold the whole of a folded tree", async ({ page }) => {
  await open(page, "build", { source: sourceOf(MANY) });
  await expect(page.locator(".node.fold").first()).toBeVisible();
  expect(String(await exported(panel(page, "tree"), "SVG")).match(/class="label"/g)).toHaveLength(120);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect((await shown(page)).leaves).toBe(120);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await press(page, "Unfold all");
  await expect.poll(async () => (await shown(page)).leaves).toBe(120);
});

test("a PNG is large enough for a slide, and a format that cannot work says why", async ({ page }) => {
  await open(page);
  const png = await exported(panel(page, "tree"), "PNG");
  expect(Math.max(png.readUInt32BE(16), png.readUInt32BE(20))).toBeGreaterThanOrEqual(1600);
  await open(page, "build", { source: sourceOf([6, 5, 4, 3, 2, 1]), blockLength: 4 });
  await expect(page.locator(".node.fold").first()).toBeVisible();
  const menu = page.locator("ct-tree ct-export");
  await menu.locator("summary").click();
  await expect(menu.locator(".refusal")).toHaveText([/No PNG/, /No TikZ/]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  /** Each frame lists where the fingers are. */
  async function touch(page, frames) {
    const session = await page.context().newCDPSession(page);
    for (const [index, points] of [...frames, []].entries()) {
      const type = index === 0 ? "touchStart" : points.length > 0 ? "touchMove" : "touchEnd";
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
    }
  }

  test("a tap lights a path and its row, which stay lit", async ({ page }) => {
    await open(page);
    await leaf(canvas(page), "S").tap();
    await expect(page.locator(".edge.lit")).toHaveCount(3);
    await expect(panel(page, "source").locator("tr.lit input").first()).toHaveValue("S");
    await page.locator(".node.inner", { hasText: "0.31" }).tap();
    await expect(page.locator(".edge.lit")).toHaveCount(2);
    await canvas(page).tap({ position: { x: 4, y: 4 } });
    await expect(page.locator(".edge.lit")).toHaveCount(0);
  });

  test("two fingers zoom the tree, and one scrolls the page", async ({ page }) => {
    await open(page);
    await canvas(page).evaluate((svg) => svg.scrollIntoView({ block: "center" }));
    const { y, height } = await canvas(page).boundingBox();
    const middle = y + height / 2;
    const { size } = await shown(page);
    await touch(
      page,
      [40, 50, 60, 70, 80].map((reach) => [-reach, reach].map((offset) => [180 + offset, middle])),
    );
    await expect.poll(async () => (await shown(page)).size).toBeCloseTo(2 * size, 0);
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
    await touch(
      page,
      [0, 30, 60, 90, 120].map((moved) => [[180, middle - moved]]),
    );
    await expect.poll(async () => (await canvas(page).boundingBox()).y).toBeLessThan(y - 50);
  });

  test("six symbols are merged in ten taps, and the verdict is in view", async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    const source = { a: 1, b: 2, c: 4, d: 8, e: 16, f: 32 };
    await openSheet(page, { codetree: 2, id: "taps", questions: [{ id: "q", task: "huffman", source }] });
    await begin(page, "s1");
    const scope = question(page, 1);
    await press(scope, "Merge nodes");
    const weighing = (weight) => scope.locator(".node .note").getByText(String(weight), { exact: true });
    const check = async () => {
      const button = scope.getByRole("button", { name: "Check" });
      await button.evaluate((target) => target.scrollIntoView({ block: "end" }));
      await button.tap();
      await expect(scope.locator(".judgement")).toBeInViewport({ ratio: 1 });
    };
    for (const weight of [1, 2, 3, 4]) await weighing(weight).tap();
    await check();
    await expect(scope.locator(".judgement")).toContainText("Not finished");
    for (const weight of [7, 8, 15, 16, 31, 32]) await weighing(weight).tap();
    await check();
    await expect(scope.locator(".judgement")).toContainText("✓");
  });
});
