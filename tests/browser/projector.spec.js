import { expect, open, sentence, test } from "./support.js";

async function tabTo(page, target, key = "Tab") {
  for (let presses = 0; !(await target.evaluate((element) => element.matches(":focus"))); presses++) {
    expect(presses, "presses to reach it").toBeLessThan(80);
    await page.keyboard.press(key);
  }
}

/** Gives what is said at each step. */
async function stepThrough(page) {
  await tabTo(page, page.getByRole("button", { name: "Go to the start" }));
  await page.keyboard.press("Enter");
  const said = [];
  while (said.length < 20 && !said.at(-1)?.startsWith("Finished")) {
    await page.keyboard.press("PageDown");
    said.push(await sentence(page).innerText());
  }
  return said;
}

async function openLab(page, name) {
  await tabTo(page, page.getByRole("link", { name }), "Shift+Tab");
  await page.keyboard.press("Enter");
}

test("a lecture needs only the keyboard", async ({ page }) => {
  await open(page);
  await tabTo(page, page.getByLabel("Radix", { exact: true }));
  await page.keyboard.type("3");
  // Six symbols and an unused leaf take three merges: 0.11 + 0.31 + 1.
  const huffman = await stepThrough(page);
  expect(huffman).toHaveLength(4);
  expect(huffman.at(-1)).toContain("1.42");

  await openLab(page, "Inspect");
  expect((await stepThrough(page)).at(-1)).toContain("not uniquely decodable");

  await openLab(page, "Sequences");
  await tabTo(page, page.getByRole("button", { name: "LZ78", exact: true }));
  await page.keyboard.press("Enter");
  // 1, 0, 11, 01, 010, 00, 10.
  expect(await stepThrough(page)).toHaveLength(8);
});
