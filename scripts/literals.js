// Long strings and tables pack better as data than they gzip as script.
import { isDeepStrictEqual } from "node:util";
import { runInThisContext } from "node:vm";
import { SyntaxKind } from "typescript/ast";
import { editScript } from "./script-edits.js";

/** @typedef {import("typescript/ast").Node} Node */

/** A shorter literal saves less than its reference costs. */
const SHORTEST = 40;
const STRINGS = [SyntaxKind.StringLiteral, SyntaxKind.NoSubstitutionTemplateLiteral];
const TABLES = [SyntaxKind.ArrayLiteralExpression, SyntaxKind.ObjectLiteralExpression];
const PLAIN = [...STRINGS, ...TABLES, SyntaxKind.NumericLiteral, SyntaxKind.PrefixUnaryExpression];
/** Under these alone, an expression runs at most once. */
const RUN_ONCE = [
  ...TABLES,
  SyntaxKind.SourceFile,
  SyntaxKind.VariableStatement,
  SyntaxKind.VariableDeclarationList,
  SyntaxKind.VariableDeclaration,
  SyntaxKind.ExpressionStatement,
  SyntaxKind.BinaryExpression,
  SyntaxKind.CallExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.PropertyAssignment,
];

/** @type {(node: Node, child: Node) => boolean} */
const isNameOf = (node, child) =>
  ("name" in node && node.name === child) || ("propertyName" in node && node.propertyName === child);

/** @type {(node: Node) => boolean} */
const isPlain = (node) =>
  (PLAIN.includes(node.kind) || node.kind === SyntaxKind.PropertyAssignment) &&
  !node.forEachChild((child) => !(isNameOf(node, child) && child.kind === SyntaxKind.Identifier) && !isPlain(child));

/**
 * Turns each long literal that JSON can hold into LIST[n]. A table stays if it may be made more than once.
 * @param {string} script
 * @param {string} list the name by which the script will find `literals`
 * @param {number} from where in the script the list is ready
 * @returns {{script: string, literals: unknown[]}}
 */
export function liftLiterals(script, list, from) {
  /** @type {unknown[]} */
  const literals = [];
  const edited = editScript(script, (root, edits) => {
    /** @type {(node: Node, runsOnce: boolean) => void} */
    function visit(node, runsOnce) {
      if (node.end - node.pos < SHORTEST) return;
      const isCandidate = STRINGS.includes(node.kind) || (runsOnce && TABLES.includes(node.kind));
      if (isCandidate && node.pos >= from && isPlain(node)) {
        const start = node.getStart();
        const value = runInThisContext(`(${script.slice(start, node.end)})`);
        if (isDeepStrictEqual(value, JSON.parse(JSON.stringify(value)))) {
          const gap = /\w/.test(script.charAt(start - 1)) ? " " : "";
          edits.push({ start, end: node.end, text: `${gap}${list}[${literals.push(value) - 1}]` });
          return;
        }
      }
      node.forEachChild((child) => {
        const isTagged = node.kind === SyntaxKind.TaggedTemplateExpression && STRINGS.includes(child.kind);
        if (!isTagged && !isNameOf(node, child)) visit(child, runsOnce && RUN_ONCE.includes(node.kind));
      });
    }
    visit(root, true);
  });
  return { script: edited, literals };
}
