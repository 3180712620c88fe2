// A teacher's Markdown and TeX, wherever they are shown.

import { begin, openSheet } from "./sheet.js";
import { htmlDocument, STRICT_POLICY } from "./site.js";
import { downloadOf, expect, file, fragment, open, panel, press, test, upload } from "./support.js";

const RAW =
  '<img src="x.png" id="raw"> <script>raw()</script> [link](javascript:raw()) ![picture](x.png) $\\href{javascript:raw()}{tex}$';
const worded = (text) => ({
  codetree: 2,
  id: "worded",
  title: text,
  instructions: text,
  exercises: [{ id: "e", title: text, prompt: text, source: "x 1; y 1" }],
  questions: [{ id: "a", exercise: "e", task: "entropy", prompt: text }],
});
const teach = (page, assignment, section) =>
  open(page, "homework", { method: "teacher", teacher: { assignment, section } });

async function expectInert(scope, times) {
  await expect.poll(async () => (await scope.textContent()).replaceAll("\u2060", "").split(RAW).length - 1).toBe(times);
  await expect(scope.locator("img, script, [href], #raw")).toHaveCount(0);
}

test("raw HTML, script links and \\href stay text on the sheet, at the desk and in the returned copy", async ({
  page,
}) => {
  await openSheet(page, worded(RAW));
  await begin(page, "s1");
  await expectInert(page.locator("ct-sheet"), 5);

  await teach(page, worded(RAW), "mark");
  const handedIn = { codetree: 1, assignment: "worded", student: "s1", answers: { a: { value: "1" } } };
  await upload(panel(page, "submissions"), file("s1.json", JSON.stringify(handedIn)));
  await press(page, "Go through the copies");
  await expectInert(panel(page, "work"), 3);

  const { buffer } = await downloadOf(page, () => press(page, "Download this corrected copy"));
  await page.goto("about:blank");
  await page.setContent(String(buffer));
  await expectInert(page.locator("body"), 5);
});

test("they stay text in the question bank", async ({ page }) => {
  await teach(page, worded(RAW), "give");
  const { buffer } = await downloadOf(page, () => press(page, "Moodle question bank"));
  const [, question] = /<questiontext.*?CDATA\[(.*?)\]\]>/.exec(String(buffer));
  await page.goto("about:blank");
  await page.setContent(htmlDocument(question));
  await expectInert(page.locator("body"), 3);
  expect(await page.locator("body").textContent()).not.toContain("\\(");
});

test("formulas are typeset under the strict content policy, with nothing fetched", async ({ page, newSite }) => {
  const site = await newSite(STRICT_POLICY);
  const assignment = {
    ...worded(""),
    instructions: "$$\\color{red} \\frac{1}{p}$$ and [notes](https://example.org/notes)",
  };
  const fetched = [];
  page.on("request", (request) => fetched.push(request.resourceType()));
  await page.goto(
    site.index + fragment({ lab: "homework", state: { method: "assignment", assignment: { assignment } } }),
  );
  const [top, bottom] = [page.locator("mfrac mn"), page.locator("mfrac mi")];
  expect((await top.boundingBox()).y).toBeLessThan((await bottom.boundingBox()).y - 5);
  await expect(top).toHaveCSS("color", "rgb(255, 0, 0)");
  await expect(page.getByRole("link", { name: "notes" })).toHaveAttribute("href", "https://example.org/notes");
  expect(fetched).not.toContain("font");
});
