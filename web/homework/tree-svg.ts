// A code's tree as SVG that needs no script and no style sheet, and takes the colour of the text around it.
import { escapeMarkup } from "../hosts/markup.js";
import {
  BASELINE,
  type Box,
  CENTRE,
  cornerRadius,
  FONT_SIZES,
  type Layout,
  type Point,
} from "../widgets/tree/boxes.js";
import type { Speech } from "../widgets/widget.js";
import { codeModel, type DrawnCode, describeTree, planOf } from "./tree-plan.js";

const round = (value: number): number => Math.round(value * 10) / 10;

function text(look: keyof typeof FONT_SIZES, content: string | undefined, { x, y }: Point, offset = CENTRE): string {
  if (!content) return "";
  return `<text class="${look}" x="${round(x + offset.x)}" y="${round(y + offset.y + BASELINE)}" font-size="${FONT_SIZES[look]}"${look === "note" ? "" : ' font-weight="600"'}>${escapeMarkup(content)}</text>`;
}

function branch({ branch, edge }: Box): string {
  if (!branch) return "";
  const { from, to, digit } = branch;
  return `<path d="M${round(from.x)},${round(from.y)}L${round(to.x)},${round(to.y)}" stroke="currentColor"/>${text("digit", edge, digit)}`;
}

function node(box: Box): string {
  const { x, y, width, height, label, note } = box;
  const frame =
    box.dot || box.unused
      ? `<circle cx="${round(x)}" cy="${round(y)}" r="${width / 2}"${box.unused ? ' fill="none" stroke="currentColor"' : ""}/>`
      : `<rect${label ? ' class="leaf"' : ""} x="${round(x - width / 2)}" y="${round(y - height / 2)}" width="${width}" height="${height}" rx="${cornerRadius(box)}" fill="none" stroke="currentColor"/>`;
  return frame + text("label", label, box, box.labelAt) + text("note", note, box, box.noteAt);
}

function drawn({ boxes, width, height }: Layout, description: string): string {
  const [across, down] = [Math.ceil(width), Math.ceil(height)];
  const shapes = boxes.map((box) => branch(box) + node(box)).join("");
  return `<svg xmlns="http://www.w3.org/2000/svg" class="tree-figure" role="img" aria-label="${escapeMarkup(description)}" width="${across}" height="${down}" viewBox="0 0 ${across} ${down}" fill="currentColor" font-family="system-ui, sans-serif" text-anchor="middle">${shapes}</svg>`;
}

/** Empty if the words are no code in that radix. */
export function treeSvg(env: Speech, code: DrawnCode): string {
  const model = codeModel(env, code);
  return model ? drawn(planOf(model), describeTree(env.tr, model)) : "";
}
