// A laid-out tree as SVG, for the screen and for files alike.
import { nothing, type SVGTemplateResult, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { type Box, EDGE_LABEL_AT, type Layout } from "./layout.js";

export interface Point {
  x: number;
  y: number;
}

export interface Scene {
  /** Where a box is now, which differs from its place while it glides. */
  position(box: Box): Point;
  /** Keys of the boxes on the path that the reader points at, and of those that the step is about. */
  lit: ReadonlySet<string>;
  marked: ReadonlySet<string>;
  hidden: ReadonlyMap<number, number>;
  foldLabel?(count: number): string;
}

const round = (value: number): number => Math.round(value * 10) / 10;

function emphasis({ lit, marked }: Scene, box: Box): string {
  return lit.has(box.key) ? "lit" : marked.has(box.key) ? "marked" : "";
}

/** From the far side of the parent's level to the near side of the child. */
function branch(box: Box, parent: Box, scene: Scene, sideways: boolean): { from: Point; bend: Point; to: Point } {
  const [start, end] = [scene.position(parent), scene.position(box)];
  if (!sideways) {
    const from = { x: start.x, y: start.y + parent.height / 2 };
    return {
      from,
      bend: { x: start.x, y: from.y + (parent.levelDepth ?? 0) - parent.height },
      to: { x: end.x, y: end.y - box.height / 2 },
    };
  }
  const from = { x: start.x + parent.width / 2, y: start.y };
  return {
    from,
    bend: { x: from.x + (parent.levelDepth ?? 0) - parent.width, y: start.y },
    to: { x: end.x - box.width / 2, y: end.y },
  };
}

function edge(box: Box, scene: Scene, sideways: boolean): SVGTemplateResult | typeof nothing {
  if (!box.parent) return nothing;
  const { from, bend, to } = branch(box, box.parent, scene, sideways);
  const label = {
    x: round(bend.x + (to.x - bend.x) * EDGE_LABEL_AT),
    y: round(bend.y + (to.y - bend.y) * EDGE_LABEL_AT),
  };
  const shown = scene.lit.has(box.key) || scene.marked.has(box.parent.key) ? emphasis(scene, box) : "";
  return svg`<g class="edge ${shown} ${box.unused || box.folded ? "faint" : ""}">
    <path d="M${round(from.x)} ${round(from.y)}L${round(bend.x)} ${round(bend.y)} ${round(to.x)} ${round(to.y)}" />
    ${box.edge ? svg`<g transform="translate(${label.x} ${label.y})"><rect x=${-box.edgeWidth / 2} y="-7.5" width=${box.edgeWidth} height="15" rx="4" /><text y="4.5">${box.edge}</text></g>` : nothing}
  </g>`;
}

function texts({ label, note, width, labelWidth }: Box, sideways: boolean): SVGTemplateResult | typeof nothing {
  if (!label) return note ? svg`<text class="note" y="4">${note}</text>` : nothing;
  if (!note) return svg`<text class="label" y="5">${label}</text>`;
  if (!sideways) return svg`<text class="label" y="-3">${label}</text><text class="note" y="14">${note}</text>`;
  return svg`<text class="label" x=${7 + (labelWidth - width) / 2} y="5">${label}</text><text class="note" x=${labelWidth / 2 + 3} y="4.5">${note}</text>`;
}

function node(box: Box, scene: Scene, sideways: boolean): SVGTemplateResult {
  const { x, y } = scene.position(box);
  const { width, height } = box;
  const place = `translate(${round(x)} ${round(y)})`;
  const frame = svg`<rect x=${-width / 2} y=${-height / 2} width=${width} height=${height} rx=${box.label || box.folded ? 6 : height / 2} />`;
  if (box.folded) {
    const count = scene.hidden.get(box.id) ?? 0;
    return svg`<g class="node fold ${emphasis(scene, box)}" transform=${place} data-fold=${box.id} role="button" tabindex="0" aria-label=${scene.foldLabel?.(count) ?? nothing}>
      ${frame}<text class="note" y="4">+${count < 10_000 ? count : `${Math.floor(count / 1000)}k`}</text></g>`;
  }
  const kind = box.unused ? "unused" : box.label ? "entry" : box.note ? "inner" : "joint";
  return svg`<g class="node ${kind} ${emphasis(scene, box)}" transform=${place} data-node=${box.id}>${frame}${texts(box, sideways)}</g>`;
}

/** Laying out SVG text is most of the cost of a redraw, so texts keep their elements and are moved by transforms. */
export function drawTree({ boxes, sideways }: Layout, scene: Scene): SVGTemplateResult {
  const isLit = (box: Box): boolean => scene.lit.has(box.key);
  const inOrder =
    (of: (box: Box) => string) =>
    (a: Box, b: Box): number =>
      Number(of(a) > of(b)) - Number(of(a) < of(b));
  const branches = boxes.filter((box) => box.parent && !isLit(box)).sort(inOrder((box) => box.edge ?? ""));
  const byKey = boxes.toSorted(inOrder((box) => box.key));
  // Siblings share the start of their branch, so the lit ones are drawn last.
  return svg`<g aria-hidden="true">${[...branches, ...boxes.filter(isLit)].map((box) => edge(box, scene, sideways))}</g>
    ${repeat(
      byKey,
      ({ key }) => key,
      (box) => node(box, scene, sideways),
    )}`;
}
