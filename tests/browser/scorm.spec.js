import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { htmlDocument, SMALL_ASSIGNMENT } from "./site.js";
import { downloadOf, expect, field, open, press, test } from "./support.js";

/** Exports the assignment from the teacher's page, and gives a mock platform that can launch it. */
async function platformFor(page, site, assignment = SMALL_ASSIGNMENT) {
  await page.goto("about:blank");
  await open(page, "homework", { method: "teacher", teacher: { assignment, section: "give" } });
  const files = unzipSync((await downloadOf(page, () => press(page, "SCORM 1.2 package"))).buffer);
  for (const [name, bytes] of Object.entries(files)) site.add(`/package/${name}`, bytes);
  site.add("/scorm12.js", readFileSync("node_modules/scorm-again/dist/scorm12.js"));
  const address = site.add(
    "/lms.html",
    htmlDocument('<script src="scorm12.js"></script><iframe width="900" height="900"></iframe>'),
  );
  const frame = page.frameLocator("iframe");
  return {
    files,
    frame,
    values: field(frame, "Value"),
    calls: () => page.evaluate(() => globalThis.calls),
    async launch({ core, suspend_data = "" } = {}, { mode } = {}) {
      await page.goto(address);
      await page.evaluate(
        ([cmi, lessonMode]) => {
          localStorage.clear();
          indexedDB.deleteDatabase("codetree-scorm-backup");
          const runtime = new Scorm12API({ lmsCommitUrl: false, logLevel: 5 });
          runtime.loadFromJSON({ cmi });
          Object.assign(globalThis, { runtime, calls: [], API: {} });
          for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
            API[name] = (...args) => {
              const result =
                args[0] === "cmi.core.lesson_mode" && lessonMode !== undefined ? lessonMode : runtime[name](...args);
              calls.push([name, ...args, result]);
              return result;
            };
          }
          document.querySelector("iframe").src = "package/index.html";
        },
        [
          {
            core: {
              student_id: "s1042",
              entry: core ? "resume" : "ab-initio",
              ...(core && { lesson_status: core.lesson_status, score: { raw: core.score.raw } }),
            },
            suspend_data,
          },
          mode,
        ],
      );
      await expect(frame.getByText("Working as s1042")).toBeVisible();
    },
    /** Closes the package, and gives what the platform kept, once its calls are found within Moodle's limits. */
    async leave() {
      await page.evaluate(() => document.querySelector("iframe").contentWindow.location.replace("about:blank"));
      await expect.poll(async () => (await this.calls()).at(-1)[0]).toBe("LMSFinish");
      const calls = await this.calls();
      expect(calls.filter(([name]) => name === "LMSFinish")).toHaveLength(1);
      for (const [, key, value, result] of calls.filter(([name]) => name === "LMSSetValue")) {
        expect([typeof value, result], key).toEqual(["string", "true"]);
        expect(value.length, key).toBeLessThanOrEqual(key === "cmi.suspend_data" ? 4096 : 255);
        if (key.endsWith(".result")) expect(["correct", "wrong", "neutral"]).toContain(value);
        if (key.endsWith(".id")) expect(value).toMatch(/^[!-~]+$/);
        if (key.endsWith("session_time")) expect(value).toMatch(/^\d{2,4}:\d\d:\d\d$/);
      }
      return page.evaluate(() => runtime.renderCMIToJSONObject().cmi);
    },
  };
}

test("answer, leave, come back, revisit and finish", async ({ page, newSite }) => {
  const platform = await platformFor(page, await newSite());
  const manifest = await page.evaluate((xml) => {
    const parsed = new DOMParser().parseFromString(xml, "text/xml");
    return [...parsed.querySelectorAll("parsererror, schemaversion, item title, file")].map(
      (node) => node.getAttribute("href") ?? node.textContent,
    );
  }, Buffer.from(platform.files["imsmanifest.xml"]).toString());
  expect(manifest).toEqual(["1.2", "Small <&> sheet", "index.html", "codetree.js"]);

  await platform.launch();
  const commits = async () => (await platform.calls()).filter(([name]) => name === "LMSCommit").length;
  await platform.values.first().waitFor();
  const atStart = await commits();
  await platform.values.first().pressSequentially("1.0000000000000000001");
  // Typing commits nothing: some platforms freeze on each save.
  expect(await commits()).toBe(atStart);
  const left = await platform.leave();
  expect([left.core.score.raw, left.core.lesson_status, left.core.exit]).toEqual(["50", "incomplete", "suspend"]);
  expect((await platform.calls()).map(([, key]) => key)).toContain("cmi.core.session_time");
  expect(left.interactions[0]).toMatchObject({
    id: "q1",
    student_response: "1.0000000000000000001",
    result: "correct",
  });

  await platform.launch(left);
  await expect(platform.values.first()).toHaveValue("1.0000000000000000001");
  await platform.values.last().fill("2");
  await press(platform.frame, "Finish and send");
  await expect(platform.frame.getByText("Sent to the platform.")).toBeVisible();
  expect((await platform.calls()).at(-1)[0]).toBe("LMSCommit");
  const finished = await platform.leave();
  expect([finished.core.score.raw, finished.core.lesson_status]).toEqual(["100", "completed"]);

  await platform.launch(finished);
  expect((await platform.leave()).core).toMatchObject({ score: { raw: "100" }, lesson_status: "completed" });
});

test("a platform with no mode is normal; one that lost the state keeps its score; review writes nothing", async ({
  page,
  newSite,
}) => {
  const platform = await platformFor(page, await newSite());
  await platform.launch(undefined, { mode: "" });
  await platform.values.first().fill("1");
  const left = await platform.leave();
  expect(left.core.score.raw).toBe("50");

  await platform.launch({ core: left.core });
  await platform.values.first().fill("7");
  expect((await platform.leave()).core.score.raw).toBe("50");

  await platform.launch(left, { mode: "review" });
  await platform.values.last().fill("2");
  await platform.leave();
  expect((await platform.calls()).filter(([name]) => name === "LMSSetValue")).toEqual([]);
});

test("an updated package resumes the old state", async ({ page, newSite }) => {
  const site = await newSite();
  const before = await platformFor(page, site);
  await before.launch();
  await before.values.first().fill("1");
  const left = await before.leave();
  const after = await platformFor(page, site, {
    ...SMALL_ASSIGNMENT,
    questions: [{ id: "new", task: "entropy" }, ...SMALL_ASSIGNMENT.questions.toReversed()],
  });
  await after.launch(left);
  await expect(after.values.last()).toHaveValue("1");
});

test("state of version 1 is resumed", async ({ page, newSite }) => {
  const platform = await platformFor(page, await newSite());
  await platform.launch({
    core: { lesson_status: "incomplete", score: { raw: "50" } },
    suspend_data: readFileSync("tests/golden/v1/scorm-state.txt", "utf8").trim(),
  });
  await expect(platform.values.first()).toHaveValue("1 bit");
});
