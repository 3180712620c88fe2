import { readFileSync } from "node:fs";
import { begin, openSheet, question } from "./sheet.js";
import {
  downloadOf,
  example,
  expect,
  field,
  file,
  fragment,
  open,
  panel,
  press,
  siteOnDisk,
  test,
  upload,
} from "./support.js";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");
const SOURCE = "A 0.5; B 0.25; C 0.25";
const SAVED = "Draft saved in this browser.";
const WEEK = {
  codetree: 2,
  id: "week-1",
  title: "Week <b>1</b>",
  questions: [
    { id: "q1", task: "entropy", source: [1, 1] },
    { id: "q2", task: "entropy", source: [1, 1, 1, 1] },
  ],
};

const compose = (page, assignment = WEEK) => open(page, "homework", { method: "teacher", teacher: { assignment } });
const draft = (page, number) => panel(page, "draft").nth(number - 1);
const rows = (page) => page.locator(".kept-list li");
const titles = (page) => rows(page).locator("b");
const unfold = (page) => page.getByText("My assignments", { exact: true }).click();

async function retitle(page, title) {
  await field(page, "Title").fill(title);
  await expect(page.getByText(SAVED)).toBeVisible();
}

async function givenOut(page) {
  await press(page, "Give out");
  const { buffer } = await downloadOf(page, () => press(page, "Assignment file"));
  await press(page, "Compose");
  return JSON.parse(buffer);
}

/** Writes records as an earlier visit would have left them. */
function seed(page, shelf, records) {
  const write = ([name, entries]) =>
    new Promise((resolve, reject) => {
      const request = indexedDB.open(`codetree-${name}`);
      request.onupgradeneeded = () => request.result.createObjectStore("kept");
      request.onerror = reject;
      request.onsuccess = () => {
        const transaction = request.result.transaction("kept", "readwrite");
        for (const [key, value] of entries) transaction.objectStore("kept").put(value, key);
        transaction.oncomplete = () => resolve();
      };
    });
  return page.evaluate(write, [shelf, records]);
}

function work(id, student, day, answers, assignment) {
  const savedAt = `2025-03-${day}T12:00:00Z`;
  const record = { version: 1, assignment, work: { codetree: 1, assignment: id, student, savedAt, answers } };
  return [JSON.stringify([id, student]), record];
}

async function openStudentList(page) {
  await open(page, "homework");
  await seed(page, "work", [
    work("week-1", "ada", 14, { q1: { value: "1" }, q2: { value: "" } }, WEEK),
    work("week-1", "bob", 13, { q1: { value: "7" }, q2: { value: "2" } }, WEEK),
    work("measures-2", "ada", 12, { q1: { value: "1" } }),
    work("lost", "ada", 11, { q1: { value: "1" } }),
    ["damaged", { version: 1, work: 3 }],
  ]);
  await press(page, "Assignment");
}

async function expectAccessible(page) {
  await page.evaluate(AXE);
  const violations = () =>
    page.evaluate(async () => {
      const values = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
      const found = await axe.run({ runOnly: { type: "tag", values }, resultTypes: ["violations"] });
      return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    });
  expect(await violations()).toEqual([]);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 360, height: 740 });
  await press(page, "FR, français");
  await expect(page.getByText("Mes devoirs")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  expect(await violations()).toEqual([]);
}

test("one draft outlives a new id, another lab, a reload, an example, a file and the tab", async ({
  page,
  context,
}) => {
  await compose(page);
  await retitle(page, "Mine");
  await field(page, "Id").pressSequentially("-bis");
  await page.getByRole("navigation").getByRole("link").first().click();
  await page.getByRole("link", { name: "Homework" }).click();
  await retitle(page, "Mine, again");
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await page.reload();
  await expect(page.getByText(SAVED)).toBeVisible();
  await field(page, "Id").fill("final");
  await example(page, "Symbol codes");
  await expect(page.getByText("Your next change makes this a draft.")).toBeVisible();
  await upload(page.locator("ct-assignment-opener"), file("week.json", JSON.stringify(WEEK)));
  await expect(field(page, "Id")).toHaveValue("week-1");
  await retitle(page, "Second");
  await page.close();

  const next = await context.newPage();
  await open(next, "homework", { method: "teacher" });
  await unfold(next);
  await expect(titles(next)).toHaveText(["Second", "Mine, again"]);
  await expect(rows(next).last()).toContainText(/final · .* · Draft, 2 questions/);
  await press(next, "Open Mine, again (final)");
  await expect(field(next, "Id")).toHaveValue("final");
  await expect(next.getByText(SAVED)).toBeVisible();
});

