import { readFileSync } from "node:fs";
import { begin, question, typeWords } from "./sheet.js";
import { htmlDocument, SMALL_ASSIGNMENT } from "./site.js";
import { expect, field, file, press, test, upload } from "./support.js";

const CHAINED = {
  codetree: 2,
  id: "chained",
  questions: [
    { id: "q1", task: "huffman", source: "A 0.5; B 0.3; C 0.2" },
    { id: "q2", task: "mean-length", uses: "q1", attempts: 2 },
  ],
};

const pageOf = (site, assignment = SMALL_ASSIGNMENT) =>
  site.add(
    `/${assignment.id}.html`,
    htmlDocument(
      `<script src="${site.script}"></script><codetree-homework><script type="application/json">${JSON.stringify(assignment)}</script></codetree-homework>`,
    ),
  );
const values = (scope) => field(scope, "Value");
const expectValues = (scope, expected) =>
  expect.poll(() => values(scope).evaluateAll((fields) => fields.map(({ value }) => value))).toEqual(expected);
const written = (page) => page.waitForFunction(() => !Object.keys(localStorage).some((key) => key.includes("pending")));

/** As a platform does at login. */
async function clearLocalStorage(page) {
  await written(page);
  await page.evaluate(() => localStorage.clear());
}

async function twoTabs(page, address) {
  await page.goto(address);
  await begin(page, "s1");
  await expect(page.getByText("Answers are saved")).toBeVisible();
  const other = await page.context().newPage();
  await other.goto(address);
  await expect(other.getByText("Working as s1")).toBeVisible();
  return other;
}

test("work and who did it survive the clearing of local storage", async ({ page, newSite }) => {
  await page.goto(pageOf(await newSite()));
  await begin(page, "s1");
  await values(page).first().fill("1");
  await clearLocalStorage(page);
  await page.reload();
  await expect(page.getByText("Working as s1")).toBeVisible();
  await expectValues(page, ["1", ""]);
});

test("every entry of version 1 is taken over, whichever assignment is opened", async ({ page, newSite }) => {
  const site = await newSite();
  await page.goto(site.add("/blank.html", htmlDocument("")));
  const released = JSON.parse(readFileSync("tests/golden/v1/storage.json", "utf8"));
  await page.evaluate((saved) => void Object.assign(localStorage, saved, { "codetree:work:damaged": "{" }), released);
  await page.goto(pageOf(site, CHAINED));
  await page.getByLabel("Your student number").waitFor();
  // Pages exported by version 1 still read them.
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(released);
  await clearLocalStorage(page);
  await page.goto(pageOf(site));
  await expect(page.getByText("Working as s1042")).toBeVisible();
  await expectValues(page, ["1 bit", "3"]);
});

test("a tab closed before the database has written loses nothing", async ({ page, context, newSite }) => {
  const address = pageOf(await newSite());
  const closing = await context.newPage();
  await closing.goto(address);
  await begin(closing, "s1");
  await expect(closing.getByText("Answers are saved")).toBeVisible();
  await closing.evaluate(() => {
    IDBObjectStore.prototype.get = () => ({});
  });
  await values(closing).first().fill("1");
  await closing.close();
  await page.goto(address);
  await expectValues(page, ["1", ""]);
});

