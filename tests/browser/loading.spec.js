// The first screen, the pieces that follow it, and browsers that are too old.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { htmlDocument, STRICT_POLICY } from "./site.js";
import { alive, downloadOf, expect, field, figure, fragment, paste, press, test } from "./support.js";

/** Holds back the requests that match, until the function that it returns is called. */
async function hold(page, pattern) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}

const placesOf = (page) =>
  page.locator(".app").evaluate((app) =>
    [...app.querySelectorAll("header a, :is(.inputs, .main, .side) :is(h2, input, button, .figure, svg.tree text)")]
      .filter((part) => part.getClientRects().length > 0)
      .map((part) => {
        const { x, y, width, height } = part.getBoundingClientRect();
        return `${part.textContent.trim().replace(/\s+/g, " ") || part.value} ${[x, y, width, height].map(Math.round)}`;
      }),
  );

test.describe("without any script", () => {
  test.use({ javaScriptEnabled: false });
  test("the first example is there", async ({ page, newSite }) => {
    await page.goto((await newSite(STRICT_POLICY)).index);
    await expect(page.locator("svg.tree:visible .node.entry")).toHaveCount(6);
    // 0.48 + 2 × 0.21 + 3 × 0.12 + 4 × 0.08 + 5 × (0.06 + 0.05)
    await expect(figure(page, "Mean length")).toHaveText("2.13");
  });
});

for (const [locale, width, height] of [
  ["en-GB", 1280, 720],
  ["fr-FR", 360, 640],
  ["fr-FR", 1917, 1080],
  ["en-GB", 790, 1000],
])
  test.describe(`${locale} at ${width} px`, () => {
    test.use({ locale, viewport: { width, height } });
    test("nothing moves when the page comes alive", async ({ page, newSite }) => {
      const release = await hold(page, /start\.js/);
      await page.goto((await newSite(STRICT_POLICY)).index, { waitUntil: "commit" });
      await expect(page.locator("svg.tree:visible")).toHaveCount(1);
      await expect(page.locator("noscript")).toBeAttached();
      const still = await placesOf(page);
      release();
      await alive(page);
      await expect.poll(() => placesOf(page)).toEqual(still);
    });
  });

test.describe("while the page loads", () => {
  async function beforeLive(page, site, act) {
    const release = await hold(page, /start\.js/);
    await page.goto(site.index, { waitUntil: "commit" });
    await expect(page.locator("noscript")).toBeAttached();
    await act();
    release();
    await alive(page);
  }
  const symbols = (page) =>
    page.locator('[data-cell$=",0"]').evaluateAll((cells) => cells.map(({ value }) => value).join(""));

  test("what is typed is kept, with the caret and the scroll", async ({ page, newSite }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    let scrolled;
    await beforeLive(page, await newSite(STRICT_POLICY), async () => {
      await field(page, "Symbol, row 2").fill("Z");
      await field(page, "Weight, row 2").fill("7%");
      await page.keyboard.press("ArrowLeft");
      scrolled = await page.evaluate(() => scrollY);
    });
    expect(scrolled).toBeGreaterThan(0);
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);
    await page.keyboard.type("5");
    await expect(field(page, "Weight, row 2")).toHaveValue("75%");
    await expect(page.locator("svg.tree .label", { hasText: "Z" })).toBeVisible();
  });

  test("of a text and its digits, the last one typed counts", async ({ page, newSite }) => {
    await beforeLive(page, await newSite(), async () => {
      await page.locator("textarea").last().fill("0101");
      await page.locator("textarea").first().fill("EE");
    });
    await expect(page.locator("textarea").last()).toHaveValue("11");
  });

  test("the first press is kept, and a notice stands in for later ones", async ({ page, newSite }) => {
    await beforeLive(page, await newSite(STRICT_POLICY), async () => {
      await press(page, "Remove row 2");
      await expect(page.locator("p.loading")).toBeVisible();
      await press(page, "Remove row 4");
    });
    await expect.poll(() => symbols(page)).toBe("ASTUY");
    await expect(page.locator("p.loading")).toHaveCount(0);
  });

  test("an edit outlives a move to another lab", async ({ page, newSite }) => {
    await beforeLive(page, await newSite(), async () => {
      await field(page, "Weight, row 1").fill("99");
      await page.getByRole("link", { name: "Measure" }).click();
    });
    await expect(page.locator("ct-measure")).toBeVisible();
    await page.getByRole("link", { name: "Build" }).click();
    await expect(field(page, "Weight, row 1")).toHaveValue("99");
  });

  test("Enter moves down", async ({ page, newSite }) => {
    await beforeLive(page, await newSite(), async () => {
      await field(page, "Weight, row 1").fill("30");
      await page.keyboard.type("\n40");
    });
    await expect(field(page, "Weight, row 1")).toHaveValue("30");
    await expect(field(page, "Weight, row 2")).toBeFocused();
  });

  test("a pasted table fills the table", async ({ page, newSite }) => {
    await beforeLive(page, await newSite(), () => paste(field(page, "Symbol, row 1"), "x\t1\ny\t1\n"));
    await expect(figure(page, "Mean length")).toHaveText("1");
  });
});

