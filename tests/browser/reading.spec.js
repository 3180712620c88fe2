// What the page says of a pasted or opened table, and tables that leave it and come back.
import { load } from "codetree";
import {
  expect,
  exported,
  field,
  figure,
  file,
  fragment,
  open,
  panel,
  paste,
  press,
  siteOnDisk,
  tableSource,
  test,
  upload,
} from "./support.js";

const ct = await load();

const LANGUAGES = "letter;French;English\ne;0,5;0,7\nt;0,25;0,2\na;0,25;0,1";
const PASTE_FIELD = "A table or a list, in any form";
const AUTOMATIC = "Back to the automatic reading";
/** In Windows-1251, а to я are the bytes E0 to FF. */
const cyrillic = (text) =>
  Uint8Array.from(text, (sign) => (sign < "а" ? sign.charCodeAt(0) : sign.charCodeAt(0) - 0x350));

const reading = (page) => page.getByRole("group", { name: "How it was read" });
const choose = (page, name) => reading(page).getByRole("button", { name }).click();
const unfold = (page, name) => reading(page).locator("summary", { hasText: name }).click();

test("a paste into the grid says how it was read, until a cell is edited", async ({ page }) => {
  await open(page);
  await paste(
    field(page, "Symbol, row 1"),
    "\\begin{tabular}{ll}\nx & p \\\\\na & \\frac{1}{4} \\\\\nb & \\frac{3}{4} \\\\\nTotal & 1\n\\end{tabular}",
  );
  await expect(reading(page)).toContainText("Read as a LaTeX table: 2 symbols");
  await expect(reading(page)).toContainText("skipped as a total");
  await field(page, "Weight, row 1").fill("1");
  await expect(reading(page)).toHaveCount(0);
});

test("a table in the grid is read again from the pasted text", async ({ page }) => {
  await open(page);
  await paste(field(page, "Symbol, row 1"), "symbol;p;other\na;0.5;7\nb;0.25;2\nc;0.25;1");
  await expect(figure(page, "Mean length")).toHaveText("1.5");
  await choose(page, "Use column 3");
  await expect(field(page, "Weight, row 1")).toHaveValue("7");
  await expect(reading(page)).toBeFocused();
  await press(page, AUTOMATIC);
  await expect(field(page, "Weight, row 1")).toHaveValue("0.5");
});

test("a refusal offers its columns; the link keeps the choice, and another table drops it", async ({ page }) => {
  await open(page);
  await paste(field(page, "Symbol, row 1"), LANGUAGES);
  await expect(page.getByRole("alert")).toContainText("could both be the weights");
  await choose(page, "Use column 3: English");
  await expect(figure(page, "Mean length")).toHaveText("1.3");
  await expect(async () => {
    const other = await page.context().newPage();
    await other.goto(page.url());
    await expect(reading(other)).toContainText("column 3", { timeout: 5000 });
  }).toPass();
  await field(page, PASTE_FIELD).press("ControlOrMeta+End");
  await page.keyboard.type("0");
  await expect(reading(page)).toContainText("3 symbols · column 3");
  await field(page, PASTE_FIELD).fill("a 1\nb 1");
  await expect(figure(page, "Mean length")).toHaveText("1");
  await expect(page.getByRole("button", { name: AUTOMATIC })).toHaveCount(0);
});

test("many columns are folded, and fit a narrow page", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  const row = (name, cell) => [name, ...Array.from({ length: 14 }, (_, index) => cell(index))].join(";");
  const pasted = [
    row("letter", (index) => `Language ${index}`),
    row("a", (index) => index + 1),
    row("b", () => 20),
    row("c", () => 30),
  ].join("\n");
  await open(page, "build", { source: { mode: "paste", pasted } });
  await expect(reading(page).getByRole("button", { name: "Use column" })).toHaveCount(0);
  await unfold(page, "Choose a column");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  await choose(page, "Language 13");
  await expect(reading(page)).toContainText("3 symbols · column 15");
  await expect(reading(page)).toContainText("Columns 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14 were not used.");
});

