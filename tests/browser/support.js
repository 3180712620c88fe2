import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";
import { chromiumOptions } from "./launch.js";
import { startSite } from "./site.js";

export { expect };

/** Any uncaught error in the page fails the test. */
export const test = base.extend({
  needsChromium: [
    async ({ browserName }, use) => {
      base.skip(!chromiumOptions.executablePath, `${browserName} is not installed`);
      await use();
    },
    { auto: true },
  ],
  /** Starts loopback sites, each its own origin, and closes them after the test. */
  newSite: async ({ page: _page }, use) => {
    const sites = [];
    await use(async (headers) => sites[sites.push(await startSite(headers)) - 1]);
    for (const site of sites) site.close();
  },
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.stack));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const siteOnDisk = pathToFileURL("dist/site/index.html").href;

/** Written with Node's zlib, so that the documented format is what is tested. */
export const fragment = (snapshot) => `#v1.${gzipSync(JSON.stringify(snapshot)).toString("base64url")}`;

/** Opens the site from disk, at a lab or at a lab in some state. */
export async function open(page, lab, state) {
  const address = siteOnDisk + (state ? fragment({ lab, state }) : lab ? `#${lab}` : "");
  // The page writes its address a moment after an edit, and going to the same one does nothing.
  if (page.url() === address) await page.goto("about:blank");
  await page.goto(address);
  await alive(page);
}

/** Until then, the page shows a still copy of its first screen. */
export const alive = (page) => page.locator(".app:not([aria-disabled], [aria-busy]) main").waitFor();

/** The address follows an edit by a moment, and a reload before then would not have it. */
export async function reloadOnceAddressHas(page, text) {
  const written = () => gunzipSync(Buffer.from(page.url().split("#v1.")[1], "base64url")).toString();
  await expect(() => expect(written()).toContain(text)).toPass();
  await page.reload();
}

export const tableSource = (weights) => ({
  rows: Object.entries(weights).map(([symbol, weight]) => [symbol, String(weight)]),
});
export const panel = (page, id) => page.locator(`[data-panel="${id}"]`);
export const field = (scope, label) => scope.getByLabel(label, { exact: true });
export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
export const sentence = (scope) => scope.locator(".sentence");
export const figure = (scope, name) =>
  scope.locator(".figure .name").getByText(name, { exact: true }).locator("+ .value b");
export const example = (scope, label) => scope.locator("select.examples").first().selectOption({ label });

export async function paste(locator, text) {
  await locator.focus();
  await locator.evaluate((target, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export async function downloadOf(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return {
    name: download.suggestedFilename(),
    buffer: readFileSync(await download.path()),
    mimeType: "application/octet-stream",
  };
}

export async function exported(scope, format) {
  const menu = scope.locator("ct-export").first();
  await menu.locator("summary").click();
  return (await downloadOf(scope.page(), () => press(menu, format))).buffer;
}

export const upload = (scope, files) => scope.locator("input[type=file]").first().setInputFiles(files);
export const file = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
