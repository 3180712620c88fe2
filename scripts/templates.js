// Lit's templates are markup, which packs better as data than it gzips as script.
import {
  isBinaryExpression,
  isIdentifier,
  isNoSubstitutionTemplateLiteral,
  isTaggedTemplateExpression,
  SyntaxKind,
} from "typescript/ast";
import { API } from "typescript/sync";

/**
 * Turns each tag`a${b}c` into tag(LIST[n],b). A template stays if it has an escape, which `raw` would show, or if one
 * of its values has a bare comma.
 * @param {string} script
 * @param {string} list the name by which the script will find `templates`, each given its `raw`
 * @returns {{script: string, templates: string[][]}}
 */
export function liftTemplates(script, list) {
  /** @type {string[][]} */
  const templates = [];
  /** @type {{start: number, end: number, text: string}[]} */
  const edits = [];

  /** @param {import("typescript/ast").Node} node */
  function visit(node) {
    if (isTaggedTemplateExpression(node) && isIdentifier(node.tag)) {
      const { template } = node;
      const isPlain = isNoSubstitutionTemplateLiteral(template);
      const spans = isPlain ? [] : [...template.templateSpans];
      const parts = [isPlain ? template : template.head, ...spans.map((span) => span.literal)];
      const hasEscape = parts.some((part) => script.slice(part.getStart(), part.end).includes("\\"));
      const hasComma = spans.some(
        ({ expression }) => isBinaryExpression(expression) && expression.operatorToken.kind === SyntaxKind.CommaToken,
      );
      if (!hasEscape && !hasComma) {
        const number = templates.push(parts.map((part) => part.text)) - 1;
        for (const [index, part] of parts.entries()) {
          const text = (index === 0 ? `(${list}[${number}]` : "") + (index === parts.length - 1 ? ")" : ",");
          edits.push({ start: part.getStart(), end: part.end, text });
        }
      }
    }
    node.forEachChild(visit);
  }

  const parser = new API();
  try {
    visit(parser.createSourceFile("/script.js", script).sourceFile);
  } finally {
    parser.close();
  }
  edits.sort((a, b) => a.start - b.start);
  const edited = edits.map(({ start, text }, index) => script.slice(edits[index - 1]?.end ?? 0, start) + text);
  return { script: edited.join("") + script.slice(edits.at(-1)?.end ?? 0), templates };
}