for (const [mode, content] of [
  ["paste", "буква;частота\nо;2\nе;1\nа;1"],
  ["text", "ооеаооеа"],
]) {
  test(`a file opened in ${mode} mode is read again in another encoding`, async ({ page }) => {
    await open(page, "build", { source: { mode } });
    await upload(page, file("ru.txt", cyrillic(content)));
    // The table is refused, and so its encodings are offered at once.
    if (mode === "text") await unfold(page, "Choose an encoding");
    await choose(page, "windows-1251");
    await expect(reading(page)).toContainText("ile in windows-1251");
    await expect(page.locator(".node.entry .label")).toHaveText([/[оеа]/, /[оеа]/, /[оеа]/]);
    await press(page, AUTOMATIC);
    await expect(page.getByRole("button", { name: AUTOMATIC })).toHaveCount(0);
  });
}

test("a code with two columns of codewords", async ({ page }) => {
  await open(page, "inspect", { mode: "table" });
  await paste(field(page, "Symbol, row 1"), "a -> 0, b -> 01, c -> 10");
  await expect(field(page, "Codeword, row 2")).toHaveValue("01");
  await expect(reading(page)).toContainText("Read as a list: 3 codewords");
  await paste(field(page, "Symbol, row 1"), "x;C1;C2\na;0;00\nb;10;01\nc;11;10");
  await choose(page, "Use column 3");
  await expect(figure(page, "Kraft sum")).toHaveText("0.75");
});

test("a joint table says its size", async ({ page }) => {
  await open(page, "measure", { method: "joint", joint: { table: "[[0.1, 0.2, 0.1], [0.3, 0.2, 0.1]]" } });
  await expect(reading(page)).toContainText("Read as a program’s data: 2 rows, 3 columns");
  await open(page, "measure", { method: "joint", joint: { table: "0;1\n1;1\n1;1", options: { header: true } } });
  await expect(reading(page)).toContainText("2 rows");
  await press(page, AUTOMATIC);
  await expect(reading(page)).toContainText("3 rows, 2 columns");
});

test("two laws are chosen among three, and a refusal names its cause", async ({ page }) => {
  await open(page, "measure", { method: "divergence" });
  await paste(field(page, "Symbol, row 1"), "letter;fr;en;de\ne;5;6;8\nt;3;1;1\na;2;3;7");
  await expect(page.getByRole("alert")).toContainText("Choose p and q");
  await page.getByLabel("Column of p").selectOption({ label: "de" });
  await page.getByLabel("Column of q").selectOption({ label: "fr" });
  await expect(field(page, "p, row 3")).toHaveValue("7");
  await expect(field(page, "q, row 3")).toHaveValue("2");
  await paste(field(page, "Symbol, row 1"), "a;1;2\nb;-1;3");
  await expect(page.getByRole("alert")).toContainText("negative");
  await expect(field(page, "p, row 3")).toHaveValue("7");
});

test("the composer writes a chosen reading as a plain table", async ({ page }) => {
  const assignment = { codetree: 2, id: "td", questions: [{ id: "q1", task: "entropy", source: "A 1; B 1" }] };
  await open(page, "homework", { method: "teacher", teacher: { assignment } });
  const source = page.locator("ct-table-field textarea");
  await source.fill(LANGUAGES);
  await choose(page, "Use column 3");
  await expect(source).toHaveValue("Symbol;Weight\ne;0,7\nt;0,2\na;0,1");
  await expect(page.locator(".sample-pane")).toContainText(/0[.,]7/);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.getByText("was read as the header")).toHaveCount(1);
  await choose(page, "Use column 2");
  await expect(source).toHaveValue(/e;0,5/);
  await press(page, AUTOMATIC);
  await expect(source).toHaveValue(LANGUAGES);
});

test("a code point can be typed in the grid, and skipped blanks are told", async ({ page }) => {
  await open(page, "build", { source: tableSource({ a: 1, b: 1 }) });
  await field(page, "Symbol, row 2").clear();
  await page.keyboard.type("U+1F600");
  await field(page, "Text").fill("a 😀");
  await expect(panel(page, "coder")).toContainText("2 symbols in 2 bits");
  await expect(panel(page, "coder")).toContainText("1 blank character");
});

