import { strFromU8, unzipSync } from "fflate";
import { encode } from "uqr";
import { htmlDocument, STRICT_POLICY } from "./site.js";
import {
  downloadOf,
  expect,
  exported,
  field,
  figure,
  fragment,
  open,
  panel,
  press,
  sentence,
  tableSource,
  test,
} from "./support.js";

test.use({ viewport: { width: 1280, height: 720 } });

const source = tableSource({ E: 0.48, A: 0.21, S: 0.12, T: 0.08, U: 0.06, Y: 0.05 });
const built = (method) => ["build", { source, method }];
const coder = (method, state) => ["sequences", { method, [method]: state }];
const abc = tableSource({ a: 0.5, b: 0.3, c: 0.2 });

/** Each view, with something that it is about and something that only its last steps find. */
const VIEWS = {
  Huffman: [...built("huffman"), /0[.,]48/, /00001/],
  "Shannon-Fano": [...built("shannon-fano"), /0[.,]48/, /11111/],
  // Y starts at 0.95 = 0.11110… in binary, and its middle is 0.975 = 0.111110…
  Shannon: [...built("shannon"), /0[.,]48/, /11110/],
  "Shannon-Fano-Elias": [...built("shannon-fano-elias"), /0[.,]48/, /111110/],
  "Fixed length": [...built("fixed"), /0[.,]48/, /101/],
  "Sardinas-Patterson": ["inspect", undefined, /\{1, 011, 01110, 1110, 10011\}/, /not uniquely|pas uniquement/],
  Kraft: ["inspect", { mode: "lengths" }, /H\s+4|H\s+1111\s+4/, /1111/],
  Tunstall: [...coder("tunstall"), /p\(a\) = 0[.,]7/, /aaaab/],
  LZ78: [...coder("lz78"), /1011010100010/, /\(1,0\)/],
  "LZ78 decoding": [...coder("lz78", { typed: "tokens", value: "(0,a) (1,b) (2,c)" }), /\(2,c\)/, /aababc/],
  LZW: [...coder("lzw"), /TOBEORNOTTOBEORTOBEORNOT/, /EOR\b/],
  LZ77: [...coder("lz77"), /cabracadabrarrarrad/, /\(3,5,d\)/],
  LZSS: [...coder("lzss"), /abracadabra␣abracadabra/, /\(12,11\)/],
  "Run lengths": [...coder("run-length"), /AAAAABBBBCCCCCC/, /6C/],
  "Runs of a picture": [
    ...coder("run-length", { picture: true, notation: "lengths", columns: 6, typed: "tokens", value: "7 4 2 4 1" }),
    /7 4 2 4 1/,
    /11110/,
  ],
  "Adaptive Huffman": [
    ...coder("adaptive-huffman", { value: "aardvark", alphabet: "abcdefghijklmnopqrstuvwxyz" }),
    /aardvark/,
    /110001010/,
  ],
  rANS: [...coder("rans"), /CABA/, /114/],
  "rANS decoding": [
    ...coder("rans", { source: tableSource({ A: 3, B: 3, C: 2 }), typed: "tokens", value: "114" }),
    /114/,
    /CABA/,
  ],
  BWT: [...coder("bwt"), /BANANA/, /BNN~AAA/],
  "BWT decoding": [...coder("bwt", { typed: "tokens", value: "TGCA~AA", endMark: "~" }), /TGCA~AA/, /GATACA/],
  "Move-to-front": [...coder("move-to-front"), /abracadabra/, /0 1 4 2 3 1 4 1 4 4 2/],
  Arithmetic: [...coder("arithmetic"), /bacab/, /0[.,]6275/],
  "Markov law": [...coder("markov", { matrix: "0.9 0.1\n0.2 0.8", steps: 3 }), /0[.,]9/, /0[.,]781/],
  "Markov coding": [...coder("markov", { typed: "text", walk: "coding" }), /abracadabra/, /11 (states|états)/],
  "Integer codes": [...coder("integers"), /5 1 13 2 42/, /00000101010/],
  "Adaptive arithmetic": [
    ...coder("arithmetic", { source: tableSource({ a: 1, b: 1, c: 1 }), coder: { value: "bccb" }, adaptive: true }),
    /bccb/,
    /0[.,]6388/,
  ],
  "Arithmetic decoding": [
    ...coder("arithmetic", { source: abc, coder: { typed: "digits", value: "101000011", count: 4 } }),
    /101000011/,
    /baca/,
  ],
};

