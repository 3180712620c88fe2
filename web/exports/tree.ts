// A whole tree as text for other tools, however much of it is folded on screen.
import { type TreeModel, walk } from "../trees/model.js";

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
