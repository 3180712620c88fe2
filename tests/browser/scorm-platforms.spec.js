import { createHash } from "node:crypto";
import { playerFor } from "./scorm-player.js";
import { htmlDocument, SMALL_ASSIGNMENT } from "./site.js";
import { expect, press, test } from "./support.js";

const [SCORE, STATUS] = ["core.score.raw", "core.lesson_status"];
const NOT_SENT = "has not reached the platform";
const LONG_ANSWER = Array.from({ length: 150 }, (_, index) =>
  createHash("sha256").update(String(index)).digest("base64"),
).join("");

const readAll = (player, ...names) => Promise.all(names.map(player.read));
const interactionsOf = ({ stored }, name) =>
  Object.keys(stored)
    .filter((key) => key.startsWith("cmi.interactions.") && key.endsWith(`.${name}`))
    .map((key) => stored[key]);

test("the score is out of the activity's maximum grade", async ({ page, newSite }) => {
  const player = await playerFor(page, await newSite(), { maxGrade: "20" });
  await expect(page.locator("ct-scorm-export")).toContainText("set Maximum grade to 20");
  await player.enter();
  await player.values.first().fill("1");
  await player.leave();
  expect(await readAll(player, SCORE, "core.score.max")).toEqual(["10", "20"]);
});

test("a maximum grade that SCORM cannot carry is refused", async ({ page, newSite }) => {
  const site = await newSite();
  const sheet = `<codetree-homework scorm max-grade="200" assignment='${JSON.stringify(SMALL_ASSIGNMENT)}'></codetree-homework>`;
  await page.goto(site.add("/a.html", htmlDocument(`<script src="${site.script}"></script>${sheet}`)));
  await expect(page.getByRole("alert")).toContainText("at most 100");
});

test("an answer given later on another computer wins over the backup", async ({ page, browser, newSite }) => {
  const site = await newSite();
  const [here, there] = [await playerFor(page, site), await playerFor(await browser.newPage(), site)];
  let stored = {};
  for (const [player, value] of [
    [here, "7"],
    [there, "1"],
  ]) {
    player.stored = stored;
    await player.enter();
    await player.values.first().fill(value);
    await player.leave();
    stored = player.stored;
  }
  here.stored = stored;
  await here.enter();
  await expect(here.values.first()).toHaveValue("1");
  await here.leave();
  expect(await here.read(SCORE)).toBe("50");
  await there.frame.owner().page().close();
});

test("Preview neither completes nor grades, and a normal entry follows it", async ({ page, newSite }) => {
  const player = await playerFor(page, await newSite());
  await player.enter({ mode: "browse" });
  await expect(player.frame.getByText("This is a preview").first()).toBeVisible();
  await player.values.first().fill("1");
  await player.leave();
  expect(player.stored).toEqual({ "cmi.core.lesson_status": "browsed" });
  await player.enter();
  await expect(player.values.first()).toHaveValue("");
  await player.leave();
  expect(await readAll(player, STATUS, SCORE)).toEqual(["incomplete", undefined]);
});

test("Finish while offline is not called sent, and is sent on reconnecting", async ({ page, context, newSite }) => {
  const player = await playerFor(page, await newSite());
  await player.enter();
  await player.values.first().fill("1");
  await player.values.first().press("Enter");
  await context.setOffline(true);
  await player.values.last().fill("2");
  await player.finish();
  await expect(player.frame.getByText(NOT_SENT).first()).toBeVisible();
  await expect(player.sent).toBeHidden();
  expect(await player.read(SCORE)).toBe("50");
  await context.setOffline(false);
  await expect(player.sent).toBeVisible();
  expect(await readAll(player, SCORE, STATUS)).toEqual(["100", "completed"]);
  await player.values.last().fill("3");
  await expect(player.sent).toBeHidden();
});

test("values lost to a 503 are sent again, even when the player has turned to beacons", async ({ page, newSite }) => {
  const player = await playerFor(page, await newSite());
  await player.enter();
  await player.values.first().fill("1");
  await page.evaluate(() => Object.assign(window, { isDown: true, mod_scorm_useBeaconAPI: true }) && null);
  await player.finish();
  await expect(player.frame.getByText(NOT_SENT).first()).toBeVisible();
  await expect(player.sent).toBeHidden();
  await page.evaluate(() => Object.assign(window, { isDown: false }) && null);
  await player.finish();
  await expect(player.sent).toBeVisible();
  expect(
    await readAll(
      player,
      SCORE,
      STATUS,
      "interactions.0.id",
      "interactions.0.student_response",
      "interactions.0.result",
    ),
  ).toEqual(["50", "completed", "q1", "1", "correct"]);
});

test("a dead network that the browser has not noticed is not called sent", async ({ page, newSite }) => {
  const player = await playerFor(page, await newSite());
  await player.enter();
  await player.finish();
  await expect(player.sent).toBeVisible();
  await page.route("**/package/*", (route) => route.abort());
  await player.values.first().fill("1");
  await player.finish();
  await expect(player.frame.getByText(NOT_SENT).first()).toBeVisible();
  await expect(player.sent).toBeHidden();
});

