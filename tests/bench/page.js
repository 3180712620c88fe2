import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../browser/launch.js";
import { htmlDocument, startSite } from "../browser/site.js";
import { fragment } from "../browser/support.js";
import { median, report } from "./measure.js";

/** Runs in the page. Nothing is drawn before the first frame with a tree, so that frame is the first contentful paint. */
function firstPaint() {
  return new Promise((resolve) => {
    new PerformanceObserver(() => {
      const [paint] = performance.getEntriesByName("first-contentful-paint");
      if (paint)
        resolve(
          document.querySelector("codetree-page").shadowRoot.querySelector(".node.entry")
            ? paint.startTime
            : Number.POSITIVE_INFINITY,
        );
    }).observe({ type: "paint", buffered: true });
  });
}

/** Runs in the page: the time from an input event until the changed tree is laid out. */
async function typeAndWait(input, weight) {
  const tree = input.getRootNode().querySelector("svg.tree");
  const before = tree.textContent;
  const started = performance.now();
  input.value = weight;
  input.dispatchEvent(new InputEvent("input", { bubbles: true }));
  // Elements redraw in microtasks; a later task would also count the panels that follow the tree.
  for (let turn = 0; turn < 200; turn++) await Promise.resolve();
  if (tree.textContent === before) throw new Error("The tree was not redrawn.");
  tree.getBoundingClientRect();
  return performance.now() - started;
}

/** What the browser itself needs on this machine. */
async function barePaint(browser, site) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.waitForTimeout(500);
    await page.goto(site.add("/bare.html", htmlDocument("<p>Codetree")));
    const painted = await page.waitForFunction(
      () => performance.getEntriesByName("first-contentful-paint")[0]?.startTime,
    );
    times.push(await painted.jsonValue());
    await page.close();
  }
  return median(times);
}

export default async () => {
  report("codetree.js, gzipped", gzipSync(readFileSync("dist/site/codetree.js")).length / 1000, "kB", { atMost: 750 });
  if (!chromiumOptions.executablePath) return console.log("  The rest is skipped: chromium is not installed.");
  const site = await startSite();
  const browser = await chromium.launch(chromiumOptions);
  try {
    const loads = [];
    let foreignRequests = 0;
    for (let run = 0; run < 7; run++) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      page.on("request", (request) => {
        if (new URL(request.url()).origin !== site.origin) foreignRequests++;
      });
      await page.waitForTimeout(500);
      await page.goto(site.index);
      await page.waitForTimeout(700);
      loads.push(await page.evaluate(firstPaint));
      await page.close();
    }
    report("first tree on screen, from navigation, with no cache", median(loads), "ms", { atMost: 300 });
    report("  a page of one line, for comparison", await barePaint(browser, site), "ms");
    report("requests to another origin", foreignRequests, "", { atMost: 0 });

    for (const [count, atMost] of [
      [30, 16],
      [256, 100],
    ]) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      const rows = Array.from({ length: count }, (_, index) => [`s${index}`, String(Math.ceil(1000 / (index + 1)))]);
      await page.goto(site.index + fragment({ lab: "build", state: { source: { rows } } }));
      const times = [];
      for (let stroke = 0; stroke < 25; stroke++) {
        await page.waitForTimeout(150);
        times.push(
          await page.getByLabel("Weight, row 2", { exact: true }).evaluate(typeAndWait, String(100 + 37 * stroke)),
        );
      }
      report(`keystroke to redrawn tree, ${count} symbols`, median(times), "ms", { atMost });
      await page.close();
    }
  } finally {
    await browser.close();
    site.close();
  }
};
