// Fails if folders depend on each other in a circle. Usage: node scripts/layers.js ROOT...
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

/** @typedef {Map<string, Map<string, string>>} Graph from a folder to each that it uses, with a file that does */

/**
 * @param {string} root
 * @returns {[file: string, used: string][]}
 */
function importsUnder(root) {
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) => /\.(ts|[ch]pp)$/.test(name));
  return files.flatMap((name) => {
    const file = posix.join(root, name);
    const text = readFileSync(file, "utf8");
    const isScript = name.endsWith(".ts");
    const pattern = isScript ? /\b(?:from|import)[ (]"(\.[^"]+)"/g : /^#include "([^"]+)"/gm;
    return [...text.matchAll(pattern)].map(
      ([, path = ""]) =>
        /** @type {[string, string]} */ ([file, posix.join(isScript ? posix.dirname(file) : root, path)]),
    );
  });
}

/**
 * An import joins the two folders at which the paths part, so a circle cannot hide in subfolders.
 * @param {[file: string, used: string][]} imports
 * @returns {Graph}
 */
function folderGraph(imports) {
  /** @type {Graph} */
  const graph = new Map();
  for (const [file, used] of imports) {
    const [from = [], to = []] = [file, used].map((path) => posix.dirname(path).split("/"));
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared]) shared++;
    const [user = "", provider = ""] = [from, to].map((parts) => parts.slice(0, shared + 1).join("/"));
    if (user !== provider) graph.set(user, (graph.get(user) ?? new Map()).set(provider, file));
  }
  return graph;
}

/**
 * @param {Graph} graph
 * @returns {string[][]} each with its first folder again at the end
 */
function circlesIn(graph) {
  /** @type {string[][]} */
  const circles = [];
  const done = new Set();
  /** @type {(folder: string, path: string[]) => void} */
  const visit = (folder, path) => {
    if (path.includes(folder)) circles.push([...path.slice(path.indexOf(folder)), folder]);
    else if (!done.has(folder)) {
      for (const used of graph.get(folder)?.keys() ?? []) visit(used, [...path, folder]);
      done.add(folder);
    }
  };
  for (const folder of graph.keys()) visit(folder, []);
  return circles;
}

const graph = folderGraph(process.argv.slice(2).flatMap(importsUnder));
for (const circle of circlesIn(graph)) {
  console.error(`Folders must depend one way: ${circle.join(" → ")}`);
  for (const [step, used] of circle.slice(1).entries())
    console.error(`  ${graph.get(circle[step] ?? "")?.get(used)} uses ${used}`);
  process.exitCode = 1;
}
