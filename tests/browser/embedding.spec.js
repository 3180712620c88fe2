import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { examplesOf } from "../api/manual.js";
import { htmlDocument, SMALL_ASSIGNMENT, STRICT_POLICY } from "./site.js";
import {
  downloadOf,
  example,
  expect,
  exported,
  field,
  figure,
  fragment,
  open,
  panel,
  press,
  siteOnDisk,
  test,
} from "./support.js";

const homeworkLink = fragment({
  lab: "homework",
  state: { method: "assignment", assignment: { assignment: SMALL_ASSIGNMENT } },
  panels: [],
  embed: true,
});

/** The main job, and a plot that needs the worker or its fallback. */
async function expectWorking(scope) {
  await field(scope, "Weight, row 2").fill("1/2");
  await field(scope, "Weight, row 1").fill("19%");
  await expect(figure(scope, "Mean length")).toHaveText("2.11");
  await expect(panel(scope, "blocks").locator("svg[role=img] .line")).toBeVisible();
}

test("elements share one module and nothing else, and leave their host alone", async ({ page, newSite }) => {
  const [app, course] = [await newSite(), await newSite()];
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    globalThis.modules = 0;
    WebAssembly.instantiate = (bytes, imports) => {
      // The small module that unpacks the core is not counted.
      if (!imports.mixer) globalThis.modules++;
      return instantiate(bytes, imports);
    };
  });
  const address = course.add(
    "/course.html",
    htmlDocument(`<style>body { font: italic 40px serif; color: red; text-transform: uppercase } button, h2 { display: none }</style>
      <script src="${app.script}"></script><script src="${app.script}"></script><p class="panel">host</p>
      <codetree-playground id="a" source="a:2, b:1, c:1" language="fr" theme="dark"></codetree-playground>
      <codetree-playground id="b" source="1 1 1 1" radix="3" method="fixed" panels="tree figures" readonly></codetree-playground>
      <codetree-playground id="c" method="morse" panels="tree"></codetree-playground><div id="elsewhere"></div>`),
  );
  await page.goto(address);
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  await field(a, "Poids, ligne 1").fill("6");
  await page.evaluate(() => document.querySelector("#elsewhere").append(document.querySelector("#a")));
  await expect(figure(a, "Longueur moyenne")).toHaveText("1,25");
  await field(a, "Poids, ligne 1").fill("2");
  await expect(figure(a, "Longueur moyenne")).toHaveText("1,5");
  await expect(figure(b, "Mean length")).toHaveText("2");
  await expect(b.locator("input")).toHaveCount(0);
  await b.evaluate((element) => element.setAttribute("radix", "4"));
  await expect(figure(b, "Mean length")).toHaveText("1");
  await expect(page.locator("#c").getByRole("alert")).toContainText("“morse” is not a choice for “method”");

  await expect(a.locator("h2").first()).toHaveCSS("text-transform", "none");
  await expect(page.locator("p.panel")).toHaveCSS("border-top-width", "0px");
  expect([page.url(), await page.title(), await page.evaluate(() => globalThis.modules)]).toEqual([
    address,
    "Course",
    1,
  ]);
  expect(await page.evaluate(async () => (await Codetree.load()).entropy([1, 1]))).toBe(1);
});

test("the example course page hears the score", async ({ page }) => {
  await page.goto(siteOnDisk.replace("index", "course"));
  await expect(page.locator("codetree-playground").first().locator(".node.entry")).toHaveCount(4);
  await field(page, "Codeword of A").fill("0");
  await expect(page.locator("output")).toHaveText("0 of 1");
});

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`in a frame of another origin ${sandbox}, it works and reports its height`, async ({ page, newSite }) => {
    const [app, course] = [await newSite(), await newSite()];
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    const listener = `<script>onmessage = ({ data }) => { if (data.subject === "lti.frameResize") frame.height = data.height; }</script>`;
    await page.goto(
      course.add(
        "/c.html",
        htmlDocument(`${listener}<iframe id="frame" ${sandbox} width="1300" height="50" src="${app.index}"></iframe>`),
      ),
    );
    await expectWorking(page.frameLocator("iframe"));
    await expect.poll(async () => Number(await page.locator("iframe").getAttribute("height"))).toBeGreaterThan(1000);
    expect(requests).toContain(app.script.replace("codetree.js", "start.js"));
    expect(
      requests.filter(
        (url) => !url.startsWith("blob:") && !url.startsWith(app.origin) && !url.startsWith(course.origin),
      ),
    ).toEqual([]);
  });
}

test("the single script's worker does its job, without falling back", async ({ page, newSite }) => {
  await page.addInitScript(() => {
    globalThis.replies = [];
    globalThis.Worker = class extends Worker {
      constructor(url) {
        super(url);
        this.addEventListener("message", ({ data }) => globalThis.replies.push(...Object.keys(data)));
      }
    };
  });
  const site = await newSite();
  const markup = `<script src="${site.script}"></script><codetree-playground></codetree-playground>`;
  await page.goto(site.add("/course.html", htmlDocument(markup)));
  await panel(page, "blocks").scrollIntoViewIfNeeded();
  await expect.poll(() => page.evaluate(() => globalThis.replies)).toContain("value");
});

