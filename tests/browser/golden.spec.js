import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, field, open, siteOnDisk, test } from "./support.js";

const released = (name) => readFileSync(`tests/golden/v1/${name}`, "utf8").trim();
const snapshotOf = (link) => JSON.parse(gunzipSync(Buffer.from(link.replace(/.*#v1\./, ""), "base64url")));

test("links of version 1 open whole", async ({ page }) => {
  for (const [name, fragment] of released("links.txt")
    .split("\n")
    .map((line) => line.split(" "))) {
    await page.goto("about:blank");
    await page.goto(siteOnDisk + fragment);
    await page.locator("[data-panel]").first().waitFor();

    // Any change makes the page write its address again, from what it understood.
    await page.getByRole("button", { name: "½" }).click();
    await expect.poll(() => snapshotOf(page.url()), name).toMatchObject({ ...snapshotOf(fragment), fractions: true });
  }
});

test("work saved in the browser by version 1 is resumed", async ({ page }) => {
  await page.addInitScript((saved) => Object.assign(localStorage, saved), JSON.parse(released("storage.json")));
  const assignment = JSON.parse(released("assignment.json"));
  await open(page, "homework", { method: "assignment", assignment: { assignment } });
  await expect(field(page, "Value").first()).toHaveValue("1 bit");
});

test("work that was waiting for the database is resumed, with its check", async ({ page }) => {
  const pending = JSON.parse(readFileSync("tests/golden/v2/pending-work.json", "utf8"));
  await page.addInitScript((saved) => Object.assign(localStorage, saved), pending);
  const assignment = JSON.parse(released("assignment.json"));
  await open(page, "homework", { method: "assignment", assignment: { assignment } });
  await expect(field(page, "Value").first()).toHaveValue("1 bit");
  await expect(page.locator(".judgement")).toContainText("Correct");
});