test("saving is claimed only while it works", async ({ page, newSite }) => {
  await page.goto(pageOf(await newSite()));
  await begin(page, "s1");
  await expect(page.getByText("Answers are saved")).toBeVisible();
  await page.evaluate(() => {
    Storage.prototype.setItem = IDBDatabase.prototype.transaction = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await values(page).first().fill("1");
  await expect(page.getByText("does not let the page save").first()).toBeVisible();
  await expect(page.getByText("Answers are saved")).toBeHidden();
});

test("two tabs show each other's answers and checks", async ({ page, newSite }) => {
  const other = await twoTabs(page, pageOf(await newSite(), { ...SMALL_ASSIGNMENT, attempts: 2 }));
  await values(page).first().fill("1");
  await values(other).last().fill("5");
  await values(other).last().press("Enter");
  for (const tab of [page, other]) {
    await expectValues(tab, ["1", "5"]);
    await expect(question(tab, 2)).toContainText("1 check left");
    await expect(question(tab, 2)).toContainText("Not correct");
  }
  await values(page).last().fill("2");
  await expectValues(other, ["1", "2"]);
  await expect(other.locator(".judgement")).toHaveCount(0);
  await expect(question(other, 2)).toContainText("1 check left");
});

test("a tab that missed a change of code gives no free check and loses no answer", async ({
  page,
  context,
  newSite,
}) => {
  await context.addInitScript(() => {
    BroadcastChannel.prototype.postMessage = () => {};
  });
  const other = await twoTabs(page, pageOf(await newSite(), CHAINED));
  await typeWords(page, "10 11 0");
  await values(page).fill("1.8");
  await written(page);
  await other.reload();
  await expectValues(other, ["1.8"]);
  await typeWords(page, "0 10 11");
  await written(page);
  await press(question(other, 2), "Check");
  await expect(field(other, "Codeword of A")).toHaveValue("0");
  await expect(question(other, 2)).toContainText("1 check left");
  await expect(question(other, 2)).toContainText("changed your code in question 1");
  await expect(other.locator(".judgement")).toHaveCount(0);
});

test("resuming from a file keeps both sides' answers, and the checks spent", async ({ page, newSite }) => {
  const questions = [...SMALL_ASSIGNMENT.questions, { id: "q3", task: "entropy" }];
  await page.goto(pageOf(await newSite(), { ...SMALL_ASSIGNMENT, questions, attempts: 2 }));
  await begin(page, "s1");
  await values(page).nth(0).fill("1");
  await values(page).nth(1).fill("5");
  await values(page).nth(1).press("Enter");
  const resume = (student, savedAt, answers) =>
    upload(page, file("a.json", JSON.stringify({ codetree: 1, assignment: "small", student, savedAt, answers })));
  await resume("s1", "2020-01-01T00:00:00Z", { "q 2": { value: "6" }, q3: { value: "7" } });
  await expectValues(page, ["1", "5", "7"]);
  await press(page, "Use the other answers");
  await expectValues(page, ["1", "6", "7"]);
  await resume("s1", "2100-01-01T00:00:00Z", { q1: { value: "8" } });
  await expectValues(page, ["8", "6", "7"]);
  await press(page, "Use the other answers");
  await expectValues(page, ["1", "6", "7"]);

  await resume("s2", undefined, { q3: { value: "9" } });
  await expectValues(page, ["", "", "9"]);
  await resume("s1", undefined, {});
  await expectValues(page, ["1", "6", "7"]);
  await expect(question(page, 2)).toContainText("1 check left");
});

test("SPLICE hears of typing after a pause or on leaving, and of a lost report on return", async ({
  page,
  newSite,
}) => {
  const [app, course] = [await newSite(), await newSite()];
  const parent = `<script>scores = []; onmessage = ({ data, source }) => {
    if (data.subject === "SPLICE.getState")
      source.postMessage({ ...data, subject: "SPLICE.getState.response", state: JSON.parse(sessionStorage.state ?? null) }, "*");
    if (data.subject !== "SPLICE.reportScoreAndState" || window.isDeaf) return;
    scores.push(data.score);
    sessionStorage.state = JSON.stringify(data.state);
  }</script><button>Elsewhere</button><iframe width="900" height="900" src="${pageOf(app)}"></iframe>`;
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.goto(course.add("/c.html", htmlDocument(parent)));
  const frame = page.frameLocator("iframe");
  const expectScores = (scores) => expect.poll(() => page.evaluate(() => window.scores)).toEqual(scores);
  await frame.getByLabel("Your student number").fill("s1");
  await press(frame, "Begin");
  await values(frame).first().pressSequentially("1.000");
  await page.clock.runFor(5000);
  await expectScores([0.5]);
  await values(frame).last().pressSequentially("2.000");
  await press(page, "Elsewhere");
  await expectScores([0.5, 1]);

  await page.evaluate(() => Object.assign(window, { isDeaf: true }) && null);
  await values(frame).last().fill("3");
  await page.reload();
  await expectValues(frame, ["1.000", "3"]);
  await expectScores([0.5]);
});
