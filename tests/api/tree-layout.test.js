import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { importSource } from "./page-source.js";
import { noLatex, pagesOf } from "./pdf.js";
import { ct } from "./support.js";
import { workspace } from "./workspace.js";

const { CodeTree, digitSigns, fitTree, layOut, Translator, toTikz } = await importSource(
  "web/widgets/tree/code-tree.ts",
  "web/widgets/tree/fitting.ts",
  "web/widgets/tree/tikz.ts",
  "web/widgets/tree/layout.ts",
  "web/locales/translator.ts",
);
const tr = new Translator("en");

const list = (length, each) => Array.from({ length }, (_, index) => each(index));
const zipf = (count) => list(count, (index) => Math.ceil(9000 / (index + 1)));
const powers = (count) => list(count, (index) => 2n ** BigInt(Math.max(0, index - 1)));

function modelOf(weights, options = {}, label = (entry) => `s${entry}`) {
  const { tree, radix } = ct.buildCode(
    weights.map((weight, index) => [`s${index}`, String(weight)]),
    options,
  );
  return new CodeTree(tr, tree, { label, signs: digitSigns(radix), unused: radix <= 10 }).whole;
}

/** By brute force: every pair of rectangles, and every pixel of every branch against every rectangle. */
function assertTidy({ boxes, width, height }, name) {
  const digits = boxes.flatMap(({ branch, edge }) => (branch && edge ? { ...branch.digit, width: 8, height: 11 } : []));
  const notes = boxes.flatMap(({ dot, note, noteAt, x, y }) =>
    dot && note ? { x: x + noteAt.x, y, width: 6 * note.length, height: 11 } : [],
  );
  const shapes = [...boxes, ...digits, ...notes];
  const meet = (a, b) =>
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
  shapes.forEach((shape, index) => {
    assert.ok(!shapes.slice(0, index).some((other) => meet(shape, other)), `${name}: two shapes overlap`);
    assert.ok(shape.x >= shape.width / 2 && shape.x + shape.width / 2 <= width, `${name}: cut off`);
    assert.ok(shape.y >= shape.height / 2 && shape.y + shape.height / 2 <= height, `${name}: cut off`);
  });
  for (const box of boxes.filter(({ branch }) => branch)) {
    const { from, to } = box.branch;
    const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y));
    const others = shapes.filter((shape) => shape !== box && shape !== box.parent);
    for (let step = 0; step <= steps; step++) {
      const [x, y] = ["x", "y"].map((axis) => from[axis] + ((to[axis] - from[axis]) * step) / steps);
      const point = { x, y, width: 0, height: 0 };
      if (others.some((shape) => meet(shape, point))) assert.fail(`${name}: a branch runs through a shape`);
    }
  }
}

test("no node, digit or branch touches another, in any shape", () => {
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  for (let round = 0; round < 48; round++) {
    const weights = list(2 + random(32), () => 1 + random(2 ** (1 + random(14))));
    const options = [{}, {}, { radix: 3 }, { radix: 4 }, { radix: 16 }, { method: "shannon" }][round % 6];
    const model = modelOf(weights, options, (entry) => "W".repeat(1 + ((entry * round) % (round % 4 ? 1 : 9))));
    for (const style of ["upright", "sideways", "ladder"])
      assertTidy(layOut(model, { style, width: round % 2 ? 280 : 900 }), `round ${round}, ${style}`);
  }
});

test("binary trees of 30 leaves, and 41 powers of two, fit a phone with labels of 14 px", () => {
  for (const weights of [zipf(30), powers(41), list(30, () => 1), [1, 1, 2, 3, 5, 8, 13, 21]]) {
    const { layout, scale } = fitTree(modelOf(weights), { width: 280, forRow: true });
    assert.ok(15 * scale >= 14, `${weights.length} leaves at ${scale}`);
    assert.ok(layout.width * scale <= 280);
  }
});

for (const [name, weights, options, sideways] of [
  ["2 leaves", [1, 1]],
  ["23 leaves", zipf(23)],
  ["23 leaves, kept upright", zipf(23), {}, false],
  ["256 leaves", zipf(256)],
  ["256 leaves in radix 36", zipf(256), { radix: 36 }, false],
  ["a depth of 255", powers(256), {}, true],
  ["a depth of 549, kept upright", powers(550), {}, false],
])
  test(`TikZ of ${name} fits one page of an article`, { skip: noLatex }, (t) => {
    const { folder } = workspace(t);
    const tex = `\\documentclass{article}\\usepackage{tikz}\\begin{document}\n${toTikz(modelOf(weights, options), sideways)}\\end{document}\n`;
    writeFileSync(join(folder, "tree.tex"), tex);
    const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
    const { status } = spawnSync("pdflatex", [...flags, "tree.tex"], { cwd: folder });
    const log = readFileSync(join(folder, "tree.log"), "latin1");
    assert.equal(status, 0, log.slice(-1500));
    assert.doesNotMatch(log, /Overfull|Missing character/);
    assert.match(log, /\(1 page,/);
    assert.equal(tex.match(/node\[symbol\]/g).length, weights.length);
    if (weights.length > 30) return;
    const [page] = pagesOf(readFileSync(join(folder, "tree.pdf")));
    assert.equal(new Set(page.match(/s\d+/g)).size, weights.length);
  });