const slide = (scope) => scope.locator("dialog ct-slide");

async function startLecture(scope) {
  await scope.getByRole("button", { name: /^(Lecture mode|Mode projection)$/ }).click();
  await expect(slide(scope).locator("table").first()).toBeVisible();
}

/** The texts and controls that are too small, or that the window or a box cuts. */
const faults = (page) =>
  page.getByRole("dialog").evaluate((dialog) => {
    const stage = dialog.querySelector(".stage");
    const zoom = stage.getBoundingClientRect().width / stage.offsetWidth;
    const found = [];
    const check = (name, box, element) => {
      for (let outer = element; outer !== dialog.parentElement; outer = outer.parentElement) {
        if (getComputedStyle(outer).overflow === "visible") continue;
        const { left, top, right, bottom } = outer.getBoundingClientRect();
        if (box.left < left - 2 || box.top < top - 2 || box.right > right + 2 || box.bottom > bottom + 2)
          found.push(`${name} is cut by ${outer.localName}.${outer.classList}`);
      }
    };
    const walker = document.createTreeWalker(dialog, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const element = node.parentElement;
      if (!node.data.trim() || !element.checkVisibility({ visibilityProperty: true })) continue;
      const size = Number.parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? zoom);
      if (size < 21.95) found.push(`${node.data} is ${size} px`);
      const range = new Range();
      range.selectNode(node);
      check(node.data, range.getBoundingClientRect(), element);
    }
    for (const control of dialog.querySelectorAll(".lecture-bar :is(button, input)"))
      check(control.ariaLabel, control.getBoundingClientRect(), control.parentElement);
    const { width, height } = dialog.getBoundingClientRect();
    return width === innerWidth && height === innerHeight ? found : [...found, "the window is not filled"];
  });

async function walk(page, [lab, state, data, outcome], language) {
  await open(page, lab, state);
  if (language === "fr") await press(page, "FR, français");
  await startLecture(page);
  const shown = { useInnerText: true };
  const moves = [
    [undefined, /^(Start|Départ)\./],
    ["Space", /^(Step|Étape) 1 /],
    ["End", /^(Finished|Terminé)\./],
    ["PageUp", /^(?:Step|Étape) (\d+) \w+ \1\./],
  ];
  for (const [index, [key, position]] of moves.entries()) {
    if (key) await page.keyboard.press(key);
    await expect(sentence(slide(page))).toHaveText(position);
    await expect(slide(page)).toContainText(data, shown);
    await expect.poll(() => faults(page)).toEqual([]);
    if (index < 2) await expect(slide(page)).not.toContainText(outcome, shown);
    if (key === "End") await expect(slide(page)).toContainText(outcome, shown);
  }
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

for (const [index, [name, view]] of Object.entries(VIEWS).entries()) {
  const language = index % 2 ? "fr" : "en";
  test(`${name} fits a projector, and keeps its result for the end (${language})`, ({ page }) =>
    walk(page, view, language));
}

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
]) {
  test(`views fit ${viewport.width}×${viewport.height} too`, async ({ page }) => {
    await page.setViewportSize(viewport);
    for (const name of ["Huffman", "Sardinas-Patterson", "Arithmetic", "LZW"]) await walk(page, VIEWS[name], "en");
  });
}