test("two tabs on one draft each keep their edits", async ({ page, context }) => {
  await compose(page);
  await retitle(page, "Common");
  const other = await context.newPage();
  await compose(other, { ...WEEK, title: "Common" });
  await expect(other.getByText(SAVED)).toBeVisible();
  await retitle(page, "Left");
  await expect(other.getByText("You have another version")).toBeVisible();
  await field(other, "Title").fill("");
  await field(other, "Title").pressSequentially("Right");
  await expect(other.getByText(SAVED)).toBeVisible();
  await retitle(page, "Left again");
  await unfold(page);
  await expect(titles(page)).toHaveText(["Left again", "Right"]);
});

test("an old link offers the newer draft, and never overwrites it", async ({ page }) => {
  await compose(page);
  await retitle(page, "Newer");
  await compose(page);
  await press(page, "Open that version");
  await expect(field(page, "Title")).toHaveValue("Newer");
  await compose(page);
  await expect(field(page, "Title")).toHaveValue(WEEK.title);
  await retitle(page, "From the old link");
  await unfold(page);
  await expect(titles(page)).toHaveText(["From the old link", "Newer"]);
});

test("a copy in format 2 leaves the original's draft", async ({ page }) => {
  await compose(page, { ...WEEK, codetree: 1 });
  await retitle(page, "Old");
  await press(page, "Make a copy in format 2");
  await unfold(page);
  await expect(rows(page)).toHaveText([/week-1-\w+ ·/, /week-1 ·/]);
});

for (const [name, refuse] of [
  ["refused", () => Object.defineProperty(window, "indexedDB", { value: undefined })],
  [
    "full",
    () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    },
  ],
]) {
  test(`a draft is not called saved when storage is ${name}`, async ({ page }) => {
    await page.addInitScript(refuse);
    await compose(page);
    await field(page, "Title").fill("Mine");
    await expect(page.getByRole("alert")).toContainText("does not let the page save your draft");
    await expect(page.getByText(SAVED)).toHaveCount(0);
    expect((await givenOut(page)).title).toBe("Mine");
  });
}

