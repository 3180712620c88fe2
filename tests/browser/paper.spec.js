import puppeteer from "puppeteer-core";
import { noPdfReader, pagesOf } from "../api/pdf.js";
import { findBrowser } from "./launch.js";
import { downloadOf, expect, fragment, open, press, siteOnDisk, test } from "./support.js";

const QUESTIONS = [
  { task: "huffman", source: { a: 4, b: 2, c: 1, d: 1 } },
  { task: "lzw-encode", text: "abababa" },
  ...["shannon-fano", "classify", "entropy", "tunstall", "code-from-lengths"].map((task) => ({ task })),
];
const assignment = {
  codetree: 2,
  id: "td",
  title: "Sheet *three*",
  questions: QUESTIONS.map((question, index) => ({ id: `q${index}`, ...question })),
};
const state = { method: "teacher", teacher: { assignment, section: "print", students: "ada\nbob" } };

function expectPages(pages) {
  const heads = pages.map((page) => /^\s*Sheet three\s+(\w+)\n/.exec(page)?.[1]);
  expect(heads.join(" ")).toMatch(/^ada( ada)+( bob){2,}$/);
  expect(pages[heads.indexOf("bob")]).toContain("Question 1 ");
  // A page that went on with a question would start with something else.
  for (const page of pages) expect(page).toMatch(/^.*\n\s*(Sheet three|Question \d)/);
  expect(pages.join().match(/Question \d/g)).toHaveLength(2 * QUESTIONS.length);
}

test("each student starts a page and is named on all, and no question is cut", async ({ page }) => {
  test.skip(Boolean(noPdfReader), noPdfReader || "");
  await open(page, "homework", state);
  await expect(page.locator(".paper-sheet")).toHaveCount(2);
  expectPages(pagesOf(await page.pdf({ format: "A4", margin: { top: "1cm", bottom: "1cm" } })));
});

test("and so in Firefox", async () => {
  const executablePath = findBrowser("firefox");
  test.skip(!executablePath || Boolean(noPdfReader), noPdfReader || "firefox is not installed");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  try {
    const page = await browser.newPage();
    await page.goto(siteOnDisk + fragment({ lab: "homework", language: "en", state }));
    await expect
      .poll(async () => (await page.$$("codetree-page >>> .paper-sheet")).length, { timeout: 30_000 })
      .toBe(2);
    expectPages(pagesOf(await page.pdf({ format: "A4", margin: { top: "1cm", bottom: "1cm" } })));
  } finally {
    await browser.close();
  }
});

test("the key has trees in counts and tables of steps, and is saved as LaTeX", async ({ page }) => {
  await open(page, "homework", state);
  await press(page, "Answer key");
  const solutions = page.locator(".paper-solution");
  await expect(solutions.first().getByRole("img")).toHaveAccessibleName(/^Code tree\. Root \(8\): .*leaf a \(4\)/);
  await expect(solutions.first().locator(".worked li").first()).toHaveText(/\(1, 1\), into 2\.$/);
  await expect(solutions.nth(1).locator(".across li")).toHaveText(
    ["a 0 ab 2", "b 1 ba 3", "ab 2 aba 4", "aba 4  "].map((row) =>
      row
        .split(" ")
        .map((cell, place) => `${["Read", "Sent", "New entry", "Its index"][place]} ${cell}`)
        .join(""),
    ),
  );
  const { name, buffer } = await downloadOf(page, () => press(page, "Download as LaTeX"));
  expect(name).toBe("td-answer-key.tex");
  expect(String(buffer).match(/(?<=\\sheet\{.*\}\{)\w+/g)).toEqual(["ada", "bob"]);
});

test("an exercise gives its data once, and each part the room that suits it", async ({ page }) => {
  const parts = [
    { task: "count-symbols" },
    { task: "huffman" },
    { task: "choice", prompt: "Which?", options: ["one", "two"], correct: [1] },
    { task: "essay", prompt: "Why?" },
  ];
  const questions = parts.map((part, index) => ({ id: `q${index}`, exercise: "e", ...part }));
  const exercises = [{ id: "e", title: "Magic", text: "abracadabra" }];
  const teacher = { assignment: { ...assignment, exercises, questions }, section: "print", students: "ada" };
  await open(page, "homework", { method: "teacher", teacher });
  const sheet = page.locator(".paper-sheet");
  await expect(sheet.locator("h3")).toHaveText([/^Exercise 1 · Magic \(4 points/, /^1\.a/, /^1\.b/, /^1\.c/, /^1\.d/]);
  await expect(sheet.getByText("abracadabra")).toHaveCount(1);
  const part = (place) => sheet.locator(".paper-part").nth(place);
  expect(await part(0).locator(".room-table li").count()).toBeGreaterThan(1 + 5);
  expect((await part(1).locator(".room-frame").boundingBox()).height).toBeGreaterThan(120);
  await expect(part(2).locator(".room-box")).toHaveText(["A one", "B two"]);
  await expect(part(3).locator(".room-line")).toHaveCount(6);
  // Listing the symbols would answer half of part a.
  await expect(part(1).locator(".room-table li").first()).toHaveText("Symbol Codeword");

  await press(page, "Questions only");
  await expect(sheet.locator(".room-frame, .room-line, .room-table")).toHaveCount(0);
  await expect(part(2).locator(".room-box")).toHaveCount(2);
});
