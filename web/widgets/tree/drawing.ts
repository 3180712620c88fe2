// A laid-out tree as SVG, for the screen and for files alike.
import { nothing, type SVGTemplateResult, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { BASELINE, type Box, cornerRadius, type Layout, type Point } from "./boxes.js";

export interface Scene {
  /** Where a box is now, which differs from its place while it glides. */
  position(box: Box): Point;
  /** Keys of the boxes on the path that the reader points at, and of those that the step is about. */
  lit: ReadonlySet<string>;
  marked: ReadonlySet<string>;
  hidden?: ReadonlyMap<number, number>;
  foldLabel?(count: number): string;
}

export const STILL: Scene = { position: (box) => box, lit: new Set(), marked: new Set() };

const round = (value: number): number => Math.round(value * 10) / 10;

function emphasis({ lit, marked }: Scene, box: Box): string {
  return lit.has(box.key) ? "lit" : marked.has(box.key) ? "marked" : "";
}

export function drawBranch(box: Box, scene = STILL): SVGTemplateResult | typeof nothing {
  const { parent, branch } = box;
  if (!parent || !branch) return nothing;
  /** A point of the branch moves with the box that it belongs to. */
  const at = ({ x, y }: Point, owner: Box): string => {
    const now = scene.position(owner);
    return `${round(x + now.x - owner.x)} ${round(y + now.y - owner.y)}`;
  };
  const shown = scene.lit.has(box.key) || scene.marked.has(parent.key) ? emphasis(scene, box) : "";
  return svg`<g class="edge ${shown} ${box.unused || box.folded ? "faint" : ""}"><path d="M${at(branch.from, parent)}L${at(branch.to, box)}" />${
    box.edge
      ? svg`<g transform="translate(${at(branch.digit, box)})"><text y=${BASELINE}>${box.edge}</text></g>`
      : nothing
  }</g>`;
}

function node(box: Box, scene: Scene): SVGTemplateResult {
  const { x, y } = scene.position(box);
  const { width, height, label, note } = box;
  const place = `translate(${round(x)} ${round(y)})`;
  const frame = svg`<rect x=${-width / 2} y=${-height / 2} width=${width} height=${height} rx=${cornerRadius(box)} />`;
  const text = (look: string, content: string | undefined, at: Point): SVGTemplateResult | typeof nothing =>
    content ? svg`<text class=${look} x=${round(at.x)} y=${at.y + BASELINE}>${content}</text>` : nothing;
  if (box.folded) {
    const count = scene.hidden?.get(box.id) ?? 0;
    return svg`<g class="node fold ${emphasis(scene, box)}" transform=${place} data-fold=${box.id} role="button" tabindex="0" aria-label=${scene.foldLabel?.(count) ?? nothing}>
      ${frame}${text("note", `+${count < 10_000 ? count : `${Math.floor(count / 1000)}k`}`, box.noteAt)}</g>`;
  }
  const kind = box.unused ? "unused" : label ? "entry" : note ? "inner" : "joint";
  return svg`<g class="node ${kind} ${box.dot ? "dot" : ""} ${emphasis(scene, box)}" transform=${place} data-node=${box.id}>${frame}${text("label", label, box.labelAt)}${text("note", note, box.noteAt)}</g>`;
}

/** Laying out SVG text is most of the cost of a redraw, so texts keep their elements and are moved by transforms. */
export function drawTree({ boxes }: Layout, scene = STILL): SVGTemplateResult {
  const inOrder =
    (of: (box: Box) => string) =>
    (a: Box, b: Box): number =>
      Number(of(a) > of(b)) - Number(of(a) < of(b));
  const branches = boxes.filter((box) => box.parent).sort(inOrder((box) => box.edge ?? ""));
  return svg`<g aria-hidden="true">${branches.map((box) => drawBranch(box, scene))}</g>
    ${repeat(
      boxes.toSorted(inOrder((box) => box.key)),
      ({ key }) => key,
      (box) => node(box, scene),
    )}`;
}
