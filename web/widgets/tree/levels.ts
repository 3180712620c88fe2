// The textbook's arrangement: the nodes of one depth in line, and each parent in the middle of its children.
import { hierarchy, tree } from "d3-hierarchy";
import { type Box, DIGIT_HEIGHT, digitWidth, foldBox, type Point } from "./boxes.js";
import { Occupied } from "./digits.js";

const BETWEEN_SIBLINGS = 7;
const BETWEEN_COUSINS = 12;
const MOST_TRIES = 40;

/** Factors on the distances across the tree, and on those from level to level. */
export interface Stretch {
  across: number;
  along: number;
}

/** Where the line from a box's centre to a point leaves its outline. */
function exit({ x, y, width, height, label }: Box, towards: Point): Point {
  const length = Math.hypot(towards.x - x, towards.y - y);
  const [dx, dy] = [(towards.x - x) / length, (towards.y - y) / length];
  const radius = height / 2;
  const flat = width / 2 - (label ? 0 : radius);
  let distance = radius / Math.abs(dy);
  if (distance * Math.abs(dx) > flat)
    distance = label ? flat / Math.abs(dx) : flat * Math.abs(dx) + Math.sqrt(radius ** 2 - (flat * dy) ** 2);
  return { x: x + distance * dx, y: y + distance * dy };
}

function join(parent: Box, box: Box, sideways: boolean): void {
  const port = sideways ? { x: box.x - box.width / 2, y: box.y } : { x: box.x, y: box.y - box.height / 2 };
  // Aimed at the centre, a branch of a large family could run through a sibling.
  const isRound = !box.label && !box.folded && parent.children.length <= 3 && (!sideways || box.width === box.height);
  const from =
    sideways && parent.width > parent.height
      ? { x: parent.x + parent.width / 2, y: parent.y }
      : exit(parent, isRound ? box : port);
  box.branch = { from, to: isRound ? exit(box, from) : port, digit: port };
}

/** Whether the branches from one level to the next miss the other nodes, and leave room for their digits. */
function connect(above: readonly Box[], level: readonly Box[], sideways: boolean): boolean {
  const occupied = new Occupied(sideways);
  for (const box of level) {
    if (box.parent) join(box.parent, box, sideways);
    if (box.branch) occupied.add(box.branch);
  }
  const boxes = [...above, ...level];
  const ownBranches = (box: Box) => [box, ...box.children].map(({ branch }) => branch);
  if (!boxes.every((box) => occupied.isFree(box, ownBranches(box)))) return false;
  for (const box of boxes) occupied.add(box);
  return level.every((box) => occupied.placeDigit(box, box.parent?.children.length === 2 ? [0.5, 0.65] : [0.65]));
}

const breadthOf = (box: Box, sideways: boolean): number => (sideways ? box.height : box.width);

/** Of the leaves side by side, as Huffman's algorithm starts with them. */
export function rowBreadth(boxes: readonly Box[], sideways: boolean): number {
  const leaves = boxes.filter((box) => box.label && box.children.length === 0);
  return leaves.reduce((sum, box) => sum + breadthOf(box, sideways) + BETWEEN_SIBLINGS, -BETWEEN_SIBLINGS);
}

export function arrangeInLevels(roots: Box[], sideways: boolean, stretch: Stretch, betweenRoots: number): void {
  const [across, along] = sideways ? (["y", "x"] as const) : (["x", "y"] as const);
  const depthOf = (box: Box): number => breadthOf(box, !sideways);
  const digitBreadth = (box: Box): number => (!box.edge ? 0 : sideways ? DIGIT_HEIGHT : digitWidth(box));
  const distance = (a: Box, b: Box): number => {
    const boxes = (breadthOf(a, sideways) + breadthOf(b, sideways)) / 2;
    return a.parent === b.parent
      ? Math.max(boxes + BETWEEN_SIBLINGS, Math.max(digitBreadth(a), digitBreadth(b)) + 18, a.parent ? 0 : betweenRoots)
      : Math.max(boxes + BETWEEN_COUSINS, digitBreadth(a) + digitBreadth(b) + 12);
  };
  const levels: Box[][] = [];
  tree<Box>()
    .nodeSize([stretch.across, 1])
    .separation((a, b) => distance(a.data, b.data))(hierarchy<Box>({ ...foldBox(0), children: roots }))
    .each(({ data, depth, x }) => {
      if (depth === 0) return;
      data[across] = x;
      if (depth > levels.length) levels.push([]);
      levels[depth - 1]?.push(data);
    });

  let start = 0;
  // Nodes line up on the middle of a bubble, so that a dot is level with its neighbours.
  const moveTo = (level: readonly Box[], line: number): void => {
    for (const box of level) box[along] = line + Math.max(depthOf(box) / 2, sideways ? 0 : 12);
  };
  moveTo(levels[0] ?? [], start);
  for (const [depth, level] of levels.entries()) {
    const above = levels[depth - 1];
    if (!above) continue;
    let pitch = 0;
    for (const box of above) pitch = Math.max(pitch, depthOf(box) + 8);
    for (const box of level) {
      const { parent = box } = box;
      const slant = Math.min(110, 0.2 * Math.abs(box[across] - parent[across]));
      const least = sideways ? digitWidth(box) + 19 : 26;
      pitch = Math.max(pitch, Math.max(depthOf(parent), 16) + Math.max(least, slant));
    }
    pitch *= stretch.along;
    for (let tries = 0; tries < MOST_TRIES; tries++, pitch *= 1.12) {
      moveTo(level, start + pitch);
      if (connect(above, level, sideways)) break;
    }
    start += pitch;
  }
}