test("under a strict content policy it works, styled, without its worker", async ({ page, newSite }) => {
  await page.addInitScript(() => {
    globalThis.violations = [];
    addEventListener("securitypolicyviolation", (event) => globalThis.violations.push(event.effectiveDirective));
  });
  await page.goto((await newSite(STRICT_POLICY)).index);
  await expectWorking(page);
  await expect(page.locator(".gauge-dot")).not.toHaveCSS("left", "0px");
  expect((await exported(panel(page, "tree"), "PNG")).length).toBeGreaterThan(5000);
  expect([...new Set(await page.evaluate(() => globalThis.violations))]).toEqual(["worker-src"]);
});

test("with storage blocked, homework says so and still works", async ({ page, newSite }) => {
  const site = await newSite();
  await page.goto(
    site.add(
      "/c.html",
      htmlDocument(
        `<iframe sandbox="allow-scripts" width="900" height="900" src="${site.index}${homeworkLink}"></iframe>`,
      ),
    ),
  );
  const frame = page.frameLocator("iframe");
  await expect(frame.getByText("does not let the page save")).toBeVisible();
  await frame.getByLabel("Your student number").fill("s1");
  await press(frame, "Begin");
  await field(frame, "Value").first().fill("1");
  await press(frame, "Text to copy");
  await expect(field(frame, "Text to copy")).toHaveValue(/^CODETREE1\[/);
});

test("SPLICE: state comes back from the parent alone, and nothing is reported meanwhile", async ({ page, newSite }) => {
  const [app, course] = [await newSite(), await newSite()];
  const recorder =
    "<script>seen = []; onmessage = ({ data }) => data.subject.startsWith('SPLICE') && seen.push(data)</script>";
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.goto(
    course.add(
      "/c.html",
      htmlDocument(
        `${recorder}<iframe width="900" height="900" src="${app.index}${homeworkLink}"></iframe><iframe name="stranger" srcdoc="x"></iframe>`,
      ),
    ),
  );
  const frame = page.frameLocator("iframe >> nth=0");
  const seen = () => page.evaluate(() => globalThis.seen);
  await frame.getByLabel("Your student number").fill("s1");
  await press(frame, "Begin");
  await field(frame, "Value").nth(1).fill("2");
  const [request, ...early] = await seen();
  expect([request.subject, early]).toEqual(["SPLICE.getState", []]);

  const response = (value, id) => ({
    subject: "SPLICE.getState.response",
    message_id: id,
    state: { codetree: 1, assignment: "small", student: "S1", answers: { q1: { value } } },
  });
  await page
    .frame("stranger")
    .evaluate((message) => parent.frames[0].postMessage(message, "*"), response("666", request.message_id));
  for (const message of [response("667", "another id"), response("1", request.message_id)])
    await page.evaluate((each) => frames[0].postMessage(each, "*"), message);
  await expect(field(frame, "Value").first()).toHaveValue("1");
  await expect
    .poll(async () => (await seen()).slice(1).map(({ subject, score }) => [subject, score]))
    .toEqual([["SPLICE.reportScoreAndState", 1]]);
});

test("each form from the Share dialog gives the same figure", async ({ page, context, newSite }, info) => {
  const [app, course] = [await newSite(), await newSite()];
  await page.goto(app.index);
  await example(page, "Ternary Huffman");
  await press(page, "Share");
  await press(page, "The tree or picture alone");
  await page.getByLabel("Read-only").check();
  await expect(page.locator(".preview .panel")).toHaveCount(1);
  const textOf = async (form) => {
    await press(page, form);
    return field(page, form).inputValue();
  };
  const addresses = [
    await textOf("Link"),
    course.add("/frame.html", htmlDocument(await textOf("Frame"))),
    course.add("/script.html", htmlDocument(await textOf("Script"))),
  ];
  await press(page, "HTML file");
  writeFileSync(info.outputPath("one.html"), (await downloadOf(page, () => press(page, "Download"))).buffer);
  for (const address of [...addresses, pathToFileURL(info.outputPath("one.html")).href]) {
    const viewer = await context.newPage();
    await viewer.goto(address);
    const scope = address.endsWith("frame.html") ? viewer.frameLocator("iframe") : viewer;
    await expect(scope.locator(".node.unused"), address).toHaveCount(1);
    await expect(scope.locator(".panel")).toHaveCount(1);
  }
});

test("an assignment's script snippet fires the score and the submission", async ({ page, newSite }) => {
  const [app, course] = [await newSite(), await newSite()];
  await open(page, "homework", {
    method: "teacher",
    teacher: { assignment: SMALL_ASSIGNMENT, students: "private list" },
  });
  await press(page, "Share");
  await field(page, "Address of the site").fill(app.index);
  await press(page, "Script");
  const snippet = await field(page, "Script").inputValue();
  const shared = String(gunzipSync(Buffer.from(/"assignment", "v1\.([\w-]+)"/.exec(snippet)[1], "base64url")));
  expect(shared).toContain(SMALL_ASSIGNMENT.title);
  expect(shared).not.toContain("private list");
  await page.goto(
    course.add(
      "/c.html",
      htmlDocument(
        `${snippet}<script>addEventListener("codetree-score", (event) => { last = event.detail; })</script>`,
      ),
    ),
  );
  await page.getByLabel("Your student number").fill("s1");
  await press(page, "Begin");
  await field(page, "Value").first().fill("1");
  expect(await page.evaluate(() => globalThis.last)).toMatchObject({
    score: 0.5,
    finished: false,
    submission: { student: "s1", answers: { q1: { value: "1" } } },
  });
});

test("the manual's example shows a ternary tree in French, and an exercise", async ({ page, newSite }) => {
  const [{ text }] = examplesOf("docs/embedding.md");
  const site = await newSite();
  await page.goto(site.add("/manual.html", htmlDocument(text.replace("codetree.js", site.script))));
  await expect(page.locator("codetree-playground .sentence")).toContainText("1,3");
  await expect(page.locator("codetree-homework")).toContainText("Give a Huffman code");
});

const NOT_ASCII = /[^\n -~]/;

test("the script is ASCII, and so is the copy that it writes of itself", async ({ page }) => {
  const script = readFileSync("dist/site/codetree.js");
  expect(script.findIndex((byte) => byte > 127)).toBe(-1);
  await open(page, "build");
  await press(page, "Share");
  await press(page, "HTML file");
  const { buffer } = await downloadOf(page, () => press(page, "Download"));
  const copy = buffer.subarray(buffer.indexOf("<script>"));
  expect([copy.length > script.length / 2, copy.findIndex((byte) => byte > 127)]).toEqual([true, -1]);
});

for (const [encoding, meta] of [
  ["Latin-1", '<meta charset="iso-8859-1">'],
  ["no declared encoding", ""],
]) {
  test(`it works on a page with ${encoding}`, async ({ page, newSite }) => {
    const site = await newSite();
    const markup = `<!doctype html>${meta}<title>Cours</title><link rel="icon" href="data:,"><script src="${site.script}"></script>
      <codetree-playground language="fr" source="é:2, b:1, c:1"></codetree-playground>`;
    await page.goto(site.add("/cours.html", Buffer.from(markup, "latin1")));
    expect(await page.evaluate(() => document.characterSet)).not.toBe("UTF-8");
    await expect(figure(page, "Longueur moyenne")).toHaveText("1,5");
    await expect(page.getByText("Efficacité").first()).toBeVisible();
    await expect(panel(page, "blocks").locator("svg[role=img] .line")).toBeAttached();
    expect(await page.locator("codetree-playground").evaluate((each) => each.shadowRoot.textContent)).not.toMatch(
      /Ã|â€|\\u/,
    );
  });
}

test("two snippets are ASCII, and survive an editor that deletes custom elements", async ({ page, newSite }) => {
  const [app, course] = [await newSite(), await newSite()];
  const snippetOf = async (lab, state) => {
    await page.goto("about:blank");
    await open(page, lab, state);
    await press(page, "Share");
    await field(page, "Address of the site").fill(`${app.origin}/deep/été/../path/`);
    await press(page, "Script");
    await expect(page.getByText("View → Source code")).toBeVisible();
    return field(page, "Script").inputValue();
  };
  const pasted = `${await snippetOf("build")}<hr>${await snippetOf("homework", { method: "teacher", teacher: { assignment: SMALL_ASSIGNMENT } })}`;
  expect(pasted).not.toMatch(NOT_ASCII);
  const saved = await page.evaluate((markup) => {
    const { body } = new DOMParser().parseFromString(markup, "text/html");
    for (const each of body.querySelectorAll("*")) if (each.localName.includes("-")) each.remove();
    return body.innerHTML;
  }, pasted);
  await page.goto(course.add("/c.html", htmlDocument(saved)));
  await expect(figure(page.locator("div:has(+ hr)"), "Mean length")).toBeVisible();
  await expect(page.locator("hr + div").getByLabel("Your student number")).toBeVisible();
});

test("under a policy that forbids WebAssembly, an element says what to allow", async ({ page, newSite }) => {
  const site = await newSite({ "content-security-policy": "script-src 'self'" });
  const body = `<script src="${site.script}"></script><codetree-playground language="fr"></codetree-playground>`;
  await page.goto(site.add("/course.html", htmlDocument(body)));
  await expect(page.getByRole("alert")).toContainText("La page doit autoriser WebAssembly");
  expect(await page.evaluate(() => globalThis.Codetree.load().catch(({ message }) => message))).toContain(
    "WebAssembly",
  );
});