test("a newer backup wins over the platform, but a new attempt starts empty", async ({ page, context, newSite }) => {
  const player = await playerFor(page, await newSite());
  await player.enter();
  await player.values.first().fill("7");
  await player.values.first().press("Enter");
  await context.setOffline(true);
  await player.values.first().fill("1");
  await player.finish();
  await expect(player.frame.getByText(NOT_SENT).first()).toBeVisible();
  await player.leave();
  expect(await player.read(SCORE)).toBe("0");
  await context.setOffline(false);
  await player.enter();
  await expect(player.values.first()).toHaveValue("1");
  await expect.poll(() => player.read(SCORE)).toBe("50");
  await player.leave();

  delete player.stored["cmi.suspend_data"];
  await player.enter();
  await expect(player.values.first()).toHaveValue("1");
  await player.leave();

  player.stored = {};
  await player.enter();
  await expect(player.values.first()).toHaveValue("");
  await player.leave();
  await player.enter();
  await expect(player.values.first()).toHaveValue("");
});

test("withheld feedback sends no score or result before Finish, nor for later changes", async ({ page, newSite }) => {
  const player = await playerFor(page, await newSite(), { assignment: { ...SMALL_ASSIGNMENT, feedback: "withheld" } });
  await player.enter();
  await player.values.first().fill("1");
  await player.leave();
  expect([await player.read(SCORE), interactionsOf(player, "result")]).toEqual([undefined, []]);
  await player.enter({ elsewhere: true });
  await player.finish();
  await expect(player.sent).toBeVisible();
  await player.values.last().fill("2");
  await player.leave();
  expect(await readAll(player, SCORE, STATUS)).toEqual(["50", "completed"]);
});

test("each question keeps one interaction over three visits and an update", async ({ page, newSite }) => {
  const site = await newSite();
  const player = await playerFor(page, site);
  for (const [index, value] of [
    [1, "5"],
    [0, "1"],
    [1, "2"],
  ]) {
    await player.enter();
    await player.values.nth(index).fill(value);
    await player.leave();
    expect(interactionsOf(player, "id")).toEqual(["q1", "q_2"]);
  }
  const questions = [{ id: "new", task: "entropy" }, ...SMALL_ASSIGNMENT.questions];
  const updated = await playerFor(page, site, { assignment: { ...SMALL_ASSIGNMENT, questions } });
  updated.stored = player.stored;
  await updated.enter();
  await updated.finish();
  await updated.leave();
  expect(interactionsOf(updated, "id")).toEqual(["q1", "q_2", "new"]);
  expect(interactionsOf(updated, "student_response")).toEqual(["1", "2", ""]);
});

for (const [longestState, restored] of [
  [64_000, LONG_ANSWER],
  [4096, ""],
]) {
  test(`a long state on a platform that takes ${longestState} characters`, async ({ page, newSite }) => {
    const player = await playerFor(page, await newSite(), { longestState });
    await player.enter();
    await player.values.first().fill("1");
    await player.values.last().fill(LONG_ANSWER);
    await player.finish();
    await expect(player.sent).toBeVisible();
    await expect(player.frame.getByText("too long for the platform").first()).toBeVisible({ visible: !restored });
    await player.leave();
    expect(await player.read(SCORE)).toBe("50");
    await player.enter({ elsewhere: true });
    await expect(player.values.first()).toHaveValue("1");
    await expect(player.values.last()).toHaveValue(restored);
  });
}

for (const connectsOnce of [false, true]) {
  test(`Back to the cached page, which ${connectsOnce ? "cannot" : "can"} connect again`, async ({ page, newSite }) => {
    const player = await playerFor(page, await newSite(), { connectsOnce });
    await player.enter();
    // Playwright turns the back-forward cache off, so these stand for it.
    await player.frame.locator("body").evaluate(() => {
      for (const type of ["pagehide", "pageshow"]) dispatchEvent(new PageTransitionEvent(type, { persisted: true }));
    });
    await player.values.first().fill("1");
    await press(player.frame, "Finish and send");
    if (connectsOnce) {
      await expect(player.frame.getByText("connection to the platform has ended").first()).toBeVisible();
      await expect(player.sent).toBeHidden();
      player.stored = await page.evaluate(() => window.server);
      await player.enter();
    } else await expect(player.sent).toBeVisible();
    await expect.poll(() => player.read(SCORE)).toBe("50");
  });
}

test("Open edX's empty reads leave finished work finished, and its interactions apart", async ({ page, newSite }) => {
  const player = await playerFor(page, await newSite(), { isEdx: true });
  await player.enter();
  await player.values.first().fill("1");
  await player.finish();
  await expect(player.sent).toBeVisible();
  await player.leave();
  await player.enter();
  await player.values.last().fill("2");
  await player.leave();
  expect(await readAll(player, STATUS, SCORE)).toEqual(["completed", "100"]);
  expect(interactionsOf(player, "student_response")).toEqual(["1", "2"]);
});

test("Back to a player that still says that nothing was attempted loses no answer", async ({ page, newSite }) => {
  const player = await playerFor(page, await newSite());
  await player.enter();
  await player.values.first().fill("1");
  await player.finish();
  await expect(player.sent).toBeVisible();
  await player.wander();
  await expect(player.values.first()).toHaveValue("1");
  await player.values.last().fill("7");
  await player.leave();
  expect([player.stored[`cmi.${SCORE}`], player.stored["cmi.core.lesson_status"]]).toEqual(["50", "completed"]);
});
