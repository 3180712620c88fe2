// A code's tree as SVG that needs no script and no style sheet, and takes the colour of the text around it.
import { escapeMarkup } from "../hosts/markup.js";
import { type Box, EDGE_LABEL_AT, type Layout } from "../widgets/tree/layout.js";
import type { Speech } from "../widgets/widget.js";
import { codeModel, type DrawnCode, describeTree, planOf } from "./tree-plan.js";

const round = (value: number): number => Math.round(value * 10) / 10;

const text = (look: string, size: number, x: number, y: number, content: string): string =>
  `<text class="${look}" x="${round(x)}" y="${round(y)}" font-size="${size}"${look === "note" ? "" : ' font-weight="600"'}>${escapeMarkup(content)}</text>`;

/** The line is broken around its digit, so that no background has to hide it. */
function branch(box: Box, sideways: boolean): string {
  const { parent } = box;
  if (!parent) return "";
  const end = ({ x, y, width, height, label, note }: Box, side: number): [number, number] =>
    !label && !note ? [x, y] : sideways ? [x + (side * width) / 2, y] : [x, y + (side * height) / 2];
  const [[x0, y0], [x1, y1]] = [end(parent, 1), end(box, -1)];
  const at = (share: number): [number, number] => [round(x0 + (x1 - x0) * share), round(y0 + (y1 - y0) * share)];
  const gap = Math.min(0.3, 8.5 / Math.hypot(x1 - x0, y1 - y0));
  const [x, y] = at(EDGE_LABEL_AT);
  return `<path d="M${at(0)}L${at(EDGE_LABEL_AT - gap)}M${at(EDGE_LABEL_AT + gap)}L${at(1)}" stroke="currentColor"/>${text("digit", 13, x, y + 4.5, box.edge ?? "")}`;
}

function node({ x, y, width, height, label, note, labelWidth }: Box, sideways: boolean): string {
  if (!label && !note) return `<circle cx="${round(x)}" cy="${round(y)}" r="3"/>`;
  const frame = `<rect${label ? ' class="leaf"' : ""} x="${round(x - width / 2)}" y="${round(y - height / 2)}" width="${width}" height="${height}" rx="${label ? 5 : height / 2}" fill="none" stroke="currentColor"/>`;
  if (!label) return frame + text("note", 12, x, y + 4, note ?? "");
  if (!note) return frame + text("label", 15, x, y + 5, label);
  return sideways
    ? frame +
        text("label", 15, x + 7 + (labelWidth - width) / 2, y + 5, label) +
        text("note", 12, x + labelWidth / 2 + 3, y + 4.5, note)
    : frame + text("label", 15, x, y - 3, label) + text("note", 12, x, y + 14, note);
}

function drawn({ boxes, width, height, sideways }: Layout, description: string): string {
  const [across, down] = [Math.ceil(width), Math.ceil(height)];
  const shapes = boxes.map((box) => branch(box, sideways) + node(box, sideways)).join("");
  return `<svg xmlns="http://www.w3.org/2000/svg" class="tree-figure" role="img" aria-label="${escapeMarkup(description)}" width="${across}" height="${down}" viewBox="0 0 ${across} ${down}" fill="currentColor" font-family="system-ui, sans-serif" text-anchor="middle">${shapes}</svg>`;
}

/** Empty if the words are no code in that radix. */
export function treeSvg(env: Speech, code: DrawnCode): string {
  const model = codeModel(env, code);
  return model ? drawn(planOf(model), describeTree(env.tr, model)) : "";
}