test("keys work at once and after a click, and Escape gives the focus back", async ({ page }) => {
  await open(page, "build", { source, step: 2 });
  await startLecture(page);
  const said = sentence(slide(page));
  await expect(said).toContainText("Step 2 of 5");
  await expect(page.locator(".screen:fullscreen")).toHaveCount(1);
  const keys = { ArrowRight: 3, PageDown: 4, ArrowDown: 5, ArrowLeft: 4, ArrowUp: 3, "Shift+Space": 2 };
  for (const [key, step] of Object.entries(keys)) {
    await page.keyboard.press(key);
    await expect(said).toContainText(`Step ${step} of 5`);
  }
  await press(page.getByRole("dialog"), "Previous step");
  await page.keyboard.press("Space");
  await expect(said).toContainText("Step 2 of 5");
  await page.keyboard.press("Home");
  await expect(said).toContainText("Start.");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(page.getByRole("button", { name: "Lecture mode" })).toBeFocused();
});

test("the lecture ends with full screen, as when the browser keeps Escape for itself", async ({ page }) => {
  await open(page, "build", { source });
  await startLecture(page);
  await expect(page.locator(".screen:fullscreen")).toHaveCount(1);
  await page.evaluate(() => document.exitFullscreen());
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a long table and a long text follow the step", async ({ page }) => {
  await open(page, ...coder("lz77", { value: "the quick brown fox jumps over the lazy dog. ".repeat(4), step: 70 }));
  await startLecture(page);
  await expect(slide(page).locator("tr.marked td").first()).toHaveText(await slide(page).locator("mark").innerText());
  await expect(sentence(slide(page))).toContainText("Step 70");
  await expect.poll(() => faults(page)).toEqual([]);
});

test("a tree too large for the slide stays legible around its step, and shows whole on request", async ({ page }) => {
  await open(page, "build", { source: { mode: "text", text: "abcdefghijklmnopqrstuvwxyz" }, step: 13 });
  await startLecture(page);
  const tooSmall = async () => (await faults(page)).filter((fault) => fault.endsWith("px"));
  const cut = async () => (await faults(page)).filter((fault) => fault.includes("is cut"));
  await expect(slide(page).locator(".node.marked.inner")).toBeInViewport({ ratio: 0.99 });
  expect(await tooSmall()).toEqual([]);
  await press(page, "Whole tree");
  await expect.poll(cut).toEqual([]);
});

test("it works in an element of a sandboxed frame, which is told that it may not print", async ({ page, newSite }) => {
  const site = await newSite();
  const inner = site.add(
    "/inner.html",
    htmlDocument(
      `<script src="${site.script}"></script><codetree-playground panels="tree steps"></codetree-playground>`,
    ),
  );
  await page.goto(
    site.add(
      "/course.html",
      htmlDocument(`<iframe sandbox="allow-scripts" width="1100" height="680" src="${inner}"></iframe>`),
    ),
  );
  const frame = page.frameLocator("iframe");
  await startLecture(frame);
  await page.keyboard.press("Space");
  await expect(sentence(slide(frame))).toContainText("Step 1 of 5");
  await expect.poll(() => faults(frame).then((found) => found.filter((fault) => !fault.endsWith("px")))).toEqual([]);
  await page.keyboard.press("q");
  await expect(frame.locator("a.address")).toHaveAttribute("href", inner);
  await press(frame, "Slides");
  await press(frame, "Print or save as PDF");
  await expect(frame.getByRole("alert")).toContainText("printing is not allowed here");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");
  await expect(frame.getByRole("button", { name: "Lecture mode" })).toBeFocused();
});