test("deleting a draft can be undone, even after more edits", async ({ page }) => {
  await compose(page);
  await retitle(page, "Mine");
  await unfold(page);
  await press(page, "Delete Mine (week-1)");
  await expect(page.getByText("Nothing is saved in this browser.")).toBeVisible();
  await expect(page.getByText(SAVED)).toHaveCount(0);
  await expect(page.getByRole("button", { name: "Undo deleting Mine (week-1)" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByText(SAVED)).toBeVisible();
  await press(page, "Delete Mine (week-1)");
  await expect(rows(page)).toHaveCount(0);
  await retitle(page, "Later");
  await press(page, "Undo deleting Mine (week-1)");
  await expect(titles(page)).toHaveText(["Later", "Mine"]);
});

test("a marking in progress is listed, and opens at the desk", async ({ page }) => {
  await open(page, "homework", { method: "teacher" });
  await seed(page, "markings", [
    ["week-1", { version: 1, assignment: WEEK, savedAt: "2025-03-14T12:00:00Z" }],
    ["damaged", { version: 1, assignment: null, savedAt: "" }],
  ]);
  await unfold(page);
  await expect(rows(page)).toHaveText([/Week <b>1<\/b>\s*week-1 · 1[45] Mar 2025.* · Marking in progress\s*Open\s*$/]);
  await press(page, "Open Week <b>1</b> (week-1)");
  await expect(page.getByRole("button", { name: "Mark", exact: true })).toHaveAttribute("aria-pressed", "true");
  await press(page, "Compose");
  await expect(field(page, "Id")).toHaveValue("week-1");
});

test("students' work is listed, latest first, and opens under its own identifier", async ({ page }) => {
  await openStudentList(page);
  await expect(rows(page)).toHaveText([
    /Week <b>1<\/b>\s*ada · 1[45] Mar 2025.* · 1 of 2 answered/,
    /bob · .* · 2 of 2 answered/,
    /Measures of information\s*ada · .* · 1 of 7 answered\s*Open/,
    /lost\s*ada · .* · 1 answer\s*To continue, open your teacher’s link or file.\s*Delete/,
  ]);
  await press(page, "Open Week <b>1</b> (bob)");
  await expect(page.getByText("Working as bob.")).toBeVisible();
  await unfold(page);
  await press(page, "Open Week <b>1</b> (ada)");
  await expect(page.getByText("Working as ada.")).toBeVisible();
  await press(page, "Work under another identifier");
  await expect(page.getByRole("button", { name: /^(Change|Begin)$/ })).toBeVisible();
});

test("an entry opens with that student's answers", async ({ page }) => {
  await openStudentList(page);
  await press(page, "Open Week <b>1</b> (bob)");
  await expect(field(question(page, 1), "Value")).toHaveValue("7");
  await unfold(page);
  await press(page, "Open Week <b>1</b> (ada)");
  await expect(field(question(page, 1), "Value")).toHaveValue("1");
});

test("deleting a student's work lasts, unless it is undone", async ({ page }) => {
  await openStudentList(page);
  await press(page, "Delete Week <b>1</b> (bob)");
  await press(page, "Delete lost (ada)");
  await expect(rows(page)).toHaveCount(2);
  await press(page, "Undo deleting Week <b>1</b> (bob)");
  await expect(rows(page)).toHaveCount(3);
  await page.reload();
  await expect(rows(page)).toHaveText([/ada/, /bob · .* · 2 of 2 answered/, /Measures/]);
});

test("the sheet on show follows its work's deletion and return", async ({ page }) => {
  await openSheet(page, WEEK);
  await unfold(page);
  await begin(page, "ada");
  await field(question(page, 1), "Value").fill("1");
  await expect(rows(page)).toHaveText([/ada · .* · 1 of 2 answered/]);
  await press(page, "Delete Week <b>1</b> (ada)");
  await expect(page.getByRole("button", { name: "Begin" })).toBeVisible();
  await expect(rows(page)).toHaveCount(0);
  await press(page, "Undo deleting Week <b>1</b> (ada)");
  await expect(field(question(page, 1), "Value")).toHaveValue("1");
});

test("embeds that are read-only or have no tabs list nothing", async ({ page }) => {
  for (const method of ["assignment", "teacher"]) {
    for (const [limits, count] of [
      [{}, 1],
      [{ readOnly: true }, 0],
      [{ panels: [] }, 0],
    ]) {
      await page.goto("about:blank");
      const state = { method, [method]: { assignment: WEEK } };
      await page.goto(siteOnDisk + fragment({ lab: "homework", state, embed: true, ...limits }));
      await page.locator("[data-panel]").first().waitFor();
      await expect(page.getByText("My assignments")).toHaveCount(count);
    }
  }
});

test("a question keeps its data through other tasks, and gives out only what its task takes", async ({ page }) => {
  const huffman = { id: "q1", task: "huffman", points: 3, attempts: 2, source: SOURCE, radix: 3 };
  await compose(page, { ...WEEK, questions: [huffman] });
  const task = draft(page, 1).getByLabel("Task");
  await task.selectOption("entropy");
  const { radix: _radix, ...shared } = huffman;
  expect((await givenOut(page)).questions).toEqual([{ ...shared, task: "entropy" }]);
  await field(draft(page, 1), "Source").fill("A 0.9; B 0.1");
  await task.selectOption("lz78-encode");
  expect((await givenOut(page)).questions).toEqual([{ id: "q1", task: "lz78-encode", points: 3, attempts: 2 }]);
  await example(page, "Symbol codes");
  await unfold(page);
  await press(page, "Open Week <b>1</b> (week-1)");
  await expect(panel(page, "draft")).toHaveCount(1);
  await task.selectOption("huffman");
  expect((await givenOut(page)).questions).toEqual([{ ...huffman, source: "A 0.9; B 0.1" }]);
  await field(draft(page, 1), "Source").fill("");
  await task.selectOption("entropy");
  await expect(field(draft(page, 1), "Source")).toHaveValue("");
});

test("removed questions come back in their places", async ({ page }) => {
  await compose(page);
  await press(page, "Remove question 2");
  await press(page, "Add a question");
  await press(page, "Remove question 1");
  await expect(page.getByRole("button", { name: "Undo" })).toBeFocused();
  const added = { id: "q3", task: "huffman" };
  expect(await givenOut(page)).toEqual({ ...WEEK, questions: [added] });
  await press(page, "Undo");
  await press(page, "Undo");
  expect((await givenOut(page)).questions).toEqual([...WEEK.questions, added]);
  await press(page, "Remove question 1");
  await example(page, "Symbol codes");
  // The only thing left to undo is the example: the removed question does not join it.
  await press(page, "Undo");
  expect((await givenOut(page)).questions).toEqual([...WEEK.questions.slice(1), added]);
});

test("the student's list meets WCAG 2.2 AA and fits 360 px", async ({ page }) => {
  await openStudentList(page);
  await press(page, "Delete Week <b>1</b> (bob)");
  await expect(rows(page)).toHaveCount(3);
  await expectAccessible(page);
});

test("so do the teacher's list and notices", async ({ page }) => {
  await compose(page);
  await retitle(page, "Mine");
  await compose(page);
  await expect(field(page, "Title")).toHaveValue(WEEK.title);
  await press(page, "Remove question 1");
  await unfold(page);
  await expect(rows(page)).toHaveCount(2);
  await expectAccessible(page);
});
