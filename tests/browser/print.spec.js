// What the labs put on paper.
import { assignment, moodleZip } from "../api/class-fixture.js";
import { expect, field, file, fragment, open, panel, press, test, upload } from "./support.js";

const signal = (page, type) => page.evaluate((name) => dispatchEvent(new Event(name)), type);

async function openSource(page, site, count) {
  const rows = Array.from({ length: count }, (_, index) => [`s${index}`, String(index + 1)]);
  await page.goto(site.index + fragment({ lab: "build", state: { source: { rows } } }));
  await expect(page.locator("ct-grid .pager")).toContainText("1–32 of");
}

test("a paged table prints whole, and is back on its page afterwards", async ({ page, newSite }) => {
  await openSource(page, await newSite(), 70);
  await page.locator("ct-grid").getByRole("button", { name: "Next page" }).click();
  await signal(page, "beforeprint");
  // With the blank row to add to.
  await expect(page.locator("ct-grid tbody tr")).toHaveCount(71);
  await expect(page.locator("ct-comparison tbody").last().locator("tr")).toHaveCount(70);
  await expect(page.locator("ct-grid .pager")).toHaveCount(0);
  await signal(page, "afterprint");
  await expect(page.locator("ct-grid input").first()).toHaveValue("s32");
});

test("one that is too long for that says which rows are printed", async ({ page, newSite }) => {
  await openSource(page, await newSite(), 600);
  await signal(page, "beforeprint");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("ct-grid .pager")).toHaveText(/1–512 of/, { useInnerText: true });
});

for (const width of [360, 1440])
  test(`a plot is drawn for the paper's width, not for a screen of ${width} px`, async ({ page, newSite }) => {
    await page.setViewportSize({ width, height: 900 });
    await page.goto((await newSite()).index + fragment({ lab: "sequences", state: { method: "lz78" } }));
    const plot = page.locator("ct-lz78-plot ct-chart > svg");
    const onScreen = await plot.getAttribute("viewBox");
    await signal(page, "beforeprint");
    await expect(plot).toHaveAttribute("viewBox", /^0 0 680 /);
    await signal(page, "afterprint");
    await expect(plot).toHaveAttribute("viewBox", onScreen);
  });

test("the coders that are compared keep their names", async ({ page }) => {
  await open(page, "sequences", { method: "compare" });
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".ranking").getByText("LZW", { exact: true })).toBeVisible();
});

test("marks print with the students' names, and an open copy prints alone", async ({ page }) => {
  await open(page, "homework", { method: "teacher", teacher: { assignment, section: "mark" } });
  await upload(panel(page, "submissions"), [file("all.zip", moodleZip)]);
  await page.emulateMedia({ media: "print" });
  await expect(panel(page, "marks").getByText("Student Two", { exact: true })).toBeVisible();
  await expect(panel(page, "grades")).toBeHidden();

  await page.emulateMedia({ media: "screen" });
  await press(panel(page, "marks"), "Student Two");
  await field(page, "Comment").first().fill("Nearly");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".panel:visible")).toHaveText([/Student Two/]);
  await expect(page.locator("input:visible")).toHaveValue("Nearly");
});
