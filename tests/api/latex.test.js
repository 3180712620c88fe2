import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { importSource } from "./page-source.js";
import { noLatex, pagesOf } from "./pdf.js";
import { ct } from "./support.js";
import { workspace } from "./workspace.js";

const {
  readyAssignments,
  COMMANDS,
  latexFormula,
  latexDocument,
  latexText,
  messages,
  paperOf,
  papersToLatex,
  Translator,
} = await importSource(
  "web/homework/ready.ts",
  "web/homework/paper.ts",
  "web/homework/paper-latex.ts",
  "web/locales/translator.ts",
  "web/exports/latex-formula.ts",
  "web/exports/latex-document.ts",
  "web/exports/latex-text.ts",
  "web/locales/messages/index.ts",
);

const sheet = (questions, more = {}) => ({
  codetree: 2,
  id: "sheet",
  ...more,
  questions: questions.map((question, index) => ({ id: `q${index}`, ...question })),
});

function exported(t, assignment, flags = "", students = "s1") {
  const { run } = workspace(t, { "sheet.json": assignment });
  const { status, stdout, stderr } = run(`export sheet.json --format latex --students - -o - ${flags}`, students);
  assert.equal(status, 0, stderr);
  return stdout;
}

/** The pages' text, once the log is known to hold no error, no overfull box and no missing sign. */
function compiled(t, tex, engine = "pdflatex") {
  const { folder } = workspace(t);
  writeFileSync(join(folder, "sheet.tex"), tex);
  const options = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
  const { status } = spawnSync(engine, [...options, "sheet.tex"], { cwd: folder });
  const log = readFileSync(join(folder, "sheet.log"), "latin1");
  assert.equal(status, 0, log.slice(-1500));
  assert.deepEqual(log.match(/^(?:Overfull|Missing character).*\n.*/gm), null);
  return pagesOf(readFileSync(join(folder, "sheet.pdf")));
}

/** What a task cannot draw for itself, by the kind of the parameter. */
const NEEDED = { expected: "1/2", options: ["$H$", "$L$"], correct: [0] };

const everyTask = sheet(
  ct.tasks().map(({ task, schema }) => ({
    task,
    prompt: "Answer this.",
    ...Object.fromEntries(schema.parameters.flatMap(({ name }) => (NEEDED[name] ? [[name, NEEDED[name]]] : []))),
  })),
);

const AWKWARD = [
  "\\",
  "{",
  "}",
  "$",
  "&",
  "#",
  "%",
  "_",
  "^",
  "~",
  "<",
  '"',
  "'",
  "`",
  "[",
  "*",
  " ",
  "é",
  "œ",
  "中",
  "😀",
];

