// Lit's templates are markup, which packs better as data than it gzips as script.
import {
  isBinaryExpression,
  isIdentifier,
  isNoSubstitutionTemplateLiteral,
  isTaggedTemplateExpression,
  SyntaxKind,
} from "typescript/ast";
import { editScript } from "./script-edits.js";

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

  /** @type {Parameters<typeof editScript>[1]} */
  function visit(node, edits) {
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
    node.forEachChild((child) => visit(child, edits));
  }

  return { script: editScript(script, visit), templates };
}
