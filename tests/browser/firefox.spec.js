import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { findBrowser } from "./launch.js";
import { SMALL_ASSIGNMENT } from "./site.js";
import { fragment, siteOnDisk } from "./support.js";

test("in Firefox, a code is built and an exercise answered", async () => {
  const executablePath = findBrowser("firefox");
  test.skip(!executablePath, "firefox is not installed");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  try {
    const page = await browser.newPage();
    // Puppeteer's own waiting does not notice changes inside a shadow root.
    const find = async (selector) => {
      const query = () => page.$(`codetree-page >>> ${selector}`);
      await expect.poll(async () => (await query()) !== null, { timeout: 30_000 }).toBe(true);
      return query();
    };
    const textOf = async (selector) => (await find(selector)).evaluate((element) => element.textContent);
    await page.goto(
      siteOnDisk +
        fragment({
          lab: "build",
          language: "en",
          state: {
            source: {
              rows: [
                ["a", "2"],
                ["b", "1"],
                ["c", ""],
              ],
            },
          },
        }),
    );
    await (await find('[aria-label="Weight, row 3"]')).type("1");
    await expect.poll(() => textOf("[data-panel=figures] .figure:nth-child(2) b")).toBe("1.5");
    expect(await textOf(".strip")).toMatch(/a\s+0\s+b\s+10\s+c\s+11/);
    await find("ct-block-plot .line");

    await page.goto("about:blank");
    await page.goto(
      siteOnDisk +
        fragment({
          lab: "homework",
          language: "fr",
          state: { method: "assignment", assignment: { assignment: SMALL_ASSIGNMENT } },
        }),
    );
    await (await find(".identity input")).type("s1\n");
    await (await find("ct-answer input")).type("1,0\n");
    expect(await textOf(".judgement")).toContain("Juste");
  } finally {
    await browser.close();
  }
});
