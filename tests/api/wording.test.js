// A teacher's Markdown and TeX, through the forms that need no browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./page-source.js";

const { richHtml, plainText, readMarkdown, placeholdersIn, texFaults, formulasIn } = await importSource(
  "web/documents/markdown.ts",
  "web/documents/tex.ts",
  "web/hosts/rich-html.ts",
);

const formulas = (text, fillings) => formulasIn(readMarkdown(text, fillings).blocks).map(({ tex }) => tex);

test("wording written before Markdown loses no character", () => {
  for (const text of [
    "a*b*c and 2*3*4 and (a+b)*c*(d)",
    "2**3 + 2**4",
    "x_1_2 and p_i, q_i",
    "{0,1}*, then {a,b}*.",
    "5$ and 6$",
    "$5 and $6, or 5 $ et 6 $",
    "~5 or ~6",
    "a <b> c &amp; d",
    "[1]: Cover",
    "X \\ Y",
    "1. foo",
    "\ue0000\ue001",
  ])
    assert.equal(plainText(text), text);
  assert.equal(richHtml("    a\nb\n==="), "<p>a<br>b<br>===</p>");
  assert.equal(richHtml("1. a\n3. b"), '<ol><li value="1"><p>a</p></li><li value="3"><p>b</p></li></ol>');
});

test("Markdown's blocks and emphasis", () => {
  assert.equal(
    richHtml("# T\n*a* **b** `c*d*`\n\n> q\n\n- i\n\n[l](https://example.org/a_b)"),
    "<h4>T</h4><p><em>a</em> <strong>b</strong> <code>c*d*</code></p><blockquote><p>q</p></blockquote>" +
      '<ul><li><p>i</p></li></ul><p><a href="https://example.org/a_b" rel="noopener noreferrer">l</a></p>',
  );
});

test("TeX is found between each kind of delimiter, and Markdown does not see into it", () => {
  assert.deepEqual(formulas("$a_1*b_2*$ \\(c\\) $$d\n- e$$ \\[f\\] $ g_1 $"), ["a_1*b_2*", "c", "d\n- e", "f", "g_1"]);
  assert.deepEqual(formulas("|a|b|\n|-|-|\n|$H(X|Y)$|2|"), ["H(X|Y)"]);
  assert.deepEqual(formulas("`$a$` and \\$b\\$"), []);
  assert.equal(plainText("\\$b\\$"), "$b$");
  assert.equal(plainText("**TD** $\\alpha = \\frac{1}{n+1}$"), "TD α=1/(n+1)");
});

test("HTML, images and other links stay text", () => {
  const html = richHtml(
    "<img src=x>\n\n![a](https://example.org/a.png) [b](javascript:f()) [c](data:x) <javascript:f()> [d](/e)",
  );
  assert.deepEqual(new Set(html.match(/<\w+/g)), new Set(["<p"]));
  assert.match(html, /\[b\]\(javascript:f\(\)\)/);
});

test("faulty, untrusted and endless TeX is listed, and is not handed to another typesetter", () => {
  const faulty = [
    "\\frac{1",
    "\\nosuch",
    "\\href{https://example.org}{a}",
    "\\includegraphics{a}",
    "\\def\\a#1{\\a{#1#1}}\\a b",
  ];
  const text = [...faulty, "x^2"].map((tex) => `\\(${tex}\\)`).join(" ");
  assert.deepEqual(
    texFaults(text).map(({ source }) => source.slice(2, -2)),
    faulty,
  );
  assert.equal(texFaults("$\\nosuch$")[0].command, "\\nosuch");
  assert.deepEqual(richHtml(text).match(/\\\(.*?\\\)/g), ["\\(x^2\\)"]);
});

test("a placeholder's data is never read as Markdown or TeX", () => {
  const data = "*a* $b$ \\c{_%} {{n}}";
  const fillings = new Map([
    ["text", { text: data }],
    ["n", { text: "12" }],
  ]);
  assert.equal(plainText("{{text}} {{ n }} {{other}}", fillings), `${data} 12 {{other}}`);
  assert.deepEqual(formulas("{{text}} $2^{{n}}$", fillings), ["2^{12}"]);
  assert.deepEqual(texFaults("$x = {{text}}$", fillings), []);
  assert.deepEqual(placeholdersIn("{{n}} `{{text}}` $\\frac{{a}}{{{radix}}}$ \\{{no}} {{n}}"), ["n", "text", "radix"]);
});

test("a figure interrupts its paragraph", () => {
  const { blocks } = readMarkdown("The law is {{source}}. Go on.", new Map([["source", { text: "", as: "figure" }]]));
  assert.deepEqual(
    blocks.map(({ name, content }) => name ?? content[0].text),
    ["The law is ", "source", "Go on."],
  );
});
