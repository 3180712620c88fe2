// The arrangement for a narrow page: from left to right, with a row for each node between those of its children.
// A row is free to the right of its node, so texts add nothing to the step from one depth to the next.
import { type Box, DIGIT_HEIGHT, digitWidth, noteWidth } from "./boxes.js";
import { Occupied } from "./digits.js";

const DOT = 8;
const INNER_ROW = 19;
const SHARES = [0.55, 0.7, 0.85, 1];
const MOST_TRIES = 12;

/** How far right a child is. One that carries on in its parent's direction needs no room, and has the `onward` step. */
export interface Steps {
  turning: number;
  onward: number;
}

/** An inner node has room only for a note. */
export const suitsLadder = (boxes: readonly Box[]): boolean =>
  boxes.every(({ label, children }) => !label || children.length === 0);

/** The branches of a large family are too close for digits, so each ends at its digit, just before its node. */
const digitRoom = (box: Box): number => ((box.parent?.children.length ?? 0) > 3 ? digitWidth(box) + 10 : 0);

/** Each parent comes in the middle of its children. */
function rowsOf(roots: readonly Box[]): Box[] {
  const rows: Box[] = [];
  const stack = roots.map((box) => ({ box, isOpen: false })).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { box, isOpen } = next;
    if (isOpen) rows.push(box);
    else {
      const parts = box.children.map((child) => ({ box: child, isOpen: false }));
      parts.splice(parts.length >> 1, 0, { box, isOpen: true });
      stack.push(...parts.reverse());
    }
  }
  return rows;
}

const isInner = (box: Box): boolean => box.children.length > 0;

function carriesOn(box: Box, parent: Box): boolean {
  const isBelow = box.y > parent.y;
  if (!isInner(box) || digitRoom(box) > 0 || box !== parent.children.at(isBelow ? -1 : 0)) return false;
  return !parent.parent || parent.y > parent.parent.y === isBelow;
}

/** `boxes` has each parent before its children. Gives the width. */
function indent(boxes: readonly Box[], { turning, onward }: Steps): number {
  let right = 0;
  for (const box of boxes) {
    const { parent } = box;
    const start = parent ? parent.x + (carriesOn(box, parent) ? onward : turning) + digitRoom(box) : 0;
    box.x = isInner(box) ? start : start + box.width / 2;
    const note = noteWidth(box.note);
    if (isInner(box)) box.noteAt = { x: 5 + 0.36 * turning + note / 2, y: 0 };
    right = Math.max(right, box.x + (isInner(box) ? box.noteAt.x + note / 2 : box.width / 2));
  }
  return right + DIGIT_HEIGHT;
}

function connect(boxes: readonly Box[]): boolean {
  const occupied = new Occupied(true);
  for (const box of boxes) {
    const { parent, x, y, note } = box;
    occupied.add(box);
    if (isInner(box) && note) occupied.add({ x: x + box.noteAt.x, y, width: noteWidth(note), height: DIGIT_HEIGHT });
    if (!parent) continue;
    const room = digitRoom(box);
    const to = { x: (isInner(box) ? x : x - box.width / 2) - room, y };
    box.branch = { from: { x: parent.x, y: parent.y }, to, digit: { x: to.x + room / 2 - 1, y } };
    if (room > 0) occupied.add({ ...box.branch.digit, width: digitWidth(box), height: DIGIT_HEIGHT });
    occupied.add(box.branch);
  }
  return boxes.every(
    (box) => digitRoom(box) > 0 || occupied.placeDigit(box, SHARES) || occupied.placeDigit(box, SHARES, true),
  );
}

const STEPS: Steps[] = [
  ...[44, 36, 30, 26, 22].map((step) => ({ turning: step, onward: step })),
  ...[16, 12, 8, 4, 0].map((onward) => ({ turning: 22, onward })),
];

/** Takes the longest steps that keep it within `width`. */
export function arrangeAsLadder(
  roots: readonly Box[],
  boxes: readonly Box[],
  width: number,
  betweenRoots: number,
): void {
  let top = 0;
  let previous: Box | undefined;
  for (const box of rowsOf(roots)) {
    if (isInner(box)) Object.assign(box, { dot: true, width: DOT, height: DOT });
    const height = Math.max(INNER_ROW, box.height);
    if (previous && !isInner(previous) && !isInner(box)) top += Math.max(7, betweenRoots - height);
    box.y = top + height / 2;
    top += height;
    previous = box;
  }
  let { turning, onward } = STEPS.find((steps) => indent(boxes, steps) <= width) ?? (STEPS.at(-1) as Steps);
  for (let tries = 0; tries < MOST_TRIES && !connect(boxes); tries++) {
    turning *= 1.2;
    indent(boxes, { turning, onward });
  }
}
