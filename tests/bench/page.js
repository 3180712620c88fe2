import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../browser/launch.js";
import { startSite } from "../browser/site.js";
import { fragment } from "../browser/support.js";
import { median, report } from "./measure.js";

/** Runs in the page: notes when the frame that first holds a tree has been painted. */
function watchForTree() {
  globalThis.firstTree = new Promise((resolve) => {
    const look = () => {
      if (document.querySelector("codetree-page")?.shadowRoot?.querySelector(".node.entry"))
        setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(look);
    };
    look();
  });
}

/** Runs in the page: the time from an input event until the changed tree is laid out. */
async function typeAndWait(input, weight) {
  const tree = input.getRootNode().querySelector("svg.tree");
  const before = tree.textContent;
  const started = performance.now();
  input.value = weight;
  input.dispatchEvent(new InputEvent("input", { bubbles: true }));
  // A message is the next task, with none of a timer's minimum delay.
  do {
    await new Promise((resume) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resume;
      port2.postMessage(0);
    });
  } while (tree.textContent === before);
  tree.getBoundingClientRect();
  return performance.now() - started;
}

export default async () => {
  report("codetree.js, gzipped", gzipSync(readFileSync("dist/site/codetree.js")).length / 1000, "kB", { atMost: 450 });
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
      await page.addInitScript(watchForTree);
      await page.waitForTimeout(500);
      await page.goto(site.index);
      loads.push(await page.evaluate(() => globalThis.firstTree));
      await page.close();
    }
    report("first tree on screen, from navigation, with no cache", median(loads), "ms", { atMost: 300 });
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
