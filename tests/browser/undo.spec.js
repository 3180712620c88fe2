import { htmlDocument } from "./site.js";
import { example, expect, field, file, open, panel, paste, press, tableSource, test, upload } from "./support.js";

const MINE = { source: tableSource({ x: 5, y: 3, z: 2 }) };
const cells = (scope) => () =>
  scope.locator(".grid input").evaluateAll((all) => all.map(({ value }) => value).join(""));
const undo = (scope) => press(scope.locator(".undo-bar"), "Undo");

const LOSSES = {
  "a removed row": (page) => press(page, "Remove row 2"),
  Clear: (page) => press(page, "Clear"),
  "a pasted table": (page) => paste(field(page, "Symbol, row 1"), "a\t1\nb\t1"),
  "a pasted column": (page) => paste(field(page, "Weight, row 1"), "7\n8"),
  "a walk through the examples": async (page) => {
    await example(page, "Shannon");
    await example(page, "Ternary Huffman");
  },
};

for (const [name, lose] of Object.entries(LOSSES)) {
  test(`${name} is undone by the button and by Ctrl+Z`, async ({ page }) => {
    await open(page, "build", MINE);
    for (const restore of [undo, () => page.keyboard.press("Control+z")]) {
      await lose(page);
      await expect.poll(cells(page)).not.toBe("x5y3z2");
      await restore(page);
      await expect.poll(cells(page)).toBe("x5y3z2");
    }
  });
}

test("a text that a file replaced comes back", async ({ page }) => {
  await open(page, "build", { source: { mode: "text", text: "my own words" } });
  await upload(page, file("other.txt", "something else"));
  await expect(field(page, "Text to count")).toHaveValue("something else");
  await undo(page);
  await expect(field(page, "Text to count")).toHaveValue("my own words");
});

test("what was typed after a loss survives Undo, and a text field keeps its own Ctrl+Z", async ({ page }) => {
  await open(page, "build", MINE);
  await press(page, "Remove row 3");
  await field(page, "Weight, row 1").click();
  await page.keyboard.type("9");
  await page.keyboard.press("Control+z");
  await expect.poll(cells(page)).toBe("x5y3");
  await field(page, "Weight, row 1").fill("8");
  await undo(page);
  await expect.poll(cells(page)).toBe("x5y3z2");
  await press(page, "Redo");
  await expect.poll(cells(page)).toBe("x8y3");
});

test("an answer comes back with its exercise", async ({ page }) => {
  await open(page, "homework");
  const answer = page.locator("ct-answer [type=text]").first();
  await answer.fill("0110");
  await press(page, "Another one");
  await expect(answer).toHaveValue("");
  await undo(page);
  await expect(answer).toHaveValue("0110");
});

test("the composer gives back an option, and a question", async ({ page }) => {
  const questions = [
    { id: "q1", task: "choice", prompt: "Which?", options: ["one", "two", "three"], correct: ["A"] },
    { id: "q2", task: "huffman" },
  ];
  await open(page, "homework", { method: "teacher", teacher: { assignment: { codetree: 2, id: "a", questions } } });
  const options = page.locator(".option-row");
  await options.nth(1).getByRole("button").last().click();
  await expect(options).toHaveCount(2);
  await undo(page);
  await expect(options.nth(1).locator("textarea")).toHaveValue("two");

  await page
    .locator("ct-block")
    .last()
    .getByRole("button", { name: /^Remove/ })
    .click();
  await expect(page.locator(".removed-question button")).toBeFocused();
  await page.keyboard.press("Control+z");
  await expect(page.locator("ct-block")).toHaveCount(2);
});

test("each embedded playground undoes its own losses, and keeps nothing", async ({ page, newSite }) => {
  const site = await newSite();
  const playground = '<codetree-playground source="x 5; y 3; z 2" panels="source"></codetree-playground>';
  await page.goto(site.add("/two.html", htmlDocument(`${playground.repeat(2)}<script src="${site.script}"></script>`)));
  const [first, second] = [0, 1].map((index) => page.locator("codetree-playground").nth(index));
  await press(first, "Remove row 1");
  await press(second, "Remove row 1");
  await page.keyboard.press("Control+z");
  await expect.poll(cells(second)).toBe("x5y3z2");
  expect(await cells(first)()).toBe("y3z2");
  await expect(page.locator(".onward")).toHaveCount(0);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test("a file dropped beside its target is refused, and one dropped on it is read", async ({ page }) => {
  await open(page, "build", MINE);
  const drop = (locator) =>
    locator.evaluate((target) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["a;1\nb;1"], "source.csv"));
      const options = { dataTransfer, bubbles: true, cancelable: true, composed: true };
      return ["dragover", "drop"].map((type) => !target.dispatchEvent(new DragEvent(type, options)));
    });
  for (const beside of [panel(page, "tree"), page.locator("body")]) expect(await drop(beside)).toEqual([true, true]);
  expect(await cells(page)()).toBe("x5y3z2");
  await drop(page.locator(".drop"));
  await expect(field(page, "A table or a list, in any form")).toHaveValue("a;1\nb;1");
  await undo(page);
  await expect.poll(cells(page)).toBe("x5y3z2");
});
