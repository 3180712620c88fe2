// A pile of 500 students at the marking desk.
import { chromium } from "@playwright/test";
import { folder, worksheet, zip } from "../api/class-fixture.js";
import { chromiumOptions } from "../browser/launch.js";
import { startSite } from "../browser/site.js";
import { file, fragment, panel, press, upload } from "../browser/support.js";
import { median, report } from "./measure.js";

const TASKS = "huffman shannon-fano classify decode tunstall lz78-encode lzw-encode arithmetic entropy typical-size";
const assignment = { codetree: 2, id: "desk", questions: TASKS.split(" ").map((task) => ({ id: task, task })) };
const people = Array.from({ length: 500 }, (_, index) => [index + 1, `Student ${index}`, `s${index}@example.org`]);

function pile(ct) {
  const entries = people.map(([number, name, student]) => {
    const { questions, posed } = ct.variant(assignment, student);
    const answers = Object.fromEntries(questions.map((question) => [question.id, ct.solve(question).answer]));
    const submission = { codetree: 1, assignment: "desk", student, answers, posed };
    return [`${folder(name, number)}/work.json`, JSON.stringify(submission, null, 2)];
  });
  return [file("all.zip", zip(Object.fromEntries(entries))), file("grades.csv", worksheet("en", { people }))];
}

/** Runs in the page: from an input event until the desk is laid out again. */
async function typeAndWait(input, points) {
  const started = performance.now();
  input.value = points;
  input.dispatchEvent(new InputEvent("input", { bubbles: true }));
  for (let turn = 0; turn < 200; turn++) await Promise.resolve();
  input.getBoundingClientRect();
  return performance.now() - started;
}

async function elapsed(action) {
  const started = performance.now();
  await action();
  return performance.now() - started;
}

export default async ({ ct }) => {
  if (!chromiumOptions.executablePath) return console.log("  Skipped: chromium is not installed.");
  const files = pile(ct);
  const site = await startSite();
  const browser = await chromium.launch(chromiumOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en-GB" });
    const state = { method: "teacher", teacher: { assignment, section: "mark" } };
    await page.goto(site.index + fragment({ lab: "homework", state }));
    await panel(page, "submissions").waitFor();
    await page.evaluate(() => {
      window.freezes = [0];
      const observer = new PerformanceObserver((list) =>
        freezes.push(...list.getEntries().map((task) => task.duration)),
      );
      observer.observe({ type: "longtask" });
    });
    const marking = await elapsed(async () => {
      await upload(panel(page, "submissions"), files);
      await page.getByText("500 students marked").waitFor();
    });
    report("500 students, from the drop to the marks", marking, "ms");

    await press(page, "Go through the copies");
    const strokes = [];
    for (let stroke = 0; stroke < 15; stroke++) {
      await page.waitForTimeout(150);
      strokes.push(await page.locator(".points input").first().evaluate(typeAndWait, `0.${stroke}`));
    }
    report("keystroke in a mark", median(strokes), "ms", { atMost: 100 });
    const zipping = () =>
      Promise.all([page.waitForEvent("download", { timeout: 0 }), press(page, "Corrected copies, as a zip")]);
    report("500 corrected copies", await elapsed(zipping), "ms");
    report("longest freeze of the page in all that", await page.evaluate(() => Math.max(...freezes)), "ms", {
      atMost: 500,
    });
  } finally {
    await browser.close();
    site.close();
  }
};