test("Build works on at most 250 kB, and a paste waits for its reader", async ({ page, newSite }) => {
  const release = await hold(page, /piece\./);
  const sizes = new Map();
  page.on("response", (response) => {
    const name = response.url().split("/").at(-1);
    sizes.set(name, gzipSync(readFileSync(`dist/site/${name}`)).length);
  });
  await page.goto((await newSite()).index, { waitUntil: "commit" });
  await alive(page);
  await field(page, "Weight, row 2").fill("1000");
  await expect(figure(page, "Mean length")).not.toHaveText("2.13");
  expect([...sizes.values()].reduce((sum, size) => sum + size)).toBeLessThanOrEqual(250_000);

  await paste(field(page, "Symbol, row 1"), "x\t1\ny\t1\n");
  release();
  await expect(figure(page, "Mean length")).toHaveText("1");
});

test.describe("on a fast line", () => {
  test.beforeEach(({ page }) => page.addInitScript("performance.now = () => 0"));

  test("the example still shows if the scripts are late", async ({ page, newSite }) => {
    await hold(page, /start\.js/);
    await page.goto((await newSite(STRICT_POLICY)).index, { waitUntil: "commit" });
    await expect(page.locator("noscript")).toBeAttached();
    await expect(page.locator("svg.tree:visible .node.entry")).toHaveCount(6);
  });

  for (const script of ["early.js", "start.js"])
    test(`the example and a message show if a server sends nothing for ${script}`, async ({ page, newSite }) => {
      await page.route(`**/${script}`, (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
      await page.goto((await newSite(STRICT_POLICY)).index);
      await expect(page.getByRole("alert")).toContainText("could not be loaded");
      await expect(page.locator("svg.tree:visible .node.entry")).toHaveCount(6);
    });
});

test("the page comes alive without its gate", async ({ page, newSite }) => {
  await page.route(/gate\.js/, (route) => route.abort());
  await page.goto((await newSite()).index);
  await field(page, "Weight, row 2").and(page.locator(":not([readonly])")).fill("1000");
  await expect(figure(page, "Mean length")).not.toHaveText("2.13");
});

test("a link to something else does not show the example first", async ({ page, newSite }) => {
  const release = await hold(page, /start\.js/);
  await page.goto(`${(await newSite()).index}#inspect`, { waitUntil: "commit" });
  await expect(page.locator("noscript")).toBeAttached();
  await expect(page.locator("svg.tree")).toHaveCount(0);
  await expect(page.getByRole("status")).toHaveText(/^Loading/);
  release();
  await expect(page.locator("ct-inspect")).toBeVisible();
});

test("a piece that fails is reported, and loads when tried again", async ({ page, newSite }) => {
  await page.route(/piece\./, (route) => route.abort());
  const link = fragment({ lab: "inspect", state: { mode: "list", list: "0 10 110" } });
  await page.goto((await newSite()).index + link);
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await page.unroute(/piece\./);
  await press(page, "Try again");
  await expect(page.locator("textarea").first()).toHaveValue("0 10 110");
  await expect(page.getByText("could not be loaded")).toHaveCount(0);
});

test("so is the first script, and the whole one that an export carries", async ({ page, newSite }) => {
  await page.route(/(start|codetree)\.js/, (route) => route.abort());
  await page.goto((await newSite()).index);
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await page.unroute(/(start|codetree)\.js/);
  await page.route(/codetree\.js/, (route) => route.abort());
  await press(page, "Try again");
  await alive(page);

  await press(page, "Share");
  await page.getByRole("dialog").getByText("HTML file", { exact: true }).click();
  await press(page, "Download");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await page.unroute(/codetree\.js/);
  const { buffer } = await downloadOf(page, () => press(page, "Download"));
  expect(buffer.length).toBeGreaterThan(readFileSync("dist/site/codetree.js").length);
});

test("the pieces load in a sandbox", async ({ page, newSite }) => {
  const [site, course] = [await newSite(STRICT_POLICY), await newSite()];
  await page.goto(
    course.add("/course.html", htmlDocument(`<iframe sandbox="allow-scripts" src="${site.index}#measure"></iframe>`)),
  );
  await expect(page.frameLocator("iframe").locator(".figure").first()).toBeAttached();
});

test.describe("a browser that is too old", () => {
  test.use({ locale: "fr-FR" });
  for (const [lack, script] of [
    ["constructed styles", "delete Document.prototype.adoptedStyleSheets"],
    ["recent array methods", "delete Array.prototype.toSorted"],
    ["WebAssembly", "delete globalThis.WebAssembly"],
  ])
    test(`without ${lack}, is told which versions work`, async ({ page, newSite }) => {
      await page.addInitScript(script);
      const site = await newSite();
      await page.goto(site.index);
      await expect(page.getByRole("alert")).toContainText("trop ancien pour Codetree, qui demande Safari ou iOS 16.4");
      await expect(page.locator("svg.tree:visible")).toHaveCount(1);

      const element = `<script src="${site.script}"></script><codetree-playground language="en"></codetree-playground>`;
      await page.goto(site.add("/course.html", htmlDocument(element)));
      await expect(page.getByRole("alert")).toContainText("Chrome or Edge 110, or Firefox 115");
    });
});
