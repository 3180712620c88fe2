import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../browser/launch.js";
import { htmlDocument, startSite } from "../browser/site.js";
import { fragment } from "../browser/support.js";
import { median, report } from "./measure.js";

/** Runs before the page's scripts. Each time is that of the frame which shows the first example's tree, or the live one. */
function watchLoad() {
  const timeOf = (isDrawn) =>
    new Promise((resolve) => {
      const look = () => (isDrawn() ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look));
      look();
    });
  const isLive = () => document.querySelector("codetree-page")?.shadowRoot?.querySelector(".node.entry");
  const isVisible = () => isLive() || [...document.querySelectorAll("svg.tree")].some((tree) => tree.checkVisibility());
  window.loaded = Promise.all([timeOf(isVisible), timeOf(isLive)]);
}

/** Runs in the page. */
async function loadTimes() {
  const [visible, live] = await window.loaded;
  const requests = [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")];
  return {
    live,
    visible,
    bytes: requests.reduce((sum, each) => sum + (each.responseEnd < live ? each.encodedBodySize : 0), 0),
  };
}

/** Chromium keeps a core busy for about a second after it opens a window. Gives up after five. */
async function untilIdle() {
  const busyMilliseconds = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  for (let look = 0; look < 25; look++) {
    const before = busyMilliseconds();
    await sleep(200);
    if (busyMilliseconds() - before <= 20) return;
  }
}

const SLOW_PHONE = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };

async function load(browser, address, isThrottled, onRequest = () => {}) {
  const page = await browser.newPage({
    viewport: isThrottled ? { width: 360, height: 640 } : { width: 1440, height: 900 },
  });
  page.on("request", onRequest);
  await page.addInitScript(watchLoad);
  if (isThrottled) {
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", SLOW_PHONE);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  }
  await untilIdle();
  await page.goto(address);
  const times = await page.evaluate(loadTimes);
  await page.close();
  return times;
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

/** The median of a new page's first 25. */
async function keystroke(browser, site, count) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const rows = Array.from({ length: count }, (_, index) => [`s${index}`, String(Math.ceil(1000 / (index + 1)))]);
  await untilIdle();
  await page.goto(site.index + fragment({ lab: "build", state: { source: { rows } } }));
  const times = [];
  for (let stroke = 0; stroke < 25; stroke++) {
    await page.waitForTimeout(150);
    times.push(
      await page.getByLabel("Weight, row 2", { exact: true }).evaluate(typeAndWait, String(100 + 37 * stroke)),
    );
  }
  await page.close();
  return median(times);
}

/** What the browser itself needs on this machine. */
async function barePaint(browser, site) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await untilIdle();
    await page.goto(site.add("/bare.html", gzipSync(htmlDocument("<p>Codetree"))));
    const painted = await page.waitForFunction(
      () => performance.getEntriesByName("first-contentful-paint")[0]?.startTime,
    );
    times.push(await painted.jsonValue());
    await page.close();
  }
  return Math.min(...times);
}

export default async () => {
  report("codetree.js, gzipped", gzipSync(readFileSync("dist/site/codetree.js")).length / 1000, "kB", { atMost: 750 });
  if (!chromiumOptions.executablePath) return console.log("  The rest is skipped: chromium is not installed.");
  const site = await startSite({ "content-encoding": "gzip" });
  const browser = await chromium.launch(chromiumOptions);
  try {
    const [slow, fast] = [[], []];
    let foreignRequests = 0;
    const countForeign = (request) => {
      if (/^http/.test(request.url()) && new URL(request.url()).origin !== site.origin) foreignRequests++;
    };
    for (let run = 0; run < 7; run++) {
      slow.push(await load(browser, site.index, true));
      fast.push(await load(browser, site.index, false, countForeign));
    }
    const best = (loads, field) => Math.min(...loads.map((each) => each[field]));
    report("slow phone: tree visible", best(slow, "visible"), "ms", { atMost: 1200 });
    report("slow phone: live", best(slow, "live"), "ms", { atMost: 2500 });
    report("  received until then, gzipped", best(slow, "bytes") / 1000, "kB", { atMost: 250 });
    report("unthrottled: live", best(fast, "live"), "ms", { atMost: 300 });
    report("  a page of one line, for comparison", await barePaint(browser, site), "ms");
    report("requests to another origin", foreignRequests, "", { atMost: 0 });

    for (const [count, atMost] of [
      [30, 16],
      [256, 100],
    ]) {
      const medians = [];
      for (let run = 0; run < 3; run++) medians.push(await keystroke(browser, site, count));
      report(`keystroke to redrawn tree, ${count} symbols`, Math.min(...medians), "ms", { atMost });
    }
  } finally {
    await browser.close();
    site.close();
  }
};
