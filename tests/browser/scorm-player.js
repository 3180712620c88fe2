// A SCORM player with the habits seen on Moodle 4.4, or read in Open edX's source.
import { unzipSync } from "fflate";
import { htmlDocument, SMALL_ASSIGNMENT } from "./site.js";
import { downloadOf, expect, field, open, press } from "./support.js";

/** Runs in the player's page. `server` holds what has arrived; `isDown` makes it answer 503. */
function startPlayer({ stored, mode = "normal", longestState = 64_000, isEdx = false, connectsOnce = false }) {
  const [STATUS, COUNT] = ["cmi.core.lesson_status", "cmi.interactions._count"];
  const entry = stored[STATUS] ? "resume" : "ab-initio";
  const given = { "cmi.core.student_id": "s1042", "cmi.core.lesson_mode": mode, "cmi.core.entry": entry };
  const values = { [STATUS]: "not attempted", ...stored };
  const takenAsSent = { ...values };
  const count = () => Object.keys(values).filter((name) => name.endsWith(".id")).length;
  let [isOpen, connections] = [false, 0];
  const commit = () => {
    const changed = Object.entries(values).filter(([name, value]) => takenAsSent[name] !== value);
    Object.assign(takenAsSent, values);
    if (navigator.onLine && !window.isDown) Object.assign(window.server, Object.fromEntries(changed));
    return !window.isDown || window.mod_scorm_useBeaconAPI;
  };
  const API = {
    LMSInitialize() {
      isOpen = !connectsOnce || ++connections === 1;
      return String(isOpen);
    },
    LMSGetValue(name) {
      if (!isOpen || (isEdx && [STATUS, COUNT].includes(name))) return "";
      return name === COUNT ? count() : (given[name] ?? values[name] ?? "");
    },
    LMSSetValue(name, value) {
      const index = Number(/interactions\.(\d+)/.exec(name)?.[1] ?? 0);
      if (!isOpen || index > count() || value.length > (name === "cmi.suspend_data" ? longestState : 255))
        return "false";
      values[name] = value;
      return "true";
    },
    LMSCommit: () => String(isOpen && commit()),
    LMSFinish() {
      if (values[STATUS] === "not attempted") values[STATUS] = "completed";
      [isOpen, window.hasEnded] = [false, true];
      return String(commit());
    },
  };
  Object.assign(window, { API, server: { ...stored }, mod_scorm_useBeaconAPI: false });
  document.querySelector("iframe").src = "package/index.html";
}

/** Exports the assignment from the teacher's page. Each visit starts from what the last one left on the server. */
export async function playerFor(page, site, { assignment = SMALL_ASSIGNMENT, maxGrade, ...habits } = {}) {
  await page.goto("about:blank");
  await open(page, "homework", { method: "teacher", teacher: { assignment, section: "give" } });
  if (maxGrade) await field(page.locator("ct-scorm-export"), "Maximum grade").fill(maxGrade);
  const files = unzipSync((await downloadOf(page, () => press(page, "SCORM 1.2 package"))).buffer);
  for (const [name, bytes] of Object.entries(files)) site.add(`/package/${name}`, bytes);
  const address = site.add("/player.html", htmlDocument('<iframe width="900" height="900"></iframe>'));
  const frame = page.frameLocator("iframe");
  return {
    frame,
    stored: {},
    values: field(frame, "Value"),
    sent: frame.getByText("Sent to the platform."),
    finish: () => press(frame, "Finish and send"),
    read: (name) => page.evaluate((key) => window.server[`cmi.${key}`], name),
    async enter({ mode, elsewhere } = {}) {
      await page.goto(address);
      await page.evaluate(() => localStorage.clear());
      if (elsewhere) await page.evaluate(() => void indexedDB.deleteDatabase("codetree-scorm-backup"));
      await page.evaluate(startPlayer, { ...habits, mode, stored: this.stored });
      await expect(frame.getByText("Working as s1042")).toBeVisible();
    },
    /** Follows a link and goes back: the player is then the one first sent, which knows nothing of this visit. */
    async wander() {
      const first = this.stored;
      await this.leave();
      await page.goto(site.add("/course.html", htmlDocument("<p>Course")));
      await page.goBack();
      await page.evaluate(startPlayer, { ...habits, stored: first });
      await page.evaluate((stored) => Object.assign(window.server, stored), this.stored);
      await expect(frame.getByText("Working as s1042")).toBeVisible();
    },
    async leave() {
      await page.evaluate(() => {
        window.hasEnded = false;
        document.querySelector("iframe").contentWindow.location.replace("about:blank");
      });
      await page.waitForFunction(() => window.hasEnded);
      this.stored = await page.evaluate(() => window.server);
    },
  };
}