test("a failure to load it is told, and the button tries again", async ({ page, newSite }) => {
  const site = await newSite();
  let isDown = true;
  await page.route(`${site.origin}/**/piece.*.js`, async (route) => {
    const response = await route.fetch();
    await (isDown && (await response.text()).includes('"ct-lecture"') ? route.abort() : route.fulfill({ response }));
  });
  await page.goto(site.index);
  await press(page, "Lecture mode");
  await expect(page.getByRole("alert")).toContainText("The lecture mode could not be loaded");
  isDown = false;
  await startLecture(page);
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("the QR code holds a link to the step on show", async ({ page, newSite }) => {
  const site = await newSite(STRICT_POLICY);
  await page.goto(site.index + fragment({ lab: "sequences", state: coder("lz78", { value: "abab" })[1] }));
  await startLecture(page);
  await page.keyboard.press("Space");
  await page.keyboard.press("q");
  const address = page.locator("a.address");
  await expect(address).toHaveText(`${new URL(site.origin).host}/deep/path`);
  await expect(page.getByText("works only on this computer")).toBeVisible();
  const link = await address.getAttribute("href");
  const code = page.getByRole("img", { name: "QR code of the link" });
  expect((await code.boundingBox()).height).toBeGreaterThan(600);
  const modules = await code.evaluate((svg) => {
    const places = Array.from({ length: svg.viewBox.baseVal.width }, (_, at) => at + 0.5);
    return places.map((y) => places.map((x) => svg.firstElementChild.isPointInFill({ x, y })));
  });
  expect(modules).toEqual(encode(link, { border: 4 }).data);
  await page.goto("about:blank");
  await page.goto(link);
  await expect(field(page, "Text")).toHaveValue("abab");
  await expect(sentence(page)).toContainText("Step 1 of 3");
});

test("an element's QR code says that it opens the host page without the state", async ({ page, newSite }) => {
  const site = await newSite();
  const content = `<script src="${site.script}"></script><codetree-playground></codetree-playground>`;
  const address = `${site.add("/course.html", htmlDocument(content))}#v1.2`;
  await page.goto(address);
  await startLecture(page);
  await page.keyboard.press("q");
  await expect(page.locator("a.address")).toHaveAttribute("href", address);
  await expect(page.locator(".qr")).toContainText("without your changes, and not at this step");
  await expect.poll(() => faults(page)).toEqual([]);
});

test("laying out the slides shows its progress, and can be cancelled and started again", async ({ page }) => {
  await open(page, "build", { source });
  await startLecture(page);
  // No frame comes once a deck exists, so it cannot be finished before Cancel is pressed.
  await page.evaluate(() => {
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => document.querySelector("[data-codetree-deck]") || request(callback);
    window.letFramesCome = () => Object.assign(window, { requestAnimationFrame: request });
  });
  await press(page, "Slides");
  await expect(page.getByRole("dialog").getByRole("progressbar")).toBeVisible();
  await page.getByRole("button", { name: "Cancel" }).press("Enter");
  await expect(page.locator("[data-codetree-deck]")).toHaveCount(0);
  await page.keyboard.press("Home");
  await expect(sentence(slide(page))).toContainText("Start.");
  await page.evaluate(() => void letFramesCome());
  await press(page, "Slides");
  await expect(page.getByRole("button", { name: "Print or save as PDF" })).toBeVisible();
  await expect(page.locator(".deck ct-slide")).toHaveCount(7);
});

test("a file on disk and too long a link get no QR code, and too many steps no slides", async ({ page, newSite }) => {
  await open(page);
  await startLecture(page);
  await press(page, "QR code");
  await expect(page.getByRole("alert")).toContainText("a file on this computer");

  const value = Array.from({ length: 1500 }, (_, index) => ((index ** 3 * 7919) % 1_000_003).toString(36)).join("");
  await page.goto((await newSite()).index + fragment({ lab: "sequences", state: coder("lz77", { value })[1] }));
  await startLecture(page);
  await press(page, "QR code");
  await expect(page.getByRole("alert")).toContainText("too long for a QR code");
  await press(page, "Slides");
  await expect(page.getByRole("alert")).toContainText("at most 100 can be exported");
});

test("every step is exported at once, as pages and as pictures", async ({ page, newSite }) => {
  await page.goto((await newSite(STRICT_POLICY)).index + fragment({ lab: "build", state: { source } }));
  await startLecture(page);
  await press(page, "Slides");
  const files = unzipSync((await downloadOf(page, () => press(page, "SVG pictures (zip)"))).buffer);
  const pictures = [0, 1, 2, 3, 4, 5, 6].map((position) => strFromU8(files[`00${position}.svg`]));
  // Each merge adds an inner node.
  expect(pictures.map((svg) => svg.match(/class="node inner/g)?.length ?? 0)).toEqual([0, 1, 2, 3, 4, 5, 5]);
  expect(strFromU8(files["steps.txt"])).toContain("001.svg\tStep 1 of 5. Merge U (0.06) and Y (0.05)");

  await expect(sentence(page.locator(".deck"))).toHaveText([/Start/, /1 of 5/, /2 of/, /3 of/, /4 of/, /5 of/, /Fin/]);
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  expect(pdf.match(/\/MediaBox \[0 0 960 540\]/g)).toHaveLength(7);
  await page.keyboard.press("Escape");
  await expect(page.locator(".deck")).toHaveCount(0);
  expect(await page.evaluate(() => document.adoptedStyleSheets.length)).toBe(0);
});

test("in the lab, codewords grow with the steps and results wait, without moving anything", async ({ page }) => {
  await open(page, "build", { source });
  await expect(figure(page, "Mean length")).toBeVisible();
  await expect(panel(page, "comparison").locator("td.mono").first()).toBeVisible();
  const boxes = () => Promise.all(["source", "figures"].map((id) => panel(page, id).boundingBox()));
  await page.getByRole("button", { name: "Go to the start" }).focus();
  const before = await boxes();
  await page.keyboard.press("Home");
  const words = panel(page, "source").locator("td.mono");
  await expect(words).toHaveText(["", "", "", "", "", "", ""]);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(words).toHaveText(["", "", "", "…1", "…00", "…01", ""]);
  for (const id of ["figures", "coder", "comparison"])
    await expect(panel(page, id)).not.toContainText(/\d/, { useInnerText: true });
  expect(await boxes()).toEqual(before);
  expect(String(await exported(panel(page, "source"), "CSV"))).toContain("00001");
  await press(panel(page, "figures"), "Show the result");
  await expect(figure(page, "Mean length")).toBeVisible();
});

for (const name of ["Sardinas-Patterson", "Kraft", "Tunstall", "LZ78", "LZ77", "Arithmetic"]) {
  test(`in the lab, ${name} shows no result at its start`, async ({ page }) => {
    const [lab, state, , outcome] = VIEWS[name];
    await open(page, lab, state);
    await expect(page.locator("main")).toContainText(outcome, { useInnerText: true });
    await press(page, "Go to the start");
    await expect(page.locator("main")).not.toContainText(outcome, { useInnerText: true });
    // The test does not find Kraft's sum, which therefore stays.
    await expect(page.locator(":is(.badge, .figure):visible")).toHaveText(lab === "inspect" && !state ? [/Kraft/] : []);
    await expect(page.locator("textarea:visible")).toHaveCount(name === "Kraft" || name === "Tunstall" ? 0 : 1);
  });
}

test("in the lab, steps are in sight of what they are about", async ({ page }) => {
  await open(page, ...coder("arithmetic", { source: abc, coder: { value: "bacabacab" } }));
  await press(page, "FR, français");
  for (const part of ["svg.intervals", ".stepper"]) await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
  await open(page, "inspect");
  await press(page, "Aller au départ");
  await expect(panel(page, "steps").getByText("{1, 011, 01110, 1110, 10011}")).toBeInViewport({ ratio: 1 });
});

test("Tunstall's slide lists the words so far", async ({ page }) => {
  await open(page, ...coder("tunstall"));
  await startLecture(page);
  await page.keyboard.press("Space");
  await expect(slide(page).locator("tbody tr")).toHaveText([/aa\s*0\.49/, /ab\s*0\.21/, /b\s*0\.3/]);
});