test("a pasted symbol keeps the space at its edge", async ({ page }) => {
  await open(page);
  await paste(field(page, "Symbol, row 1"), "a␣;1\nb;1");
  await expect(page.locator(".node.entry .label")).toContainText(["a␣"]);
});

const SYMBOLS = [" ", "-", "=", "␣", "\u200d", '"', ",", "|", "\n", "Σ"];
const WORDS = [...SYMBOLS, "total", "P(a)"];
const source = (symbols) => ({ rows: symbols.map((symbol, index) => [symbol, String(index + 1)]) });
const pairs = SYMBOLS.slice(0, 3).flatMap((first) => SYMBOLS.slice(0, 3).map((second) => first + second));
const code = WORDS.map((symbol, index) => [symbol, `${"1".repeat(index)}0`, String(index + 1)]);
const laws = WORDS.map((symbol, index) => [symbol, String(index + 1), "1"]);
const symbolsOfSource = (bytes) => ct.parseSource(bytes).symbols;
const symbolsOfCode = (bytes) => ct.parseCode(bytes).symbols;
const labels = (bytes) => [ct.parseJoint(bytes).rowLabels, ct.parseJoint(bytes).columnLabels];

/** The lab, its state, the panel with the table, the readers, and what each should give. */
const EXPORTS = {
  "a source with its code": ["build", { source: source(WORDS) }, "source", [symbolsOfSource, symbolsOfCode], WORDS],
  "a counted text": [
    "build",
    { source: { mode: "text", text: "aaa  \n" } },
    "source",
    [symbolsOfSource, symbolsOfCode],
    ct.countSymbols("aaa  \n").symbols,
  ],
  "a code on blocks": [
    "build",
    { source: source(SYMBOLS.slice(0, 3)), blockLength: 2 },
    "blocks",
    [symbolsOfSource, symbolsOfCode],
    pairs,
  ],
  "the methods compared": [
    "build",
    { source: source(WORDS) },
    "comparison",
    [(bytes) => ct.parseCode(bytes, { column: 2 }).symbols],
    WORDS,
  ],
  "an inspected code": ["inspect", { mode: "table", rows: code }, "figures", [symbolsOfSource, symbolsOfCode], WORDS],
  "the terms of an entropy": ["measure", { entropy: { source: source(WORDS) } }, "plot", [symbolsOfSource], WORDS],
  "two laws": [
    "measure",
    { method: "divergence", divergence: { rows: laws } },
    "plot",
    [(bytes) => ct.parseSource(bytes, { column: "q" }).symbols],
    WORDS,
  ],
  "a joint law": [
    "measure",
    { method: "joint", joint: { table: 'X;␣;"p(x)";"-"\n"total";1;2;3\n",";4;5;6' } },
    "table",
    [labels],
    [
      ["total", ","],
      [" ", "p(x)", "-"],
    ],
  ],
  "a dictionary": [
    "sequences",
    { tunstall: { source: tableSource({ " ": 1, "-": 1 }), length: 2 } },
    "table",
    [symbolsOfSource, symbolsOfCode],
    ["  ", " -", "- ", "--"],
  ],
};

for (const [name, [lab, state, id, readers, expected]] of Object.entries(EXPORTS)) {
  test(`the export of ${name} reads back`, async ({ page }) => {
    for (const language of ["en", "fr"]) {
      await page.goto("about:blank");
      await page.goto(siteOnDisk + fragment({ lab, state, language }));
      for (const format of ["CSV", "Markdown", "LaTeX"]) {
        const bytes = await exported(
          id === "comparison"
            ? panel(page, id).locator("ct-table").last()
            : panel(page, id)
                .filter({ has: page.locator("ct-export") })
                .first(),
          format,
        );
        for (const read of readers) expect(read(bytes), String(bytes)).toEqual(expected);
      }
    }
  });
}
