// Rewrites parts of a script, found in its syntax tree.
import { API } from "typescript/sync";

/** @typedef {{start: number, end: number, text: string}} Edit */

/**
 * @param {string} script
 * @param {(root: import("typescript/ast").Node, edits: Edit[]) => void} findEdits which must not overlap
 * @returns {string}
 */
export function editScript(script, findEdits) {
  /** @type {Edit[]} */
  const edits = [];
  const parser = new API();
  try {
    findEdits(parser.createSourceFile("/script.js", script).sourceFile, edits);
  } finally {
    parser.close();
  }
  edits.sort((a, b) => a.start - b.start);
  const edited = edits.map(({ start, text }, index) => script.slice(edits[index - 1]?.end ?? 0, start) + text);
  return edited.join("") + script.slice(edits.at(-1)?.end ?? 0);
}
