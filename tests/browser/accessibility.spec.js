import { readFileSync } from "node:fs";
import * as pile from "../api/class-fixture.js";
import { SMALL_ASSIGNMENT as assignment } from "./site.js";
import { expect, file, fragment, open, panel, press, test, upload } from "./support.js";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

const parts = (lab, methods) => methods.split(" ").map((method) => [`${lab} ${method}`, lab, { method }]);
const VIEWS = [
  ["build", "build"],
  ["inspect", "inspect"],
  ["inspect lengths", "inspect", { mode: "lengths" }],
  ...parts("sequences", "tunstall lz78 lzw lz77 arithmetic"),
  ...parts("sequences", "lzss adaptive-huffman rans bwt move-to-front"),
  ["sequences picture", "sequences", { method: "run-length", "run-length": { picture: true, value: "0110" } }],
  ...parts("sequences", "markov integers"),
  ["comparison", "sequences", { method: "compare" }],
  ...parts("measure", "entropy divergence joint typical lossy test"),
  ["compress", "compress"],
  ...parts("homework", "practice check teacher"),
  ["homework assignment", "homework", { method: "assignment", assignment: { assignment } }],
  ["homework marking", "homework", { method: "teacher", teacher: { assignment, section: "mark" } }],
  [
    "marking desk",
    "homework",
    { method: "teacher", teacher: { assignment: pile.assignment, section: "mark" } },
    fillDesk,
  ],
];

async function fillDesk(page) {
  await upload(panel(page, "submissions"), [file("all.zip", pile.moodleZip), file("w.csv", pile.worksheet("en"))]);
  await page.getByText("Class list and due date").click();
  await press(page, "Student Two");
}

async function violations(page) {
  await page.evaluate(AXE);
  const runOnly = { type: "tag", values: WCAG };
  const found = await page.evaluate(async (options) => (await axe.run(options)).violations, {
    runOnly,
    resultTypes: ["violations"],
  });
  return found.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

async function settle(page) {
  await page.locator("[data-panel]").first().waitFor();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 200))));
  await expect(page.getByRole("progressbar")).toHaveCount(0);
}

for (const [name, lab, state, prepare] of VIEWS) {
  test(`${name} meets WCAG 2.2 AA in both themes, and fits 360 px in both languages`, async ({ page }) => {
    await open(page, lab, state);
    await prepare?.(page);
    await settle(page);
    expect.soft(await violations(page)).toEqual([]);
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 360, height: 740 });
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await expect.poll(overflow).toBe(0);
    await press(page, "FR, français");
    await expect(page.getByRole("button", { name: "Partager" }).first()).toBeVisible();
    await settle(page);
    expect.soft(await overflow()).toBe(0);
    expect(await violations(page)).toEqual([]);
  });
}

test("so does the Share dialog", async ({ page }) => {
  await open(page);
  await press(page, "Share");
  await expect(page.getByRole("dialog").getByLabel("Link", { exact: true })).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test("so does the index of coders", async ({ page }) => {
  await open(page);
  await press(page, "All coders");
  await expect(page.getByRole("dialog")).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test("so does the lecture mode, with its QR code and its export", async ({ page, newSite }) => {
  const site = await newSite();
  for (const [, lab, state] of VIEWS.filter(([name]) => /^(build|inspect|sequences)/.test(name))) {
    await page.goto("about:blank");
    await page.goto(site.index + fragment({ lab, state }));
    await press(page, "Lecture mode");
    await expect(page.locator("ct-slide")).toBeVisible();
    await page.keyboard.press("Space");
    await page.keyboard.press("Space");
    expect(await violations(page)).toEqual([]);
  }
  await page.emulateMedia({ colorScheme: "dark" });
  await press(page, "QR code");
  expect(await violations(page)).toEqual([]);
  await press(page, "Slides");
  await expect(page.getByRole("button", { name: "Print or save as PDF" })).toBeVisible();
  expect(await violations(page)).toEqual([]);
});
