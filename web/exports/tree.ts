// A whole tree as text for other tools, however much of it is folded on screen.
import { type TreeModel, walk } from "../trees/model.js";
import { escapeLatex } from "./latex.js";

/** For the LaTeX package `forest`. */
export function toTikz(model: TreeModel, sideways: boolean): string {
  const lines = ["% Needs \\usepackage{forest}", "\\begin{forest}"];
  const growth = sideways ? "grow'=east, l sep=9mm, s sep=1.5mm" : "l sep=7mm, s sep=3mm";
  lines.push(`  for tree={${growth}, inner sep=2.5pt, rounded corners=2pt, font=\\small}`);
  const forest = model.roots.length > 1;
  if (forest) lines.push("  [, phantom");
  for (const { id, depth, leaving } of walk(model)) {
    const indent = "  ".repeat(Math.min(depth, 20) + 1);
    if (leaving) {
      lines[lines.length - 1] += "]";
      continue;
    }
    const { label, note, edge, unused } = model.node(id);
    const parts = [label && `\\textbf{${escapeLatex(label)}}`, note && `{\\scriptsize ${escapeLatex(note)}}`].filter(
      Boolean,
    );
    const options = [`{${parts.join(" ")}}`];
    if (unused) options.push("draw, circle, dashed, edge=dashed");
    else if (label) options.push("draw");
    else if (!note) options.push("fill, circle, inner sep=1.2pt");
    if (edge && depth > 0)
      options.push(
        `edge label={node[midway, fill=white, inner sep=1pt, font=\\scriptsize\\ttfamily]{${escapeLatex(edge)}}}`,
      );
    lines.push(`${indent}[${options.join(", ")}`);
  }
  if (forest) lines.push("  ]");
  return `${lines.join("\n")}\n\\end{forest}\n`;
}

/** Graphviz reads entities in labels, so the ampersand is escaped too. */
function quoteDot(...lines: (string | undefined)[]): string {
  const escaped = lines.flatMap((line) => (line ? line.replaceAll("&", "&amp;").replace(/["\\]/g, "\\$&") : []));
  return `"${escaped.join("\\n")}"`;
}

export function toDot(model: TreeModel, sideways: boolean): string {
  const lines = ["digraph code {", `  rankdir=${sideways ? "LR" : "TB"}; ordering=out;`, "  edge [arrowhead=none];"];
  const name = (id: number): string => (id < 0 ? `unused${-id}` : `n${id}`);
  for (const { id, depth, leaving } of walk(model)) {
    if (leaving) continue;
    const { label, note, edge, unused } = model.node(id);
    const look = unused
      ? "shape=circle, width=0.2, style=dashed"
      : label
        ? "shape=box, style=rounded"
        : note
          ? "shape=ellipse"
          : "shape=point";
    lines.push(`  ${name(id)} [label=${quoteDot(label, note)}, ${look}];`);
    if (depth > 0)
      lines.push(
        `  ${name(model.parent(id) ?? id)} -> ${name(id)} [label=${quoteDot(edge)}${unused ? ", style=dashed" : ""}];`,
      );
  }
  return `${lines.join("\n")}\n}\n`;
}
