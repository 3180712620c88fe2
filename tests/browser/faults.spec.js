// The faults that only the page can meet.
import { htmlDocument } from "./site.js";
import { expect, file, open, press, test, upload } from "./support.js";

async function expectAlert(page, english, french) {
  await expect(page.getByRole("alert").first()).toContainText(english);
  await press(page, "FR, français");
  await expect(page.getByRole("alert").first()).toContainText(french);
}

test("an assignment at a wrong address", async ({ page, newSite }) => {
  const site = await newSite();
  const sheet = (language) => `<codetree-homework src="gone.json" language="${language}"></codetree-homework>`;
  await page.goto(
    site.add("/c.html", htmlDocument(`<script src="${site.script}"></script>${sheet("en")}${sheet("fr")}`)),
  );
  await expect(page.getByRole("alert")).toContainText([
    "“gone.json” could not be loaded.",
    "Impossible de charger « gone.json ».",
  ]);
});

test("a file that cannot be read, as a dropped folder cannot", async ({ page }) => {
  await page.addInitScript(() => {
    File.prototype.arrayBuffer = () => Promise.reject(new DOMException("", "NotFoundError"));
  });
  await open(page, "compress");
  await upload(page, file("photos", ""));
  await expectAlert(page, "“photos” cannot be read", "Impossible de lire « photos »");
});

test("a worker that crashes gives its cause", async ({ page }) => {
  await page.addInitScript(() => {
    Worker.prototype.postMessage = function () {
      setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data: { crash: "unreachable" } })));
    };
  });
  await open(page, "compress");
  await expectAlert(page, "stopped unexpectedly: unreachable", "de façon imprévue : unreachable");
});