describe("exported LaTeX compiles", { skip: noLatex }, () => {
  for (const language of ["en", "fr"]) {
    for (const key of ["", "--key"]) {
      test(`every task and every ready sheet, in ${language} ${key}`, (t) => {
        const env = { ct, tr: new Translator(language) };
        const papers = [everyTask, ...readyAssignments].map((each) => paperOf(env, each, "s1", key ? "key" : "sheets"));
        const pages = compiled(t, papersToLatex(env, papers));
        for (const page of pages) assert.match(page, /^.*s1\n/);
        assert.match(pages.join(), new RegExp(`Question ${everyTask.questions.length} `));
        assert.deepEqual(pages.join().match(/.*U\+[\dA-F]{4}.*/g), null);
      });
    }
  }

  for (const [engine, language] of [
    ["pdflatex", "en"],
    ["pdflatex", "fr"],
    ["lualatex", "fr"],
  ]) {
    test(`awkward symbols and wording stay text, with ${engine} in ${language}`, (t) => {
      const prompt = [
        "Cœur « déjà » ß Žluť ~ 50% a--b <<c>> \\input{nothing} $x^2 ≤ \\lceil \\log_2 K \\rceil \\in \\mathbb{N}$",
        "$\\input{nothing}$ $\\def\\a{b}\\a$ $\\cancel{x}$",
        "$$\\begin{align} a &= b \\\\ c &= d \\end{align}$$",
        `$$${"p_i + ".repeat(60)}1$$`,
        "- one\n  1. **two** `a_b`\n- [ ] three\n\n> quoted\n\n---\n\n```\n  a  b\n\n[c]\n```",
        `| a | b |\n|-|-:|\n| ${"long words ".repeat(30)} | $$x$$ |`,
        `[link](https://example.org/a_b%20c#d) ${"01".repeat(200)}`,
      ].join("\n\n");
      const source = AWKWARD.map((symbol, index) => [symbol, index + 1]);
      const questions = [
        { task: "huffman", source, prompt },
        { task: "lzw-encode", text: AWKWARD.join("").repeat(4) },
        { task: "huffman", source: Array.from({ length: 24 }, (_, index) => [`s${index}`, 2 ** index]) },
      ];
      const assignment = sheet(questions, { title: "R&D #1 $H(X)$", instructions: "# Read\n100% {sure}" });
      for (const key of ["", "--key"]) {
        const pages = compiled(
          t,
          exported(t, assignment, `--language ${language} ${key}`, "a_b&c@x\n\n李\r\n"),
          engine,
        );
        const heads = pages.map((page) => /(\S+)\n/.exec(page)[1]);
        assert.deepEqual(heads, [
          ...Array(pages.length / 2).fill("a_b&c@x"),
          ...Array(pages.length / 2).fill("U+674E"),
        ]);
        const text = pages.join().replace(/\s+/g, " ");
        for (const kept of [
          "R&D #1",
          "100% {sure}",
          "Cœur « déjà » ß Žlu",
          "50% a--b <<c>> \\input{nothing}",
          "$\\input{nothing}$ $\\def\\a{b}\\a$ $\\cancel{x}$",
          "https://example.org/a_b%20c#d",
          "U+4E2D",
          "U+1F600",
        ])
          assert.ok(text.includes(kept), `${kept} is not in ${text.slice(0, 900)}`);
        assert.doesNotMatch(text, /lceil|align/);
      }
    });
  }

  test("a ready sheet fits two pages, with or without room, and its key three", (t) => {
    const env = { ct, tr: new Translator("fr") };
    for (const assignment of readyAssignments.filter(({ exercises }) => exercises)) {
      const papers = ["sheets", "key", "plain"].map((kind) => paperOf(env, assignment, kind, kind));
      const heads = compiled(t, papersToLatex(env, papers)).map((page) => /(\S+)\n/.exec(page)[1]);
      assert.match(heads.join(" "), /^(sheets ){1,2}(key ){1,3}plain( plain)?$/, assignment.id);
    }
  });

  test("a table that wraps has its headings on each line", (t) => {
    const source = Array.from({ length: 40 }, (_, index) => [`s${index}`, 100 + index]);
    const [page] = compiled(t, exported(t, sheet([{ task: "entropy", source }]), "--plain"));
    const lines = page.split("\n").filter((line) => /\bs\d+ +s\d+/.test(line));
    assert.ok(lines.length > 1);
    for (const line of lines) assert.match(line, /^\s*Symbol/);
  });

  test("every command that goes through exists, and every sign of our messages has a glyph", (t) => {
    const checks = [...COMMANDS].map((name) => `\\ifdefined\\${name}\\else lacks ${name}\\fi\n`);
    const signs = new Set(Object.values(messages).flat().join(""));
    const [page] = compiled(t, latexDocument(`${checks.join("")} Signs: ${latexText([...signs].join(" "))}`));
    assert.match(page, /Signs/);
    assert.doesNotMatch(page, /lacks|U\+/);
  });
});

test("TeX that does more than typeset does not go through", () => {
  for (const tex of [
    "\\input{a}",
    "\\write18{a}",
    "\\renewcommand{\\log}{a}",
    "\\verb|\\input{a}|",
    "\\TextOrMath{\\input{a}}{b}",
    "\\text{^^5cinput a}",
    "a % b",
    "a$b",
    "a}",
    "\\begin{document}",
    "\\frac{1}",
  ])
    assert.equal(latexFormula(tex, false), undefined, tex);
  assert.equal(latexFormula("\\frac{1}{2} \\leq 50\\%", false).trim(), "\\frac{1}{2} \\leq 50\\%");
});

test("a key's later part is solved on the code that the key shows", (t) => {
  const source = { a: 4, b: 2, c: 1, d: 1 };
  const questions = [
    { task: "huffman", source },
    { task: "encode", uses: "q0", text: "dcba" },
  ];
  const tex = exported(t, sheet(questions), "--key");
  const words = Object.fromEntries(
    [...tex.matchAll(/\\column\{([a-d])\\tabularnewline\\hline ([01]+)\}/g)].map(([, ...pair]) => pair),
  );
  assert.deepEqual(
    [..."abcd"].map((symbol) => words[symbol].length),
    [1, 2, 3, 3],
  );
  assert.ok(tex.replaceAll(" ", "").includes(`{${words.d}${words.c}${words.b}${words.a}}`));
});

test("the command asks for students, and keeps its flags to their format", (t) => {
  const { run } = workspace(t, { "a.json": sheet([{ task: "entropy" }]), "none.txt": "\n", "class.txt": "s1" });
  for (const [flags, problem] of [
    ["--format latex", /“--students” is missing/],
    ["--format latex --students none.txt", /none.txt: it lists no student/],
    ["--format scorm --key", /--key.*latex/],
  ]) {
    const { status, stderr } = run(`export a.json ${flags}`);
    assert.equal(status, 1);
    assert.match(stderr, problem);
  }
  assert.equal(run("export a.json --format latex --students class.txt --key").stderr, "a-key.tex\n");
});
